package oauth

import (
	"context"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/store"
)

// presented reads the request of an app about one of its tokens. The hint of
// its type isn't needed: only an access token has dots.
func (s *Server) presented(c echo.Context) (app *access.App, token string, isAccess bool, err error) {
	p, app, err := s.clientRequest(c)
	if err != nil {
		return nil, "", false, err
	}
	if token = p.Get("token"); token == "" {
		err = refuse(invalidRequest, "The parameter token is required.")
	}
	return app, token, strings.Contains(token, "."), err
}

// revoke is RFC 7009. A refresh token takes its whole grant with it. A token
// that is unknown, or another app's, gets the same answer and is left alone.
func (s *Server) revoke(c echo.Context) error {
	app, token, isAccess, err := s.presented(c)
	if err != nil {
		return err
	}
	ctx := c.Request().Context()
	if isAccess {
		var claims *accessClaims
		if claims, err = s.parseAccess(ctx, token); err == nil && claims.ClientID == app.ClientID {
			err = s.store.WriteIn(ctx, store.NoTenant, func(ctx context.Context, tx *store.Tx) error {
				return tx.RevokeAccessToken(ctx, claims.ID, claims.ExpiresAt.Time)
			})
		}
	} else {
		var found store.RefreshToken
		if found, err = s.store.RefreshToken(ctx, secret.Sum(token), app.ClientID); err == nil {
			err = s.store.WriteIn(ctx, found.Grant.Activation.Tenant.Key, func(ctx context.Context, tx *store.Tx) error {
				return tx.RevokeGrant(ctx, found.Grant.ID)
			})
		}
	}
	if err != nil && !fault.IsClient(err) {
		return err
	}
	return c.NoContent(http.StatusOK)
}
