package oauth

import (
	"cmp"
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

// tokenResponse is that of RFC 6749 section 5.1, with the tenant added.
type tokenResponse struct {
	AccessToken  string `json:"access_token"`
	TokenType    string `json:"token_type"`
	ExpiresIn    int64  `json:"expires_in"`
	Scope        string `json:"scope"`
	TenantID     string `json:"tenant_id,omitempty"`
	TenantName   string `json:"tenant_name,omitempty"`
	RefreshToken string `json:"refresh_token,omitempty"`
	IDToken      string `json:"id_token,omitempty"`
}

func (s *Server) token(c echo.Context) error {
	// The app is known before anything is spent: Go's client finds out how to
	// authenticate by trying one way and then the other, with the same code.
	p, app, err := s.clientRequest(c)
	if err != nil {
		return err
	}
	ctx := c.Request().Context()
	var response *tokenResponse
	switch grantType := p.Get("grant_type"); {
	case grantType == "authorization_code" || grantType == "" && app.AllowsShortForm() && p.Has("code"):
		response, err = s.exchangeCode(ctx, app, p)
	case grantType == "refresh_token":
		response, err = s.refresh(ctx, app, p)
	case grantType == "client_credentials":
		response, err = s.clientCredentials(ctx, app, p, cmp.Or(p.Get("tenant"), c.QueryParam("tenant")))
	case grantType == "":
		err = refuse(invalidRequest,
			"The parameter grant_type is required, in the body: authorization_code, refresh_token or client_credentials.")
	default:
		err = refuse(unsupportedGrantType,
			"The grant_type %s is not supported. Send authorization_code, refresh_token or client_credentials.", fault.Quote(grantType))
	}
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, response)
}

// tokensFor returns a grant's access token, its refresh token and, with the openid scope, an ID token.
func (s *Server) tokensFor(
	ctx context.Context, app *access.App, g *store.Grant, scopes access.Scopes, refreshToken, nonce string,
) (*tokenResponse, error) {
	scopes = scopes.Within(g.Activation.Allows(app))
	response, err := s.accessFor(ctx, g, scopes)
	if err != nil {
		return nil, err
	}
	response.RefreshToken = refreshToken
	if scopes.Covers(access.OpenID) {
		response.IDToken, err = s.signID(ctx, g, scopes, nonce, response.AccessToken)
	}
	if fault.Is(err, fault.NotFound) {
		return nil, refuse(invalidGrant, "The person no longer exists.")
	}
	return response, err
}

// spend runs work on a grant, among the writes of its tenant. The transaction is kept
// even if work ends in a refusal, since a refusal of a replay also revokes.
func (s *Server) spend(ctx context.Context, g *store.Grant, work func(context.Context, *store.Tx) (*protocolError, error)) error {
	var refusal *protocolError
	err := s.store.WriteIn(ctx, g.Activation.Tenant.Key, func(ctx context.Context, tx *store.Tx) (err error) {
		refusal, err = work(ctx, tx)
		return err
	})
	if err == nil && refusal != nil {
		return refusal
	}
	return err
}
