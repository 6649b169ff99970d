package store

import (
	"context"
	"fmt"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// Action is what happened to a person.
type Action string

// The actions. The change feed never shows the last two.
const (
	Created     Action = "created"
	Updated     Action = "updated"
	Deactivated Action = "deactivated"
	Reactivated Action = "reactivated"
	Erased      Action = "erased"
	Suspended   Action = "suspended"
	Unsuspended Action = "unsuspended"
)

// FeedActions are those that the change feed shows.
var FeedActions = []Action{Created, Updated, Deactivated, Reactivated, Erased}

// Audience says which apps see an event in the change feed. Admins see every
// event in a person's history.
type Audience string

// The audiences, beside OnlyApp.
const (
	AnyScope         Audience = "any"
	ConstituentScope Audience = "constituent"
	NoApp            Audience = "none"
)

// OnlyApp is the audience of a change to what an app keeps privately.
func OnlyApp(clientID string) Audience { return Audience("app " + clientID) }

// OfViewer narrows an audience to the tokens of one user, who sees the event whatever their reach is by then.
func (a Audience) OfViewer(viewer PersonKey) Audience { return Audience(fmt.Sprint(a, " of ", viewer)) }

// Diff is one changed field. A secret or private field has no values.
type Diff struct {
	Field string `json:"field"`
	From  string `json:"from,omitempty"`
	To    string `json:"to,omitempty"`
}

// What a Diff may be about beside the fields of the record and the kinds of child record.
const (
	StateField = "state"
	// StopsField is who has stopped them. Apps aren't told.
	StopsField = "stoppedBy"
)

// Event is one entry of a person's history.
type Event struct {
	Seq      int64
	PersonID string
	// OtherID is whom a changed link is with. Only those who reach both see the event.
	OtherID   string
	Action    Action
	Diffs     []Diff
	Audience  Audience
	Actor     access.Actor
	RequestID string
	At        time.Time
}

// Changed names what the event changed, as apps are told it. It is never nil.
func (e *Event) Changed() []string {
	changed := []string{}
	for _, diff := range e.Diffs {
		if diff.Field != person.Password.Name && diff.Field != StopsField {
			changed = append(changed, person.JSONName(diff.Field))
		}
	}
	return changed
}

const eventSelect = `SELECT h.seq, h.person_id, COALESCE(h.other_id, ''), h.action, h.edits, h.audience,
	h.actor_kind, h.actor, h.actor_for, h.request_id, h.at FROM history h`

func eventInto(e *Event) []any {
	return []any{
		&e.Seq, &e.PersonID, &e.OtherID, &e.Action, fromJSON(&e.Diffs), &e.Audience,
		&e.Actor.Kind, &e.Actor.Name, &e.Actor.For, &e.RequestID, millis{&e.At},
	}
}

var eventRows = engine.NewShape("history", `tenant bigint, person_id text, action text, edits text, audience text,
	actor_kind text, actor text, actor_for text, request_id text, at bigint, other_id text`)

// AddEvents appends to people's history, at the time of the transaction.
func (t *TenantTx) AddEvents(ctx context.Context, events ...Event) error {
	if queue := t.tx.queue; queue != t.tenant && queue != everyTenant {
		// It could commit after a later one, and the change feed would pass it by. SQLite refuses too, so that any test shows it.
		return fmt.Errorf("an event of tenant %d can't be added among the writes of tenant %d", t.tenant, queue)
	}
	rows := engine.NewSet(eventRows)
	for _, e := range events {
		diffs := "[]"
		if len(e.Diffs) > 0 {
			diffs = toJSON(e.Diffs)
		}
		rows.Add(int64(t.tenant), e.PersonID, string(e.Action), diffs, string(e.Audience),
			string(e.Actor.Kind), e.Actor.Name, e.Actor.For, e.RequestID, t.tx.Now.UnixMilli(), orNull(e.OtherID))
	}
	return t.db.PipelineSet(ctx, rows.Insert, &rows)
}

// History returns up to limit of a person's events, newest first.
func (t TenantReader) History(ctx context.Context, personID string, limit int) ([]Event, error) {
	query := eventSelect + ` WHERE h.tenant + 0 = $1 AND h.person_id = $2 ORDER BY h.seq DESC LIMIT $3`
	return many(ctx, t.db, eventInto, query, t.tenant, personID, limit)
}
