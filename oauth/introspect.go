package oauth

import (
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
)

// introspection is the response of RFC 7662. The zero value is an inactive token.
type introspection struct {
	Active    bool   `json:"active"`
	Scope     string `json:"scope,omitempty"`
	ClientID  string `json:"client_id,omitempty"`
	TokenType string `json:"token_type,omitempty"`
	Subject   string `json:"sub,omitempty"`
	TenantID  string `json:"tenant_id,omitempty"`
	Issuer    string `json:"iss,omitempty"`
	IssuedAt  int64  `json:"iat,omitempty"`
	Expires   int64  `json:"exp,omitempty"`
	ID        string `json:"jti,omitempty"`
}

// introspect tells an app about its own tokens. Any other is inactive.
func (s *Server) introspect(c echo.Context) error {
	app, token, isAccess, err := s.presented(c)
	if err != nil {
		return err
	}
	describe := s.describeRefresh
	if isAccess {
		describe = s.describeAccess
	}
	result, err := describe(c.Request().Context(), app, token)
	if err != nil && !fault.IsClient(err) {
		return err
	}
	return c.JSON(http.StatusOK, result)
}

func (s *Server) describeAccess(ctx context.Context, app *access.App, token string) (introspection, error) {
	b, claims, err := s.check(ctx, token)
	if err != nil || b.ClientID != app.ClientID {
		return introspection{}, err
	}
	return introspection{
		Active: true, Scope: b.Scopes.String(), ClientID: b.ClientID, TokenType: "Bearer", Subject: b.Subject, TenantID: claims.TenantID,
		Issuer: s.site.URL, IssuedAt: claims.IssuedAt.Unix(), Expires: claims.ExpiresAt.Unix(), ID: claims.ID,
	}, nil
}

func (s *Server) describeRefresh(ctx context.Context, app *access.App, token string) (introspection, error) {
	found, err := s.store.RefreshToken(ctx, secret.Sum(token), app.ClientID)
	g := &found.Grant
	expires := g.Until(found.Expires)
	if err != nil || !found.UsedAt.IsZero() || !s.now().Before(expires) {
		return introspection{}, err
	}
	return introspection{
		Active: true, Scope: g.Scopes.Within(g.Activation.Allows(app)).String(), ClientID: app.ClientID, Subject: g.Subject,
		TenantID: g.Activation.Tenant.ID, Issuer: s.site.URL, Expires: expires.Unix(),
	}, nil
}
