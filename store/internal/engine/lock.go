package engine

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"rosterd/internal/access"
	"rosterd/internal/fault"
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

// maxBatchWait is how long a batch waits for the one before it.
const maxBatchWait = 10 * time.Minute

// LockBatch waits until no other batch runs on the tenant, in any process. A
// batch spans many transactions, and two interleaved would leave a mixture of both.
//
// ctx governs only the wait. The context returned lasts until release, or until
// the lock is lost with its connection.
func (s *DB) LockBatch(ctx context.Context, tenant access.TenantKey) (locked context.Context, release func(), err error) {
	wait, stopWaiting := context.WithTimeoutCause(ctx, maxBatchWait,
		fault.New(fault.Unavailable, "Another sync of this tenant is still running. Nothing was changed. Send the call again later."))
	defer stopWaiting()
	turn := s.batches.of(tenant)
	select {
	case turn <- struct{}{}:
	case <-wait.Done():
		return nil, nil, context.Cause(wait)
	}
	locked, unlock, err := s.hold(wait, fmt.Sprint(tenant), fmt.Sprintf("%s, %d", batchLockClass, tenant))
	if err != nil {
		<-turn
		return nil, nil, err
	}
	return locked, func() { unlock(); <-turn }, nil
}

// LockSending waits until no other process sends webhooks. Its context is as that of LockBatch.
func (s *DB) LockSending(ctx context.Context) (locked context.Context, release func(), err error) {
	return s.hold(ctx, "-webhooks", senderLock)
}

// LockUpgrade has the servers that start together on PostgreSQL take turns. SQLite has no lock to hold across transactions.
func (s *DB) LockUpgrade(ctx context.Context) (release func(), err error) {
	if s.Dialect != Postgres {
		return func() {}, nil
	}
	// Should the lock be lost, a migration is still one transaction.
	return holdAdvisoryLock(ctx, s.WritePool, migrationLock, func(error) {})
}

// hold takes a lock that is freed if the process dies: on SQLite a file with a suffix, and on PostgreSQL one with a key.
func (s *DB) hold(wait context.Context, suffix, key string) (locked context.Context, release func(), err error) {
	locked, lose := context.WithCancelCause(context.WithoutCancel(wait))
	var unlock func()
	if file := s.queues.all.file; file != nil {
		unlock, err = holdFileLock(wait, file.path+"-lock"+suffix)
	} else {
		unlock, err = holdAdvisoryLock(wait, s.pool, key, lose)
	}
	if err != nil {
		lose(nil)
		if wait.Err() != nil {
			return nil, nil, context.Cause(wait)
		}
		return nil, nil, s.Reader.classify(err)
	}
	return locked, func() { unlock(); lose(nil) }, nil
}

// holdFileLock takes a lock that the system frees if the process dies. Its file is there only meanwhile.
func holdFileLock(ctx context.Context, path string) (release func(), err error) {
	for {
		// Anyone may read the empty file, since a command run as root may leave it behind.
		lock := flock.New(path, flock.SetPermissions(0o644))
		if _, err := lock.TryLockContext(ctx, 10*time.Millisecond); err != nil {
			return nil, unavailable(err)
		}
		// The last holder may have removed the file that was opened here.
		opened, statErr := lock.Stat()
		if named, err := os.Stat(path); err == nil && statErr == nil && os.SameFile(opened, named) {
			return func() {
				_ = os.Remove(path) // Windows refuses, and then it is simply used again.
				_ = lock.Close()
			}, nil
		}
		_ = lock.Close()
	}
}

// holdAdvisoryLock takes a PostgreSQL session lock on a connection of its own,
// and calls lost if that breaks. The holder must keep speaking: PostgreSQL frees
// the lock of one that has frozen or been cut off.
func holdAdvisoryLock(ctx context.Context, db *sql.DB, key string, lost func(error)) (release func(), err error) {
	conn, err := db.Conn(ctx)
	if err != nil {
		return nil, err
	}
	//nolint:gosec // The key is numbers of our own.
	if _, err := conn.ExecContext(ctx, "SET idle_session_timeout = '30s'; SELECT pg_advisory_lock("+key+")"); err != nil {
		discard(conn)
		return nil, err
	}
	stop := make(chan struct{})
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		defer discard(conn)
		heart := NewRunner(conn, Postgres)
		for {
			select {
			case <-stop:
				return
			case <-time.After(time.Second):
			}
			if err := heart.Run(context.WithoutCancel(ctx), "SELECT 1"); err != nil {
				lost(unavailable(err))
				return
			}
		}
	}()
	return func() { close(stop); <-stopped }, nil
}

// discard closes a connection for good, which ends whatever transaction or lock it holds.
func discard(conn *sql.Conn) {
	_ = conn.Raw(func(any) error { return driver.ErrBadConn })
}
