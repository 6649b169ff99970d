package webhook

import (
	"cmp"
	"context"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/web/cursor"
	"rosterd/store"
)

// Settings are what an app says of an endpoint. What is nil stays as it is.
type Settings struct {
	URL *string
	// Events are types such as person.created. An empty list is all.
	Events  *[]string
	Enabled *bool
}

func (s *Service) check(ctx context.Context, settings Settings) (actions []store.Action, err error) {
	var problems fault.List
	if settings.URL != nil {
		*settings.URL = strings.TrimSpace(*settings.URL)
		s.guard.checkURL(ctx, &problems, *settings.URL)
	}
	if settings.Events != nil {
		actions = actionsOf(&problems, *settings.Events)
	}
	return actions, problems.Err()
}

// Add makes an endpoint of an app's, which hears of whatever happens from now on.
func (m Manager) Add(ctx context.Context, clientID string, settings Settings) (e Endpoint, err error) {
	settings.URL = cmp.Or(settings.URL, new(""))
	actions, err := m.check(ctx, settings)
	if err != nil {
		return e, err
	}
	w := store.Webhook{ID: access.NewID(), URL: *settings.URL, Actions: actions, Secret: newSecret()}
	err = m.store.WriteIn(ctx, m.Tenant, func(ctx context.Context, tx *store.Tx) error {
		t := tx.In(m.Tenant)
		activation, err := m.roomFor(ctx, tx, clientID)
		if err == nil {
			err = t.AddWebhook(ctx, activation, &w)
		}
		if err == nil {
			e.Webhook, err = t.Webhook(ctx, clientID, w.ID)
		}
		switch {
		case err != nil:
			return err
		case !e.Hears():
			return fault.New(fault.Forbidden, "The app has no read scope here, so it would hear of nothing.")
		case settings.Enabled != nil && !*settings.Enabled:
			e.Off = store.OffByApp
		}
		if err := t.PutWebhook(ctx, &e.Webhook); err != nil {
			return err
		}
		return audit(ctx, tx, m.Actor, &e.Webhook, "added")
	})
	return e, err
}

// roomFor returns the activation that a new endpoint would belong to.
func (m Manager) roomFor(ctx context.Context, tx *store.Tx, clientID string) (string, error) {
	tenant, err := tx.In(m.Tenant).Tenant(ctx)
	if err != nil {
		return "", err
	}
	activation, err := tx.Activation(ctx, clientID, tenant.ID)
	if err != nil {
		return "", err
	}
	if activation.MachineID == "" {
		return "", fault.New(fault.Forbidden, "A webhook needs the app to have access without a user.")
	}
	existing, err := tx.In(m.Tenant).Webhooks(ctx, clientID)
	if len(existing) >= MaxEndpoints {
		return "", fault.New(fault.Conflict, "The app has %d webhooks in this tenant, the limit. Delete one first.", MaxEndpoints)
	}
	return activation.ID, err
}

// audit names only the host, since the rest of a URL may hold a secret.
func audit(ctx context.Context, tx *store.Tx, by access.Actor, w *store.Webhook, what string) error {
	return tx.Audit(ctx, w.Tenant.Key, by, "webhook "+what, w.AppName, "to "+Host(w))
}

// edit changes an endpoint in a transaction. work says what it has done, or "" if nothing worth auditing.
func (m Manager) edit(ctx context.Context, id string, work func(context.Context, *store.Tx, *store.Webhook) (string, error)) error {
	return m.store.WriteIn(ctx, m.Tenant, func(ctx context.Context, tx *store.Tx) error {
		w, err := tx.In(m.Tenant).Webhook(ctx, m.ClientID, id)
		if err != nil {
			return err
		}
		what, err := work(ctx, tx, &w)
		if err == nil && what != "" {
			err = audit(ctx, tx, m.Actor, &w, what)
		}
		if err != nil {
			return err
		}
		return tx.In(m.Tenant).PutWebhook(ctx, &w)
	})
}

// Precondition judges an endpoint in the transaction that changes it.
type Precondition func(*store.Webhook) error

// Anyway is the Precondition that always holds.
func Anyway(*store.Webhook) error { return nil }

// Change applies settings. Enabling an endpoint, or moving it, makes its retries due at once.
func (m Manager) Change(ctx context.Context, id string, settings Settings, allowed Precondition) error {
	actions, invalid := m.check(ctx, settings)
	return m.edit(ctx, id, func(ctx context.Context, tx *store.Tx, w *store.Webhook) (what string, err error) {
		if err := allowed(w); err != nil {
			return "", err
		}
		if invalid != nil {
			return "", invalid
		}
		moved := settings.URL != nil && *settings.URL != w.URL
		if settings.Events != nil {
			what, w.Actions = "changed", actions
		}
		if moved {
			what, w.URL = "changed", *settings.URL
		}
		switch {
		case settings.Enabled != nil && !*settings.Enabled:
			return cmp.Or(m.disable(w), what), nil
		case settings.Enabled != nil && w.Off != "":
			return "enabled", m.enable(ctx, tx, w)
		case settings.Enabled != nil || moved:
			// Enabling an endpoint that is on already is how the app clears Missed. An admin can't do that for it.
			w.Missed = w.Missed && (settings.Enabled == nil || m.isAdmin(w))
			return what, retryNow(ctx, tx, w)
		}
		return what, nil
	})
}

