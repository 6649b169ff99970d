package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// Suspend ends a user's access at once, or allows it again. No feed or app can undo it.
func (a Admin) Suspend(ctx context.Context, tenant *access.Tenant, personID string, suspended bool) error {
	action := "user suspended"
	if !suspended {
		action = "user unsuspended"
	}
	return a.withPerson(ctx, tenant, personID, action, func(ctx context.Context, w *roster.Writer, p *store.Person) error {
		if !p.IsUser() {
			return fault.New(fault.Conflict, "Only a user can be suspended; this constituent has no access to end.")
		}
		return w.Suspend(ctx, p, suspended)
	})
}

// Unlink forgets which upstream identity is the user's, and signs them out. Their next sign-in is matched by email again.
func (a Admin) Unlink(ctx context.Context, tenant *access.Tenant, personID string) error {
	return a.withPerson(ctx, tenant, personID, "user unlinked from the provider", func(ctx context.Context, w *roster.Writer, p *store.Person) error {
		return w.UnlinkUser(ctx, p.ID)
	})
}

// withPerson audits by ID alone, so that the trail holds nothing to erase.
func (a Admin) withPerson(ctx context.Context, tenant *access.Tenant, id, action string, work func(context.Context, *roster.Writer, *store.Person) error) error {
	return a.write(ctx, func(ctx context.Context, tx transaction) error {
		w := roster.NewWriter(tx.Tx, roster.Caller{Tenant: *tenant, Actor: a.Actor})
		p, err := w.Person(ctx, id)
		if err == nil {
			err = work(ctx, w, &p)
		}
		if err != nil {
			return err
		}
		return tx.audit(ctx, tenant.Key, action, id, "")
	})
}
