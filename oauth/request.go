package oauth

import (
	"context"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

// request is an authorization request (RFC 6749 sections 4.1.1 and 4.2.1, and
// OpenID Connect Core section 3.1.2.1) whose app and redirect URI are genuine.
type request struct {
	params
	app         access.App
	redirectURI string
	// short is the short form, and implicit the implicit flow.
	short, implicit bool

	// The rest is set by validate.
	scopes  access.Scopes
	prompts []string
	// maxAge is negative if the app sent none.
	maxAge time.Duration
}

// newRequest establishes where an answer may go. Its errors are for the person,
// on a page: redirecting them would send people wherever anyone liked.
func (s *Server) newRequest(ctx context.Context, p params) (*request, error) {
	clientID, agreed := p.clientID()
	if name := p.repeated("client_id", "clientId", "redirect_uri"); name != "" || !agreed {
		return nil, fault.New(fault.Malformed,
			"The app's request repeats its client_id or redirect_uri. Its developer should send each once.")
	}
	app, err := s.store.App(ctx, clientID)
	if fault.Is(err, fault.NotFound) {
		return nil, fault.New(fault.Malformed,
			"The request's client_id is missing, or is not that of a registered app. Tell the app's developer.")
	} else if err != nil {
		return nil, err
	}
	r := &request{
		params: p, app: app, redirectURI: p.Get("redirect_uri"),
		short: p.Get("client_id") == "", implicit: p.Get("response_type") == "token",
	}
	switch {
	case r.short && !app.AllowsShortForm():
		return nil, fault.New(fault.Malformed, "The request has clientId, but %s is not registered for the short form, "+
			"or not yet approved for it. Its developer should send client_id.", app.Name)
	case r.redirectURI == "" && len(app.RedirectURIs) != 1:
		return nil, fault.New(fault.Malformed,
			"The request has no redirect_uri, and %s has registered %d. Its developer should send one of them.",
			app.Name, len(app.RedirectURIs))
	case r.redirectURI == "":
		r.redirectURI = app.RedirectURIs[0]
	case !app.AllowsRedirect(r.redirectURI):
		return nil, fault.New(fault.Malformed,
			"The request's redirect_uri is not one that %s has registered, so you were not sent there. It must match exactly.", app.Name)
	}
	return r, nil
}

// validate checks the rest of the request. Its errors go back to the app.
func (r *request) validate() error {
	for _, check := range []func() error{r.checkOnce, r.checkResponseType, r.checkPKCE, r.checkScope, r.checkOpenID} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (r *request) checkResponseType() error {
	switch responseType, mode := r.Get("response_type"), r.Get("response_mode"); {
	case responseType == "" && !r.short:
		return refuse(invalidRequest, "The parameter response_type is required. Send response_type=code.")
	case responseType != "" && responseType != "code" && !r.implicit:
		return refuse(unsupportedResponseType, "The response_type %s is not supported. Send code.", fault.Quote(responseType))
	case r.implicit && !r.app.AllowsImplicit():
		return refuse(unauthorizedClient,
			"The app is not registered for the implicit flow, or not yet approved for it. Send response_type=code.")
	case mode != "" && mode != "fragment" && mode != formPost && (mode != "query" || r.implicit):
		return refuse(invalidRequest, "The response_mode %s is not supported here. Leave it out.", fault.Quote(mode))
	}
	return nil
}

var challengePattern = regexp.MustCompile(`^[A-Za-z0-9_-]{43}$`)

// checkPKCE follows RFC 7636 section 4.4.1. A challenge with no method would mean plain.
func (r *request) checkPKCE() error {
	switch challenge, method := r.Get("code_challenge"), r.Get("code_challenge_method"); {
	case r.implicit:
	case challenge == "" && (method != "" || r.app.Public && !r.short):
		return refuse(invalidRequest,
			"The parameter code_challenge is required: a public app must use PKCE, with code_challenge_method=S256.")
	case challenge != "" && method != "S256":
		return refuse(invalidRequest, "The code_challenge_method must be S256.")
	case challenge != "" && !challengePattern.MatchString(challenge):
		return refuse(invalidRequest, "The code_challenge must be the verifier's SHA-256 in base64url without padding: 43 characters.")
	}
	return nil
}

func (r *request) checkScope() (err error) {
	r.scopes, err = requestedScopes(r.params, r.app.Scopes.WithIdentity(), "The app is not registered for")
	return err
}

// requestedScopes reads the scope parameter, which must lie within limit. With
// openid, names that aren't known are ignored (OpenID Connect Core section 3.1.2.1).
func requestedScopes(p params, limit access.Scopes, beyond string) (access.Scopes, error) {
	scopes := access.KnownScopes(p.Get("scope"))
	if _, err := access.ParseScopes(p.Get("scope")); err != nil && !scopes.Covers(access.OpenID) {
		return 0, refuse(invalidScope, "%s", fault.From(err).Problems[0].Message)
	}
	if scopes.Covers(access.OpenID) && !limit.Covers(access.Groups) {
		scopes &^= access.Groups
	}
	if !limit.Covers(scopes) {
		return 0, refuse(invalidScope, "%s the scope %s.", beyond, scopes&^limit.Implied())
	}
	return scopes, nil
}

func (r *request) checkOpenID() error {
	r.prompts = strings.Fields(r.Get("prompt"))
	r.maxAge = -1
	if text := r.Get("max_age"); text != "" {
		seconds, err := strconv.ParseUint(text, 10, 32)
		if err != nil {
			return refuse(invalidRequest, "The max_age must be a whole number of seconds, from 0.")
		}
		r.maxAge = time.Duration(seconds) * time.Second
	}
	switch nonce := r.Get("nonce"); {
	case r.prompted("none") && len(r.prompts) > 1:
		return refuse(invalidRequest, "The prompt none can't be combined with another.")
	case len(nonce) > 1024 || !utf8.ValidString(nonce) || strings.ContainsFunc(nonce, unicode.IsControl):
		return refuse(invalidRequest, "The nonce must be text of up to 1024 bytes, with no control characters.")
	case r.Get("request") != "":
		return refuse(requestNotSupported, "Request objects are not supported. Send plain parameters.")
	case r.Get("request_uri") != "":
		return refuse(requestURINotSupported, "Request objects are not supported. Send plain parameters.")
	}
	return nil
}

func (r *request) prompted(prompt string) bool { return slices.Contains(r.prompts, prompt) }

// scopesIn returns what the request asks for in one tenant.
func (r *request) scopesIn(v *access.Activation) access.Scopes {
	scopes := r.scopes
	if scopes == 0 {
		scopes = v.Allows(&r.app) & access.DataScopes
	}
	if !v.Allows(&r.app).Covers(access.Groups) {
		scopes &^= access.Groups
	}
	if r.short {
		scopes |= access.OpenID
	}
	return scopes
}

// answer sends the browser back to the app, with the state and the issuer (RFC 9207).
func (s *Server) answer(c echo.Context, r *request, result url.Values) error {
	if r.Has("state") {
		result.Set("state", r.Get("state"))
	}
	result.Set("iss", s.site.URL)
	if r.Get("response_mode") == formPost {
		return s.postBack(c, r, result)
	}
	inFragment := r.Get("response_mode") == "fragment" || strings.Contains(r.Get("response_type"), "token")
	return redirectWith(c, r.redirectURI, result, inFragment)
}

func redirectWith(c echo.Context, uri string, values url.Values, inFragment bool) error {
	separator := "?"
	switch {
	case len(values) == 0:
		separator = ""
	case inFragment:
		separator = "#"
	case strings.Contains(uri, "?"):
		separator = "&"
	}
	status := http.StatusFound
	if c.Request().Method == http.MethodPost {
		status = http.StatusSeeOther
	}
	// Every decoder reads %20 as a space; decodeURIComponent doesn't read a plus.
	return c.Redirect(status, uri+separator+strings.ReplaceAll(values.Encode(), "+", "%20"))
}
