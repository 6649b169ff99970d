package store

import (
	"context"
	"strings"
	"time"

	"rosterd/internal/person"
)

// This file is how the store knows whom time alone changes, and when.

// windClock queues the tenant's ClockJob for the first of some people to fall due.
func (t *TenantTx) windClock(ctx context.Context, saves []Save) error {
	var first time.Time
	for _, s := range saves {
		due := s.Next.Due
		if !due.IsZero() && (s.Old == nil || !due.Equal(s.Old.Due)) && (first.IsZero() || due.Before(first)) {
			first = due
		}
	}
	return t.QueueClock(ctx, first)
}

// QueueClock has the tenant's ClockJob done at a time, unless that is zero.
func (t *TenantTx) QueueClock(ctx context.Context, due time.Time) error {
	if due.IsZero() {
		return nil
	}
	return t.tx.QueueJob(ctx, JobKey{Kind: ClockJob, Tenant: t.tenant}, due, due)
}

// NextDue returns when the first of the tenant's people is to be judged again, or zero if none is.
func (t TenantReader) NextDue(ctx context.Context) (time.Time, error) {
	return one(ctx, t.db, singleTime, `SELECT MIN(due) FROM people WHERE tenant = $1 AND due IS NOT NULL`, t.tenant)
}

// DuePeople returns up to limit of those who are to be judged again by a time, the longest due first.
func (t TenantReader) DuePeople(ctx context.Context, now time.Time, limit int) ([]Person, error) {
	query := personSelect + ` WHERE p.tenant = $1 AND p.due <= $2 ORDER BY p.due LIMIT $3`
	return many(ctx, t.db, personInto, query, t.tenant, now.UnixMilli(), limit)
}

// zoneSpread is more than any two zones are apart.
const zoneSpread = 27 * time.Hour

// ZoneChanged has everyone judged again in time for their dates, which now begin and end at other moments.
func (t *TenantTx) ZoneChanged(ctx context.Context) error {
	const sooner = `UPDATE people SET due = due - $2 WHERE tenant = $1 AND due IS NOT NULL`
	if err := t.db.Run(ctx, sooner, t.tenant, zoneSpread.Milliseconds()); err != nil {
		return err
	}
	// A day that had begun or ended may turn out not to have. Whomever it concerns has been saved since it did.
	var c conditions
	now := t.tx.Now
	var near []string
	for days := -3; days <= 1; days++ {
		near = append(near, `record LIKE `+c.param(`%Date":"`+string(person.DayOf(now.AddDate(0, 0, days)))+`"%`))
	}
	c.and(`tenant = ` + c.param(t.tenant) + ` AND modified > ` + c.param(now.Add(-2*zoneSpread).UnixMilli()))
	c.and(`(` + strings.Join(near, ` OR `) + `)`)
	query := `UPDATE people SET due = ` + c.param(now.UnixMilli()) + c.where()
	if err := t.db.Run(ctx, query, c.args...); err != nil {
		return err
	}
	return t.QueueClock(ctx, now)
}

// notEnded holds unless a subject is a user whose last day is over by a time, though the clock may have yet to deactivate them.
func notEnded(subject, now string) string {
	return `COALESCE((SELECT ends FROM people WHERE id = ` + subject + `) > ` + now + `, TRUE)`
}
