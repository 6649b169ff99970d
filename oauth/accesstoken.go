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

// registered returns the claims of a token that stands on a grant, which it doesn't outlive.
func (s *Server) registered(g *store.Grant, audience string) jwt.RegisteredClaims {
	now := s.now()
	return jwt.RegisteredClaims{
		Issuer: s.site.URL, Subject: g.Subject, Audience: jwt.ClaimStrings{audience},
		IssuedAt: jwt.NewNumericDate(now), ExpiresAt: jwt.NewNumericDate(g.Until(now.Add(s.life.Access))),
	}
}

func (s *Server) accessFor(ctx context.Context, g *store.Grant, scopes access.Scopes) (*tokenResponse, error) {
	tenant := &g.Activation.Tenant
	claims := &accessClaims{
		RegisteredClaims: s.registered(g, s.site.URL),
		ClientID:         g.Activation.ClientID, Scope: scopes.String(), TenantID: tenant.ID, Basis: g.ID,
	}
	life := claims.ExpiresAt.Sub(claims.IssuedAt.Time)
	if life <= 0 && !g.Ends.IsZero() {
		return nil, refuse(invalidGrant, "The person's last day is over.")
	}
	claims.ID = access.NewID()
	token, err := s.keys.sign(ctx, accessMethod, accessType, claims)
	return &tokenResponse{
		AccessToken: token, TokenType: "Bearer", ExpiresIn: int64(life.Seconds()),
		Scope: claims.Scope, TenantID: tenant.ID, TenantName: tenant.Name,
	}, err
}

// signAccess is accessFor where no person has granted anything.
func (s *Server) signAccess(
	ctx context.Context, clientID, subject, basis string, tenant *access.Tenant, scopes access.Scopes,
) (*tokenResponse, error) {
	g := store.Grant{ID: basis, Subject: subject, Activation: access.Activation{ClientID: clientID, Tenant: *tenant}}
	return s.accessFor(ctx, &g, scopes)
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
