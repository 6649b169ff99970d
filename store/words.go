package store

import (
	"context"
	"database/sql"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/store/internal/engine"
)

// The table words is an index of the column people.words. It has a tenant's people up to the key in tenants.indexed_to.
// Newer ones are added in batches, so that a page of the index is written once for many, and a search reads them directly.

// How many people may wait for the index. A run may leave more for a while, since it indexes the rest as it ends.
const (
	indexBatch     = 2048
	bulkIndexBatch = 10_000
)

var wordRows = engine.NewShape("words", `word text, tenant bigint, person bigint`)

// inColumn returns words as a column called words has them.
func inColumn(words []string) string { return " " + strings.Join(words, " ") }

// unindexed follows SELECT and some columns of people.
func unindexed(tenant string) string {
	return ` FROM people WHERE tenant = ` + tenant + ` AND seq > (SELECT indexed_to FROM tenants WHERE seq = ` + tenant + `)`
}

// postings has the people of one tenant who have each word.
type postings map[string][]int64

func (p postings) add(column string, key int64) {
	for word := range strings.FieldsSeq(column) {
		p[word] = append(p[word], key)
	}
}

// insert goes in the order of the index, so that each of its pages is sought once.
func (p postings) insert(ctx context.Context, db *engine.Runner, tenant access.TenantKey) error {
	const most = 3 * 8192
	rows := engine.NewSet(wordRows)
	for _, word := range slices.Sorted(maps.Keys(p)) {
		for _, key := range p[word] {
			rows.Add(word, int64(tenant), key)
			if len(rows.Values) < most {
				continue
			}
			if err := db.RunSet(ctx, rows.Insert, &rows); err != nil {
				return err
			}
			rows.Values = rows.Values[:0]
		}
	}
	return db.RunSet(ctx, rows.Insert, &rows)
}

// indexFullBatch indexes the new people if they are enough, now that so many have been added up to a key.
func (t *TenantTx) indexFullBatch(ctx context.Context, added int, newest PersonKey) error {
	// Looking takes a round trip, so it is done about once for so many people. Chance needs no count to be kept for each tenant.
	const lookEvery = 128
	if rand.IntN(lookEvery) >= added { //nolint:gosec // It guards nothing.
		return nil
	}
	batch := int64(indexBatch)
	if t.tx.bulk {
		batch = bulkIndexBatch
	}
	// Tenants share one sequence of keys, so the distance between two keys only says when it is worth counting.
	waiting, err := value[int64](ctx, t.db, `SELECT CASE WHEN $2 - indexed_to < $3 THEN 0 ELSE (SELECT COUNT(*)`+unindexed(`$1`)+`) END
		FROM tenants WHERE seq = $1`, t.tenant, newest, batch)
	if err != nil || waiting < batch {
		return err
	}
	return t.IndexNewPeople(ctx)
}

// IndexNewPeople adds to the index all whom it doesn't have yet.
func (t *TenantTx) IndexNewPeople(ctx context.Context) error {
	found := postings{}
	var newest int64
	if err := t.db.Each(ctx, func(rows *sql.Rows) error {
		var column string
		err := rows.Scan(&newest, &column)
		found.add(column, newest)
		return err
	}, `SELECT seq, words`+unindexed(`$1`)+` ORDER BY seq`, t.tenant); err != nil || newest == 0 {
		return err
	}
	if err := found.insert(ctx, t.db, t.tenant); err != nil {
		return err
	}
	return t.db.Pipeline(ctx, `UPDATE tenants SET indexed_to = $2 WHERE seq = $1`, t.tenant, newest)
}

// reindex gives some people other words in the index. It must come before their rows change, since it takes out what those have.
func (t *TenantTx) reindex(ctx context.Context, words map[PersonKey][]string) error {
	if len(words) == 0 {
		return nil
	}
	gained, lost := engine.NewSet(wordRows), engine.NewSet(wordRows)
	add := func(to *engine.Set, key PersonKey, words, but []string) {
		for _, word := range words {
			if !slices.Contains(but, word) {
				to.Add(word, int64(t.tenant), int64(key))
			}
		}
	}
	query := `SELECT seq, words FROM people p` + ofTenant + `seq` + t.db.Dialect.AmongNumbers("$2") +
		` AND seq + 0 <= (SELECT indexed_to FROM tenants WHERE seq = $1)`
	if err := t.db.Each(ctx, func(rows *sql.Rows) error {
		var key PersonKey
		var column string
		err := rows.Scan(&key, &column)
		stored := strings.Fields(column)
		add(&lost, key, stored, words[key])
		add(&gained, key, words[key], stored)
		return err
	}, query, t.tenant, toArray(slices.Sorted(maps.Keys(words)))); err != nil {
		return err
	}
	if err := t.db.RunSet(ctx, lost.Remove, &lost); err != nil {
		return err
	}
	return t.db.RunSet(ctx, gained.Insert, &gained)
}