// isAdmin is false for an app, and for a developer who stands in for theirs.
func (m Manager) isAdmin(w *store.Webhook) bool { return m.ClientID == "" && w.Tenant.SandboxOf == "" }

// disable lets an admin's word stand over the app's.
func (m Manager) disable(w *store.Webhook) (what string) {
	by := store.OffByApp
	if m.isAdmin(w) {
		by = store.OffByAdmin
	}
	if w.Off == by || w.Off == store.OffByAdmin {
		return ""
	}
	w.Off, w.Alerting = by, false
	return "disabled"
}

var errSwitchedOff = fault.New(fault.Forbidden, "An admin of the tenant has switched this webhook off, and only an admin can switch it on.")

func (m Manager) enable(ctx context.Context, tx *store.Tx, w *store.Webhook) error {
	if w.Off == store.OffByAdmin && m.ClientID != "" {
		return errSwitchedOff
	}
	if w.Off == store.OffGone || w.Off == store.OffFailing {
		if err := mailAdmins(ctx, tx, w, "is enabled again", "It catches up on what has happened since."); err != nil {
			return err
		}
	}
	w.Off, w.Alerting, w.LastError = "", false, ""
	return retryNow(ctx, tx, w)
}

// retryNow starts the endpoint's sender afresh, from what the store has.
func retryNow(ctx context.Context, tx *store.Tx, w *store.Webhook) error {
	w.Epoch++
	return tx.In(w.Tenant.Key).RetryLags(ctx, w)
}

// Remove deletes an endpoint.
func (m Manager) Remove(ctx context.Context, id string, allowed Precondition) error {
	return m.edit(ctx, id, func(ctx context.Context, tx *store.Tx, w *store.Webhook) (string, error) {
		if err := allowed(w); err != nil {
			return "", err
		}
		return "removed", tx.In(m.Tenant).RemoveWebhook(ctx, w)
	})
}

// overlap is how long an old secret signs beside the new one.
const overlap = 24 * time.Hour

// Rotate gives an endpoint a new secret, and returns it.
func (m Manager) Rotate(ctx context.Context, id string) (string, error) {
	fresh := newSecret()
	return fresh, m.edit(ctx, id, func(_ context.Context, tx *store.Tx, w *store.Webhook) (string, error) {
		w.OldSecret = w.Secret
		w.OldUntil = tx.Now.Add(overlap)
		w.Secret = fresh
		return "secret rotated", nil
	})
}

// Replay sends again what follows a cursor of the change feed. It never passes over what has yet to be sent.
func (m Manager) Replay(ctx context.Context, id, after string) error {
	return m.edit(ctx, id, func(ctx context.Context, tx *store.Tx, w *store.Webhook) (string, error) {
		from, ok := cursor.ToChange(w.Tenant.ID, strings.TrimSpace(after))
		if !ok || from.Seq == store.FromLatest {
			return "", fault.Field(fault.Invalid, "after", fault.Format,
				"It is not a cursor of this tenant's feed. Send one from a notice, or from /v1/changes.")
		}
		if err := tx.In(m.Tenant).CheckCursor(ctx, from); err != nil {
			return "", err
		}
		w.Reached = min(w.Reached, from.Seq)
		return "replayed", retryNow(ctx, tx, w)
	})
}

// Dismiss hides the alert of an endpoint that has disabled itself.
func (m Manager) Dismiss(ctx context.Context, id string) error {
	return m.edit(ctx, id, func(_ context.Context, _ *store.Tx, w *store.Webhook) (string, error) {
		w.Alerting = false
		return "alert dismissed", nil
	})
}

// Test sends a webhook.test event, once, and waits for the outcome.
func (m Manager) Test(ctx context.Context, id string) (d store.Delivery, err error) {
	w, err := m.store.In(m.Tenant).Webhook(ctx, m.ClientID, id)
	if err != nil {
		return d, err
	} else if w.Off == store.OffByAdmin {
		return d, errSwitchedOff
	}
	if _, busy := m.testing.LoadOrStore(id, true); busy {
		return d, fault.New(fault.RateLimited, "A test is on its way to this webhook. Wait for its outcome.")
	}
	defer m.testing.Delete(id)
	d = m.courier.deliver(ctx, &w, testNotice(&w, m.store.Now())).Delivery
	return d, m.edit(ctx, id, func(ctx context.Context, tx *store.Tx, w *store.Webhook) (string, error) {
		return "", tx.In(m.Tenant).AddDeliveries(ctx, w, d)
	})
}
