package oauth_test

import (
	"encoding/base64"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
)

func TestRefreshRotates(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, StartOn(t, database))
		refresh := func(token string, params ...string) Tokens {
			return JSON[Tokens](w.app.Refresh(token, params...).Want(200))
		}
		first := w.app.SignIn("ada", "", "scope=openid user-write")
		refused(t, w.NewApp(access.Registration{}).Refresh(first.RefreshToken), 400, "invalid_grant", "another app")
		refused(t, w.app.Refresh(first.RefreshToken, "scope=constituent-read"), 400, "invalid_scope", "can't widen")

		w.Advance(59 * 24 * time.Hour)
		w.Trim(time.Time{})
		successors := Race(8, func(int) string { return refresh(first.RefreshToken).RefreshToken })
		w.Advance(10 * time.Second)
		second := refresh(first.RefreshToken)
		Equal(t, "racing workers", successors, map[string]int{second.RefreshToken: 8})
		Equal(t, "auth_time", claimsOf(t, second.IDToken).AuthTime, claimsOf(t, first.IDToken).AuthTime)

		w.Advance(59 * 24 * time.Hour)
		third := refresh(second.RefreshToken, "scope=user-read")
		Equal(t, "narrowed", third.Scope, "user-read")
		w.Do("DELETE", "/v1/users/"+w.ada, "", third.Auth()).Want(403, "user-write")

		w.Advance(30 * time.Second)
		refused(t, w.app.Refresh(second.RefreshToken), 400, "invalid_grant", "whole grant")
		w.Get("/v1/me", third.Auth()).Want(401)
		refused(t, w.app.Refresh(third.RefreshToken), 400, "invalid_grant", "revoked")

		idle := w.app.SignIn("ada", "")
		w.Advance(60 * 24 * time.Hour)
		refused(t, w.app.Refresh(idle.RefreshToken), 400, "invalid_grant", "expired")
	})
}

func TestClientCredentials(t *testing.T) {
	w := start(t)
	bare := w.app.Machine()
	Equal(t, "response", bare, Tokens{AccessToken: bare.AccessToken, TokenType: "Bearer", ExpiresIn: 3600})
	w.Get("/v1/tenants", bare.Auth()).Want(200, `"slug":"acme"`)
	w.Get("/v1/users", bare.Auth()).Want(403, "tenant parameter")

	for _, tenant := range []string{"acme", w.feed.Tenant.ID} {
		tokens := w.app.Machine("tenant="+tenant, "scope=openid user-read")
		Equal(t, "response", tokens, Tokens{
			AccessToken: tokens.AccessToken, TokenType: "Bearer", ExpiresIn: 3600,
			Scope: "user-read", TenantID: w.feed.Tenant.ID, TenantName: "Acme",
		})
		Equal(t, "sub", claimsOf(t, tokens.AccessToken).Sub, w.app.ClientID)
		w.Get("/v1/users/"+w.ada, tokens.Auth()).Want(200)
	}

	before := w.app.Machine("tenant=acme")
	Check(t, w.Activate(t.Context(), w.feed.Tenant, w.app.ClientID, access.DataScopes, false))
	refused(t, w.app.Call("token", "grant_type=client_credentials", "tenant=acme"), 400, "unauthorized_client", "without a user")
	Check(t, w.Activate(t.Context(), w.feed.Tenant, w.app.ClientID, access.DataScopes, true))
	w.Get("/v1/users", before.Auth()).Want(401)

	fresh := Must(w.Regenerate(t.Context(), w.app.ClientID, "secret", 0))(t)
	refused(t, w.app.Call("token", "grant_type=client_credentials"), 401, "invalid_client", "Regenerating")
	w.app.ClientSecret = fresh
	w.app.Machine()
}

func TestWhatIsNoAccessToken(t *testing.T) {
	w := start(t)
	tokens := w.app.SignIn("ada", "", "scope=openid")
	parts := strings.Split(tokens.AccessToken, ".")
	header := func(alg string) string {
		kid := claimsOf(t, tokens.AccessToken).Kid
		return base64.RawURLEncoding.EncodeToString(fmt.Appendf(nil, `{"alg":%q,"typ":"at+jwt","kid":%q}`, alg, kid))
	}
	elsewhere := newWorld(t, Start(t)).app.Machine("tenant=acme").AccessToken
	for name, token := range map[string]string{
		"ID token":         tokens.IDToken,
		"refresh token":    tokens.RefreshToken,
		"alg none":         header("none") + "." + parts[1] + ".",
		"another alg":      header("HS256") + "." + parts[1] + "." + parts[2],
		"another payload":  parts[0] + "." + strings.Split(w.app.Machine("tenant=acme").AccessToken, ".")[1] + "." + parts[2],
		"another server's": elsewhere,
	} {
		res := w.Get("/v1/me", "Authorization: Bearer "+token).Want(401, "is invalid")
		Says(t, name+res.Header.Get("WWW-Authenticate"), `error="invalid_token"`)
		refused(t, w.Get("/oauth/userinfo", "Authorization: Bearer "+token), 401, "invalid_token", "invalid")
	}
	Equal(t, "challenge", w.Get("/v1/me").Want(401, "is missing").Header.Get("WWW-Authenticate"), `Bearer realm="rosterd"`)
	w.Get("/v1/me", tokens.Auth()).Want(200)
	w.Advance(time.Hour)
	w.Get("/v1/me", tokens.Auth()).Want(401, "has expired")
}

