package scim_test

import (
	"testing"

	"rosterd/internal/employment"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func named(userName string, members ...string) string {
	body := `{"userName": "` + userName + `", "name": {"givenName": "Ada", "familyName": "Okafor"}, "active": true`
	for _, member := range members {
		body += ", " + member
	}
	return body + "}"
}

func TestAProviderCannotBringBackOrBlankALeaverOfHR(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		const sales = `<memberships><membership group="10" category="Department" title="Sales"/></memberships>`
		id := w.hr.Create("E1", Tag("mobile", "555"), Tag("title", "Lead"), Tag("language", "de"), sales).Is("created").ID
		w.hr.Deactivate("E1").Is("deactivated")
		before := w.stored(id)
		shows(t, w.read(id), "active", "false")

		for range 2 {
			shows(t, w.idp.SCIM("POST", "/Users", named("login.E1", numbered("E1"))).Want(201), "id", `"`+id+`"`, "active", "false")
			Says(t, w.lastCall().Message, "stays inactive", "The HR feed hr deactivated them")
		}
		shows(t, w.idp.SCIM("PUT", "/Users/"+id, named("login.E1")).Want(200), "active", "false")
		shows(t, w.idp.Patch("/Users/"+id, set("active", "true"), set("title", `""`)).Want(200), "active", "false")
		after := w.stored(id)
		Equal(t, "the record", after.Record, before.Record)
		Equal(t, "the feed", after.Feed, before.Feed)

		w.idp.SCIM("DELETE", "/Users/"+id, "").Want(204)
		w.idp.SCIM("GET", "/Users/"+id, "").Want(404)
		shows(t, w.idp.SCIM("POST", "/Users", named("login.E1", numbered("E1"))).Want(201), "active", "false")
	})
}

func TestAPOSTThatMayBeALeaverWaitsForAnAdmin(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		leaver := w.hr.Create("E1", Tag("email", "ada@example.com")).Is("created").ID
		w.idp.Patch("/Users/"+leaver, set("title", `"Lead"`)).Want(200)
		w.hr.Deactivate("E1").Is("deactivated")

		byEmail := w.idp.Provision("another", `"emails": [{"value": "ADA@example.com"}]`)
		byLogin := w.idp.Provision("login.E1")
		w.idp.SCIM("POST", "/Users", named("login.E1")).Want(409)
		for _, id := range []string{byEmail, byLogin} {
			shows(t, w.idp.Patch("/Users/"+id, set("active", "true")).Want(200), "active", "false")
			Equal(t, "the state", w.stored(id).State, employment.Disabled)
		}
		Equal(t, "alerts", w.Alerts(w.hr), []store.AlertKind{store.AlertDisabled})
		Check(t, w.SetActive(t.Context(), w.hr.Tenant, byEmail, true))
		shows(t, w.read(byEmail), "active", "true")
	})
}

func TestALeaversUserNameWithAnotherNumberIsANewPerson(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		leaver := w.idp.Provision("jsmith", numbered("E1"))
		w.idp.Patch("/Users/"+leaver, set("active", "false")).Want(200)
		w.idp.SCIM("POST", "/Users", named("jsmith", numbered("E1"))).Want(409)
		newcomer := w.idp.Provision("jsmith", numbered("E2"))
		Equal(t, "found", w.idp.Find("/Users", `userName eq "jsmith"`), []string{newcomer})
		Equal(t, "states", []employment.State{w.stored(leaver).State, w.stored(newcomer).State}, []employment.State{"left", "active"})
	})
}

func TestANumberThatArrivesLaterBecomesTheKey(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.hr.Sync(User("E1"), User("E2"))
		w.hr.Deactivate("E2").Is("deactivated")
		id := w.idp.Provision("ada")
		report := w.idp.Provision("bo", `"manager": {"value": "`+id+`"}`)

		w.idp.Patch("/Users/"+id, set("employeeNumber", `"E1"`)).Want(409, "An active user has the employeeNumber")
		w.idp.Patch("/Users/"+id, set("employeeNumber", `"E7"`)).Want(200)
		Equal(t, "HR finds them", w.hr.GetUser("E7").ID, id)
		Equal(t, "their report", w.stored(report).Manager, "E7")
		w.idp.Patch("/Users/"+id, set("employeeNumber", `"E8"`)).Want(200)
		Equal(t, "a key that was one already", w.stored(id).ExternalID, "E7")

		// A leaver's number says that this is the leaver.
		shows(t, w.idp.Patch("/Users/"+report, set("employeeNumber", `"E2"`)).Want(200), "active", "false")
	})
}
