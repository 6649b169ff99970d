package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Activate lets an app into a tenant with the scopes that it has now. reviewed
// is what the admin was shown: an app that has since asked for more is refused.
func (a Admin) Activate(ctx context.Context, tenant *access.Tenant, clientID string, reviewed access.Scopes, machine bool) error {
	return a.writeIn(ctx, tenant.Key, func(ctx context.Context, tx transaction) error {
		return tx.activate(ctx, tenant, clientID, reviewed, machine)
	})
}

func (tx transaction) activate(ctx context.Context, tenant *access.Tenant, clientID string, reviewed access.Scopes, machine bool) error {
	app, err := tx.App(ctx, clientID)
	switch {
	case err != nil:
		return err
	case !tenant.Admits(&app):
		return fault.New(fault.Forbidden,
			"The app can't be activated here. An operator must approve it first, and a sandbox admits only its own developer's apps.")
	case !reviewed.Covers(app.Scopes):
		return fault.New(fault.Conflict, "The app has asked for more scopes since you looked. Review it again.")
	}
	if err := tx.In(tenant.Key).Activate(ctx, clientID, app.Scopes, machine); err != nil {
		return err
	}
	detail := "scopes [" + app.Scopes.String() + "]"
	if machine {
		detail += ", also without a user"
	}
	return tx.audit(ctx, tenant.Key, "app activated", label(&app), detail)
}

// Deactivate shuts an app out of a tenant. Its very next request there fails.
func (a Admin) Deactivate(ctx context.Context, tenant access.TenantKey, clientID string) error {
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error {
		app, err := tx.App(ctx, clientID)
		if err != nil {
			return err
		}
		return tx.deactivate(ctx, tenant, &app)
	})
}

func (tx transaction) deactivate(ctx context.Context, tenant access.TenantKey, app *access.App) error {
	if wasActive, err := tx.In(tenant).Deactivate(ctx, app.ClientID); err != nil || !wasActive {
		return err
	}
	return tx.audit(ctx, tenant, "app deactivated", label(app), "")
}

// deactivateEverywhere leaves an entry in the trail of each tenant that loses the app. Its sandbox keeps it.
func (tx transaction) deactivateEverywhere(ctx context.Context, app *access.App) error {
	return tx.inEachTenant(ctx, app, func(tenant access.TenantKey) error { return tx.deactivate(ctx, tenant, app) })
}

// inEachTenant visits the tenants in which an app is active, its sandbox aside.
func (tx transaction) inEachTenant(ctx context.Context, app *access.App, visit func(access.TenantKey) error) error {
	activations, err := tx.ActivationsOf(ctx, app.ClientID)
	for i := 0; err == nil && i < len(activations); i++ {
		if tenant := &activations[i].Tenant; tenant.SandboxOf == "" {
			err = visit(tenant.Key)
		}
	}
	return err
}

// WithdrawConsent ends what a user or account has allowed an app under one activation.
func (a Admin) WithdrawConsent(ctx context.Context, subject string, c *store.Consent) error {
	return a.writeIn(ctx, c.Tenant, func(ctx context.Context, tx transaction) error {
		return tx.WithdrawConsent(ctx, subject, c.Activation)
	})
}
