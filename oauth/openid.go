package oauth

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"net/http"
	"slices"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// profile holds the claims about a person (OpenID Connect Core section 5.1).
type profile struct {
	TenantID          string `json:"tenant_id"`
	Name              string `json:"name,omitempty"`
	GivenName         string `json:"given_name,omitempty"`
	MiddleName        string `json:"middle_name,omitempty"`
	FamilyName        string `json:"family_name,omitempty"`
	PreferredUsername string `json:"preferred_username,omitempty"`
	Locale            string `json:"locale,omitempty"`
	Email             string `json:"email,omitempty"`
	// EmailVerified is never true, since a feed can assert any address.
	EmailVerified *bool `json:"email_verified,omitempty"`
	// Groups has their titles.
	Groups         []string `json:"groups,omitzero"`
	EmployeeNumber string   `json:"employee_number,omitempty"`
}

// profileOf returns as much of a user or account as the scopes allow.
func (s *Server) profileOf(
	ctx context.Context, tenant *access.Tenant, subject string, isAccount bool, scopes access.Scopes,
) (profile, error) {
	var full profile
	var record person.Record
	if isAccount {
		account, err := s.store.Account(ctx, subject)
		if err != nil {
			return profile{}, err
		}
		full = profile{Name: account.Name(), Email: account.Email}
	} else {
		u, err := s.store.In(tenant.Key).Person(ctx, subject)
		if err != nil {
			return profile{}, err
		}
		record = u.Record
		full = profile{
			Name: u.Name(), GivenName: u.FirstName, MiddleName: u.MiddleName, FamilyName: u.LastName,
			PreferredUsername: u.LoginName, Locale: u.Language, Email: u.Email,
		}
	}
	var allowed profile
	if scopes.Covers(access.Profile) {
		allowed = full
	}
	allowed.TenantID, allowed.Email = tenant.ID, ""
	if scopes.Covers(access.EmailScope) && full.Email != "" {
		allowed.Email = full.Email
		allowed.EmailVerified = new(false)
	}
	if scopes.Covers(access.Groups) {
		allowed.EmployeeNumber, allowed.Groups = record.ExternalID, []string{}
		for _, m := range record.Memberships {
			allowed.Groups = append(allowed.Groups, m.Title)
		}
		slices.Sort(allowed.Groups)
		allowed.Groups = slices.Compact(allowed.Groups)
	}
	return allowed, nil
}

const idType = "JWT"

// idClaims are those of an ID token (OpenID Connect Core section 2).
type idClaims struct {
	jwt.RegisteredClaims
	profile
	// AuthTime is left out where it isn't known.
	AuthTime int64    `json:"auth_time,omitempty"`
	AMR      []string `json:"amr,omitempty"`
	Nonce    string   `json:"nonce,omitempty"`
	ATHash   string   `json:"at_hash"`
}

func (s *Server) signID(ctx context.Context, g *store.Grant, scopes access.Scopes, nonce, accessToken string) (string, error) {
	about, err := s.profileOf(ctx, &g.Activation.Tenant, g.Subject, g.IsAccount, scopes)
	if err != nil {
		return "", err
	}
	sum := sha256.Sum256([]byte(accessToken))
	return s.keys.sign(ctx, idMethod, idType, &idClaims{
		RegisteredClaims: s.registered(g, g.Activation.ClientID), profile: about,
		AuthTime: max(0, g.AuthTime.Unix()), AMR: g.Method.AMR(), Nonce: nonce,
		ATHash: base64.RawURLEncoding.EncodeToString(sum[:len(sum)/2]),
	})
}

// parseHint returns the claims of one of our ID tokens, however old: a hint grants nothing.
func (s *Server) parseHint(ctx context.Context, raw string) (*idClaims, error) {
	claims := new(idClaims)
	err := s.keys.verify(ctx, raw, idMethod, idType, time.Time{}, claims)
	if err == nil && (claims.Issuer != s.site.URL || len(claims.Audience) != 1) {
		err = errInvalidToken
	}
	return claims, err
}

// userinfo is OpenID Connect Core section 5.3.
func (s *Server) userinfo(c echo.Context) error {
	raw := bearerToken(c)
	if c.Request().Method == http.MethodPost && raw == "" {
		p, err := backChannel(c)
		if err != nil {
			return err
		}
		raw = p.Get("access_token")
	}
	if raw == "" {
		return errMissingToken
	}
	ctx := c.Request().Context()
	b, _, err := s.check(ctx, raw)
	if err != nil {
		return err
	}
	if !b.HasPerson() || !b.Scopes.Covers(access.OpenID) {
		ChallengeScope(c, access.OpenID)
		return refuse(insufficientScope, "Userinfo needs a person's token with the scope openid.")
	}
	about, err := s.profileOf(ctx, &b.Tenant, b.Subject, b.IsAccount, b.Scopes)
	if fault.Is(err, fault.NotFound) {
		return errRevokedToken
	} else if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, struct {
		Subject string `json:"sub"`
		profile
	}{b.Subject, about})
}
