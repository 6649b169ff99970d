package oauth_test

import (
	"encoding/base64"
	"strings"
	"testing"
	"time"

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
		got := []string{action, fields.Get("state"), fields.Get("iss"), back.Header.Get("Cache-Control")}
		Equal(t, "the form", got, []string{RedirectURI, state, s.URL, "no-store"})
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
		payload := Must(base64.RawURLEncoding.DecodeString(strings.Split(tokens.IDToken, ".")[1]))(t)
		return string(payload) + s.Get("/oauth/userinfo", tokens.Auth()).Body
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

func TestRotationIsNoOutage(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		app := s.NewApp(access.Registration{}, feed.Tenant)
		oldFeed, oldApp := *feed, *app
		feed.Credentials = Must(s.RotateFeed(ctx, feed.Tenant.Key, "hr", time.Hour))(t)
		app.ClientSecret = Must(s.Regenerate(ctx, app.ClientID, "secret", time.Hour))(t)
		works := func(when string, feed *Feed, app *App, want int) {
			Equal(t, when+": a create", feed.Create(when).Status, want)
			Equal(t, when+": a sync", feed.Sync(User("E1")).Status, want)
			Equal(t, when+": a token", app.Call("token", "grant_type=client_credentials").Status, want)
		}
		works("old", &oldFeed, &oldApp, 200)
		s.Advance(time.Hour)
		works("expired", &oldFeed, &oldApp, 401)
		works("new", feed, app, 200)
		trail := Must(s.Store.In(feed.Tenant.Key).AuditTrail(ctx, 0, 1))(t)
		Equal(t, "in the tenant's trail", trail[0].Detail, "secret keeping the old one for 1h")

		for _, keep := range []time.Duration{time.Hour, 0} {
			Must(s.RotateFeed(ctx, feed.Tenant.Key, "hr", keep))(t)
			Must(s.Regenerate(ctx, app.ClientID, "secret", keep))(t)
		}
		works("after a rotation that keeps nothing", feed, app, 401)
	})
}

func TestAWeakerFlowAwaitsApprovalAndLogoutHasItsOwnURIs(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		r := access.Registration{
			Name: "Widget", Public: true, RedirectURIs: []string{RedirectURI}, PostLogoutURIs: []string{"https://app.example/bye"},
		}
		app := s.NewApp(r, s.NewTenant("acme").Tenant)
		open := func(path string) *Page { return s.NewBrowser().Open(path) }
		logout := open("/oauth/logout?client_id=" + app.ClientID + "&post_logout_redirect_uri=https://app.example/bye")
		Equal(t, "logout", logout.Header.Get("Location"), "https://app.example/bye")
		open(app.AuthorizeURL("redirect_uri=https://app.example/bye")).Shows(400)

		r.Implicit, r.ShortForm = true, true
		for range 2 {
			Check(t, s.EditOwnApp(ctx, app.ClientID, r))
			Equal(t, "implicit", open(app.AuthorizeURL("response_type=token")).Callback().Get("error"), "unauthorized_client")
			open("/oauth/authorize?clientId=" + app.ClientID).Shows(400)
		}
		Check(t, s.Approve(ctx, app.ClientID, Must(s.Store.App(ctx, app.ClientID))(t).Fingerprint()))
		Check(t, s.EditOwnApp(ctx, app.ClientID, r))
		open(app.AuthorizeURL("response_type=token")).Shows(200, "Sign in")
		open("/oauth/authorize?clientId="+app.ClientID).Shows(200, "Sign in")
	})
}
