package signin

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/oauth2"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
)

// providers keeps what discovery said of each issuer.
type providers struct {
	client *http.Client
	known  *lru.Cache[string, *oidc.Provider]
}

func newProviders() *providers {
	known, _ := lru.New[string, *oidc.Provider](256) // Fails only for a size below 1.
	return &providers{client: newProviderClient(), known: known}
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
	if err := id.Claims(&asserted); err != nil {
		return nil, err
	}
	if _, says := asserted.verdict(); says && asserted.Email != "" || p.provider.UserInfoEndpoint() == "" {
		return &asserted, nil
	}
	// In the code flow a provider may give either only here (OpenID Connect Core, 5.4).
	info, err := p.provider.UserInfo(ctx, oauth2.StaticTokenSource(token))
	switch {
	case err != nil && asserted.Email != "":
		// What the token says may be enough, and is judged by itself.
		return &asserted, nil
	case err != nil:
		return nil, errors.New("userinfo failed, and the ID token has no email")
	case info.Subject != id.Subject:
		return nil, errors.New("userinfo is about another subject")
	case info.Email == "":
		return &asserted, nil
	}
	// The address and the word on it come from one source, or that could be about another address.
	asserted.mailbox = mailbox{}
	return &asserted, info.Claims(&asserted.mailbox)
}

func newProviderClient() *http.Client { return &http.Client{Timeout: 10 * time.Second} }
