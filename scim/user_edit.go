package scim

import (
	"context"
	"net/http"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
)

func replaceUser(c *call) error {
	body, err := c.body()
	if err != nil {
		return err
	}
	u := &update{call: c, edits: userType.editsOf(replace, body), isPut: true}
	whole := userType.empty()
	whole.applyAll(u.edits)
	unnamed := whole.entries(nameAttr) == nil && whole.entries(displayNameAttr) == nil
	// A body that is no whole user means only to deactivate them.
	u.isWhole = whole.text(activeAttr, "") != "false" || whole.entries(userNameAttr) != nil && !unnamed
	return u.serve()
}

func patchUser(c *call) error {
	body, err := c.body()
	if err != nil {
		return err
	}
	edits, err := userType.readPatch(body)
	if err != nil {
		return err
	}
	return (&update{call: c, edits: edits}).serve()
}

// update is one PUT or PATCH of a user.
type update struct {
	*call
	edits []edit
	// isWhole is true if the edits make the resource from nothing.
	isPut, isWhole bool

	// The rest is set in the transaction. sent is the user as the edits leave them.
	reading
	sent *resource
	edit roster.Edit
}

func (u *update) serve() error {
	if err := u.withUser(u.apply); err != nil {
		return err
	}
	return u.answer(http.StatusOK, u.sent)
}

// maxLastSent bounds what PATCHes can pile up for one user.
const maxLastSent = 1 << 20

func (u *update) apply(ctx context.Context, w *roster.Writer, read reading) (roster.Status, error) {
	p, current := read.user, read.current
	u.reading, u.sent = read, current.clone()
	if u.isWhole {
		u.sent = userType.empty()
	}
	u.sent.put(activeAttr)
	failures := u.sent.applyAll(u.edits)
	u.edit = roster.Edit{User: true}
	if said := u.sent.text(activeAttr, ""); said != "" {
		u.edit.Word = roster.ActiveWord(said == "true", u.isPut)
	}
	if u.sent.size() > maxLastSent {
		u.sent = current.clone()
		failures = append(failures, fault.New(fault.TooLarge, "The user's attributes would come to more than 1 MiB, the limit."))
	}
	// A deactivation succeeds whatever comes with it.
	if failures != nil && !u.deactivates() {
		return "", failures[0]
	}
	t := u.translation(w, &p.Record, u.sent)
	for _, failure := range failures {
		t.warnings.Add("", fault.Format, "%v", failure)
	}
	borrowed := u.leaveUntouched(t)
	rekeyed, err := u.takeNumber(ctx, t)
	if err != nil {
		return "", err
	}
	d, err := u.save(ctx, t)
	if err != nil {
		return "", u.refusal(err)
	}
	if rekeyed && d.Status == roster.Unchanged {
		d.Status = roster.Updated
	}
	if err := u.remember(ctx, w, u.sent, borrowed, &d, p.LastSent); err != nil {
		return "", err
	}
	if p.LastSent.Attributes != "" && slices.Equal(namesOf(u.sent), namesOf(current)) {
		return d.Status, nil
	}
	return d.Status, u.findReports(ctx, w, u.sent)
}

// leaveUntouched keeps the translation from what the request doesn't speak of. A whole user speaks of everything but the fields of
// employment that its feed has never sent, since a feed may be older than they are. It returns those that are still not the feed's.
func (u *update) leaveUntouched(t *translation) []*mapping {
	edited := func(a *attribute) bool {
		return slices.ContainsFunc(u.edits, func(e edit) bool { return e.target.attribute == a })
	}
	for _, f := range mappings {
		switch {
		case u.isWhole && slices.Contains(u.borrowed, f) && len(u.sent.entries(f.attribute)) == 0:
			u.sent.put(f.attribute, u.current.entries(f.attribute)...)
		case u.isWhole, edited(f.attribute), f.field == person.LastName && (edited(displayNameAttr) || edited(userNameAttr)):
			continue
		}
		t.untouched = append(t.untouched, f)
	}
	return slices.DeleteFunc(u.borrowed, func(f *mapping) bool { return !slices.Contains(t.untouched, f) })
}

// takeNumber makes an employeeNumber the key of a user whose key is only their id, and reports whether it has.
func (u *update) takeNumber(ctx context.Context, t *translation) (bool, error) {
	p, sent := &u.user.Person, person.Visible(u.sent.text(numberAttr, ""))
	if sent == "" || sent == p.ExternalID {
		return false, nil
	}
	var warnings fault.List
	isNews := sent != person.Visible(u.current.text(numberAttr, ""))
	number := u.numberIn(u.sent, &warnings)
	other, err := t.w.User(ctx, number)
	switch {
	case fault.IgnoreNotFound(err) != nil:
		return false, err
	case number == "":
	case p.ExternalID != p.ID:
		warnings.Add(numberAttr.name, fault.Format,
			"They have an externalID already. If HR knows them by the new number, have an admin change their key.")
	case err != nil:
		u.log.About(number, new(person.ChangeTo(&p.Record)))
		if err := t.w.Rekey(ctx, p, number); err != nil {
			return false, err
		}
		*p, err = t.w.Person(ctx, p.ID)
		return true, err
	case other.State.HoldsLogin() && isNews && !u.deactivates():
		return false, numberTaken(number)
	default:
		warnings.Add(numberAttr.name, fault.Duplicate, "Another user has it for their externalID. An admin can erase one of the two.")
		if isNews && !u.deactivates() && t.w.Decider.Bars(&other) {
			u.edit.Word = roster.Doubted
		}
	}
	if isNews {
		t.warnings = append(t.warnings, warnings...)
	}
	return false, nil
}

func (u *update) deactivates() bool {
	return u.edit.Word == roster.Stopped || u.edit.Word == roster.Echoed
}

// save brings the record into line with what was sent.
func (u *update) save(ctx context.Context, t *translation) (d roster.Decision, err error) {
	p := &u.user.Person
	t.onlyValues = t.w.Decider.Bars(p)
	staysActive := !u.deactivates() && (p.Active() || u.edit.Word == roster.Resumed && !t.onlyValues)

	// What a leaver was let keep is no ground for refusing them later: they come back with the names that the record has.
	var refusing []*person.Field
	for _, f := range mappings {
		switch {
		case !slices.Contains(essential, f.field):
		case staysActive && u.moves(f):
			refusing = append(refusing, f.field)
		case f.field == person.LoginName && (staysActive && !p.Active() || f.sent(u.sent) == nil):
			f.show(u.sent, f.stored(t.base))
		}
	}
	if u.edit.Change, err = t.change(ctx, new(person.Builder)); err != nil {
		return d, err
	}
	d, problems, err := t.w.ApplyWhatPasses(ctx, p, &u.edit, refusing...)
	if fault.Is(err, fault.Invalid) && !staysActive {
		problems = fault.From(err).Problems
		d, err = t.w.Apply(ctx, p, &roster.Edit{Word: u.edit.Word})
	}
	u.log.Warn(append(t.warnings, u.inSCIMTerms(append(problems, d.Warnings...))...))
	return d, err
}

// moves reports whether the feed has sent something other than it would read.
func (u *update) moves(f *mapping) bool { return !slices.Equal(f.sent(u.sent), f.sent(u.current)) }
