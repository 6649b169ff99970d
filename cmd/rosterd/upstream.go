package main

import (
	"rosterd/internal/access"
	"rosterd/internal/signin"
)

type upstreamCmd struct {
	Set    upstreamSetCmd    `cmd:"" help:"Set a tenant's provider."`
	Show   upstreamShowCmd   `cmd:"" help:"Show a tenant's provider."`
	Remove upstreamRemoveCmd `cmd:"" help:"Take a tenant's provider away."`
}

type upstreamSetCmd struct {
	inTenant
	Issuer      string `required:"" placeholder:"URL" help:"The provider's issuer, such as https://accounts.google.com."`
	ClientID    string `name:"client-id" required:"" help:"The client id that the provider gave rosterd."`
	SecretStdin bool   `required:"" help:"Read the client secret from standard input."`
	Name        string `help:"What the sign-in button calls the provider."`
}

func (c *upstreamSetCmd) Run(e *env) error {
	clientSecret, err := e.readSecret("Client secret")
	if err == nil {
		err = e.SetUpstream(e.ctx, c.tenant.Key, access.Upstream{Name: c.Name, Issuer: c.Issuer, ClientID: c.ClientID, ClientSecret: clientSecret})
	}
	return after(e, err, "Set the provider of %s. Its redirect URI is your public URL followed by %s.", c.tenant.Slug, signin.CallbackPath)
}

type upstreamShowCmd struct{ inTenant }

func (c *upstreamShowCmd) Run(e *env) error {
	u, err := e.Store.In(c.tenant.Key).Upstream(e.ctx)
	if err != nil {
		return err
	}
	return show(e, struct {
		Name     string `json:"name"`
		Issuer   string `json:"issuer"`
		ClientID string `json:"client_id"`
	}{u.Name, u.Issuer, u.ClientID}, "Name:      %s\nIssuer:    %s\nClient id: %s", u.Name, u.Issuer, u.ClientID)
}

type upstreamRemoveCmd struct{ inTenant }

func (c *upstreamRemoveCmd) Run(e *env) error {
	return after(e, e.RemoveUpstream(e.ctx, c.tenant.Key), "Removed the provider of %s.", c.tenant.Slug)
}
