package employment_test

import (
	"testing"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

func (w *world) own(feed, list string) error {
	return w.SetOwned(w.t.Context(), w.hr.Tenant.Key, feed, list)
}

func TestAnOwnersValueCountsForThoseWhomItHasSent(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		Check(t, w.own("hr", "Title, endDate, group:Department"))
		Check(t, w.own("idp", "email"))
		w.hr.Create("E1", Tag("email", "hr@example.com"), Tag("title", "Lead"), groups("Department:Sales", "Team:A")).Is("created")
		w.hr.Update("E1", Tag("email", "ada@example.com")).Is("updated", "email")

		w.provide("E1", "title", `"R&D"`).Want(200)
		Says(t, w.LastCall(w.hr).Message, `The feed "hr" owns title`)
		w.provide("E1", "department", `"Legal"`).Want(200)
		w.idp.SCIM("GET", "/Users/"+w.user("E1").ID, "").Want(200, `"title":"R&D"`, `"department":"Legal"`)
		w.hr.Update("E1", Tag("email", "hr@example.com")).Is("unchanged")
		w.other.Sync(User("E1", Tag("title", "Other"), groups("Department:Legal", "Team:B"))).Is("updated", "memberships")
		Says(t, w.LastCall(w.hr).Message, "owns title", "owns group:Department")
		Equal(t, "groups", w.groupsOf("E1"), []string{"Team:B", "Department:Sales"})

		w.rest("PATCH", "E1", `{"title": "App"}`).Want(403, `hr`, "owns title")
		w.rest("PATCH", "E1", `{"memberships": []}`).Want(403, "owns group:Department")
		w.rest("PUT", "E1", w.rest("GET", "E1", "").Body).Want(204)
		Equal(t, "the title", w.user("E1").Title, "Lead")
		w.edit("E1", person.FieldNamed("title"), "Chief")

		// Another feed's rehire starts anew but for what is owned.
		w.hr.Deactivate("E1").Is("deactivated")
		w.other.Create("E1").Is("reactivated")
		Equal(t, "after a rehire", append(w.groupsOf("E1"), w.user("E1").Title), []string{"Department:Sales", "Chief"})

		w.other.Create("E2").Is("created")
		w.other.Update("E2", Tag("title", "Own")).Is("updated", "title")
		Check(t, w.own("hr", ""))
		w.other.Update("E1", Tag("title", "Own")).Is("updated", "title")
	})
}

func TestAFieldHasOneOwner(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		Check(t, w.own("other", "title,group:Team"))
		Says(t, w.own("hr", "title").Error(), `"other" owns title`)
		Says(t, w.own("hr", "memberships").Error(), "owns group:Team")
		Says(t, w.own("hr", "externalID").Error(), "nothing that a feed can own")
		Check(t, w.RemoveFeed(t.Context(), w.hr.Tenant.Key, "other"))
		Check(t, w.own("hr", "title,memberships"))

		w.hr.Create("E1").Is("created")
		w.idp.ProvisionGroup("VPN", w.user("E1").ID)
		Equal(t, "a provider's group", w.groupsOf("E1"), nil)
	})
}
