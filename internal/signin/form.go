package signin

import (
	"cmp"
	"context"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// Prompt is a reason to show the sign-in form.
type Prompt struct {
	// Next is the path on this site to go on to.
	Next string
	// Purpose names what the sign-in is for, such as an app.
	Purpose string
	// Login and Organization prefill the form. Organization is a tenant's slug or ID.
	Login, Organization string
	// MaxAge, in seconds, is passed on to an upstream provider. Empty is no demand.
	MaxAge string
}

// Show answers with the sign-in form.
func (s *Service) Show(c echo.Context, p Prompt) error {
	if tenant, err := s.store.Tenant(c.Request().Context(), p.Organization); err == nil {
		p.Organization = tenant.Slug
	}
	values := url.Values{"next": {p.Next}, "purpose": {p.Purpose}, "login": {p.Login}, "organization": {p.Organization}, "max_age": {p.MaxAge}}
	return s.render(c, page.Form{Values: values})
}

type formView struct {
	page.View
	AskOrganization bool
	// Upstream labels the button for single sign-on, if there is any to offer.
	Upstream    string
	OfferSignup bool
}

func (s *Service) render(c echo.Context, form page.Form) error {
	ctx := c.Request().Context()
	directory, err := s.store.Directory(ctx)
	if err != nil {
		return err
	}
	view := &formView{
		View:            page.View{Title: "Sign in", Form: form},
		AskOrganization: directory.Several,
		OfferSignup:     s.allowSignup && strings.HasPrefix(form.Get("next"), "/console"),
	}
	if directory.AnyUpstream {
		_, upstream, err := s.upstreamOf(ctx, form.Get("organization"))
		switch {
		case err == nil:
			view.Upstream = upstream.Name
		case !fault.IsClient(err):
			return err
		case directory.Several:
			view.Upstream = "single sign-on"
		}
	}
	return s.templates.Render(c, "signin", view)
}

// again shows the form with what went wrong, unless that was the server's doing.
func (s *Service) again(c echo.Context, form page.Form, err error) error {
	if !fault.IsClient(err) {
		return err
	}
	return s.render(c, form.Failed(err))
}

func (s *Service) submit(c echo.Context) error {
	form, err := s.site.Submitted(c)
	if fault.Is(err, fault.Forbidden) {
		// Most often another tab has signed in since this form was shown.
		return s.again(c, form, fault.New(fault.Forbidden, "The form has expired. Sign in again, with cookies allowed."))
	} else if err != nil {
		return err
	}
	match, err := s.authenticate(c, form.Get("login"), form.Get("password"), form.Get("organization"))
	if err == nil {
		err = s.Start(c, match.who, match.hash)
	}
	if err != nil {
		return s.again(c, form, err)
	}
	return s.site.Redirect(c, nextPath(form))
}

func nextPath(form page.Form) string { return page.LocalPath(form.Get("next"), "/console") }

// tenantOf finds the tenant that the form names, or else the server's only one.
func (s *Service) tenantOf(ctx context.Context, organization string) (access.Tenant, error) {
	var directory store.Directory
	if organization = access.CleanSlug(organization); organization == "" {
		var err error
		if directory, err = s.store.Directory(ctx); err != nil {
			return access.Tenant{}, err
		}
	}
	return s.store.Tenant(ctx, cmp.Or(organization, directory.Usual))
}
