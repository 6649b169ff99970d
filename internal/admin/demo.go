package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/roster/sample"
)

// Demo is what a demonstration adds. Its secrets are shown once.
type Demo struct {
	Tenant string `json:"tenant"`
	AppCredentials
	RedirectURI string `json:"redirect_uri"`
	// User is a sample manager. Every sample user has the same password.
	User Credentials `json:"user"`
}

// AddDemo gives the tenant default the sample people, and an app that may do
// everything there. It returns nil if the people are there already.
func (a Admin) AddDemo(ctx context.Context) (*Demo, error) {
	demo := &Demo{Tenant: defaultSlug, RedirectURI: "http://127.0.0.1/callback", User: Credentials{sample.ManagerLogin, secret.New()}}
	hash, err := a.Hasher.Hash(ctx, demo.User.Password)
	if err != nil {
		return nil, err
	}
	var added *Demo
	err = a.write(ctx, func(ctx context.Context, tx transaction) error {
		tenant, err := tx.Tenant(ctx, defaultSlug)
		if fault.Is(err, fault.NotFound) {
			tenant = access.Tenant{Slug: defaultSlug, Name: "Default"}
			err = tx.addTenant(ctx, &tenant)
		}
		if err != nil {
			return err
		}
		w := tx.writer(&tenant)
		if _, err := w.User(ctx, sample.ExternalID(1)); !fault.Is(err, fault.NotFound) {
			return err
		}
		if err := sample.Fill(ctx, w); err != nil {
			return err
		}
		if err := sample.SetPassword(ctx, w, hash); err != nil {
			return err
		}
		if demo.AppCredentials, err = tx.addApp(ctx, access.Registration{
			Name: "Demo app", Description: "Added by serve --demo.", RedirectURIs: []string{demo.RedirectURI}, Scopes: access.DataScopes,
		}, ""); err != nil {
			return err
		}
		added = demo
		return tx.activate(ctx, &tenant, demo.ClientID, access.DataScopes, true)
	})
	return added, err
}
