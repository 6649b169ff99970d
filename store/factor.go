package store

import (
	"context"
	"errors"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
)

// Factor is someone's authenticator app. Its Secret is empty if they have none.
type Factor struct {
	// Secret is needed to check a code, so it is stored as it is.
	Secret string
	// RecoveryCodes counts those that are left.
	RecoveryCodes int
}

// Factor returns a subject's authenticator app, or the zero Factor.
func (r Reader) Factor(ctx context.Context, subject string) (Factor, error) {
	f, err := one(ctx, r.db, func(f *Factor) []any { return []any{&f.Secret, &f.RecoveryCodes} },
		`SELECT secret, (SELECT COUNT(*) FROM recovery_codes WHERE subject = $1) FROM factors WHERE subject = $1`, subject)
	if errors.Is(err, errNoRow) {
		err = nil
	}
	return f, err
}

// AddFactor enrols someone who has none, with the time step of the code that proved it.
func (tx *Tx) AddFactor(ctx context.Context, who Identity, key string, step int64, recovery []secret.Digest) error {
	n, err := tx.db.Exec(ctx, `INSERT INTO factors (subject, tenant, secret, last_step) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING`,
		who.Subject, orNull(who.Tenant), key, step)
	if err == nil && n == 0 {
		return fault.New(fault.Conflict, "An authenticator app is set up already.")
	}
	for i := 0; err == nil && i < len(recovery); i++ {
		err = tx.db.Run(ctx, `INSERT INTO recovery_codes (subject, digest) VALUES ($1, $2)`, who.Subject, recovery[i])
	}
	return err
}

// RemoveFactor reports whether there was one.
func (tx *Tx) RemoveFactor(ctx context.Context, subject string) (bool, error) {
	n, err := tx.db.Exec(ctx, `DELETE FROM factors WHERE subject = $1`, subject)
	return n > 0, err
}

// SpendStep reports whether no code of this time step, or of a later one, has been used.
func (tx *Tx) SpendStep(ctx context.Context, subject string, step int64) (bool, error) {
	n, err := tx.db.Exec(ctx, `UPDATE factors SET last_step = $2 WHERE subject = $1 AND last_step < $2`, subject, step)
	return n > 0, err
}

// SpendRecoveryCode reports whether the subject had it.
func (tx *Tx) SpendRecoveryCode(ctx context.Context, subject string, digest secret.Digest) (bool, error) {
	n, err := tx.db.Exec(ctx, `DELETE FROM recovery_codes WHERE subject = $1 AND digest = $2`, subject, digest)
	return n > 0, err
}
