package scim_test

import (
	"fmt"
	"testing"

	. "rosterd/internal/rostertest"
)

func under(name string) string { return `"` + enterprise + `": {"manager": {"value": "` + name + `"}}` }

func (w *world) readsManager(id, want string) {
	w.t.Helper()
	w.read(id).Want(200, `"manager":{"value":"`+want+`"}`)
}

func TestAProviderNamesAManagerInAnyWayAndOrder(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		reports := map[string]string{}
		for _, name := range []string{"B1", "x-boss", "Boss@example.com"} {
			reports[w.idp.Provision(fmt.Sprint("early", len(reports)), under(name))] = name
		}
		boss := w.idp.Provision("boss@example.com", `"externalId": "x-boss"`, `"employeeNumber": "B1"`, `"manager": "x-boss"`)
		Equal(t, "their own manager", w.stored(boss).Manager, "")
		for _, name := range []string{boss, "B1", "x-boss", "Boss@example.com"} {
			reports[w.idp.Provision(fmt.Sprint("late", len(reports)), under(name))] = name
		}
		for id, name := range reports {
			Equal(t, "the key for "+name, w.stored(id).Manager, "B1")
			w.readsManager(id, name)
		}

		ofHR := w.hr.Create("E1", Tag("manager", "B1")).Is("created").ID
		w.readsManager(ofHR, boss)
		Equal(t, "reports", len(w.idp.Find("/Users", `manager eq "`+boss+`"`)), 2)

		// HR's manager came after the provider had named them.
		w.idp.Provision("waiting", under("LOGIN.B2"))
		for _, id := range []string{boss, w.hr.Create("B2").Is("created").ID} {
			Must(w.Erase(t.Context(), w.hr.Tenant, id))(t)
		}
		Hides(t, Dump(t, w.Database), "x-boss", "Boss@", "LOGIN.B2")
	})
}

func TestManagersAndReportsMayArriveAtOnce(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		const n = 24
		Race(n, func(i int) string {
			return w.idp.Provision(fmt.Sprint("u", i), fmt.Sprintf(`"employeeNumber": "E%d", "manager": "u%d"`, i, (i+1)%n))
		})
		for i := range n {
			Equal(t, "the manager", w.UserOf(w.hr, fmt.Sprint("E", i)).Manager, fmt.Sprint("E", (i+1)%n))
		}
	})
}

func TestAPUTClearsAFieldOfEmploymentOnlyIfItsFeedSentIt(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.hr.Create("B1").Is("created")
		id := w.hr.Create("E1", Tag("manager", "B1"), Tag("preferredName", "Addy"), Tag("employeeType", "Intern")).Is("created").ID
		fields := func() []string { p := w.stored(id); return []string{p.Manager, p.PreferredName, p.EmployeeType} }

		w.idp.Patch("/Users/"+id, set("userType", `"Contractor"`)).Want(200, `"nickName":"Addy"`)
		Equal(t, "after a PATCH", fields(), []string{"B1", "Addy", "Contractor"})
		w.idp.SCIM("PUT", "/Users/"+id, named("login.E1")).Want(200, `"nickName":"Addy"`)
		Equal(t, "after a PUT", fields(), []string{"B1", "Addy", ""})
		w.idp.Patch("/Users/"+id, `{"op": "remove", "path": "manager"}`).Want(200)
		Equal(t, "after a removal", fields(), []string{"", "Addy", ""})
	})
}
