package roster

import (
	"cmp"
	"context"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Apply carries out e on old, which is nil for a new person and otherwise was
// read in this transaction.
func (w *Writer) Apply(ctx context.Context, old *store.Person, e *Edit) (Decision, error) {
	d, err := Decide(ctx, &w.caller, w.Catalog(), old, e)
	if err == nil && old == nil && !d.Person.IsUser() {
		err = w.checkNotKnown(ctx, &d.Person.Record)
	}
	if err == nil && d.Writes() {
		err = w.Save(ctx, d)
	}
	if err != nil {
		return Decision{}, err
	}
	return *d, nil
}

// Save stores decisions as a set, with their history, and ends access where they call for it.
func (w *Writer) Save(ctx context.Context, decisions ...*Decision) error {
	var saves []store.Save
	var events []store.Event
	var leavers, readdressed []string
	for _, d := range decisions {
		saves = append(saves, store.Save{Old: d.Old, Next: &d.Person})
		if d.Status != Unchanged {
			events = append(events, w.stamp(d))
		}
		if d.Status == Deactivated {
			leavers = append(leavers, d.Person.ID)
		}
		if slices.Contains(d.Changed, person.Email) {
			readdressed = append(readdressed, d.Person.ID)
		}
		if d.Status == Updated && d.Old.Password != d.Person.Password {
			if err := w.tx.SignOutEverywhere(ctx, d.Person.ID); err != nil {
				return err
			}
		}
	}
	if err := w.SavePeople(ctx, saves...); err != nil {
		return err
	}
	if err := w.tx.EndAccess(ctx, leavers...); err != nil {
		return err
	}
	if err := w.tx.EndLinks(ctx, readdressed...); err != nil {
		return err
	}
	return w.AddEvents(ctx, events...)
}

// stamp gives a changed person their ID, version and times, and returns the event for their history.
func (w *Writer) stamp(d *Decision) store.Event {
	next := &d.Person
	if d.Old == nil {
		if next.ID == "" {
			next.ID = access.NewID()
		}
		next.Created = w.tx.Now
	}
	// REST has no passwords, so a new one alone changes no ETag and reaches no app.
	audience := store.NoApp
	if d.Status != Updated || !slices.Equal(d.Changed, []*person.Field{person.Password}) {
		audience = audienceOf(next)
		next.Version = w.tx.NextVersion(next.Version)
		next.Modified = w.tx.Now
	}
	diffs := make([]store.Diff, len(d.Changed))
	for i, f := range d.Changed {
		diffs[i] = store.Diff{Field: f.Name, From: f.Display(&d.Old.Record), To: f.Display(&next.Record)}
	}
	event := w.event(next.ID, store.Action(d.Status), audience, diffs)
	event.RequestID = cmp.Or(d.requestID, event.RequestID)
	return event
}

// checkNotKnown keeps an app from adding, as a new constituent, someone whom the
// tenant has already. No constraint can do it: feeds may repeat an email freely.
func (w *Writer) checkNotKnown(ctx context.Context, r *person.Record) error {
	var problems fault.List
	filters := []store.Filter{{Email: r.Email}, {LookupID: r.LookupID}}
	for i, f := range []*person.Field{person.Email, person.LookupID} {
		if len(f.Cells(r)) == 0 {
			continue
		}
		filters[i].Active = new(true)
		if n, err := w.CountPeople(ctx, &filters[i], 0); err != nil {
			return err
		} else if n > 0 {
			problems.Add(f.Name, fault.Duplicate,
				"An active constituent has this %s already. Find them with the filter of that name, and change that record.", f.Name)
		}
	}
	if len(problems) > 0 {
		return &fault.Error{Code: fault.Conflict, Problems: problems}
	}
	return nil
}

func audienceOf(p *store.Person) store.Audience {
	if p.IsUser() {
		return store.AnyScope
	}
	return store.ConstituentScope
}

func (w *Writer) record(ctx context.Context, personID string, action store.Action, audience store.Audience, diffs ...store.Diff) error {
	return w.AddEvents(ctx, w.event(personID, action, audience, diffs))
}

func (w *Writer) event(personID string, action store.Action, audience store.Audience, diffs []store.Diff) store.Event {
	return store.Event{
		PersonID: personID, Action: action, Diffs: diffs, Audience: audience,
		Actor: w.caller.Actor, RequestID: w.caller.RequestID,
	}
}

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
	if err := w.SavePeople(ctx, store.Save{Old: p, Next: &next}); err != nil {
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
