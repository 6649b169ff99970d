//go:build e2e

package e2e

import (
	"fmt"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestAKillAmongFiftyThousandWhoEndOnOneNight(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		const n = 50_000
		lastWeek := time.Now().AddDate(0, 0, -7)
		s := StartOn(t, database, StartingAt(lastWeek))
		feed := s.NewTenant("acme")
		feed.Sync(Staff(0, n, Tag("endDate", lastWeek.AddDate(0, 0, 2).Format(time.DateOnly)))).Counts(store.Counts{Created: n})
		s.Stop()

		left := func() string {
			return query(t, database, `SELECT COALESCE(SUM(people), 0) FROM headcounts WHERE NOT active`)
		}
		p := serve(t, database)
		Await(t, "the first to be deactivated", func() bool { return left() != "0" })
		p.kill()
		if left() == fmt.Sprint(n) {
			t.Fatal("the kill came too late")
		}

		// By this clock, the killed server's claim on the work has run out.
		s = StartOn(t, database, StartingAt(time.Now().Add(time.Minute)))
		people := s.Store.In(feed.Tenant.Key)
		Await(t, "the rest", func() bool { return Must(people.NextDue(t.Context()))(t).IsZero() })
		Equal(t, "headcount", Must(people.Headcount(t.Context()))(t), store.Headcount{InactiveUsers: n})
		Equal(t, "events, and people", query(t, database, `SELECT COUNT(*) || ' ' || COUNT(DISTINCT person_id) FROM history
			WHERE action = 'deactivated' AND actor_kind = 'clock'`), fmt.Sprint(n, " ", n))
	})
}
