//go:build e2e

package e2e

import (
	"testing"

	. "rosterd/internal/rostertest"
)

func TestAnAdminSeesWhySomeoneHasNoAccessAndSetsALastDayInChromium(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	named := func(key, first, last string, more ...string) string {
		return User(key, append(more, Tag("firstName", first), Tag("lastName", last))...)
	}
	p.feed().Sync(
		named("M1", "Maya", "Reed", Tag("startDate", "2019-04-01"), Tag("manager", "X9")),
		named("J1", "Jonathan", "Holm", Tag("startDate", "2098-03-03"), Tag("manager", "M1"), Tag("preferredName", "Jon")),
		named("L1", "Leonie", "Prata", Tag("endDate", "2020-06-30"), Tag("manager", "M1"), Tag("employeeType", "Contractor")),
		named("R1", "Ravi", "Quill", Tag("manager", "L1")),
	).Want(200)
	c := p.asOperator("/console")
	people := c.location() + "/people"

	c.open(people).audit("people-states").press("Check managers").sees("Nobody has this key", "has left").audit("managers")
	c.press("Ravi Quill").press("Leonie Prata (L1)").sees("2020-06-30", "Contractor").audit("person-left")
	c.press("Maya Reed (M1)").sees("Jon Holm").audit("person-reports")
	c.press("Jon Holm").sees("They start on 2098-03-03").audit("person-starting")

	c.open(people).press("Ravi Quill").press("Edit")
	c.fill("endDate=01022020").audit("person-edit-dates").press("Save changes").sees("2020-01-02", "only an admin")
	Equal(t, "active", p.feed().GetUser("R1").Active, false)
}
