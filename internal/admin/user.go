package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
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
	const action = "user unlinked from the provider"
	return a.withPerson(ctx, tenant, personID, action, func(ctx context.Context, w *roster.Writer, p *store.Person) error {
		return w.UnlinkUser(ctx, p.ID)
	})
}

// ConfirmEmail vouches for a user's address, unless it is no longer the one that the admin saw.
func (a Admin) ConfirmEmail(ctx context.Context, tenant *access.Tenant, personID, seen string) error {
	return a.withPerson(ctx, tenant, personID, "user email confirmed", func(ctx context.Context, w *roster.Writer, p *store.Person) error {
		if p.Email == "" || p.Email != seen {
			return fault.New(fault.Conflict,
				"Their email address is %s, and not %s. Look at it again.", fault.Quote(p.Email), fault.Quote(seen))
		}
		return w.ConfirmEmail(ctx, p)
	})
}

// AddUser creates a user who belongs to no feed, and returns their ID.
func (a Admin) AddUser(ctx context.Context, tenant *access.Tenant, change person.Change) (id string, err error) {
	err = a.writeIn(ctx, tenant.Key, func(ctx context.Context, tx transaction) error {
		w := roster.NewWriter(tx.Tx, roster.Caller{Tenant: *tenant, Actor: a.Actor})
		d, err := w.Apply(ctx, nil, &roster.Edit{Change: change, User: true})
		if err != nil {
			return err
		}
		id = d.Person.ID
		return tx.audit(ctx, tenant.Key, "user added", id, "")
	})
	return id, err
}

// EditPerson changes a person, unless they have changed since the version that the admin saw.
func (a Admin) EditPerson(ctx context.Context, tenant *access.Tenant, personID string, version int64, change person.Change) error {
	return a.withPerson(ctx, tenant, personID, "person edited", func(ctx context.Context, w *roster.Writer, p *store.Person) error {
		if p.Version != version {
			return fault.New(fault.Stale, "Someone or something changed this person while you were editing, so nothing was saved.")
		}
		_, err := w.Apply(ctx, p, &roster.Edit{Change: change})
		return err
	})
}

// SetActive deactivates a person or brings them back.
func (a Admin) SetActive(ctx context.Context, tenant *access.Tenant, personID string, active bool) error {
	action := "person deactivated"
	if active {
		action = "person reactivated"
	}
	return a.withPerson(ctx, tenant, personID, action, func(ctx context.Context, w *roster.Writer, p *store.Person) error {
		_, err := w.Apply(ctx, p, &roster.Edit{Word: roster.ActiveWord(active, false)})
		return err
	})
}

// Rekey gives a user another externalID.
func (a Admin) Rekey(ctx context.Context, tenant *access.Tenant, personID, externalID string) error {
	return a.withPerson(ctx, tenant, personID, "user given a new key", func(ctx context.Context, w *roster.Writer, p *store.Person) error {
		return w.Rekey(ctx, p, externalID)
	})
}

// MoveUser gives a user to another feed, and ends their old feed's stop and dates.
func (a Admin) MoveUser(ctx context.Context, tenant *access.Tenant, personID, feedName string) error {
	const action = "user moved to another feed"
	return a.withPerson(ctx, tenant, personID, action, func(ctx context.Context, w *roster.Writer, p *store.Person) error {
		feed, err := w.Feed(ctx, person.Clean(feedName))
		if err != nil {
			return err
		}
		return w.Transfer(ctx, p, feed.Key)
	})
}

type personWork func(context.Context, *roster.Writer, *store.Person) error

func (a Admin) withPerson(ctx context.Context, tenant *access.Tenant, id, action string, work personWork) error {
	return a.writeIn(ctx, tenant.Key, func(ctx context.Context, tx transaction) error {
		return tx.withPerson(ctx, tenant, id, action, work)
	})
}

// withPerson audits by ID alone, so that the trail holds nothing to erase.
func (tx transaction) withPerson(ctx context.Context, tenant *access.Tenant, id, action string, work personWork) error {
	w := roster.NewWriter(tx.Tx, roster.Caller{Tenant: *tenant, Actor: tx.actor})
	p, err := w.Person(ctx, id)
	if err == nil {
		err = work(ctx, w, &p)
	}
	if err != nil {
		return err
	}
	return tx.audit(ctx, tenant.Key, action, id, "")
}
