package roster

import (
	"context"

	"rosterd/internal/access"
	"rosterd/store"
)

// duePerWrite is the most people that one transaction of the clock judges.
const duePerWrite = 1000

// Tick starts and ends the access of all in a tenant whose dates have come, however long ago, and queues
// itself for the next. It writes in short transactions. Any number of callers may do so at once.
func (r *Roster) Tick(ctx context.Context, tenant access.TenantKey) (err error) {
	caller := Caller{Tenant: access.Tenant{Key: tenant}, Actor: access.Actor{Kind: access.ByClock}, RequestID: access.NewID()}
	for more := true; more && err == nil; {
		err = r.store.WriteBulk(ctx, tenant, func(ctx context.Context, tx *store.Tx) (err error) {
			more, err = NewWriter(tx, caller).settleDue(ctx)
			return err
		})
	}
	return err
}

// CatchUp is Tick if anyone is due. A run begins with it, so that the clock's work isn't taken for its own.
func (r *Roster) CatchUp(ctx context.Context, tenant access.TenantKey) error {
	due, err := r.store.In(tenant).NextDue(ctx)
	if err != nil || due.IsZero() || due.After(r.store.Now()) {
		return err
	}
	return r.Tick(ctx, tenant)
}

func (w *Writer) settleDue(ctx context.Context) (more bool, err error) {
	people, err := w.DuePeople(ctx, w.Now(), duePerWrite)
	if err != nil {
		return false, err
	}
	var decisions []*Decision
	for work := 0; len(decisions) < len(people) && work < MaxWork; {
		p := &people[len(decisions)]
		d, err := w.Decider.Settle(ctx, p, p)
		if err != nil {
			return false, err
		}
		decisions = append(decisions, d)
		work += d.Work()
	}
	if err := w.Save(ctx, decisions...); err != nil {
		return false, err
	}
	due, err := w.NextDue(ctx)
	if err != nil || due.IsZero() {
		return false, err
	}
	return !due.After(w.Now()), w.QueueClock(ctx, due)
}
