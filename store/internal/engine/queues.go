package engine

import (
	"context"
	"database/sql"
	"fmt"
	"sync"

	"rosterd/internal/access"
)

// queues has a database's write queues. SQLite has one for all. PostgreSQL also has one for each tenant that is
// writing. Those run side by side, and the one for all takes its turn when none of them is in a transaction.
type queues struct {
	all *queue

	mu       sync.Mutex
	byTenant map[access.TenantKey]*tenantQueue
	closed   bool
}

// tenantQueue lasts for as long as some caller uses it.
type tenantQueue struct {
	*queue
	callers int
}

// postgresWriters is how many transactions one server has open at once.
const postgresWriters = 8

func startQueues(pool *sql.DB, d *Dialect, version int64, file *sqliteFile) *queues {
	if d == Postgres {
		pool.SetMaxOpenConns(postgresWriters)
		pool.SetMaxIdleConns(postgresWriters)
	}
	return &queues{all: startQueue(pool, d, d.begin, version, file), byTenant: map[access.TenantKey]*tenantQueue{}}
}

// doIn returns the outcome of a write in a tenant's queue.
func (qs *queues) doIn(ctx context.Context, tenant access.TenantKey, w *write) error {
	if qs.all.dialect != Postgres {
		return qs.all.do(ctx, w)
	}
	q := qs.enter(tenant)
	if q == nil {
		return errClosed
	}
	defer qs.leave(tenant, q)
	return q.do(ctx, w)
}

// enter returns nil once the database is closed.
func (qs *queues) enter(tenant access.TenantKey) *tenantQueue {
	qs.mu.Lock()
	defer qs.mu.Unlock()
	if qs.closed {
		return nil
	}
	if qs.byTenant[tenant] == nil {
		opening := fmt.Sprintf("%s; SELECT pg_advisory_xact_lock_shared(%s); SELECT pg_advisory_xact_lock(%s, %d)",
			postgresBegin, writeLock, tenantLockClass, tenant)
		qs.byTenant[tenant] = &tenantQueue{queue: startQueue(qs.all.pool, Postgres, opening, qs.all.version, nil)}
	}
	qs.byTenant[tenant].callers++
	return qs.byTenant[tenant]
}

func (qs *queues) leave(tenant access.TenantKey, q *tenantQueue) {
	qs.mu.Lock()
	defer qs.mu.Unlock()
	q.callers--
	if q.callers == 0 && !qs.closed {
		delete(qs.byTenant, tenant)
		q.close()
	}
}

func (qs *queues) close() error {
	qs.mu.Lock()
	defer qs.mu.Unlock()
	qs.closed = true
	for _, q := range qs.byTenant {
		q.close()
	}
	qs.all.close()
	return qs.all.pool.Close()
}

// Write runs work in a transaction that no other is open beside, and returns once its changes are durable.
// ctx governs only the wait for that transaction. work is given another, which doesn't end.
func (s *DB) Write(ctx context.Context, work func(context.Context, *Runner) error) error {
	return s.queues.all.do(ctx, &write{work: work})
}

// WriteIn is Write for work that takes turns only with a tenant's other writes.
func (s *DB) WriteIn(ctx context.Context, tenant access.TenantKey, work func(context.Context, *Runner) error) error {
	return s.queues.doIn(ctx, tenant, &write{work: work})
}

// WriteBulk is WriteIn for work that never joins a transaction which has begun.
func (s *DB) WriteBulk(ctx context.Context, tenant access.TenantKey, work func(context.Context, *Runner) error) error {
	return s.queues.doIn(ctx, tenant, &write{work: work, bulk: true})
}

// WriteCoalesced is WriteIn for work that never shares a transaction with another such write of its tenant.
func (s *DB) WriteCoalesced(ctx context.Context, tenant access.TenantKey, work func(context.Context, *Runner) error) error {
	return s.queues.doIn(ctx, tenant, &write{work: work, coalescing: tenant})
}
