package admin

import (
	"cmp"
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

const maxTenantName = 255

// AddTenant creates a tenant. Its name defaults to its slug.
func (a Admin) AddTenant(ctx context.Context, slug, name string) (access.Tenant, error) {
	var problems fault.List
	tenant := access.Tenant{Slug: access.CleanSlug(slug)}
	access.CheckSlug(&problems, tenant.Slug)
	tenant.Name = cmp.Or(access.CheckText(&problems, person.Part{Name: "name", Limit: maxTenantName}, name), tenant.Slug)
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

// RenameTenant changes the name that people see, and returns the tenant. The slug stays: feeds and apps rely on it.
func (a Admin) RenameTenant(ctx context.Context, key access.TenantKey, name string) (tenant access.Tenant, err error) {
	var problems fault.List
	name = access.CheckText(&problems, person.Part{Name: "name", Limit: maxTenantName, Required: true}, name)
	if err := problems.Err(); err != nil {
		return tenant, err
	}
	err = a.writeIn(ctx, key, func(ctx context.Context, tx transaction) (err error) {
		if tenant, err = tx.In(key).Tenant(ctx); err != nil || tenant.Name == name {
			return err
		}
		detail := tenant.Name + " to " + name
		tenant.Name = name
		if err := tx.In(key).SetName(ctx, name); err != nil {
			return err
		}
		return tx.audit(ctx, key, "tenant renamed", tenant.Slug, detail)
	})
	return tenant, err
}

// RemoveTenant deletes a tenant with its people, feeds, activations and logs.
// Access ends first; if the rest is cut short, removing it again finishes.
func (a Admin) RemoveTenant(ctx context.Context, tenant *access.Tenant) error {
	// A run in progress ends first, and the removal outlasts a client that stops waiting.
	ctx, release, err := a.Store.LockBatch(ctx, tenant.Key)
	if err != nil {
		return err
	}
	defer release()
	if err := a.write(ctx, func(ctx context.Context, tx transaction) error {
		if _, err := tx.Tenant(ctx, tenant.ID); err != nil {
			return err
		}
		if err := tx.In(tenant.Key).Close(ctx); err != nil {
			return err
		}
		return tx.audit(ctx, wholeServer, "tenant removed", tenant.Slug, tenant.Name)
	}); err != nil {
		return err
	}
	if err := a.Store.Drain(ctx, tenant.Key); err != nil {
		return err
	}
	if err := a.write(ctx, func(ctx context.Context, tx transaction) error { return tx.In(tenant.Key).Remove(ctx) }); err != nil {
		return err
	}
	_, err = a.scrub(ctx)
	return err
}

// SetSettings applies assignments of the form KEY=VALUE, all or none, and returns the tenant.
func (a Admin) SetSettings(ctx context.Context, key access.TenantKey, assignments ...string) (tenant access.Tenant, err error) {
	err = a.writeIn(ctx, key, func(ctx context.Context, tx transaction) (err error) {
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
		if tenant.Settings.Timezone != before.Timezone {
			if err := tx.In(key).ZoneChanged(ctx); err != nil {
				return err
			}
		}
		return tx.audit(ctx, key, "settings changed", tenant.Slug, tenant.Settings.String())
	})
	return tenant, err
}
