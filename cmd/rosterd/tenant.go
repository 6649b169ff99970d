package main

import (
	"fmt"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

type tenantCmd struct {
	Add    tenantAddCmd    `cmd:"" help:"Create a tenant."`
	Set    tenantSetCmd    `cmd:"" help:"Change a tenant's rule settings."`
	Rename tenantRenameCmd `cmd:"" help:"Change the name that people see. The slug stays."`
	Remove tenantRemoveCmd `cmd:"" help:"Delete a tenant with its people, feeds and logs."`
	List   tenantListCmd   `cmd:"" help:"List the tenants."`
}

type tenantJSON struct {
	ID       string           `json:"id"`
	Slug     string           `json:"slug"`
	Name     string           `json:"name"`
	Settings *person.Settings `json:"settings,omitempty"`
	Sandbox  bool             `json:"sandbox,omitempty"`
}

func tenantView(t *access.Tenant) tenantJSON {
	return tenantJSON{t.ID, t.Slug, t.Name, &t.Settings, t.SandboxOf != ""}
}

type tenantAddCmd struct {
	Slug string `arg:"" help:"A short name for URLs and commands, such as acme."`
	Name string `help:"The name that people see. Defaults to the slug."`
}

func (c *tenantAddCmd) Run(e *env) error {
	if err := e.create(); err != nil {
		return err
	}
	t, err := e.AddTenant(e.ctx, c.Slug, c.Name)
	if err != nil {
		return err
	}
	return show(e, tenantJSON{ID: t.ID, Slug: t.Slug, Name: t.Name},
		"Added the tenant %s (%s).\nGive its HR system credentials with: rosterd feed add NAME --tenant %[1]s", t.Slug, t.ID)
}

// namedTenant is the argument of the commands that change a tenant.
type namedTenant struct {
	Slug string `arg:"" help:"The tenant."`

	tenant *access.Tenant
}

func (n *namedTenant) find(e *env) (err error) {
	n.tenant, err = e.tenant(n.Slug)
	return err
}

type tenantRenameCmd struct {
	namedTenant
	Name string `arg:"" help:"The new name, such as \"Acme Ltd\"."`
}

func (c *tenantRenameCmd) Run(e *env) error {
	t, err := e.RenameTenant(e.ctx, c.tenant.Key, c.Name)
	if err != nil {
		return err
	}
	return show(e, tenantJSON{ID: t.ID, Slug: t.Slug, Name: t.Name}, "The tenant %s is now called %s.", t.Slug, t.Name)
}

type tenantRemoveCmd struct {
	namedTenant
	Yes bool `help:"Confirm: this can't be undone."`
}

func (c *tenantRemoveCmd) Run(e *env) error {
	if c.Yes {
		return after(e, e.RemoveTenant(e.ctx, c.tenant), "Removed the tenant %s.", c.tenant.Slug)
	}
	people, err := e.Store.In(c.tenant.Key).Headcount(e.ctx)
	if err != nil {
		return err
	}
	return fmt.Errorf("removing %s erases everyone in it (%d) and can't be undone: add --yes to go ahead", c.tenant.Slug, people.Total())
}

type tenantSetCmd struct {
	namedTenant
	Settings []string `arg:"" name:"key=value" help:"${settings_help}"`
}

func (c *tenantSetCmd) Run(e *env) error {
	t, err := e.SetSettings(e.ctx, c.tenant.Key, c.Settings...)
	if err != nil {
		return err
	}
	warnIfShutOut(e, &t)
	return show(e, tenantView(&t), "%s: %s", t.Slug, t.Settings.String())
}

type tenantListCmd struct{ existing }

func (*tenantListCmd) Run(e *env) error {
	tenants, err := e.Store.Tenants(e.ctx)
	if err != nil {
		return err
	}
	return list(e, convert(tenants, tenantView), "SLUG\tNAME\tID\tSETTINGS", func(t tenantJSON) []string {
		return []string{t.Slug, t.Name, t.ID, t.Settings.String()}
	})
}
