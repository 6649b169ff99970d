package store

import (
	"context"
	"time"

	"rosterd/internal/access"
)

// AlertKind says what an alert is about.
type AlertKind string

// The first three last as long as the feed's health is so. The others are about something that has happened.
const (
	AlertHeld    AlertKind = "held"
	AlertOverdue AlertKind = "overdue"
	AlertFailing AlertKind = "failing"
	AlertRisky   AlertKind = "risky"
	AlertLeavers AlertKind = "leavers"
	// AlertDisabled is of no feed. It lasts while anyone is disabled whom an admin has yet to decide about.
	AlertDisabled AlertKind = "disabled"
)

// Alert is something about a feed or the tenant that an admin should look at.
type Alert struct {
	Seq  int64
	Feed access.FeedKey
	Kind AlertKind
	// RequestID is that of a risky run, and Users how many single calls have deactivated.
	RequestID         string
	Users             int64
	Raised            time.Time
	Dismissed, Mailed bool
}

// Alerts lists the tenant's alerts, dismissed ones too, newest first.
func (t TenantReader) Alerts(ctx context.Context) ([]Alert, error) {
	into := func(a *Alert) []any {
		return []any{&a.Seq, &a.Feed, &a.Kind, &a.RequestID, &a.Users, millis{&a.Raised}, &a.Dismissed, &a.Mailed}
	}
	return many(ctx, t.db, into, `SELECT seq, COALESCE(feed, 0), kind, request_id, users, raised, dismissed, mailed FROM alerts
		WHERE tenant = $1 ORDER BY raised DESC, seq DESC`, t.tenant)
}

// RaiseAlert raises an alert at the time of the transaction, in place of any like it.
func (t *TenantTx) RaiseAlert(ctx context.Context, a Alert) error {
	return t.db.Run(ctx, `INSERT INTO alerts (tenant, feed, kind, request_id, users, raised, dismissed)
		VALUES ($1, $2, $3, $4, $5, $6, FALSE)
		ON CONFLICT (tenant, COALESCE(feed, 0), kind, request_id)
		DO UPDATE SET users = $5, raised = $6, dismissed = FALSE, mailed = FALSE`,
		t.tenant, orNull(a.Feed), a.Kind, a.RequestID, a.Users, t.tx.Now.UnixMilli())
}

// NoteMailed says that the admins have been told of an alert.
func (t *TenantTx) NoteMailed(ctx context.Context, seq int64) error {
	return t.db.Run(ctx, `UPDATE alerts SET mailed = TRUE WHERE tenant = $1 AND seq = $2`, t.tenant, seq)
}

// EndAlert removes an alert whose cause is over.
func (t *TenantTx) EndAlert(ctx context.Context, seq int64) error {
	return t.db.Run(ctx, `DELETE FROM alerts WHERE tenant = $1 AND seq = $2`, t.tenant, seq)
}

// DismissAlert hides an alert for as long as its cause lasts, and returns its feed's name and its kind.
func (t *TenantTx) DismissAlert(ctx context.Context, seq int64) (string, error) {
	what, err := value[string](ctx, t.db, `SELECT COALESCE(f.name || ': ', '') || a.kind FROM alerts a LEFT JOIN feeds f ON f.seq = a.feed
		WHERE a.tenant = $1 AND a.seq = $2`, t.tenant, seq)
	if err != nil {
		return "", missing(err, "The alert is over.")
	}
	return what, t.db.Run(ctx, `UPDATE alerts SET dismissed = TRUE WHERE tenant = $1 AND seq = $2`, t.tenant, seq)
}

// CountUndecided counts those whom an AlertDisabled is about.
func (t TenantReader) CountUndecided(ctx context.Context) (int64, error) {
	return count(ctx, t.db, `SELECT COUNT(*) FROM people p WHERE p.tenant = $1 AND `+isUndecided, t.tenant)
}

// isUndecided can't be met by a name in the JSON, where the quotes would be escaped.
const isUndecided = `p.state <> 'active' AND p.state = 'disabled' AND p.provenance LIKE '%"undecided":true%'`
