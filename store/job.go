package store

import (
	"context"
	"time"

	"rosterd/internal/access"
)

// JobKind says what a job is to do.
type JobKind string

// The kinds of job.
const (
	// ClockJob judges again those of a tenant whose dates have come.
	ClockJob JobKind = "clock"
	// MailJob sends the Mail that is its subject.
	MailJob JobKind = "mail"
	// MovesJob makes the moves of the group that is its subject.
	MovesJob JobKind = "moves"
	// ScrubJob overwrites the copies that erasures have left in a SQLite file.
	ScrubJob JobKind = "scrub"
	// TrimJob removes what is past retention.
	TrimJob JobKind = "trim"
)

// JobKey names a job. There is at most one with each key.
type JobKey struct {
	Kind JobKind
	// Tenant is NoTenant if it is the whole server's.
	Tenant access.TenantKey
	// Subject is the Seq of what it is about, or 0.
	Subject int64
}

// Job is one that has been claimed.
type Job struct {
	JobKey
	// Tries counts the tries in a row that have not ended it, this one included.
	Tries int

	seq, claim int64
}

// QueueJob has a job done once it is due, if the transaction commits. Of the jobs that are due, the one with the earliest
// deadline goes first. If the job is queued already it keeps the earlier times, and if it is under way it is done again.
func (tx *Tx) QueueJob(ctx context.Context, key JobKey, due, deadline time.Time) error {
	earlier := func(column, other string) string {
		return column + ` = CASE WHEN jobs.` + column + ` < ` + other + ` THEN jobs.` + column + ` ELSE ` + other + ` END`
	}
	return tx.db.Run(ctx, `INSERT INTO jobs (kind, tenant, subject, due, deadline) VALUES ($1, $2, $3, $4, $5)
		ON CONFLICT (kind, tenant, subject) DO UPDATE
		SET `+earlier("due", "$4")+`, `+earlier("deadline", "$5")+`, `+earlier("due_again", "$4"),
		key.Kind, key.Tenant, key.Subject, due.UnixMilli(), deadline.UnixMilli())
}

// dueJobs matches those of a kind that can be claimed now.
func (s *Store) dueJobs(c *conditions, kind JobKind) string {
	now := c.param(s.Now().UnixMilli())
	return `kind = ` + c.param(kind) + ` AND due <= ` + now + ` AND claimed_until <= ` + now
}

// HasDueJob reports whether there is one of a kind to claim. Unlike a claim, it writes nothing.
func (s *Store) HasDueJob(ctx context.Context, kind JobKind) (bool, error) {
	var c conditions
	query := `SELECT EXISTS (SELECT 1 FROM jobs WHERE ` + s.dueJobs(&c, kind) + `)`
	return value[bool](ctx, s.db, query, c.args...)
}

// ClaimDueJob takes the next job of a kind, and keeps others from it for the length of the lease. It is NotFound if none is due.
func (s *Store) ClaimDueJob(ctx context.Context, kind JobKind, lease time.Duration) (Job, error) {
	c := new(conditions)
	return s.claimJob(ctx, lease, c, s.dueJobs(c, kind)+` ORDER BY deadline, due LIMIT 1`)
}

// ClaimJob takes one job, also if it isn't due or someone else has claimed it. It is NotFound if the job isn't queued.
func (s *Store) ClaimJob(ctx context.Context, key JobKey, lease time.Duration) (Job, error) {
	c := new(conditions)
	which := `kind = ` + c.param(key.Kind) + ` AND tenant = ` + c.param(key.Tenant) + ` AND subject = ` + c.param(key.Subject)
	return s.claimJob(ctx, lease, c, which)
}

func (s *Store) claimJob(ctx context.Context, lease time.Duration, c *conditions, which string) (job Job, err error) {
	into := func(j *Job) []any { return []any{&j.seq, &j.claim, &j.Kind, &j.Tenant, &j.Subject, &j.Tries} }
	err = s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) (err error) {
		query := `UPDATE jobs SET claims = claims + 1, tries = tries + 1, due_again = NULL, claimed_until = ` +
			c.param(tx.Now.Add(lease).UnixMilli()) + s.unlockedJob(which) + ` RETURNING seq, claims, kind, tenant, subject, tries`
		job, err = one(ctx, tx.db, into, query, c.args...)
		return err
	})
	return job, err
}

// unlockedJob is a WHERE clause that passes over a job which a tenant's open transaction is queueing again.
// To wait for that would hold up every tenant's jobs. One that is passed over is claimed once its lease has ended.
func (s *Store) unlockedJob(condition string) string {
	return ` WHERE seq = (SELECT seq FROM jobs WHERE ` + condition + s.db.Dialect.SkipLocked + `)`
}

// ownClaim matches the job in $1, unless it has been claimed again since the claim in $2.
const ownClaim = `seq = $1 AND claims = $2`

// ExtendLease keeps others from a job for longer.
func (s *Store) ExtendLease(ctx context.Context, job *Job, lease time.Duration) error {
	return s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) error {
		query := `UPDATE jobs SET claimed_until = $3` + s.unlockedJob(ownClaim)
		return tx.db.Run(ctx, query, job.seq, job.claim, tx.Now.Add(lease).UnixMilli())
	})
}

// FinishJob removes a job that is done, unless it has been queued again meanwhile.
func (s *Store) FinishJob(ctx context.Context, job *Job) error {
	return s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) error {
		return tx.db.RunAll(ctx, []string{
			`DELETE FROM jobs` + s.unlockedJob(ownClaim+` AND due_again IS NULL`),
			// Its new deadline keeps a job that is queued all the time from always going first.
			`UPDATE jobs SET due = due_again, deadline = due_again, claimed_until = 0, tries = 0` +
				s.unlockedJob(ownClaim+` AND due_again IS NOT NULL`),
		}, job.seq, job.claim)
	})
}

// PostponeJob has a job tried again after a while, or sooner if it has been queued for then meanwhile.
func (s *Store) PostponeJob(ctx context.Context, job *Job, wait time.Duration) error {
	return s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) error {
		query := `UPDATE jobs SET due = CASE WHEN due_again < $3 THEN due_again ELSE $3 END, claimed_until = 0` + s.unlockedJob(ownClaim)
		return tx.db.Run(ctx, query, job.seq, job.claim, tx.Now.Add(wait).UnixMilli())
	})
}
