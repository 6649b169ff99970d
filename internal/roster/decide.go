package roster

import (
	"context"
	"slices"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/person"
	"rosterd/store"
)

// Decider works out what one caller's edits do at one time. It writes nothing, so a dry run and a real one share it.
type Decider struct {
	Catalog *store.CatalogCache
	// LoginTaken, if set, says in the store's place whether someone who would return has lost their login name.
	LoginTaken func() bool

	caller *Caller
	from   store.TenantReader
	now    time.Time
	// zone is the tenant's, once it has been read.
	zone *time.Location
	// returned has the login names of those whom it has let return, and whom the store may not have yet.
	returned map[string]string
}

// NewDecider returns one that goes by the people and the catalog as from has them.
func NewDecider(caller *Caller, from store.TenantReader, now time.Time) *Decider {
	return &Decider{Catalog: from.NewCatalogCache(), caller: caller, from: from, now: now.UTC().Truncate(time.Millisecond)}
}

// deciding is one edit on its way to a decision.
type deciding struct {
	*Decider
	Edit
	*Decision
	party employment.Party
	// was is the stored person, or a blank one. next is the decision's.
	was, next *store.Person
	// lifted is true once the edit has ended a stop.
	lifted bool
}

// nobody is never changed.
var nobody = store.Person{Record: person.Blank()}

// Decide works out what e does to old, which is nil for a new person.
func (k *Decider) Decide(ctx context.Context, old *store.Person, e *Edit) (*Decision, error) {
	x := k.begin(old, e)
	if x.repeatsOverruledEnding() {
		return x.Decision, k.settle(ctx, x.Decision, true)
	}
	if err := x.merge(ctx); err != nil {
		return nil, err
	}
	if err := x.heedWord(ctx); err != nil {
		return nil, err
	}
	if err := x.heedDates(); err != nil {
		return nil, err
	}
	if old != nil {
		x.Changed = x.differences()
	}
	x.noteOrigin()
	x.setPassword()
	if err := k.settle(ctx, x.Decision, !x.lifted); err != nil {
		return nil, err
	}
	return x.Decision, x.checkReturn(ctx)
}

func (k *Decider) begin(old *store.Person, e *Edit) *deciding {
	x := &deciding{Decider: k, Edit: *e, Decision: &Decision{Old: old}, party: k.caller.Party(), was: old}
	x.next = &x.Person
	if old == nil {
		x.was = &nobody
		x.next.ID = e.ID
	} else {
		x.Person = *old
	}
	x.Rehire = k.IsRehire(old, e)
	if e.Word == Listed && old != nil && !x.Rehire {
		x.Change.IgnorePassword()
		x.password = ""
	}
	return x
}

// merge gives next its record.
func (x *deciding) merge(ctx context.Context) (err error) {
	owners := x.caller.othersOwning(x.was)
	if err := x.omitOwnedFields(owners); err != nil {
		return err
	}
	if err := x.Catalog.Load(ctx, x.Change.Terms()); err != nil {
		return err
	}
	base := &x.was.Record
	if x.Rehire {
		base = x.rehired()
		for _, o := range owners {
			o.Of.Keep(base, &x.was.Record)
		}
	}
	rules := person.Rules{Settings: x.caller.Tenant.Settings, Catalog: x.Catalog.Known, User: x.User}
	if x.Changed, err = x.Change.Apply(&x.next.Record, base, rules); err != nil {
		return err
	}
	if x.was.IsUser() {
		x.next.ExternalID = x.was.ExternalID
	}
	if x.next.Manager == x.next.ExternalID {
		x.next.Manager = ""
	}
	if err := x.keepProvidersGroups(ctx); err != nil {
		return err
	}
	return x.keepOwnedCategories(owners)
}

// differences returns the fields that the edit changes in the end. Comparing them all would slow a sync that changes nothing.
func (x *deciding) differences() []*person.Field {
	if x.Rehire || len(x.Changed) > 0 || x.next.EndDate != x.was.EndDate {
		return person.Diff(&x.was.Record, &x.next.Record)
	}
	return nil
}

// rehired returns the record that a rehire starts from. In HR's, only the dates that come with it apply.
func (x *deciding) rehired() *person.Record {
	base := person.Blank()
	// A feed doesn't know of this field, so it can't mean to reset it.
	base.IsSolicitor = x.was.IsSolicitor
	if x.was.Verbatim&store.VerbatimLogin != 0 && person.Clean(x.Change.Sent(person.LoginName)) == x.was.LoginName {
		// Without its invisible characters, this login name is another's.
		base.LoginName = x.was.LoginName
	}
	switch {
	case x.Batch != nil && x.Batch.Columns != nil:
		base = x.was.Record
		base.StartDate, base.EndDate = "", ""
	case x.party.Role == employment.Provider:
		// A provider has no dates to send, and HR's still hold.
		base.StartDate, base.EndDate, base.Timezone = x.was.StartDate, x.was.EndDate, x.was.Timezone
	}
	return &base
}

// keepProvidersGroups keeps a user in the groups that a provider manages, unless HR names one of their category.
// A provider sends only changes, so it would never put them back. An update with an empty list is meant to clear them all.
func (x *deciding) keepProvidersGroups(ctx context.Context) error {
	inCategory := func(m person.Membership) bool { return m.Category == store.SCIMCategory }
	clearsAll := x.Batch == nil && len(x.next.Memberships) == 0
	if x.party.Role != employment.HR || x.Rehire || clearsAll || slices.ContainsFunc(x.next.Memberships, inCategory) {
		return nil
	}
	var managed []person.Membership
	for _, m := range x.was.Memberships {
		if is, err := x.Catalog.IsProvisioned(ctx, person.TermKey{Kind: person.GroupTerm, Key: m.Group, Category: m.Category}); err != nil {
			return err
		} else if is {
			managed = append(managed, m)
		}
	}
	x.next.Memberships = person.KeepGroups(x.next.Memberships, managed, inCategory)
	return nil
}

func (x *deciding) setPassword() {
	switch {
	case x.Change.RemovePassword:
		x.next.Password = ""
	case x.password != "":
		x.next.Password = x.password
	}
}

// noteOrigin notes which feeds have sent the user, whose they are, and whether a feed or an admin vouches for their email.
func (x *deciding) noteOrigin() {
	next, feed := x.next, x.caller.Feed
	// Sending back an address that an app wrote doesn't vouch for it, even in a rehire, which the app can bring about.
	if next.Email != x.was.Email {
		next.EmailVouched = feed != 0 || x.party.Role == employment.Admin
	}
	keyed := x.Change.Has(person.ExternalID)
	switch {
	case feed == 0 || feed == next.Feed:
	case x.Rehire, keyed && next.Feed == 0,
		x.Word == Listed && slices.Contains(x.Batch.TakesFrom, next.Feed) && feed != next.Provenance.MovedFrom:
		giveTo(next, feed)
	case keyed || x.party.Role == employment.Provider:
		next.Provenance.AddSender(feed)
	}
}

// giveTo makes a user a feed's.
func giveTo(p *store.Person, feed access.FeedKey) {
	p.Provenance.AddSender(p.Feed)
	p.Provenance.RemoveSender(feed)
	p.Feed = feed
}
