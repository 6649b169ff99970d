package rostertest

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"

	"rosterd/internal/access"
	"rosterd/internal/admin"
)

// Password is that of everyone whom the tests sign in.
const Password = "correct horse"

// RedirectURI is where the tests' apps are sent back to. Nothing is ever fetched from it.
const RedirectURI = "https://app.example/callback"

// WithPassword is the element that gives a user Password.
var WithPassword = Tag("password", Password)

// NewAccount creates an account that is an admin of the tenants.
func (s *Server) NewAccount(email string, adminOf ...*access.Tenant) *access.Account {
	s.t.Helper()
	n := admin.NewAccount{Email: email, Password: Password}
	for _, tenant := range adminOf {
		n.AdminOf = append(n.AdminOf, *tenant)
	}
	return new(Must(s.AddAccount(s.t.Context(), n))(s.t))
}

// App is a partner app.
type App struct {
	*Client
	admin.AppCredentials
}

// NewApp registers an app and activates it, with machine access, in the
// tenants. Unless r says otherwise, it has every scope and RedirectURI.
func (s *Server) NewApp(r access.Registration, tenants ...*access.Tenant) *App {
	s.t.Helper()
	r.Name = cmp.Or(r.Name, "Giving")
	r.Scopes = cmp.Or(r.Scopes, access.DataScopes)
	if r.RedirectURIs == nil {
		r.RedirectURIs = []string{RedirectURI}
	}
	app := &App{s.Client, Must(s.AddApp(s.t.Context(), r, nil))(s.t)}
	for _, tenant := range tenants {
		Check(s.t, s.Activate(s.t.Context(), tenant, app.ClientID, r.Scopes, true))
	}
	return app
}

// Tokens is a token response.
type Tokens struct {
	AccessToken  string `json:"access_token"`
	TokenType    string `json:"token_type"`
	ExpiresIn    int    `json:"expires_in"`
	Scope        string `json:"scope"`
	TenantID     string `json:"tenant_id"`
	TenantName   string `json:"tenant_name"`
	RefreshToken string `json:"refresh_token"`
	IDToken      string `json:"id_token"`
}

// Auth is the Authorization header for the access token.
func (t Tokens) Auth() string { return "Authorization: Bearer " + t.AccessToken }

// AuthorizeURL is a request for a code. Each param, as "name=value", replaces any default.
func (a *App) AuthorizeURL(params ...string) string {
	values := url.Values{"client_id": {a.ClientID}, "response_type": {"code"}, "redirect_uri": {RedirectURI}}
	maps.Copy(values, Values(params...))
	return "/oauth/authorize?" + values.Encode()
}

// Call posts a form to an endpoint under /oauth, with the app's Basic credentials.
func (a *App) Call(endpoint string, params ...string) *Response {
	a.T.Helper()
	return a.Do(http.MethodPost, "/oauth/"+endpoint, Values(params...).Encode(),
		Basic(a.ClientID, a.ClientSecret), "Content-Type: application/x-www-form-urlencoded")
}

// Exchange redeems a code.
func (a *App) Exchange(code string, params ...string) *Response {
	a.T.Helper()
	return a.Call("token", append(params, "grant_type=authorization_code", "code="+code, "redirect_uri="+RedirectURI)...)
}

// Refresh uses a refresh token.
func (a *App) Refresh(token string, params ...string) *Response {
	a.T.Helper()
	return a.Call("token", append(params, "grant_type=refresh_token", "refresh_token="+token)...)
}

// Machine gets a client-credentials token.
func (a *App) Machine(params ...string) Tokens {
	a.T.Helper()
	return JSON[Tokens](a.Call("token", append(params, "grant_type=client_credentials")...).Want(http.StatusOK))
}

// Code goes through sign-in and consent in a browser, and returns the code.
func (a *App) Code(b *Browser, login, organization string, params ...string) string {
	a.T.Helper()
	authorize := a.AuthorizeURL(append(params, "prompt=login consent")...)
	consent := b.Open(authorize).SignIn(login, organization)
	return consent.Press("Allow").Callback().Get("code")
}

// SignIn goes through the whole code flow in a new browser.
func (a *App) SignIn(login, organization string, params ...string) Tokens {
	a.T.Helper()
	return JSON[Tokens](a.Exchange(a.Code(a.NewBrowser(), login, organization, params...)).Want(http.StatusOK))
}
