package store

import (
	"context"
	"slices"
	"strings"
	"time"

	"rosterd/internal/access"
)

// Off is why a webhook is disabled, or "" if it isn't.
type Off string

// The reasons.
const (
	OffByApp   Off = "app"
	OffByAdmin Off = "admin"
	OffGone    Off = "gone"
	OffFailing Off = "failing"
)

// Webhook is an endpoint at which one app hears of one tenant's changes.
type Webhook struct {
	Seq int64
	ID  string
	URL string
	// Actions are those that it hears of. None is all.
	Actions []Action
	// OldSecret signs too, until OldUntil.
	Secret, OldSecret string
	OldUntil, Created time.Time

	Off      Off
	Alerting bool
	// Missed is true if retention has removed events that it had yet to get.
	Missed    bool
	LastError string
	// Reached is the row of history up to which each event is delivered or is part of a Lag.
	Reached int64
	// Epoch changes whenever whoever is sending to it must stop.
	Epoch int64

	// The rest is read with it.
	Tenant            access.Tenant
	ClientID, AppName string
	granted, asked    access.Scopes
	// Head is the tenant's newest row of history.
	Head, unstampedHead int64
}

// Hears reports whether the app has a scope that shows it any change.
func (w *Webhook) Hears() bool { return w.scopes()&(access.UserRead|access.ConstituentRead) != 0 }

func (w *Webhook) scopes() access.Scopes { return w.granted.Within(w.asked).Implied() }

// HearsAs reports whether two states of a webhook hear of the same events.
func (w *Webhook) HearsAs(other *Webhook) bool {
	return w.scopes() == other.scopes() && slices.Equal(w.Actions, other.Actions)
}

// CursorAfter returns the place in the change feed just after an event.
func (w *Webhook) CursorAfter(e *Event) Cursor {
	return (&Changes{unstampedHead: w.unstampedHead}).After(e)
}

const (
	headOf        = `COALESCE((SELECT MAX(seq) FROM history WHERE tenant = v.tenant), 0)`
	webhookSelect = `SELECT w.seq, w.id, w.url, w.actions, w.secret, w.old_secret, w.old_until, w.created,
		w.off_reason, w.alerting, w.missed, w.last_error, w.reached, w.epoch,
		v.app, a.name, v.scope, a.scope, ` + headOf + `, t.unstamped_head, ` + tenantColumns + `
		FROM webhooks w JOIN activations v ON v.id = w.activation JOIN apps a ON a.client_id = v.app JOIN tenants t ON t.seq = v.tenant
		WHERE v.tenant = $1`
)

func webhookInto(w *Webhook) []any {
	return append([]any{
		&w.Seq, &w.ID, &w.URL, fromJSON(&w.Actions), &w.Secret, &w.OldSecret, millis{&w.OldUntil}, millis{&w.Created},
		&w.Off, &w.Alerting, &w.Missed, &w.LastError, &w.Reached, &w.Epoch,
		&w.ClientID, &w.AppName, scopes(&w.granted), scopes(&w.asked), &w.Head, &w.unstampedHead,
	}, tenantInto(&w.Tenant)...)
}

// Webhook finds one of an app's, or with no clientID of any app's.
func (t TenantReader) Webhook(ctx context.Context, clientID, id string) (Webhook, error) {
	w, err := one(ctx, t.db, webhookInto, webhookSelect+` AND w.id = $2 AND $3 IN ('', v.app)`, t.tenant, id, clientID)
	return w, missing(err, "There is no such webhook.")
}

// Webhooks lists an app's, or with no clientID every app's, in order of creation.
func (t TenantReader) Webhooks(ctx context.Context, clientID string) ([]Webhook, error) {
	return few(ctx, t.db, webhookInto, webhookSelect+` AND $2 IN ('', v.app) ORDER BY w.seq`, t.tenant, clientID)
}

// AlertingWebhooks lists those whose alert shows.
func (t TenantReader) AlertingWebhooks(ctx context.Context) ([]Webhook, error) {
	return few(ctx, t.db, webhookInto, webhookSelect+` AND w.alerting ORDER BY w.seq`, t.tenant)
}

// AddWebhook stores one that hears of what happens from now on.
func (t *TenantTx) AddWebhook(ctx context.Context, activation string, w *Webhook) error {
	return t.db.Run(ctx, `
		INSERT INTO webhooks (id, activation, url, actions, secret, old_secret,
			off_reason, alerting, missed, last_error, reached, epoch, created)
		SELECT $2, $3, $4, $5, $6, '', '', FALSE, FALSE, '',
			COALESCE((SELECT MAX(seq) FROM history WHERE tenant = $1), history_floor), 0, $7
		FROM tenants WHERE seq = $1`,
		t.tenant, w.ID, activation, w.URL, toArray(w.Actions), w.Secret, t.tx.Now.UnixMilli())
}

