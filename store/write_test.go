package store_test

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func open(t *testing.T, database string) *store.Store {
	t.Helper()
	s := Must(store.Open(t.Context(), database, time.Now))(t)
	t.Cleanup(func() { Check(t, s.Close()) })
	return s
}

func addTenant(slug string) func(context.Context, *store.Tx) error {
	return func(ctx context.Context, tx *store.Tx) error { return tx.AddTenant(ctx, &access.Tenant{Slug: slug}) }
}

func TestEachRequestInAGroupHasItsOwnOutcome(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := open(t, database)
		Check(t, s.Write(t.Context(), addTenant("taken")))
		outcomes := Race(120, func(i int) string {
			slug := fmt.Sprint("t", i)
			err := s.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
				if err := addTenant(slug)(ctx, tx); err != nil {
					return err
				}
				switch i % 4 {
				case 1:
					return addTenant("taken")(ctx, tx)
				case 2:
					return errors.New("changed its mind")
				case 3:
					panic("a bug")
				}
				return nil
			})
			// The read pool sees a write only once it is committed.
			_, missing := s.Tenant(t.Context(), slug)
			if err == nil {
				return fmt.Sprint("ok, stored: ", missing == nil)
			}
			return fmt.Sprint(fault.From(err).Code, ", stored: ", missing == nil)
		})
		Equal(t, "outcomes", outcomes, map[string]int{"ok, stored: true": 30, "conflict, stored: false": 30, "internal, stored: false": 60})
	})
}

func TestWritersTakeTurnsAcrossStores(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		stores := make([]*store.Store, 4)
		opened := Race(len(stores), func(i int) (err error) {
			stores[i], err = store.Open(t.Context(), database, time.Now)
			return err
		})
		if opened[nil] != len(stores) {
			t.Fatalf("opening a new database together: %v", opened)
		}
		// Each write names its tenant after the count that it read, which only works in turn.
		written := Race(40, func(i int) error {
			return stores[i%len(stores)].Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
				tenants, err := tx.Tenants(ctx)
				if err != nil {
					return err
				}
				return addTenant(fmt.Sprint("t", len(tenants)))(ctx, tx)
			})
		})
		Equal(t, "writes that succeeded", written[nil], 40)
		for _, s := range stores {
			Check(t, s.Close())
		}
	})
}

func TestKeysThatNoDatabaseCanHoldFindNothing(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := open(t, database)
		Check(t, s.Write(t.Context(), addTenant("acme")))
		for _, slug := range []string{"acme\x00", "acme\xff", "' OR 1=1 --"} {
			_, err := s.Tenant(t.Context(), slug)
			Equal(t, fmt.Sprintf("%q", slug), fault.From(err).Code, fault.NotFound)
		}
	})
}

func TestATermFromAnUndoneRequestIsNotRemembered(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := open(t, database)
		Check(t, s.Write(t.Context(), addTenant("acme")))
		tenant, arts := Must(s.Tenant(t.Context(), "acme"))(t).Key, person.Term{TermKey: person.NameKey(person.Cause, "Arts"), Name: "Arts"}
		known := Race(100, func(i int) (n int) {
			_ = s.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
				if n = len(tx.In(tenant).Catalog().Known); i%2 == 0 {
					return nil
				}
				return errors.Join(tx.In(tenant).PutTerm(ctx, arts), errors.New("changed its mind"))
			})
			return n
		})
		Equal(t, "terms known to each request", known, map[int]int{0: 100})
	})
}

func TestABatchLearnsThatItsLockIsLost(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	first, second, db := open(t, database), open(t, database), bare(t, database, 1)
	locked, release, err := first.LockBatch(t.Context(), 1)
	Check(t, err)
	defer release()
	Must(db.ExecContext(t.Context(), `SELECT pg_terminate_backend(pid) FROM pg_locks
		WHERE locktype = 'advisory' AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`))(t)

	_, releaseSecond, err := second.LockBatch(t.Context(), 1)
	Check(t, err)
	releaseSecond()
	<-locked.Done()
	Equal(t, "a write under the lost lock", fault.From(first.Write(locked, addTenant("late"))).Code, fault.Unavailable)
}

func TestATenantsCoalescedWritesNeverShareATransaction(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, tenant := open(t, database), access.Tenant{Slug: "acme"}
		Check(t, s.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error { return tx.AddTenant(ctx, &tenant) }))
		uncommitted := Race(40, func(i int) (n int) {
			Check(t, s.WriteCoalesced(t.Context(), tenant.Key, func(ctx context.Context, tx *store.Tx) error {
				n = len(Must(tx.In(tenant.Key).WholeCatalog(ctx))(t)) - len(Must(s.In(tenant.Key).WholeCatalog(ctx))(t))
				return tx.In(tenant.Key).PutTerm(ctx, Must(person.NewTerm(person.Skill, person.Settings{}, fmt.Sprint(i)))(t))
			}))
			return n
		})
		Equal(t, "writes by how many uncommitted ones they saw", uncommitted, map[int]int{0: 40})
	})
}
