package oauth

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/signin"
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
	return s.handle(c, p, s.sessionFits, s.offer)
}

// crossSitePost reports a request on which the browser withholds the session
// cookie. It sends the cookie when it repeats the request as a GET.
func crossSitePost(c echo.Context) bool {
	return c.Request().Method == http.MethodPost && c.Request().Header.Get("Sec-Fetch-Site") == "cross-site"
}

// sessionTest reports whether a request can do without a new sign-in.
type sessionTest func(echo.Context, *request, *store.Session) (bool, error)

// handle validates an authorization request, sees that someone who fits is
// signed in, and then takes the next step. A refusal goes back to the app.
func (s *Server) handle(c echo.Context, p params, fits sessionTest, step func(echo.Context, *request, *store.Session) error) error {
	r, err := s.newRequest(c.Request().Context(), p)
	if err != nil {
		return err
	}
	session, err := s.signin.Current(c)
	if err != nil {
		return err
	}
	signedIn := false
	if err = r.validate(); err == nil && session != nil {
		signedIn, err = fits(c, r, session)
	}
	switch {
	case err != nil:
	case signedIn:
		err = step(c, r, session)
	default:
		err = s.askToSignIn(c, r)
	}
	refusal, refused := errors.AsType[*protocolError](err)
	if !refused {
		return err
	}
	trusted, err := s.trusts(c.Request().Context(), &r.app, session)
	if err != nil {
		return err
	}
	if !trusted {
		return fault.New(fault.Malformed,
			"%s is not approved, so you were not sent back to it. Its request failed with %v", r.app.Name, refusal)
	}
	return s.answer(c, r, url.Values{"error": {string(refusal.Code)}, "error_description": {refusal.Description}})
}

// trusts reports whether the browser may be sent to an app unasked. Anyone can
// register an app where sign-up is open, so one that isn't approved is trusted
// only with the people of its own sandbox (RFC 9700 section 4.11.2).
func (s *Server) trusts(ctx context.Context, app *access.App, session *store.Session) (bool, error) {
	if app.Approved || session == nil {
		return app.Approved, nil
	}
	active, err := s.store.ActivationsFor(ctx, app.ClientID, &session.Identity)
	return len(active) > 0, err
}

func (s *Server) askToSignIn(c echo.Context, r *request) error {
	if r.prompted("none") {
		return refuse(loginRequired, "The user must sign in, and prompt=none forbids asking.")
	}
	prompt := signin.Prompt{
		Next: AuthorizePath + "?" + r.with(askedParam, strconv.FormatInt(s.now().UnixMilli(), 10)), Purpose: r.app.Name,
		Login: r.Get("login_hint"), Organization: r.Get("tenant"), MaxAge: r.Get("max_age"),
	}
	prompt.Again = r.prompted("login")
	active, err := s.store.ActivationsOf(c.Request().Context(), r.app.ClientID)
	if err != nil {
		return err
	}
	// A sandbox counts only for an app that is active nowhere else.
	if len(active) > 1 {
		active = slices.DeleteFunc(active, func(v access.Activation) bool { return v.Tenant.SandboxOf != "" })
	}
	if len(active) == 1 {
		prompt.Only = active[0].Tenant.Slug
	}
	return s.signin.Show(c, prompt)
}

// with returns the request's query with one parameter replaced.
func (r *request) with(name, value string) string {
	values := maps.Clone(r.Values)
	values.Set(name, value)
	return values.Encode()
}

// sessionFits holds the session to what the request demands of it.
func (s *Server) sessionFits(c echo.Context, r *request, session *store.Session) (bool, error) {
	ctx := c.Request().Context()
	shown, err := strconv.ParseInt(r.Get(askedParam), 10, 64)
	justSignedIn := err == nil && session.Created.UnixMilli() >= shown &&
		s.now().Sub(session.Created) < time.Minute && s.now().Sub(time.UnixMilli(shown)) < time.Hour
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
	case r.Get("tenant") == "":
		return true, nil
	case session.IsAccount():
		own, err := s.store.AdminTenants(ctx, session.Subject)
		return slices.ContainsFunc(own, func(t access.Tenant) bool { return names(r.Get("tenant"), &t) }), err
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
