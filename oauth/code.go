package oauth

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"regexp"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/store"
)

// This file is the authorization code grant: RFC 6749 section 4.1, with PKCE from RFC 7636.

const codeLife = 5 * time.Minute

func issueCode(ctx context.Context, tx *store.Tx, r *request, g *store.Grant) (string, error) {
	code := secret.New()
	return code, tx.AddCode(ctx, secret.Sum(code), &store.Code{
		Grant: *g, RedirectURI: r.redirectURI, URISent: r.Get("redirect_uri") != "" && !r.short,
		Challenge: r.Get("code_challenge"), Nonce: r.Get("nonce"), Expires: tx.Now.Add(codeLife),
	})
}

func (s *Server) exchangeCode(ctx context.Context, app *access.App, p params) (*tokenResponse, error) {
	if p.Get("code") == "" {
		return nil, refuse(invalidRequest, "The parameter code is required.")
	}
	digest := secret.Sum(p.Get("code"))
	refreshToken := secret.New()
	// This reading only says among whose writes the exchange goes.
	code, err := s.store.Code(ctx, digest, app.ClientID)
	exchange := func(ctx context.Context, tx *store.Tx) (_ *protocolError, err error) {
		switch code, err = tx.Code(ctx, digest, app.ClientID); {
		case err != nil:
			return nil, err
		case code.Used && app.Public && code.Challenge != "" && !verifies(&code, p):
			// Anyone can read a spent code in a browser's history, and name a public app.
			return refuse(invalidGrant, "The code has been used already."), nil
		case code.Used:
			refusal := refuse(invalidGrant, "The code has been used already, so the tokens that it gave are now revoked.")
			return refusal, tx.RevokeGrant(ctx, code.Grant.ID)
		}
		if refusal := checkBinding(&code, p, tx.Now); refusal != nil {
			return refusal, nil
		}
		if err := tx.SpendCode(ctx, digest); err != nil {
			return nil, err
		}
		return nil, s.addRefreshToken(ctx, tx, refreshToken, code.Grant.ID)
	}
	if err == nil {
		err = s.spend(ctx, &code.Grant, exchange)
	}
	if fault.Is(err, fault.NotFound) {
		return nil, refuse(invalidGrant, "The code is unknown, was issued to another app, or has been revoked.")
	} else if err != nil {
		return nil, err
	}
	return s.tokensFor(ctx, app, &code.Grant, code.Grant.Scopes, refreshToken, code.Nonce)
}

var verifierPattern = regexp.MustCompile(`^[A-Za-z0-9._~-]{43,128}$`)

// checkBinding holds the exchange to the authorization request that it follows.
func checkBinding(code *store.Code, p params, now time.Time) *protocolError {
	redirectURI := p.Get("redirect_uri")
	verifier := p.Get("code_verifier")
	switch {
	case !now.Before(code.Expires):
		return refuse(invalidGrant, "The code has expired. It lasts 5 minutes.")
	case (code.URISent || redirectURI != "") && redirectURI != code.RedirectURI:
		return refuse(invalidGrant, "The redirect_uri is missing, or is not the one in the authorization request.")
	case code.Challenge == "" && verifier != "":
		// Accepting it would let an attacker strip PKCE from the request (RFC 9700 section 4.8).
		return refuse(invalidGrant, "A code_verifier was sent, but the authorization request had no code_challenge.")
	case code.Challenge == "":
		return nil
	case !verifierPattern.MatchString(verifier):
		return refuse(invalidGrant, "The code_verifier is missing, or is not 43 to 128 letters, digits and -._~ characters.")
	case !verifies(code, p):
		return refuse(invalidGrant, "The code_verifier doesn't match the code_challenge.")
	}
	return nil
}

func verifies(code *store.Code, p params) bool {
	sum := sha256.Sum256([]byte(p.Get("code_verifier")))
	return secret.Equal(base64.RawURLEncoding.EncodeToString(sum[:]), code.Challenge)
}
