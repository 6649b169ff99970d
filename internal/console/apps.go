package console

import (
	"net/url"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
)

// This file is My Applications.

func listOwnApps(v *visit) error {
	apps, err := v.Store.AppsOf(v.ctx(), v.account.ID)
	if err != nil {
		return err
	}
	return render(v, "apps", "My Applications", apps)
}

// appForm is the data of the pages with the registration form. App is nil for a new one.
type appForm struct {
	App    *access.App
	Scopes []access.Scope
	Usage  usage
}

func showNewApp(v *visit) error {
	return render(v, "app_new", "Register an app", appForm{Scopes: access.DataScopes.List()})
}

func (v *visit) registration() (r access.Registration, err error) {
	f := v.form
	r = access.Registration{
		Name:           f.Get("name"),
		Description:    f.Get("description"),
		Website:        f.Get("website"),
		RedirectURIs:   strings.Split(f.Get("redirect_uris"), "\n"),
		PostLogoutURIs: strings.Split(f.Get("post_logout_uris"), "\n"),
		Public:         f.Checked("public"),
		Implicit:       f.Checked("implicit"),
		ShortForm:      f.Checked("short_form"),
		RequireKey:     f.Checked("require_key"),
	}
	r.Scopes, err = access.ParseScopes(strings.Join(f.Values["scope"], " "))
	return r, err
}

func registerApp(v *visit) error {
	var app admin.AppCredentials
	r, err := v.registration()
	if err == nil {
		app, err = v.admin().AddApp(v.ctx(), r, v.account)
	}
	if err != nil {
		return v.retry(err, showNewApp)
	}
	return v.reveal("Your app is registered", appsPath+"/"+app.ClientID,
		labelled{"Client id", app.ClientID},
		labelled{credentialNames[admin.ClientSecret], app.ClientSecret},
		labelled{credentialNames[admin.PrimaryKey], app.SubscriptionKeys[0]},
		labelled{credentialNames[admin.SecondaryKey], app.SubscriptionKeys[1]})
}

var credentialNames = map[string]string{
	admin.ClientSecret: "Client secret", admin.PrimaryKey: "Primary subscription key", admin.SecondaryKey: "Secondary subscription key",
}

func showOwnApp(v *visit) error {
	app := v.app
	values := url.Values{
		"name": {app.Name}, "description": {app.Description}, "website": {app.Website},
		"redirect_uris":    {strings.Join(app.RedirectURIs, "\n")},
		"post_logout_uris": {strings.Join(app.PostLogoutURIs, "\n")},
		"scope":            app.Scopes.Names(),
	}
	for name, on := range map[string]bool{"implicit": app.Implicit, "short_form": app.ShortForm, "require_key": app.RequireKey} {
		if on {
			values.Set(name, "on")
		}
	}
	v.prefill(values)
	u, err := v.usageOf(app)
	if err != nil {
		return err
	}
	return render(v, "app", app.Name, appForm{app, access.DataScopes.List(), u})
}

func editApp(v *visit) error {
	r, err := v.registration()
	if err == nil && v.account.Operator {
		err = v.admin().EditApp(v.ctx(), v.app.ClientID, r)
	} else if err == nil {
		err = v.admin().EditOwnApp(v.ctx(), v.app.ClientID, r)
	}
	const notice = "Saved. A tenant grants any new scopes when its admin activates the app again."
	return v.finish(err, showOwnApp, appsPath+"/"+v.app.ClientID, notice)
}

func regenerate(v *visit) error {
	name, known := credentialNames[v.Param("credential")]
	if !known {
		return fault.New(fault.NotFound, "An app has no such credential.")
	}
	back := appsPath + "/" + v.app.ClientID
	q := question{
		Title:       "Regenerate the " + strings.ToLower(name) + "?",
		Consequence: "The one that " + v.app.Name + " has now stops working.",
		Button:      "Regenerate",
		Back:        back,
	}
	return v.confirmRotation(q, v.Param("credential") == admin.ClientSecret, func(keepOld time.Duration) error {
		fresh, err := v.admin().Regenerate(v.ctx(), v.app.ClientID, v.Param("credential"), keepOld)
		if err != nil {
			return err
		}
		return v.reveal("New "+strings.ToLower(name), back, labelled{name, fresh})
	})
}

func deleteApp(v *visit) error {
	q := question{
		Title: "Delete " + v.app.Name + "?",
		Consequence: "It loses access to every tenant at once, and the metadata that it kept on records is removed. " +
			"This can't be undone.",
		Button: "Delete app",
		Back:   appsPath + "/" + v.app.ClientID,
	}
	return v.confirm(q, func() error {
		next := appsPath
		if v.app.Owner != v.account.ID {
			next = approvalPath
		}
		return v.finish(v.admin().RemoveApp(v.ctx(), v.app.ClientID), nil, next, v.app.Name+" is deleted.")
	})
}
