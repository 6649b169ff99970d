package store

import (
	"context"

	"rosterd/store/internal/engine"
)

// queuePendingScrub completes migration 12. Until then, a SQLite file's user_version counted the erasures that waited for a scrub.
func queuePendingScrub(ctx context.Context, db *engine.Runner, _ func(int64)) error {
	if db.Dialect != engine.SQLite {
		return nil
	}
	return db.RunScript(ctx, `
		INSERT INTO jobs (kind, tenant, subject, due, deadline) SELECT 'scrub', 0, 0, 0, 0 FROM pragma_user_version WHERE user_version > 0;
		PRAGMA user_version = 0`)
}
