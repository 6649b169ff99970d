package store

import (
	"context"
	"strings"
	"time"

	"rosterd/store/internal/engine"
)

// Counts is how many records of a call met each fate.
type Counts struct {
	Created     int `json:"created"`
	Updated     int `json:"updated"`
	Unchanged   int `json:"unchanged"`
	Reactivated int `json:"reactivated"`
	Deactivated int `json:"deactivated"`
	Rejected    int `json:"rejected"`
}

// Changed is how many people were created, updated, reactivated or deactivated.
func (c *Counts) Changed() int { return c.Created + c.Updated + c.Reactivated + c.Deactivated }

func (c *Counts) into() []any {
	return []any{&c.Created, &c.Updated, &c.Unchanged, &c.Reactivated, &c.Deactivated, &c.Rejected}
}

// Request is one entry of the request log: a call by an authenticated feed.
type Request struct {
	Seq       int64     `json:"-"`
	At        time.Time `json:"time"`
	Feed      string    `json:"feed"`
	Operation string    `json:"operation"`
	RequestID string    `json:"requestId"`
	// ExternalID is the user that a single operation named.
	ExternalID string `json:"externalID,omitempty"`
	DryRun     bool   `json:"dryRun"`
	// Outcome is "ok", a fault's code, or "incomplete" for a sync that hasn't ended.
	Outcome string `json:"outcome"`
	Message string `json:"message,omitempty"`
	Counts  Counts `json:"counts"`
	// Kinds counts its rejections by their problems, most common first.
	Kinds []ProblemKind `json:"-"`
	// User is what the call did to the user that the log was filtered by, if anything.
	User *Effect `json:"user,omitempty"`
}

// Effect is what a call did to one user.
type Effect struct {
	Action  Action   `json:"action"`
	Changed []string `json:"changed"`
}

func (e *Effect) String() string {
	return strings.TrimSpace(string(e.Action) + " " + strings.Join(e.Changed, ", "))
}

// The outcomes that aren't the code of a fault.
const (
	OutcomeOK         = "ok"
	OutcomeIncomplete = "incomplete"
)

// Failed reports whether the call, or any record in it, was refused.
func (r *Request) Failed() bool { return r.Outcome != OutcomeOK || r.Counts.Rejected > 0 }

// HasWarning reports whether the call succeeded, but for what its message says.
func (r Request) HasWarning() bool { return r.Outcome == OutcomeOK && r.Message != "" }

var requestRows = engine.NewShape("requests", `tenant bigint, at bigint, feed text, operation text, request_id text, external_id text,
	dry_run boolean, outcome text, failed boolean, message text,
	created bigint, updated bigint, unchanged bigint, reactivated bigint, deactivated bigint, rejected bigint`)

func (t *TenantTx) requestSet(entries ...*Request) *engine.Set {
	rows := engine.NewSet(requestRows)
	for _, r := range entries {
		c := r.Counts
		rows.Add(int64(t.tenant), t.tx.Now.UnixMilli(), r.Feed, r.Operation, r.RequestID, orNull(r.ExternalID),
			r.DryRun, r.Outcome, r.Failed(), r.Message,
			c.Created, c.Updated, c.Unchanged, c.Reactivated, c.Deactivated, c.Rejected)
	}
	return &rows
}

// AddRequests appends to the request log, at the time of the transaction.
func (t *TenantTx) AddRequests(ctx context.Context, entries ...*Request) error {
	return t.db.PipelineSet(ctx, requestRows.Insert, t.requestSet(entries...))
}

// AddRequest is AddRequests for one entry, whose Seq it returns.
func (t *TenantTx) AddRequest(ctx context.Context, r *Request) (int64, error) {
	return t.db.Insert(ctx, requestRows.Insert.Row, t.requestSet(r).Values...)
}

// FinishRequest records the outcome and counts of an entry that was added as incomplete.
func (t *TenantTx) FinishRequest(ctx context.Context, r *Request) error {
	c := r.Counts
	return t.db.Run(ctx, `
		UPDATE requests SET outcome = $3, failed = $4, message = $5,
			created = $6, updated = $7, unchanged = $8, reactivated = $9, deactivated = $10, rejected = $11, problem_kinds = $12
		WHERE tenant = $1 AND seq = $2`,
		t.tenant, r.Seq, r.Outcome, r.Failed(), r.Message,
		c.Created, c.Updated, c.Unchanged, c.Reactivated, c.Deactivated, c.Rejected, toArray(r.Kinds))
}

// RequestFilter selects entries of the request log.
type RequestFilter struct {
	// ExternalID keeps the calls that named, changed or rejected that user.
	ExternalID string
	// Failed keeps the calls that failed or rejected a record: that user's, if one is named.
	Failed          bool
	Feed, Operation string
	// From and Until keep the entries between them, if they are set.
	From, Until time.Time
	// Before keeps the entries older than the one with this Seq.
	Before int64
	Limit  int
}

