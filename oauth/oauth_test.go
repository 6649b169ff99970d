package oauth_test

import (
	"encoding/base64"
	"encoding/json"
	"strings"
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

// world is a tenant acme with the user ada, and an app that is active there.
type world struct {
	*Server
	t    *testing.T
	feed *Feed
	app  *App
	ada  string
}

func newWorld(t *testing.T, s *Server) *world {
	t.Helper()
	w := &world{Server: s, t: t, feed: s.NewTenant("acme")}
	w.ada = w.feed.Create("E1", Tag("loginName", "ada"), WithPassword, Tag("email", "ada@example.com")).Is("created").ID
	w.app = s.NewApp(access.Registration{Website: "https://giving.example"}, w.feed.Tenant)
	return w
}

func start(t *testing.T) *world {
	t.Helper()
	t.Parallel()
	return newWorld(t, Start(t))
}

// signedIn returns a browser in which ada has signed in and allowed the app everything.
func (w *world) signedIn() *Browser {
	w.t.Helper()
	b := w.NewBrowser()
	w.app.Code(b, "ada", "acme", "scope=openid profile email user-write constituent-write")
	return b
}

func (w *world) code(b *Browser, params ...string) string {
	w.t.Helper()
	return b.Open(w.app.AuthorizeURL(params...)).Callback().Get("code")
}

// refused fails the test unless the response is the RFC's error, with a description that has the phrase.
func refused(t *testing.T, res *Response, status int, code, phrase string) {
	t.Helper()
	body := JSON[struct {
		Error       string
		Description string `json:"error_description"`
	}](res.Want(status))
	Equal(t, body.Description, body.Error, code)
	Says(t, body.Description, phrase)
	Hides(t, body.Description, `"`, `\`)
}

// claims holds a JWT's header and payload, unverified.
type claims struct {
	Alg, Typ, Kid, Iss, Sub, Nonce, Name, Email string
	TenantID                                    string `json:"tenant_id"`
	AuthTime                                    int64  `json:"auth_time"`
	EmailVerified                               *bool  `json:"email_verified"`
}

func claimsOf(t *testing.T, token string) (c claims) {
	t.Helper()
	for _, part := range strings.Split(token, ".")[:2] {
		Check(t, json.Unmarshal(Must(base64.RawURLEncoding.DecodeString(part))(t), &c))
	}
	return c
}

// The example of RFC 7636, appendix B.
const (
	verifier  = "code_verifier=dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"
	challenge = "code_challenge=E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM"
	s256      = "code_challenge_method=S256"
)
