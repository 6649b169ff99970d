package store

import (
	"context"
	"errors"
	"time"

	"rosterd/internal/access"
)

// Consent is what a user or account has let an app do in one tenant.
type Consent struct {
	Activation string
	App        access.App
	Tenant     access.TenantKey
	TenantName string
	Scopes     access.Scopes
	Created    time.Time
}

// Consented returns the scopes that a subject has agreed to under an activation, and whether they have agreed at all.
func (r Reader) Consented(ctx context.Context, subject, activation string) (access.Scopes, bool, error) {
	set, err := one(ctx, r.db, func(s *access.Scopes) []any { return []any{scopes(s)} },
		`SELECT scope FROM consents WHERE subject = $1 AND activation = $2`, subject, activation)
	if errors.Is(err, errNoRow) {
		return 0, false, nil
	}
	return set, err == nil, err
}

// Consents lists the apps that a subject has authorised.
func (r Reader) Consents(ctx context.Context, subject string) ([]Consent, error) {
	return many(ctx, r.db, func(c *Consent) []any {
		return append([]any{&c.Activation, &c.Tenant, &c.TenantName, scopes(&c.Scopes), millis{&c.Created}}, appInto(&c.App)...)
	}, `SELECT c.activation, t.seq, t.name, c.scope, c.created, `+appColumns+` FROM consents c JOIN activations v ON v.id = c.activation
		JOIN apps a ON a.client_id = v.app JOIN tenants t ON t.seq = v.tenant WHERE c.subject = $1 ORDER BY c.created`, subject)
}

// AddConsent adds to the scopes that a subject has agreed to.
func (tx *Tx) AddConsent(ctx context.Context, subject, activation string, agreed access.Scopes) error {
	earlier, _, err := tx.Consented(ctx, subject, activation)
	if err != nil {
		return err
	}
	return tx.db.Run(ctx, `INSERT INTO consents (subject, activation, scope, created) VALUES ($1, $2, $3, $4)
		ON CONFLICT (subject, activation) DO UPDATE SET scope = excluded.scope`,
		subject, activation, (earlier | agreed).String(), tx.Now.UnixMilli())
}

// WithdrawConsent forgets a consent and ends the tokens issued under it.
func (tx *Tx) WithdrawConsent(ctx context.Context, subject, activation string) error {
	return tx.db.RunAll(ctx, []string{
		`DELETE FROM consents WHERE subject = $1 AND activation = $2`,
		`DELETE FROM grants WHERE subject = $1 AND activation = $2`,
	}, subject, activation)
}
