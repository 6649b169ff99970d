package store

import (
	"context"
	"strings"
)

// SignOutEverywhere ends a user's or account's tokens and sign-ins.
func (tx *Tx) SignOutEverywhere(ctx context.Context, subject string) error {
	return tx.db.runAll(ctx, []string{`DELETE FROM grants WHERE subject = $1`, `DELETE FROM sessions WHERE subject = $1`}, subject)
}

// EndAccess is SignOutEverywhere for any number of subjects, and also drops their consents and upstream links.
func (tx *Tx) EndAccess(ctx context.Context, subjects ...string) error {
	if len(subjects) == 0 {
		return nil
	}
	among := strings.ReplaceAll(tx.db.dialect.amongElements(), "$2", "$1")
	return tx.db.runAll(ctx, []string{
		`DELETE FROM grants WHERE subject` + among,
		`DELETE FROM sessions WHERE subject` + among,
		`DELETE FROM consents WHERE subject` + among,
		`DELETE FROM upstream_links WHERE person_id` + among,
	}, toArray(subjects))
}
