package employment_test

import (
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// tick does at once what the server's job would.
func (w *world) tick() { Check(w.t, w.Runs().Roster.Tick(w.t.Context(), w.hr.Tenant.Key)) }

func TestAccessTurnsAtEachPersonsOwnMidnight(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		Must(w.SetSettings(t.Context(), w.hr.Tenant.Key, "timezone=Europe/Berlin"))(t)
		// Berlin's clocks go forward on 28 March, and New York's went on the 14th. Santiago's go back at the midnight after 3 April.
		turns := []struct{ zone, lastDay, firstDay, midnight string }{
			{"Pacific/Kiritimati", "2027-03-20", "2027-03-21", "2027-03-20T10:00:00Z"},
			{"asia/kathmandu", "2027-03-20", "2027-03-21", "2027-03-20T18:15:00Z"},
			{"America/New_York", "2027-03-20", "2027-03-21", "2027-03-21T04:00:00Z"},
			{"", "2027-03-27", "2027-03-28", "2027-03-27T23:00:00Z"},
			{"", "2027-03-28", "2027-03-29", "2027-03-28T22:00:00Z"},
			{"America/Santiago", "2027-04-03", "2027-04-04", "2027-04-04T04:00:00Z"},
		}
		for _, turn := range turns {
			w.hr.Create("L"+turn.midnight, ends(turn.lastDay), Tag("timezone", turn.zone)).Is("created")
			w.hr.Create("J"+turn.midnight, starts(turn.firstDay), Tag("timezone", turn.zone)).Is("created")
		}
		for _, turn := range turns {
			leaver, joiner := "L"+turn.midnight, "J"+turn.midnight
			w.AdvanceTo(at(turn.midnight).Add(-5 * time.Minute))
			w.tick()
			w.is(leaver, employment.Active)
			w.is(joiner, employment.Starting)
			Equal(t, "the end", w.user(leaver).Ends, at(turn.midnight))

			w.AdvanceTo(at(turn.midnight))
			w.tick()
			Equal(t, leaver, w.heard(leaver), []string{"created", "deactivated"})
			Equal(t, joiner, w.heard(joiner), []string{"created", "reactivated"})
		}
		last := Must(w.Store.In(w.hr.Tenant.Key).History(t.Context(), w.user("L"+turns[0].midnight).ID, 1))(t)[0]
		Equal(t, "the actor", last.Actor.String(), "clock")
	})
}

func TestNothingOutlivesTheLastDayEvenIfTheClockIsLate(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Create("E1", WithPassword, ends("2027-03-15")).Is("created")
		midnight := at("2027-03-16T00:00:00Z")
		w.AdvanceTo(midnight.Add(-30 * time.Minute))
		browser := w.NewBrowser()
		tokens := JSON[Tokens](w.app.Exchange(w.app.Code(browser, "login.E1", "acme", "scope=openid user-read")).Want(200))
		for _, token := range []string{tokens.AccessToken, tokens.IDToken} {
			var claims jwt.RegisteredClaims
			_, _, err := jwt.NewParser().ParseUnverified(token, &claims)
			Check(t, err)
			Equal(t, "exp", claims.ExpiresAt.UTC(), midnight)
		}
		Equal(t, "expires_in is within the half hour", tokens.ExpiresIn <= 1800, true)

		// This one's token was issued before they had a last day.
		w.hr.Create("E2", WithPassword).Is("created")
		earlier := w.app.SignIn("login.E2", "acme")
		w.hr.Update("E2", ends("2027-03-15")).Is("updated", "endDate")
		invitation := Must(w.InviteUser(t.Context(), w.hr.Tenant, w.user("E2").ID))(t)
		Exec(t, w.Database, `DELETE FROM jobs WHERE kind = 'clock'`)
		w.AdvanceTo(midnight)

		w.Get("/v1/me", earlier.Auth()).Want(401)
		w.app.Refresh(tokens.RefreshToken).Want(400, "invalid_grant")
		w.app.Call("introspect", "token="+earlier.RefreshToken).Want(200, `"active":false`)
		Equal(t, "the sign-in", browser.Open(w.app.AuthorizeURL("prompt=none")).Callback().Get("error"), "login_required")
		w.NewBrowser().Open("/console").SignIn("login.E1", "acme").Shows(422)
		w.NewBrowser().Open(strings.TrimPrefix(invitation.URL, w.URL)).Shows(410)
		w.is("E2", employment.Active)
	})
}

func TestAJoinerHasEverythingButAccess(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Create("E1", WithPassword, starts("2027-03-17")).Is("created")
		w.hr.Create("E2", starts("2027-03-17")).Is("created")
		Says(t, w.hr.Create("E1").Fails("conflict", "externalID duplicate").FaultText, "They start on 2027-03-17")
		w.hr.Create("E3", Tag("loginName", "login.E1")).Fails("conflict", "loginName duplicate")
		w.NewBrowser().Open("/console").SignIn("login.E1", "acme").Shows(422)

		link := strings.TrimPrefix(Must(w.InviteUser(t.Context(), w.hr.Tenant, w.user("E2").ID))(t).URL, w.URL)
		w.NewBrowser().Open(link).Press("Set password", "password="+Password).Shows(200, "from your first day, 2027-03-17")

		w.AdvanceTo(at("2027-03-17T00:00:00Z"))
		w.await("E2", employment.Active)
		w.app.SignIn("login.E1", "acme")
		w.app.SignIn("login.E2", "acme")
	})
}

