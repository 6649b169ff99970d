package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
)

// Standing is what the database says, now, about an access token that is still
// good. It is read on every API request, so it holds no more than they need.
type Standing struct {
	AppName    string
	AppScopes  access.Scopes
	RequireKey bool
	Keys       [2]secret.Digest

	// The rest is zero for a token that names no tenant.
	Granted   access.Scopes
	Tenant    access.Tenant
	IsAccount bool
}

const (
	standingOfApp    = `SELECT a.name, a.scope, a.require_key, a.primary_key_digest, a.secondary_key_digest`
	standingInTenant = standingOfApp + `, v.scope, ` + tenantColumns
	notRevoked       = ` AND NOT EXISTS (SELECT 1 FROM revoked_tokens WHERE id = $2)`
)

func appStandingInto(s *Standing) []any {
	return []any{&s.AppName, scopes(&s.AppScopes), &s.RequireKey, &s.Keys[0], &s.Keys[1]}
}

func standingInto(s *Standing) []any {
	return append(append(appStandingInto(s), scopes(&s.Granted)), tenantInto(&s.Tenant)...)
}

// AppStanding checks a client-credentials token that names no tenant.
func (r Reader) AppStanding(ctx context.Context, clientID, tokenID string) (Standing, error) {
	return one(ctx, r.db, appStandingInto, standingOfApp+` FROM apps a WHERE a.client_id = $1`+notRevoked, clientID, tokenID)
}

// MachineStanding checks a client-credentials token for a tenant.
func (r Reader) MachineStanding(ctx context.Context, machineID, tokenID string) (Standing, error) {
	return one(ctx, r.db, standingInto, standingInTenant+`
		FROM activations v JOIN tenants t ON t.seq = v.tenant JOIN apps a ON a.client_id = v.app
		WHERE v.machine_id = $1`+notRevoked, machineID, tokenID)
}

// GrantStanding checks the token of a user or an account.
func (r Reader) GrantStanding(ctx context.Context, grantID, tokenID string, now time.Time) (Standing, error) {
	into := func(s *Standing) []any { return append(standingInto(s), &s.IsAccount) }
	query := standingInTenant + `, g.is_account FROM ` + grantTables + ` JOIN apps a ON a.client_id = v.app
		WHERE g.id = $1` + notRevoked + ` AND ` + notEnded(`g.subject`, `$3`)
	return one(ctx, r.db, into, query, grantID, tokenID, now.UnixMilli())
}

// RevokeAccessToken refuses one token until it would have expired.
func (tx *Tx) RevokeAccessToken(ctx context.Context, tokenID string, expires time.Time) error {
	// The margin covers servers whose clocks differ.
	return tx.db.Run(ctx, `INSERT INTO revoked_tokens (id, expires) VALUES ($1, $2) ON CONFLICT DO NOTHING`,
		tokenID, expires.Add(time.Hour).UnixMilli())
}
