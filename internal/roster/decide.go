package roster

import (
	"context"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/person"
	"rosterd/store"
)

// Edit is one request about one person.
type Edit struct {
	Change person.Change
	// Active, if set, is the state that the person should be in.
	Active *bool
	// User demands a user, where any constituent would otherwise do.
	User bool

	// hired makes the user the calling feed's. fresh starts from a blank record, as a rehire does unless it comes in a file.
	hired, fresh bool
	// fromHR is true for a list of memberships that may know nothing of a provider's groups.
	fromHR bool
	// id, if set, is the one that a new person gets.
	id string
	// password is the hash of the change's password. It is made beforehand,
	// since hashing is too slow for a transaction.
	password secret.PasswordHash
}

// Decision is what an Edit does to a person.
type Decision struct {
	// Old is nil for a new person.
	Old     *store.Person
	Person  store.Person
	Status  Status
	Changed []*person.Field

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

// Decide works out what e does to old, which is nil for a new person. It writes
// nothing, so a dry run and a real one share it.
func Decide(ctx context.Context, caller *Caller, catalog *store.CatalogCache, old *store.Person, e *Edit) (*Decision, error) {
	if err := catalog.Load(ctx, e.Change.Terms()); err != nil {
		return nil, err
	}
	d := &Decision{Old: old, Person: store.Person{ID: e.id, Active: true}}
	next, base := &d.Person, &blank
	if old != nil {
		*next, base = *old, &old.Record
		if e.fresh {
			base = rehired(old, e)
		}
	}
	changed, err := e.Change.Apply(&next.Record, base, person.Rules{Settings: caller.Tenant.Settings, Catalog: catalog.Known, User: e.User})
	if err != nil {
		return nil, err
	}
	keptAny, err := keepProvidersGroups(ctx, catalog, old, &next.Record, e)
	if err != nil {
		return nil, err
	}
	if keptAny || e.fresh && old != nil {
		next.ExternalID = old.ExternalID
		changed = person.Diff(&old.Record, &next.Record)
	}
	if e.Active != nil {
		next.Active = *e.Active
	}
	applyPassword(next, e)
	applyOrigin(next, caller, e, changed)
	return d.settle(changed), nil
}

// blank is never changed.
var blank = person.Blank()

// rehired returns the record that a rehire starts from.
func rehired(old *store.Person, e *Edit) *person.Record {
	base := person.Blank()
	// A feed doesn't know of this field, so it can't mean to reset it.
	base.IsSolicitor = old.IsSolicitor
	if old.Verbatim&store.VerbatimLogin != 0 && person.Clean(e.Change.Sent(person.LoginName)) == old.LoginName {
		// Without its invisible characters, this login name is another's.
		base.LoginName = old.LoginName
	}
	return &base
}

// keepProvidersGroups keeps an active user in the groups that an identity provider manages, unless HR names one of their category.
// A provider sends only changes, so it would never put them back.
func keepProvidersGroups(
	ctx context.Context, catalog *store.CatalogCache, old *store.Person, next *person.Record, e *Edit,
) (keptAny bool, err error) {
	inCategory := func(m person.Membership) bool { return m.Category == store.SCIMCategory }
	if !e.fromHR || old == nil || !old.Active || slices.ContainsFunc(next.Memberships, inCategory) {
		return false, nil
	}
	for _, m := range old.Memberships {
		if kept, err := catalog.IsProvisioned(ctx, person.TermKey{Kind: person.GroupTerm, Key: m.Group, Category: m.Category}); err != nil {
			return false, err
		} else if kept && len(next.Memberships) < person.MaxEntries {
			next.Memberships = append(next.Memberships, m)
			keptAny = true
		}
	}
	return keptAny, nil
}

// Decided names the step from old to next, in which the given fields differ.
func Decided(old, next *store.Person, changed []*person.Field) *Decision {
	return (&Decision{Old: old, Person: *next}).settle(changed)
}

func (d *Decision) settle(changed []*person.Field) *Decision {
	old, next := d.Old, &d.Person
	d.Status, d.Changed = Unchanged, changed
	switch {
	case old == nil:
		d.Status, d.Changed = Created, nil
	case old.Active && !next.Active:
		d.Status = Deactivated
	case !old.Active && next.Active:
		d.Status = Reactivated
	case old.Password != next.Password:
		d.Status = Updated
		d.Changed = person.InOrder(append(changed, person.Password))
	case len(changed) > 0:
		d.Status = Updated
	}
	return d
}

func applyPassword(next *store.Person, e *Edit) {
	switch {
	case !next.Active || e.Change.RemovePassword:
		next.Password = ""
	case e.password != "":
		next.Password = e.password
	}
}

// applyOrigin notes which feed the user belongs to, and whether a feed or an admin vouches for their email.
func applyOrigin(next *store.Person, caller *Caller, e *Edit, changed []*person.Field) {
	if caller.Feed == 0 {
		if slices.Contains(changed, person.Email) {
			next.EmailVouched = caller.Actor.Kind == access.ByAccount || caller.Actor.Kind == access.ByCommand
		}
		return
	}
	if e.hired || next.Feed == 0 && e.Change.Has(person.ExternalID) {
		next.Feed = caller.Feed
	}
	// Sending back an address that an app wrote doesn't vouch for it, even in a rehire, which the app can bring about.
	if slices.Contains(changed, person.Email) {
		next.EmailVouched = true
	}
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

// Writes reports whether the decision has anything to store. An unchanged user
// may still have gained a feed.
func (d *Decision) Writes() bool {
	return d.Status != Skipped && (d.Status != Unchanged || d.Person.Feed != d.Old.Feed)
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
