package store

import (
	"context"
	"fmt"
	"math"
	"time"

	"rosterd/internal/access"
)

// rowsPerDelete is how many rows one transaction removes, so that requests get their turn.
const rowsPerDelete = 2000

// QueueTrims queues a TrimJob for each tenant, and one for the whole server.
func (s *Store) QueueTrims(ctx context.Context) error {
	return s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) error {
		tenants, err := many(ctx, tx.db, single[access.TenantKey], `SELECT seq FROM tenants ORDER BY seq`)
		if err != nil {
			return err
		}
		for _, tenant := range append(tenants, NoTenant) {
			if err := tx.QueueJob(ctx, JobKey{Kind: TrimJob, Tenant: tenant}, tx.Now, tx.Now); err != nil {
				return err
			}
		}
		return nil
	})
}

// Trim removes a tenant's request log, runs and history from before cutoff. For NoTenant
// it removes the sign-in log and deliveries from before then, and whatever has expired.
func (s *Store) Trim(ctx context.Context, tenant access.TenantKey, cutoff time.Time) error {
	if tenant == NoTenant {
		return s.trimServer(ctx, cutoff)
	}
	return s.trimTenant(ctx, tenant, cutoff.UnixMilli())
}

func (s *Store) trimServer(ctx context.Context, cutoff time.Time) error {
	// A request that has just found a credential in time may still be writing, on a server whose clock is behind.
	expired := s.Now().Add(-10 * time.Minute)
	for _, spent := range []struct {
		table, key, column string
		before             time.Time
	}{
		{"refresh_tokens", "digest", "expires", expired},
		{"grants", "id", "expires", expired},
		{"sessions", "digest", "expires", expired},
		{"revoked_tokens", "id", "expires", expired},
		{"challenges", "digest", "expires", expired},
		{"links", "digest", "expires", expired},
		{"mail", "seq", "expires", expired},
		{"throttles", "bucket", "rested_at", expired},
		{"signins", "seq", "at", cutoff},
		{"deliveries", "seq", "at", cutoff},
	} {
		// Tenants may be writing the same rows, and two that waited for each other's would deadlock.
		query := fmt.Sprintf(`DELETE FROM %[1]s WHERE %[2]s IN (SELECT %[2]s FROM %[1]s WHERE %[3]s < $1 LIMIT $2%[4]s)`,
			spent.table, spent.key, spent.column, s.db.Dialect.SkipLocked)
		if err := s.deleteInChunks(ctx, background, query, spent.before.UnixMilli()); err != nil {
			return err
		}
	}
	// A server that sends no mail never claims these.
	return s.deleteInChunks(ctx, background,
		`DELETE FROM jobs WHERE seq IN (SELECT seq FROM jobs WHERE kind = $1 AND deadline < $2 LIMIT $3)`, MailJob, expired.UnixMilli())
}

func (s *Store) trimTenant(ctx context.Context, tenant access.TenantKey, cutoff int64) error {
	if err := s.trimRuns(ctx, tenant, cutoff); err != nil {
		return err
	}
	const oldRequests = `DELETE FROM requests WHERE seq IN (SELECT seq FROM requests WHERE tenant = $1 AND at < $2 LIMIT $3)`
	if err := s.deleteInChunks(ctx, tenant, oldRequests, tenant, cutoff); err != nil {
		return err
	}
	// History goes from its old end without gaps, so one number tells which cursors have missed something.
	return s.repeat(ctx, tenant, func(ctx context.Context, tx *Tx) (int64, error) {
		floor, err := value[int64](ctx, tx.db, `
			SELECT COALESCE(MAX(seq), 0) FROM (SELECT seq, at FROM history WHERE tenant = $1 ORDER BY seq LIMIT $3) oldest WHERE at < $2`,
			tenant, cutoff, rowsPerDelete)
		if err != nil || floor == 0 {
			return 0, err
		}
		if err := tx.In(tenant).noteMissed(ctx, floor); err != nil {
			return 0, err
		}
		if err := tx.db.Run(ctx, `UPDATE tenants SET history_floor = $2 WHERE seq = $1`, tenant, floor); err != nil {
			return 0, err
		}
		return tx.db.Exec(ctx, `DELETE FROM history WHERE tenant = $1 AND seq <= $2`, tenant, floor)
	})
}

// trimRuns removes the rows that no run needs any more, and then the runs from before cutoff.
func (s *Store) trimRuns(ctx context.Context, tenant access.TenantKey, cutoff int64) error {
	type spent struct {
		run        int64
		firstRound int
	}
	// A run that is too old loses all its rows, and one that is no longer up for review those that it held.
	const tooOld = `(at < $2 OR COALESCE(applied, at) <= $3)`
	oldest := s.Now().Add(-RunLife).UnixMilli()
	runs, err := many(ctx, s.db, func(r *spent) []any { return []any{&r.run, &r.firstRound} }, `
		SELECT seq, CASE WHEN `+tooOld+` THEN 0 ELSE 1 END FROM runs r WHERE tenant = $1 AND (
			`+tooOld+` AND EXISTS (SELECT 1 FROM run_rows WHERE run = r.seq) OR
			(applied IS NOT NULL OR state NOT IN ('held', 'incomplete'))
				AND EXISTS (SELECT 1 FROM run_rows WHERE run = r.seq AND round > 0))`,
		tenant, cutoff, oldest)
	if err != nil {
		return err
	}
	// A held run stops being one before it loses a row, or an approval could take the rest for the whole.
	if err := s.WriteIn(ctx, tenant, func(ctx context.Context, tx *Tx) error {
		return tx.db.Run(ctx, `UPDATE runs SET state = 'expired' WHERE tenant = $1 AND state = 'held' AND `+tooOld, tenant, cutoff, oldest)
	}); err != nil {
		return err
	}
	for _, r := range runs {
		if err := s.DropRunRows(ctx, tenant, r.run, r.firstRound, math.MaxInt32); err != nil {
			return err
		}
	}
	return s.deleteInChunks(ctx, tenant, `DELETE FROM runs WHERE seq IN (SELECT seq FROM runs r
			WHERE tenant = $1 AND at < $2 AND NOT EXISTS (SELECT 1 FROM run_rows WHERE run = r.seq) LIMIT $3)`, tenant, cutoff)
}

// deleteInChunks runs a DELETE, whose last parameter is its LIMIT, in short transactions until nothing is left.
func (s *Store) deleteInChunks(ctx context.Context, tenant access.TenantKey, query string, args ...any) error {
	args = append(args, rowsPerDelete)
	return s.repeat(ctx, tenant, func(ctx context.Context, tx *Tx) (int64, error) { return tx.db.Exec(ctx, query, args...) })
}

// repeat calls remove in one transaction after another, until it removes less than rowsPerDelete.
func (s *Store) repeat(ctx context.Context, tenant access.TenantKey, remove func(context.Context, *Tx) (int64, error)) error {
	for removed := int64(rowsPerDelete); removed >= rowsPerDelete; {
		if err := s.WriteIn(ctx, tenant, func(ctx context.Context, tx *Tx) (err error) {
			removed, err = remove(ctx, tx)
			return err
		}); err != nil {
			return err
		}
	}
	return nil
}
