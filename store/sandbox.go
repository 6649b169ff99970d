package store

import (
	"context"
	"errors"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

// Sandbox finds a developer's sandbox.
func (r Reader) Sandbox(ctx context.Context, accountID string) (access.Tenant, error) {
	return one(ctx, r.db, tenantInto, `SELECT `+tenantColumns+` FROM tenants t WHERE sandbox_of = $1`, accountID)
}

// EmptySandbox removes a sandbox's people and all that is known of them, and
// puts its settings back. Its feeds and activations stay.
func (t *TenantTx) EmptySandbox(ctx context.Context) error {
	tenant, err := t.Tenant(ctx)
	if err != nil {
		return err
	}
	if tenant.SandboxOf == "" {
		return errors.New("refusing to empty a tenant that is no sandbox")
	}
	if err := t.SetSettings(ctx, person.Settings{}); err != nil {
		return err
	}
	if err := t.SetOwners(ctx, nil); err != nil {
		return err
	}
	return t.db.RunAll(ctx, slices.Concat([]string{
		// Every cursor so far has missed these removals.
		`UPDATE tenants SET history_floor = 1 + (SELECT COALESCE(MAX(seq), history_floor) FROM history WHERE tenant = $1) WHERE seq = $1`,
		`DELETE FROM grants WHERE subject IN (SELECT id FROM people WHERE tenant = $1)`,
		`DELETE FROM consents WHERE subject IN (SELECT id FROM people WHERE tenant = $1)`,
		`DELETE FROM sessions WHERE tenant = $1`,
	}, t.emptying()), t.tenant)
}
