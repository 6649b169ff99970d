package scim

import (
	"cmp"
	"context"
	"net/http"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

func getUser(c *call) error {
	p, err := c.tenant().Provisioned(c.ctx(), c.feed.Key, c.id())
	if err != nil {
		return err
	}
	r, err := c.view(&p)
	if err != nil {
		return err
	}
	return c.answer(http.StatusOK, r)
}

func createUser(c *call) error {
	body, err := c.body()
	if err != nil {
		return err
	}
	sent := userType.empty()
	if failures := sent.applyAll(userType.editsOf(replace, body)); failures != nil {
		return failures[0]
	}
	number := person.ExternalID.Normalize(sent.text(numberAttr, ""))
	var warnings fault.List
	if number != "" && !person.ExternalID.Check(&warnings, numberAttr.name, number, c.feed.Tenant.Settings) {
		number = ""
	}
	if _, err := c.log.Perform(c.ctx(), roster.Operation{
		ExternalID: number, LoginName: sent.text(userNameAttr, ""),
		Decide: func(ctx context.Context, w *roster.Writer, found roster.Found) (*roster.Decision, error) {
			t := &translation{
				w: w, settings: c.feed.Tenant.Settings,
				base: new(person.Blank()), sent: sent, warnings: slices.Clone(warnings),
			}
			return c.hire(ctx, t, number, found)
		},
		Saved: func(ctx context.Context, w *roster.Writer, d *roster.Decision) error {
			return c.remember(ctx, w, sent, d, store.LastSent{})
		},
	}); err != nil {
		return refusal(err)
	}
	return c.answer(http.StatusCreated, sent)
}

// hire decides to add a user, or to rehire the deactivated one who has their employee number.
func (c *call) hire(ctx context.Context, t *translation, number string, found roster.Found) (*roster.Decision, error) {
	id := access.NewID()
	change, err := t.change(ctx, new(person.Builder).Set(person.ExternalID, cmp.Or(number, id)))
	if err != nil {
		return nil, err
	}
	c.log.About(number, &change)
	var old *store.Person
	if found.User != nil || found.Others {
		if old, err = c.makeWay(ctx, t.w, t.sent, number, found.User); err != nil {
			return nil, err
		}
	}
	d, problems, err := t.w.DecideWhatPasses(ctx, old, roster.Hire(change, id, t.sent.text(activeAttr, "") != "false"), essential...)
	if err != nil {
		return nil, err
	}
	c.log.About(d.Person.ExternalID, &change)
	c.log.Warn(append(t.warnings, inSCIMTerms(problems)...))
	return d, nil
}

// makeWay refuses a new user who is there already, and returns the one whom they rehire, if any.
// keyed is whoever has their number as a key.
func (c *call) makeWay(ctx context.Context, w *roster.Writer, sent *resource, number string, keyed *store.Person) (*store.Person, error) {
	seen := users{c, ctx, w.TenantReader}
	userName := sent.text(userNameAttr, "")
	namesake, err := seen.holder(userNameAttr, userName)
	if err != nil {
		return nil, err
	}
	if namesake != nil {
		return nil, fault.Field(fault.Conflict, userNameAttr.name, fault.Duplicate,
			"A user has the userName %s already, ignoring case. Match to that user, and reactivate them if they have left.",
			fault.Quote(userName))
	}
	if number == "" {
		return nil, nil //nolint:nilnil // They are new.
	}
	holder, err := seen.holder(numberAttr, number)
	if err != nil {
		return nil, err
	}
	switch {
	case holder != nil && holder.text(activeAttr, "") == "true", keyed != nil && keyed.Active:
		return nil, fault.Field(fault.Conflict, numberAttr.name, fault.Duplicate,
			"An active user has the employeeNumber %s already. Have the provider match users by employeeNumber, or mend the number.",
			fault.Quote(number))
	case keyed != nil || holder == nil:
		return keyed, nil
	}
	// They got the number after their key.
	old, err := w.Person(ctx, holder.text(idAttr, ""))
	return &old, err
}

// remember stores what was sent, unless that is as before, and completes the resource for the answer.
func (c *call) remember(ctx context.Context, w *roster.Writer, sent *resource, d *roster.Decision, before store.LastSent) error {
	last, lookups := lastSentOf(sent, &d.Person, w.Now())
	if last.Attributes == before.Attributes && last.Manager == before.Manager {
		c.complete(sent, &store.Provisioned{Person: d.Person, LastSent: before})
		return nil
	}
	c.complete(sent, &store.Provisioned{Person: d.Person, LastSent: last})
	if d.Old != nil {
		if err := w.RemoveLastSent(ctx, c.feed.Key, d.Person.Key); err != nil {
			return err
		}
	}
	return w.AddLastSent(ctx, c.feed.Key, d.Person.Key, last, lookups)
}

func replaceUser(c *call) error {
	body, err := c.body()
	if err != nil {
		return err
	}
	edits := userType.editsOf(replace, body)
	whole := userType.empty()
	whole.applyAll(edits)
	unnamed := whole.entries(nameAttr) == nil && whole.entries(displayNameAttr) == nil
	if whole.text(activeAttr, "") == "false" && (whole.entries(userNameAttr) == nil || unnamed) {
		// It is no whole user, and means only to deactivate them.
		return c.editUser(edits, (*resource).clone)
	}
	return c.editUser(edits, func(*resource) *resource { return userType.empty() })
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
	return c.editUser(edits, (*resource).clone)
}

// withUser does work on the user in the path, in a transaction.
func (c *call) withUser(work func(context.Context, *roster.Writer, *store.Provisioned, *resource) (roster.Status, error)) error {
	return c.log.Transact(c.ctx(), func(ctx context.Context, w *roster.Writer) (roster.Status, error) {
		p, err := w.Provisioned(ctx, c.feed.Key, c.id())
		if err != nil {
			return "", err
		}
		c.log.About(p.ExternalID, new(person.ChangeTo(&p.Record)))
		current, err := c.view(&p)
		if err != nil {
			return "", err
		}
		if err := c.checkVersion(current); err != nil {
			return "", err
		}
		return work(ctx, w, &p, current)
	})
}

// maxLastSent bounds what PATCHes can pile up for one user.
const maxLastSent = 1 << 20

// editUser makes edits to what start gives for the user as they are.
func (c *call) editUser(edits []edit, start func(current *resource) *resource) error {
	var sent *resource
	if err := c.withUser(func(ctx context.Context, w *roster.Writer, p *store.Provisioned, current *resource) (roster.Status, error) {
		sent = start(current)
		sent.put(activeAttr)
		failures := sent.applyAll(edits)
		said := sent.text(activeAttr, "")
		if sent.size() > maxLastSent {
			sent = current.clone()
			failures = append(failures, fault.New(fault.TooLarge, "The user's attributes would come to more than 1 MiB, the limit."))
		}
		// A deactivation succeeds whatever comes with it.
		if failures != nil && said != "false" {
			return "", failures[0]
		}
		t := &translation{w: w, settings: c.feed.Tenant.Settings, base: &p.Record, sent: sent}
		for _, failure := range failures {
			t.warnings.Add("", fault.Format, "%v", failure)
		}
		d, err := c.update(ctx, t, p, current, said == "true" || said == "" && p.Active)
		if err != nil {
			return "", err
		}
		return d.Status, c.remember(ctx, w, sent, &d, p.LastSent)
	}); err != nil {
		return err
	}
	return c.answer(http.StatusOK, sent)
}

// update brings the record into line with what was sent.
func (c *call) update(ctx context.Context, t *translation, p *store.Provisioned, current *resource, active bool) (roster.Decision, error) {
	// What a leaver was let keep is no ground for refusing them later: they come back with the names that the record has.
	var refusing []*person.Field
	for _, f := range mappings {
		unmoved := slices.Equal(f.sent(t.sent), f.sent(current))
		switch {
		case f.field == person.ExternalID && !unmoved && f.sent(t.sent) != nil && first(f.sent(t.sent)) != p.ExternalID:
			t.warnings.Add(f.path, fault.Format,
				"It becomes the externalID only at creation. If HR knows them by the new one, have an admin change their key.")
		case !slices.Contains(essential, f.field):
		case active && !unmoved:
			refusing = append(refusing, f.field)
		case f.field == person.LoginName && (active && !p.Active || f.sent(t.sent) == nil):
			f.show(t.sent, f.stored(t.base))
		}
	}
	change, err := t.change(ctx, new(person.Builder))
	if err != nil {
		return roster.Decision{}, err
	}
	d, problems, err := t.w.ApplyWhatPasses(ctx, &p.Person, &roster.Edit{Change: change, Active: &active, User: true}, refusing...)
	if fault.Is(err, fault.Invalid) && !active {
		problems = fault.From(err).Problems
		d, err = t.w.Apply(ctx, &p.Person, &roster.Edit{Active: &active})
	}
	c.log.Warn(append(t.warnings, inSCIMTerms(problems)...))
	return d, refusal(err)
}

// deleteUser deactivates, and forgets what the feed last sent, which is what lets the feed see a leaver.
func deleteUser(c *call) error {
	if err := c.withUser(func(ctx context.Context, w *roster.Writer, p *store.Provisioned, _ *resource) (roster.Status, error) {
		isSCIMGroup := func(m person.Membership) bool { return m.Category == store.SCIMCategory }
		kept := person.Record{Memberships: slices.DeleteFunc(slices.Clone(p.Memberships), isSCIMGroup)}
		change := new(person.Builder).Set(person.Memberships, person.Memberships.Cells(&kept)...).Build()
		d, err := w.Apply(ctx, &p.Person, &roster.Edit{Change: change, Active: new(false)})
		if err != nil {
			return "", err
		}
		if err := w.CancelJoins(ctx, p.Key); err != nil {
			return d.Status, err
		}
		return d.Status, w.RemoveLastSent(ctx, c.feed.Key, p.Key)
	}); err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}
