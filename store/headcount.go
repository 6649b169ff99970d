package store

import (
	"context"

	"rosterd/internal/access"
)

// Headcount is how many people a tenant has.
type Headcount struct {
	ActiveUsers, InactiveUsers   int64
	ActiveOthers, InactiveOthers int64
}

// Total counts everyone, active or not.
func (h Headcount) Total() int64 {
	return h.ActiveUsers + h.InactiveUsers + h.ActiveOthers + h.InactiveOthers
}

// Headcount returns the tenant's counts without counting.
func (t TenantReader) Headcount(ctx context.Context) (Headcount, error) {
	into := func(h *Headcount) []any {
		return []any{&h.ActiveUsers, &h.InactiveUsers, &h.ActiveOthers, &h.InactiveOthers}
	}
	return one(ctx, t.db, into, `SELECT
			COALESCE(MAX(people) FILTER (WHERE is_user AND active), 0),
			COALESCE(MAX(people) FILTER (WHERE is_user AND NOT active), 0),
			COALESCE(MAX(people) FILTER (WHERE NOT is_user AND active), 0),
			COALESCE(MAX(people) FILTER (WHERE NOT is_user AND NOT active), 0)
		FROM headcounts WHERE tenant = $1`, t.tenant)
}

type headcountKey struct {
	tenant         access.TenantKey
	isUser, active bool
}

// count notes that a person in p's state came or went.
func (t *TenantTx) count(p *Person, delta int64) {
	if p == nil {
		return
	}
	if t.tx.headcounts == nil {
		t.tx.headcounts = map[headcountKey]int64{}
	}
	t.tx.headcounts[headcountKey{t.tenant, p.IsUser(), p.Active()}] += delta
}

func (tx *Tx) saveHeadcounts(ctx context.Context) error {
	for key, delta := range tx.headcounts {
		if delta == 0 {
			continue
		}
		if err := tx.db.Pipeline(ctx, `
			INSERT INTO headcounts (tenant, is_user, active, people) VALUES ($1, $2, $3, $4)
			ON CONFLICT (tenant, is_user, active) DO UPDATE SET people = headcounts.people + excluded.people`,
			key.tenant, key.isUser, key.active, delta); err != nil {
			return err
		}
	}
	return nil
}
