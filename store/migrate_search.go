package store

import (
	"context"

	"rosterd/internal/person"
)

// indexWords completes migration 4, a page of people at a time.
func indexWords(ctx context.Context, db *runner) error {
	type stored struct {
		seq, tenant int64
		person.Record
	}
	searchable := newShape("people", `seq bigint, name_key text, words text`)
	for after := int64(0); ; {
		page, err := many(ctx, db, func(p *stored) []any { return []any{&p.seq, &p.tenant, fromJSON(&p.Record)} },
			`SELECT seq, tenant, record FROM people WHERE seq > $1 ORDER BY seq LIMIT 2000`, after)
		if err != nil {
			return err
		}
		if len(page) == 0 {
			return indexTermWords(ctx, db)
		}
		people, words := set{shape: searchable}, set{shape: wordRows}
		for i := range page {
			p := &page[i]
			own := p.Words()
			people.add(p.seq, nameKey(&p.Record), inColumn(own))
			for _, word := range own {
				words.add(word, p.tenant, p.seq)
			}
			after = p.seq
		}
		if err := db.runSet(ctx, people.update, &people); err != nil {
			return err
		}
		if err := db.runSet(ctx, words.insert, &words); err != nil {
			return err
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
