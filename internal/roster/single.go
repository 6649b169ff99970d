package roster

import (
	"cmp"
	"context"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Create adds a user, or rehires a deactivated one.
func (c *Call) Create(ctx context.Context, change person.Change) (Result, error) {
	c.subject = &change
	e := hire(change)
	return c.single(ctx, change.Sent(person.ExternalID), e, func(old *store.Person, _ error) error {
		if old == nil || !old.Active {
			return nil
		}
		// A record that is also invalid hears of that first.
		if err := CheckNew(&change, c.caller.Tenant.Settings); err != nil {
			return err
		}
		return fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
			"An active user already has the externalID %s. Use %s to change them.", fault.Quote(old.ExternalID), c.words.Update)
	})
}

// Update changes the fields of a user that the change holds.
func (c *Call) Update(ctx context.Context, change person.Change) (Result, error) {
	c.subject = &change
	if change.Value(person.ExternalID) == "" {
		return Result{}, CheckPartial(&change, c.caller.Tenant.Settings)
	}
	// An empty list in an update is meant to clear them all.
	e := &Edit{Change: change, User: true, fromHR: change.Sent(person.Memberships) != ""}
	return c.single(ctx, change.Sent(person.ExternalID), e, func(old *store.Person, notFound error) error {
		if old != nil {
			return nil
		}
		if err := CheckPartial(&change, c.caller.Tenant.Settings); err != nil {
			return err
		}
		return notFound
	})
}

// Deactivate ends a user's access and frees their login name. The record stays.
func (c *Call) Deactivate(ctx context.Context, externalID string) (Result, error) {
	return c.single(ctx, externalID, leave(), func(_ *store.Person, notFound error) error { return notFound })
}

// Get returns a user, active or not. The caller logs it with LogRead, whose
// failure needn't stop a read.
func (c *Call) Get(ctx context.Context, externalID string) (store.Person, error) {
	from := c.roster.store.In(c.caller.Tenant.Key)
	if err := c.checkSecret(ctx, from); err != nil {
		return store.Person{}, err
	}
	return c.find(ctx, from, externalID)
}

// find looks a user up by their externalID as it was sent, and logs the call under the stored one.
func (c *Call) find(ctx context.Context, from store.TenantReader, externalID string) (store.Person, error) {
	user, err := from.User(ctx, externalID)
	if err == nil {
		c.logged.ExternalID = user.ExternalID
	}
	return user, err
}

func hire(change person.Change) *Edit {
	return &Edit{Change: change, Active: new(true), User: true, hired: true, fresh: true}
}

func leave() *Edit { return &Edit{Active: new(false)} }

// precondition judges the stored user before an operation. old is nil if there
// is none, and notFound then says so.
type precondition func(old *store.Person, notFound error) error

func (c *Call) single(ctx context.Context, externalID string, e *Edit, allowed precondition) (result Result, err error) {
	find := func(ctx context.Context, from store.TenantReader) (*store.Person, error) {
		old, err := c.find(ctx, from, externalID)
		switch {
		case err == nil:
			return &old, allowed(&old, nil)
		case fault.Is(err, fault.NotFound):
			return nil, allowed(nil, err)
		}
		return nil, err
	}
	if e.Change.Value(person.Password) != "" {
		from := c.roster.store.In(c.caller.Tenant.Key)
		old, err := find(ctx, from)
		if err == nil {
			err = c.hashPassword(ctx, from, old, e)
		}
		if err != nil {
			return result, err
		}
	}
	err = c.roster.Write(ctx, c.caller, func(ctx context.Context, w *Writer) error {
		old, err := find(ctx, w.TenantReader)
		if err != nil {
			return err
		}
		d, err := w.Apply(ctx, old, e)
		if err != nil {
			return err
		}
		result = d.result()
		if d.Status == Unchanged {
			// After any other, the time of the change says so.
			if err := w.NoteAccepted(ctx, result.ExternalID); err != nil {
				return err
			}
		}
		return c.logSuccess(ctx, w, d.Status)
	})
	if err != nil {
		// A feed that has been shut out hears only that, and nothing of the tenant's users.
		err = cmp.Or(c.checkSecret(ctx, c.roster.store.In(c.caller.Tenant.Key)), err)
	}
	return result, err
}

// hashPassword prepares e.password, once the change is known to be worth the
// cost. An identical password keeps its stored hash, and so changes nothing.
func (c *Call) hashPassword(ctx context.Context, from store.TenantReader, old *store.Person, e *Edit) (err error) {
	if _, err := decide(ctx, &c.caller, from.NewCatalogCache(), old, e); err != nil {
		return err
	}
	password := e.Change.Value(person.Password)
	if old != nil && old.Password != "" {
		same, err := c.roster.hasher.Verify(ctx, old.Password, password)
		if err != nil || same {
			e.password = old.Password
			return err
		}
	}
	e.password, err = c.roster.hasher.Hash(ctx, password)
	return err
}
