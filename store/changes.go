package store

import (
	"context"

	"rosterd/internal/fault"
)

// ChangeQuery asks for part of a tenant's change feed, as one app may see it.
type ChangeQuery struct {
	// After is the Seq of the last event seen, or one of FromOldest and FromLatest.
	After    int64
	Limit    int64
	Reach    Reach
	ClientID string
}

// Where a change feed can start without a cursor.
const (
	FromOldest = -1
	FromLatest = -2
)

// Changes is part of a change feed.
type Changes struct {
	Events []Event
	// Cursor is where to resume. It may lie past the last event, over those that the app can't see.
	Cursor int64
	More   bool
}

// Changes returns events in commit order. It is Gone if events after the cursor have been trimmed.
func (t TenantReader) Changes(ctx context.Context, q ChangeQuery) (Changes, error) {
	// Writers take turns, so every event up to the newest is already committed.
	head, err := value[int64](ctx, t.db, `SELECT COALESCE((SELECT MAX(seq) FROM history WHERE tenant = $1), history_floor) FROM tenants WHERE seq = $1`, t.tenant)
	if err != nil || q.After == FromLatest {
		return Changes{Cursor: head}, err
	}
	var c conditions
	c.and(`h.tenant = ` + c.param(t.tenant) + ` AND h.seq > ` + c.param(q.After) + ` AND h.seq <= ` + c.param(head))
	c.and(visibleTo(&c, q))
	query := eventSelect + c.where() + ` ORDER BY h.seq LIMIT ` + c.param(q.Limit+1)
	events, err := many(ctx, t.db, eventInto, query, c.args...)
	if err != nil {
		return Changes{}, err
	}

	// The floor is read last, in case trimming ran meanwhile.
	floor, err := value[int64](ctx, t.db, `SELECT history_floor FROM tenants WHERE seq = $1`, t.tenant)
	switch {
	case err != nil:
		return Changes{}, err
	case q.After != FromOldest && (q.After < floor || q.After > head):
		return Changes{}, fault.New(fault.Gone, "The cursor is past the retention period, or the data has been reset or restored since. "+
			"Take a new cursor with after=latest, read the records again, and follow on from there.")
	case int64(len(events)) > q.Limit:
		return Changes{Events: events[:q.Limit], Cursor: events[q.Limit-1].Seq, More: true}, nil
	}
	return Changes{Events: events, Cursor: head}, nil
}

// visibleTo returns the condition on the events, aliased h, that an app's token may see.
func visibleTo(c *conditions, q ChangeQuery) string {
	widest := ConstituentScope
	if q.Reach.UsersOnly {
		widest = AnyScope
	}
	ownApp := `h.audience = ` + c.param(OnlyApp(q.ClientID))
	if q.Reach.UsersOnly {
		ownApp += ` AND EXISTS (SELECT 1 FROM people p WHERE p.id = h.person_id AND p.is_user)`
	}
	byScope := `(h.audience IN (` + c.param(AnyScope) + `, ` + c.param(widest) + `) OR ` + ownApp + `)`
	if q.Reach.Viewer == 0 {
		return byScope
	}
	viewer := c.param(q.Reach.Viewer)
	reaches := func(id string) string {
		return `EXISTS (SELECT 1 FROM people p WHERE p.id = ` + id + ` AND (p.seq = ` + viewer + ` OR ` + manages(viewer, `p.seq`) + `))`
	}
	return `(h.audience IN (` + c.param(AnyScope.OfViewer(q.Reach.Viewer)) + `, ` + c.param(widest.OfViewer(q.Reach.Viewer)) + `)
		OR ` + byScope + ` AND ` + reaches(`h.person_id`) + ` AND (h.other_id IS NULL OR ` + reaches(`h.other_id`) + `))`
}
