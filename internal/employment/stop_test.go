package employment_test

import (
	"testing"
	"time"

	"rosterd/internal/employment"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/store"
)

func TestANightlySyncUndoesNobodyElsesStop(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		nightly := everyone + User("E1", WithPassword, groups("Department:Sales")) + User("E2", WithPassword)
		w.hr.Sync(nightly).Counts(store.Counts{Created: 2})
		w.idp.ProvisionGroup("VPN", w.user("E1").ID)
		w.provide("E1", "active", "false").Want(200)
		Check(t, w.setActive("E2", false))

		w.hr.Sync(nightly).Counts(store.Counts{Unchanged: 2})
		for _, key := range []string{"E1", "E2"} {
			w.is(key, employment.Disabled)
			Equal(t, "the password of "+key, w.user(key).Password, "")
		}
		Equal(t, "groups", w.groupsOf("E1"), []string{"Department:Sales", "Group:VPN"})
		w.hr.Sync(User("E1", Tag("title", "Lead"), groups("Department:Sales"))).Is("updated", "title")
		Says(t, w.hr.Create("E1").Fails("conflict", "externalID duplicate").FaultText, "The provider idp deactivated them on 2027-03-15")

		w.rest("PATCH", "E1", `{"active": true}`).Want(409, "that provider or an admin")
		w.provide("E2", "active", "true").Want(200, `"active":false`)
		w.provide("E1", "active", "true").Want(200, `"active":true`)
		Check(t, w.setActive("E2", true))
		w.is("E2", employment.Active)
	})
}

func TestARehireLiftsOtherStopsOnlyIfTheyAreOfAnEarlierEmployment(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(Staff(1, 5, ends("2027-12-31"))).Counts(store.Counts{Created: 4})
		for _, key := range []string{"E1", "E2", "E3", "E4"} {
			Check(t, w.setActive(key, false))
			w.hr.Deactivate(key).Is("unchanged")
			w.is(key, employment.Left)
		}
		w.Advance(48 * time.Hour)

		w.hr.Create("E1").Is("reactivated")
		Equal(t, "a date that didn't come with it", w.user("E1").EndDate, "")
		w.hr.Sync(User("E2", starts("2027-03-16"))).Is("reactivated")
		Equal(t, "alerts", w.Alerts(w.hr), nil)

		w.hr.Sync(User("E3", starts("2020-01-01")), User("E4")).Counts(store.Counts{Updated: 2})
		Says(t, w.LastCall(w.hr).Message, "2 records", "stays inactive", "only an admin")
		w.is("E3", employment.Disabled)
		Equal(t, "alerts", w.Alerts(w.hr), []store.AlertKind{store.AlertDisabled})

		Check(t, w.setActive("E3", true))
		Equal(t, "with one to go", w.Alerts(w.hr), []store.AlertKind{store.AlertDisabled})
		Check(t, w.setActive("E4", false))
		Equal(t, "once both are decided", w.Alerts(w.hr), nil)
	})
}

func TestAnEchoIsNoStop(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		w.hr.Sync(Staff(1, 4, starts("2027-03-16"))).Counts(store.Counts{Created: 3})
		w.rest("PUT", "E1", w.rest("GET", "E1", "").Want(200, `"active":false`).Body).Want(204)
		path := "/Users/" + w.user("E1").ID
		w.idp.SCIM("PUT", path, w.idp.SCIM("GET", path, "").Want(200, `"active":false`).Body).Want(200)
		w.is("E1", employment.Starting)

		w.rest("DELETE", "E2", "").Want(204)
		w.provide("E3", "active", "false").Want(200)
		w.AdvanceTo(at("2027-03-16T00:00:00Z"))
		w.await("E1", employment.Active)
		w.is("E2", employment.Disabled)
		w.is("E3", employment.Disabled)
	})
}

func TestWhoeverGoesMissingIsStoppedInAnyState(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(User("E0"), User("E1", starts("2027-04-01")), User("E2"), User("E3", ends("2027-01-31")))
		w.provide("E2", "active", "false").Want(200)

		reply := w.hr.Sync(everyone, User("E0")).Counts(store.Counts{Unchanged: 1, Deactivated: 1})
		Equal(t, "results", reply.Statuses(), []string{"E0 unchanged", "E1 deactivated"})
		Equal(t, "apps", w.heard("E1"), []string{"created", "updated state"})
		w.provide("E2", "active", "true").Want(200, `"active":false`)
		w.AdvanceTo(at("2027-04-02T00:00:00Z"))
		w.hr.Sync(everyone, User("E0")).Counts(store.Counts{Unchanged: 1})
		w.is("E1", employment.Left)

		// Listed again, someone whose date had ended them is a rehire, and has only the dates that come with that.
		w.hr.Sync(User("E3")).Is("reactivated")
	})
}

func TestAFullExportTakesOverFromFeedsThatNeverSendOne(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		files := w.NewFeed(w.hr.Tenant, "files")
		files.Import("id,First name,Last name\nE1,Ada,Okafor\n").Want(200)
		w.idp.Provision("login.E2", `"employeeNumber": "E2"`)
		w.other.Sync(everyone, User("E3")).Is("created")

		w.hr.Sync(everyone, Staff(0, 4)).Want(200)
		got := w.hr.Sync(everyone, User("E0")).Statuses()
		Equal(t, "the next night", got, []string{"E0 unchanged", "E1 deactivated", "E2 deactivated"})
		w.is("E3", employment.Active)
	})
}

