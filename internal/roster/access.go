package roster

import (
	"context"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/store"
)

// This file is what an admin or the user does to their access, beside stopping it.

// SetPassword gives a user a password that has been checked and hashed.
func (w *Writer) SetPassword(ctx context.Context, p *store.Person, hash secret.PasswordHash) error {
	_, err := w.Apply(ctx, p, &Edit{password: hash})
	return err
}

// ConfirmEmail vouches for the address that a user has, which an app may have written.
func (w *Writer) ConfirmEmail(ctx context.Context, p *store.Person) error {
	next := *p
	next.EmailVouched = true
	return w.SavePeople(ctx, store.Save{Old: p, Next: &next})
}

// Suspend ends a user's access, or allows it again. No feed or app can undo it.
func (w *Writer) Suspend(ctx context.Context, p *store.Person, suspended bool) error {
	if p.Suspended == suspended {
		return nil
	}
	next := *p
	next.Suspended = suspended
	next.Provenance.SuspendedAt = time.Time{}
	if suspended {
		next.Provenance.SuspendedAt = w.tx.Now
	}
	if err := w.SaveAs(ctx, p, &next); err != nil {
		return err
	}
	if !suspended {
		return w.record(ctx, p.ID, store.Unsuspended, store.NoApp)
	}
	if err := w.tx.SignOutEverywhere(ctx, p.ID); err != nil {
		return err
	}
	return w.record(ctx, p.ID, store.Suspended, store.NoApp)
}
