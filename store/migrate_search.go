package store

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// indexWords completes migration 4.
func indexWords(ctx context.Context, db *engine.Runner, report func(people int64)) error {
	index := indexInBatches
	if db.Dialect == engine.Postgres {
		index = indexAtOnce
	}
	if err := index(ctx, db, report); err != nil {
		return err
	}
	return indexTermWords(ctx, db)
}

// indexInBatches takes many people's words at once, so that each page of their index is written fewer times.
func indexInBatches(ctx context.Context, db *engine.Runner, report func(people int64)) error {
	const batchSize = 100_000
	found := map[access.TenantKey]postings{}
	insert := func() error {
		for tenant, words := range found {
			if err := words.insert(ctx, db, tenant); err != nil {
				return err
			}
		}
		clear(found)
		return nil
	}
	people := 0
	if err := fillWords(ctx, db, report, func(tenant access.TenantKey, seq int64, words string) error {
		if found[tenant] == nil {
			found[tenant] = postings{}
		}
		found[tenant].add(words, seq)
		people++
		if people%batchSize == 0 {
			return insert()
		}
		return nil
	}); err != nil {
		return err
	}
	return insert()
}

// indexAtOnce is for PostgreSQL, which builds an index much faster than it adds to one.
func indexAtOnce(ctx context.Context, db *engine.Runner, report func(people int64)) error {
	if err := fillWords(ctx, db, report, func(access.TenantKey, int64, string) error { return nil }); err != nil {
		return err
	}
	return db.RunScript(ctx, `
		ALTER TABLE words DROP CONSTRAINT words_pkey;
		INSERT INTO words (word, tenant, person) SELECT unnest(string_to_array(ltrim(words), ' ')), tenant, seq FROM people;
		ALTER TABLE words ADD PRIMARY KEY (tenant, word, person)`)
}

// fillWords gives everyone their column of words, a page of people at a time, and shows each to visit.
func fillWords(
	ctx context.Context, db *engine.Runner, report func(people int64), visit func(tenant access.TenantKey, seq int64, words string) error,
) error {
	type stored struct {
		seq     int64
		tenant  access.TenantKey
		nameKey string
		person.Record
	}
	const pageSize = 2000
	wordsOnly := engine.NewShape("people", `seq bigint, words text`)
	renamed := engine.NewShape("people", `seq bigint, words text, name_key text`)
	for after, pages := int64(0), int64(1); ; pages++ {
		page, err := many(ctx, db, func(p *stored) []any { return []any{&p.seq, &p.tenant, &p.nameKey, fromJSON(&p.Record)} },
			`SELECT seq, tenant, name_key, record FROM people WHERE seq > $1 ORDER BY seq LIMIT $2`, after, pageSize)
		if err != nil {
			return err
		}
		same, other := engine.NewSet(wordsOnly), engine.NewSet(renamed)
		for i := range page {
			p := &page[i]
			words := inColumn(p.Words())
			if key := nameKey(&p.Record); key == p.nameKey {
				same.Add(p.seq, words)
			} else {
				other.Add(p.seq, words, key)
			}
			if err := visit(p.tenant, p.seq, words); err != nil {
				return err
			}
			after = p.seq
		}
		if err := db.RunSet(ctx, same.Update, &same); err != nil {
			return err
		}
		if err := db.RunSet(ctx, other.Update, &other); err != nil || len(page) < pageSize {
			return err
		}
		report(pages * pageSize)
	}
}

func indexTermWords(ctx context.Context, db *engine.Runner) error {
	into := func(t *ListedTerm) []any { return []any{&t.Seq, &t.Key, &t.Category, &t.Name} }
	terms, err := many(ctx, db, into, `SELECT seq, term_key, category, name FROM catalog`)
	if err != nil {
		return err
	}
	rows := engine.NewSet(engine.NewShape("catalog", `seq bigint, words text`))
	for _, term := range terms {
		rows.Add(term.Seq, termWords(term.Term))
	}
	return db.RunSet(ctx, rows.Update, &rows)
}
