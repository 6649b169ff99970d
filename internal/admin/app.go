package admin

import (
	"context"
	"fmt"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
)

// AppCredentials are an app's id and those of its secrets that have just been made.
type AppCredentials struct {
	ClientID         string   `json:"client_id"`
	ClientSecret     string   `json:"client_secret"`
	SubscriptionKeys []string `json:"subscription_keys"`
}

// AddApp registers an app. One with an owner awaits approval, and works in the
// owner's sandbox meanwhile; one without is the operator's own, and is approved at once.
func (a Admin) AddApp(ctx context.Context, r access.Registration, owner *access.Account) (credentials AppCredentials, err error) {
	if err := r.Check(); err != nil {
		return credentials, err
	}
	ownerID := ""
	if owner != nil {
		if _, err := a.Sandbox(ctx, owner); err != nil {
			return credentials, err
		}
		ownerID = owner.ID
	}
	err = a.write(ctx, func(ctx context.Context, tx transaction) (err error) {
		credentials, err = tx.addApp(ctx, r, ownerID)
		return err
	})
	return credentials, err
}

func (tx transaction) addApp(ctx context.Context, r access.Registration, owner string) (AppCredentials, error) {
	credentials := AppCredentials{ClientID: access.NewID(), SubscriptionKeys: []string{secret.New(), secret.New()}}
	app := access.App{Registration: r, ClientID: credentials.ClientID, Owner: owner, Approved: owner == ""}
	app.Keys = [2]secret.Digest{secret.Sum(credentials.SubscriptionKeys[0]), secret.Sum(credentials.SubscriptionKeys[1])}
	if !r.Public {
		credentials.ClientSecret = secret.New()
		app.Secret = secret.Sum(credentials.ClientSecret)
	}
	if err := tx.putApp(ctx, &app); err != nil {
		return credentials, err
	}
	return credentials, tx.audit(ctx, wholeServer, "app registered", label(&app), describe(&app))
}

func label(app *access.App) string { return app.Name + " (" + app.ClientID + ")" }

func describe(app *access.App) string {
	return fmt.Sprintf("scopes [%s], redirect URIs [%s], post-logout URIs [%s], implicit %t, short form %t, key required %t",
		app.Scopes, strings.Join(app.RedirectURIs, " "), strings.Join(app.PostLogoutURIs, " "), app.Implicit, app.ShortForm, app.RequireKey)
}

// putApp stores an app, and keeps its activation in its owner's sandbox, if there is one, in step.
func (tx transaction) putApp(ctx context.Context, app *access.App) error {
	if err := tx.PutApp(ctx, app); err != nil {
		return err
	}
	sandbox, err := tx.Sandbox(ctx, app.Owner)
	if fault.Is(err, fault.NotFound) {
		return nil
	} else if err != nil {
		return err
	}
	return tx.In(sandbox.Key).Activate(ctx, app.ClientID, app.Scopes, true)
}

// appEdit changes an app, and returns the detail for the audit trail.
type appEdit func(context.Context, transaction, *access.App) (string, error)

// changeApp edits the app as it is in the transaction.
func (a Admin) changeApp(ctx context.Context, clientID, action string, edit appEdit) error {
	return a.write(ctx, func(ctx context.Context, tx transaction) error {
		app, err := tx.App(ctx, clientID)
		if err != nil {
			return err
		}
		detail, err := edit(ctx, tx, &app)
		if err == nil {
			err = tx.putApp(ctx, &app)
		}
		if err != nil {
			return err
		}
		return tx.audit(ctx, wholeServer, action, label(&app), detail)
	})
}

// EditApp replaces an app's registration, but for whether it is public, as an operator does.
// New scopes reach a tenant only when its admin activates the app again.
func (a Admin) EditApp(ctx context.Context, clientID string, r access.Registration) error {
	return a.editApp(ctx, clientID, r, false)
}

// EditOwnApp is EditApp for a developer. A weaker flow that they switch on for an approved app awaits a new approval.
func (a Admin) EditOwnApp(ctx context.Context, clientID string, r access.Registration) error {
	return a.editApp(ctx, clientID, r, true)
}

