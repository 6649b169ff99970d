package store_test

import (
	"context"
	"fmt"
	"testing"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// SQLite ends a transaction by itself on a full disk, an I/O error or an interrupt. A trigger has it do so at will.
func rollBackOn(t *testing.T, database, event string) {
	t.Helper()
	trigger := `CREATE TRIGGER trouble BEFORE ` + event + ` BEGIN SELECT RAISE(ROLLBACK, 'trouble'); END`
	Must(bare(t, database, 0).ExecContext(t.Context(), trigger))(t)
}

func TestAnErasureThatSQLiteRollsBackTakesNothing(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s, ctx := StartOn(t, database), t.Context()
	feed := s.NewTenant("acme")
	id := feed.Create("E1", `<skills><skill name="First Aid"/></skills>`).Is("created").ID
	Check(t, s.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		return tx.AddFactor(ctx, store.Identity{Subject: id, Tenant: feed.Tenant.Key}, "JBSWY3DPEHPK3PXP", 1, nil)
	}))
	s.Stop()
	command := admin.Admin{Store: open(t, database)}
	rollBackOn(t, database, "DELETE ON tags")
	before := Dump(t, database)

	_, err := command.Erase(ctx, feed.Tenant, id)
	Equal(t, "refused", err != nil, true)
	Equal(t, "the second factor", Must(command.Store.Factor(ctx, id))(t).Secret, "JBSWY3DPEHPK3PXP")
	Equal(t, "the database", Dump(t, database), before)
}

func TestNoStatementRunsAfterOneThatFailed(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := open(t, database), t.Context()
		Check(t, s.Write(ctx, addTenant("taken")))
		if !store.IsPostgres(database) {
			rollBackOn(t, database, "INSERT ON tenants WHEN new.slug = 'taken'")
		}
		var later error
		err := s.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
			_ = addTenant("before")(ctx, tx)
			_ = addTenant("taken")(ctx, tx)
			later = addTenant("after")(ctx, tx)
			return nil
		})
		Equal(t, "the later statement is refused", later != nil, true)
		Equal(t, "the write is refused, though its work hid the error", err != nil, true)
		Equal(t, "tenants", len(Must(s.Tenants(ctx))(t)), 1)
		Check(t, s.Write(ctx, addTenant("next")))
	})
}

func TestRequestsThatShareALostTransactionAreNotAcknowledged(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s := open(t, database)
	rollBackOn(t, database, "INSERT ON tenants WHEN new.slug LIKE '%7'")
	agreed := Race(200, func(i int) bool {
		slug := fmt.Sprint("t", i)
		refusal := s.Write(t.Context(), addTenant(slug))
		_, missing := s.Tenant(t.Context(), slug)
		return (refusal == nil) == (missing == nil)
	})
	Equal(t, "answers that agree with what is stored", agreed, map[bool]int{true: 200})
}
