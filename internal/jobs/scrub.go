package jobs

import (
	"context"
	"time"

	"rosterd/store"
)

// Scrub is the work of a store.ScrubJob. It is put off while a read lasts longer than a second, such as a backup.
func Scrub(s *store.Store) Work {
	return func(ctx context.Context, _ *store.Job) error {
		if done, err := s.Scrub(ctx, time.Second); err != nil || done {
			return err
		}
		return Later(store.ScrubWait)
	}
}
