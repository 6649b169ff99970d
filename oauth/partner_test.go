package oauth_test

import (
	"encoding/base64"
	"strings"
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestFormPost(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Create("E1", WithPassword).Is("created")
	app := s.NewApp(access.Registration{}, feed.Tenant)
	const state = `"><b>&`
	consent := s.NewBrowser().Open(app.AuthorizeURL("response_mode=form_post", "state="+state)).SignIn("login.E1", "")
	for decision, want := range map[string]string{"Allow": "code", "Deny": "error"} {
		back := consent.Press(decision).Shows(200)
		action, fields := back.Form("Continue")
		Equal(t, "the form", []string{action, fields.Get("state"), fields.Get("iss"), back.Header.Get("Cache-Control")}, []string{RedirectURI, state, s.URL, "no-store"})
		Equal(t, "has "+want, fields.Has(want), true)
		if want == "code" {
			app.Exchange(fields.Get("code")).Want(200)
		}
	}
}

func TestScopesThatLibrariesAskFor(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Create("E1", WithPassword, `<memberships><membership group="10" category="Department" title="Sales"/></memberships>`).Is("created")
	app := s.NewApp(access.Registration{Scopes: access.UserRead}, feed.Tenant)
	claims := func(tokens Tokens) string {
		return string(Must(base64.RawURLEncoding.DecodeString(strings.Split(tokens.IDToken, ".")[1]))(t)) + s.Get("/oauth/userinfo", tokens.Auth()).Body
	}
	const asked = "scope=openid phone groups roles"
	tokens := app.SignIn("login.E1", "", asked)
	Equal(t, "given", tokens.Scope, "openid groups")
	Equal(t, "claims in the token and in userinfo", strings.Count(claims(tokens), `"groups":["Sales"],"employee_number":"E1"`), 2)
	Hides(t, claims(app.SignIn("login.E1", "", "scope=openid user-read")), "groups", "employee_number")
	Equal(t, "without openid", s.NewBrowser().Open(app.AuthorizeURL("scope=phone")).Callback().Get("error"), "invalid_scope")

	Check(t, s.EditApp(t.Context(), app.ClientID, access.Registration{Name: "Only sign-in", RedirectURIs: []string{RedirectURI}}))
	for _, tokens := range []Tokens{JSON[Tokens](app.Refresh(tokens.RefreshToken, asked).Want(200)), app.SignIn("login.E1", "", asked)} {
		Equal(t, "given with no read scope", tokens.Scope, "openid")
		Hides(t, claims(tokens), "Sales", "E1")
	}
}
