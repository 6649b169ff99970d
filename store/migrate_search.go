package store

import (
	"context"
	"errors"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

// indexWords completes migration 4, a page of people at a time.
func indexWords(ctx context.Context, db *runner, report func(people int64)) error {
	type stored struct {
		seq     int64
		tenant  access.TenantKey
		nameKey string
		person.Record
	}
	// The more people's words go in at once, the fewer times each page of their index is written.
	const pageSize, pagesAtOnce = 2000, 50
	worded := newShape("people", `seq bigint, words text`)
	renamed := newShape("people", `seq bigint, words text, name_key text`)
	found := map[access.TenantKey]postings{}
	for after, pages := int64(0), int64(1); ; pages++ {
		page, err := many(ctx, db, func(p *stored) []any { return []any{&p.seq, &p.tenant, &p.nameKey, fromJSON(&p.Record)} },
			`SELECT seq, tenant, name_key, record FROM people WHERE seq > $1 ORDER BY seq LIMIT $2`, after, pageSize)
		if err != nil {
			return err
		}
		same, other := set{shape: worded}, set{shape: renamed}
		for i := range page {
			p := &page[i]
			words := inColumn(p.Words())
			if key := nameKey(&p.Record); key == p.nameKey {
				same.add(p.seq, words)
			} else {
				other.add(p.seq, words, key)
			}
			if found[p.tenant] == nil {
				found[p.tenant] = postings{}
			}
			found[p.tenant].add(words, p.seq)
			after = p.seq
		}
		if err := errors.Join(db.runSet(ctx, same.update, &same), db.runSet(ctx, other.update, &other)); err != nil {
			return err
		}
		if len(page) == pageSize && pages%pagesAtOnce != 0 {
			report(pages * pageSize)
			continue
		}
		for tenant, words := range found {
			if err := words.insert(ctx, db, tenant); err != nil {
				return err
			}
		}
		clear(found)
		if len(page) < pageSize {
			return indexTermWords(ctx, db)
		}
	}
}

func indexTermWords(ctx context.Context, db *runner) error {
	terms, err := many(ctx, db, func(t *ListedTerm) []any { return []any{&t.Seq, &t.Key, &t.Category, &t.Name} }, `SELECT seq, term_key, category, name FROM catalog`)
	if err != nil {
		return err
	}
	rows := set{shape: newShape("catalog", `seq bigint, words text`)}
	for _, term := range terms {
		rows.add(term.Seq, termWords(term.Term))
	}
	return db.runSet(ctx, rows.update, &rows)
}
