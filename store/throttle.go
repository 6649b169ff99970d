package store

import (
	"context"
	"time"
)

// Bucket allows a burst of failures, and then one in each interval, on all servers together.
type Bucket struct {
	Name     string
	Burst    int
	Interval time.Duration
}

// Wait returns how long after now the next attempt must wait.
func (r Reader) Wait(ctx context.Context, b Bucket, now time.Time) (time.Duration, error) {
	rested, err := value[int64](ctx, r.db, `SELECT COALESCE(MAX(rested_at), 0) FROM throttles WHERE bucket = $1`, b.Name)
	owed := time.Duration(max(0, rested-now.UnixMilli())) * time.Millisecond
	allowed := time.Duration(b.Burst-1) * b.Interval
	return max(0, owed-allowed), err
}

// Charge counts a failure.
func (tx *Tx) Charge(ctx context.Context, b Bucket) error {
	return tx.db.Run(ctx, `INSERT INTO throttles (bucket, rested_at) VALUES ($1, $2) ON CONFLICT (bucket) DO UPDATE
		SET rested_at = CASE WHEN throttles.rested_at + $3 > $2 THEN throttles.rested_at + $3 ELSE $2 END`,
		b.Name, tx.Now.Add(b.Interval).UnixMilli(), b.Interval.Milliseconds())
}

// Take charges the bucket unless it has to wait, and returns that wait.
func (tx *Tx) Take(ctx context.Context, b Bucket) (time.Duration, error) {
	if wait, err := tx.Wait(ctx, b, tx.Now); err != nil || wait > 0 {
		return wait, err
	}
	return 0, tx.Charge(ctx, b)
}

// Forgive forgets a bucket's failures.
func (tx *Tx) Forgive(ctx context.Context, b Bucket) error {
	return tx.db.Run(ctx, `DELETE FROM throttles WHERE bucket = $1`, b.Name)
}
