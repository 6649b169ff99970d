package store_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestOnPostgreSQLATenantWaitsOnlyForItself(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	s, second := StartOn(t, database), open(t, database)
	busy, other := s.NewTenant("busy"), s.NewTenant("other")
	end, ended := HoldWrite(t, database, busy.Tenant.Key), make(chan string, 2)
	go func() { ended <- busy.Create("E1").Is("created").Status }()
	AwaitWaiting(t, database, 1)
	other.Create("E1").Is("created")
	other.Sync(User("E2")).Counts(store.Counts{Created: 1})

	// What may touch any tenant waits for all.
	go func() { Check(t, second.Write(t.Context(), addTenant("third"))); ended <- "third" }()
	AwaitWaiting(t, database, 2)
	Equal(t, "writes that have ended", len(ended), 0)
	end()
	<-ended
	<-ended
}

func TestEachTenantsFeedSkipsNothingWhileAllWrite(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		const tenants, writers, each = 10, 3, 15
		servers := []*Server{StartOn(t, database), StartOn(t, database)}
		feeds := make([]*Feed, tenants)
		for i := range feeds {
			feeds[i] = servers[0].NewTenant(fmt.Sprint("t", i))
		}
		follow := func(tenant access.TenantKey) (seen int) {
			q := store.ChangeQuery{After: store.Cursor{Seq: store.FromOldest}, Limit: 100}
			Await(t, "every change", func() bool {
				// The count is read first, so all that it has counted is in the feed by then.
				stored := Must(servers[0].Store.In(tenant).Headcount(t.Context()))(t).Total()
				changes := Must(servers[0].Store.In(tenant).Changes(t.Context(), q))(t)
				q.After, seen = changes.Cursor, seen+len(changes.Events)
				return stored == writers*each
			})
			return seen
		}
		seen := Race(tenants*(writers+1), func(i int) int {
			feed := *feeds[i%tenants]
			if i < tenants {
				return follow(feed.Tenant.Key)
			}
			feed.Client = servers[i/tenants%2].Client
			for n := range each {
				feed.Create(fmt.Sprint(i, "-", n)).Is("created")
			}
			return 0
		})
		Equal(t, "events that each follower saw", seen, map[int]int{writers * each: tenants, 0: tenants * writers})
	})
}

func TestAnEventIsAddedOnlyAmongItsOwnTenantsWrites(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		acme, other := s.NewTenant("acme").Tenant.Key, s.NewTenant("other").Tenant.Key
		add := func(ctx context.Context, tx *store.Tx) error {
			return tx.In(acme).AddEvents(ctx, store.Event{PersonID: "someone", Action: store.Updated})
		}
		Says(t, fmt.Sprint(s.Store.WriteIn(ctx, other, add)), "among the writes of")
		Says(t, fmt.Sprint(s.Store.WriteIn(ctx, store.NoTenant, add)), "among the writes of")
		Check(t, s.Store.WriteIn(ctx, acme, add))
		Check(t, s.Store.Write(ctx, add))
		Equal(t, "events", len(Must(s.Store.In(acme).History(ctx, "someone", 9))(t)), 2)
	})
}

func TestACallersDeadlineBoundsItsWaitForAnotherProcess(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, other := open(t, database), open(t, database)
		Check(t, other.WriteIn(t.Context(), 1, func(context.Context, *store.Tx) error {
			gaveUp := errors.New("gave up")
			ctx, cancel := context.WithTimeoutCause(t.Context(), 50*time.Millisecond, gaveUp)
			defer cancel()
			Equal(t, "the write gave up", errors.Is(s.Write(ctx, addTenant("early")), gaveUp), true)
			if store.IsPostgres(database) {
				// Nor does it go on keeping other tenants behind it.
				Check(t, s.WriteIn(t.Context(), 2, func(context.Context, *store.Tx) error { return nil }))
			}
			return nil
		}))
		Check(t, s.Write(t.Context(), addTenant("late")))
		Equal(t, "tenants", len(Must(s.Tenants(t.Context()))(t)), 1)
	})
}

func TestATenantThatHasWrittenKeepsNoGoroutine(t *testing.T) {
	s := open(t, Postgres(t))
	before := runtime.NumGoroutine()
	for tenant := range access.TenantKey(100) {
		Check(t, s.WriteIn(t.Context(), tenant, func(context.Context, *store.Tx) error { return nil }))
	}
	if more := runtime.NumGoroutine() - before; more > 20 {
		t.Errorf("100 tenants have left %d goroutines", more)
	}
}
