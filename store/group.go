package store

import (
	"context"

	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// Group is a group of the catalog with how many active members it has.
type Group struct {
	ListedTerm
	Members int64
}

const groupSelect = `SELECT seq, kind, term_key, category, name, members FROM catalog`

func groupInto(g *Group) []any {
	return []any{&g.Seq, &g.Kind, &g.Key, &g.Category, &g.Name, &g.Members}
}

// Group finds a group by its Seq.
func (t TenantReader) Group(ctx context.Context, seq int64) (Group, error) {
	g, err := one(ctx, t.db, groupInto, groupSelect+` WHERE tenant + 0 = $1 AND seq = $2 AND kind = 'group'`, t.tenant, seq)
	return g, missing(err, "There is no such group.")
}

// Groups returns a page of the groups that are listed or have members, and that a search finds, by category and title.
func (t TenantReader) Groups(ctx context.Context, text string, page Page) ([]Group, error) {
	var c conditions
	c.and(`tenant = ` + c.param(t.tenant) + ` AND kind = 'group' AND (listed OR members > 0)`)
	s := newSearch(text)
	s.matches(&c, `words`)
	query := groupSelect + c.where() + `
		ORDER BY category, LOWER(name), seq LIMIT ` + c.param(page.Limit) + ` OFFSET ` + c.param(page.Offset)
	return many(ctx, t.db, groupInto, query, c.args...)
}

// GroupsOf gives each of the groups that a record names its Seq.
func (t TenantReader) GroupsOf(ctx context.Context, terms []person.Term) ([]ListedTerm, error) {
	catalog := t.NewCatalogCache()
	err := catalog.Load(ctx, person.KeysOf(terms))
	groups := make([]ListedTerm, len(terms))
	for i, term := range terms {
		groups[i] = ListedTerm{term, catalog.rows[term.TermKey].seq}
	}
	return groups, err
}

// Managers returns up to limit of the active managers of a group.
func (t TenantReader) Managers(ctx context.Context, group int64, limit int) ([]Person, error) {
	return many(ctx, t.db, personInto, `SELECT `+personColumns+` FROM managers m JOIN people p ON p.seq = m.person`+ofTenant+
		`m.term = $2 AND p.active ORDER BY m.person LIMIT $3`, t.tenant, group, limit)
}

var (
	memberCounts = engine.NewShape("catalog", `seq bigint, members bigint`)
	addMembers   = engine.Statement{
		Row: `UPDATE catalog SET members = members + $2 WHERE seq = $1`,
		Arrays: `UPDATE catalog SET members = members + v.n FROM unnest($1::bigint[], $2::bigint[]) v (seq, n)
			WHERE catalog.seq = v.seq AND catalog.seq = ANY ($1::bigint[])`,
	}
)

// recount brings the groups' counts of active members into line with some saves, whose terms are in the catalog and loaded.
func (t *TenantTx) recount(ctx context.Context, all []retagged) error {
	catalog := t.Catalog()
	deltas := map[int64]int64{}
	count := func(p *Person, groups []person.Term, delta int64) {
		if p == nil || !p.Active() {
			return
		}
		for _, group := range groups {
			deltas[catalog.rows[group.TermKey].seq] += delta
		}
	}
	for _, r := range all {
		if r.field == person.Memberships {
			count(r.Old, r.before, -1)
			count(r.Next, r.after, +1)
		}
	}
	counts := engine.NewSet(memberCounts)
	for seq, delta := range deltas {
		if delta != 0 {
			counts.Add(seq, delta)
		}
	}
	return t.db.PipelineSet(ctx, addMembers, &counts)
}
