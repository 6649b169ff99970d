package store

import (
	"context"
	"fmt"
	"time"
)

// A deleted row leaves copies in a SQLite database: in the log, and in the unused
// part of pages from which it was once moved, which secure_delete doesn't reach.
// The file's user_version counts the erasures whose copies may still be there, so
// the duty outlasts a crash. PostgreSQL reuses such space as it vacuums.

// needScrub notes that the transaction erases something.
func (tx *Tx) needScrub(ctx context.Context) error {
	if tx.db.dialect != sqliteDialect {
		return nil
	}
	due, err := scrubsDue(ctx, tx.db)
	if err != nil {
		return err
	}
	return setScrubsDue(ctx, tx.db, due+1)
}

func scrubsDue(ctx context.Context, db *runner) (int64, error) {
	return value[int64](ctx, db, `SELECT user_version FROM pragma_user_version`)
}

func setScrubsDue(ctx context.Context, db *runner, due int64) error {
	_, err := db.conn.ExecContext(ctx, fmt.Sprintf(`PRAGMA user_version = %d`, due))
	return db.note(err)
}

// Scrub overwrites the copies that erasures have left, if there are any, while
// other requests are served. It returns false if a long read still needs the log after patience.
func (s *Store) Scrub(ctx context.Context, patience time.Duration) (bool, error) {
	if s.db.dialect != sqliteDialect {
		return true, nil
	}
	due, err := scrubsDue(ctx, s.db)
	if err != nil || due == 0 {
		return err == nil, err
	}
	// A write may give a page a number that the first pass has left behind.
	for range 2 {
		if err := s.wipePages(ctx); err != nil {
			return false, err
		}
	}
	if emptied, err := s.emptyLog(ctx, patience); !emptied {
		return false, err
	}
	err = s.Write(ctx, func(ctx context.Context, tx *Tx) error {
		// An erasure that came meanwhile needs a scrub of its own.
		if now, err := scrubsDue(ctx, tx.db); err != nil || now != due {
			return err
		}
		return setScrubsDue(ctx, tx.db, 0)
	})
	return err == nil, err
}

func (s *Store) emptyLog(ctx context.Context, patience time.Duration) (emptied bool, err error) {
	deadline := time.Now().Add(patience)
	// Short tries catch a pause of another process's writer, and long ones outlast reads.
	for waits := []time.Duration{3, 3, 3, 3, 10, 10, 10, 200}; ; waits = append(waits[1:], waits[0]) {
		if err := s.lanes.all.between(ctx, func(ctx context.Context, db *runner) (err error) {
			emptied, err = emptyLog(ctx, db, waits[0]*time.Millisecond)
			return err
		}); err != nil || emptied || time.Now().After(deadline) {
			return emptied, err
		}
		time.Sleep(pause)
	}
}
