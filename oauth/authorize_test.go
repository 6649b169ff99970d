package oauth_test

import (
	"net/url"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestWhichRedirectURIsCanBeRegistered(t *testing.T) {
	for uri, want := range map[string]bool{
		"https://app.example/cb?x=1": true, "com.example.app:/cb": true,
		"http://localhost:3000/cb": true, "http://127.0.0.1/cb": true, "http://[::1]:8/cb": true,
		"http://app.example/cb": false, "http://localhost.evil.example/": false,
		"https://app.example/cb#x": false, "https://*.example/": false, "https://user@app.example/": false,
		"javascript:alert(1)": false, "myapp:/cb": false, "/cb": false, "https:///cb": false, `https://a.example\@b.example`: false,
	} {
		r := access.Registration{Name: "App", RedirectURIs: []string{uri}}
		Equal(t, uri, r.Check() == nil, want)
	}
}

func TestABadClientOrRedirectURIGetsAPageAndNoRedirect(t *testing.T) {
	w := start(t)
	registered := []string{RedirectURI, "http://127.0.0.1:7000/cb", "http://[::1]/cb", "http://localhost:7000/cb"}
	app := w.NewApp(access.Registration{RedirectURIs: registered}, w.feed.Tenant)
	b := w.NewBrowser()
	for _, uri := range []string{"http://127.0.0.1:51234/cb", "http://127.0.0.1/cb", "http://[::1]:51234/cb", "http://localhost:7000/cb"} {
		b.Open(app.AuthorizeURL("redirect_uri="+uri)).Shows(200, "Sign in")
	}
	var bad []string
	for _, uri := range []string{
		RedirectURI + "/", RedirectURI + "?x=1", RedirectURI + "#", "https://APP.example/callback", "https://app.example:8443/callback", "",
		"http://localhost:7001/cb", "http://127.0.0.2:7000/cb", "http://127.0.0.1:7000/cb/..",
		"http://127.0.0.1:1@evil.example/cb", "https://127.0.0.1:7000/cb",
	} {
		bad = append(bad, app.AuthorizeURL("redirect_uri="+uri))
	}
	bad = append(bad,
		app.AuthorizeURL("client_id=nope"),
		app.AuthorizeURL("client_id=explorer"),
		app.AuthorizeURL()+"&client_id="+app.ClientID,
		app.AuthorizeURL()+"&redirect_uri="+url.QueryEscape(RedirectURI),
		app.AuthorizeURL()+"&state=%zz",
		"/oauth/authorize",
	)
	for _, path := range bad {
		Equal(t, path, b.Open(path).Shows(400, "can't be completed").Header.Get("Location"), "")
	}
}

func TestOtherErrorsGoBackToTheApp(t *testing.T) {
	w := start(t)
	app := w.NewApp(access.Registration{Scopes: access.UserWrite, RedirectURIs: []string{RedirectURI + "?from=rosterd"}}, w.feed.Tenant)
	for params, want := range map[string]string{
		"response_type=":                           "invalid_request",
		"response_type=none":                       "unsupported_response_type",
		"response_mode=jwt":                        "invalid_request",
		"scope=admin":                              "invalid_scope",
		"scope=constituent-read":                   "invalid_scope",
		"scope=openid,scope=openid":                "invalid_request",
		challenge:                                  "invalid_request",
		challenge + ",code_challenge_method=plain": "invalid_request",
		"code_challenge=short," + s256:             "invalid_request",
		"max_age=-1":                               "invalid_request",
		"prompt=none login":                        "invalid_request",
		"nonce=\x00":                               "invalid_request",
		"request=x":                                "request_not_supported",
		"scope=user-read,prompt=none":              "login_required",
	} {
		back := w.NewBrowser().Open(app.AuthorizeURL(append(strings.Split(params, ","), "state=s", "redirect_uri=")...)).Callback()
		got := []string{back.Get("error"), back.Get("state"), back.Get("iss"), back.Get("from")}
		Equal(t, params, got, []string{want, "s", w.URL, "rosterd"})
		if back.Get("error_description") == "" {
			t.Errorf("%s: no description", params)
		}
	}
}

func TestConsent(t *testing.T) {
	w := start(t)
	b := w.NewBrowser()
	consent := b.Open(w.app.AuthorizeURL("scope=user-write", "state=s")).SignIn("ada", "")
	denied := consent.Press("Deny").Callback()
	Equal(t, "denial", denied.Get("error")+" "+denied.Get("state"), "access_denied s")
	Equal(t, "before consent", b.Open(w.app.AuthorizeURL("scope=user-read", "prompt=none")).Callback().Get("error"), "consent_required")
	Equal(t, "scopes other than those shown", consent.Press("Allow", "shown=user-read").Callback().Get("error"), "access_denied")

	consent.Press("Allow").Callback()
	tokens := JSON[Tokens](w.app.Exchange(w.code(b, "scope=user-read", "prompt=none")).Want(200))
	Equal(t, "a write scope includes its read scope", tokens.Scope, "user-read")
	Equal(t, "ID token without openid", tokens.IDToken, "")
	refused(t, w.Get("/oauth/userinfo", tokens.Auth()), 403, "insufficient_scope", "openid")
	b.Open(w.app.AuthorizeURL("scope=user-read", "prompt=consent")).Shows(200, "Allow Giving?")
	b.Open(w.app.AuthorizeURL("scope=user-read email")).Shows(200, "See your email address")

	bare := w.app.SignIn("ada", "", "scope=openid")
	Hides(t, w.Get("/oauth/userinfo", bare.Auth()).Want(200, w.ada).Body, "Okafor", "email")
	Equal(t, "no scope", w.app.SignIn("ada", "").Scope, "user-read user-write constituent-read constituent-write")
}

func TestActivationGrantsTheScopesOfItsTime(t *testing.T) {
	w := start(t)
	app, b := w.NewApp(access.Registration{Scopes: access.UserRead}), w.signedIn()
	Equal(t, "not activated", b.Open(app.AuthorizeURL()).Callback().Get("error"), "access_denied")
	refused(t, app.Call("token", "grant_type=client_credentials", "tenant=acme"), 400, "unauthorized_client", "not activated")

	edit := func(scopes access.Scopes) {
		r := access.Registration{Name: "App", RedirectURIs: []string{RedirectURI}, Scopes: scopes}
		Check(t, w.EditApp(t.Context(), app.ClientID, r))
	}
	Check(t, w.Activate(t.Context(), w.feed.Tenant, app.ClientID, access.UserRead, true))
	edit(access.UserWrite)
	Equal(t, "more scopes", b.Open(app.AuthorizeURL("scope=user-write")).Callback().Get("error"), "invalid_scope")
	tooMuch := app.Call("token", "grant_type=client_credentials", "tenant=acme", "scope=user-write")
	refused(t, tooMuch, 400, "invalid_scope", "activate the app again")
	Equal(t, "default", app.Machine("tenant=acme").Scope, "user-read")
	Says(t, w.Activate(t.Context(), w.feed.Tenant, app.ClientID, access.UserRead, true).Error(), "Review it again")

	Check(t, w.Activate(t.Context(), w.feed.Tenant, app.ClientID, access.UserWrite, true))
	tokens := app.Machine("tenant=acme")
	w.Do("POST", "/v1/users", "{}", tokens.Auth()).Want(422)
	edit(access.UserRead)
	w.Do("POST", "/v1/users", "{}", tokens.Auth()).Want(403)
	w.Get("/v1/users", tokens.Auth()).Want(200)
}

func TestAnAccountChoosesAmongItsTenants(t *testing.T) {
	w := start(t)
	globex, without, foreign := w.NewTenant("globex").Tenant, w.NewTenant("without").Tenant, w.NewTenant("foreign").Tenant
	for _, tenant := range []*access.Tenant{globex, foreign} {
		Check(t, w.Activate(t.Context(), tenant, w.app.ClientID, access.DataScopes, false))
	}
	boss := w.NewAccount("boss@example.com", w.feed.Tenant, globex, without)
	b := w.NewBrowser()
	consent := b.Open(w.app.AuthorizeURL()).SignIn("Boss@Example.com", "").Shows(200, "Which organization?", "Acme", "Globex")
	Hides(t, consent.Text(), "Without", "Foreign")
	for _, slug := range []string{"foreign", "without", ""} {
		Equal(t, slug, consent.Press("Allow", "tenant="+slug).Callback().Get("error"), "access_denied")
	}
	tokens := JSON[Tokens](w.app.Exchange(consent.Press("Allow", "tenant=globex").Callback().Get("code")).Want(200))
	w.Get("/v1/me", tokens.Auth()).Want(200, boss.ID, `"role":"admin"`, `"slug":"globex"`)

	b.Open(w.app.AuthorizeURL("tenant=foreign")).Shows(200, "Sign in")
	Equal(t, "silently", b.Open(w.app.AuthorizeURL("prompt=none")).Callback().Get("error"), "interaction_required")
	Equal(t, "named", JSON[Tokens](w.app.Exchange(w.code(b, "prompt=none", "tenant="+globex.ID))).TenantName, "Globex")
}

func TestFreshnessOfTheSignIn(t *testing.T) {
	w := start(t)
	b := w.signedIn()
	authTime := func(p *Page) int64 {
		return claimsOf(t, JSON[Tokens](w.app.Exchange(p.Callback().Get("code")).Want(200)).IDToken).AuthTime
	}
	open := func(params ...string) *Page { return b.Open(w.app.AuthorizeURL(append(params, "scope=openid")...)) }
	first := authTime(open())
	w.Advance(time.Hour)
	Equal(t, "auth_time within max_age", authTime(open("max_age=7200")), first)
	Equal(t, "past max_age", open("max_age=60", "prompt=none").Callback().Get("error"), "login_required")

	for _, demand := range []string{"max_age=60", "max_age=0", "prompt=login"} {
		w.Advance(time.Hour)
		form := open(demand).Shows(200, "Sign in")
		_, fields := form.Form("Sign in")
		b.Open(fields.Get("next")).Shows(200, "Sign in") // Skipping the form doesn't count.
		open(demand, "signin_shown=0").Shows(200, "Sign in")
		if then := authTime(form.SignIn("ada", "")); then < w.Now().Unix()-300 {
			t.Errorf("%s: auth_time %d is stale", demand, then)
		}
	}

	w.feed.Create("E2", Tag("loginName", "bob"), WithPassword)
	hint := "id_token_hint=" + w.app.SignIn("bob", "", "scope=openid").IDToken
	Equal(t, "a hint at someone else", open(hint, "prompt=none").Callback().Get("error"), "login_required")

	_, query, _ := strings.Cut(w.app.AuthorizeURL("scope=openid"), "?")
	authTime(b.Post("/oauth/authorize", Must(url.ParseQuery(query))(t)))
	authTime(b.Post("/oauth/authorize", Must(url.ParseQuery(query))(t), "Sec-Fetch-Site: cross-site"))
	w.Advance(12 * time.Hour)
	open().Shows(200, "Sign in")
}

func TestFormsCannotBeForgedOrFramed(t *testing.T) {
	w := start(t)
	b := w.NewBrowser()
	form := b.Open(w.app.AuthorizeURL())
	consent := form.SignIn("ada", "")
	_, foreign := w.NewBrowser().Open(w.app.AuthorizeURL()).Form("Sign in")
	signIn := b.Open(w.app.AuthorizeURL("prompt=login"))
	signOut := b.Open("/oauth/logout")
	for label, p := range map[string]*Page{"Sign in": signIn, "Allow": consent, "Sign out": signOut} {
		Says(t, p.Header.Get("Content-Security-Policy"), "frame-ancestors 'none'")
		Hides(t, p.Header.Get("Content-Security-Policy"), "form-action")
		Equal(t, "framing", p.Header.Get("X-Frame-Options"), "DENY")
		Equal(t, "referrer", p.Header.Get("Referrer-Policy"), "same-origin")
		Equal(t, "opener", p.Header.Get("Cross-Origin-Opener-Policy"), "")
		p.Press(label, "csrf=").Shows(403)
		p.Press(label, "csrf="+foreign.Get("csrf")).Shows(403)
		action, values := p.Form(label)
		b.Post(action, values, "Origin: https://evil.example").Shows(403)
	}
	Says(t, form.Header.Get("Set-Cookie"), "HttpOnly", "SameSite=Lax")
}

func TestCORS(t *testing.T) {
	w := start(t)
	const origin = "Origin: https://spa.example"
	for path, want := range map[string]string{
		"/oauth/token": "*", "/oauth/access_token": "*", "/oauth/userinfo": "*", "/oauth/jwks": "*", "/v1/users": "*", "/v1/nothing": "*",
		"/.well-known/openid-configuration": "*", "/.well-known/oauth-authorization-server": "*",
		"/oauth/authorize": "", "/oauth/signin": "", "/oauth/consent": "", "/console/sandbox/token": "", "/soap": "",
	} {
		for _, res := range []*Response{w.Get(path, origin), w.Do("OPTIONS", path, "", origin, "Access-Control-Request-Method: PATCH")} {
			Equal(t, path, res.Header.Get("Access-Control-Allow-Origin"), want)
			Equal(t, path, res.Header.Get("Access-Control-Allow-Credentials"), "")
		}
	}
	preflight := w.Do("OPTIONS", "/v1/users/x", "", origin,
		"Access-Control-Request-Method: PATCH", "Access-Control-Request-Headers: authorization,if-match").Want(204)
	Says(t, preflight.Header.Get("Access-Control-Allow-Methods")+preflight.Header.Get("Access-Control-Allow-Headers"), "PATCH", "if-match")
	Says(t, w.Get("/v1/users", origin).Header.Get("Access-Control-Expose-Headers"), "ETag", "Location")
}

func TestLogout(t *testing.T) {
	w := start(t)
	b := w.signedIn()
	tokens := JSON[Tokens](w.app.Exchange(w.code(b, "scope=openid")))
	logout := func(params ...string) *Page { return b.Open("/oauth/logout?" + Values(params...).Encode()) }
	state := func() string { return b.Open(w.app.AuthorizeURL("prompt=none")).Callback().Get("error") }
	hint := "id_token_hint=" + tokens.IDToken

	logout(hint, "post_logout_redirect_uri=https://evil.example/").Shows(400)
	logout("post_logout_redirect_uri=" + RedirectURI).Shows(400)
	logout("id_token_hint=" + tokens.AccessToken).Shows(400)
	logout().Shows(200, "Sign out?")
	Equal(t, "still signed in", state(), "")

	w.Advance(2 * time.Hour) // An expired hint will do.
	Equal(t, "back", logout(hint, "post_logout_redirect_uri="+RedirectURI, "state=s").Header.Get("Location"), RedirectURI+"?state=s")
	Equal(t, "signed out", state(), "login_required")

	b = w.signedIn()
	question := logout("client_id="+w.app.ClientID, "post_logout_redirect_uri="+RedirectURI)
	Equal(t, "back", question.Press("Sign out").Header.Get("Location"), RedirectURI)
	Equal(t, "signed out", state(), "login_required")
}

func TestAnUnapprovedAppIsNoOpenRedirector(t *testing.T) {
	w := start(t)
	r := access.Registration{Name: "Mine", RedirectURIs: []string{RedirectURI}}
	app := &App{Client: w.Client, AppCredentials: Must(w.AddApp(t.Context(), r, w.NewAccount("dev@example.com")))(t)}
	logout := "/oauth/logout?client_id=" + app.ClientID + "&post_logout_redirect_uri=" + RedirectURI

	w.NewBrowser().Open(app.AuthorizeURL("response_type=")).Shows(400, "not approved", "response_type is required")
	w.NewBrowser().Open(logout).Shows(200, "signed out")
	w.signedIn().Open(app.AuthorizeURL()).Shows(400, "not approved")

	developer := w.NewBrowser()
	consent := developer.Open(app.AuthorizeURL()).SignIn("dev@example.com", "")
	Equal(t, "its own developer", consent.Press("Deny").Callback().Get("error"), "access_denied")
	Equal(t, "its own developer", developer.Open(logout).Press("Sign out").Header.Get("Location"), RedirectURI)
}
