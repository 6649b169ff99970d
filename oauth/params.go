package oauth

import (
	"bytes"
	"cmp"
	"encoding/json"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
	"rosterd/internal/web"
	"rosterd/internal/web/page"
)

// params are a request's parameters. An empty one counts as absent (RFC 6749 section 3.1).
type params struct{ url.Values }

// knownParams may each come once. Any other parameter is ignored.
var knownParams = strings.Fields(`client_id clientId client_secret redirect_uri response_type response_mode scope state nonce prompt max_age
	code_challenge code_challenge_method login_hint id_token_hint tenant grant_type code code_verifier refresh_token token token_type_hint
	access_token post_logout_redirect_uri`)

// repeated returns the first of the names that came more than once, or "".
func (p params) repeated(names ...string) string {
	if i := slices.IndexFunc(names, func(name string) bool { return len(p.Values[name]) > 1 }); i >= 0 {
		return names[i]
	}
	return ""
}

func (p params) checkOnce() error {
	if name := p.repeated(knownParams...); name != "" {
		return refuse(invalidRequest, "The parameter %s is repeated. Send it once.", name)
	}
	return nil
}

// clientID returns the app's id under either spelling, and false if the two disagree.
func (p params) clientID() (string, bool) {
	standard := p.Get("client_id")
	short := p.Get("clientId")
	return cmp.Or(standard, short), standard == "" || short == "" || standard == short
}

// frontChannel reads what a browser brings: the query of a GET, or the form of a POST.
func frontChannel(c echo.Context) (params, error) {
	if c.Request().Method == http.MethodPost {
		values, err := page.ReadForm(c.Request(), page.MaxForm, "128 KiB")
		return params{values}, err
	}
	return parseQuery(c.Request().URL.RawQuery)
}

func parseQuery(query string) (params, error) {
	values, err := url.ParseQuery(query)
	if err != nil {
		return params{}, fault.New(fault.Malformed, "The app sent a query that is not properly percent-encoded.")
	}
	return params{values}, nil
}

// backChannel reads the body of an app's own request: a form, or a JSON object.
func backChannel(c echo.Context) (p params, err error) {
	req := c.Request()
	if strings.Contains(strings.ToLower(req.Header.Get(echo.HeaderContentType)), "json") {
		p.Values, err = readJSON(req)
	} else {
		p.Values, err = page.ReadForm(req, page.MaxForm, "128 KiB")
	}
	if err != nil {
		return p, err
	}
	return p, p.checkOnce()
}

func readJSON(req *http.Request) (url.Values, error) {
	body, err := web.ReadBody(req, page.MaxForm, "128 KiB")
	if err != nil {
		return nil, err
	}
	members, err := web.Members(bytes.TrimPrefix(body, []byte("\uFEFF")))
	if err != nil {
		return nil, refuse(invalidRequest, "The body is not a JSON object, though its Content-Type says JSON.")
	}
	values := url.Values{}
	for _, m := range members {
		var text string
		if err := json.Unmarshal(m.Value, &text); err != nil && slices.Contains(knownParams, m.Name) {
			return nil, refuse(invalidRequest, "The parameter %s must be a JSON string.", m.Name)
		}
		values.Add(m.Name, text)
	}
	return values, nil
}
