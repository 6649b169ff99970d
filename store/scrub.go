package store

import "context"

// Scrub empties SQLite's write-ahead log, which may still hold old copies of
// deleted rows, and reports whether it could. PostgreSQL reuses such space as it vacuums.
func (s *Store) Scrub(ctx context.Context) (bool, error) {
	if s.db.dialect != sqliteDialect {
		return true, nil
	}
	conn, err := s.writer.pool.Conn(ctx)
	if err != nil {
		return false, err
	}
	defer discard(conn)
	// Writers wait while this waits for readers, so it tries briefly and often.
	if _, err := conn.ExecContext(ctx, `PRAGMA busy_timeout = 250`); err != nil {
		return false, s.db.classify(err)
	}
	for range 20 {
		var busy bool
		if err := conn.QueryRowContext(ctx, `PRAGMA wal_checkpoint(TRUNCATE)`).Scan(&busy, new(int), new(int)); err != nil || !busy {
			return err == nil, s.db.classify(err)
		}
	}
	return false, nil
}
