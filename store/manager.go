package store

import (
	"context"
	"database/sql"
	"strings"

	"rosterd/internal/employment"
	"rosterd/internal/person"
)

// A record names its manager by an externalID, which is resolved when it is read.

// ManagerIDs returns the IDs of the managers of some people, by their externalID. It lacks those that are nobody's.
func (t TenantReader) ManagerIDs(ctx context.Context, people ...Person) (map[string]string, error) {
	var keys []string
	for i := range people {
		if key := people[i].Manager; key != "" {
			keys = append(keys, key)
		}
	}
	ids := make(map[string]string, len(keys))
	if len(keys) == 0 {
		return ids, nil
	}
	pairs, err := few(ctx, t.db, func(pair *[2]string) []any { return []any{&pair[0], &pair[1]} },
		`SELECT external_id, id FROM people p`+t.amongKeys("external_id"), t.tenant, toArray(keys))
	for _, pair := range pairs {
		ids[pair[0]] = pair[1]
	}
	return ids, err
}

// Reports returns up to limit of those, in any state, whose manager has a key.
func (t TenantReader) Reports(ctx context.Context, key string, limit int) ([]Person, error) {
	query := personSelect + ofTenant + `p.manager_key = $2 ORDER BY p.active DESC, p.name_key || '' LIMIT $3`
	return many(ctx, t.db, personInto, query, t.tenant, key, limit)
}

// StrayNames returns the spellings of a user's login name and email that records have for a manager, and that are nobody's key.
func (t TenantReader) StrayNames(ctx context.Context, p *Person) ([]string, error) {
	return many(ctx, t.db, single[string], `SELECT DISTINCT manager_key FROM people p
		WHERE tenant = $1 AND LOWER(manager_key) IN (LOWER($2), LOWER($3))
			AND NOT EXISTS (SELECT 1 FROM people WHERE external_id = p.manager_key AND tenant + 0 = $1)`, t.tenant, p.LoginName, p.Email)
}

// ReportingLine is a user with the key of their manager, if they have one.
type ReportingLine struct {
	ExternalID, Manager string
	State               employment.State
}

// ReportingLines returns that of every user, in order of creation.
func (t TenantReader) ReportingLines(ctx context.Context) ([]ReportingLine, error) {
	return many(ctx, t.db, func(l *ReportingLine) []any { return []any{&l.ExternalID, &l.Manager, &l.State} },
		`SELECT external_id, COALESCE(manager_key, ''), state FROM people WHERE tenant = $1 AND is_user ORDER BY seq`, t.tenant)
}

// Candidate is a user by each thing that a file may call a manager.
type Candidate struct {
	ExternalID, EmailKey string
	// Names are their full names, loose.
	Names []string
}

// EachCandidate visits every user.
func (t TenantReader) EachCandidate(ctx context.Context, visit func(Candidate)) error {
	return t.db.Each(ctx, func(rows *sql.Rows) error {
		var c Candidate
		var names string
		err := rows.Scan(&c.ExternalID, &c.EmailKey, &names)
		// The last of them is only the last name.
		c.Names = strings.Split(names, nameStart)
		c.Names = c.Names[:len(c.Names)-1]
		visit(c)
		return err
	}, `SELECT external_id, COALESCE(email_key, ''), name_key FROM people WHERE tenant = $1 AND is_user`, t.tenant)
}

// ReplaceManager puts another key, or none, wherever the history or a run names someone as a manager. It reads all of both.
func (t *TenantTx) ReplaceManager(ctx context.Context, old, next string) error {
	naming := `%{"field":"manager"%` + likeEscaper.Replace(toJSON(old)) + `%`
	events, err := many(ctx, t.db, eventInto, eventSelect+` WHERE h.tenant = $1 AND h.edits LIKE $2 ESCAPE '\'`, t.tenant, naming)
	if err != nil {
		return err
	}
	if err := t.replaceInEvents(ctx, events, old, next); err != nil {
		return err
	}
	return t.replaceInRuns(ctx, naming, old, next)
}

// ReplaceManagerOf is ReplaceManager in one person's history.
func (t *TenantTx) ReplaceManagerOf(ctx context.Context, personID, old, next string) error {
	query := eventSelect + ` WHERE h.tenant + 0 = $1 AND h.person_id = $2 AND h.edits LIKE '%{"field":"manager"%'`
	events, err := many(ctx, t.db, eventInto, query, t.tenant, personID)
	if err != nil {
		return err
	}
	return t.replaceInEvents(ctx, events, old, next)
}

func (t *TenantTx) replaceInEvents(ctx context.Context, events []Event, old, next string) (err error) {
	replace := func(key string) string {
		if key == old {
			return next
		}
		return key
	}
	for i := 0; err == nil && i < len(events); i++ {
		diffs := events[i].Diffs
		for j, d := range diffs {
			if d.Field != person.Manager.Name {
				continue
			}
			if diffs[j] = (Diff{d.Field, replace(d.From), replace(d.To)}); diffs[j].From == diffs[j].To {
				// It only followed the key.
				diffs[j] = Diff{Field: d.Field}
			}
		}
		err = t.db.Run(ctx, `UPDATE history SET edits = $2 WHERE seq = $1`, events[i].Seq, toJSON(diffs))
	}
	return err
}

func (t *TenantTx) replaceInRuns(ctx context.Context, naming, old, next string) error {
	const tenants = `run IN (SELECT seq FROM runs WHERE tenant = $1)`
	sent := func(key string) string {
		return toJSON(person.SentField{Field: person.Manager.Name, Cells: []string{key}})
	}
	if err := t.db.Run(ctx, `UPDATE run_rows SET data = REPLACE(data, $3, $4) WHERE `+tenants+` AND round > 0 AND data LIKE $2 ESCAPE '\'`,
		t.tenant, naming, sent(old), sent(next)); err != nil {
		return err
	}
	type row struct {
		Rows
		position int
		deltas   []person.Delta
	}
	rows, err := many(ctx, t.db, func(r *row) []any { return []any{&r.Run, &r.Round, &r.position, fromJSON(&r.deltas)} },
		`SELECT run, round, position, deltas FROM run_rows WHERE `+tenants+` AND deltas LIKE $2 ESCAPE '\'`, t.tenant, naming)
	for i := 0; err == nil && i < len(rows); i++ {
		r := &rows[i]
		for j := range r.deltas {
			if d := &r.deltas[j]; d.Field == person.Manager.Name {
				d.Replace(old, next)
			}
		}
		err = t.db.Run(ctx, `UPDATE run_rows SET deltas = $4 WHERE run = $1 AND round = $2 AND position = $3`,
			r.Run, r.Round, r.position, toJSON(r.deltas))
	}
	return err
}