// PutWebhook replaces one that was read in this transaction.
func (t *TenantTx) PutWebhook(ctx context.Context, w *Webhook) error {
	return t.db.Run(ctx, `UPDATE webhooks SET url = $2, actions = $3, secret = $4, old_secret = $5, old_until = $6,
		off_reason = $7, alerting = $8, missed = $9, last_error = $10, reached = $11, epoch = $12 WHERE seq = $1`,
		w.Seq, w.URL, toArray(w.Actions), w.Secret, w.OldSecret, inMillis(w.OldUntil),
		w.Off, w.Alerting, w.Missed, w.LastError, w.Reached, w.Epoch)
}

// RemoveWebhook deletes one that was read in this transaction.
func (t *TenantTx) RemoveWebhook(ctx context.Context, w *Webhook) error {
	return t.db.Run(ctx, `DELETE FROM webhooks WHERE seq = $1`, w.Seq)
}

// Listener is an enabled webhook, as far as it takes to tell whether there is news for it.
type Listener struct {
	Tenant      access.TenantKey
	ID          string
	Head, Epoch int64
}

// Listeners lists those of every tenant.
func (r Reader) Listeners(ctx context.Context) ([]Listener, error) {
	return few(ctx, r.db, func(l *Listener) []any { return []any{&l.Tenant, &l.ID, &l.Head, &l.Epoch} },
		`SELECT v.tenant, w.id, `+headOf+`, w.epoch FROM webhooks w JOIN activations v ON v.id = w.activation WHERE w.off_reason = ''`)
}

// heard begins the conditions on the events, aliased h, that a webhook hears of.
func (w *Webhook) heard() *conditions {
	c := new(conditions)
	c.and(visibleTo(c, ChangeQuery{ClientID: w.ClientID, Reach: Reach{UsersOnly: w.scopes()&access.ConstituentRead == 0}}))
	if len(w.Actions) > 0 {
		params := make([]string, len(w.Actions))
		for i, action := range w.Actions {
			params[i] = c.param(action)
		}
		c.and(`h.action IN (` + strings.Join(params, ", ") + `)`)
	}
	return c
}

// Notices returns up to limit of the events in a span of history that a webhook hears of.
func (t TenantReader) Notices(ctx context.Context, w *Webhook, after, upTo int64, limit int) ([]Event, error) {
	c := w.heard()
	c.and(`h.tenant = ` + c.param(t.tenant) + ` AND h.seq > ` + c.param(after) + ` AND h.seq <= ` + c.param(upTo))
	query := eventSelect + c.where() + ` ORDER BY h.seq LIMIT ` + c.param(limit)
	return many(ctx, t.db, eventInto, query, c.args...)
}

// NextNotice returns the first of those that a lagging person has, up to a row of history, or a NotFound error.
func (t TenantReader) NextNotice(ctx context.Context, w *Webhook, lag *Lag, upTo int64) (Event, error) {
	c := w.heard()
	c.and(`h.tenant + 0 = ` + c.param(t.tenant) + ` AND h.person_id = ` + c.param(lag.PersonID) + `
		AND h.seq + 0 BETWEEN ` + c.param(lag.Event) + ` AND ` + c.param(upTo))
	return one(ctx, t.db, eventInto, eventSelect+c.where()+` ORDER BY h.seq + 0 LIMIT 1`, c.args...)
}

// Pending counts the events, up to a row of history, that a webhook has yet to get.
func (t TenantReader) Pending(ctx context.Context, w *Webhook, upTo int64) (int64, error) {
	if !w.Hears() {
		return 0, nil
	}
	c := w.heard()
	query := `SELECT (SELECT COUNT(*) FROM history h` + c.where() + `
			AND h.tenant = ` + c.param(t.tenant) + ` AND h.seq > ` + c.param(w.Reached) + ` AND h.seq <= ` + c.param(upTo) + `)
		+ (SELECT COUNT(*) FROM lags l CROSS JOIN history h` + c.where() + ` AND l.webhook = ` + c.param(w.Seq) + `
			AND h.person_id = l.person_id AND h.seq + 0 BETWEEN l.event AND ` + c.param(min(upTo, w.Reached)) + `)`
	return count(ctx, t.db, query, c.args...)
}

// noteMissed marks the webhooks that still wait for part of the history that is about to be trimmed.
func (t *TenantTx) noteMissed(ctx context.Context, floor int64) error {
	hooks, err := t.Webhooks(ctx, "")
	for i := 0; err == nil && i < len(hooks); i++ {
		var lost int64
		if lost, err = t.Pending(ctx, &hooks[i], floor); lost > 0 {
			err = t.db.Run(ctx, `UPDATE webhooks SET missed = TRUE WHERE seq = $1`, hooks[i].Seq)
		}
	}
	return err
}