func TestAFeedsRepeatOfAnEndingThatWasOverruledOnlyWarns(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(User("E1"), User("E2"), User("E3", starts("2020-01-01"), ends("2027-03-01")))
		nightly := leaver("E1") + leaver("E2") + User("E3", starts("2020-01-01"), ends("2027-03-01"))
		w.hr.Sync(nightly).Counts(store.Counts{Deactivated: 2, Unchanged: 1})

		w.other.Create("E1").Is("reactivated")
		for _, key := range []string{"E2", "E3"} {
			Check(t, w.MoveUser(t.Context(), w.hr.Tenant, w.user(key).ID, "other"))
		}
		w.hr.Sync(nightly).Counts(store.Counts{Unchanged: 3})
		Says(t, w.LastCall(w.hr).Message, "3 records", "ending was not applied")
		for _, key := range []string{"E1", "E2", "E3"} {
			w.is(key, employment.Active)
		}
		Equal(t, "the old feed's dates", w.user("E3").StartDate+w.user("E3").EndDate, "")

		// A call about one person is no repeat, and nor is a stop after the feed has listed them again.
		w.hr.Deactivate("E1").Is("deactivated")
		w.hr.Sync(User("E2")).Is("unchanged")
		w.hr.Sync(leaver("E2")).Is("deactivated")
	})
}

func TestNoFeedOrAppClearsAnAdminsLastDay(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		// The export keeps the end of an earlier employment.
		nightly := User("E1", starts("2025-01-01"), ends("2020-06-30"))
		w.hr.Sync(nightly).Is("created")
		w.edit("E1", person.EndDate, "2027-03-20")

		w.hr.Sync(nightly).Is("unchanged")
		Says(t, w.LastCall(w.hr).Message, "An admin has set a last day")
		w.hr.Update("E1", ends("")).Is("unchanged")
		w.rest("PATCH", "E1", `{"endDate": "2028-01-01"}`).Want(403, "An admin has set a last day")
		w.hr.Update("E1", ends("2027-03-18")).Is("updated", "endDate")
		w.hr.Update("E1", ends("2027-12-31")).Is("updated", "endDate")
		Equal(t, "the end", w.user("E1").EndDate, "2027-03-20")

		w.AdvanceTo(at("2027-03-21T00:00:00Z"))
		w.await("E1", employment.Left)
		w.hr.Sync(nightly).Is("unchanged")
		Check(t, w.setActive("E1", true))
		w.hr.Sync(nightly).Is("updated", "endDate")
		w.is("E1", employment.Active)
	})
}

func TestRemovingAFeedBringsNobodyBack(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.other.Sync(Staff(1, 3), leaver("E9"))
		w.other.Deactivate("E1").Is("deactivated")
		w.provide("E2", "active", "false").Want(200)
		Check(t, w.RemoveFeed(t.Context(), w.hr.Tenant.Key, "idp"))
		w.other.Sync(User("E2")).Is("unchanged")
		w.is("E2", employment.Disabled)

		Check(t, w.RemoveFeed(t.Context(), w.hr.Tenant.Key, "other"))
		w.await("E2", employment.Left)
		w.is("E1", employment.Left)
	})
}

func TestAppsSeeStates(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(User("E1", starts("2027-04-01")), Staff(2, 5), User("E5", ends("2027-03-14"))).Counts(store.Counts{Created: 5})
		Check(t, w.Suspend(t.Context(), w.hr.Tenant, w.user("E3").ID, true))
		w.provide("E4", "active", "false").Want(200)
		for i, state := range employment.States {
			page := w.Get("/v1/users?state="+string(state), w.auth()).Want(200, `"totalCount":1,`, `"state":"`+string(state))
			Says(t, page.Body, `"externalID":"E`+string(rune('1'+i)))
		}
		w.Get("/v1/users?state=left&active=true", w.auth()).Want(200, `"totalCount":0,`)
		w.Get("/v1/users?state=gone", w.auth()).Want(400, "is not a state")

		Check(t, w.Suspend(t.Context(), w.hr.Tenant, w.user("E3").ID, false))
		Equal(t, "a suspension", w.heard("E3"), []string{"created", "updated state", "updated state"})
		Check(t, w.setActive("E4", false))
		Equal(t, "a second stop", w.heard("E4"), []string{"created", "deactivated"})
	})
}

func TestAnUndoLiftsNoStopThatCameAfterTheRun(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(Staff(0, 6, WithPassword))
		w.provide("E5", "active", "false").Want(200)
		cut := w.hr.Sync(everyone, User("E0"))
		w.hr.Sync(everyone, User("E0"))
		w.hr.Deactivate("E2").Is("unchanged")
		w.hr.Sync(leaver("E3")).Is("unchanged")
		w.provide("E4", "active", "false").Want(200)

		left := []run.Left{{ExternalID: "E2", Field: "active"}, {ExternalID: "E3", Field: "active"}, {ExternalID: "E4", Field: "active"}}
		Equal(t, "left", w.undo(cut), left)
		for key, want := range map[string]employment.State{"E1": "active", "E2": "left", "E3": "left", "E4": "disabled", "E5": "disabled"} {
			w.is(key, want)
		}
		w.app.SignIn("login.E1", "acme")
	})
}

func TestAnUndosDeactivationsAreTheFeeds(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		w.undo(w.hr.Sync(User("E1")))
		w.provide("E1", "active", "true").Want(200, `"active":false`)
		w.hr.Sync(User("E1")).Is("reactivated")
	})
}
