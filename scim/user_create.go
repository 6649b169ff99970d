package scim

import (
	"cmp"
	"context"
	"net/http"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// creation is one POST of a user.
type creation struct {
	*call
	sent *resource
	// number is their employeeNumber, if it can be a key. warnings say why it can't.
	number   string
	warnings fault.List
	// mayHaveReports is false if nobody has been sent with one of their names for a manager.
	mayHaveReports bool
}

func createUser(c *call) error {
	body, err := c.body()
	if err != nil {
		return err
	}
	n := &creation{call: c, sent: userType.empty()}
	if failures := n.sent.applyAll(userType.editsOf(replace, body)); failures != nil {
		return failures[0]
	}
	n.number = c.numberIn(n.sent, &n.warnings)
	if _, err := c.log.Perform(c.ctx(), roster.Operation{
		ExternalID: n.number, LoginName: n.userName(), Lookups: n.lookups(), Decide: n.decide, Saved: n.saved,
	}); err != nil {
		return c.refusal(err)
	}
	return c.answer(http.StatusCreated, n.sent)
}

// numberIn returns the employeeNumber of a resource, if it can be a key.
func (c *call) numberIn(r *resource, warnings *fault.List) string {
	number := person.ExternalID.Normalize(r.text(numberAttr, ""))
	if number != "" && !person.ExternalID.Check(warnings, numberAttr.name, number, c.feed.Tenant.Settings) {
		return ""
	}
	return number
}

func (n *creation) userName() string { return n.sent.text(userNameAttr, "") }

func (n *creation) email() string { return first(emailMapping.sent(n.sent)) }

func (n *creation) lookups() []store.Lookup {
	lookups := []store.Lookup{
		{Kind: store.ByName, Value: n.userName()}, {Kind: store.ByNumber, Value: n.number}, {Kind: store.ByEmail, Value: n.email()},
	}
	return slices.DeleteFunc(append(lookups, reportLookups(n.sent)...), func(l store.Lookup) bool { return l.Value == "" })
}

// decide adds a user, or takes the POST for one about the inactive user who has its employee number.
func (n *creation) decide(ctx context.Context, w *roster.Writer, found roster.Found) (d *roster.Decision, err error) {
	e := &roster.Edit{Word: roster.Hired, User: true, ID: access.NewID()}
	if n.sent.text(activeAttr, "") == "false" {
		e.Word = roster.Stopped
	}
	t := n.translation(w, new(person.Blank()), n.sent)
	t.warnings = slices.Clone(n.warnings)
	if e.Change, err = t.change(ctx, new(person.Builder).Set(person.ExternalID, cmp.Or(n.number, e.ID))); err != nil {
		return nil, err
	}
	if t.lacksManager && found.InSet {
		// They may be among the others.
		return nil, roster.ErrAlone
	}
	n.log.About(n.number, new(e.Change))
	n.mayHaveReports = found.Others

	var old *store.Person
	if found.User != nil || found.Others {
		if old, err = n.makeWay(ctx, w, found.User, e); err != nil {
			return nil, err
		}
	}
	if old != nil && !w.Decider.IsRehire(old, e) {
		// The record is someone else's to start anew.
		t = n.translation(w, &old.Record, n.sent)
		t.warnings, t.onlyValues = slices.Clone(n.warnings), true
		if e.Change, err = t.change(ctx, new(person.Builder).Set(person.ExternalID, old.ExternalID)); err != nil {
			return nil, err
		}
	}
	d, problems, err := w.DecideWhatPasses(ctx, old, e, essential...)
	if err != nil {
		return nil, err
	}
	n.log.About(d.Person.ExternalID, &e.Change)
	n.log.Warn(append(t.warnings, n.inSCIMTerms(append(problems, d.Warnings...))...))
	return d, nil
}

func (n *creation) saved(ctx context.Context, w *roster.Writer, d *roster.Decision) error {
	var borrowed []*mapping
	for _, f := range mappings {
		if f.field.IsEmployment() && len(n.sent.entries(f.attribute)) == 0 {
			borrowed = append(borrowed, f)
		}
	}
	if err := n.remember(ctx, w, n.sent, borrowed, d, store.LastSent{}); err != nil || !n.mayHaveReports {
		return err
	}
	return n.findReports(ctx, w, n.sent)
}

// makeWay refuses a new user who is there already. It returns the inactive one who is meant, if any,
// and marks the edit if it may be about someone whom it doesn't name. keyed is whoever has the number as a key.
func (n *creation) makeWay(ctx context.Context, w *roster.Writer, keyed *store.Person, e *roster.Edit) (*store.Person, error) {
	seen := users{n.call, ctx, w.TenantReader}
	namesake, err := seen.holder(userNameAttr, n.userName())
	if err != nil {
		return nil, err
	}
	meant := keyed
	// A user may have got their number after their key.
	if holder, err := seen.holder(numberAttr, n.number); err != nil {
		return nil, err
	} else if holder != nil && (keyed == nil || holder.Active()) {
		meant = &holder.Person
	}
	if namesake != nil && n.clashesWith(w, &namesake.Person, meant) {
		return nil, fault.Field(fault.Conflict, userNameAttr.name, fault.Duplicate,
			"A user has the userName %s already, ignoring case. Match to that user, and reactivate them if they have left. "+
				"A newcomer with a leaver's userName needs an employeeNumber of their own.", fault.Quote(n.userName()))
	}
	if meant != nil && meant.Active() {
		return nil, numberTaken(n.number)
	}
	if meant != nil {
		return meant, nil
	}
	alike, err := w.InactiveLike(ctx, n.userName(), n.email())
	if namesake != nil {
		alike = append(alike, namesake.Person)
	}
	if slices.ContainsFunc(alike, func(p store.Person) bool { return !n.isOtherThan(&p) && w.Decider.Bars(&p) }) {
		e.Word = roster.Doubted
	}
	return nil, err
}

// clashesWith reports whether the user whom the feed finds by the userName stands in the way.
func (n *creation) clashesWith(w *roster.Writer, namesake, meant *store.Person) bool {
	switch {
	case meant != nil && namesake.ID == meant.ID:
		return !w.Decider.Bars(namesake)
	case namesake.State.HoldsLogin():
		return true
	case meant != nil || n.isOtherThan(namesake):
		return false
	}
	// The same POST has been here before, if it made someone for an admin to decide about.
	isDoubted := func(s employment.Stop) bool { return s.Cause == employment.Lookalike }
	return !w.Decider.Bars(namesake) || slices.ContainsFunc(namesake.Provenance.Stops, isDoubted)
}

// isOtherThan reports whether employee numbers tell the new user from a stored one.
func (n *creation) isOtherThan(p *store.Person) bool {
	return n.number != "" && p.ExternalID != p.ID && p.ExternalID != n.number
}

func numberTaken(number string) error {
	return fault.Field(fault.Conflict, numberAttr.name, fault.Duplicate,
		"An active user has the employeeNumber %s already. Have the provider match users by employeeNumber, or mend the number.",
		fault.Quote(number))
}