func TestTwoServersThatWereDownForAWeekCatchUpOnce(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		const n = 1200
		w.hr.Sync(Staff(0, n, ends("2027-03-16")), User("J", starts("2027-03-18")), User("T", starts("2027-03-17"), ends("2027-03-19")))
		w.hr.Create("later", ends("2027-03-25")).Is("created")
		w.Stop()

		weekOn := StartingAt(now.AddDate(0, 0, 7))
		one, other := StartOn(t, w.Database, weekOn), StartOn(t, w.Database, weekOn)
		people := one.Store.In(w.hr.Tenant.Key)
		// Each also has a run, which begins by catching up.
		Race(2, func(i int) error { return []*Server{one, other}[i].Runs().Roster.CatchUp(t.Context(), w.hr.Tenant.Key) })
		Await(t, "the clock", func() bool { return Must(people.NextDue(t.Context()))(t).After(one.Store.Now()) })
		Equal(t, "headcount", Must(people.Headcount(t.Context()))(t), store.Headcount{ActiveUsers: 2, InactiveUsers: n + 1})

		actions := map[store.Action]int{}
		all := store.ChangeQuery{After: store.Cursor{Seq: store.FromOldest}, Limit: 9999}
		for _, e := range Must(people.Changes(t.Context(), all))(t).Events {
			if e.Actor.Kind == access.ByClock {
				actions[e.Action]++
			}
		}
		Equal(t, "by the clock", actions, map[store.Action]int{store.Deactivated: n, store.Reactivated: 1, store.Updated: 1})

		one.Stop()
		other.AdvanceTo(at("2027-03-26T00:00:00Z"))
		Await(t, "the next date", func() bool { return other.UserOf(w.hr, "later").State == employment.Left })
	})
}

func TestAChangeOfZoneMovesMidnightBothWays(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(User("L", ends("2027-03-15")), User("J", starts("2027-03-16")), User("far", ends("2027-06-30")))
		Must(w.SetSettings(t.Context(), w.hr.Tenant.Key, "timezone=Pacific/Kiritimati"))(t)
		w.await("L", employment.Left)
		w.await("J", employment.Active)

		Must(w.SetSettings(t.Context(), w.hr.Tenant.Key, "timezone=Pacific/Auckland"))(t)
		Must(w.SetSettings(t.Context(), w.hr.Tenant.Key, "timezone=Asia/Tokyo"))(t)
		w.await("L", employment.Active)
		w.await("J", employment.Starting)

		w.AdvanceTo(at("2027-06-30T14:00:00Z"))
		w.tick()
		Equal(t, "a far end", w.user("far").Ends, at("2027-06-30T15:00:00Z"))
	})
}

func TestADateBringsBackOnlyWhomItEnded(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(Staff(1, 6, ends("2027-03-14"), groups("Team:A"))).Counts(store.Counts{Created: 5})
		w.hr.Sync(User("E1")).Is("unchanged")
		Says(t, w.hr.Create("E1").Fails("conflict", "externalID duplicate").FaultText, "Their last day was 2027-03-14")
		w.hr.Sync(User("E1", ends("9999-12-31"))).Is("reactivated")
		Equal(t, "groups", w.groupsOf("E1"), []string{"Team:A"})
		w.hr.Update("E2", ends("2027-03-15")).Is("reactivated")
		w.hr.Deactivate("E3").Is("unchanged")
		w.hr.Update("E3", ends("")).Is("updated", "endDate")
		w.is("E3", employment.Left)

		// The login names of the last two have been taken.
		w.hr.Sync(User("N4", Tag("loginName", "login.E4")), User("N5", Tag("loginName", "login.E5"))).Counts(store.Counts{Created: 2})
		w.hr.Update("E4", ends("")).Is("updated", "endDate")
		w.hr.Sync(User("E5", ends(""))).Is("updated", "endDate")
		w.hr.Sync(User("E5", ends(""))).Is("unchanged")
		w.is("E4", employment.Disabled)
		Equal(t, "alerts", w.Alerts(w.hr), []store.AlertKind{store.AlertDisabled})

		w.hr.Update("E4", Tag("loginName", "another")).Is("reactivated")
		w.hr.Sync(User("E5"), leaver("N5")).Counts(store.Counts{Reactivated: 1, Deactivated: 1})
		Equal(t, "alerts", w.Alerts(w.hr), nil)
	})
}

func TestUndoingTheRunThatSetADateRestoresWhatTheClockDropped(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(Staff(1, 3, WithPassword))
		wrong := w.hr.Sync(User("E1", ends("2027-03-16")), User("E2", starts("2027-05-01"))).
			Counts(store.Counts{Updated: 1, Deactivated: 1})
		w.AdvanceTo(at("2027-03-18T00:00:00Z"))
		w.await("E1", employment.Left)
		Equal(t, "the password", w.user("E1").Password, "")

		Equal(t, "left", w.undo(wrong), nil)
		w.app.SignIn("login.E1", "acme")
		w.app.SignIn("login.E2", "acme")
	})
}
