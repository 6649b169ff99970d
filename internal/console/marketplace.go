package console

import (
	"net/url"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

// offer is an app as one tenant's admin sees it.
type offer struct {
	access.App
	// Activation is nil while the app is not active in the tenant.
	Activation *access.Activation
}

// Wants returns the scopes that the app has asked for since it was activated.
func (o offer) Wants() access.Scopes {
	if o.Activation == nil {
		return 0
	}
	return o.Scopes &^ o.Activation.Scopes.Implied()
}

// offers lists the approved apps or, in a sandbox, its developer's own.
func (v *visit) offers() ([]offer, error) {
	apps, err := v.Store.Apps(v.ctx())
	if err != nil {
		return nil, err
	}
	active, err := v.inTenant().Activations(v.ctx())
	byApp := map[string]*access.Activation{}
	for i := range active {
		byApp[active[i].ClientID] = &active[i]
	}
	var offers []offer
	for _, app := range apps {
		if v.tenant.Admits(&app) {
			offers = append(offers, offer{app, byApp[app.ClientID]})
		}
	}
	return offers, err
}

func (v *visit) offer() (offer, error) {
	offers, err := v.offers()
	if i := slices.IndexFunc(offers, func(o offer) bool { return o.ClientID == v.Param("app") }); i >= 0 {
		return offers[i], err
	}
	if err != nil {
		return offer{}, err
	}
	return offer{}, fault.New(fault.NotFound, "The marketplace has no such app.")
}

func showMarketplace(v *visit) error {
	offers, err := v.offers()
	if err != nil {
		return err
	}
	return render(v, "marketplace", "Marketplace", offers)
}

func reviewApp(v *visit) error {
	o, err := v.offer()
	if err != nil {
		return err
	}
	if o.Activation != nil && o.Activation.MachineID != "" {
		v.prefill(url.Values{"machine": {"on"}})
	}
	return render(v, "review", o.Name, o)
}

func activateApp(v *visit) error {
	o, err := v.offer()
	if err != nil {
		return err
	}
	activate := func() error {
		reviewed, err := access.ParseScopes(v.form.Get("reviewed"))
		if err == nil {
			err = v.admin().Activate(v.ctx(), v.tenant, o.ClientID, reviewed, v.form.Checked("machine"))
		}
		return v.finish(err, reviewApp, v.here("/apps"), o.Name+" is active.")
	}
	if o.Activation == nil || o.Activation.MachineID == "" || v.form.Checked("machine") {
		return activate()
	}
	q := question{
		Title:       "End access without a user for " + o.Name + "?",
		Consequence: "Its machine tokens stop at once. People's own tokens stay.",
		Button:      "End that access",
		Back:        v.here("/apps"),
	}
	return v.confirm(q, activate)
}

func deactivateApp(v *visit) error {
	o, err := v.offer()
	if err != nil {
		return err
	}
	q := question{
		Title:       "Deactivate " + o.Name + "?",
		Consequence: "Its very next request fails. If you activate it again, everyone must sign in to it and consent anew.",
		Button:      "Deactivate",
		Back:        v.here("/apps"),
	}
	return v.confirmed(q, o.Name+" is deactivated.", func() error { return v.admin().Deactivate(v.ctx(), v.tenant.Key, o.ClientID) })
}
