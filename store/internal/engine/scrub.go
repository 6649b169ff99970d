package engine

import (
	"context"
	"time"
)

// A deleted row leaves copies in a SQLite database: in the log, and in the unused
// part of pages from which it was once moved, which secure_delete doesn't reach.

// Scrub overwrites the copies that erasures have left, while
// other requests are served. It returns false if a long read still needs the log after patience.
func (s *DB) Scrub(ctx context.Context, patience time.Duration) (bool, error) {
	if s.Dialect != SQLite {
		return true, nil
	}
	// A write may give a page a number that the first pass has left behind.
	for range 2 {
		if err := s.wipePages(ctx); err != nil {
			return false, err
		}
	}
	return s.emptyLog(ctx, patience)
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
