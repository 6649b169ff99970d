// Package engine owns what lies under the store's queries: connections, the two dialects, the write queues,
// the locks and the care of SQLite's file. It knows of tenants only as keys, and nothing of people.
package engine

import (
	"context"
	"database/sql"
	"errors"
)

// DB is an open database. It is safe for concurrent use.
type DB struct {
	Dialect *Dialect
	// Reader runs queries outside any transaction.
	Reader *Runner
	// WritePool is there for migrations. Everything else writes through Write.
	WritePool *sql.DB

	pool    *sql.DB
	queues  *queues
	batches batchLocks
}

// Open opens the database at a SQLite path or a postgres:// URL, and leaves its schema as it is.
// Writes fail while that is newer than version.
func Open(location string, version int64) (*DB, error) {
	d := dialectOf(location)
	read, write, err := d.open(location)
	if err != nil {
		return nil, err
	}
	var file *sqliteFile
	if d == SQLite {
		file = newSQLiteFile(location)
	}
	return &DB{Dialect: d, Reader: NewRunner(read, d), WritePool: write, pool: read, queues: startQueues(write, d, version, file)}, nil
}

// Connect reports whether the database can be reached.
func (s *DB) Connect(ctx context.Context) error {
	return whileBusy(ctx, func() error { return s.WritePool.PingContext(ctx) })
}

// Close finishes the writes that have begun and closes the database.
func (s *DB) Close() error {
	// The queues go last: SQLite's last connection folds the log back into the file.
	return errors.Join(s.pool.Close(), s.queues.close())
}
