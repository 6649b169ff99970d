package roster_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestLoginNamesAreHandedOnInARingTooLongForOneTransaction(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		const n = 2600
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		from := s.Store.In(feed.Tenant.Key)
		shifted := func(by int) string {
			var users strings.Builder
			for i := range n {
				users.WriteString(User(fmt.Sprint(i), Tag("loginName", fmt.Sprint("u", (i+by)%n))))
			}
			return users.String()
		}
		holds := func(by int) {
			t.Helper()
			keys := make([]string, n)
			for i := range keys {
				keys[i] = fmt.Sprint("u", i)
			}
			right := 0
			for _, h := range Must(from.Holders(ctx, keys))(t) {
				var i int
				if _, err := fmt.Sscan(h.ExternalID, &i); err == nil && h.LoginKey == fmt.Sprint("u", (i+by)%n) {
					right++
				}
			}
			Equal(t, "users who have their login name", right, n)
		}
		feed.Sync(shifted(0)).Counts(store.Counts{Created: n})
		run := s.RunOf(feed, feed.Sync(shifted(1)).Counts(store.Counts{Updated: n}))
		holds(1)
		Equal(t, "undone", Must(s.Review(feed).Undo(ctx, run))(t).Counts, store.Counts{Updated: n})
		holds(0)

		// A crash may leave the ring's last user without theirs. The next call that sends it gives it back.
		Check(t, s.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
			return tx.In(feed.Tenant.Key).ParkLogin(ctx, "7")
		}))
		feed.Update("7", Tag("title", "Lead")).Is("updated", "title")
		Equal(t, "holders meanwhile", len(Must(from.Holders(ctx, []string{"u7"}))(t)), 0)
		feed.Sync(shifted(0)).Counts(store.Counts{Unchanged: n})
		holds(0)
	})
}
