package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
)

// Identity is someone who has signed in: a user or an account.
type Identity struct {
	// Subject is the ID of the person or of the account.
	Subject string
	// Tenant is a user's tenant, and NoTenant for an account.
	Tenant access.TenantKey
	// AuthTime is zero if a provider didn't say when they last proved who they are.
	AuthTime time.Time
	Method   access.Method
}

// IsAccount reports whether the identity is a staff account, and not a user.
func (i *Identity) IsAccount() bool { return i.Tenant == NoTenant }

// Session is a browser's sign-in.
type Session struct {
	Identity
	Digest  secret.Digest
	Created time.Time
}

// Session finds a session that hasn't expired at now.
func (r Reader) Session(ctx context.Context, digest secret.Digest, now time.Time) (Session, error) {
	into := func(s *Session) []any {
		return []any{&s.Digest, &s.Subject, &s.Tenant, millis{&s.AuthTime}, &s.Method, millis{&s.Created}}
	}
	return one(ctx, r.db, into, `SELECT digest, subject, COALESCE(tenant, 0), auth_time, method, created FROM sessions
		WHERE digest = $1 AND expires > $2 AND `+notEnded(`subject`, `$2`), digest, now.UnixMilli())
}

// AddSession stores a sign-in that lasts for life.
func (tx *Tx) AddSession(ctx context.Context, digest secret.Digest, who Identity, life time.Duration) error {
	return tx.db.Run(ctx, `INSERT INTO sessions (digest, subject, tenant, auth_time, method, created, expires)
		VALUES ($1, $2, $3, $4, $5, $6, $7)`,
		digest, who.Subject, orNull(who.Tenant), who.AuthTime.UnixMilli(), who.Method, tx.Now.UnixMilli(), tx.Now.Add(life).UnixMilli())
}

// RemoveSession ends a sign-in, unless another tenant's transaction is doing so.
func (tx *Tx) RemoveSession(ctx context.Context, digest secret.Digest) error {
	query := `DELETE FROM sessions WHERE digest IN (SELECT digest FROM sessions WHERE digest = $1` + tx.db.Dialect.SkipLocked + `)`
	return tx.db.Run(ctx, query, digest)
}

// Directory is what the sign-in form needs to know of the tenants. Sandboxes don't count.
type Directory struct {
	Several bool
	// Usual is the slug of the only one, if there is just one.
	Usual       string
	AnyUpstream bool
}

// Directory describes the tenants without listing them.
func (r Reader) Directory(ctx context.Context) (Directory, error) {
	return one(ctx, r.db, func(d *Directory) []any { return []any{&d.Several, &d.Usual, &d.AnyUpstream} }, `
		SELECT COUNT(*) > 1, CASE WHEN COUNT(*) = 1 THEN MIN(slug) ELSE '' END, EXISTS (SELECT 1 FROM upstreams)
		FROM (SELECT slug FROM tenants WHERE sandbox_of IS NULL LIMIT 2) two`)
}
