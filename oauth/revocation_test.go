package oauth_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// TestEveryWayThatAccessEnds ends access, restores it where that can be done,
// and sees that the token, its refresh token and a pending code all stay dead.
func TestEveryWayThatAccessEnds(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		type scene struct {
			feed    *Feed
			app     *App
			user    string
			account *access.Account
			browser *Browser
			tokens  Tokens
		}
		ctx := t.Context()
		activate := func(c scene) { Check(t, s.Activate(ctx, c.feed.Tenant, c.app.ClientID, access.DataScopes, true)) }
		link := func(c scene) {
			upstream := access.Upstream{Issuer: "https://idp.example", ClientID: "c", ClientSecret: "s"}
			Check(t, s.SetUpstream(ctx, c.feed.Tenant.Key, upstream))
			Check(t, s.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
				return tx.In(c.feed.Tenant.Key).LinkUser(ctx, c.user, "https://idp.example", "1")
			}))
		}
		rehire := func(c scene) { c.feed.Create("E1", WithPassword).Is("reactivated") }
		for i, way := range []struct {
			name string
			// asAccount signs in an admin, and not a user. signsOut says that the browser's sign-in ends too.
			asAccount, signsOut bool
			end, restore        func(scene)
		}{
			{"deactivateUser", false, true, func(c scene) { c.feed.Deactivate("E1").Is("deactivated") }, rehire},
			{"missing from a sync", false, true, func(c scene) {
				c.feed.Sync(Tag("deactivateMissing", "1"), Tag("maxDeactivations", "1")).Is("deactivated")
			}, rehire},
			{"deleted over REST", false, true, func(c scene) {
				s.Do("DELETE", "/v1/users/"+c.user, "", c.app.Machine("tenant="+c.feed.Tenant.Slug).Auth()).Want(204)
			}, rehire},
			{"suspended", false, true,
				func(c scene) { Check(t, s.Suspend(ctx, c.feed.Tenant, c.user, true)) },
				func(c scene) { Check(t, s.Suspend(ctx, c.feed.Tenant, c.user, false)) }},
			{"erased", false, true, func(c scene) { Must(s.Erase(ctx, c.feed.Tenant, c.user))(t) }, nil},
			{"password changed by the feed", false, true, func(c scene) {
				c.feed.Update("E1", Tag("password", "another")).Is("updated", "password")
			}, nil},
			{"password removed", false, true, func(c scene) {
				c.feed.Update("E1", `<password xsi:nil="1"/>`).Is("updated", "password")
			}, nil},
			{"password reset", false, true, func(c scene) { Check(t, s.SetUserPassword(ctx, c.feed.Tenant, c.user, "another one")) }, nil},
			{"unlinked from the provider", false, true, func(c scene) { link(c); Check(t, s.Unlink(ctx, c.feed.Tenant, c.user)) }, nil},
			{"provider removed", false, true, func(c scene) { link(c); Check(t, s.RemoveUpstream(ctx, c.feed.Tenant.Key)) }, nil},
			{"app deactivated", false, false, func(c scene) { Check(t, s.Deactivate(ctx, c.feed.Tenant.Key, c.app.ClientID)) }, activate},
			{"approval withdrawn", false, false, func(c scene) { Check(t, s.Unapprove(ctx, c.app.ClientID)) }, nil},
			{"consent withdrawn", false, false, func(c scene) {
				question := c.browser.Open("/console/account").Press("Withdraw access from Giving")
				question.Press("Withdraw access").Shows(200, "No app acts for you")
			}, nil},
			{"admin removed", true, false,
				func(c scene) { Check(t, s.SetAdmin(ctx, c.account, c.feed.Tenant, false)) },
				func(c scene) { Check(t, s.SetAdmin(ctx, c.account, c.feed.Tenant, true)) }},
			{"account's password changed", true, true, func(c scene) {
				Check(t, s.SetAccountPassword(ctx, c.account, "another one"))
			}, nil},
			{"account removed", true, true, func(c scene) { Check(t, s.RemoveAccount(ctx, c.account)) }, nil},
		} {
			t.Log(way.name)
			c := scene{feed: s.NewTenant(fmt.Sprint("t", i)), browser: s.NewBrowser()}
			c.app = s.NewApp(access.Registration{}, c.feed.Tenant)
			login := "login.E1"
			if way.asAccount {
				login = fmt.Sprintf("boss%d@example.com", i)
				c.account = s.NewAccount(login, c.feed.Tenant)
			} else {
				c.user = c.feed.Create("E1", WithPassword).Is("created").ID
			}
			c.tokens = JSON[Tokens](c.app.Exchange(c.app.Code(c.browser, login, c.feed.Tenant.Slug, "scope=openid")))
			pending := c.browser.Open(c.app.AuthorizeURL("scope=openid")).Callback().Get("code")
			s.Get("/v1/me", c.tokens.Auth()).Want(200)

			for _, step := range []func(scene){way.end, way.restore} {
				if step == nil {
					continue
				}
				step(c)
				s.Get("/v1/me", c.tokens.Auth()).Want(401)
				s.Get("/oauth/userinfo", c.tokens.Auth()).Want(401)
				c.app.Call("introspect", "token="+c.tokens.AccessToken).Want(200, `"active":false`)
				c.app.Refresh(c.tokens.RefreshToken).Want(400, "invalid_grant")
				c.app.Exchange(pending).Want(400, "invalid_grant")
				silent := c.browser.Open(c.app.AuthorizeURL("scope=openid", "prompt=none")).Header.Get("Location")
				Hides(t, silent, "code=")
				Equal(t, way.name+": signed out", strings.Contains(silent, "error=login_required"), way.signsOut)
			}
		}
	})
}

func TestRevokingARefreshTokenOrRemovingTheAppEndsItsTokens(t *testing.T) {
	w := start(t)
	first, second, machine := w.app.SignIn("ada", ""), w.app.SignIn("ada", ""), w.app.Machine("tenant=acme")
	w.app.Call("revoke", "token="+first.RefreshToken).Want(200)
	w.Get("/v1/users", first.Auth()).Want(401)
	w.Get("/v1/users", second.Auth()).Want(200)

	Check(t, w.Deactivate(t.Context(), w.feed.Tenant.Key, w.app.ClientID))
	Check(t, w.Activate(t.Context(), w.feed.Tenant, w.app.ClientID, access.DataScopes, true))
	w.Get("/v1/users", machine.Auth()).Want(401)

	bare := w.app.Machine()
	Check(t, w.RemoveApp(t.Context(), w.app.ClientID))
	w.Get("/v1/tenants", bare.Auth()).Want(401)
}

func TestNoFeedOrAppUndoesASuspension(t *testing.T) {
	w := start(t)
	attempt := func() *Page { return w.NewBrowser().Open(w.app.AuthorizeURL()).SignIn("ada", "") }
	Check(t, w.Suspend(t.Context(), w.feed.Tenant, w.ada, true))
	w.feed.Deactivate("E1")
	w.Do("PATCH", "/v1/users/"+w.ada, `{"active": true}`, w.app.Machine("tenant=acme").Auth(), "If-Match: *").Want(204)
	w.feed.Deactivate("E1").Is("deactivated")
	w.feed.Sync(User("E1", Tag("loginName", "ada"), WithPassword)).Is("reactivated")
	attempt().Shows(422, "don't match")
	Check(t, w.Suspend(t.Context(), w.feed.Tenant, w.ada, false))
	attempt().Shows(200, "Allow Giving?")
}
