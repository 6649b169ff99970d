package engine

import (
	"context"
	"fmt"
	"time"
)

// A deleted row leaves copies in a SQLite database: in the log, and in the unused
// part of pages from which it was once moved, which secure_delete doesn't reach.
// The file's user_version counts the erasures whose copies may still be there, so
// the duty outlasts a crash. PostgreSQL reuses such space as it vacuums.

// NeedScrub notes that the transaction erases something.
func NeedScrub(ctx context.Context, db *Runner) error {
	if db.Dialect != SQLite {
		return nil
	}
	due, err := scrubsDue(ctx, db)
	if err != nil {
		return err
	}
	return setScrubsDue(ctx, db, due+1)
}

func scrubsDue(ctx context.Context, db *Runner) (int64, error) {
	return scalar[int64](ctx, db, `SELECT user_version FROM pragma_user_version`)
}

func setScrubsDue(ctx context.Context, db *Runner, due int64) error {
	_, err := db.conn.ExecContext(ctx, fmt.Sprintf(`PRAGMA user_version = %d`, due))
	return db.note(err)
}

// Scrub overwrites the copies that erasures have left, if there are any, while
// other requests are served. It returns false if a long read still needs the log after patience.
func (s *DB) Scrub(ctx context.Context, patience time.Duration) (bool, error) {
	if s.Dialect != SQLite {
		return true, nil
	}
	due, err := scrubsDue(ctx, s.Reader)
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
	err = s.Write(ctx, func(ctx context.Context, db *Runner) error {
		// An erasure that came meanwhile needs a scrub of its own.
		if now, err := scrubsDue(ctx, db); err != nil || now != due {
			return err
		}
		return setScrubsDue(ctx, db, 0)
	})
	return err == nil, err
}

func (s *DB) emptyLog(ctx context.Context, patience time.Duration) (emptied bool, err error) {
	deadline := time.Now().Add(patience)
	// Short tries catch a pause of another process's writer, and long ones outlast reads.
	for waits := []time.Duration{3, 3, 3, 3, 10, 10, 10, 200}; ; waits = append(waits[1:], waits[0]) {
		if err := s.lanes.all.between(ctx, func(ctx context.Context, db *Runner) (err error) {
			emptied, err = emptyLog(ctx, db, waits[0]*time.Millisecond)
			return err
		}); err != nil || emptied || time.Now().After(deadline) {
			return emptied, err
		}
		time.Sleep(pause)
	}
}
