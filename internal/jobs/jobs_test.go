package jobs_test

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/jobs"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

const kind store.JobKind = "test"

// queue is a store whose clock stands still until it is moved.
type queue struct {
	*store.Store
	t        *testing.T
	database string
	elapsed  *atomic.Int64
	reports  []string
}

func onEachEngine(t *testing.T, test func(*testing.T, *queue)) {
	OnEachEngine(t, func(t *testing.T, database string) {
		test(t, (&queue{t: t, database: database, elapsed: new(atomic.Int64)}).another())
	})
}

// another opens the database as a second server would.
func (q *queue) another() *queue {
	now := func() time.Time { return time.Unix(1_800_000_000, q.elapsed.Load()) }
	s := Must(store.Open(q.t.Context(), q.database, now))(q.t)
	q.t.Cleanup(func() { Check(q.t, s.Close()) })
	return &queue{Store: s, t: q.t, database: q.database, elapsed: q.elapsed}
}

func (q *queue) advance(d time.Duration) { q.elapsed.Add(int64(d)) }

func keyOf(tenant access.TenantKey) store.JobKey { return store.JobKey{Kind: kind, Tenant: tenant} }

func (q *queue) add(tenant access.TenantKey, due, deadline time.Duration) {
	Check(q.t, q.WriteIn(q.t.Context(), tenant, func(ctx context.Context, tx *store.Tx) error {
		return tx.QueueJob(ctx, keyOf(tenant), tx.Now.Add(due), tx.Now.Add(deadline))
	}))
}

// run does what is due, and returns the tenant of each job that it tried.
func (q *queue) run(work func(*store.Job) error) (tried []access.TenantKey) {
	Check(q.t, jobs.RunDue(q.t.Context(), q.Store, kind, func(_ context.Context, job *store.Job) error {
		tried = append(tried, job.Tenant)
		return work(job)
	}, func(err error) { q.reports = append(q.reports, err.Error()) }))
	return tried
}

func (q *queue) expect(what string, tenants ...access.TenantKey) {
	q.t.Helper()
	Equal(q.t, what, q.run(func(*store.Job) error { return nil }), tenants)
}

func TestJobsRunOnceTheyAreDueInOrderOfDeadline(t *testing.T) {
	onEachEngine(t, func(t *testing.T, q *queue) {
		q.add(1, 0, time.Hour)
		q.add(2, 0, time.Minute)
		q.add(2, time.Hour, 2*time.Hour)
		q.add(3, time.Second, 0)
		refusal := q.WriteIn(t.Context(), 4, func(ctx context.Context, tx *store.Tx) error {
			Check(t, tx.QueueJob(ctx, keyOf(4), tx.Now, tx.Now))
			return errors.New("changed its mind")
		})
		Says(t, fmt.Sprint(refusal), "changed its mind")

		q.expect("at once", 2, 1)
		q.advance(time.Second)
		q.expect("a second later", 3)
		q.advance(24 * time.Hour)
		q.expect("a day later")
	})
}

func TestATenantWhoseJobFailsOrPanicsHoldsUpNoOther(t *testing.T) {
	onEachEngine(t, func(t *testing.T, q *queue) {
		for tenant := range access.TenantKey(4) {
			q.add(tenant, 0, time.Duration(tenant)*time.Second)
		}
		work := func(job *store.Job) error {
			switch job.Tenant {
			case 0:
				return errors.New("trouble")
			case 1:
				panic("a bug")
			case 2:
				return jobs.Later(time.Hour)
			}
			return nil
		}
		Equal(t, "first tries", q.run(work), []access.TenantKey{0, 1, 2, 3})
		Equal(t, "failures", len(q.reports), 2)
		Says(t, fmt.Sprint(q.reports), "trouble", "panic: a bug")

		q.advance(time.Second)
		Equal(t, "after a second", q.run(work), []access.TenantKey{0, 1})
		q.advance(time.Second)
		q.expect("before two more have passed")
		q.advance(time.Second)
		q.expect("once they have", 0, 1)
		q.advance(time.Hour)
		q.expect("what was put off", 2)
	})
}

