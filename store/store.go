// Package store owns all SQL and the migrations, for SQLite and PostgreSQL.
//
// Reads go through a Reader and writes through Store.Write. Data that belongs
// to a tenant is reachable only from the handle that In returns. A tenant's writes
// take turns, across processes too, so a transaction sees no concurrent change
// and a tenant's rows are numbered in commit order.
package store

import (
	"context"
	"errors"
	"time"

	"rosterd/internal/access"
	"rosterd/store/internal/engine"
)

// Store is an open database. It is safe for concurrent use.
type Store struct {
	Reader
	// Created is true if Open made the schema, and false if it found one.
	Created bool
	// Upgraded is true if it found an older one.
	Upgraded bool
	// Warning, if set, is something that the operator should mend.
	Warning string

	engine *engine.DB
	now    func() time.Time
}

// Reader runs queries: on the read pool, or inside a transaction.
type Reader struct {
	db *engine.Runner
}

// Tx is one request's share of a write transaction.
type Tx struct {
	Reader
	// Now is the time of the write, to the millisecond that is stored.
	Now time.Time

	// queue is the tenant whose writes this one takes turns with.
	queue access.TenantKey
	// bulk is true for work that came through WriteBulk.
	bulk bool
	// headcounts holds the changes that are written when the request ends.
	headcounts map[headcountKey]int64
	// loginsReleased is true if a row may lack the login name that its record has.
	loginsReleased bool
	// catalogs has what the request has read of each tenant's.
	catalogs map[access.TenantKey]*CatalogCache
}

// TenantReader reads one tenant's data.
type TenantReader struct {
	db     *engine.Runner
	tenant access.TenantKey
}

// TenantTx reads and writes one tenant's data.
type TenantTx struct {
	TenantReader
	tx *Tx
}

// In returns the handle on a tenant's data.
func (r Reader) In(tenant access.TenantKey) TenantReader { return TenantReader{r.db, tenant} }

// In returns the handle on a tenant's data.
func (tx *Tx) In(tenant access.TenantKey) *TenantTx {
	return &TenantTx{TenantReader: tx.Reader.In(tenant), tx: tx}
}

// Open opens the database at a SQLite path or a postgres:// URL, and creates
// or upgrades its schema. now is the clock that stamps writes.
func Open(ctx context.Context, location string, now func() time.Time) (*Store, error) {
	return OpenReporting(ctx, location, now, func(Progress) {})
}

// OpenReporting is Open for a caller who shows how a long upgrade is coming along.
func OpenReporting(ctx context.Context, location string, now func() time.Time, report func(Progress)) (*Store, error) {
	db, err := engine.Open(location, SchemaVersion())
	if err != nil {
		return nil, err
	}
	found, err := migrate(ctx, db, report)
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &Store{
		Reader: Reader{db.Reader}, engine: db, now: now,
		Created: !found.ours, Upgraded: found.ours && found.version < SchemaVersion(), Warning: found.warning(),
	}, nil
}

// Close finishes the writes that have begun and closes the database.
func (s *Store) Close() error { return s.engine.Close() }

// Now reads the clock that stamps writes.
func (s *Store) Now() time.Time { return s.now() }

// Ping reports whether the database answers, with a schema that this process can write to.
func (s *Store) Ping(ctx context.Context) error { return s.engine.CheckVersion(ctx) }

// IsEmpty reports whether the database has no tenant and no account yet.
func (r Reader) IsEmpty(ctx context.Context) (bool, error) {
	return value[bool](ctx, r.db, `SELECT NOT EXISTS (SELECT 1 FROM tenants) AND NOT EXISTS (SELECT 1 FROM accounts)`)
}
