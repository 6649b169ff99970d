package jobs

import (
	"context"
	"time"

	"rosterd/internal/fault"
)

// Repeat calls do at once, and again after each pause, until ctx ends. It hands each error or panic to report.
func Repeat(ctx context.Context, pause time.Duration, do func(context.Context) error, report func(error)) {
	for {
		wait := pause
		if err := fault.Recovering(func() error { return do(ctx) }); err != nil && ctx.Err() == nil {
			report(err)
			// What is done often would flood the log while the database is away.
			wait = max(pause, 2*time.Second)
		}
		if !sleep(ctx, wait) {
			return
		}
	}
}

// sleep returns false as soon as ctx ends.
func sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-time.After(d):
		return true
	case <-ctx.Done():
		return false
	}
}
