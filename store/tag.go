package store

import (
	"context"
	"slices"

	"rosterd/internal/person"
)

// retag brings the catalog, and the tables that index a record's terms, into
// line with a change from old to next.
func (t *TenantTx) retag(ctx context.Context, old, next *Person) error {
	for _, f := range person.Fields {
		if f.Catalog == "" {
			continue
		}
		var before []person.Term
		if old != nil {
			before = f.Terms(&old.Record)
		}
		if after := f.Terms(&next.Record); !slices.Equal(before, after) {
			if err := t.retagField(ctx, f, next.Key, before, after); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *TenantTx) retagField(ctx context.Context, f *person.Field, key PersonKey, before, after []person.Term) error {
	add, remove := `INSERT INTO tags (term, person) VALUES ($1, $2)`, `DELETE FROM tags WHERE term = $1 AND person = $2`
	if f == person.Managerships {
		add, remove = `INSERT INTO managers (term, person) VALUES ($1, $2)`, `DELETE FROM managers WHERE term = $1 AND person = $2`
	}
	dropped := make(map[person.TermKey]string, len(before))
	for _, term := range before {
		dropped[term.TermKey] = term.Name
	}
	for _, term := range after {
		name, had := dropped[term.TermKey]
		delete(dropped, term.TermKey)
		if had && name == term.Name {
			continue
		}
		seq, err := t.admit(ctx, term, had)
		if err == nil && !had {
			err = t.db.run(ctx, add, seq, key)
		}
		if err != nil {
			return err
		}
	}
	for termKey := range dropped {
		row, err := t.Catalog().row(ctx, termKey)
		if err == nil {
			err = t.db.run(ctx, remove, row.seq, key)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// admit lists a term that a record has gained, and returns its key. When a
// group's members are sent with a new title, the catalog follows them.
func (t *TenantTx) admit(ctx context.Context, term person.Term, retitled bool) (int64, error) {
	row, err := t.Catalog().row(ctx, term.TermKey)
	if err != nil || row.listed && (!retitled || row.name == term.Name) {
		return row.seq, err
	}
	err = t.PutTerm(ctx, term)
	return t.Catalog().rows[term.TermKey].seq, err
}
