package main

import (
	"fmt"

	"rosterd/internal/access"
	"rosterd/internal/fault"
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
	TrustEmail  bool   `help:"Believe an address that the provider doesn't call verified. Only where your company controls them all."`
	Force       bool   `help:"Change the issuer although its discovery fails and users lose their links."`
}

func (c *upstreamSetCmd) Run(e *env) error {
	clientSecret, err := e.readSecret("Client secret")
	if err != nil {
		return err
	}
	provider := access.Upstream{Name: c.Name, Issuer: c.Issuer, ClientID: c.ClientID, ClientSecret: clientSecret, TrustEmail: c.TrustEmail}
	warning, err := signin.SetProvider(e.ctx, e.Admin, c.tenant.Key, provider, c.Force)
	if err == nil && warning != "" {
		_, _ = fmt.Fprintln(e.stderr, "rosterd: warning:", printable(warning), "Nobody can sign in through it until that is mended.")
	}
	return after(e, err, "Set the provider of %s. Its redirect URI is your public URL followed by %s.", c.tenant.Slug, signin.CallbackPath)
}

type upstreamShowCmd struct{ inTenant }

func (c *upstreamShowCmd) Run(e *env) error {
	u, err := e.Store.In(c.tenant.Key).Upstream(e.ctx)
	if err != nil {
		return err
	}
	view := struct {
		Name       string `json:"name"`
		Issuer     string `json:"issuer"`
		ClientID   string `json:"client_id"`
		TrustEmail bool   `json:"trust_email"`
	}{u.Name, u.Issuer, u.ClientID, u.TrustEmail}
	return show(e, view, "Name:        %s\nIssuer:      %s\nClient id:   %s\nTrust email: %s",
		u.Name, u.Issuer, u.ClientID, yesNo(u.TrustEmail))
}

type upstreamRemoveCmd struct{ inTenant }

func (c *upstreamRemoveCmd) Run(e *env) error {
	err := e.RemoveUpstream(e.ctx, c.tenant.Key)
	if err == nil {
		warnIfShutOut(e, c.tenant)
	}
	return after(e, err, "Removed the provider of %s.", c.tenant.Slug)
}

// warnIfShutOut says so if a tenant's users have no way to sign in.
func warnIfShutOut(e *env, tenant *access.Tenant) {
	if !tenant.Settings.UpstreamOnly {
		return
	}
	if _, err := e.Store.In(tenant.Key).Upstream(e.ctx); fault.Is(err, fault.NotFound) {
		_, _ = fmt.Fprintf(e.stderr, "rosterd: warning: %s has no provider and its passwords are off, so its users can't sign in. "+
			"Set a provider, or run: rosterd tenant set %[1]s signin=any\n", tenant.Slug)
	}
}
