package store

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// Rejection is why one record of a call was refused.
type Rejection struct {
	// Position is the record's place in the call, from 0.
	Position int `json:"position"`
	// Row is the number that a spreadsheet shows for it, if it came from a file.
	Row        int             `json:"row,omitempty"`
	ExternalID string          `json:"externalID"`
	Name       string          `json:"name,omitempty"`
	Problems   []fault.Problem `json:"problems"`

	// These, as they were sent, are stored only for a search to find.
	MiddleName, LoginName, Email string `json:"-"`
	// User, if the record was about one, keeps the rejection from being stored once they have been erased.
	User PersonKey `json:"-"`
}

// ProblemKind counts the records of a call that have one problem in one field.
type ProblemKind struct {
	// Field is a path up to any number of an entry.
	Field   string            `json:"field"`
	Code    fault.ProblemCode `json:"code"`
	Records int               `json:"records"`
}

var (
	rejectionRows = engine.NewShape("rejections",
		`request bigint, position bigint, row_number bigint, external_id text, name text, problems text`)
	rejectedRows = engine.NewShape("rejected_people",
		`who text, tenant bigint, request bigint, position bigint, login_key text, email_key text, words text`)
)

const latestRejection = ` ON CONFLICT (tenant, who) DO UPDATE SET request = excluded.request, position = excluded.position,
	login_key = excluded.login_key, email_key = excluded.email_key, words = excluded.words`

// AddRejections attaches refused records to an entry. Unless that is a dry run, a search finds them.
func (t *TenantTx) AddRejections(ctx context.Context, request int64, dryRun bool, rejections ...Rejection) error {
	erased, err := erasedAmong(ctx, t.TenantReader, rejections, func(j *Rejection) PersonKey { return j.User })
	if err != nil {
		return err
	}
	rows, people := engine.NewSet(rejectionRows), engine.NewSet(rejectedRows)
	seen := map[string]bool{}
	for _, j := range rejections {
		if slices.Contains(erased, j.User) {
			continue
		}
		rows.Add(request, j.Position, j.Row, j.ExternalID, j.Name, toJSON(j.Problems))
		words := inColumn(person.WordsToFind(j.Name, j.MiddleName, j.LoginName, j.Email, j.ExternalID))
		if who := cmp.Or(j.ExternalID, fmt.Sprintf("%.300s", words)); !dryRun && !seen[who] {
			seen[who] = true
			people.Add(who, int64(t.tenant), request, j.Position, person.Fold(j.LoginName), person.Fold(j.Email), words)
		}
	}
	if err := t.db.RunSet(ctx, rows.Insert, &rows); err != nil {
		return err
	}
	upsert := engine.Statement{Row: people.Insert.Row + latestRejection, Arrays: people.Insert.Arrays + latestRejection}
	return t.db.RunSet(ctx, upsert, &people)
}

// RejectionFilter selects among a call's refused records. Each field that is set narrows them.
type RejectionFilter struct {
	ExternalID string
	// Kind is set if its Code is.
	Kind ProblemKind
	// Page.After is one more than a position.
	Page
}

func rejectionInto(j *Rejection) []any {
	return []any{&j.Position, &j.Row, &j.ExternalID, &j.Name, fromJSON(&j.Problems)}
}

// Rejections returns a page of a call's refused records.
func (t TenantReader) Rejections(ctx context.Context, request int64, f RejectionFilter) ([]Rejection, error) {
	keys, _, err := t.inLog(ctx, f.ExternalID)
	if err != nil {
		return nil, err
	}
	var c conditions
	c.and(`request = (SELECT seq FROM requests WHERE tenant + 0 = ` + c.param(t.tenant) + ` AND seq = ` + c.param(request) + `)`)
	c.and(`position >= ` + c.param(f.After))
	if f.ExternalID != "" {
		c.and(`external_id IN (` + c.param(keys.exact) + `, ` + c.param(keys.visible) + `)`)
	}
	if f.Kind.Code != "" {
		field := `%"field":` + likeEscaper.Replace(strings.TrimSuffix(toJSON(f.Kind.Field), `"`))
		code := `","code":"` + likeEscaper.Replace(string(f.Kind.Code)) + `"%`
		c.and(`(problems LIKE ` + c.param(field+code) + ` ESCAPE '\' OR problems LIKE ` + c.param(field+`[%`+code) + ` ESCAPE '\')`)
	}
	query := `SELECT position, row_number, external_id, name, problems FROM rejections` + c.where() + `
		ORDER BY position LIMIT ` + c.param(f.Limit) + ` OFFSET ` + c.param(f.Offset)
	return many(ctx, t.db, rejectionInto, query, c.args...)
}

// RejectedPerson is someone whose latest record was refused.
type RejectedPerson struct {
	Rejection
	Request int64
	At      time.Time
	Feed    string
	// PersonID is set if they are a user all the same.
	PersonID string
}

// RejectedPeople returns those whom a search finds, in order of their keys. A user who has been changed
// since doesn't count, and nor does a record with no key whose login name a newer user has.
func (t TenantReader) RejectedPeople(ctx context.Context, text string, limit int) ([]RejectedPerson, error) {
	s := newSearch(text)
	if len(s.words) == 0 {
		return nil, nil
	}
	var c conditions
	tenant := c.param(t.tenant)
	c.and(`x.tenant = ` + tenant + ` AND (p.seq IS NULL OR p.modified <= r.at)`)
	c.and(`(j.external_id <> ''
		OR NOT EXISTS (SELECT 1 FROM people k WHERE k.login_key = x.login_key AND k.tenant + 0 = x.tenant AND k.created >= r.at))`)
	s.matches(&c, `x.words`)
	query := `SELECT j.position, j.row_number, j.external_id, j.name, j.problems, r.seq, r.at, r.feed, COALESCE(p.id, '')
		FROM rejected_people x
		JOIN rejections j ON j.request = x.request AND j.position = x.position JOIN requests r ON r.seq = x.request
		LEFT JOIN people p ON p.external_id = x.who AND p.tenant + 0 = ` + tenant + c.where() + ` ORDER BY x.who LIMIT ` + c.param(limit)
	return many(ctx, t.db, func(p *RejectedPerson) []any {
		return append(rejectionInto(&p.Rejection), &p.Request, millis{&p.At}, &p.Feed, &p.PersonID)
	}, query, c.args...)
}

// RejectedKeys returns the externalIDs whose latest record was refused.
func (t TenantReader) RejectedKeys(ctx context.Context) ([]string, error) {
	return many(ctx, t.db, single[string], `SELECT who FROM rejected_people WHERE tenant = $1`, t.tenant)
}

// NoteAccepted says that the latest record with each of some externalIDs went through.
func (t *TenantTx) NoteAccepted(ctx context.Context, externalIDs ...string) error {
	return t.db.Run(ctx, `DELETE FROM rejected_people WHERE tenant = $1 AND who`+t.db.Dialect.AmongTexts("$2"),
		t.tenant, toArray(externalIDs))
}

// DropRejections removes an entry's rejections, in short transactions, before its run is planned again.
func (s *Store) DropRejections(ctx context.Context, tenant access.TenantKey, request int64) error {
	return s.deleteInChunks(ctx, tenant, `DELETE FROM rejections WHERE (request, position) IN (SELECT request, position FROM rejections
			WHERE request = (SELECT seq FROM requests WHERE seq = $2 AND tenant + 0 = $1) LIMIT $3)`, tenant, request)
}
