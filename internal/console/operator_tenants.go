package console

import (
	"fmt"
	"net/url"
	"slices"

	"rosterd/internal/access"
	"rosterd/store"
)

// realTenants lists the tenants that aren't sandboxes.
func (v *visit) realTenants() ([]access.Tenant, error) {
	tenants, err := v.Store.Tenants(v.ctx())
	return slices.DeleteFunc(tenants, func(t access.Tenant) bool { return t.SandboxOf != "" }), err
}

func listTenants(v *visit) error {
	type row struct {
		access.Tenant
		store.Headcount
		Yours bool
	}
	tenants, err := v.realTenants()
	rows := make([]row, len(tenants))
	for i := 0; err == nil && i < len(tenants); i++ {
		rows[i].Tenant = tenants[i]
		rows[i].Yours = slices.ContainsFunc(v.tenants, tenants[i].Is)
		rows[i].Headcount, err = v.Store.In(tenants[i].Key).Headcount(v.ctx())
	}
	if err != nil {
		return err
	}
	return render(v, "tenants", "Tenants", rows)
}

func addTenant(v *visit) error {
	tenant, err := v.admin().AddTenant(v.ctx(), v.form.Get("slug"), v.form.Get("name"))
	return v.finish(err, listTenants, operatorPath+"/tenants", "The tenant "+tenant.Slug+" is ready. Give it an admin under Accounts.")
}

// withTenant hands an operator's handler the tenant in the path.
func withTenant(handle func(v *visit, tenant *access.Tenant) error) handler {
	return func(v *visit) error {
		tenant, err := v.Store.Tenant(v.ctx(), v.Param("slug"))
		if err != nil {
			return err
		}
		return handle(v, &tenant)
	}
}

func editTenant(v *visit, tenant *access.Tenant) error {
	v.prefill(url.Values{"name": {tenant.Name}})
	return render(v, "tenant", tenant.Name, tenant)
}

func renameTenant(v *visit, tenant *access.Tenant) error {
	renamed, err := v.admin().RenameTenant(v.ctx(), tenant.Key, v.form.Get("name"))
	return v.finish(err, withTenant(editTenant), operatorPath+"/tenants", "The tenant "+tenant.Slug+" is now called "+renamed.Name+".")
}

func removeTenant(v *visit, tenant *access.Tenant) error {
	people, err := v.Store.In(tenant.Key).Headcount(v.ctx())
	if err != nil {
		return err
	}
	const consequence = "Everyone in it (%d) is erased, with their history. Its feeds and apps stop working at once. This can't be undone."
	q := question{
		Title:       "Remove " + tenant.Name + " for good?",
		Consequence: fmt.Sprintf(consequence, people.Total()),
		Button:      "Remove tenant",
		Back:        operatorPath + "/tenants",
	}
	return v.confirmed(q, "The tenant "+tenant.Slug+" is removed.", func() error { return v.admin().RemoveTenant(v.ctx(), tenant) })
}
