package oauth_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestCodeFlow(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, StartOn(t, database))
		const state = "a b+c&d=é\n\xff%"
		const scope = "scope=openid profile email user-read offline_access"
		form := w.NewBrowser().Open(w.app.AuthorizeURL(scope, "state="+state, "nonce=n-1", challenge, s256, "unknown=1", "unknown=2"))
		Hides(t, form.Shows(200, "to continue to Giving").Text(), "Organization")
		consent := form.SignIn(" ADA ", "")
		consent.Shows(200, "Allow Giving?", "https://giving.example", "Know who you are", "Read employee records", "Acme")
		back := consent.Press("Allow").Callback()
		Equal(t, "state", back.Get("state"), state)
		Equal(t, "iss", back.Get("iss"), w.URL)

		res := w.app.Exchange(back.Get("code"), verifier).Want(200)
		Equal(t, "caching", res.Header.Get("Cache-Control"), "no-store")
		tokens, tenant := JSON[Tokens](res), w.feed.Tenant
		Equal(t, "response", tokens, Tokens{
			AccessToken: tokens.AccessToken, TokenType: "Bearer", ExpiresIn: 3600, Scope: "openid profile email user-read",
			TenantID: tenant.ID, TenantName: "Acme", RefreshToken: tokens.RefreshToken, IDToken: tokens.IDToken,
		})
		at, id := claimsOf(t, tokens.AccessToken), claimsOf(t, tokens.IDToken)
		Equal(t, "access token", at, claims{Alg: "ES256", Typ: "at+jwt", Kid: at.Kid, Iss: w.URL, Sub: w.ada, TenantID: tenant.ID})
		Equal(t, "ID token", id, claims{
			Alg: "RS256", Typ: "JWT", Kid: id.Kid, Iss: w.URL, Sub: w.ada, TenantID: tenant.ID, Nonce: "n-1",
			Name: "Ada Okafor", Email: "ada@example.com", EmailVerified: new(false), AuthTime: id.AuthTime,
		})
		w.Get("/oauth/userinfo", tokens.Auth()).Want(200, w.ada, `"preferred_username":"ada"`, `"email_verified":false`)
		w.Do("POST", "/oauth/userinfo", "", "Authorization: bEaReR "+tokens.AccessToken).Want(200, w.ada)
		w.Do("POST", "/oauth/userinfo", "access_token="+tokens.AccessToken).Want(200, w.ada)

		refused(t, w.app.Exchange(back.Get("code"), verifier), 400, "invalid_grant", "used already")
		w.Get("/v1/me", tokens.Auth()).Want(401)
		refused(t, w.app.Refresh(tokens.RefreshToken), 400, "invalid_grant", "revoked")
		Hides(t, w.Log.String(), back.Get("code"), tokens.AccessToken, tokens.RefreshToken, w.app.ClientSecret, Password, "ada@")
	})
}

func TestACodeIsBoundToItsRequest(t *testing.T) {
	w := start(t)
	b, other := w.signedIn(), w.NewApp(access.Registration{}, w.feed.Tenant)
	code := w.code(b, challenge, s256)
	grant := []string{"grant_type=authorization_code", "code=" + code, verifier}

	impostor := *w.app
	impostor.ClientSecret = "wrong"
	refused(t, impostor.Exchange(code, verifier), 401, "invalid_client", "client_secret")
	refused(t, other.Exchange(code, verifier), 400, "invalid_grant", "another app")
	refused(t, w.app.Call("token", grant...), 400, "invalid_grant", "redirect_uri")
	refused(t, w.app.Call("token", append(grant, "redirect_uri="+RedirectURI+"/")...), 400, "invalid_grant", "redirect_uri")
	refused(t, w.app.Exchange(code), 400, "invalid_grant", "code_verifier is missing")
	refused(t, w.app.Exchange(code, verifier+"x"), 400, "invalid_grant", "doesn't match")
	refused(t, w.app.Exchange(code, verifier, verifier), 400, "invalid_request", "repeated")
	w.app.Exchange(code, verifier, "unknown=1").Want(200)

	refused(t, w.app.Exchange(w.code(b), verifier), 400, "invalid_grant", "no code_challenge")

	fresh, stale := w.code(b), w.code(b)
	w.Advance(4 * time.Minute)
	w.app.Exchange(fresh).Want(200)
	w.Advance(time.Minute)
	refused(t, w.app.Exchange(stale), 400, "invalid_grant", "expired")
}

func TestOf32ParallelExchangesOneSucceeds(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, StartOn(t, database))
		code := w.code(w.signedIn())
		Equal(t, "statuses", Race(32, func(int) int { return w.app.Exchange(code).Status }), map[int]int{200: 1, 400: 31})
	})
}

