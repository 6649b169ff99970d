package store

import (
	"context"
	"database/sql"
	"maps"
	"slices"
	"strings"

	"rosterd/internal/access"
)

// The table words indexes the people of a tenant up to its column worded. Newer ones wait until there
// are maxUnworded, so that a page of the index is written once for many of them, and a search reads them all.
const maxUnworded = 2048

var wordRows = newShape("words", `word text, tenant bigint, person bigint`)

// inColumn returns words as a column called words has them.
func inColumn(words []string) string { return " " + strings.Join(words, " ") }

// unworded follows SELECT and some columns of people.
func unworded(tenant string) string {
	return ` FROM people WHERE tenant = ` + tenant + ` AND seq > (SELECT worded FROM tenants WHERE seq = ` + tenant + `)`
}

// postings has the people of one tenant who have each word.
type postings map[string][]int64

func (p postings) add(column string, key int64) {
	for word := range strings.FieldsSeq(column) {
		p[word] = append(p[word], key)
	}
}

// insert goes in the order of the index, so that each of its pages is sought once.
func (p postings) insert(ctx context.Context, db *runner, tenant access.TenantKey) error {
	const most = 8192
	rows := newSet(wordRows, min(most, 2*len(p)))
	for _, word := range slices.Sorted(maps.Keys(p)) {
		boxed := any(word) // Once, and not for each row.
		for _, key := range p[word] {
			rows.add(boxed, int64(tenant), key)
			if len(rows.values) < most*rows.width {
				continue
			}
			if err := db.runSet(ctx, rows.insert, &rows); err != nil {
				return err
			}
			rows.values = rows.values[:0]
		}
	}
	return db.runSet(ctx, rows.insert, &rows)
}

const (
	// lookEvery is how many people a writer adds before it counts those who wait.
	lookEvery = maxUnworded / 8
	// lookEveryInBulk takes its place in the transactions of WriteMuch. The small write that ends a run sees to the rest.
	lookEveryInBulk = 4 * maxUnworded
)

// grow notes a new person. A writer looks after its first too, since a command may never add another.
func (t *TenantTx) grow() {
	added, seen := t.tx.grown[t.tenant]
	if !seen {
		added = lookEvery
	}
	t.tx.grown[t.tenant] = added + 1
}

// wordNewPeople indexes those who have been waiting, if they are at least so many.
func wordNewPeople(ctx context.Context, db *runner, tenant access.TenantKey, least int64) error {
	if n, err := count(ctx, db, `SELECT COUNT(*)`+unworded(`$1`), tenant); err != nil || n < least {
		return err
	}
	found, newest := postings{}, int64(0)
	if err := db.each(ctx, func(rows *sql.Rows) error {
		var column string
		err := rows.Scan(&newest, &column)
		found.add(column, newest)
		return err
	}, `SELECT seq, words`+unworded(`$1`)+` ORDER BY seq`, tenant); err != nil {
		return err
	}
	if err := found.insert(ctx, db, tenant); err != nil {
		return err
	}
	return db.run(ctx, `UPDATE tenants SET worded = $2 WHERE seq = $1`, tenant, newest)
}

// reword brings the index into line with some saves of people who were stored before.
func (t *TenantTx) reword(ctx context.Context, saves ...Save) error {
	if len(saves) == 0 {
		return nil
	}
	worded, err := value[PersonKey](ctx, t.db, `SELECT worded FROM tenants WHERE seq = $1`, t.tenant)
	if err != nil {
		return err
	}
	gained, lost := set{shape: wordRows}, set{shape: wordRows}
	add := func(to *set, key PersonKey, words, but []string) {
		for _, word := range words {
			if !slices.Contains(but, word) {
				to.add(word, int64(t.tenant), int64(key))
			}
		}
	}
	for _, s := range saves {
		if key := s.Old.Key; key <= worded {
			before := s.Old.Words()
			after := s.Next.Words()
			add(&lost, key, before, after)
			add(&gained, key, after, before)
		}
	}
	if err := t.db.runSet(ctx, lost.remove, &lost); err != nil {
		return err
	}
	return t.db.runSet(ctx, gained.insert, &gained)
}
