package engine

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"sync"

	"rosterd/internal/access"
)

// lanes has the writers of a store. SQLite has one for all. PostgreSQL also has one for each tenant that
// has written, and for NoTenant and background. Those run side by side, and the one for all takes its turn when none of them is running.
type lanes struct {
	all *writer

	mu       sync.Mutex
	byTenant map[access.TenantKey]*writer
	closed   bool
}

// postgresWriters is how many transactions one server has open at once.
const postgresWriters = 8

func startLanes(pool *sql.DB, d *Dialect, version int64, file *sqliteFile) *lanes {
	if d == Postgres {
		pool.SetMaxOpenConns(postgresWriters)
		pool.SetMaxIdleConns(postgresWriters)
	}
	return &lanes{all: startWriter(pool, d, d.begin, version, file), byTenant: map[access.TenantKey]*writer{}}
}

func (l *lanes) of(tenant access.TenantKey) *writer {
	if l.all.dialect != Postgres {
		return l.all
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.closed {
		return l.all
	}
	if l.byTenant[tenant] == nil {
		begin := fmt.Sprintf("%s; SELECT pg_advisory_xact_lock_shared(%s); SELECT pg_advisory_xact_lock(%s, %d)", postgresBegin, writeLock, tenantLockClass, tenant)
		l.byTenant[tenant] = startWriter(l.all.pool, Postgres, begin, l.all.version, nil)
	}
	return l.byTenant[tenant]
}

func (l *lanes) close() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.closed = true
	for _, w := range l.byTenant {
		w.close()
	}
	l.all.close()
	return l.all.pool.Close()
}

// Write runs work in a transaction and returns once its changes are durable.
// If work returns an error, none of its changes is kept.
//
// Other requests wait while work runs, so it does nothing slow and never calls
// Write. It must use the context that it is given: ctx governs only the wait
// behind this process's writes, since cancelling a statement would undo the whole group.
func (s *DB) Write(ctx context.Context, work func(context.Context, *Runner) error) error {
	return s.lanes.all.do(ctx, &job{work: work})
}

// WriteIn is Write for work that changes only what belongs to one tenant, and
// so needn't wait for another's.
func (s *DB) WriteIn(ctx context.Context, tenant access.TenantKey, work func(context.Context, *Runner) error) error {
	return s.lanes.of(tenant).do(ctx, &job{work: work})
}

// WriteMuch is WriteIn for work on thousands of rows. It never joins a transaction
// that has begun, whose requests would wait for it, and where SQLite would copy each page that it changes.
func (s *DB) WriteMuch(ctx context.Context, tenant access.TenantKey, work func(context.Context, *Runner) error) error {
	return s.lanes.of(tenant).do(ctx, &job{work: work, large: true})
}

var errClosed = unavailable(errors.New("the store is closed"))
