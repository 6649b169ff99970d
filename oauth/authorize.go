package oauth

import (
	"errors"
	"maps"
	"net/http"
	"net/url"
	"strconv"

	"github.com/labstack/echo/v4"

	"rosterd/access"
	"rosterd/fault"
	"rosterd/signin"
	"rosterd/store"
)

// askedParam is ours. It carries the time at which the sign-in form was shown,
// so that a request which demands a new sign-in can tell that it has had one.
const askedParam = "signin_shown"

func (s *Server) authorize(c echo.Context) error {
	p, err := frontChannel(c)
	if err != nil {
		return err
	}
	if crossSitePost(c) {
		return s.site.Redirect(c, AuthorizePath+"?"+p.Encode())
	}
	return s.handle(c, p, s.offer)
}

// crossSitePost reports a request on which the browser withholds the session
// cookie. It sends the cookie when it repeats the request as a GET.
func crossSitePost(c echo.Context) bool {
	return c.Request().Method == http.MethodPost && c.Request().Header.Get("Sec-Fetch-Site") == "cross-site"
}

// handle validates an authorization request, sees that someone is signed in,
// and then takes the next step. A refusal goes back to the app.
func (s *Server) handle(c echo.Context, p params, step func(echo.Context, *request, *store.Session) error) error {
	r, err := s.newRequest(c.Request().Context(), p)
	if err != nil {
		return err
	}
	if err = r.validate(); err == nil {
		err = s.signedIn(c, r, step)
	}
	if refusal, ok := errors.AsType[*protocolError](err); ok {
		return s.answer(c, r, url.Values{"error": {string(refusal.Code)}, "error_description": {refusal.Description}})
	}
	return err
}

func (s *Server) signedIn(c echo.Context, r *request, step func(echo.Context, *request, *store.Session) error) error {
	session, err := s.signin.Current(c)
	if err != nil {
		return err
	}
	if session != nil {
		switch fits, err := s.sessionFits(c, r, session); {
		case err != nil:
			return err
		case fits:
			return step(c, r, session)
		}
	}
	if r.prompted("none") {
		return refuse(loginRequired, "The user must sign in, and prompt=none forbids asking.")
	}
	return s.signin.Show(c, signin.Prompt{
		Next: AuthorizePath + "?" + r.with(askedParam, strconv.FormatInt(s.now().UnixMilli(), 10)), Purpose: r.app.Name,
		Login: r.Get("login_hint"), Organization: r.Get("tenant"), Fresh: r.prompted("login") || r.maxAge >= 0,
	})
}

// with returns the request's query with one parameter replaced.
func (r *request) with(name, value string) string {
	values := maps.Clone(r.Values)
	values.Set(name, value)
	return values.Encode()
}

// sessionFits reports whether the request can do without a new sign-in.
func (s *Server) sessionFits(c echo.Context, r *request, session *store.Session) (bool, error) {
	ctx := c.Request().Context()
	shown, err := strconv.ParseInt(r.Get(askedParam), 10, 64)
	justSignedIn := err == nil && session.Created.UnixMilli() >= shown
	if hint := r.Get("id_token_hint"); hint != "" {
		claims, err := s.parseHint(ctx, hint)
		switch {
		case fault.IsClient(err):
			return false, refuse(invalidRequest, "The id_token_hint is not an ID token from this server.")
		case err != nil:
			return false, err
		case claims.Subject != session.Subject && justSignedIn:
			return false, refuse(loginRequired, "Someone other than the user in id_token_hint signed in.")
		case claims.Subject != session.Subject:
			return false, nil
		}
	}
	switch {
	case justSignedIn:
		return true, nil
	case r.prompted("login") || r.prompted("select_account") || r.maxAge >= 0 && s.now().Sub(session.AuthTime) >= r.maxAge:
		return false, nil
	case session.IsAccount() || r.Get("tenant") == "":
		return true, nil
	}
	// The same person in another tenant is another user.
	own, err := s.store.In(session.Tenant).Tenant(ctx)
	return names(r.Get("tenant"), &own), err
}

// names reports whether text is the tenant's slug or ID.
func names(text string, t *access.Tenant) bool {
	text = access.CleanSlug(text)
	return text == t.Slug || text == t.ID
}
