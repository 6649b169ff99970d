package main

import (
	"cmp"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/admin"
)

type appCmd struct {
	Add        appAddCmd        `cmd:"" help:"Register an app, approved at once."`
	List       appListCmd       `cmd:"" help:"List the apps and where they are active."`
	Set        appSetCmd        `cmd:"" help:"Change an app. More scopes need a new activation."`
	Activate   appActivateCmd   `cmd:"" help:"Let an app into a tenant, with the scopes that it has now."`
	Deactivate appDeactivateCmd `cmd:"" help:"Shut an app out of a tenant. Its tokens stop at once."`
	Approve    appApproveCmd    `cmd:"" help:"Let admins see and activate a developer's app."`
	Unapprove  appUnapproveCmd  `cmd:"" help:"Withdraw approval, which deactivates the app in every tenant."`
	Regenerate appRegenerateCmd `cmd:"" help:"Replace an app's secret or one of its subscription keys."`
	Remove     appRemoveCmd     `cmd:"" help:"Delete an app, its tokens and its metadata."`
}

// registration holds the flags that describe an app. One that is absent changes nothing.
type registration struct {
	Description   *string  `help:"What the app does, in up to 250 characters."`
	Website       *string  `placeholder:"URL" help:"The app's home page."`
	RedirectURI   []string `name:"redirect-uri" sep:"none" placeholder:"URI" help:"Where sign-in may return to. May be repeated."`
	PostLogoutURI []string `name:"post-logout-uri" sep:"none" placeholder:"URI" help:"${post_logout_uri_help}"`
	Scope         []string `help:"user-read, user-write, constituent-read or constituent-write. May be repeated."`
	Implicit      *bool    `help:"Allow the implicit flow, which is weaker."`
	ShortForm     *bool    `help:"Allow a public app the short form, which is weaker."`
	RequireKey    *bool    `help:"Refuse REST requests that have no subscription key."`
}

func (f *registration) applyTo(r *access.Registration) (err error) {
	r.Description = *cmp.Or(f.Description, &r.Description)
	r.Website = *cmp.Or(f.Website, &r.Website)
	r.Implicit = *cmp.Or(f.Implicit, &r.Implicit)
	r.ShortForm = *cmp.Or(f.ShortForm, &r.ShortForm)
	r.RequireKey = *cmp.Or(f.RequireKey, &r.RequireKey)
	if f.RedirectURI != nil {
		r.RedirectURIs = f.RedirectURI
	}
	if f.PostLogoutURI != nil {
		r.PostLogoutURIs = f.PostLogoutURI
	}
	if f.Scope != nil {
		r.Scopes, err = access.ParseScopes(strings.Join(f.Scope, " "))
	}
	return err
}

type appAddCmd struct {
	Name string `arg:"" help:"The name that people see."`
	registration
	Public bool `help:"The app can't keep a secret, as in a browser or on a phone."`
}

func (c *appAddCmd) Run(e *env) error {
	r := access.Registration{Name: c.Name, Public: c.Public}
	if err := c.applyTo(&r); err != nil {
		return err
	}
	if err := e.create(); err != nil {
		return err
	}
	app, err := e.AddApp(e.ctx, r, nil)
	if err != nil {
		return err
	}
	return show(e, app, "Client id:          %s\nClient secret:      %s\nSubscription keys:  %s\n"+
		"The secret and keys are shown only this once.\n"+
		"Let it into a tenant with: rosterd app activate %[1]s --tenant SLUG",
		app.ClientID, cmp.Or(app.ClientSecret, "(none: the app is public)"), strings.Join(app.SubscriptionKeys, " "))
}

type appListCmd struct{ existing }

