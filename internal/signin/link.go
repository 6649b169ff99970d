package signin

import (
	"context"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/admin"
	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// This file is the pages of invitations and resets.

type linkView struct {
	page.View
	who                 store.Identity
	Token, Login, Place string
}

// openLink doesn't spend the link, since mail scanners open them too.
func (s *Service) openLink(c echo.Context, form page.Form) (v *linkView, err error) {
	v = &linkView{View: page.View{Title: "Choose a password", Form: form}, Token: c.Param("token")}
	ctx := c.Request().Context()
	if v.who, err = s.store.TicketHolder(ctx, store.LinkTicket, secret.Sum(v.Token), s.Now()); err == nil {
		v.Login, v.Place, err = s.loginOf(ctx, v.who)
	}
	if fault.Is(err, fault.NotFound) {
		err = admin.ErrLinkEnded
	}
	return v, err
}

func (s *Service) showLink(c echo.Context) error {
	v, err := s.openLink(c, page.Form{})
	if err != nil {
		return err
	}
	return s.templates.Render(c, "link", v)
}

func (s *Service) spendLink(c echo.Context) error {
	form, err := s.site.Submitted(c)
	if err != nil {
		return err
	}
	v, err := s.openLink(c, form)
	if err != nil {
		return err
	}
	hash, err := s.as(v.who, v.Login).SpendLink(c.Request().Context(), v.Token, v.who, form.Get("password"))
	if fault.Is(err, fault.Invalid) {
		v.Form = form.Failed(err)
		return s.templates.Render(c, "link", v)
	} else if err != nil {
		return err
	}
	if !v.who.IsAccount() {
		user, err := s.store.In(v.who.Tenant).Person(c.Request().Context(), v.who.Subject)
		if err != nil {
			return err
		} else if user.State == employment.Starting {
			return s.site.Message(c, "Your password is set", "You can sign in from your first day, "+string(user.StartDate)+".")
		}
	}
	next, err := s.Admit(c, v.who, hash, "/console")
	if err != nil {
		return err
	}
	return s.site.RedirectWithNotice(c, next, "Your password is set.")
}

func (s *Service) showReset(c echo.Context) error {
	return s.askForLogin(c, page.Form{Values: c.QueryParams()})
}

func (s *Service) askForLogin(c echo.Context, form page.Form) error {
	if err := s.checkMail(c.Request().Context()); err != nil {
		return err
	}
	directory, err := s.store.Directory(c.Request().Context())
	if err != nil {
		return err
	}
	view := page.View{Title: "Reset your password", Form: form}
	return s.templates.Render(c, "reset", &formView{View: view, AskOrganization: directory.Several})
}

func (s *Service) checkMail(ctx context.Context) error {
	site, err := s.store.Installation(ctx)
	if err == nil && !site.SendsMail {
		return fault.New(fault.NotFound, "This server sends no mail. Ask your admin for a link; admins ask the server's operator.")
	}
	return err
}

// requestReset answers alike, and after as many commits, whoever exists.
func (s *Service) requestReset(c echo.Context) error {
	form, err := s.site.Submitted(c)
	if err != nil {
		return err
	}
	ctx := c.Request().Context()
	if err := s.checkMail(ctx); err != nil {
		return err
	}
	needed, err := s.lacksOrganization(ctx, form)
	if err != nil {
		return err
	} else if needed && !strings.Contains(form.Get("login"), "@") {
		return s.askForLogin(c, form.Failed(errNoOrganization))
	}
	candidates, err := s.candidates(ctx, form.Get("login"), form.Get("organization"))
	if err != nil {
		return err
	}
	if err := s.Spend(c); fault.IsClient(err) {
		return s.askForLogin(c, form.Failed(err))
	} else if err != nil {
		return err
	}
	for _, k := range candidates {
		send := func(ctx context.Context, tx *store.Tx) error { return s.mailReset(ctx, tx, k) }
		if err := s.store.WriteIn(ctx, k.who.Tenant, send); err != nil {
			return err
		}
	}
	if needed {
		return s.site.Message(c, "Check your mail",
			"If that is an admin or a developer, a link is on its way. It lasts an hour. "+
				"If you are an employee, go back and enter your organization too.")
	}
	return s.site.Message(c, "Check your mail",
		"If that is someone here, and HR or an admin has given us their email address, a link is on its way. "+
			"It lasts an hour. If none comes, ask your admin.")
}

func (s *Service) mailReset(ctx context.Context, tx *store.Tx, k *candidate) error {
	if wait, err := tx.Take(ctx, k.resets); err != nil || wait > 0 || k.who.Subject == "" || k.why == access.PasswordsOff {
		return err
	}
	if err := s.as(k.who, "").MailReset(ctx, tx, k.who); !fault.IsClient(err) {
		return err
	}
	return nil
}
