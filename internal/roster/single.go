package roster

import (
	"cmp"
	"context"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Create adds a user, or rehires one whom HR or an app has stopped.
func (c *Call) Create(ctx context.Context, change person.Change) (Result, error) {
	c.subject = &change
	e := &Edit{Change: change, Word: Hired, User: true}
	return c.single(ctx, change.Sent(person.ExternalID), e, func(ctx context.Context, k *Decider, old *store.Person) error {
		if old == nil || k.IsRehire(old, e) {
			return nil
		}
		// A record that is also invalid hears of that first.
		if err := CheckNew(&change, c.Caller.Tenant.Settings); err != nil {
			return err
		}
		if old.Active() {
			return fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
				"An active user already has the externalID %s. Use %s to change them.", fault.Quote(old.ExternalID), c.Words.Update)
		}
		why, err := k.Why(ctx, old)
		if err != nil {
			return err
		}
		return fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
			"A user who has no access now already has the externalID %s. %s Use %s to change them.",
			fault.Quote(old.ExternalID), why, c.Words.Update)
	})
}

// Update changes the fields of a user that the change holds.
func (c *Call) Update(ctx context.Context, change person.Change) (Result, error) {
	c.subject = &change
	if change.Value(person.ExternalID) == "" {
		return Result{}, CheckPartial(&change, c.Caller.Tenant.Settings)
	}
	e := &Edit{Change: change, User: true}
	return c.single(ctx, change.Sent(person.ExternalID), e, func(_ context.Context, _ *Decider, old *store.Person) error {
		if old != nil {
			return nil
		}
		if err := CheckPartial(&change, c.Caller.Tenant.Settings); err != nil {
			return err
		}
		return store.NoSuchUser(change.Sent(person.ExternalID))
	})
}

// Deactivate ends a user's access and frees their login name. The record stays.
func (c *Call) Deactivate(ctx context.Context, externalID string) (Result, error) {
	return c.single(ctx, externalID, &Edit{Word: Stopped}, func(_ context.Context, _ *Decider, old *store.Person) error {
		if old != nil {
			return nil
		}
		return store.NoSuchUser(externalID)
	})
}

// Get returns a user, active or not. The caller logs it with LogRead, whose
// failure needn't stop a read.
func (c *Call) Get(ctx context.Context, externalID string) (store.Person, error) {
	from := c.roster.store.In(c.Caller.Tenant.Key)
	if err := c.CheckSecret(ctx, from); err != nil {
		return store.Person{}, err
	}
	user, err := from.User(ctx, externalID)
	if err == nil {
		c.Entry.ExternalID = user.ExternalID
	}
	return user, err
}

// precondition judges the stored user before an operation. old is nil if there is none.
type precondition func(ctx context.Context, k *Decider, old *store.Person) error

func (c *Call) single(ctx context.Context, externalID string, e *Edit, allowed precondition) (Result, error) {
	admit := func(ctx context.Context, k *Decider, old *store.Person) error {
		if old != nil {
			c.Entry.ExternalID = old.ExternalID
		}
		return allowed(ctx, k, old)
	}
	if e.Change.Value(person.Password) != "" {
		from := c.roster.store.In(c.Caller.Tenant.Key)
		k := NewDecider(&c.Caller, from, c.roster.store.Now())
		stored, err := from.UsersAsSent(ctx, []string{externalID})
		if err == nil {
			err = admit(ctx, k, stored[0])
		}
		if err == nil {
			err = c.hashPassword(ctx, k, stored[0], e)
		}
		if err != nil {
			return Result{}, err
		}
	}
	decide := func(ctx context.Context, w *Writer, found Found) (*Decision, error) {
		if err := admit(ctx, w.Decider, found.User); err != nil {
			return nil, err
		}
		d, err := w.Decider.Decide(ctx, found.User, e)
		if err == nil {
			c.Warn(d.Warnings)
		}
		return d, err
	}
	return c.Perform(ctx, Operation{ExternalID: externalID, Decide: decide})
}

// hashPassword prepares e.password, once the change is known to be worth the
// cost. An identical password keeps its stored hash, and so changes nothing.
func (c *Call) hashPassword(ctx context.Context, k *Decider, old *store.Person, e *Edit) (err error) {
	if _, err := k.Decide(ctx, old, e); err != nil {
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

// Transact carries out a single operation in one transaction, and logs its success.
// work returns what became of the user, if it was about one.
func (c *Call) Transact(ctx context.Context, work func(context.Context, *Writer) (Status, error)) error {
	err := c.roster.Write(ctx, c.Caller, func(ctx context.Context, w *Writer) error {
		status, err := work(ctx, w)
		if err == nil && status == Unchanged {
			err = w.NoteAccepted(ctx, c.Entry.ExternalID)
		}
		if err == nil {
			err = c.noteSuccess(ctx, w)
		}
		if err != nil {
			return err
		}
		return w.AddRequests(ctx, c.succeeded(cmp.Or(status, Skipped)))
	})
	return c.refusal(ctx, err)
}

// About says whom the call is about, for its entry in the log and for a rejection.
func (c *Call) About(externalID string, sent *person.Change) {
	c.Entry.ExternalID = fault.Clip(externalID)
	c.subject = sent
}

// Warn has the entry of a successful call say what was left out.
func (c *Call) Warn(problems []fault.Problem) { c.warnings = problems }
