package store

import "context"

// Reach is the part of a tenant's people that a caller may see. The zero value is all of them.
type Reach struct {
	UsersOnly bool
	// Viewer, if set, sees only their own record and the members of the groups that they manage.
	Viewer PersonKey
}

// managed joins each manager, m.person, to each member of their groups, g.person.
const managed = ` FROM managers m JOIN tags g ON g.term = m.term WHERE `

// reachOf returns a query for the keys of a viewer and of those whom they manage. It ends in conditions on the latter, g.person.
func reachOf(viewer string) string {
	return `SELECT ` + viewer + ` UNION ALL SELECT g.person` + managed + `m.person = ` + viewer
}

func manages(manager, member string) string {
	return `EXISTS (SELECT 1` + managed + `m.person = ` + manager + ` AND g.person = ` + member + `)`
}

// Sees reports whether one person is within reach.
func (t TenantReader) Sees(ctx context.Context, r Reach, p *Person) (bool, error) {
	switch {
	case r.UsersOnly && !p.IsUser():
		return false, nil
	case r.Viewer == 0 || r.Viewer == p.Key:
		return true, nil
	}
	return value[bool](ctx, t.db, `SELECT `+manages(`$1`, `$2`), r.Viewer, p.Key)
}

// ManagersOf returns everyone else who has a person within reach through a group.
func (t TenantReader) ManagersOf(ctx context.Context, p *Person) ([]PersonKey, error) {
	return many(ctx, t.db, single[PersonKey], `SELECT DISTINCT m.person`+managed+`g.person = $1 AND m.person <> $1`, p.Key)
}