const requestSelect = `SELECT r.seq, r.at, r.feed, r.operation, r.request_id, COALESCE(r.external_id, ''),
	r.dry_run, r.outcome, r.message, r.problem_kinds,
	r.created, r.updated, r.unchanged, r.reactivated, r.deactivated, r.rejected FROM requests r`

func requestInto(r *Request) []any {
	return append([]any{
		&r.Seq, millis{&r.At}, &r.Feed, &r.Operation, &r.RequestID, &r.ExternalID,
		&r.DryRun, &r.Outcome, &r.Message, fromJSON(&r.Kinds),
	}, r.Counts.into()...)
}

// Requests returns entries of the request log, newest first.
func (t TenantReader) Requests(ctx context.Context, f RequestFilter) ([]Request, error) {
	var c conditions
	tenant := c.param(t.tenant)
	keys, personID, err := t.inLog(ctx, f.ExternalID)
	if err != nil {
		return nil, err
	}
	if f.ExternalID == "" {
		c.and(`r.tenant = ` + tenant)
	} else {
		named := `external_id IN (` + c.param(keys.exact) + `, ` + c.param(keys.visible) + `)`
		calls := `SELECT seq FROM requests WHERE tenant + 0 = ` + tenant + ` AND ` + named + `
			UNION SELECT request FROM rejections WHERE ` + named
		if !f.Failed && personID != "" {
			calls += ` UNION SELECT b.seq FROM history h JOIN requests b ON b.request_id = h.request_id AND b.external_id IS NULL
				WHERE h.person_id = ` + c.param(personID)
		}
		c.and(`r.tenant + 0 = ` + tenant + ` AND r.seq IN (` + calls + `)`)
	}
	if f.Failed {
		c.and(`r.failed`)
	}
	if f.Feed != "" {
		c.and(`r.feed = ` + c.param(f.Feed))
	}
	if f.Operation != "" {
		c.and(`r.operation = ` + c.param(f.Operation))
	}
	if !f.From.IsZero() {
		c.and(`r.at >= ` + c.param(f.From.UnixMilli()))
	}
	if !f.Until.IsZero() {
		c.and(`r.at < ` + c.param(f.Until.UnixMilli()))
	}
	if f.Before != 0 {
		c.and(`(r.at, r.seq) < (SELECT at, seq FROM requests WHERE seq = ` + c.param(f.Before) + `)`)
	}
	query := requestSelect + c.where() + ` ORDER BY r.at DESC, r.seq DESC LIMIT ` + c.param(f.Limit)
	requests, err := many(ctx, t.db, requestInto, query, c.args...)
	if err != nil || personID == "" {
		return requests, err
	}
	return requests, t.addEffects(ctx, requests, personID)
}

// addEffects tells each of the requests what it did to one user.
func (t TenantReader) addEffects(ctx context.Context, requests []Request, personID string) error {
	ids := make([]string, len(requests))
	for i := range requests {
		ids[i] = requests[i].RequestID
	}
	query := eventSelect + ` WHERE h.tenant + 0 = $1 AND h.person_id = $3 AND h.request_id IN ` + t.db.Dialect.Texts("$2")
	events, err := many(ctx, t.db, eventInto, query, t.tenant, toArray(ids), personID)
	effects := map[string]*Effect{}
	for _, e := range events {
		effect := &Effect{Action: e.Action, Changed: []string{}}
		for _, diff := range e.Diffs {
			effect.Changed = append(effect.Changed, diff.Field)
		}
		effects[e.RequestID] = effect
	}
	for i := range requests {
		requests[i].User = effects[requests[i].RequestID]
	}
	return err
}

// Request returns one entry of the request log.
func (t TenantReader) Request(ctx context.Context, seq int64) (Request, error) {
	r, err := one(ctx, t.db, requestInto, requestSelect+` WHERE r.tenant = $1 AND r.seq = $2`, t.tenant, seq)
	return r, missing(err, "The request log has no such entry. It may have passed its retention.")
}

// Activity sums part of the request log, leaving out dry runs.
type Activity struct {
	From time.Time
	// Changed counts records created, updated, reactivated or deactivated.
	Changed, Rejected, Calls, FailedCalls int64
}

// Add counts other in too.
func (a *Activity) Add(other Activity) {
	a.Changed += other.Changed
	a.Rejected += other.Rejected
	a.Calls += other.Calls
	a.FailedCalls += other.FailedCalls
}

// Activity returns the quarters of an hour since a time in which feeds called. A day of any time zone is made of whole ones.
func (t TenantReader) Activity(ctx context.Context, since time.Time) ([]Activity, error) {
	into := func(a *Activity) []any {
		return []any{millis{&a.From}, &a.Changed, &a.Rejected, &a.Calls, &a.FailedCalls}
	}
	return many(ctx, t.db, into, `
		SELECT at / 900000 * 900000, SUM(created + updated + reactivated + deactivated), SUM(rejected),
			COUNT(*), COUNT(*) FILTER (WHERE failed)
		FROM requests WHERE tenant = $1 AND at >= $2 AND NOT dry_run GROUP BY 1`, t.tenant, since.UnixMilli())
}
