package signin_test

import (
	"crypto/rand"
	"crypto/rsa"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"sync"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/signin"
)

// provider is an OpenID Connect provider that says whatever a test has it say.
type provider struct {
	t      *testing.T
	issuer string
	key    *rsa.PrivateKey
	// answers has an answer for each code, which is also its access token.
	answers sync.Map
}

type answer struct{ idToken, userinfo string }

var providerKey = sync.OnceValues(func() (*rsa.PrivateKey, error) { return rsa.GenerateKey(rand.Reader, 2048) })

func newProvider(t *testing.T) *provider {
	mux := http.NewServeMux()
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	p := &provider{t: t, issuer: server.URL, key: Must(providerKey())(t)}
	serve := func(path string, body func(*http.Request) string) {
		mux.HandleFunc(path, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Type", "application/json")
			_, _ = io.WriteString(w, body(r))
		})
	}
	answerTo := func(code string) answer {
		stored, _ := p.answers.Load(code)
		a, _ := stored.(answer)
		return a
	}
	keys := Must(json.Marshal(jose.JSONWebKeySet{Keys: []jose.JSONWebKey{{Key: &p.key.PublicKey}}}))(t)
	serve("/.well-known/openid-configuration", func(*http.Request) string {
		at := `": "` + p.issuer
		return `{"issuer` + at + `", "authorization_endpoint` + at + `/authorize", "token_endpoint` + at +
			`/token", "jwks_uri` + at + `/keys", "userinfo_endpoint` + at + `/userinfo"}`
	})
	serve("/keys", func(*http.Request) string { return string(keys) })
	serve("/token", func(r *http.Request) string {
		code := r.FormValue("code")
		return `{"token_type": "Bearer", "access_token": "` + code + `", "id_token": "` + answerTo(code).idToken + `"}`
	})
	serve("/userinfo", func(r *http.Request) string { return answerTo(r.Header.Get("Authorization")[len("Bearer "):]).userinfo })
	return p
}

func (p *provider) upstream() access.Upstream {
	return access.Upstream{Name: "SSO", Issuer: p.issuer, ClientID: "rosterd", ClientSecret: "hush"}
}

// signIn takes a browser from a path through the provider, whose ID token and userinfo have the given members.
func (p *provider) signIn(b *Browser, path, token, userinfo string) *Page {
	p.t.Helper()
	request := b.Open(path).Press("Continue with SSO").Callback()
	claims := jwt.MapClaims{
		"iss": p.issuer, "aud": "rosterd", "nonce": request.Get("nonce"),
		"iat": time.Now().Unix(), "exp": time.Now().Add(time.Hour).Unix(),
	}
	Check(p.t, json.Unmarshal([]byte("{"+token+"}"), &claims))
	code := rand.Text()
	p.answers.Store(code, answer{Must(jwt.NewWithClaims(jwt.SigningMethodRS256, claims).SignedString(p.key))(p.t), "{" + userinfo + "}"})
	return b.Open(signin.CallbackPath + "?" + url.Values{"code": {code}, "state": {request.Get("state")}}.Encode())
}
