package oauth

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Role is whom a token acts for.
type Role string

// The roles.
const (
	// AsUser reaches what that user may.
	AsUser Role = "user"
	// AsAdmin and AsMachine reach the whole tenant.
	AsAdmin   Role = "admin"
	AsMachine Role = "machine"
	// AsApp has no tenant, and can only list those that activated the app.
	AsApp Role = "app"
)

// Bearer is an access token that is good at this moment.
type Bearer struct {
	store.Standing
	ClientID string
	// Subject is the ID of the user or account, or for client credentials of the app.
	Subject string
	Role    Role
	// Scopes is what the token, the app and the tenant all still allow.
	Scopes access.Scopes
}

// HasPerson reports whether the token acts for a user or an account.
func (b *Bearer) HasPerson() bool { return b.Role == AsUser || b.Role == AsAdmin }

var (
	errMissingToken = fault.New(fault.Unauthorized, "The access token is missing. Send the header Authorization: Bearer TOKEN.")
	errRevokedToken = fault.New(fault.Unauthorized, "The access token is invalid: it has been revoked, or its user or app has lost access.")
)

// Authenticate checks the request's bearer token (RFC 6750), against the database too.
func (s *Server) Authenticate(c echo.Context) (*Bearer, error) {
	raw := bearerToken(c)
	if raw == "" {
		return nil, errMissingToken
	}
	bearer, _, err := s.check(c.Request().Context(), raw)
	return bearer, err
}

func bearerToken(c echo.Context) string {
	scheme, token, _ := strings.Cut(c.Request().Header.Get(echo.HeaderAuthorization), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(token)
}

func (s *Server) check(ctx context.Context, raw string) (*Bearer, *accessClaims, error) {
	claims, err := s.parseAccess(ctx, raw)
	if err != nil {
		return nil, nil, err
	}
	b := &Bearer{ClientID: claims.ClientID, Subject: claims.Subject, Role: AsUser}
	switch {
	case claims.TenantID == "":
		b.Role = AsApp
		b.Standing, err = s.store.AppStanding(ctx, claims.ClientID, claims.ID)
	case claims.Subject == claims.ClientID:
		b.Role = AsMachine
		b.Standing, err = s.store.MachineStanding(ctx, claims.Basis, claims.ID)
	default:
		b.Standing, err = s.store.GrantStanding(ctx, claims.Basis, claims.ID, s.now())
		if b.IsAccount {
			b.Role = AsAdmin
		}
	}
	if fault.Is(err, fault.NotFound) {
		return nil, nil, errRevokedToken
	} else if err != nil {
		return nil, nil, err
	}
	issued, err := access.ParseScopes(claims.Scope)
	b.Scopes = issued.Within(b.Granted.Within(b.AppScopes).WithIdentity())
	return b, claims, err
}

// Challenge adds the WWW-Authenticate header of a 401 (RFC 6750 section 3).
func Challenge(c echo.Context, err error) {
	challenge := `Bearer realm="rosterd"`
	// A request with no token gets no error code, and one whose token is good gets none about it.
	if errors.Is(err, errInvalidToken) || errors.Is(err, errExpiredToken) || errors.Is(err, errRevokedToken) {
		challenge += fmt.Sprintf(`, error="%s", error_description="%s"`, invalidToken, fault.From(err).Message)
	}
	c.Response().Header().Set(echo.HeaderWWWAuthenticate, challenge)
}

// ChallengeScope adds the WWW-Authenticate header of a 403 that a scope would cure.
func ChallengeScope(c echo.Context, needed access.Scopes) {
	challenge := fmt.Sprintf(`Bearer realm="rosterd", error="%s", scope="%s"`, insufficientScope, needed)
	c.Response().Header().Set(echo.HeaderWWWAuthenticate, challenge)
}
