package console

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"

	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/web/page"
	"rosterd/store"
)

type editPage struct {
	admin.Profile
	Form []formSection
	// TooLong names the fields that the form leaves out for their size.
	TooLong []string
}

type formSection struct {
	Title    string
	Controls []control
}

func newUser() *store.Person { return &store.Person{Record: person.Blank()} }

func showNewPerson(v *visit) error { return v.showForm(newUser(), "Add a person") }

func addPerson(v *visit) error {
	var id string
	change, err := v.postedChange(newUser())
	if err == nil {
		id, err = v.admin().AddUser(v.ctx(), v.tenant, change)
	}
	return v.finish(toAdmin(err), showNewPerson, v.here("/people/"+id), "The person is added. They have no password yet.")
}

func showEditPerson(v *visit, p *store.Person, _ string) error {
	return v.showForm(p, "Edit "+p.Name())
}

func editPerson(v *visit, p *store.Person, back string) error {
	change, err := v.postedChange(p)
	if err == nil {
		err = v.admin().EditPerson(v.ctx(), v.tenant, p.ID, v.postedNumber("version"), change)
	}
	if fault.Is(err, fault.Stale) {
		err = v.explainStale(p, err)
	}
	return v.finish(toAdmin(err), withPerson(showEditPerson), back, "The changes are saved.")
}

// explainStale names the fields that both the admin and someone else have changed, with what they hold now.
func (v *visit) explainStale(p *store.Person, err error) error {
	stale := fault.New(fault.Stale, "%s Below is their record as it is now, with your edits on top. Check it, and save again.", err)
	for _, f := range person.Fields {
		if !v.touched(f) {
			continue
		}
		now := url.Values{}
		if err := v.fill(now, f, &p.Record); err != nil {
			return err
		}
		if now.Get(shownPrefix+f.Name) != v.form.Get(shownPrefix+f.Name) {
			stale.Problems = append(stale.Problems, fault.Problem{Field: f.Name, Message: fmt.Sprintf(
				"This has become %s meanwhile, and saving replaces all of that.", cmp.Or(f.Readable(&p.Record), "empty"))})
		}
	}
	return stale
}

// toAdmin rewords the problems that tell a feed to ask an admin.
func toAdmin(err error) error {
	if !fault.IsClient(err) {
		return err
	}
	failure := *fault.From(err)
	failure.Problems = slices.Clone(failure.Problems)
	for i, p := range failure.Problems {
		if setting, message := person.Admitting(p.Message); setting != nil {
			failure.Problems[i].Message = fmt.Sprintf("%s Or change “%s” under Settings.", message, setting.Key)
		}
	}
	return &failure
}

// showForm shows p as they are now, and over that whatever the admin has touched.
func (v *visit) showForm(p *store.Person, title string) (err error) {
	v.prefill(url.Values{})
	data := editPage{Profile: admin.Profile{Person: p}}
	if p.ID != "" {
		if data.Profile, err = v.admin().Profile(v.ctx(), v.tenant.Key, p); err != nil {
			return err
		}
	}
	groups, err := v.groupOptions(page.Option{Label: "Add a group…"}, nil)
	if err != nil {
		return err
	}
	for _, section := range person.Sections {
		s := formSection{Title: section.Title}
		for _, f := range section.Fields {
			if !editable(f, p) {
				if f.Shape == person.List {
					data.TooLong = append(data.TooLong, f.Label)
				}
				continue
			}
			if !v.touched(f) {
				if err := v.fill(v.form.Values, f, &p.Record); err != nil {
					return err
				}
			}
			c, err := v.control(f, &p.Record, groups)
			if err != nil {
				return err
			}
			s.Controls = append(s.Controls, c)
		}
		data.Form = append(data.Form, s)
	}
	return render(v, "person_edit", title, &data)
}

func deactivatePerson(v *visit, p *store.Person, back string) error {
	consequence := "Their password, tokens, sign-ins and consents end at once. The record stays."
	if p.Feed != 0 {
		consequence += " Their feed can't bring them back, unless it ends their employment and then hires them anew."
	}
	return v.confirmed(question{"Deactivate " + p.Name() + "?", consequence, "Deactivate", back},
		p.Name()+" is deactivated.", func() error { return v.admin().SetActive(v.ctx(), v.tenant, p.ID, false) })
}

func reactivatePerson(v *visit, p *store.Person, back string) error {
	err := v.admin().SetActive(v.ctx(), v.tenant, p.ID, true)
	if fault.Is(err, fault.Conflict) && len(fault.From(err).Problems) > 0 {
		err = fault.New(fault.Conflict,
			"Another active user has the login name %s now. Give one of them another, and try again.", fault.Quote(p.LoginName))
	}
	return v.finish(err, withPerson(showPerson), back, p.Name()+" is active again.")
}

func showRekey(v *visit, p *store.Person, _ string) error {
	profile, err := v.admin().Profile(v.ctx(), v.tenant.Key, p)
	if err != nil {
		return err
	}
	return render(v, "rekey", "Change the key of "+p.Name(), profile)
}

func rekey(v *visit, p *store.Person, back string) error {
	err := v.admin().Rekey(v.ctx(), v.tenant, p.ID, v.form.Get("externalID"))
	notice := "The key is changed. Change it in the HR system too: " +
		"a feed that still sends " + p.ExternalID + " would add a second person."
	return v.finish(toAdmin(err), withPerson(showRekey), back, notice)
}
