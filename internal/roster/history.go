package roster

import (
	"cmp"
	"context"

	"rosterd/internal/access"
	"rosterd/store"
)

// stamp gives a person their ID, version and times, and returns the event for their history. An update may have no diffs.
func (w *Writer) stamp(d *Decision) store.Event {
	next := &d.Person
	if d.Old == nil {
		if next.ID == "" {
			next.ID = access.NewID()
		}
		next.Created = w.tx.Now
	}
	event := w.event(next.ID, d.action(), store.NoApp, d.diffs())
	event.RequestID = cmp.Or(d.requestID, event.RequestID)
	// REST has neither passwords nor stops, so those alone change no ETag and reach no app.
	if event.Action != store.Updated || len(event.Changed()) > 0 {
		event.Audience = audienceOf(next)
		next.Version = w.tx.NextVersion(next.Version)
		next.Modified = w.tx.Now
	}
	return event
}

// action is the decision as apps are told it, for whom someone comes and goes with active.
func (d *Decision) action() store.Action {
	switch {
	case d.Old == nil:
		return store.Created
	case d.Old.Active() == d.Person.Active():
		return store.Updated
	case d.Person.Active():
		return store.Reactivated
	}
	return store.Deactivated
}

func (d *Decision) diffs() []store.Diff {
	old, next := d.Old, &d.Person
	diffs := make([]store.Diff, len(d.Changed))
	for i, f := range d.Changed {
		diffs[i] = store.Diff{Field: f.Name, From: f.Display(&old.Record), To: f.Display(&next.Record)}
	}
	if d.action() != store.Updated {
		return diffs
	}
	if old.State != next.State {
		diffs = append(diffs, store.Diff{Field: store.StateField, From: string(old.State), To: string(next.State)})
	}
	if from, to := old.Provenance.Stoppers(), next.Provenance.Stoppers(); from != to {
		diffs = append(diffs, store.Diff{Field: store.StopsField, From: from, To: to})
	}
	return diffs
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
