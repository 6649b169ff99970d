package store

import (
	"context"

	"rosterd/internal/fault"
)

// Cursor is a place in a tenant's change feed.
type Cursor struct {
	// Seq is that of the last event seen, or one of FromOldest and FromLatest.
	Seq int64
	// Stamp is that event's time. A restore gives numbers out again, and this tells
	// the new event from the lost one. It is 0 for an event from before there were stamps.
	Stamp int64
}

// ChangeQuery asks for part of a tenant's change feed, as one app may see it.
type ChangeQuery struct {
	After    Cursor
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
	Cursor Cursor
	More   bool

	unstampedHead int64
}

// After returns the cursor that resumes after an event.
func (c *Changes) After(e *Event) Cursor {
	if e.Seq <= c.unstampedHead {
		return Cursor{Seq: e.Seq}
	}
	return Cursor{e.Seq, e.At.UnixMilli()}
}

// Changes returns events in commit order. It is Gone if events after the cursor have been trimmed, or those up to it undone by a restore.
func (t TenantReader) Changes(ctx context.Context, q ChangeQuery) (changes Changes, err error) {
	// A tenant's writers take turns, so every event up to the newest is already committed.
	head, err := one(ctx, t.db, func(e *Event) []any { return []any{&e.Seq, millis{&e.At}, &changes.unstampedHead} }, `
		SELECT COALESCE(h.seq, t.history_floor), COALESCE(h.at, 0), t.unstamped_head
		FROM tenants t LEFT JOIN history h ON h.seq = (SELECT MAX(seq) FROM history WHERE tenant = $1) WHERE t.seq = $1`, t.tenant)
	changes.Cursor = changes.After(&head)
	if err != nil || q.After.Seq == FromLatest {
		return changes, err
	}
	if changes.Events, err = t.events(ctx, q, head.Seq); err != nil {
		return Changes{}, err
	}
	if int64(len(changes.Events)) > q.Limit {
		changes.Events = changes.Events[:q.Limit]
		changes.Cursor = changes.After(&changes.Events[q.Limit-1])
		changes.More = true
	}
	// The cursor is checked last, in case trimming ran meanwhile.
	return changes, t.CheckCursor(ctx, q.After)
}

// events returns one more event than the limit, if there is one up to head. For a user it reads
// on through the history only as far as it would cost to ask that of each person in their reach.
func (t TenantReader) events(ctx context.Context, q ChangeQuery, head int64) (found []Event, err error) {
	near := head
	if q.Reach.Viewer != 0 && head-q.After.Seq > q.Limit {
		query := `SELECT COALESCE((SELECT seq FROM history WHERE tenant = $1 AND seq > $2 AND seq <= $3 ORDER BY seq LIMIT 1
			OFFSET (SELECT COUNT(*) FROM (SELECT 1` + managed + `m.person = $4 LIMIT $5) reach)), $3)`
		if near, err = value[int64](ctx, t.db, query, t.tenant, q.After.Seq, head, q.Reach.Viewer, manyCandidates); err != nil {
			return nil, err
		}
	}
	read := func(c *conditions) error {
		c.and(visibleTo(c, q))
		query := eventSelect + c.where() + ` ORDER BY h.seq LIMIT ` + c.param(q.Limit+1-int64(len(found)))
		more, err := many(ctx, t.db, eventInto, query, c.args...)
		found = append(found, more...)
		return err
	}
	c := new(conditions)
	c.and(`h.tenant = ` + c.param(t.tenant) + ` AND h.seq > ` + c.param(q.After.Seq) + ` AND h.seq <= ` + c.param(near))
	if err := read(c); err != nil || near == head || int64(len(found)) > q.Limit {
		return found, err
	}

	c = new(conditions)
	among := t.db.Dialect.AmongRows
	tenant := c.param(t.tenant)
	viewer := `CAST(` + c.param(q.Reach.Viewer) + ` AS BIGINT)`
	far := ` AND seq + 0 > ` + c.param(near) + ` AND seq + 0 <= ` + c.param(head)
	reach := `SELECT id FROM people WHERE seq` + among(reachOf(viewer))
	c.and(`h.tenant + 0 = ` + tenant + ` AND h.seq` + among(`SELECT seq FROM history WHERE person_id`+among(reach)+far+`
		UNION ALL SELECT seq FROM history WHERE tenant = `+tenant+` AND action = 'erased'
			AND audience IN (`+c.param(AnyScope.OfViewer(q.Reach.Viewer))+`, `+c.param(ConstituentScope.OfViewer(q.Reach.Viewer))+`)`+far))
	err = read(c)
	return found, err
}

// CheckCursor is Gone for a cursor that the feed can't go on from.
func (t TenantReader) CheckCursor(ctx context.Context, cursor Cursor) error {
	if cursor.Seq == FromOldest {
		return nil
	}
	valid, err := value[bool](ctx, t.db, `
		SELECT $2 = history_floor OR $2 > history_floor AND (
			$2 <= unstamped_head AND CAST($3 AS BIGINT) = 0
			OR EXISTS (SELECT 1 FROM history WHERE seq = $2 AND tenant + 0 = $1 AND at = $3))
		FROM tenants WHERE seq = $1`, t.tenant, cursor.Seq, cursor.Stamp)
	if err != nil || valid {
		return err
	}
	return fault.New(fault.Gone, "The cursor is past the retention period, or the data has been reset or restored since. "+
		"Take a new cursor with after=latest, read the records again, and follow on from there.")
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
