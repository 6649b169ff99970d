// Package alert owns the health of feeds, and the alerts that tell admins when something needs a look.
package alert

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/run"
	"rosterd/store"
)

// leaverWindow is the time within which single deactivations count together.
const leaverWindow = time.Hour

// Alert is an alert with what it is about.
type Alert struct {
	store.Alert
	Tenant *access.Tenant
	// About is nil for an alert that is no feed's.
	About *FeedHealth
	// Run is the one that is held, or that was applied with risks.
	Run *store.Run
}

// Source is the name of the feed that it is about, or "".
func (a Alert) Source() string {
	if a.About == nil {
		return ""
	}
	return a.About.Name
}

// String says what is wrong, in a sentence or two.
func (a Alert) String() string {
	feed := a.About
	switch {
	case a.Kind == store.AlertDisabled && a.Users == 1:
		return "A source has sent someone who stays disabled until an admin decides. Their page says why."
	case a.Kind == store.AlertDisabled:
		return "Sources have sent " + run.Number(int(a.Users)) + " people who stay disabled until an admin decides. Their pages say why."
	case a.Kind == store.AlertHeld:
		return strings.TrimSpace("A run of " + feed.Name + " waits for review. " + strings.Join(run.RiskSentences(a.Run), " "))
	case a.Kind == store.AlertRisky:
		return "A risky run of " + feed.Name + " was applied. " + strings.Join(run.RiskSentences(a.Run), " ")
	case a.Kind == store.AlertLeavers:
		return fmt.Sprintf("The feed %s deactivated %s people one by one within an hour.", feed.Name, run.Number(int(a.Users)))
	case a.Kind == store.AlertOverdue:
		return "The feed " + feed.Name + " is overdue: nothing has succeeded in the time that it is given."
	case feed.WrongSecrets > 0:
		return "The feed " + feed.Name + " is failing: it calls with a wrong secret."
	case feed.CutShort:
		return "The feed " + feed.Name + " is failing: its last run was cut short."
	}
	return "The feed " + feed.Name + " is failing: its last run was refused."
}

// Watch raises, mails and ends a tenant's alerts, and returns those that nobody has
// dismissed. It writes only if something has changed. Any number of servers may call it at once.
func Watch(ctx context.Context, s *store.Store, tenant access.TenantKey) ([]Alert, error) {
	site, err := s.Installation(ctx)
	if err != nil {
		return nil, err
	}
	w, err := watch(ctx, s.In(tenant), s.Now())
	if err != nil || len(w.raise)+len(w.end)+len(w.unmailed(site)) == 0 {
		return w.showing, err
	}
	err = s.WriteIn(ctx, tenant, func(ctx context.Context, tx *store.Tx) (err error) {
		t := tx.In(tenant)
		if w, err = watch(ctx, t.TenantReader, tx.Now); err != nil {
			return err
		}
		for _, a := range w.end {
			if err := t.EndAlert(ctx, a.Seq); err != nil {
				return err
			}
			if err := mailRecovery(ctx, tx, site, a); err != nil {
				return err
			}
		}
		for _, a := range w.raise {
			if err := t.RaiseAlert(ctx, a); err != nil {
				return err
			}
		}
		if w, err = watch(ctx, t.TenantReader, tx.Now); err != nil {
			return err
		}
		for _, a := range w.unmailed(site) {
			if err := mailAlert(ctx, tx, site, a); err != nil {
				return err
			}
		}
		return nil
	})
	return w.showing, err
}

// watching is how a tenant's alerts compare with how its feeds are doing.
type watching struct {
	showing, end []Alert
	raise        []store.Alert
}

func watch(ctx context.Context, from store.TenantReader, now time.Time) (w watching, err error) {
	feeds, err := feedsOf(ctx, from, now)
	if err != nil {
		return w, err
	}
	alerts, err := from.Alerts(ctx)
	if err != nil {
		return w, err
	}
	if at := slices.IndexFunc(alerts, func(a store.Alert) bool { return a.Kind == store.AlertDisabled }); at >= 0 {
		if err := w.reviewDisabled(ctx, from, alerts[at]); err != nil {
			return w, err
		}
	}
	for i := range feeds {
		own := slices.DeleteFunc(slices.Clone(alerts), func(a store.Alert) bool { return a.Feed != feeds[i].Key })
		if err := w.review(ctx, from, &feeds[i], own, now); err != nil {
			return w, err
		}
		if err := w.look(ctx, from, &feeds[i], own, now); err != nil {
			return w, err
		}
	}
	return w, nil
}

// reviewDisabled counts those whom the alert is about. It is over when there are none.
func (w *watching) reviewDisabled(ctx context.Context, from store.TenantReader, stored store.Alert) error {
	tenant, err := from.Tenant(ctx)
	if err != nil {
		return err
	}
	if stored.Users, err = from.CountUndecided(ctx); err != nil {
		return err
	}
	w.sort(Alert{Alert: stored, Tenant: &tenant}, stored.Users > 0)
	return nil
}

func (w *watching) sort(a Alert, lasts bool) {
	if !lasts {
		w.end = append(w.end, a)
	} else if !a.Dismissed {
		w.showing = append(w.showing, a)
	}
}

// review sorts a feed's alerts into those that are over and those that still show.
func (w *watching) review(ctx context.Context, from store.TenantReader, feed *FeedHealth, alerts []store.Alert, now time.Time) error {
	for _, stored := range alerts {
		a := Alert{Alert: stored, Tenant: &feed.Tenant, About: feed}
		lasts := Health(a.Kind) == feed.Health
		switch a.Kind {
		case store.AlertHeld:
			a.Run = feed.Run
		case store.AlertLeavers:
			lasts = now.Sub(a.Raised) < store.RunLife
		case store.AlertRisky:
			risky, err := from.Run(ctx, a.RequestID)
			if fault.IgnoreNotFound(err) != nil {
				return err
			}
			a.Run = &risky
			lasts = risky.State != store.Undone && run.CheckUndo(&risky, now) == nil
		case store.AlertOverdue, store.AlertFailing, store.AlertDisabled:
		}
		w.sort(a, lasts)
	}
	return nil
}

// look finds what there is to raise about a feed that has these alerts already.
func (w *watching) look(ctx context.Context, from store.TenantReader, feed *FeedHealth, alerts []store.Alert, now time.Time) error {
	find := func(kind store.AlertKind) int {
		return slices.IndexFunc(alerts, func(a store.Alert) bool { return a.Kind == kind })
	}
	for _, kind := range []store.AlertKind{store.AlertHeld, store.AlertOverdue, store.AlertFailing} {
		if Health(kind) == feed.Health && find(kind) < 0 {
			w.raise = append(w.raise, store.Alert{Feed: feed.Key, Kind: kind})
		}
	}

	since := now.Add(-leaverWindow)
	if at := find(store.AlertLeavers); at >= 0 && alerts[at].Raised.After(since) {
		// One an hour is enough.
		return nil
	}
	leavers, err := from.CountSingleLeavers(ctx, &feed.Feed, since)
	if err != nil || leavers <= run.RiskUsers {
		return err
	}
	staying, err := from.CountFeedUsers(ctx, feed.Key, leavers*100/run.RiskPercent)
	if err == nil && run.TooMany(int(leavers), int(leavers+staying)) {
		w.raise = append(w.raise, store.Alert{Feed: feed.Key, Kind: store.AlertLeavers, Users: leavers})
	}
	return err
}
