package store

import (
	"context"
)

// MoveKind is what a move does. Each also gives the group, wherever the record names it,
// its title from the catalog, or drops it if it is unlisted.
type MoveKind string

// The kinds of move.
const (
	Join   MoveKind = "join"
	Leave  MoveKind = "leave"
	Follow MoveKind = "follow"
)

// Move is a change to a group that has yet to reach one person's record. A group may change for more people
// than one transaction should write, so the change is accepted as moves, which are then made a few at a time.
type Move struct {
	Person
	Kind MoveKind
	Origin
}

// Origin is the call that asked for a move.
type Origin struct{ FeedName, RequestID string }

const (
	intoMoves  = `INSERT INTO moves (term, person, kind, feed_name, request_id) `
	latestMove = ` ON CONFLICT (term, person) DO UPDATE
		SET kind = excluded.kind, feed_name = excluded.feed_name, request_id = excluded.request_id`
)

// AddMoves has some people join or leave a group, in place of any earlier move of theirs.
func (t *TenantTx) AddMoves(ctx context.Context, group int64, kind MoveKind, people []PersonKey, o Origin) error {
	if len(people) == 0 {
		return nil
	}
	// SQLite needs a WHERE to tell the ON of a conflict from that of a join.
	query := intoMoves + `SELECT $1, n, $3, $4, $5 FROM ` + t.db.Dialect.Numbers("$2") + ` e WHERE TRUE` + latestMove
	return t.db.Run(ctx, query, group, toArray(people), kind, o.FeedName, o.RequestID)
}

// MoveOutOthers has everyone leave a group but some, and reports whether that is anyone.
func (t *TenantTx) MoveOutOthers(ctx context.Context, group int64, staying []PersonKey, o Origin) (bool, error) {
	n, err := t.db.Exec(ctx, intoMoves+`SELECT $1, person, 'leave', $3, $4 FROM (SELECT person FROM tags WHERE term = $1
		UNION SELECT person FROM moves WHERE term = $1 AND kind = 'join'
		EXCEPT SELECT n FROM `+t.db.Dialect.Numbers("$2")+` e) others WHERE TRUE`+latestMove,
		group, toArray(staying), o.FeedName, o.RequestID)
	return n > 0, err
}

// MoveAlong has a group's members and managers follow its new title, or its end.
func (t *TenantTx) MoveAlong(ctx context.Context, group int64, o Origin) error {
	return t.db.Run(ctx, intoMoves+`SELECT $1, person, 'follow', $2, $3 FROM (SELECT person FROM tags WHERE term = $1
		UNION ALL SELECT person FROM managers WHERE term = $1) named WHERE TRUE ON CONFLICT DO NOTHING`, group, o.FeedName, o.RequestID)
}

// Moves returns up to limit of a group's, in order of the people.
func (t TenantReader) Moves(ctx context.Context, group int64, limit int) ([]Move, error) {
	into := func(m *Move) []any { return append(personInto(&m.Person), &m.Kind, &m.FeedName, &m.RequestID) }
	query := `SELECT ` + personColumns + `, m.kind, m.feed_name, m.request_id
		FROM moves m JOIN people p ON p.seq = m.person` + ofTenant + `m.term = $2 ORDER BY m.person LIMIT $3`
	return many(ctx, t.db, into, query, t.tenant, group, limit)
}

// RemoveMoves drops a group's moves up to that of a person.
func (t *TenantTx) RemoveMoves(ctx context.Context, group int64, upTo PersonKey) error {
	return t.db.Run(ctx, `DELETE FROM moves WHERE term = $1 AND person <= $2`, group, upTo)
}

// CancelJoins keeps someone out of the groups that they were about to join.
func (t *TenantTx) CancelJoins(ctx context.Context, user PersonKey) error {
	return t.db.Run(ctx, `UPDATE moves SET kind = 'leave' WHERE person = $1 AND kind = 'join'`, user)
}
