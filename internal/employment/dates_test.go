package employment_test

import (
	"testing"

	"rosterd/internal/employment"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestAnAdminsOtherEditsKeepTheirLastDay(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		w.hr.Create("E1").Is("created")
		w.edit("E1", person.EndDate, "2027-03-01")
		w.hr.Sync(User("E1", starts("2027-03-10")))
		w.edit("E1", person.FieldNamed("title"), "Lead")
		w.is("E1", employment.Disabled)
	})
}

func TestAProviderThatAddsSomeoneAgainKeepsTheirDates(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		const user = `{"userName": "login.E1", "employeeNumber": "E1", "name": {"givenName": "Ada", "familyName": "Okafor"}}`
		w.idp.SCIM("POST", "/Users", user).Want(201)
		w.hr.Update("E1", ends("2027-06-30")).Is("updated", "endDate")
		w.idp.SCIM("DELETE", "/Users/"+w.user("E1").ID, "").Want(204)
		w.idp.SCIM("POST", "/Users", user).Want(201, `"active":true`)
		Equal(t, "the end", w.user("E1").EndDate, "2027-06-30")
	})
}

func TestAProvidersPostOfAJoinerAsInactiveIsAStop(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		w.hr.Create("E1", starts("2027-04-01")).Is("created")
		w.idp.SCIM("POST", "/Users", `{"userName": "login.E1", "employeeNumber": "E1", "active": false}`).Want(201)
		w.hr.Update("E1", starts("2027-03-15")).Want(200)
		w.is("E1", employment.Disabled)
	})
}

func TestAnUndoThatRestoresAStartKeepsALaterEnd(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		w.hr.Create("E1", starts("2027-05-01")).Is("created")
		earlier := w.hr.Sync(User("E1", starts("2027-03-01")))
		w.hr.Update("E1", ends("2027-03-12")).Is("deactivated")
		w.undo(earlier)
		w.is("E1", employment.Left)
	})
}

func TestNoStartGetsAroundAnEndThatAnotherOwns(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		Check(t, w.own("hr", "endDate"))
		w.hr.Create("E1", ends("2027-03-01")).Is("created")
		w.rest("PATCH", "E1", `{"startDate": "2027-03-10"}`).Want(403, "owns endDate")
		w.other.Sync(User("E1", starts("2027-03-10"))).Counts(store.Counts{Unchanged: 1})
		w.is("E1", employment.Left)
	})
}

func TestAnAppThatMirrorsADeactivationMakesNoRehire(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		w.hr.Sync(User("E1", ends("2027-03-01")), User("E2"))
		w.provide("E2", "active", "false").Want(200)
		w.rest("DELETE", "E1", "").Want(204)
		w.rest("DELETE", "E2", "").Want(204)
		w.hr.Create("E2").Fails("conflict", "externalID duplicate")
		w.hr.Sync(User("E1"), User("E2"))
		w.is("E1", employment.Left)
		w.is("E2", employment.Disabled)
	})
}

func TestATransferByDatesSettles(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		old, next := everyone+User("E1", starts("2020-01-06"), ends("2027-02-28")), everyone+User("E1", starts("2027-03-01"))
		w.hr.Sync(old).Counts(store.Counts{Created: 1})
		w.other.Sync(next).Counts(store.Counts{Reactivated: 1})
		w.hr.Sync(old).Counts(store.Counts{Unchanged: 1})
		w.hr.Sync(everyone, User("E2")).Counts(store.Counts{Created: 1})
		w.is("E1", employment.Active)
	})
}

func TestAMoveEndsOnlyTheOldFeedsDatesAndLasts(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(everyone, User("E1", ends("2027-03-01")), User("E2"))
		w.other.Update("E1", ends("2027-03-01")).Is("unchanged")
		for _, key := range []string{"E1", "E2"} {
			Check(t, w.MoveUser(t.Context(), w.hr.Tenant, w.user(key).ID, "other"))
		}
		w.is("E1", employment.Left)
		w.hr.Sync(everyone, User("E2")).Counts(store.Counts{Unchanged: 1})
		w.hr.Sync(everyone, User("E3")).Counts(store.Counts{Created: 1})
	})
}

func TestUndoingAFirstLoadLeavesThoseWhomHRHasTakenOver(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		first := w.other.Sync(Staff(1, 3))
		w.hr.Sync(everyone, User("E1"))
		w.undo(first)
		w.is("E1", employment.Active)
		w.is("E2", employment.Left)
	})
}

func TestAnOldEndThatComesLateWithItsStartWithdrawsNothing(t *testing.T) {
	inWorld(t, func(_ *testing.T, w *world) {
		w.hr.Sync(User("E1", starts("2022-01-20")), User("E2", starts("2027-03-08")))
		w.hr.Sync(User("E1", starts("2022-01-20"), ends("2019-01-20")), User("E2", starts("2027-03-08"), ends("2027-03-07")))
		w.is("E1", employment.Active)
		w.is("E2", employment.Left)

		w.hr.Deactivate("E2").Is("unchanged")
		w.hr.Create("E2", starts("2027-03-08"), ends("2027-03-07")).Is("reactivated")
	})
}
