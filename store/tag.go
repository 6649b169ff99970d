package store

import (
	"context"
	"iter"
	"slices"

	"rosterd/internal/person"
)

var (
	tagRows     = newShape("tags", `term bigint, person bigint`)
	managerRows = newShape("managers", `term bigint, person bigint`)
)

// tagging is the rows that one of the tables which index a record's terms gains and loses.
type tagging struct{ gained, lost set }

// retag brings the catalog, and the tables that index a record's terms, into line with some saves.
func (t *TenantTx) retag(ctx context.Context, saves ...Save) error {
	tags := tagging{set{shape: tagRows}, set{shape: tagRows}}
	managers := tagging{set{shape: managerRows}, set{shape: managerRows}}
	if err := t.Catalog().Load(ctx, termsAtStake(saves)); err != nil {
		return err
	}
	for _, s := range saves {
		for _, f := range person.CatalogFields {
			into := &tags
			if f == person.Managerships {
				into = &managers
			}
			if err := t.retagField(ctx, into, f, s); err != nil {
				return err
			}
		}
	}
	if err := t.recount(ctx, saves); err != nil {
		return err
	}
	for _, table := range []*tagging{&tags, &managers} {
		if err := t.db.soonSet(ctx, table.lost.remove, &table.lost); err != nil {
			return err
		}
		if err := t.db.soonSet(ctx, table.gained.insert, &table.gained); err != nil {
			return err
		}
	}
	return nil
}

// terms returns those of one field, before and after.
func (s Save) terms(f *person.Field) (before, after []person.Term) {
	if s.Old != nil {
		before = f.Terms(&s.Old.Record)
	}
	return before, f.Terms(&s.Next.Record)
}

// termsAtStake yields the terms whose rows some saves may change.
func termsAtStake(saves []Save) iter.Seq[person.TermKey] {
	return func(yield func(person.TermKey) bool) {
		for _, s := range saves {
			for _, f := range person.CatalogFields {
				before, after := s.terms(f)
				if slices.Equal(before, after) && (s.Old == nil || s.Old.Active == s.Next.Active) {
					continue
				}
				for key := range person.KeysOf(before, after) {
					if !yield(key) {
						return
					}
				}
			}
		}
	}
}

func (t *TenantTx) retagField(ctx context.Context, into *tagging, f *person.Field, s Save) error {
	before, after := s.terms(f)
	if slices.Equal(before, after) {
		return nil
	}
	catalog := t.Catalog()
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
		if err := t.admit(ctx, term, had); err != nil {
			return err
		}
		if !had {
			into.gained.add(catalog.rows[term.TermKey].seq, int64(s.Next.Key))
		}
	}
	for key := range dropped {
		into.lost.add(catalog.rows[key].seq, int64(s.Next.Key))
	}
	return nil
}

// admit lists a term that a record has gained. When a group's members are sent with a new title, the catalog follows them.
func (t *TenantTx) admit(ctx context.Context, term person.Term, retitled bool) error {
	if row := t.Catalog().rows[term.TermKey]; row.listed && (!retitled || row.name == term.Name) {
		return nil
	}
	return t.PutTerm(ctx, term)
}
