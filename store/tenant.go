package store

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

const tenantColumns = `t.seq, t.id, t.slug, t.name, t.allow_ampersands, t.any_order, t.state_optional,
	t.catalog_closed, t.one_name, t.upstream_only, t.timezone, t.owners, COALESCE(t.sandbox_of, '')`

func tenantInto(t *access.Tenant) []any {
	s := &t.Settings
	return []any{
		&t.Key, &t.ID, &t.Slug, &t.Name, &s.AllowAmpersands, &s.AnyOrder, &s.StateOptional,
		&s.ClosedCatalog, &s.OneName, &s.UpstreamOnly, &s.Timezone, fromOptionalJSON(&t.Owners), &t.SandboxOf,
	}
}

// Tenant finds a tenant by its slug or ID.
func (r Reader) Tenant(ctx context.Context, slugOrID string) (access.Tenant, error) {
	t, err := one(ctx, r.db, tenantInto, `SELECT `+tenantColumns+` FROM tenants t WHERE slug = $1 OR id = $1`, access.CleanSlug(slugOrID))
	return t, missing(err, "There is no tenant %s.", fault.Quote(slugOrID))
}

// Tenants lists every tenant, sandboxes too, by slug.
func (r Reader) Tenants(ctx context.Context) ([]access.Tenant, error) {
	return many(ctx, r.db, tenantInto, `SELECT `+tenantColumns+` FROM tenants t ORDER BY slug`)
}

// Tenant returns the handle's own tenant as it is now.
func (t TenantReader) Tenant(ctx context.Context) (access.Tenant, error) {
	return one(ctx, t.db, tenantInto, `SELECT `+tenantColumns+` FROM tenants t WHERE seq = $1`, t.tenant)
}

// AddTenant stores a new tenant with the default settings, and fills in its Key and ID.
func (tx *Tx) AddTenant(ctx context.Context, t *access.Tenant) error {
	t.ID = access.NewID()
	seq, err := tx.db.Insert(ctx, `INSERT INTO tenants (id, slug, name, sandbox_of, created) VALUES ($1, $2, $3, $4, $5)`,
		t.ID, t.Slug, t.Name, orNull(t.SandboxOf), tx.Now.UnixMilli())
	t.Key = access.TenantKey(seq)
	if tx.db.Dialect.IsUnique(err, "slug") {
		return fault.Field(fault.Conflict, "slug", fault.Duplicate,
			"The tenant %s exists already. Choose another slug.", fault.Quote(t.Slug))
	}
	return err
}

// SetSettings replaces the tenant's settings. Turning passwords off ends the sign-ins and links that rest on one.
func (t *TenantTx) SetSettings(ctx context.Context, s person.Settings) error {
	if s.UpstreamOnly {
		if err := t.db.RunAll(ctx, []string{
			`DELETE FROM sessions WHERE tenant = $1 AND method <> '` + string(access.ByUpstream) + `'`,
			`DELETE FROM challenges WHERE tenant = $1`,
			`DELETE FROM links WHERE tenant = $1`,
		}, t.tenant); err != nil {
			return err
		}
	}
	return t.db.Run(ctx, `UPDATE tenants SET allow_ampersands = $2, any_order = $3, state_optional = $4, catalog_closed = $5,
		one_name = $6, timezone = $7, upstream_only = $8 WHERE seq = $1`,
		t.tenant, s.AllowAmpersands, s.AnyOrder, s.StateOptional, s.ClosedCatalog, s.OneName, s.Timezone, s.UpstreamOnly)
}

// SetOwners replaces who owns which field.
func (t *TenantTx) SetOwners(ctx context.Context, owners []access.Owner) error {
	text := ""
	if len(owners) > 0 {
		text = toJSON(owners)
	}
	return t.db.Run(ctx, `UPDATE tenants SET owners = $2 WHERE seq = $1`, t.tenant, text)
}

// SetName changes the name that people see.
func (t *TenantTx) SetName(ctx context.Context, name string) error {
	return t.db.Run(ctx, `UPDATE tenants SET name = $2 WHERE seq = $1`, t.tenant, name)
}
