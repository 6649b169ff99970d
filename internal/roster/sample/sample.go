// Package sample generates the invented people of a sandbox or a demo. They go
// through the same write path as anyone, and are the same every time.
package sample

import (
	"context"
	"fmt"
	"strings"

	"rosterd/internal/access/secret"
	"rosterd/internal/person"
	"rosterd/internal/person/child"
	"rosterd/internal/roster"
	"rosterd/store"
)

// Users is how many sample users there are.
const Users = 60

// The sample users who are worth signing in as.
const (
	// ManagerLogin manages the Engineering department.
	ManagerLogin = "sample1"
	// MemberLogin is in that department, and manages nothing.
	MemberLogin = "sample8"
)

// ExternalID is that of sample user n, from 1.
func ExternalID(n int) string { return fmt.Sprintf("S%03d", n) }

// User returns sample user n, from 1. The first of each department manages it.
func User(n int) person.Record {
	i := n - 1
	home := places[i%len(places)]
	department := departments[i%len(departments)]
	round := i / len(places)
	pick := func(words string, k int) string { return strings.Fields(words)[k%4] }

	r := person.Blank()
	r.ExternalID = ExternalID(n)
	r.LoginName = fmt.Sprint("sample", n)
	r.Email = fmt.Sprintf("sample%d@example.com", n)
	r.FirstName = pick(home.firstNames, round)
	r.LastName = pick(home.lastNames, round+round/4)
	r.Mobile = fmt.Sprintf("%s 555 01%02d", home.dialling, n%100)
	r.Language = home.language
	r.HomeAddress = home.address
	r.HomeAddress.Address1 = fmt.Sprint(3+n%90, " ", home.address.Address1)
	r.Company = "Example Industries"
	r.JobFunction = department.name
	r.Title = department.title
	r.VolunteerHoursGoal = int64(i%5) * 8
	r.Causes = []string{causes[i%len(causes)]}
	r.Skills = []string{skills[i/2%len(skills)]}
	team := person.Membership{Group: fmt.Sprint(10 * (1 + i%len(departments))), Category: "Department", Title: department.name}
	r.Memberships = []person.Membership{team, {Group: home.code, Category: "Location", Title: home.address.City}}
	r.MetaData = []person.Meta{{Key: "costCentre", Value: "CC-" + team.Group}}
	if i < len(departments) {
		r.Title = "Head of " + department.name
		r.Managerships = []person.Membership{team}
		r.IsSolicitor = i < 2
	}
	return r
}

// Fill adds the sample users, and some other constituents tied to them.
func Fill(ctx context.Context, w *roster.Writer) error {
	f := filler{w: w}
	users := make([]*store.Person, Users)
	for i := range users {
		users[i] = f.add(ctx, User(i+1))
	}
	for i, name := range organizations {
		r := person.Blank()
		r.Type = person.Organization
		r.Company = name
		r.LookupID = fmt.Sprint("ORG", i+1)
		organization := f.add(ctx, r)

		r = person.Blank()
		r.FirstName = []string{"Sam", "Camille", "Rafa"}[i]
		r.LastName = users[i].LastName
		r.LookupID = fmt.Sprint("DONOR", i+1)
		donor := f.add(ctx, r)

		f.attach(ctx, organization, child.WebAddresses,
			"type", "home page", "address", fmt.Sprintf("https://org%d.example.org", i+1), "primary", "true")
		f.attach(ctx, donor, child.Relationships,
			"relationId", users[i].ID, "type", "spouse", "reciprocalType", "spouse", "isSpouse", "true")
		f.attach(ctx, donor, child.Relationships,
			"relationId", organization.ID, "type", "employer", "reciprocalType", "employee", "isPrimaryBusiness", "true")
		f.attach(ctx, donor, child.Solicitors, "solicitorId", users[(i+1)%2].ID, "type", "annual fund", "start", "2024-01-01")
		f.attach(ctx, donor, child.Addresses,
			"type", "summer", "country", "USA", "postalCode", "04609", "city", "Bar Harbor", "primary", "true")
		f.attach(ctx, donor, child.EmailAddresses,
			"type", "personal", "address", fmt.Sprintf("donor%d@example.org", i+1), "primary", "true")
		f.attach(ctx, donor, child.Phones, "type", "home", "number", fmt.Sprint("+1 207 555 010", i), "doNotCall", "true")
		f.attach(ctx, donor, child.NameFormats, "type", "addressee", "formattedName", donor.FirstName+" & "+users[i].Name())
		f.attach(ctx, users[i], child.Educations,
			"school", "Example University", "degree", "BSc", "classOf", fmt.Sprint(2004+i), "majors", departments[i].name)
	}
	return f.err
}

// SetPassword gives every sample user who is still there and active the same password.
func SetPassword(ctx context.Context, w *roster.Writer, hash secret.PasswordHash) error {
	externalIDs := make([]string, Users)
	for i := range externalIDs {
		externalIDs[i] = ExternalID(i + 1)
	}
	users, err := w.Users(ctx, externalIDs)
	for _, user := range users {
		if err == nil {
			err = w.SetPassword(ctx, user, hash)
		}
	}
	return err
}

// filler stops at its first error.
type filler struct {
	w   *roster.Writer
	err error
}

func (f *filler) add(ctx context.Context, r person.Record) *store.Person {
	var decision roster.Decision
	if f.err == nil {
		decision, f.err = f.w.Apply(ctx, nil, &roster.Edit{Change: person.ChangeTo(&r)})
	}
	return &decision.Person
}

// attach adds a child record whose fields are given as pairs of name and value.
func (f *filler) attach(ctx context.Context, owner *store.Person, kind *child.Kind, pairs ...string) {
	r := kind.New()
	for i := 0; i+1 < len(pairs); i += 2 {
		r.Set(pairs[i], pairs[i+1])
	}
	if f.err == nil {
		_, f.err = f.w.SaveChild(ctx, owner, nil, r, nil)
	}
}