func TestTokenEndpointTakesEachStyle(t *testing.T) {
	w := start(t)
	id, secret := w.app.ClientID, w.app.ClientSecret
	const asJSON = "Content-Type: application/json"
	for _, path := range []string{"/oauth/token", "/oauth/access_token"} {
		w.Do("POST", path, "grant_type=client_credentials&client_id="+id+"&client_secret="+secret).Want(200)
		w.Do("POST", path, "grant_type=client_credentials", Basic(strings.ReplaceAll(id, "-", "%2D"), secret)).Want(200)
		body := fmt.Sprintf("\uFEFF"+`{"grant_type": "client_credentials", "clientId": %q, "client_secret": %q, "extra": [1]}`, id, secret)
		w.Do("POST", path, body, asJSON).Want(200)
	}
	refused(t, w.app.Call("token"), 400, "invalid_request", "grant_type is required")
	refused(t, w.app.Call("token", `grant_type=pass"wörd`), 400, "unsupported_grant_type", "pass")
	refused(t, w.app.Call("token", "grant_type=client_credentials", "client_secret="+secret), 400, "invalid_request", "one way")
	refused(t, w.app.Call("token", "grant_type=client_credentials", "client_id=other"), 400, "invalid_request", "two different")
	refused(t, w.Do("POST", "/oauth/token", `{"client_id": "a", "client_id": "b"}`, asJSON), 400, "invalid_request", "repeated")
	refused(t, w.Do("POST", "/oauth/token", `{"client_id": 1}`, asJSON), 400, "invalid_request", "string")
	refused(t, w.Do("POST", "/oauth/token", `[`, asJSON), 400, "invalid_request", "JSON")
	refused(t, w.Do("POST", "/oauth/token", "grant_type=client_credentials&client_id="+id), 401, "invalid_client", "missing or wrong")
	refused(t, w.Get("/oauth/token"), 405, "invalid_request", "only POST")
	refused(t, w.app.Call("token", "grant_type=client_credentials", "tenant=acme", "scope=openid"), 400, "invalid_scope", "no person")
	anonymous := w.Do("POST", "/oauth/token", "grant_type=client_credentials")
	refused(t, anonymous, 401, "invalid_client", "not identified")
	Says(t, anonymous.Header.Get("WWW-Authenticate"), "Basic")
}

func TestPublicAppsUsePKCE(t *testing.T) {
	w := start(t)
	const native = "com.example.app:/done"
	app := w.NewApp(access.Registration{Public: true, RedirectURIs: []string{RedirectURI, native}}, w.feed.Tenant)
	b := w.NewBrowser()
	Says(t, b.Open(app.AuthorizeURL()).Callback().Get("error_description"), "must use PKCE")
	code := app.Code(b, "ada", "", challenge, s256)
	tokens := JSON[Tokens](app.Exchange(code, verifier).Want(200))
	app.Exchange(code).Want(400)
	w.Get("/v1/me", tokens.Auth()).Want(200) // The code alone revokes nothing.
	app.Exchange(code, verifier).Want(400)
	w.Get("/v1/me", tokens.Auth()).Want(401)
	refused(t, app.Call("token", "grant_type=client_credentials"), 400, "unauthorized_client", "public")

	// Consent is remembered only where the redirect URI proves which app is asking.
	b.Open(app.AuthorizeURL(challenge, s256)).Callback()
	b.Open(app.AuthorizeURL(challenge, s256, "redirect_uri="+native)).Shows(200, "Allow Giving?")
}

func TestImplicitFlow(t *testing.T) {
	w := start(t)
	app := w.NewApp(access.Registration{Public: true, Implicit: true}, w.feed.Tenant)
	b := w.NewBrowser()
	consent := b.Open(app.AuthorizeURL("response_type=token", "scope=user-read", "state=s")).SignIn("ada", "")
	Says(t, consent.Press("Deny").Header.Get("Location"), RedirectURI+"#error=access_denied")
	allowed := consent.Press("Allow")
	Says(t, allowed.Header.Get("Location"),
		RedirectURI+"#access_token=", "token_type=Bearer", "expires_in=3600", "state=s", "tenant_name=Acme")
	Hides(t, allowed.Header.Get("Location"), "refresh_token", "?")
	w.Get("/v1/me", "Authorization: Bearer "+allowed.Callback().Get("access_token")).Want(200, w.ada)
	Says(t, b.Open(w.app.AuthorizeURL("response_type=token")).Header.Get("Location"), "#error=unauthorized_client")
}

func TestShortForm(t *testing.T) {
	w := start(t)
	app := w.NewApp(access.Registration{Public: true, ShortForm: true, Scopes: access.UserRead}, w.feed.Tenant)
	b := w.NewBrowser()
	code := b.Open("/oauth/authorize?clientId="+app.ClientID).SignIn("ada", "").Press("Allow").Callback().Get("code")
	body := fmt.Sprintf(`{"clientId": %q, "code": %q}`, app.ClientID, code)
	tokens := JSON[Tokens](w.Do("POST", "/oauth/access_token", body, "Content-Type: application/json").Want(200))
	Equal(t, "scope", tokens.Scope, "openid user-read")
	Equal(t, "sub", claimsOf(t, tokens.IDToken).Sub, w.ada)
	app.Refresh(tokens.RefreshToken).Want(200)

	Equal(t, "the standard form still needs PKCE", b.Open(app.AuthorizeURL()).Callback().Get("error"), "invalid_request")
	b.Open("/oauth/authorize?clientId="+w.app.ClientID).Shows(400, "not registered for the short form")
}
