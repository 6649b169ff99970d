package console

import (
	"crypto/sha256"
	"encoding/base64"
	"net/url"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/oauth"
	"rosterd/store"
)

// usage is what a developer needs to make an app's first call.
type usage struct {
	Endpoints []labelled
	// Tenant is where Command gets a token for, if the app is active in one of the visitor's.
	Tenant  *access.Tenant
	Command string
	// SignIn is where a public app gets the code that Command needs.
	SignIn string
}

func (v *visit) usageOf(app *access.App) (u usage, err error) {
	root := v.Site.URL
	u.Endpoints = []labelled{
		{"Issuer", root}, {"Discovery", root + "/.well-known/openid-configuration"}, {"Authorization", root + oauth.AuthorizePath},
		{"Token", root + oauth.TokenPath}, {"REST API", root + "/v1"},
	}
	if app.Owner == v.account.ID {
		if _, err := v.admin().Sandbox(v.ctx(), v.account); err != nil {
			return u, err
		}
	}
	active, err := v.Store.ActivationsFor(v.ctx(), app.ClientID, &store.Identity{Subject: v.account.ID})
	if err != nil {
		return u, err
	}
	// A sandbox comes last, and is the place to try things.
	for _, a := range slices.Backward(active) {
		if u.Tenant == nil && (app.Public || a.MachineID != "") {
			u.Tenant = &a.Tenant
		}
	}
	slug := "TENANT"
	if u.Tenant != nil {
		slug = u.Tenant.Slug
	}
	if !app.Public {
		u.Command = "curl -u " + app.ClientID + `:"$CLIENT_SECRET" -d grant_type=client_credentials -d tenant=` +
			slug + " " + root + oauth.TokenPath
	} else if len(app.RedirectURIs) > 0 {
		u.withCode(app, root, slug)
	}
	return u, nil
}

// withCode gives a public app the two steps of the code flow, with a PKCE pair of their own.
func (u *usage) withCode(app *access.App, root, slug string) {
	verifier := secret.New()
	challenge := sha256.Sum256([]byte(verifier))
	u.SignIn = root + oauth.AuthorizePath + "?" + url.Values{
		"response_type": {"code"}, "client_id": {app.ClientID}, "redirect_uri": {app.RedirectURIs[0]}, "tenant": {slug},
		"code_challenge": {base64.RawURLEncoding.EncodeToString(challenge[:])}, "code_challenge_method": {"S256"},
	}.Encode()
	// Percent-encoding leaves nothing that a shell would read.
	u.Command = strings.Join([]string{
		"curl", "grant_type=authorization_code", "client_id=" + app.ClientID, "redirect_uri=" + url.QueryEscape(app.RedirectURIs[0]),
		"code_verifier=" + verifier, `code="$CODE" ` + root + oauth.TokenPath,
	}, " -d ")
}
