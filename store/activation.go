package store

import (
	"context"

	"rosterd/internal/access"
)

const (
	activationColumns = `v.id, v.app, v.scope, COALESCE(v.machine_id, ''), v.created, ` + tenantColumns
	activationSelect  = `SELECT ` + activationColumns + ` FROM activations v JOIN tenants t ON t.seq = v.tenant`
)

func activationInto(v *access.Activation) []any {
	return append([]any{&v.ID, &v.ClientID, scopes(&v.Scopes), &v.MachineID, millis{&v.Created}}, tenantInto(&v.Tenant)...)
}

// Activation finds an app's activation in the tenant with a slug or ID.
func (r Reader) Activation(ctx context.Context, clientID, tenant string) (access.Activation, error) {
	query := activationSelect + ` WHERE v.app = $1 AND v.tenant = (SELECT seq FROM tenants WHERE slug = $2 OR id = $2)`
	v, err := one(ctx, r.db, activationInto, query, clientID, access.CleanSlug(tenant))
	return v, missing(err, "The app is not activated in that tenant.")
}

// ActivationsOf lists where an app is activated, in the tenants' order of creation.
func (r Reader) ActivationsOf(ctx context.Context, clientID string) ([]access.Activation, error) {
	return many(ctx, r.db, activationInto, activationSelect+` WHERE v.app = $1 ORDER BY v.tenant`, clientID)
}

// ActivationsFor lists an app's activations in the tenants that an identity belongs to or administers.
func (r Reader) ActivationsFor(ctx context.Context, clientID string, who *Identity) ([]access.Activation, error) {
	return many(ctx, r.db, activationInto, activationSelect+`
		WHERE v.app = $1 AND (v.tenant = $2 OR v.tenant IN (SELECT tenant FROM admins WHERE account = $3))
		ORDER BY t.sandbox_of IS NOT NULL, t.name, t.slug`, clientID, who.Tenant, who.Subject)
}

// Activations lists the tenant's activations.
func (t TenantReader) Activations(ctx context.Context) ([]access.Activation, error) {
	query := activationSelect + ` WHERE v.tenant = $1 AND v.app <> $2 ORDER BY v.created`
	return many(ctx, t.db, activationInto, query, t.tenant, access.ExplorerClientID)
}

// Activate lets an app into the tenant with the given scopes. An app that is
// active already keeps its tokens, but for machine tokens and webhooks if machine is false.
func (t *TenantTx) Activate(ctx context.Context, clientID string, granted access.Scopes, machine bool) error {
	const removeWebhooks = `DELETE FROM webhooks WHERE activation = (SELECT id FROM activations WHERE tenant = $1 AND app = $2)`
	machineID := ""
	if machine {
		machineID = access.NewID()
	} else if err := t.db.Run(ctx, removeWebhooks, t.tenant, clientID); err != nil {
		return err
	}
	return t.db.Run(ctx, `
		INSERT INTO activations (id, app, tenant, scope, machine_id, created) VALUES ($1, $2, $3, $4, $5, $6)
		ON CONFLICT (app, tenant) DO UPDATE SET scope = excluded.scope,
			machine_id = CASE WHEN excluded.machine_id IS NOT NULL THEN COALESCE(activations.machine_id, excluded.machine_id) END`,
		access.NewID(), clientID, t.tenant, granted.String(), orNull(machineID), t.tx.Now.UnixMilli())
}

// Deactivate shuts an app out of the tenant, with all its tokens and consents. It reports whether the app was active.
func (t *TenantTx) Deactivate(ctx context.Context, clientID string) (bool, error) {
	n, err := t.db.Exec(ctx, `DELETE FROM activations WHERE tenant = $1 AND app = $2`, t.tenant, clientID)
	return n > 0, err
}
