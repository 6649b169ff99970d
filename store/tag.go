package store

import (
	"context"
	"slices"

	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

var (
	tagRows     = engine.NewShape("tags", `term bigint, person bigint`)
	managerRows = engine.NewShape("managers", `term bigint, person bigint`)
)

// retagged is one field of a save whose terms change, or whose person comes or goes.
type retagged struct {
	Save
	field         *person.Field
	before, after []person.Term
}

// appendRetagged adds those of a save.
func appendRetagged(all []retagged, s Save) []retagged {
	for _, f := range person.CatalogFields {
		r := retagged{Save: s, field: f, after: f.Terms(&s.Next.Record)}
		if s.Old != nil {
			r.before = f.Terms(&s.Old.Record)
		}
		if !slices.Equal(r.before, r.after) || len(r.after) > 0 && s.Old.Active() != s.Next.Active() {
			all = append(all, r)
		}
	}
	return all
}

// tagging is the rows that one of the tables which index a record's terms gains and loses.
type tagging struct{ gained, lost engine.Set }

// retag brings the catalog, and the tables that index a record's terms, into line with some saves.
func (t *TenantTx) retag(ctx context.Context, saves ...Save) error {
	var all []retagged
	for _, s := range saves {
		all = appendRetagged(all, s)
	}
	lists := make([][]person.Term, 0, 2*len(all))
	for _, r := range all {
		lists = append(lists, r.before, r.after)
	}
	if err := t.Catalog().Load(ctx, person.KeysOf(lists...)); err != nil {
		return err
	}
	tags := tagging{engine.NewSet(tagRows), engine.NewSet(tagRows)}
	managers := tagging{engine.NewSet(managerRows), engine.NewSet(managerRows)}
	for _, r := range all {
		into := &tags
		if r.field == person.Managerships {
			into = &managers
		}
		if err := t.retagField(ctx, into, r); err != nil {
			return err
		}
	}
	if err := t.recount(ctx, all); err != nil {
		return err
	}
	for _, table := range []*tagging{&tags, &managers} {
		if err := t.db.PipelineSet(ctx, table.lost.Remove, &table.lost); err != nil {
			return err
		}
		if err := t.db.PipelineSet(ctx, table.gained.Insert, &table.gained); err != nil {
			return err
		}
	}
	return nil
}

func (t *TenantTx) retagField(ctx context.Context, into *tagging, r retagged) error {
	catalog := t.Catalog()
	dropped := make(map[person.TermKey]string, len(r.before))
	for _, term := range r.before {
		dropped[term.TermKey] = term.Name
	}
	for _, term := range r.after {
		name, had := dropped[term.TermKey]
		delete(dropped, term.TermKey)
		if had && name == term.Name {
			continue
		}
		if err := t.admit(ctx, term, had); err != nil {
			return err
		}
		if !had {
			into.gained.Add(catalog.rows[term.TermKey].seq, int64(r.Next.Key))
		}
	}
	for key := range dropped {
		into.lost.Add(catalog.rows[key].seq, int64(r.Next.Key))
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
