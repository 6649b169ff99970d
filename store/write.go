package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/store/internal/engine"
)

// Write runs work in a transaction and returns once its changes are durable.
// If work returns an error, none of its changes is kept.
//
// Other requests wait while work runs, so it does nothing slow and never calls
// Write. It must use the context that it is given: ctx governs only the wait
// for a transaction, since cancelling a statement would undo the writes that share it.
func (s *Store) Write(ctx context.Context, work func(context.Context, *Tx) error) error {
	return s.engine.Write(ctx, s.request(everyTenant, work))
}

// NoTenant takes a tenant's place in WriteIn, for work that rests on no tenant's
// people or settings: an account's sign-in, or a shared throttle. Every password waits for it.
const NoTenant access.TenantKey = 0

// background does so for the claims on jobs, and for mail and retention.
const background access.TenantKey = -1

// everyTenant stands for the queue of Write.
const everyTenant access.TenantKey = -2

// WriteIn is Write for work that changes only what belongs to one tenant, and
// so needn't wait for another's.
func (s *Store) WriteIn(ctx context.Context, tenant access.TenantKey, work func(context.Context, *Tx) error) error {
	return s.engine.WriteIn(ctx, tenant, s.request(tenant, work))
}

// WriteBulk is WriteIn for work on thousands of rows. It never joins a transaction
// that has begun, whose requests would wait for it, and where SQLite would copy each page that it changes.
func (s *Store) WriteBulk(ctx context.Context, tenant access.TenantKey, work func(context.Context, *Tx) error) error {
	return s.engine.WriteBulk(ctx, tenant, s.request(tenant, func(ctx context.Context, tx *Tx) error {
		tx.bulk = true
		return work(ctx, tx)
	}))
}

// WriteCoalesced is WriteIn for work that takes on more requests for as long as it waits. A transaction has only
// one of a tenant's: the next does better to grow during the commit than to repeat its statements for a few.
func (s *Store) WriteCoalesced(ctx context.Context, tenant access.TenantKey, work func(context.Context, *Tx) error) error {
	return s.engine.WriteCoalesced(ctx, tenant, s.request(tenant, work))
}

// request gives work its Tx.
func (s *Store) request(queue access.TenantKey, work func(context.Context, *Tx) error) func(context.Context, *engine.Runner) error {
	return func(ctx context.Context, db *engine.Runner) error {
		now := s.now().UTC().Truncate(time.Millisecond)
		tx := &Tx{Reader: Reader{db}, Now: now, queue: queue, catalogs: map[access.TenantKey]*CatalogCache{}}
		if err := work(ctx, tx); err != nil {
			return err
		}
		return tx.saveHeadcounts(ctx)
	}
}

// LockBatch waits until no other batch runs on the tenant, in any process. ctx governs only the wait.
// The context returned lasts until release, or until the lock is lost with its connection.
func (s *Store) LockBatch(ctx context.Context, tenant access.TenantKey) (locked context.Context, release func(), err error) {
	return s.engine.LockBatch(ctx, tenant)
}

// LockSending waits until no other process sends webhooks. Its context is as that of LockBatch.
func (s *Store) LockSending(ctx context.Context) (locked context.Context, release func(), err error) {
	return s.engine.LockSending(ctx)
}