func (*appListCmd) Run(e *env) error {
	type appJSON struct {
		ClientID     string   `json:"client_id"`
		Name         string   `json:"name"`
		RedirectURIs []string `json:"redirect_uris"`
		Scopes       []string `json:"scopes"`
		Public       bool     `json:"public"`
		Approved     bool     `json:"approved"`
		Tenants      []string `json:"tenants"`
	}
	apps, err := e.Store.Apps(e.ctx)
	if err != nil {
		return err
	}
	views := make([]appJSON, len(apps))
	for i, a := range apps {
		active, err := e.Store.ActivationsOf(e.ctx, a.ClientID)
		if err != nil {
			return err
		}
		slugs := convert(active, func(v *access.Activation) string { return v.Tenant.Slug })
		views[i] = appJSON{a.ClientID, a.Name, a.RedirectURIs, a.Scopes.Names(), a.Public, a.Approved, slugs}
	}
	return list(e, views, "CLIENT ID\tNAME\tAPPROVED\tSCOPES\tACTIVE IN", func(a appJSON) []string {
		return []string{a.ClientID, a.Name, yesNo(a.Approved), strings.Join(a.Scopes, " "), strings.Join(a.Tenants, " ")}
	})
}

type namedApp struct {
	ClientID string `arg:"" name:"client-id" help:"The app's client id."`

	app access.App
}

func (n *namedApp) find(e *env) (err error) {
	if err = e.open(); err == nil {
		n.app, err = e.Store.App(e.ctx, n.ClientID)
	}
	return hint(err, "rosterd app list")
}

type appSetCmd struct {
	namedApp
	Name string `help:"The name that people see."`
	registration
}

func (c *appSetCmd) Run(e *env) error {
	r := c.app.Registration
	r.Name = cmp.Or(c.Name, r.Name)
	if err := c.applyTo(&r); err != nil {
		return err
	}
	return after(e, e.EditApp(e.ctx, c.ClientID, r), "Changed %s.", r.Name)
}

type appInTenant struct {
	namedApp
	inTenant
}

func (c *appInTenant) find(e *env) error {
	if err := c.namedApp.find(e); err != nil {
		return err
	}
	return c.inTenant.find(e)
}

type appActivateCmd struct {
	appInTenant
	Machine bool `help:"Also allow access to the whole tenant without a user."`
}

func (c *appActivateCmd) Run(e *env) error {
	return after(e, e.Activate(e.ctx, c.tenant, c.ClientID, c.app.Scopes, c.Machine),
		"%s is active in %s, with the scopes [%s]. Access without a user: %s.", c.app.Name, c.tenant.Slug, c.app.Scopes, yesNo(c.Machine))
}

type appDeactivateCmd struct{ appInTenant }

func (c *appDeactivateCmd) Run(e *env) error {
	return after(e, e.Deactivate(e.ctx, c.tenant.Key, c.ClientID), "%s is not active in %s.", c.app.Name, c.tenant.Slug)
}

type appApproveCmd struct{ namedApp }

func (c *appApproveCmd) Run(e *env) error {
	return after(e, e.Approve(e.ctx, c.ClientID, c.app.Fingerprint()), "Approved %s.", c.app.Name)
}

type appUnapproveCmd struct{ namedApp }

func (c *appUnapproveCmd) Run(e *env) error {
	return after(e, e.Unapprove(e.ctx, c.ClientID), "%s is no longer approved, and is active in no tenant.", c.app.Name)
}

type appRegenerateCmd struct {
	namedApp
	Credential string `arg:"" enum:"secret,primary-key,secondary-key" help:"secret, primary-key or secondary-key."`
	keepOld
}

func (c *appRegenerateCmd) Run(e *env) error {
	fresh, err := e.Regenerate(e.ctx, c.ClientID, c.Credential, c.KeepOld)
	if err != nil {
		return err
	}
	var view struct {
		Secret string `json:"client_secret,omitempty"`
		Key    string `json:"subscription_key,omitempty"`
	}
	if c.Credential == admin.ClientSecret {
		view.Secret = fresh
	} else {
		view.Key = fresh
	}
	old := "has stopped working"
	if c.KeepOld > 0 {
		old = "works for another " + admin.FormatDuration(c.KeepOld)
	}
	return show(e, view, "New %s: %s\nIt is shown only this once. The old one %s.", c.Credential, fresh, old)
}

type appRemoveCmd struct{ namedApp }

func (c *appRemoveCmd) Run(e *env) error {
	return after(e, e.RemoveApp(e.ctx, c.ClientID), "Removed %s.", c.app.Name)
}
