package console

import (
	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// maxHistory is how many of a person's events their page shows.
const maxHistory = 200

type personPage struct {
	admin.Profile
	// Groups has the groups of each field that lists some, by its name.
	Groups  map[string][]store.ListedTerm
	History []event
	Cut     bool
}

// event is an entry of a person's history, with its actor in words.
type event struct {
	store.Event
	By string
}

// withPerson hands a handler the person in the path, and the path of their page.
func withPerson(handle func(v *visit, p *store.Person, back string) error) handler {
	return func(v *visit) error {
		p, err := v.inTenant().Person(v.ctx(), v.Param("id"))
		if err != nil {
			return err
		}
		return handle(v, &p, v.here("/people/"+p.ID))
	}
}

func showPerson(v *visit, p *store.Person, _ string) error {
	history, err := v.inTenant().History(v.ctx(), p.ID, maxHistory)
	if err != nil {
		return err
	}
	data := personPage{Cut: len(history) == maxHistory, Groups: map[string][]store.ListedTerm{}}
	if data.Profile, err = v.admin().Profile(v.ctx(), v.tenant.Key, p); err != nil {
		return err
	}
	for _, f := range []*person.Field{person.Memberships, person.Managerships} {
		if data.Groups[f.Name], err = v.inTenant().GroupsOf(v.ctx(), f.Terms(&p.Record)); err != nil {
			return err
		}
	}
	described := map[access.Actor]string{}
	for _, e := range history {
		if described[e.Actor] == "" {
			if described[e.Actor], err = v.describe(e.Actor); err != nil {
				return err
			}
		}
		data.History = append(data.History, event{e, described[e.Actor]})
	}
	return render(v, "person", p.KnownAs(), &data)
}

// describe puts an actor in words. History keeps only the ids of people, so that erasing one leaves no name behind.
func (v *visit) describe(actor access.Actor) (string, error) {
	id := actor.For
	prefix := actor.String() + " for "
	if actor.Kind == access.ByUser {
		id, prefix = actor.Name, "user "
	}
	if id == "" {
		return actor.String(), nil
	}
	user, err := v.inTenant().Person(v.ctx(), id)
	if !fault.Is(err, fault.NotFound) {
		return prefix + user.Name(), err
	}
	account, err := v.Store.Account(v.ctx(), id)
	if fault.Is(err, fault.NotFound) {
		return prefix + "someone since removed", nil
	}
	return prefix + account.Email, err
}
