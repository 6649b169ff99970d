package store

import (
	"context"
	"time"

	"rosterd/store/internal/engine"
)

// provenance13 and stop13 are the JSON of people.provenance, as far as migration 13 writes it.
type provenance13 struct {
	Stops       []stop13  `json:"stops,omitempty"`
	Senders     []int64   `json:"senders,omitempty"`
	SuspendedAt time.Time `json:"suspendedAt,omitzero"`
}

type stop13 struct {
	Role string    `json:"role"`
	Feed int64     `json:"feed,omitempty"`
	Name string    `json:"name,omitempty"`
	At   time.Time `json:"at,omitzero"`
}

// person13 is someone who is inactive or suspended, or whom a provider has sent that isn't their own feed.
type person13 struct {
	seq, feed         int64
	active, suspended bool
	// feedName is empty if their feed is a provider, which must not be called HR.
	feedName string
	// The rest is about the event that made them inactive, if the history still has it.
	actorKind, actor string
	at               time.Time
	actorFeed        int64
	bySCIM, byUndo   bool
	provenance13
}

const people13 = `
	SELECT p.seq, COALESCE(p.feed, 0), p.active, p.suspended,
		COALESCE((SELECT name FROM feeds WHERE seq = p.feed
			AND NOT EXISTS (SELECT 1 FROM scim_users s WHERE s.person = p.seq AND s.feed = p.feed)), ''),
		COALESCE(h.actor_kind, ''), COALESCE(h.actor, ''), h.at,
		COALESCE((SELECT MAX(seq) FROM feeds WHERE tenant = p.tenant AND name = h.actor AND created <= h.at), 0),
		EXISTS (SELECT 1 FROM requests r WHERE r.external_id = p.external_id AND r.tenant + 0 = p.tenant
			AND r.request_id = h.request_id AND r.operation LIKE 'scim%'),
		EXISTS (SELECT 1 FROM runs WHERE request_id = h.request_id AND undoes <> ''),
		CASE WHEN p.suspended THEN (SELECT MAX(at) FROM history WHERE person_id = p.id AND action = 'suspended') END
	FROM people p LEFT JOIN history h ON h.seq = CASE WHEN NOT p.active THEN
		(SELECT MAX(seq + 0) FROM history WHERE person_id = p.id AND action IN ('created', 'deactivated')) END
	WHERE p.seq > $1 AND (NOT p.active OR p.suspended
		OR EXISTS (SELECT 1 FROM scim_users s WHERE s.person = p.seq AND s.feed <> COALESCE(p.feed, 0)))
	ORDER BY p.seq LIMIT $2`

// findStops completes migration 13. Each leaver counts as stopped by whom their history names, or else by HR.
func findStops(ctx context.Context, db *engine.Runner, report func(people int64)) error {
	into := func(p *person13) []any {
		return []any{
			&p.seq, &p.feed, &p.active, &p.suspended, &p.feedName,
			&p.actorKind, &p.actor, millis{&p.at}, &p.actorFeed, &p.bySCIM, &p.byUndo, millis{&p.SuspendedAt},
		}
	}
	shape := engine.NewShape("people", `seq bigint, state text, provenance text`)
	for after, done := int64(0), int64(0); ; report(done) {
		page, err := many(ctx, db, into, people13, after, repairPage)
		if err != nil || len(page) == 0 {
			return err
		}
		last := page[len(page)-1].seq
		senders, err := sendersBetween(ctx, db, after, last)
		if err != nil {
			return err
		}
		rows := engine.NewSet(shape)
		for i := range page {
			p := &page[i]
			p.Senders = senders[p.seq]
			state := p.findStop()
			rows.Add(p.seq, state, toJSON(p.provenance13))
		}
		if err := db.RunSet(ctx, rows.Update, &rows); err != nil {
			return err
		}
		after, done = last, done+int64(len(page))
	}
}

// sendersBetween returns the providers that have sent people of another feed, by person.
func sendersBetween(ctx context.Context, db *engine.Runner, after, last int64) (map[int64][]int64, error) {
	pairs, err := many(ctx, db, func(pair *[2]int64) []any { return []any{&pair[0], &pair[1]} }, `
		SELECT s.person, s.feed FROM scim_users s JOIN people p ON p.seq = s.person
		WHERE s.person > $1 AND s.person <= $2 AND s.feed <> COALESCE(p.feed, 0) ORDER BY s.person, s.feed`, after, last)
	senders := map[int64][]int64{}
	for _, pair := range pairs {
		senders[pair[0]] = append(senders[pair[0]], pair[1])
	}
	return senders, err
}

// findStop gives someone who is inactive their stop, and returns their state.
func (p *person13) findStop() string {
	stop := stop13{Role: "hr", Feed: p.feed, Name: p.feedName, At: p.at}
	switch {
	case p.active && p.suspended:
		return "suspended"
	case p.active:
		return "active"
	case p.byUndo:
	case p.actorKind == "feed" && p.bySCIM:
		stop = stop13{"provider", p.actorFeed, p.actor, p.at}
	case p.actorKind == "feed":
		stop = stop13{"hr", p.actorFeed, p.actor, p.at}
	case p.actorKind == "app":
		stop = stop13{"app", 0, p.actor, p.at}
	case p.actorKind == "account", p.actorKind == "command":
		stop = stop13{"admin", 0, "", p.at}
	}
	p.Stops = []stop13{stop}
	if stop.Role == "hr" || p.feed == 0 || p.feed == stop.Feed {
		return "left"
	}
	return "disabled"
}
