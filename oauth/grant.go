package oauth

import (
	"context"
	"net/url"
	"strconv"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

// agreement returns the scopes that the person has agreed to under an activation.
type agreement func(context.Context, *store.Tx, *access.Activation) (access.Scopes, error)

// grant issues a code or an implicit token in the tenant that its caller has chosen. Everything
// that allows it is read again in the transaction, so that access which has just ended can't slip through.
func (s *Server) grant(c echo.Context, r *request, session *store.Session, tenant *access.Tenant, agreed agreement) error {
	var g store.Grant
	var code string
	err := s.store.WriteIn(c.Request().Context(), tenant.Key, func(ctx context.Context, tx *store.Tx) error {
		if _, err := tx.Session(ctx, session.Digest, tx.Now); fault.Is(err, fault.NotFound) {
			return refuse(accessDenied, "The person's sign-in has ended.")
		} else if err != nil {
			return err
		}
		v, err := activationIn(ctx, tx.Reader, r, session, tenant.ID)
		if err != nil {
			return err
		}
		limit, err := agreed(ctx, tx, v)
		if err != nil {
			return err
		}
		if !limit.Covers(r.scopesIn(v)) {
			return refuse(accessDenied, "The scopes changed while the person was deciding. Start again.")
		}
		g = store.Grant{
			Activation: *v, Scopes: r.scopesIn(v),
			Subject: session.Subject, IsAccount: session.IsAccount(), AuthTime: session.AuthTime, Method: session.Method,
		}
		if err := tx.AddGrant(ctx, &g, max(codeLife, s.life.Access)); err != nil || r.implicit {
			return err
		}
		code, err = issueCode(ctx, tx, r, &g)
		return err
	})
	switch {
	case err != nil:
		return err
	case r.implicit:
		return s.answerImplicit(c, r, &g)
	}
	return s.answer(c, r, url.Values{"code": {code}})
}

// activationIn returns the activation under which the person can authorise the app in a tenant.
func activationIn(ctx context.Context, from store.Reader, r *request, session *store.Session, tenant string) (*access.Activation, error) {
	able, err := choices(ctx, from, r, &session.Identity)
	if err != nil {
		return nil, err
	}
	if v := chosen(able, tenant); v != nil {
		return v, nil
	}
	return nil, refuse(accessDenied, "The person can't authorise the app in the tenant chosen.")
}

// answerImplicit puts an access token in the fragment (RFC 6749 section 4.2.2).
func (s *Server) answerImplicit(c echo.Context, r *request, g *store.Grant) error {
	t, err := s.accessFor(c.Request().Context(), g, g.Scopes)
	if err != nil {
		return err
	}
	return s.answer(c, r, url.Values{
		"access_token": {t.AccessToken}, "token_type": {t.TokenType}, "expires_in": {strconv.FormatInt(t.ExpiresIn, 10)},
		"scope": {t.Scope}, "tenant_id": {t.TenantID}, "tenant_name": {t.TenantName},
	})
}
