package main

import (
	"rosterd/internal/access"
	"rosterd/internal/person"
)

type tenantCmd struct {
	Add  tenantAddCmd  `cmd:"" help:"Create a tenant."`
	Set  tenantSetCmd  `cmd:"" help:"Change a tenant's rule settings."`
	List tenantListCmd `cmd:"" help:"List the tenants."`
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

type tenantSetCmd struct {
	Slug     string   `arg:"" help:"The tenant."`
	Settings []string `arg:"" name:"key=value" help:"ampersands=reject|allow, order=strict|any, state=required|optional, catalog=open|closed."`
}

func (c *tenantSetCmd) Run(e *env) error {
	found, err := e.tenant(c.Slug)
	if err != nil {
		return err
	}
	t, err := e.SetSettings(e.ctx, found.Key, c.Settings...)
	if err != nil {
		return err
	}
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
