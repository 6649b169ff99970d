package roster

import (
	"slices"

	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Decision is what an Edit does to a person.
type Decision struct {
	// Old is nil for a new person.
	Old     *store.Person
	Person  store.Person
	Status  Status
	Changed []*person.Field
	// Warnings say what was accepted and not applied. They quote no value.
	Warnings fault.List
	// Rehire is true if a feed takes a leaver back.
	Rehire bool
	// MayWait is true of a return that nobody has asked for in so many words. A taken login name delays it, and refuses nothing.
	MayWait bool

	// requestID is set where one set holds the decisions of several requests.
	requestID string
}

// Result is the decision as a feed is told it.
func (d *Decision) Result() Result {
	r := Result{ExternalID: d.Person.ExternalID, ID: d.Person.ID, Status: d.Status}
	if d.Status == Updated {
		r.Changed = d.Changed
	}
	return r
}

// nearness orders the states by how near they are to access.
func nearness(s employment.State) int {
	switch {
	case s.IsActive():
		return 2
	case s == employment.Starting:
		return 1
	}
	return 0
}

// name gives the decision its status. To a feed, a joiner who will never start is deactivated, though they were never active.
func (d *Decision) name() {
	old, next := d.Old, &d.Person
	switch {
	case old == nil:
		d.Status, d.Changed = Created, nil
	case nearness(next.State) < nearness(old.State):
		d.Status = Deactivated
	case nearness(next.State) > nearness(old.State):
		d.Status = Reactivated
	case old.Password != next.Password:
		d.Status = Updated
		d.Changed = person.InOrder(append(d.Changed, person.Password))
	case len(d.Changed) > 0:
		d.Status = Updated
	default:
		d.Status = Unchanged
	}
}

// Returns reports whether it brings back someone who had left or was disabled.
func (d *Decision) Returns() bool {
	return d.Old != nil && !d.Old.State.HoldsLogin() && d.Person.State.HoldsLogin()
}

// newTerms returns those that the decision brings, and the catalog doesn't list.
func (d *Decision) newTerms(known person.Catalog) (terms []person.Term) {
	for _, f := range person.CatalogFields {
		if d.Old == nil || slices.Contains(d.Changed, f) {
			terms = append(terms, f.Terms(&d.Person.Record)...)
		}
	}
	return slices.DeleteFunc(terms, func(term person.Term) bool { _, listed := known[term.TermKey]; return listed })
}

// Writes reports whether the decision has anything to store. An unchanged user may still have gained a feed or a stop.
func (d *Decision) Writes() bool {
	if d.Status != Unchanged {
		return d.Status != Skipped
	}
	old, next := d.Old, &d.Person
	return old.Feed != next.Feed || old.Verdict != next.Verdict || !old.Provenance.Equal(&next.Provenance)
}

// MaxWork is how much Work one transaction should do.
const MaxWork = 2500

// Work is what storing the decision costs, where a plain user is 1. Each entry
// of a list is more text, and most are a row of an index too.
func (d *Decision) Work() int {
	size := d.Person.ListSize()
	if d.Old != nil {
		size += d.Old.ListSize()
	}
	return 1 + size/10
}
