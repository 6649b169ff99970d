package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"fmt"
	"sync"

	"rosterd/access"
)

// batchLocks has a turnstile for each tenant that has run a batch.
type batchLocks struct {
	mu    sync.Mutex
	turns map[access.TenantKey]chan struct{}
}

func (l *batchLocks) of(tenant access.TenantKey) chan struct{} {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.turns == nil {
		l.turns = map[access.TenantKey]chan struct{}{}
	}
	if l.turns[tenant] == nil {
		l.turns[tenant] = make(chan struct{}, 1)
	}
	return l.turns[tenant]
}

// LockBatch waits until no other batch runs on the tenant, on any server. A
// batch spans many transactions, and two interleaved would leave a mixture of
// both. The lock goes with its holder if that dies.
func (s *Store) LockBatch(ctx context.Context, tenant access.TenantKey) (release func(), err error) {
	turn := s.batches.of(tenant)
	select {
	case turn <- struct{}{}:
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if s.db.dialect != postgresDialect {
		return func() { <-turn }, nil
	}
	unlock, err := holdAdvisoryLock(ctx, s.pool, fmt.Sprintf("%s, %d", batchLockClass, tenant))
	if err != nil {
		<-turn
		return nil, s.db.classify(err)
	}
	return func() { unlock(); <-turn }, nil
}

// holdAdvisoryLock takes a PostgreSQL session lock on a connection of its own.
func holdAdvisoryLock(ctx context.Context, db *sql.DB, key string) (release func(), err error) {
	conn, err := db.Conn(ctx)
	if err != nil {
		return nil, err
	}
	if _, err := conn.ExecContext(ctx, "SELECT pg_advisory_lock("+key+")"); err != nil { //nolint:gosec // The key is numbers of our own.
		discard(conn)
		return nil, err
	}
	return func() { discard(conn) }, nil
}

// discard closes a connection for good, which ends whatever transaction or lock it holds.
func discard(conn *sql.Conn) {
	_ = conn.Raw(func(any) error { return driver.ErrBadConn })
}
