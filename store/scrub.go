package store

import (
	"context"
	"time"

	"rosterd/store/internal/engine"
)

// ScrubWait is how long a server leaves a scrub to whoever erased, and how long it waits between its own tries.
const ScrubWait = 20 * time.Second

// queueScrub notes that the transaction erases something. PostgreSQL needs no scrub: it reuses such space as it vacuums.
func (tx *Tx) queueScrub(ctx context.Context) error {
	if tx.db.Dialect != engine.SQLite {
		return nil
	}
	return tx.QueueJob(ctx, JobKey{Kind: ScrubJob}, tx.Now.Add(ScrubWait), tx.Now)
}

// Scrub overwrites the copies that erasures have left in a SQLite file, while other requests are served.
// It returns false if a read that lasts longer than patience still needs them.
func (s *Store) Scrub(ctx context.Context, patience time.Duration) (bool, error) {
	return s.engine.Scrub(ctx, patience)
}
