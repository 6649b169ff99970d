package employment_test

import (
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func under(key string) string { return Tag("manager", key) }

func (w *world) managerIDOf(key string) string {
	return JSON[struct{ ManagerID string }](w.rest("GET", key, "").Want(200)).ManagerID
}

func TestAManagerIsResolvedWhenRead(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Create("E1", under("B1")).Is("created")
		Equal(t, "an unknown key", w.managerIDOf("E1"), "")
		tag := w.rest("GET", "E1", "").Header.Get("ETag")

		boss := w.hr.Create("B1", WithPassword, under("B1")).Is("created").ID
		w.hr.Update("B1", under("B1")).Is("unchanged")
		Equal(t, "their own", w.user("B1").Manager, "")
		w.Get("/v1/users/"+w.user("E1").ID, w.auth(), "If-None-Match: "+tag).Want(200, `"managerId":"`+boss)
		w.Get("/v1/users?manager=B1", w.auth()).Want(200, `"totalCount":1,`, `"managerId":"`+boss)

		w.hr.Update("B1", under("E1")).Is("updated", "manager")
		w.Get("/v1/users/"+w.user("E1").ID, w.app.SignIn("login.B1", "acme").Auth()).Want(404)
	})
}

func TestAManagersKeyIsFollowedAndErased(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		boss := w.hr.Create("BOSS-OLD").Is("created").ID
		w.hr.Sync(Staff(1, 3, under("BOSS-OLD")), User("E3"))
		moved := w.hr.Sync(User("E2", under("E1")), User("E3", under("BOSS-OLD")))
		w.SetReview(w.hr, access.ReviewAlways)
		held := w.RunOf(w.hr, w.hr.Sync(User("E4", under("BOSS-OLD"))))

		Check(t, w.Rekey(t.Context(), w.hr.Tenant, boss, "BOSS-NEW"))
		Equal(t, "apps", w.heard("E1"), []string{"created", "updated manager"})
		Equal(t, "left", w.undo(moved), nil)
		Check(t, w.Review(w.hr).Approve(t.Context(), held))
		for key, want := range map[string]string{"E1": boss, "E2": boss, "E3": "", "E4": boss} {
			Equal(t, "the manager of "+key, w.managerIDOf(key), want)
		}

		w.hr.Sync(User("E5", under("BOSS-NEW"))).Fails("held")
		Must(w.Erase(t.Context(), w.hr.Tenant, boss))(t)
		Equal(t, "after an erasure", w.user("E1").Manager, "")
		Hides(t, Dump(t, w.Database), "BOSS-")
	})
}

func TestOlderClientsNoticeNoFieldOfEmployment(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		fields := starts("2020-01-06") + ends("2030-12-31") + Tag("timezone", "Europe/Oslo") + under("B1") +
			Tag("preferredName", "Addy") + Tag("employeeType", "Contractor")
		w.hr.Create("E1", WithPassword).Is("created")
		plain := w.hr.GetUser("E1").User.XML
		w.hr.Update("E1", fields).Is("updated", "startDate", "endDate", "timezone", "manager", "preferredName", "employeeType")
		Equal(t, "getUser", w.hr.GetUser("E1").User.XML, plain)

		w.rest("PUT", "E1", `{"externalID": "E1", "loginName": "login.E1", "firstName": "Ada", "lastName": "Okafor"}`).Want(204)
		const noManager = `{"userName": "login.E1", "name": {"givenName": "Ada", "familyName": "Okafor"}}`
		w.idp.SCIM("PUT", "/Users/"+w.user("E1").ID, noManager).Want(200)
		Equal(t, "when asked", w.hr.Call("getUser", Tag("externalID", "E1"), Tag("employment", "true")).User.XML, plain+fields)
		w.Get("/v1/users?q=addy", w.auth()).Want(200, `"totalCount":1,`)

		own := w.app.SignIn("login.E1", "acme").Auth()
		w.Do("PATCH", "/v1/users/"+w.user("E1").ID, `{"endDate": null}`, own, "If-Match: *").Want(403, "their own endDate")
	})
}
