package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// RunLife is how long a held run waits, and how long an applied one can be undone.
const RunLife = 14 * 24 * time.Hour

// RunState is where a run stands.
type RunState string

// The states. A run is incomplete while it is being stored, and if that was cut short.
const (
	Applied    RunState = "applied"
	Incomplete RunState = "incomplete"
	Held       RunState = "held"
	Discarded  RunState = "discarded"
	Superseded RunState = "superseded"
	Expired    RunState = "expired"
	Undone     RunState = "undone"
)

// Run is one batch that got as far as a plan, or an undo.
type Run struct {
	Seq       int64
	RequestID string
	// Request is the Seq of its entry in the request log.
	Request int64
	// Feed is zero for an undo, and once the feed has been removed.
	Feed     access.FeedKey
	FeedName string
	// Undoes is the RequestID of the run that this one takes back, if any.
	Undoes string
	At     time.Time
	// Applied is when it began to change people, if it has.
	Applied time.Time
	State   RunState
	// Round counts the times that it has been held.
	Round int
	RunSummary
	Task
}

// RunSummary is what a run did or, while it is held, would do.
type RunSummary struct {
	Counts Counts `json:"counts"`
	Risks  []Risk `json:"risks"`
	// FeedUsers is how many active users the feed had, if there are risks.
	FeedUsers int `json:"feedUsers"`
	// Fields says how many users each field changes for, in the order of the field table.
	Fields []FieldCount `json:"fields"`

	DeactivateMissing bool `json:"deactivateMissing"`
	MaxDeactivations  *int `json:"maxDeactivations"`
	// Columns is set if the run is a file.
	Columns person.Columns `json:"columns,omitempty"`
}

// RiskCode names a way in which a valid export is often wrong.
type RiskCode string

// The risks.
const (
	RiskDeactivations RiskCode = "deactivations"
	RiskCleared       RiskCode = "cleared"
	RiskIdentity      RiskCode = "identity"
	RiskTwins         RiskCode = "twins"
	RiskEndings       RiskCode = "endings"
	RiskReturns       RiskCode = "returns"
)

// Risk is one that a run has, and for how many users.
type Risk struct {
	Code  RiskCode `json:"code"`
	Field string   `json:"field,omitempty"`
	Count int      `json:"count"`
}

// FieldCount is a field's name with a number of users.
type FieldCount struct {
	Field string `json:"field"`
	Users int    `json:"users"`
}

// Task is the work on a run that is under way, for others to watch.
type Task struct {
	// Doing is empty if there is none. A process that died leaves it set, and Beat grows old.
	Doing       string
	Done, Total int
	Beat        time.Time
	// Failure is why the last one ended early, if it did.
	Failure string
}

const runSelect = `SELECT seq, request_id, request, COALESCE(feed, 0), feed_name, undoes, at, applied, state, round, summary,
	task, done, total, beat, failure FROM runs WHERE `

func runInto(r *Run) []any {
	return []any{
		&r.Seq, &r.RequestID, &r.Request, &r.Feed, &r.FeedName, &r.Undoes, millis{&r.At}, millis{&r.Applied},
		&r.State, &r.Round, fromJSON(&r.RunSummary),
		&r.Doing, &r.Done, &r.Total, millis{&r.Beat}, &r.Failure,
	}
}

// Run finds a run by its request id.
func (t TenantReader) Run(ctx context.Context, requestID string) (Run, error) {
	r, err := one(ctx, t.db, runInto, runSelect+`tenant + 0 = $1 AND request_id = $2`, t.tenant, requestID)
	return r, missing(err, "There is no run with the request id %s.", fault.Quote(requestID))
}

// Runs returns the tenant's runs, newest first, from before a Seq or else from the end.
func (t TenantReader) Runs(ctx context.Context, before int64, limit int) ([]Run, error) {
	return many(ctx, t.db, runInto, runSelect+`tenant = $1 AND seq < $2 ORDER BY seq DESC LIMIT $3`, t.tenant, beforeOrEnd(before), limit)
}

// LastRuns returns the newest run of each feed that has one. No older one can still be held.
func (t TenantReader) LastRuns(ctx context.Context) ([]Run, error) {
	return many(ctx, t.db, runInto, runSelect+`seq`+t.db.Dialect.AmongRows(
		`SELECT (SELECT MAX(seq) FROM runs WHERE feed = f.seq) FROM feeds f WHERE f.tenant = $1`), t.tenant)
}

// HasLoaded reports whether a run of the feed stands that got a record through.
func (t TenantReader) HasLoaded(ctx context.Context, feed access.FeedKey) (bool, error) {
	return value[bool](ctx, t.db, `SELECT EXISTS (SELECT 1 FROM runs r JOIN requests q ON q.seq = r.request
		WHERE r.feed = $2 AND r.tenant + 0 = $1 AND r.state = 'applied' AND q.created + q.updated + q.unchanged + q.reactivated > 0)`,
		t.tenant, feed)
}

// AddRun stores a new run at the time of the transaction, and fills in its Seq and At.
func (t *TenantTx) AddRun(ctx context.Context, r *Run) (err error) {
	r.At = t.tx.Now
	r.Seq, err = t.db.Insert(ctx, `
		INSERT INTO runs (tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)`,
		t.tenant, r.RequestID, r.Request, orNull(r.Feed), r.FeedName, r.Undoes, r.At.UnixMilli(), inMillis(r.Applied),
		r.State, r.Round, toJSON(r.RunSummary))
	return err
}

// UpdateRun stores next in place of a run. It is a Conflict if that has left its state or round meanwhile.
func (t *TenantTx) UpdateRun(ctx context.Context, old, next *Run) error {
	n, err := t.db.Exec(ctx, `UPDATE runs SET applied = $5, state = $6, round = $7, summary = $8
		WHERE seq = $2 AND tenant + 0 = $1 AND state = $3 AND round = $4`,
		t.tenant, old.Seq, old.State, old.Round, inMillis(next.Applied), next.State, next.Round, toJSON(next.RunSummary))
	if err == nil && n == 0 {
		return fault.New(fault.Conflict, "Someone else has just dealt with this run. Look at it again.")
	}
	return err
}

// SetTask notes the work on a run, as of the transaction.
func (t *TenantTx) SetTask(ctx context.Context, run int64, task Task) error {
	return t.db.Run(ctx, `UPDATE runs SET task = $3, done = $4, total = $5, beat = $6, failure = $7 WHERE seq = $2 AND tenant + 0 = $1`,
		t.tenant, run, task.Doing, task.Done, task.Total, t.tx.Now.UnixMilli(), task.Failure)
}

// DropHeldRuns gives a feed's held runs another state, or Expired if they are, and returns their Seqs.
func (t *TenantTx) DropHeldRuns(ctx context.Context, feed access.FeedKey, state RunState) ([]int64, error) {
	return many(ctx, t.db, single[int64], `UPDATE runs SET state = CASE WHEN at <= $4 THEN 'expired' ELSE $3 END
		WHERE feed = $2 AND tenant + 0 = $1 AND state = 'held' RETURNING seq`, t.tenant, feed, state, t.tx.Now.Add(-RunLife).UnixMilli())
}
