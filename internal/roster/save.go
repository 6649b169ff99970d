package roster

import (
	"context"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Apply carries out e on old, which is nil for a new person and otherwise was
// read in this transaction.
func (w *Writer) Apply(ctx context.Context, old *store.Person, e *Edit) (Decision, error) {
	d, err := w.Decider.Decide(ctx, old, e)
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
	for _, d := range decisions {
		saves = append(saves, store.Save{Old: d.Old, Next: &d.Person})
		if event := w.stamp(d); event.Action != store.Updated || len(event.Diffs) > 0 {
			events = append(events, event)
		}
	}
	if err := w.SavePeople(ctx, saves...); err != nil {
		return err
	}
	if err := w.endAccess(ctx, decisions); err != nil {
		return err
	}
	isUndecided := func(d *Decision) bool {
		return d.Person.Provenance.Undecided && (d.Old == nil || !d.Old.Provenance.Undecided)
	}
	if slices.ContainsFunc(decisions, isUndecided) {
		if err := w.RaiseAlert(ctx, store.Alert{Kind: store.AlertDisabled}); err != nil {
			return err
		}
	}
	return w.AddEvents(ctx, events...)
}

// endAccess ends the tokens, sign-ins and links that decisions have made void.
func (w *Writer) endAccess(ctx context.Context, decisions []*Decision) error {
	var leavers, readdressed []string
	var overdue []*store.Person
	for _, d := range decisions {
		if d.Status == Deactivated {
			leavers = append(leavers, d.Person.ID)
			if !d.Old.Ends.IsZero() && !w.tx.Now.Before(d.Old.Ends) {
				overdue = append(overdue, d.Old)
			}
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
	// The run that set their end date may yet be undone.
	dropped, err := w.Dropping(ctx, overdue)
	if err != nil {
		return err
	}
	if err := w.KeepDropped(ctx, dropped); err != nil {
		return err
	}
	if err := w.tx.EndAccess(ctx, leavers...); err != nil {
		return err
	}
	return w.tx.EndLinks(ctx, readdressed...)
}

// Dropping returns what some people are about to lose with their access.
func (w *Writer) Dropping(ctx context.Context, people []*store.Person) (map[store.PersonKey]store.Dropped, error) {
	dropped := make(map[store.PersonKey]store.Dropped, len(people))
	if len(people) == 0 {
		return dropped, nil
	}
	ids := make([]string, len(people))
	for i, p := range people {
		ids[i] = p.ID
	}
	links, err := w.LinksOf(ctx, ids)
	for _, p := range people {
		dropped[p.Key] = store.Dropped{Hash: p.Password, Link: links[p.ID]}
	}
	return dropped, err
}

// SaveAs stores next in place of old, which was read in this transaction, with no rule applied to what differs.
func (w *Writer) SaveAs(ctx context.Context, old, next *store.Person) error {
	d, err := w.Decider.Settle(ctx, old, next)
	if err != nil {
		return err
	}
	return w.Save(ctx, d)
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
