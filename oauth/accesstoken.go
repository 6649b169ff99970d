package oauth

import (
	"context"
	"time"

	"github.com/golang-jwt/jwt/v5"
	lru "github.com/hashicorp/golang-lru/v2"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

const accessType = "at+jwt"

// accessClaims are those of RFC 9068, with the tenant and what the token stands on.
type accessClaims struct {
	jwt.RegisteredClaims
	ClientID string `json:"client_id"`
	Scope    string `json:"scope"`
	TenantID string `json:"tenant_id,omitempty"`
	// Basis is the ID of a person's grant, or of a tenant's permission for machine access.
	Basis string `json:"basis,omitempty"`
}

func (s *Server) registered(subject, audience string) jwt.RegisteredClaims {
	now := s.now()
	return jwt.RegisteredClaims{
		Issuer: s.site.URL, Subject: subject, Audience: jwt.ClaimStrings{audience},
		IssuedAt: jwt.NewNumericDate(now), ExpiresAt: jwt.NewNumericDate(now.Add(s.life.Access)),
	}
}

func (s *Server) accessFor(ctx context.Context, g *store.Grant, scopes access.Scopes) (*tokenResponse, error) {
	return s.signAccess(ctx, g.Activation.ClientID, g.Subject, g.ID, &g.Activation.Tenant, scopes)
}

func (s *Server) signAccess(
	ctx context.Context, clientID, subject, basis string, tenant *access.Tenant, scopes access.Scopes,
) (*tokenResponse, error) {
	claims := &accessClaims{
		RegisteredClaims: s.registered(subject, s.site.URL),
		ClientID:         clientID, Scope: scopes.String(), TenantID: tenant.ID, Basis: basis,
	}
	claims.ID = access.NewID()
	token, err := s.keys.sign(ctx, accessMethod, accessType, claims)
	return &tokenResponse{
		AccessToken: token, TokenType: "Bearer", ExpiresIn: int64(s.life.Access.Seconds()),
		Scope: claims.Scope, TenantID: tenant.ID, TenantName: tenant.Name,
	}, err
}

// verifiedTokens remembers for a minute that a token's signature is good,
// which costs more to check than all the rest of a request. Whether the token
// has been revoked is never remembered.
type verifiedTokens = lru.Cache[string, verifiedToken]

type verifiedToken struct {
	claims *accessClaims
	until  time.Time
}

func newVerifiedTokens() *verifiedTokens {
	cache, _ := lru.New[string, verifiedToken](4096) // Fails only for a size below 1.
	return cache
}

var errExpiredToken = fault.New(fault.Unauthorized, "The access token has expired. Get a new one, with the refresh token if you have one.")

// parseAccess returns the claims of one of our access tokens that hasn't expired.
func (s *Server) parseAccess(ctx context.Context, raw string) (*accessClaims, error) {
	now := s.now()
	known, _ := s.verified.Get(raw)
	if !now.Before(known.until) {
		known = verifiedToken{new(accessClaims), now.Add(time.Minute)}
		if err := s.keys.verify(ctx, raw, accessMethod, accessType, s.keysNeededSince(), known.claims); err != nil {
			return nil, err
		}
		if known.claims.Issuer != s.site.URL || known.claims.ExpiresAt == nil {
			return nil, errInvalidToken
		}
		s.verified.Add(raw, known)
	}
	if !now.Before(known.claims.ExpiresAt.Time) {
		return nil, errExpiredToken
	}
	return known.claims, nil
}
