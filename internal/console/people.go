package console

import (
	"net/url"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

func listPeople(v *visit) error {
	v.prefill(url.Values{"q": {v.QueryParam("q")}, "status": {v.QueryParam("status")}})
	filter := &store.Filter{Search: v.QueryParam("q")}
	if status := v.QueryParam("status"); status != "" {
		filter.Active = new(status == "active")
	}
	total, err := v.people().CountPeople(v.ctx(), filter, 0)
	if err != nil {
		return err
	}
	people, err := v.people().People(v.ctx(), filter, store.Page{After: v.number("after"), Limit: pageSize + 1})
	if err != nil {
		return err
	}
	return render(v, "people", "People", struct {
		paged[store.Person]
		Total int64
	}{pageOf(v, people, "after", func(p *store.Person) int64 { return int64(p.Key) }), total})
}

// maxHistory is how many of a person's events their page shows.
const maxHistory = 200

type personPage struct {
	*store.Person
	Fields  []labelled
	History []event
	Cut     bool
	// Link is the upstream identity that the user signs in through, if any.
	Link string
}

// event is an entry of a person's history, with its actor in words.
type event struct {
	store.Event
	By string
}

func showPerson(v *visit) error {
	p, err := v.people().Person(v.ctx(), v.Param("id"))
	if err != nil {
		return err
	}
	history, err := v.people().History(v.ctx(), p.ID, maxHistory)
	if err != nil {
		return err
	}
	data := personPage{Person: &p, Cut: len(history) == maxHistory}
	for _, f := range person.Fields {
		if value := f.Display(&p.Record); value != "" {
			data.Fields = append(data.Fields, labelled{f.Name, value})
		}
	}
	if data.Link, err = v.people().LinkOf(v.ctx(), p.ID); err != nil {
		return err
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
	return render(v, "person", p.Name(), &data)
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
	user, err := v.people().Person(v.ctx(), id)
	if !fault.Is(err, fault.NotFound) {
		return prefix + user.Name(), err
	}
	account, err := v.Store.Account(v.ctx(), id)
	if fault.Is(err, fault.NotFound) {
		return prefix + "someone since removed", nil
	}
	return prefix + account.Email, err
}

// withPerson hands an action the person in the path, and the path of their page.
func (v *visit) withPerson(act func(p *store.Person, back string) error) error {
	p, err := v.people().Person(v.ctx(), v.Param("id"))
	if err != nil {
		return err
	}
	return act(&p, v.here("/people/"+p.ID))
}

func suspend(v *visit) error {
	return v.withPerson(func(p *store.Person, back string) error {
		return v.confirmed(question{"Suspend " + p.Name() + "?", "Their tokens and sign-ins end at once. No feed or app can restore their access; only an admin can.", "Suspend", back},
			p.Name()+" is suspended.", func() error { return v.admin().Suspend(v.ctx(), v.tenant, p.ID, true) })
	})
}

func unsuspend(v *visit) error {
	return v.withPerson(func(p *store.Person, back string) error {
		return v.finish(v.admin().Suspend(v.ctx(), v.tenant, p.ID, false), nil, back, p.Name()+" is no longer suspended.")
	})
}

func unlink(v *visit) error {
	return v.withPerson(func(p *store.Person, back string) error {
		return v.confirmed(question{"Unlink " + p.Name() + " from single sign-on?", "Their tokens and sign-ins end. Their next sign-in is matched by email again.", "Unlink", back},
			p.Name()+" is unlinked.", func() error { return v.admin().Unlink(v.ctx(), v.tenant, p.ID) })
	})
}

func resetUserPassword(v *visit) error {
	return v.withPerson(func(p *store.Person, back string) error {
		return v.resetPassword(p.Name(), p.LoginName, back, func(password string) error {
			return v.admin().SetUserPassword(v.ctx(), v.tenant, p.ID, password)
		})
	})
}

// resetPassword replaces someone's password with a generated one, and shows it.
func (v *visit) resetPassword(name, login, back string, set func(string) error) error {
	return v.confirm(question{"Reset the password of " + name + "?", "Their tokens and sign-ins end at once. You get a new password to pass on.", "Reset password", back}, func() error {
		password := secret.New()
		if err := set(password); err != nil {
			return err
		}
		return v.reveal("New password", back, labelled{"Login", login}, labelled{"Password", password})
	})
}

func erase(v *visit) error {
	return v.withPerson(func(p *store.Person, back string) error {
		return v.confirm(question{"Erase " + p.Name() + " for good?",
			"The record, its history and its entries in the request log are removed. This can't be undone. A feed that still sends them will create them anew.", "Erase", back},
			func() error {
				erasure, err := v.admin().Erase(v.ctx(), v.tenant, p.ID)
				return v.finish(err, nil, v.here("/people"), "The person is erased."+erasure.Note())
			})
	})
}
