package store

import (
	"context"
	"math"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// RunRow is one person's part in a run.
type RunRow struct {
	Position int
	// Person is zero, and PersonID empty, for someone who isn't stored.
	Person   PersonKey
	PersonID string
	// ExternalID is a stored user's UserKey as it is now.
	ExternalID string
	Name       string
	Status     string
	Deltas     []person.Delta
	// Data is the write path's own: what undo keeps beside the record, or what a held run was sent.
	Data    string
	Dropped Dropped
	Undone  bool
}

// Rows is one round of a run's rows. Round 0 has what the run changed, and any other what it held for review.
type Rows struct {
	Run   int64
	Round int
}

// Shown returns the rows that say what the run did, or would do.
func (r *Run) Shown() Rows {
	if r.State == Held {
		return Rows{r.Seq, r.Round}
	}
	return Rows{r.Seq, 0}
}

var runRows = engine.NewShape("run_rows",
	`run bigint, round bigint, position bigint, person bigint, external_id text, name text, status text, deltas text, data text`)

// AddRunRows stores rows, which name only people who exist.
func (t *TenantTx) AddRunRows(ctx context.Context, to Rows, rows []RunRow) error {
	all := engine.NewSet(runRows)
	for i := range rows {
		r := &rows[i]
		externalID, deltas := r.ExternalID, "[]"
		if r.Person != 0 {
			externalID = ""
		}
		if len(r.Deltas) > 0 {
			deltas = toJSON(r.Deltas)
		}
		all.Add(to.Run, to.Round, r.Position, orNull(int64(r.Person)), orNull(externalID), r.Name, r.Status, deltas, r.Data)
	}
	return t.db.RunSet(ctx, all.Insert, &all)
}

// HoldRunRows stores rows that were made before the transaction, but for those of anyone who has been erased since.
func (t *TenantTx) HoldRunRows(ctx context.Context, to Rows, rows []RunRow) error {
	erased, err := erasedAmong(ctx, t.TenantReader, rows, func(r *RunRow) PersonKey { return r.Person })
	if err != nil {
		return err
	}
	return t.AddRunRows(ctx, to, slices.DeleteFunc(slices.Clone(rows), func(r RunRow) bool { return slices.Contains(erased, r.Person) }))
}

// RowFilter selects among a run's rows. Each field that is set narrows them.
type RowFilter struct {
	Statuses []string
	Field    string
	// From is the first position.
	From  int
	Limit int
}

// runRowSelect takes the tenant in $1, the run in $3 and the round in $4.
const runRowSelect = `SELECT r.position, COALESCE(r.person, 0), COALESCE(p.id, ''), COALESCE(p.external_id, r.external_id, ''),
		r.name, r.status, r.deltas, r.data, r.dropped, r.undone
	FROM run_rows r LEFT JOIN people p ON p.seq = r.person
	WHERE r.run = (SELECT seq FROM runs WHERE seq = $3 AND tenant + 0 = $1) AND r.round = $4 AND `

func runRowInto(r *RunRow) []any {
	return []any{
		&r.Position, &r.Person, &r.PersonID, &r.ExternalID, &r.Name, &r.Status, fromJSON(&r.Deltas),
		&r.Data, fromOptionalJSON(&r.Dropped), &r.Undone,
	}
}

// RunRows returns rows in the order of the batch.
func (t TenantReader) RunRows(ctx context.Context, of Rows, f RowFilter) ([]RunRow, error) {
	c := conditions{args: []any{t.tenant, f.From, of.Run, of.Round}, clauses: []string{`r.position >= $2`}}
	if len(f.Statuses) > 0 {
		var statuses []string
		for _, status := range f.Statuses {
			statuses = append(statuses, c.param(status))
		}
		c.and(`r.status IN (` + strings.Join(statuses, ", ") + `)`)
	}
	if f.Field != "" {
		// Inside a value the quotes would be escaped.
		c.and(`r.deltas LIKE ` + c.param(`%"field":`+likeEscaper.Replace(toJSON(f.Field))+`%`) + ` ESCAPE '\'`)
	}
	query := runRowSelect + strings.Join(c.clauses, " AND ") + ` ORDER BY r.position LIMIT ` + c.param(f.Limit)
	return many(ctx, t.db, runRowInto, query, c.args...)
}

// EachRunRow visits rows in order, and reads them a page at a time.
func (t TenantReader) EachRunRow(ctx context.Context, of Rows, f RowFilter, visit func(*RunRow) error) error {
	for f.Limit = 500; ; {
		rows, err := t.RunRows(ctx, of, f)
		for i := 0; err == nil && i < len(rows); i++ {
			err = visit(&rows[i])
			f.From = rows[i].Position + 1
		}
		if err != nil || len(rows) < f.Limit {
			return err
		}
	}
}

// RunRowsAt returns the rows that have any of the positions.
func (t TenantReader) RunRowsAt(ctx context.Context, of Rows, positions []int) ([]RunRow, error) {
	query := runRowSelect + `r.position` + t.db.Dialect.AmongNumbers("$2")
	return many(ctx, t.db, runRowInto, query, t.tenant, toArray(positions), of.Run, of.Round)
}

// Dropped is what a user loses with their access, and an undo gives back.
type Dropped struct {
	Hash secret.PasswordHash `json:"hash,omitempty"`
	Link UpstreamLink        `json:"link,omitzero"`
}

var (
	droppedRows = engine.NewShape("run_rows", `person bigint, dropped text`)
	datedRow    = `round = 0 AND NOT undone AND deltas LIKE '%"field":"%Date"%'`
	keepDropped = engine.Statement{
		Row: `UPDATE run_rows SET dropped = $2 WHERE person = $1 AND ` + datedRow,
		Arrays: `UPDATE run_rows SET dropped = v.dropped FROM unnest($1::bigint[], $2::text[]) v (person, dropped)
			WHERE run_rows.person = v.person AND run_rows.person = ANY ($1::bigint[]) AND ` + datedRow,
	}
)

// KeepDropped keeps what people have lost to their end date with the runs that changed their dates, while those can be undone.
func (t *TenantTx) KeepDropped(ctx context.Context, dropped map[PersonKey]Dropped) error {
	rows := engine.NewSet(droppedRows)
	for key, d := range dropped {
		rows.Add(int64(key), toJSON(d))
	}
	return t.db.RunSet(ctx, keepDropped, &rows)
}

// MarkUndone notes that rows have been taken back, and drops what was kept for that.
func (t *TenantTx) MarkUndone(ctx context.Context, run int64, positions []int) error {
	query := `UPDATE run_rows SET undone = TRUE, data = '', dropped = ''
		WHERE run = (SELECT seq FROM runs WHERE seq = $3 AND tenant + 0 = $1) AND round = 0 AND position` + t.db.Dialect.AmongNumbers("$2")
	return t.db.Run(ctx, query, t.tenant, toArray(positions), run)
}

// EventsSince returns what has happened to some users since a run changed them.
// An undo doesn't count, and nor does what one has taken back.
func (t TenantReader) EventsSince(ctx context.Context, run *Run, personIDs []string) ([]Event, error) {
	return many(ctx, t.db, eventInto, eventSelect+`
		WHERE h.tenant + 0 = $1 AND h.person_id`+t.db.Dialect.AmongTexts("$2")+` AND h.request_id <> $3
			AND h.seq + 0 > (SELECT MAX(seq + 0) FROM history WHERE person_id = h.person_id AND request_id = $3)
			AND NOT EXISTS (SELECT 1 FROM runs u WHERE u.request_id = h.request_id AND (u.state = 'undone' OR u.undoes <> ''))
		ORDER BY h.seq + 0`,
		t.tenant, toArray(personIDs), run.RequestID)
}

// DropRunRows removes the rounds of a run from first to last, in short transactions.
func (s *Store) DropRunRows(ctx context.Context, tenant access.TenantKey, run int64, first, last int) error {
	const query = `DELETE FROM run_rows WHERE (run, round, position) IN (SELECT run, round, position FROM run_rows
		WHERE run = (SELECT seq FROM runs WHERE seq = $2 AND tenant + 0 = $1) AND round BETWEEN $3 AND $4 LIMIT $5)`
	return s.deleteInChunks(ctx, tenant, query, tenant, run, first, last)
}

// DropHeldRows removes what a run kept for review, and leaves what undo needs.
func (s *Store) DropHeldRows(ctx context.Context, tenant access.TenantKey, run int64) error {
	return s.DropRunRows(ctx, tenant, run, 1, math.MaxInt32)
}
