package employment_test

import (
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/store"
)

func TestDatesAndReturnsAreRisks(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.SetReview(w.hr, access.ReviewRisky)
		w.hr.Sync(Staff(0, 40, ends("2027-12-31"))).Counts(store.Counts{Created: 40})
		risks := func(reply *Reply) string { return run.RiskCodes(w.RunOf(w.hr, reply).Risks) }
		for date, want := range map[string]string{
			ends("2027-03-23"):   "endings",
			ends("2027-03-22"):   "deactivations, endings",
			ends("2027-03-01"):   "deactivations, endings",
			starts("2027-06-01"): "deactivations, endings",
		} {
			reply := w.hr.Sync(Staff(0, 11, date))
			Equal(t, date, risks(reply), want)
			Equal(t, date, w.RunOf(w.hr, reply).State, store.Held)
		}
		Equal(t, "a later end", risks(w.hr.Sync(Staff(0, 40, ends("2028-06-30"))).Counts(store.Counts{Updated: 40})), "")

		w.hr.Sync(everyone, Staff(11, 40)).Counts(store.Counts{Unchanged: 29, Deactivated: 11})
		Equal(t, "many back", risks(w.hr.Sync(Staff(0, 11)).Fails("held")), "returns")

		// A feed from before that risk is only reported.
		Exec(t, w.Database, `UPDATE feeds SET old_review = TRUE`)
		w.hr.Sync(Staff(0, 11)).Counts(store.Counts{Reactivated: 11})
		Equal(t, "alerts", w.Alerts(w.hr), []store.AlertKind{store.AlertRisky})
	})
}

func TestAnApprovalGoesByWhatHappenedWhileItWaited(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(Staff(1, 5), leaver("E9"))
		w.hr.Deactivate("E2").Is("deactivated")
		w.SetReview(w.hr, access.ReviewAlways)
		approve := func(held *store.Run, want store.RunState) {
			t.Helper()
			Check(t, w.Review(w.hr).Approve(t.Context(), held))
			Equal(t, "the run", held.State, want)
		}

		held := w.RunOf(w.hr, w.hr.Sync(Staff(1, 3, Tag("title", "Lead"))))
		w.hr.Deactivate("E1").Is("deactivated")
		w.hr.Deactivate("E2").Is("unchanged")
		approve(held, store.Applied)
		w.is("E1", employment.Left)
		w.is("E2", employment.Left)

		// A date is a value, which the run would overwrite.
		for key, lastDay := range map[string]string{"E3": "2027-03-14", "E4": "2027-03-31"} {
			held = w.RunOf(w.hr, w.hr.Sync(User(key, Tag("title", "Lead"), ends(""))))
			w.hr.Update(key, ends(lastDay)).Want(200)
			approve(held, store.Held)
			Equal(t, "the end", string(w.user(key).EndDate), lastDay)
			approve(held, store.Applied)
			w.is(key, employment.Active)
		}

		w.hr.Update("E3", ends("2027-09-30")).Is("updated", "endDate")
		held = w.RunOf(w.hr, w.hr.Sync(User("E3", ends("2028-09-30"))))
		w.hr.Update("E3", ends("2027-03-15")).Is("updated", "endDate")
		approve(held, store.Held)
		approve(held, store.Applied)
	})
}
