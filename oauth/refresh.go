package oauth

import (
	"cmp"
	"context"
	"errors"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/store"
)

// refresh is RFC 6749 section 6, with the rotation of RFC 9700 section 4.14.
//
// A token's successor is derived from the token and a stored salt. A repeat
// within the grace period thus gets the same successor, though only digests are kept.
func (s *Server) refresh(ctx context.Context, app *access.App, p params) (*tokenResponse, error) {
	presented := p.Get("refresh_token")
	if presented == "" {
		return nil, refuse(invalidRequest, "The parameter refresh_token is required.")
	}
	digest := secret.Sum(presented)
	// This reading only says among whose writes the rotation goes.
	token, err := s.store.RefreshToken(ctx, digest, app.ClientID)
	var scopes access.Scopes
	rotate := func(ctx context.Context, tx *store.Tx) (_ *protocolError, err error) {
		token, err = tx.RefreshToken(ctx, digest, app.ClientID)
		used := !token.UsedAt.IsZero()
		switch {
		case err != nil:
			return nil, err
		case used && tx.Now.Sub(token.UsedAt) >= s.life.Grace:
			refusal := refuse(invalidGrant,
				"The refresh token has been used already, so its whole grant is now revoked. Keep the new token from each refresh.")
			return refusal, tx.RevokeGrant(ctx, token.Grant.ID)
		case !used && !tx.Now.Before(token.Expires):
			return refuse(invalidGrant, "The refresh token has expired. Have the person sign in again."), nil
		}
		scopes, err = requestedScopes(p, token.Grant.Scopes, "A refresh can't widen the grant, which lacks")
		if refusal, refused := errors.AsType[*protocolError](err); refused {
			return refusal, nil
		}
		if used {
			return nil, tx.ExtendGrant(ctx, token.Grant.ID, s.life.Access)
		}
		if err := tx.SpendRefreshToken(ctx, digest); err != nil {
			return nil, err
		}
		return nil, s.addRefreshToken(ctx, tx, secret.Derive(presented, token.Salt), token.Grant.ID)
	}
	if err == nil {
		err = s.spend(ctx, &token.Grant, rotate)
	}
	if fault.Is(err, fault.NotFound) {
		return nil, refuse(invalidGrant,
			"The refresh token is unknown, was issued to another app, or has been revoked. Have the person sign in again.")
	} else if err != nil {
		return nil, err
	}
	return s.tokensFor(ctx, app, &token.Grant, cmp.Or(scopes, token.Grant.Scopes), secret.Derive(presented, token.Salt), "")
}

func (s *Server) addRefreshToken(ctx context.Context, tx *store.Tx, token, grantID string) error {
	if err := tx.AddRefreshToken(ctx, secret.Sum(token), grantID, s.life.Refresh); err != nil {
		return err
	}
	return tx.ExtendGrant(ctx, grantID, max(s.life.Refresh, s.life.Access))
}