func TestKeysSurviveRestartsAndRotation(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		at := func(url string) func(*server.Config) { return func(c *server.Config) { c.PublicURL = url } }
		w := newWorld(t, StartOn(t, database, at("https://people.example")))
		old := w.app.Machine("tenant=acme")
		w.Stop()

		StartOn(t, database, at("https://another-issuer.example")).Get("/v1/users", old.Auth()).Want(401)
		s := StartOn(t, database, at("https://people.example"))
		w.app.Client = s.Client
		Check(t, s.RotateKeys(t.Context()))
		oldKey, newKey := claimsOf(t, old.AccessToken).Kid, claimsOf(t, w.app.Machine().AccessToken).Kid
		if oldKey == newKey {
			t.Error("the old key still signs")
		}
		s.Get("/v1/users", old.Auth()).Want(200)
		Hides(t, s.Get("/oauth/jwks").Want(200, oldKey, newKey, "RS256").Body, `"d":`)
		s.Advance(62 * time.Minute)
		Hides(t, s.Get("/oauth/jwks").Want(200, newKey).Body, oldKey)
	})
}

func TestAnAppIntrospectsAndRevokesOnlyItsOwnTokens(t *testing.T) {
	w := start(t)
	tokens, other := w.app.SignIn("ada", "", "scope=user-read"), w.NewApp(access.Registration{}, w.feed.Tenant)
	for _, token := range []string{tokens.AccessToken, tokens.RefreshToken} {
		other.Call("revoke", "token="+token).Want(200)
		Equal(t, "another app's view", other.Call("introspect", "token="+token).Body, `{"active":false}`+"\n")
		w.app.Call("introspect", "token="+token, "token_type_hint=nonsense").Want(200, `"active":true`, `"scope":"user-read"`, w.ada)
	}
	w.app.Call("revoke", "token=unknown").Want(200)
	refused(t, w.app.Call("introspect"), 400, "invalid_request", "token is required")
	refused(t, w.Do("POST", "/oauth/introspect", "token="+tokens.AccessToken), 401, "invalid_client", "not identified")

	for _, token := range []Tokens{tokens, w.app.Machine("tenant=acme"), w.app.Machine()} {
		w.app.Call("revoke", "token="+token.AccessToken).Want(200)
		w.app.Call("introspect", "token="+token.AccessToken).Want(200, `"active":false`)
		w.Get("/v1/tenants", token.Auth()).Want(401, "revoked")
	}
	w.app.Refresh(tokens.RefreshToken).Want(200)
}

func TestSecretsAreStoredOnlyAsHashes(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	w := newWorld(t, StartOn(t, database))
	b := w.signedIn()
	code := w.code(b)
	first := JSON[Tokens](w.app.Exchange(code))
	second := JSON[Tokens](w.app.Refresh(first.RefreshToken))
	secrets := append(slices.Clone(w.app.SubscriptionKeys),
		code, first.RefreshToken, second.RefreshToken, w.app.ClientSecret, w.feed.Password, Password)
	for _, cookie := range b.HTTP.Jar.Cookies(Must(url.Parse(w.URL))(t)) {
		secrets = append(secrets, cookie.Value)
	}
	var stored strings.Builder
	for _, name := range Must(filepath.Glob(database + "*"))(t) {
		stored.Write(Must(os.ReadFile(name))(t))
	}
	Says(t, stored.String(), "Okafor")
	for i, secret := range secrets {
		Equal(t, fmt.Sprint("secret ", i, " is stored"), strings.Contains(stored.String(), secret), false)
	}
}

func TestDiscovery(t *testing.T) {
	t.Parallel()
	s := Start(t, func(c *server.Config) { c.PublicURL = "https://people.example/hr/" })
	for _, name := range []string{"openid-configuration", "oauth-authorization-server"} {
		s.Get("/.well-known/"+name, "X-Forwarded-Host: evil.example").Want(200,
			`"issuer":"https://people.example/hr"`,
			`"token_endpoint":"https://people.example/hr/oauth/token"`,
			`"code_challenge_methods_supported":["S256"]`)
	}
	form := s.Get("/console/signin").Want(200, `action="/hr/oauth/signin"`, `href="/hr/static/base.css`)
	Says(t, form.Header.Get("Set-Cookie"), "__Host-", "Secure")
}

// Retention runs beside a tenant's writes, so it must not take a grant from under a refresh that began in time.
func TestRetentionLeavesWhatHasOnlyJustExpired(t *testing.T) {
	w := start(t)
	token := w.app.SignIn("ada", "acme").RefreshToken
	w.Advance(1440 * time.Hour)
	for _, phrase := range []string{"has expired", "is unknown"} {
		w.Trim(time.Time{})
		refused(t, w.app.Refresh(token), 400, "invalid_grant", phrase)
		w.Advance(time.Hour)
	}
}
