package run_test

import (
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestLoginNamesAreHandedOnAmongMoreThanOneTransactionTakes(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		const n = 2600
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		from := s.Store.In(feed.Tenant.Key)
		// Modulo n the names pass round in a ring, and modulo more along a line.
		modulo := n
		shifted := func(by int) string {
			var users strings.Builder
			for i := range n {
				users.WriteString(User(fmt.Sprint(i), Tag("loginName", fmt.Sprint("u", (i+by)%modulo))))
			}
			return users.String()
		}
		holds := func(by int) {
			t.Helper()
			keys := make([]string, modulo)
			for i := range keys {
				keys[i] = fmt.Sprint("u", i)
			}
			right := 0
			for _, h := range Must(from.Holders(ctx, keys))(t) {
				var i int
				if _, err := fmt.Sscan(h.ExternalID, &i); err == nil && h.LoginKey == fmt.Sprint("u", (i+by)%modulo) {
					right++
				}
			}
			Equal(t, "users who have their login name", right, n)
		}
		feed.Sync(shifted(0)).Counts(store.Counts{Created: n})
		for _, modulo = range []int{n, n + 1} {
			run := s.RunOf(feed, feed.Sync(shifted(1)).Counts(store.Counts{Updated: n}))
			holds(1)
			Equal(t, "undone", Must(s.Review(feed).Undo(ctx, run))(t).Counts, store.Counts{Updated: n})
			holds(0)
		}
	})
}
