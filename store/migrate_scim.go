package store

import (
	"context"

	"rosterd/internal/person"
)

// indexNames completes migration 8.
func indexNames(ctx context.Context, db *runner, _ func(int64)) error {
	terms, err := many(ctx, db, func(t *ListedTerm) []any { return []any{&t.Seq, &t.Name} }, `SELECT seq, name FROM catalog`)
	if err != nil {
		return err
	}
	rows := set{shape: newShape("catalog", `seq bigint, name_key text`)}
	for _, term := range terms {
		rows.add(term.Seq, person.Caseless(term.Name))
	}
	return db.runSet(ctx, rows.update, &rows)
}
