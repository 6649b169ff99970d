package signin

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/labstack/echo/v4"
	"golang.org/x/oauth2"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// providers keeps what discovery said of each issuer.
type providers struct {
	client *http.Client
	known  *lru.Cache[string, *oidc.Provider]
}

func newProviders() *providers {
	known, _ := lru.New[string, *oidc.Provider](256) // Fails only for a size below 1.
	return &providers{client: &http.Client{Timeout: 10 * time.Second}, known: known}
}

func (s *Service) upstreamOf(ctx context.Context, organization string) (access.Tenant, access.Upstream, error) {
	var upstream access.Upstream
	tenant, err := s.tenantOf(ctx, organization)
	if err == nil {
		upstream, err = s.store.In(tenant.Key).Upstream(ctx)
	}
	if fault.Is(err, fault.NotFound) {
		err = fault.New(fault.Invalid, "Single sign-on needs an organization that has it set up. Check the organization, or sign in with a password.")
	}
	return tenant, upstream, err
}

// relyingParty is rosterd as a client of one provider.
type relyingParty struct {
	oauth2.Config
	provider *oidc.Provider
}

func (s *Service) relyingParty(ctx context.Context, u *access.Upstream) (*relyingParty, error) {
	provider, known := s.providers.known.Get(u.Issuer)
	if !known {
		var err error
		if provider, err = oidc.NewProvider(oidc.ClientContext(ctx, s.providers.client), u.Issuer); err != nil {
			return nil, providerFailed(err)
		}
		s.providers.known.Add(u.Issuer, provider)
	}
	return &relyingParty{provider: provider, Config: oauth2.Config{
		ClientID: u.ClientID, ClientSecret: u.ClientSecret, Endpoint: provider.Endpoint(),
		RedirectURL: s.site.URL + CallbackPath, Scopes: []string{oidc.ScopeOpenID, "email"},
	}}, nil
}

func providerFailed(cause error) error {
	// The provider's own words may repeat the code that it was sent.
	if refusal, ok := errors.AsType[*oauth2.RetrieveError](cause); ok {
		cause = fmt.Errorf("the token endpoint answered %d %q", refusal.Response.StatusCode, refusal.ErrorCode)
	}
	return &fault.Error{Code: fault.Unavailable, Cause: fmt.Errorf("upstream provider: %w", cause),
		Message: "Your organization's sign-in provider didn't answer as expected. Try again, and tell the operator if it persists."}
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
		return err
	}
	a := attempt{url.Values{"seed": {secret.New()}, "organization": {tenant.Slug}, "next": {nextPath(form)}, "max_age": {form.Get("max_age")}}}
	const maxCookie = 4000
	if len(a.Encode()) > maxCookie {
		return s.again(c, form, fault.New(fault.TooLarge, "The app's request is too long for single sign-on. Its developer should shorten its state."))
	}
	s.site.SetCookie(c, page.UpstreamCookie, a.Encode())
	options := []oauth2.AuthCodeOption{oidc.Nonce(a.secret("nonce")), oauth2.S256ChallengeOption(a.secret("verifier"))}
	if maxAge := a.Get("max_age"); maxAge != "" {
		options = append(options, oauth2.SetAuthURLParam("max_age", maxAge))
		if maxAge == "0" {
			options = append(options, oauth2.SetAuthURLParam("prompt", "login"))
		}
	}
	return c.Redirect(http.StatusSeeOther, party.AuthCodeURL(a.secret("state"), options...))
}

// attempt is one try at signing in upstream.
type attempt struct{ url.Values }

// secret derives the attempt's state, nonce or verifier. Each holds for one organization only.
func (a attempt) secret(purpose string) string {
	return secret.Derive(a.Get("seed"), purpose+" "+a.Get("organization"))
}

func (s *Service) finishUpstream(c echo.Context) error {
	values, _ := url.ParseQuery(s.site.Cookie(c, page.UpstreamCookie))
	a := attempt{values}
	form := page.Form{Values: values}
	if a.Get("seed") == "" || !secret.Equal(c.QueryParam("state"), a.secret("state")) {
		return fault.New(fault.Malformed, "This sign-in wasn't started in this browser, or has been used. Go back to the app and start again.")
	}
	s.site.SetCookie(c, page.UpstreamCookie, "")
	ctx := oidc.ClientContext(c.Request().Context(), s.providers.client)
	tenant, upstream, err := s.upstreamOf(ctx, a.Get("organization"))
	if err != nil {
		return s.again(c, form, err)
	}
	party, err := s.relyingParty(ctx, &upstream)
	if err != nil {
		return err
	}
	if iss := c.QueryParam("iss"); c.QueryParam("code") == "" || iss != upstream.Issuer && (iss != "" || party.namesItself()) {
		return s.again(c, form, fault.New(fault.Forbidden, "Your organization's provider didn't sign you in. Try again, or sign in with a password."))
	}
	asserted, err := party.redeem(ctx, c.QueryParam("code"), a)
	if err != nil {
		s.providers.known.Remove(upstream.Issuer)
		return providerFailed(err)
	}
	if err := s.start(c, func(ctx context.Context, tx *store.Tx) (store.Identity, error) {
		if asserted.olderThan(a.Get("max_age"), tx.Now) {
			return store.Identity{}, fault.New(fault.Forbidden, "The app needs a recent sign-in, and your provider didn't ask for one. Sign out there, and try again.")
		}
		return asserted.match(ctx, tx, tenant.Key, upstream.Issuer)
	}); err != nil {
		return s.again(c, form, err)
	}
	return s.site.Redirect(c, nextPath(form))
}

// namesItself reports whether the provider promises iss in its responses (RFC 9207),
// by which a code from another tenant's provider is told from its own.
func (p *relyingParty) namesItself() bool {
	var metadata struct {
		Supported bool `json:"authorization_response_iss_parameter_supported"`
	}
	return p.provider.Claims(&metadata) == nil && metadata.Supported
}

// redeem exchanges a code and verifies what comes back.
func (p *relyingParty) redeem(ctx context.Context, code string, a attempt) (*assertion, error) {
	token, err := p.Exchange(ctx, code, oauth2.VerifierOption(a.secret("verifier")))
	if err != nil {
		return nil, err
	}
	raw, _ := token.Extra("id_token").(string)
	id, err := p.provider.Verifier(&oidc.Config{ClientID: p.ClientID}).Verify(ctx, raw)
	if err != nil {
		return nil, err
	}
	if !secret.Equal(id.Nonce, a.secret("nonce")) || id.Subject == "" {
		return nil, errors.New("the ID token has the wrong nonce, or no subject")
	}
	var asserted assertion
	if err := id.Claims(&asserted); err != nil || asserted.Email != "" || p.provider.UserInfoEndpoint() == "" {
		return &asserted, err
	}
	// In the code flow a provider may give the email only here (OpenID Connect Core, 5.4).
	info, err := p.provider.UserInfo(ctx, oauth2.StaticTokenSource(token))
	if err != nil {
		return nil, err
	}
	if info.Subject != id.Subject {
		return nil, errors.New("userinfo is about another subject")
	}
	return &asserted, info.Claims(&asserted)
}
