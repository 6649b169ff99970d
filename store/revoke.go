package store

import (
	"context"
)

// signingOut lists the tables of what lets a subject in, or is about to.
var signingOut = []string{"grants", "sessions", "challenges", "links"}

// SignOutEverywhere ends a user's or account's tokens, sign-ins and link.
func (tx *Tx) SignOutEverywhere(ctx context.Context, subject string) error {
	return tx.removeOf(ctx, []string{subject}, signingOut...)
}

// EndSignIns is SignOutEverywhere, but leaves their link.
func (tx *Tx) EndSignIns(ctx context.Context, subject string) error {
	return tx.removeOf(ctx, []string{subject}, "grants", "sessions", "challenges")
}

// EndAccess is SignOutEverywhere for any number of subjects, and also drops their consents and upstream links.
// A second factor stays, since an undo gives the password back.
func (tx *Tx) EndAccess(ctx context.Context, subjects ...string) error {
	if err := tx.removeOf(ctx, subjects, append([]string{"consents"}, signingOut...)...); err != nil || len(subjects) == 0 {
		return err
	}
	return tx.db.Run(ctx, `DELETE FROM upstream_links WHERE person_id`+tx.db.Dialect.AmongTexts("$1"), toArray(subjects))
}

// EndLinks ends the invitations and resets of some subjects.
func (tx *Tx) EndLinks(ctx context.Context, subjects ...string) error {
	return tx.removeOf(ctx, subjects, "links")
}

// forget removes what outlasts a subject's access, once they are gone for good.
func (tx *Tx) forget(ctx context.Context, subject string) error {
	return tx.removeOf(ctx, []string{subject}, "factors", "signins")
}

func (tx *Tx) removeOf(ctx context.Context, subjects []string, tables ...string) error {
	if len(subjects) == 0 {
		return nil
	}
	array := toArray(subjects)
	for _, table := range tables {
		if err := tx.db.Run(ctx, `DELETE FROM `+table+` WHERE subject`+tx.db.Dialect.AmongTexts("$1"), array); err != nil {
			return err
		}
	}
	return nil
}

// RemoveSessionsOf ends someone's sign-ins, and leaves their tokens.
func (tx *Tx) RemoveSessionsOf(ctx context.Context, subject string) error {
	return tx.removeOf(ctx, []string{subject}, "sessions", "challenges")
}
