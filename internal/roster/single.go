package roster

import (
	"cmp"
	"context"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Create adds a user, or rehires a deactivated one.
func (c *Call) Create(ctx context.Context, change person.Change) (Result, error) {
	c.subject = &change
	e := hire(change)
	return c.single(ctx, change.Sent(person.ExternalID), e, func(old *store.Person) error {
		if old == nil || !old.Active {
			return nil
		}
		// A record that is also invalid hears of that first.
		if err := CheckNew(&change, c.Caller.Tenant.Settings); err != nil {
			return err
		}
		return fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
			"An active user already has the externalID %s. Use %s to change them.", fault.Quote(old.ExternalID), c.Words.Update)
	})
}

// Update changes the fields of a user that the change holds.
func (c *Call) Update(ctx context.Context, change person.Change) (Result, error) {
	c.subject = &change
	if change.Value(person.ExternalID) == "" {
		return Result{}, CheckPartial(&change, c.Caller.Tenant.Settings)
	}
	// An empty list in an update is meant to clear them all.
	e := &Edit{Change: change, User: true, fromHR: change.Sent(person.Memberships) != ""}
	return c.single(ctx, change.Sent(person.ExternalID), e, func(old *store.Person) error {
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
	return c.single(ctx, externalID, Leave(), func(old *store.Person) error {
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

func hire(change person.Change) *Edit {
	return &Edit{Change: change, Active: new(true), User: true, hired: true, fresh: true}
}

// Listed is the edit for a user whom a batch lists, and who is stored as old or not at all. columns is
// set for a file, and password is the hash of the change's own, which counts only for a joiner or a rehire.
func Listed(change person.Change, old *store.Person, columns person.Columns, password secret.PasswordHash) *Edit {
	var e *Edit
	if old != nil && old.Active {
		e = &Edit{Change: change, User: true, fromHR: true}
	} else {
		e = hire(change)
		e.password = password
	}
	if columns != nil {
		e.Change = columns.Complete(&change, &cmp.Or(old, new(store.Person)).Record)
		e.fresh = old == nil
	}
	if !e.hired {
		e.Change.IgnorePassword()
	}
	return e
}

// Leave is the edit that deactivates a user.
func Leave() *Edit { return &Edit{Active: new(false)} }

// precondition judges the stored user before an operation. old is nil if there is none.
type precondition func(old *store.Person) error

func (c *Call) single(ctx context.Context, externalID string, e *Edit, allowed precondition) (Result, error) {
	admit := func(old *store.Person) error {
		if old != nil {
			c.Entry.ExternalID = old.ExternalID
		}
		return allowed(old)
	}
	if e.Change.Value(person.Password) != "" {
		from := c.roster.store.In(c.Caller.Tenant.Key)
		stored, err := from.UsersAsSent(ctx, []string{externalID})
		if err == nil {
			err = admit(stored[0])
		}
		if err == nil {
			err = c.hashPassword(ctx, from, stored[0], e)
		}
		if err != nil {
			return Result{}, err
		}
	}
	decide := func(ctx context.Context, w *Writer, found Found) (*Decision, error) {
		if err := admit(found.User); err != nil {
			return nil, err
		}
		return Decide(ctx, &c.Caller, w.Catalog(), found.User, e)
	}
	return c.Perform(ctx, Operation{ExternalID: externalID, Decide: decide})
}

// hashPassword prepares e.password, once the change is known to be worth the
// cost. An identical password keeps its stored hash, and so changes nothing.
func (c *Call) hashPassword(ctx context.Context, from store.TenantReader, old *store.Person, e *Edit) (err error) {
	if _, err := Decide(ctx, &c.Caller, from.NewCatalogCache(), old, e); err != nil {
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
func (c *Call) Warn(problems []fault.Problem) {
	if len(problems) > 0 {
		c.Entry.Message = "Warning: not everything was stored. " + (&fault.Error{Problems: problems}).Error()
	}
}

// Hire is the edit that makes a user the calling feed's: a new one, who gets an ID, or one who had left.
func Hire(change person.Change, id string, active bool) *Edit {
	e := hire(change)
	e.id, e.Active = id, &active
	return e
}
