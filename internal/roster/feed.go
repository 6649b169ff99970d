package roster

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Call is one SOAP call by an authenticated feed. Its methods are the
// operations; each write logs its own success, and Fail logs any failure.
type Call struct {
	roster *Roster
	caller Caller
	entry  store.Request
}

// Call begins a feed's call.
func (r *Roster) Call(feed *access.Feed, requestID string) *Call {
	return &Call{
		roster: r,
		caller: Caller{Tenant: feed.Tenant, Actor: access.Actor{Kind: access.ByFeed, Name: feed.Name}, RequestID: requestID, Feed: feed.Key},
		entry:  store.Request{Feed: feed.Name, RequestID: requestID},
	}
}

// Describe tells the log what the call is, as far as it could be read.
func (c *Call) Describe(operation, externalID string) {
	c.entry.Operation, c.entry.ExternalID = operation, fault.Clip(externalID)
}

// Create adds a user, or rehires a deactivated one.
func (c *Call) Create(ctx context.Context, change person.Change) (Result, error) {
	e := hire(change)
	return c.single(ctx, change.Value(person.ExternalID), e, func(old *store.Person, _ error) error {
		if old == nil || !old.Active {
			return nil
		}
		// A record that is also invalid hears of that first.
		if err := CheckNew(&change, c.caller.Tenant.Settings); err != nil {
			return err
		}
		return fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
			"An active user already has the externalID %s. Use updateUser to change them.", fault.Quote(old.ExternalID))
	})
}

// Update changes the fields of a user that the change holds.
func (c *Call) Update(ctx context.Context, change person.Change) (Result, error) {
	externalID := change.Value(person.ExternalID)
	if externalID == "" {
		return Result{}, CheckPartial(&change, c.caller.Tenant.Settings)
	}
	return c.single(ctx, externalID, &Edit{Change: change, User: true}, func(old *store.Person, notFound error) error {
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
	return c.roster.store.In(c.caller.Tenant.Key).User(ctx, externalID)
}

// LogRead logs a call that succeeded and changed nothing.
func (c *Call) LogRead(ctx context.Context) error {
	return c.log(ctx, func(ctx context.Context, w *Writer) error { return c.logSuccess(ctx, w, "") })
}

// log makes a write that is only for the log. It doesn't hold the answer up for long if the writer is stuck.
func (c *Call) log(ctx context.Context, write func(context.Context, *Writer) error) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
	defer cancel()
	return c.roster.Write(ctx, c.caller, write)
}

func hire(change person.Change) *Edit {
	return &Edit{Change: change, Active: new(true), User: true, fresh: true}
}

func leave() *Edit { return &Edit{Active: new(false)} }

// precondition judges the stored user before an operation. old is nil if there
// is none, and notFound then says so.
type precondition func(old *store.Person, notFound error) error

func (c *Call) single(ctx context.Context, externalID string, e *Edit, allowed precondition) (result Result, err error) {
	find := func(ctx context.Context, from store.TenantReader) (*store.Person, error) {
		old, err := from.User(ctx, externalID)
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
		return c.logSuccess(ctx, w, d.Status)
	})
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

func (c *Call) logSuccess(ctx context.Context, w *Writer, status Status) error {
	c.entry.Outcome = store.OutcomeOK
	if status != "" {
		*status.In(&c.entry.Counts) = 1
	}
	_, err := w.AddRequest(ctx, &c.entry)
	return err
}

// Fail logs the call as refused, even if its client has gone.
func (c *Call) Fail(ctx context.Context, failure *fault.Error) error {
	entry := &c.entry
	entry.Outcome, entry.Message, entry.Counts = string(failure.Code), failure.Message, store.Counts{}
	if len(failure.Problems) > 0 && entry.ExternalID != "" {
		entry.Counts.Rejected = 1
	}
	if entry.Seq != 0 && !entry.DryRun {
		// Part of the sync may have been applied.
		entry.Outcome = store.OutcomeIncomplete
	}
	return c.log(ctx, func(ctx context.Context, w *Writer) error {
		if entry.Seq != 0 {
			return w.FinishRequest(ctx, entry)
		}
		seq, err := w.AddRequest(ctx, entry)
		if err != nil || len(failure.Problems) == 0 {
			return err
		}
		return w.AddRejections(ctx, seq, store.Rejection{ExternalID: entry.ExternalID, Problems: failure.Problems})
	})
}

// Entry returns the call as it was logged.
func (c *Call) Entry() store.Request { return c.entry }
