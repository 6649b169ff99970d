package store

import "context"

// SignOutEverywhere ends a user's or account's tokens and sign-ins.
func (tx *Tx) SignOutEverywhere(ctx context.Context, subject string) error {
	return tx.db.runAll(ctx, []string{`DELETE FROM grants WHERE subject = $1`, `DELETE FROM sessions WHERE subject = $1`}, subject)
}

// EndAccess is SignOutEverywhere, and also drops the subject's consents and upstream link.
func (tx *Tx) EndAccess(ctx context.Context, subject string) error {
	if err := tx.SignOutEverywhere(ctx, subject); err != nil {
		return err
	}
	return tx.db.runAll(ctx, []string{`DELETE FROM consents WHERE subject = $1`, `DELETE FROM upstream_links WHERE person_id = $1`}, subject)
}
