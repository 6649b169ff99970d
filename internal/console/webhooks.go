package console

import (
	"net/url"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/web/page"
	"rosterd/internal/webhook"
	"rosterd/store"
)

func (v *visit) endpoints() webhook.Manager {
	return webhook.Manager{Service: v.Webhooks, Tenant: v.tenant.Key, Actor: v.admin().Actor}
}

// endpoint is a webhook as a page shows it.
type endpoint struct{ webhook.Endpoint }

func (e endpoint) Why() string     { return webhook.WhyOff(&e.Webhook) }
func (e endpoint) Alert() string   { return webhook.Alert(&e.Webhook) }
func (e endpoint) Hears() []string { return webhook.Types(e.Actions...) }

// Address leaves out the query, where an app may keep a secret.
func (e endpoint) Address() string {
	address, _, _ := strings.Cut(e.URL, "?")
	return address
}

type webhooksPage struct {
	Endpoints  []endpoint
	Deliveries []store.Delivery
	// Apps and Types are for the forms, which only a sandbox has.
	Apps  []page.Option
	Types []string
}

func listWebhooks(v *visit) error {
	all, err := v.endpoints().List(v.ctx())
	if err != nil {
		return err
	}
	data := webhooksPage{Types: webhook.Types()}
	for _, e := range all {
		data.Endpoints = append(data.Endpoints, endpoint{e})
	}
	var apps []access.App
	if v.tenant.SandboxOf != "" {
		if apps, err = v.Store.AppsOf(v.ctx(), v.tenant.SandboxOf); err != nil {
			return err
		}
	}
	for _, app := range apps {
		data.Apps = append(data.Apps, page.Option{Value: app.ClientID, Label: app.Name})
	}
	v.prefill(url.Values{"events": data.Types})
	return render(v, "webhooks", "Webhooks", data)
}

func showWebhook(v *visit) error {
	e, err := v.endpoints().Get(v.ctx(), v.Param("hook"))
	if err != nil {
		return err
	}
	data := webhooksPage{Endpoints: []endpoint{{e}}, Types: webhook.Types()}
	if data.Deliveries, err = v.endpoints().Deliveries(v.ctx(), e.ID); err != nil {
		return err
	}
	if !v.form.Has("url") {
		v.form.Values = url.Values{"url": {e.URL}, "events": webhook.Types(e.Actions...), "after": v.form.Values["after"]}
	}
	return render(v, "webhook", "Webhook of "+e.AppName, data)
}

func (v *visit) webhookSettings() webhook.Settings {
	return webhook.Settings{URL: new(v.form.Get("url")), Events: new(v.form.Values["events"])}
}

func addWebhook(v *visit) error {
	e, err := v.endpoints().Add(v.ctx(), v.form.Get("app"), v.webhookSettings())
	if err != nil {
		return v.retry(err, listWebhooks)
	}
	return v.reveal("The webhook is ready", v.here("/webhooks/"+e.ID), labelled{"Secret", e.Secret})
}

// withWebhook hands an action the webhook in the path, and the path of its page.
func withWebhook(act func(v *visit, w *store.Webhook, back string) error) handler {
	return func(v *visit) error {
		w, err := v.inTenant().Webhook(v.ctx(), "", v.Param("hook"))
		if err != nil {
			return err
		}
		return act(v, &w, v.here("/webhooks/"+w.ID))
	}
}

func disableWebhook(v *visit, w *store.Webhook, back string) error {
	q := question{
		Title: "Switch off this webhook of " + w.AppName + "?",
		Consequence: "Its notices wait until you switch it on again. " +
			"The app can still read changes, and add another webhook; to stop that, deactivate the app.",
		Button: "Switch off",
		Back:   back,
	}
	return v.confirmed(q, "The webhook is off.", func() error {
		return v.endpoints().Change(v.ctx(), w.ID, webhook.Settings{Enabled: new(false)}, webhook.Anyway)
	})
}

func enableWebhook(v *visit, w *store.Webhook, back string) error {
	err := v.endpoints().Change(v.ctx(), w.ID, webhook.Settings{Enabled: new(true)}, webhook.Anyway)
	return v.finish(err, showWebhook, back, "The webhook is on, and catches up.")
}

func dismissWebhookAlert(v *visit, w *store.Webhook, _ string) error {
	return v.finish(v.endpoints().Dismiss(v.ctx(), w.ID), nil, v.here("/webhooks"), "The alert is dismissed.")
}

func editWebhook(v *visit, w *store.Webhook, back string) error {
	return v.finish(v.endpoints().Change(v.ctx(), w.ID, v.webhookSettings(), webhook.Anyway), showWebhook, back, "Saved.")
}

func testWebhook(v *visit, w *store.Webhook, back string) error {
	d, err := v.endpoints().Test(v.ctx(), w.ID)
	notice := "The test arrived."
	if d.Error != "" {
		notice = "The test failed. " + d.Error
	}
	return v.finish(err, showWebhook, back, notice)
}

func replayWebhook(v *visit, w *store.Webhook, back string) error {
	return v.finish(v.endpoints().Replay(v.ctx(), w.ID, v.form.Get("after")), showWebhook, back, "What follows that cursor is sent again.")
}

func rotateWebhook(v *visit, w *store.Webhook, back string) error {
	q := question{
		Title:       "Rotate this webhook's secret?",
		Consequence: "For 24 hours both the old one and the new one sign.",
		Button:      "Rotate secret",
		Back:        back,
	}
	return v.confirm(q, func() error {
		secret, err := v.endpoints().Rotate(v.ctx(), w.ID)
		if err != nil {
			return err
		}
		return v.reveal("New secret", back, labelled{"Secret", secret})
	})
}

func removeWebhook(v *visit, w *store.Webhook, back string) error {
	return v.confirm(question{"Remove this webhook?", "What it has yet to get is never sent.", "Remove webhook", back}, func() error {
		return v.finish(v.endpoints().Remove(v.ctx(), w.ID, webhook.Anyway), nil, v.here("/webhooks"), "The webhook is removed.")
	})
}
