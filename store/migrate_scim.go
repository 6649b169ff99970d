package store

import (
	"context"

	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// indexNames completes migration 8.
func indexNames(ctx context.Context, db *engine.Runner, _ func(int64)) error {
	terms, err := many(ctx, db, func(t *ListedTerm) []any { return []any{&t.Seq, &t.Name} }, `SELECT seq, name FROM catalog`)
	if err != nil {
		return err
	}
	rows := engine.NewSet(engine.NewShape("catalog", `seq bigint, name_key text`))
	for _, term := range terms {
		rows.Add(term.Seq, person.Caseless(term.Name))
	}
	return db.RunSet(ctx, rows.Update, &rows)
}
