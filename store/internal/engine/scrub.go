package engine

import (
	"context"
	"time"
)

// A deleted row leaves copies in a SQLite database: in the log, and in the unused
// part of pages from which it was once moved, which secure_delete doesn't reach.

// Scrub overwrites the copies that erasures have left, while other requests are served.
// It returns false if a read that lasts longer than patience still needs them.
func (s *DB) Scrub(ctx context.Context, patience time.Duration) (bool, error) {
	if s.Dialect != SQLite {
		return true, nil
	}
	// Nothing reaches the file past such a read, so the pages needn't be looked at yet.
	if ended, err := s.awaitReads(ctx, patience); !ended {
		return false, err
	}
	// A write may give a page a number that the first pass has left behind.
	for range 2 {
		if err := s.wipePages(ctx); err != nil {
			return false, err
		}
	}
	return s.emptyLog(ctx, patience)
}

// awaitReads reports whether the reads that began before the latest write have ended within patience. No write waits for them.
func (s *DB) awaitReads(ctx context.Context, patience time.Duration) (bool, error) {
	deadline := time.Now().Add(patience)
	for goal := unknownFrames; ; time.Sleep(5 * pause) {
		var now logState
		if err := s.queues.all.between(ctx, func(ctx context.Context, db *Runner) (err error) {
			now, err = checkpoint(ctx, db, "PASSIVE")
			return err
		}); err != nil {
			return false, err
		}
		if now.frames == unknownFrames {
			// Another process is at a checkpoint, which isn't a read's doing, so it gets as long as a write would.
			if time.Since(deadline) > maxWait {
				return false, nil
			}
			continue
		}
		if goal == unknownFrames {
			goal = now.frames
		}
		// A log that has shrunk was moved whole, and begun again.
		if now.moved >= goal || now.frames < goal {
			return true, nil
		}
		if time.Now().After(deadline) {
			return false, nil
		}
	}
}

// emptyLog makes writes wait for reads, so it tries only while those are short.
func (s *DB) emptyLog(ctx context.Context, patience time.Duration) (emptied bool, err error) {
	// Short tries catch a pause of another process's writer, and the long one outlasts reads that overlap.
	waits := []time.Duration{3, 3, 3, 3, 10, 10, 10, 200}
	deadline := time.Now().Add(10 * patience)
	for try := 0; ; try++ {
		if ended, err := s.awaitReads(ctx, patience); !ended {
			return false, err
		}
		if err := s.queues.all.between(ctx, func(ctx context.Context, db *Runner) (err error) {
			emptied, err = truncateLog(ctx, db, waits[try%len(waits)]*time.Millisecond)
			return err
		}); err != nil || emptied || time.Now().After(deadline) {
			return emptied, err
		}
		time.Sleep(pause)
	}
}
