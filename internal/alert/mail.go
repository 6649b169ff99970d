package alert

import (
	"context"
	"slices"

	"rosterd/store"
)

// unmailed returns the alerts that have yet to go by mail. A sandbox's never do, since anyone may have one.
func (w *watching) unmailed(site store.Installation) []Alert {
	return slices.DeleteFunc(slices.Clone(w.showing), func(a Alert) bool {
		return a.Mailed || !site.SendsMail || a.Tenant.SandboxOf != ""
	})
}

var alertTitles = map[store.AlertKind]string{
	store.AlertHeld: "has a run that waits for review", store.AlertOverdue: "is overdue", store.AlertFailing: "is failing",
	store.AlertRisky: "applied a risky run", store.AlertLeavers: "deactivated many people",
}

func mailAlert(ctx context.Context, tx *store.Tx, site store.Installation, a Alert) error {
	if err := tx.In(a.Tenant.Key).NoteMailed(ctx, a.Seq); err != nil {
		return err
	}
	if a.Kind == store.AlertDisabled {
		return tx.MailAdmins(ctx, site, a.Tenant, "someone stays disabled until you decide", a.String(), "/people?status=undecided")
	}
	page := "/feeds/" + a.About.Username
	if a.Run != nil {
		page = "/runs/" + a.Run.RequestID
	}
	return mailAdmins(ctx, tx, site, a.About, alertTitles[a.Kind], a.String(), page)
}

// mailRecovery tells those who heard of an alert that it is over, unless it has merely grown old.
func mailRecovery(ctx context.Context, tx *store.Tx, site store.Installation, a Alert) error {
	feed := a.About
	hasAged := a.Kind == store.AlertLeavers || a.Kind == store.AlertRisky && a.Run.State != store.Undone
	if !a.Mailed || !site.SendsMail || feed == nil || hasAged {
		return nil
	}
	title := "is no longer " + string(a.Kind)
	if a.Kind == store.AlertRisky {
		title = "had its risky run undone"
	}
	text := "The feed " + feed.Name + " " + title + ". Its health is now: " + string(feed.Health) + "."
	return mailAdmins(ctx, tx, site, feed, title, text, "/feeds/"+feed.Username)
}

func mailAdmins(ctx context.Context, tx *store.Tx, site store.Installation, feed *FeedHealth, title, text, page string) error {
	return tx.MailAdmins(ctx, site, &feed.Tenant, "the feed "+feed.Name+" "+title, text, page)
}
