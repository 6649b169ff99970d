package signin

import (
	"cmp"
	"context"
	"errors"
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
	// Again asks an upstream provider for a new sign-in.
	Again bool
	// Only is the slug of the one tenant whose users the sign-in can be for, if that is so.
	Only string
}

// Show answers with the sign-in form.
func (s *Service) Show(c echo.Context, p Prompt) error {
	if tenant, err := s.store.Tenant(c.Request().Context(), p.Organization); err == nil {
		p.Organization = tenant.Slug
	}
	values := url.Values{
		"next": {p.Next}, "purpose": {p.Purpose}, "max_age": {p.MaxAge},
		"login": {p.Login}, "organization": {p.Organization},
	}
	if p.Again {
		values.Set("prompt", "login")
	}
	if p.Organization == "" && p.Only != "" {
		values.Set("organization", p.Only)
		values.Set("settled", "yes")
	}
	return s.render(c, page.Form{Values: values})
}

type formView struct {
	page.View
	AskOrganization bool
	// Upstream labels the button for single sign-on, if there is any to offer.
	Upstream string
	// OnlyUpstream is true where users have no passwords.
	OnlyUpstream bool
	OfferSignup  bool
	// Reset is where to ask for a password reset, if mail is sent.
	Reset string
}

func (s *Service) render(c echo.Context, form page.Form) error {
	ctx := c.Request().Context()
	directory, err := s.store.Directory(ctx)
	if err != nil {
		return err
	}
	site, err := s.store.Installation(ctx)
	if err != nil {
		return err
	}
	view := &formView{
		View:            page.View{Title: "Sign in", Form: form},
		AskOrganization: directory.Several && !form.Checked("settled"),
		OfferSignup:     s.AllowSignup && strings.HasPrefix(form.Get("next"), "/console"),
	}
	if site.SendsMail {
		view.Reset = resetPath + "?" + url.Values{"organization": {form.Get("organization")}}.Encode()
	}
	tenant, upstream, err := s.upstreamOf(ctx, form.Get("organization"))
	switch view.OnlyUpstream = tenant.Settings.UpstreamOnly; {
	case err == nil:
		view.Upstream = upstream.Name
	case !fault.IsClient(err):
		return err
	case view.AskOrganization && directory.AnyUpstream && !view.OnlyUpstream:
		view.Upstream = "single sign-on"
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
	next, err := s.authenticate(c, form)
	if err != nil {
		return s.again(c, form, err)
	}
	return s.site.Redirect(c, next)
}

// authenticate checks the form's password, and returns where to go on to.
func (s *Service) authenticate(c echo.Context, form page.Form) (string, error) {
	ctx := c.Request().Context()
	login := form.Get("login")
	needed, err := s.lacksOrganization(ctx, form)
	if err != nil {
		return "", err
	}
	if needed && !strings.Contains(login, "@") {
		return "", errNoOrganization
	}
	e, err := s.newEntry(c, nextPath(form), access.ByPassword)
	if err != nil {
		return "", err
	}
	candidates, err := s.candidates(ctx, login, form.Get("organization"))
	if err != nil {
		return "", err
	}
	winner, err := s.guess(c, e, form.Get("password"), candidates)
	if needed && errors.Is(err, errWrongPassword) {
		return "", fault.New(fault.Invalid,
			"Those details don't match an admin or developer. If you are an employee, enter your organization too.")
	} else if err != nil {
		return "", err
	}
	return s.Admit(c, winner.who, winner.hash, nextPath(form))
}

var errNoOrganization = fault.New(fault.Invalid, "Enter your organization too. It is a short name such as acme, and your admin knows it.")

// lacksOrganization reports whether the form names none, where it takes one to tell users apart.
func (s *Service) lacksOrganization(ctx context.Context, form page.Form) (bool, error) {
	directory, err := s.store.Directory(ctx)
	return directory.Several && access.CleanSlug(form.Get("organization")) == "", err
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
