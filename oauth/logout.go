package oauth

import (
	"cmp"
	"context"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
)

// logout is OpenID Connect RP-Initiated Logout. It ends the browser's sign-in,
// and asks first unless the app proves whose sign-in it means. Tokens stay.
func (s *Server) logout(c echo.Context) error {
	p, err := frontChannel(c)
	if err != nil {
		return err
	}
	confirmed := c.Request().Method == http.MethodPost && p.Has("confirmed")
	switch {
	case confirmed:
		if err = s.site.CheckCSRF(c, p.Values); err == nil {
			p, err = parseQuery(p.Get("confirmed"))
		}
		if err != nil {
			return err
		}
	case crossSitePost(c):
		return s.site.Redirect(c, logoutPath+"?"+p.Encode())
	}
	ctx := c.Request().Context()
	hinted, app, err := s.checkLogout(ctx, p)
	if err != nil {
		return err
	}
	session, err := s.signin.Current(c)
	if err != nil {
		return err
	}
	if session != nil && !confirmed && hinted != session.Subject {
		who, err := s.signin.Describe(ctx, &session.Identity)
		if err != nil {
			return err
		}
		return s.templates.Render(c, "logout", &struct {
			page.View
			Who, Request string
		}{page.View{Title: "Sign out"}, who, p.Encode()})
	}

	goesBack, trustErr := s.trusts(ctx, &app, session)
	// The sign-in ends even if that check has failed.
	endErr := s.signin.End(c)
	if err := cmp.Or(trustErr, endErr); err != nil {
		return err
	}
	if goesBack {
		values := url.Values{}
		if p.Has("state") {
			values.Set("state", p.Get("state"))
		}
		return redirectWith(c, p.Get("post_logout_redirect_uri"), values, false)
	}
	return s.site.Message(c, "You are signed out", "You can close this window.")
}

// checkLogout validates the request. It returns the subject of its ID token, if
// it has one, and the app, if that wants the browser back.
func (s *Server) checkLogout(ctx context.Context, p params) (subject string, app access.App, err error) {
	if name := p.repeated(knownParams...); name != "" {
		return "", app, fault.New(fault.Malformed, "The app's request repeats the parameter %s.", name)
	}
	clientID := p.Get("client_id")
	if hint := p.Get("id_token_hint"); hint != "" {
		claims, err := s.parseHint(ctx, hint)
		if fault.IsClient(err) || err == nil && clientID != "" && clientID != claims.Audience[0] {
			return "", app, fault.New(fault.Malformed, "The id_token_hint is not an ID token that this server gave the app.")
		} else if err != nil {
			return "", app, err
		}
		subject, clientID = claims.Subject, claims.Audience[0]
	}
	if uri := p.Get("post_logout_redirect_uri"); uri != "" {
		app, err = s.store.App(ctx, clientID)
		if fault.IsClient(err) || err == nil && !app.AllowsLogoutTo(uri) {
			err = fault.New(fault.Malformed, "The post_logout_redirect_uri must be one of the app's redirect or post-logout URIs, "+
				"and come with its client_id or an id_token_hint.")
		}
	}
	return subject, app, err
}
