package webhook

import (
	"context"
	"net/url"

	"rosterd/internal/access"
	"rosterd/store"
)

// Host is where an endpoint's notices go, with nothing that could be a secret.
func Host(w *store.Webhook) string {
	u, _ := url.Parse(w.URL) // It was checked before it was stored.
	return u.Host
}

var offWords = map[store.Off]string{
	store.OffByApp: "Its app has switched it off.", store.OffByAdmin: "An admin has switched it off.",
	store.OffGone: "Its receiver says that it is gone for good.", store.OffFailing: "An event failed on every retry.",
}

// WhyOff says in a sentence why an endpoint is disabled, or returns "".
func WhyOff(w *store.Webhook) string { return offWords[w.Off] }

// Alert says that an endpoint has disabled itself.
func Alert(w *store.Webhook) string {
	return "The webhook of " + w.AppName + " at " + Host(w) + " is disabled, so the app no longer hears of leavers there. " + WhyOff(w)
}

func mailAdmins(ctx context.Context, tx *store.Tx, w *store.Webhook, title, text string) error {
	site, err := tx.Installation(ctx)
	if err != nil || !site.SendsMail || w.Tenant.SandboxOf != "" {
		return err
	}
	return tx.MailAdmins(ctx, site, &w.Tenant, "a webhook of "+w.AppName+" "+title, text, "/webhooks/"+w.ID)
}

// disableItself switches off an endpoint that is gone or keeps failing, and raises its alert.
func disableItself(ctx context.Context, tx *store.Tx, w *store.Webhook, why store.Off) error {
	w.Off, w.Alerting = why, true
	if err := audit(ctx, tx, access.Actor{Kind: access.ByApp, Name: w.AppName}, w, "disabled by its failures"); err != nil {
		return err
	}
	return mailAdmins(ctx, tx, w, "is disabled", Alert(w))
}