func (a Admin) editApp(ctx context.Context, clientID string, r access.Registration, needsApproval bool) error {
	return a.changeApp(ctx, clientID, "app changed", func(ctx context.Context, tx transaction, app *access.App) (string, error) {
		r.Public = app.Public
		if err := r.Check(); err != nil {
			return "", err
		}
		needsApproval := needsApproval && app.Approved
		app.ImplicitPending = r.Implicit && (app.ImplicitPending || needsApproval && !app.Implicit)
		app.ShortFormPending = r.ShortForm && (app.ShortFormPending || needsApproval && !app.ShortForm)
		app.Registration = r
		// The admins who let the app in can see what it has become.
		return describe(app), tx.inEachTenant(ctx, app, func(tenant access.TenantKey) error {
			return tx.audit(ctx, tenant, "app changed", label(app), describe(app))
		})
	})
}

// The credentials of an app that can be regenerated.
const (
	ClientSecret = "secret"
	PrimaryKey   = "primary-key"
	SecondaryKey = "secondary-key"
)

// Regenerate replaces one of an app's credentials, and returns the new one. An old secret works for as long as keepOld.
func (a Admin) Regenerate(ctx context.Context, clientID, credential string, keepOld time.Duration) (string, error) {
	const action = "app credential regenerated"
	fresh := secret.New()
	detail := strings.TrimSpace(credential + " " + keeping(keepOld))
	return fresh, a.changeApp(ctx, clientID, action, func(ctx context.Context, tx transaction, app *access.App) (string, error) {
		switch {
		case keepOld > 0 && credential != ClientSecret:
			return "", fault.New(fault.Invalid,
				"Only a secret can be kept. An app has two keys, so move to the other before you replace one.")
		case credential == PrimaryKey:
			app.Keys[0] = secret.Sum(fresh)
		case credential == SecondaryKey:
			app.Keys[1] = secret.Sum(fresh)
		case credential == ClientSecret && !app.Public:
			app.OldSecret = secret.Retire(app.Secret, tx.Now, keepOld)
			app.Secret = secret.Sum(fresh)
		default:
			return "", fault.New(fault.NotFound,
				"The app has no credential %s. A public app has only its two keys.", fault.Quote(credential))
		}
		return detail, tx.inEachTenant(ctx, app, func(tenant access.TenantKey) error {
			return tx.audit(ctx, tenant, action, label(app), detail)
		})
	})
}

// Approve lets admins activate an app, unless it has changed since the registration whose fingerprint was reviewed.
func (a Admin) Approve(ctx context.Context, clientID, reviewed string) error {
	return a.changeApp(ctx, clientID, "app approved", func(_ context.Context, _ transaction, app *access.App) (string, error) {
		if app.Fingerprint() != reviewed {
			return "", fault.New(fault.Conflict, "%s has been changed since you looked. Review it again.", app.Name)
		}
		app.Approved, app.ImplicitPending, app.ShortFormPending = true, false, false
		return describe(app), nil
	})
}

// Unapprove deactivates an app everywhere but in its sandbox, and takes it off the marketplace.
func (a Admin) Unapprove(ctx context.Context, clientID string) error {
	return a.changeApp(ctx, clientID, "app approval withdrawn", func(ctx context.Context, tx transaction, app *access.App) (string, error) {
		app.Approved = false
		return "", tx.deactivateEverywhere(ctx, app)
	})
}

// RemoveApp deletes an app with its tokens, and the metadata that it kept on records.
func (a Admin) RemoveApp(ctx context.Context, clientID string) error {
	return a.write(ctx, func(ctx context.Context, tx transaction) error {
		app, err := tx.App(ctx, clientID)
		if err == nil {
			err = tx.deactivateEverywhere(ctx, &app)
		}
		if err == nil {
			err = tx.RemoveApp(ctx, clientID)
		}
		if err != nil {
			return err
		}
		return tx.audit(ctx, wholeServer, "app removed", label(&app), "")
	})
}
