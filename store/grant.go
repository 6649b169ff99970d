package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
)

// Grant is one authorization of an app by a user or account. Its tokens work
// only while it exists, so every way of ending access deletes it.
type Grant struct {
	ID         string
	Activation access.Activation
	Subject    string
	IsAccount  bool
	Scopes     access.Scopes
	AuthTime   time.Time
	Method     access.Method
	// Ends is when its user's last day is over, if they have one. It is read from their record.
	Ends time.Time
}

const (
	grantColumns = `g.id, g.subject, g.is_account, g.scope, g.auth_time, g.method,
		(SELECT ends FROM people WHERE id = g.subject), ` + activationColumns
	grantTables = `grants g JOIN activations v ON v.id = g.activation JOIN tenants t ON t.seq = v.tenant`
)

func grantInto(g *Grant) []any {
	own := []any{&g.ID, &g.Subject, &g.IsAccount, scopes(&g.Scopes), millis{&g.AuthTime}, &g.Method, millis{&g.Ends}}
	return append(own, activationInto(&g.Activation)...)
}

// Until returns a time, or the end of the user's last day if that comes first.
func (g *Grant) Until(t time.Time) time.Time {
	if !g.Ends.IsZero() && g.Ends.Before(t) {
		return g.Ends
	}
	return t
}

// AddGrant stores a grant that is kept for life, and fills in its ID and Ends.
func (tx *Tx) AddGrant(ctx context.Context, g *Grant, life time.Duration) (err error) {
	g.ID = access.NewID()
	if g.Ends, err = one(ctx, tx.db, singleTime, `SELECT (SELECT ends FROM people WHERE id = $1)`, g.Subject); err != nil {
		return err
	}
	return tx.db.Run(ctx, `INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, method, expires)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
		g.ID, g.Activation.ID, g.Subject, g.IsAccount, g.Scopes.String(), g.AuthTime.UnixMilli(), g.Method, tx.Now.Add(life).UnixMilli())
}

// ExtendGrant keeps a grant for life from now.
func (tx *Tx) ExtendGrant(ctx context.Context, id string, life time.Duration) error {
	return tx.db.Run(ctx, `UPDATE grants SET expires = $2 WHERE id = $1 AND expires < $2`, id, tx.Now.Add(life).UnixMilli())
}

// RevokeGrant ends a grant with its code and all its tokens.
func (tx *Tx) RevokeGrant(ctx context.Context, id string) error {
	return tx.db.Run(ctx, `DELETE FROM grants WHERE id = $1`, id)
}

// Code is an authorization code.
type Code struct {
	Grant       Grant
	RedirectURI string
	// URISent says that the request named the redirect URI, so the exchange must too.
	URISent          bool
	Challenge, Nonce string
	Expires          time.Time
	Used             bool
}

// AddCode stores the code of a new grant.
func (tx *Tx) AddCode(ctx context.Context, digest secret.Digest, c *Code) error {
	return tx.db.Run(ctx, `INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
		VALUES ($1, $2, $3, $4, $5, $6, $7, FALSE)`,
		digest, c.Grant.ID, c.RedirectURI, c.URISent, c.Challenge, c.Nonce, c.Expires.UnixMilli())
}

// Code finds a code that was issued to the app.
func (r Reader) Code(ctx context.Context, digest secret.Digest, clientID string) (Code, error) {
	return one(ctx, r.db, func(c *Code) []any {
		return append([]any{&c.RedirectURI, &c.URISent, &c.Challenge, &c.Nonce, millis{&c.Expires}, &c.Used}, grantInto(&c.Grant)...)
	}, `SELECT c.redirect_uri, c.uri_sent, c.challenge, c.nonce, c.expires, c.used, `+grantColumns+`
		FROM `+grantTables+` JOIN codes c ON c.grant_id = g.id WHERE c.digest = $1 AND v.app = $2`, digest, clientID)
}

// SpendCode marks a code as used. It stays, so that a replay is recognised.
func (tx *Tx) SpendCode(ctx context.Context, digest secret.Digest) error {
	return tx.db.Run(ctx, `UPDATE codes SET used = TRUE WHERE digest = $1`, digest)
}

// RefreshToken is one link of a grant's chain.
type RefreshToken struct {
	Grant Grant
	// Salt, with the token itself, gives its successor.
	Salt    string
	Expires time.Time
	// UsedAt is zero until the token is first used.
	UsedAt time.Time
}

// AddRefreshToken stores a token that lasts for life.
func (tx *Tx) AddRefreshToken(ctx context.Context, digest secret.Digest, grantID string, life time.Duration) error {
	return tx.db.Run(ctx, `INSERT INTO refresh_tokens (digest, grant_id, salt, expires) VALUES ($1, $2, $3, $4)`,
		digest, grantID, secret.New(), tx.Now.Add(life).UnixMilli())
}

// RefreshToken finds a refresh token that was issued to the app.
func (r Reader) RefreshToken(ctx context.Context, digest secret.Digest, clientID string) (RefreshToken, error) {
	return one(ctx, r.db, func(k *RefreshToken) []any {
		return append([]any{&k.Salt, millis{&k.Expires}, millis{&k.UsedAt}}, grantInto(&k.Grant)...)
	}, `SELECT k.salt, k.expires, k.used_at, `+grantColumns+`
		FROM `+grantTables+` JOIN refresh_tokens k ON k.grant_id = g.id WHERE k.digest = $1 AND v.app = $2`, digest, clientID)
}

// SpendRefreshToken marks a token as used now. It stays, so that reuse is recognised.
func (tx *Tx) SpendRefreshToken(ctx context.Context, digest secret.Digest) error {
	return tx.db.Run(ctx, `UPDATE refresh_tokens SET used_at = $2 WHERE digest = $1`, digest, tx.Now.UnixMilli())
}
