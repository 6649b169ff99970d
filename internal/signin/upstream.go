package signin

import (
	"cmp"
	"context"
	"net/http"
	"net/url"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/labstack/echo/v4"
	"golang.org/x/oauth2"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

func (s *Service) upstreamOf(ctx context.Context, organization string) (access.Tenant, access.Upstream, error) {
	var upstream access.Upstream
	tenant, err := s.tenantOf(ctx, organization)
	if err == nil {
		upstream, err = s.store.In(tenant.Key).Upstream(ctx)
	}
	if fault.Is(err, fault.NotFound) {
		err = fault.New(fault.Invalid,
			"Single sign-on needs an organization that has it set up. Check the organization, or sign in with a password.")
	}
	return tenant, upstream, err
}

// startUpstream sends the browser to the provider. The attempt is kept in a
// cookie, which ties it to this browser and lets any server finish it.
func (s *Service) startUpstream(c echo.Context) error {
	form, err := s.site.Submitted(c)
	if err != nil {
		return err
	}
	tenant, upstream, err := s.upstreamOf(c.Request().Context(), form.Get("organization"))
	if err != nil {
		return s.again(c, form, err)
	}
	party, err := s.relyingParty(c.Request().Context(), &upstream)
	if err != nil {
		return s.failAtStart(c, form, tenant.Key, err)
	}
	a := attempt{url.Values{
		"seed": {secret.New()}, "organization": {tenant.Slug},
		"next": {nextPath(form)}, "max_age": {form.Get("max_age")}, "prompt": {form.Get("prompt")},
	}}
	const maxCookie = 4000
	if len(a.Encode()) > maxCookie {
		return s.again(c, form, fault.New(fault.TooLarge,
			"The app's request is too long for single sign-on. Its developer should shorten its state."))
	}
	s.site.SetCookie(c, page.UpstreamCookie, a.Encode())
	options := []oauth2.AuthCodeOption{oidc.Nonce(a.secret("nonce")), oauth2.S256ChallengeOption(a.secret("verifier"))}
	if a.again() || a.Get("max_age") == "0" {
		options = append(options, oauth2.SetAuthURLParam("max_age", "0"), oauth2.SetAuthURLParam("prompt", "login"))
	} else if maxAge := a.Get("max_age"); maxAge != "" {
		options = append(options, oauth2.SetAuthURLParam("max_age", maxAge))
	}
	return c.Redirect(http.StatusSeeOther, party.AuthCodeURL(a.secret("state"), options...))
}

// failAtStart logs that a provider couldn't be asked, and returns that failure.
func (s *Service) failAtStart(c echo.Context, form page.Form, tenant access.TenantKey, failure error) error {
	e, err := s.newEntry(c, nextPath(form), access.ByUpstream)
	if err == nil {
		err = s.spendOn(c, func(ctx context.Context, tx *store.Tx) error {
			return e.fail(ctx, tx, store.Identity{Tenant: tenant}, access.ProviderFailed)
		})
	}
	return cmp.Or(err, failure)
}

// attempt is one try at signing in upstream.
type attempt struct{ url.Values }

func (a attempt) again() bool { return a.Get("prompt") == "login" }

// secret derives the attempt's state, nonce or verifier. Each holds for one organization only.
func (a attempt) secret(purpose string) string {
	return secret.Derive(a.Get("seed"), purpose+" "+a.Get("organization"))
}

func (s *Service) finishUpstream(c echo.Context) error {
	values, _ := url.ParseQuery(s.site.Cookie(c, page.UpstreamCookie))
	a := attempt{values}
	form := page.Form{Values: values}
	if a.Get("seed") == "" || !secret.Equal(c.QueryParam("state"), a.secret("state")) {
		return fault.New(fault.Malformed,
			"This sign-in wasn't started in this browser, or has been used. Go back to the app and start again.")
	}
	s.site.SetCookie(c, page.UpstreamCookie, "")
	ctx := oidc.ClientContext(c.Request().Context(), s.providers.client)
	tenant, upstream, err := s.upstreamOf(ctx, a.Get("organization"))
	if err != nil {
		return s.again(c, form, err)
	}
	e, err := s.newEntry(c, nextPath(form), access.ByUpstream)
	if err != nil {
		return err
	}
	wait, err := s.store.Wait(ctx, failuresFrom(c), s.Now())
	if err != nil {
		return err
	}
	who := store.Identity{Tenant: tenant.Key}
	if wait > 0 {
		return s.again(c, form, s.refuseThrottled(c, e, who, wait))
	}
	asserted, why, cause := s.hear(ctx, c, &upstream, a)
	if why == "" {
		err = s.write(c, e, tenant.Key, func(ctx context.Context, tx *store.Tx) (_, err error) {
			var user store.Person
			user, why, err = asserted.match(ctx, tx.In(tenant.Key), &upstream, tx.Now)
			who.Subject = user.ID
			if why == "" && asserted.tooOld(a.Get("max_age"), a.again(), tx.Now) {
				why = access.NotFresh
			}
			if err != nil || why != "" {
				return nil, err
			}
			return nil, e.succeed(ctx, tx, who, asserted.authTime(tx.Now))
		})
	}
	if err == nil && why != "" {
		err = s.write(c, e, store.NoTenant, func(ctx context.Context, tx *store.Tx) (_, err error) {
			if err := e.fail(ctx, tx, who, why); err != nil {
				return nil, err
			}
			refusal := refusalFor(why)
			return cmp.Or(cause, refusal), tx.Charge(ctx, failuresFrom(c))
		})
	}
	if err != nil {
		return s.again(c, form, err)
	}
	return s.site.Redirect(c, nextPath(form))
}

// hear returns what the provider says, or else why it says nothing, with any failure of its own.
func (s *Service) hear(ctx context.Context, c echo.Context, u *access.Upstream, a attempt) (*assertion, access.Reason, error) {
	party, err := s.relyingParty(ctx, u)
	if err != nil {
		return nil, access.ProviderFailed, err
	}
	if iss := c.QueryParam("iss"); c.QueryParam("code") == "" || iss != u.Issuer && (iss != "" || party.namesItself()) {
		return nil, access.ProviderRefused, nil
	}
	asserted, err := party.redeem(ctx, c.QueryParam("code"), a)
	switch {
	case err != nil:
		s.providers.known.Remove(u.Issuer)
		return nil, access.ProviderFailed, providerFailed(err)
	case asserted.Party != "" && asserted.Party != u.ClientID:
		return nil, access.OtherClient, nil
	}
	return asserted, "", nil
}

// refusalFor tells the person no more than they may know.
func refusalFor(why access.Reason) error {
	switch why {
	case access.ProviderRefused, access.OtherClient:
		return fault.New(fault.Forbidden, "Your organization's provider didn't sign you in. Try again, or sign in with a password.")
	case access.NotFresh:
		return fault.New(fault.Forbidden,
			"The app needs a recent sign-in, and your provider doesn't say that you had one. "+
				"Sign out there and try again, or ask your admin.")
	}
	return fault.New(fault.Forbidden,
		"Your provider signed you in, but that matches no one here. Ask your admin, whose sign-in log says why.")
}
