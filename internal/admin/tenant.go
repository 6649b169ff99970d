package admin

import (
	"cmp"
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// AddTenant creates a tenant. Its name defaults to its slug.
func (a Admin) AddTenant(ctx context.Context, slug, name string) (access.Tenant, error) {
	var problems fault.List
	tenant := access.Tenant{Slug: access.CleanSlug(slug)}
	access.CheckSlug(&problems, tenant.Slug)
	tenant.Name = cmp.Or(access.CheckText(&problems, person.Part{Name: "name", Limit: 255}, name), tenant.Slug)
	if err := problems.Err(); err != nil {
		return tenant, err
	}
	err := a.write(ctx, func(ctx context.Context, tx transaction) error { return tx.addTenant(ctx, &tenant) })
	return tenant, err
}

func (tx transaction) addTenant(ctx context.Context, tenant *access.Tenant) error {
	if err := tx.AddTenant(ctx, tenant); err != nil {
		return err
	}
	return tx.audit(ctx, tenant.Key, "tenant added", tenant.Slug, "")
}

// SetSettings applies assignments of the form KEY=VALUE, all or none, and returns the tenant.
func (a Admin) SetSettings(ctx context.Context, key access.TenantKey, assignments ...string) (tenant access.Tenant, err error) {
	err = a.write(ctx, func(ctx context.Context, tx transaction) (err error) {
		if tenant, err = tx.In(key).Tenant(ctx); err != nil {
			return err
		}
		before := tenant.Settings
		if err := tenant.Settings.Set(assignments...); err != nil || tenant.Settings == before {
			return err
		}
		if err := tx.In(key).SetSettings(ctx, tenant.Settings); err != nil {
			return err
		}
		return tx.audit(ctx, key, "settings changed", tenant.Slug, tenant.Settings.String())
	})
	return tenant, err
}
