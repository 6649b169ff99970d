package alert

import (
	"context"
	"slices"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/run"
	"rosterd/store"
)

// Health is how a feed is doing.
type Health string

// A feed's health is the first of these that fits.
const (
	HealthHeld       Health = "held"
	HealthOverdue    Health = "overdue"
	HealthFailing    Health = "failing"
	HealthRejections Health = "rejections"
	HealthOK         Health = "ok"
	HealthNew        Health = "new"
)

// FeedHealth is a feed with how it is doing.
type FeedHealth struct {
	access.Feed
	Health Health
	// Run is its newest, if it has one.
	Run *store.Run
	// CutShort is true if that run has stopped before its end.
	CutShort bool
}

// Feeds lists a tenant's feeds with their health.
func Feeds(ctx context.Context, s *store.Store, tenant access.TenantKey) ([]FeedHealth, error) {
	return feedsOf(ctx, s.In(tenant), s.Now())
}

func feedsOf(ctx context.Context, from store.TenantReader, now time.Time) ([]FeedHealth, error) {
	feeds, err := from.Feeds(ctx)
	if err != nil {
		return nil, err
	}
	runs, err := from.LastRuns(ctx)
	all := make([]FeedHealth, len(feeds))
	for i, feed := range feeds {
		f := &all[i]
		f.Feed = feed
		if at := slices.IndexFunc(runs, func(r store.Run) bool { return r.Feed == feed.Key }); at >= 0 {
			f.Run = &runs[at]
			run.Age(f.Run, now)
			f.CutShort = run.CutShort(f.Run, now)
		}
		f.Health = f.healthAt(now)
	}
	return all, err
}

func (f *FeedHealth) healthAt(now time.Time) Health {
	since := f.LastSuccess
	if since.IsZero() {
		since = f.Created
	}
	switch {
	case f.Run != nil && f.Run.State == store.Held:
		return HealthHeld
	case f.ExpectEvery > 0 && now.Sub(since) > f.ExpectEvery:
		return HealthOverdue
	case f.LastRun == access.RunRefused || f.CutShort || f.WrongSecrets > 0:
		return HealthFailing
	case f.LastRun == access.RunRejections:
		return HealthRejections
	case f.LastSuccess.IsZero():
		return HealthNew
	}
	return HealthOK
}