func TestAJobThatIsQueuedWhileItRunsIsDoneAgain(t *testing.T) {
	onEachEngine(t, func(t *testing.T, q *queue) {
		second := q.another()
		q.add(1, 0, 0)
		tried := q.run(func(*store.Job) error {
			q.add(1, time.Minute, 0)
			second.expect("on another server meanwhile")
			return nil
		})
		Equal(t, "tries", tried, []access.TenantKey{1})
		q.advance(time.Minute)
		q.expect("when it is due again", 1)
		q.expect("after that")
	})
}

// This is how two scrubs overlap: the slow one began too early to see the cause of the last.
func TestASlowTryDoesNotEndALaterJobWithItsKey(t *testing.T) {
	onEachEngine(t, func(t *testing.T, q *queue) {
		now := func(work func() error) error {
			return jobs.RunNow(t.Context(), q.Store, keyOf(1), func(context.Context, *store.Job) error { return work() })
		}
		for _, overtaken := range []error{nil, jobs.Later(0)} {
			q.add(1, 0, 0)
			Check(t, now(func() error {
				Check(t, now(func() error { return nil }))
				q.add(1, 0, 0)
				if overtaken != nil {
					Equal(t, "put off", jobs.IsLater(now(func() error { return overtaken })), true)
				}
				return nil
			}))
			q.expect("what is left", 1)
		}
		Check(t, now(func() error { return errors.New("it isn't queued") }))
	})
}

func TestTheJobOfAServerThatDiedPassesToAnother(t *testing.T) {
	onEachEngine(t, func(t *testing.T, q *queue) {
		q.add(1, 0, 0)
		job := Must(q.another().ClaimDueJob(t.Context(), kind, time.Minute))(t)
		q.advance(50 * time.Second)
		Check(t, q.ExtendLease(t.Context(), &job, time.Minute))
		q.advance(50 * time.Second)
		q.expect("during the lease")
		q.advance(10 * time.Second)
		q.expect("after it", 1)
	})
}

func TestServersThatRunTogetherDoEachJobOnce(t *testing.T) {
	onEachEngine(t, func(t *testing.T, q *queue) {
		want := map[access.TenantKey]int{}
		for tenant := range access.TenantKey(40) {
			q.add(tenant, 0, 0)
			want[tenant] = 1
		}
		servers := []*queue{q, q.another(), q.another()}
		var mu sync.Mutex
		done := map[access.TenantKey]int{}
		Race(len(servers), func(i int) int {
			return len(servers[i].run(func(job *store.Job) error {
				mu.Lock()
				defer mu.Unlock()
				done[job.Tenant]++
				return nil
			}))
		})
		Equal(t, "tries of each", done, want)
	})
}

func TestRepeatOutlivesAPanic(t *testing.T) {
	t.Parallel()
	ctx, stop := context.WithCancel(t.Context())
	calls, reported := 0, ""
	jobs.Repeat(ctx, 0, func(context.Context) error {
		if calls++; calls == 1 {
			panic("a bug")
		}
		stop()
		return nil
	}, func(err error) { reported += err.Error() })
	Says(t, reported, "panic: a bug")
	Equal(t, "went on", calls > 1, true)
}

func TestAJobThatKeepsFailingIsTriedWithinAMinute(t *testing.T) {
	onEachEngine(t, func(t *testing.T, q *queue) {
		q.add(1, 0, 0)
		for range 12 {
			Equal(t, "tries", len(q.run(func(*store.Job) error { return errors.New("the disk is full") })), 1)
			q.advance(time.Minute)
		}
	})
}

func TestAJobThatIsPutOffKeepsAnEarlierTimeThatItWasQueuedFor(t *testing.T) {
	onEachEngine(t, func(_ *testing.T, q *queue) {
		q.add(1, 0, 0)
		q.run(func(*store.Job) error {
			q.add(1, time.Minute, 0)
			return jobs.Later(time.Hour)
		})
		q.advance(time.Minute)
		q.expect("a minute later", 1)
	})
}

func TestAJobThatIsQueuedAllTheTimeLetsOthersGoFirst(t *testing.T) {
	onEachEngine(t, func(t *testing.T, q *queue) {
		q.add(1, 0, 0)
		q.add(2, 0, time.Second)
		again := 2
		tried := q.run(func(job *store.Job) error {
			if job.Tenant == 1 && again > 0 {
				again--
				q.advance(time.Minute)
				q.add(1, 0, 0)
			}
			return nil
		})
		Equal(t, "tries", tried, []access.TenantKey{1, 2, 1, 1})
	})
}
