package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

// SCIMCategory is that of the groups which SCIM has as resources.
const SCIMCategory = "Group"

// SCIMGroup is a listed group of SCIMCategory. Its last four fields are zero until SCIM has written it.
type SCIMGroup struct {
	Group
	ProviderID        string
	Revision          int64
	Created, Modified time.Time
}

const (
	scimGroupSelect = `SELECT c.seq, c.kind, c.term_key, c.category, c.name, c.members,
			COALESCE(g.external_id, ''), COALESCE(g.revision, 0), g.created, g.modified
		FROM catalog c LEFT JOIN scim_groups g ON g.term = c.seq WHERE `
	isSCIMGroup = `kind = 'group' AND category = '` + SCIMCategory + `' AND listed`
)

func scimGroupInto(g *SCIMGroup) []any {
	return append(groupInto(&g.Group), &g.ProviderID, &g.Revision, millis{&g.Created}, millis{&g.Modified})
}

// SCIMGroup finds one by its ID.
func (t TenantReader) SCIMGroup(ctx context.Context, id string) (SCIMGroup, error) {
	g, err := one(ctx, t.db, scimGroupInto, scimGroupSelect+`tenant = $1 AND term_key = $2 AND `+isSCIMGroup, t.tenant, id)
	return g, missing(err, "No group has this id, or it has been deleted.")
}

// SCIMGroupsBy returns the groups that a lookup finds, in no order.
func (t TenantReader) SCIMGroupsBy(ctx context.Context, lookup Lookup) ([]SCIMGroup, error) {
	among := func(terms string) string {
		return `tenant + 0 = $1 AND c.seq` + t.db.Dialect.AmongRows(terms)
	}
	condition, arg := `tenant = $1 AND term_key = $2`, lookup.Value
	switch lookup.Kind {
	case ByName:
		condition = `tenant = $1 AND name_key = $2`
		arg = person.Caseless(lookup.Value)
	case ByProviderID:
		condition = among(`SELECT term FROM scim_groups WHERE external_id = $2`)
	case ByMember:
		terms, err := t.groupsAhead(ctx, lookup.Value)
		if err != nil {
			return nil, err
		}
		condition = among(`SELECT n FROM ` + t.db.Dialect.Numbers("$2") + ` e`)
		arg = toArray(terms)
	}
	return few(ctx, t.db, scimGroupInto, scimGroupSelect+condition+` AND `+isSCIMGroup, t.tenant, arg)
}

// groupsAhead returns the groups that the person with an ID is in, or is about to join or leave.
func (t TenantReader) groupsAhead(ctx context.Context, id string) ([]int64, error) {
	// The moves are read first, since one that is gone by then is in the record.
	query := `SELECT term FROM moves WHERE person = (SELECT seq FROM people p` + ofTenant + `id = $2)`
	terms, err := few(ctx, t.db, single[int64], query, t.tenant, id)
	if err != nil {
		return nil, err
	}
	people, err := few(ctx, t.db, personInto, personSelect+ofTenant+`p.id = $2`, t.tenant, id)
	if err != nil || len(people) == 0 {
		return nil, err
	}
	groups, err := t.GroupsOf(ctx, person.Memberships.Terms(&people[0].Record))
	for _, g := range groups {
		terms = append(terms, g.Seq)
	}
	return terms, err
}

// SCIMGroupPage returns some in order of creation.
func (t TenantReader) SCIMGroupPage(ctx context.Context, page Page) ([]SCIMGroup, error) {
	query := scimGroupSelect + `tenant = $1 AND c.seq > $2 AND ` + isSCIMGroup + ` ORDER BY c.seq LIMIT $3 OFFSET $4`
	return many(ctx, t.db, scimGroupInto, query, t.tenant, page.After, page.Limit, page.Offset)
}

// CountSCIMGroups counts them.
func (t TenantReader) CountSCIMGroups(ctx context.Context) (int64, error) {
	return count(ctx, t.db, `SELECT COUNT(*) FROM catalog WHERE tenant = $1 AND `+isSCIMGroup, t.tenant)
}

// GroupsTitled returns the listed groups of a category that have a title, ignoring case, oldest first.
func (t TenantReader) GroupsTitled(ctx context.Context, category, title string) ([]person.Term, error) {
	// One index is only of a certain category, so for a bare parameter SQLite would plan the query anew.
	return few(ctx, t.db, termInto, `SELECT kind, term_key, category, name FROM catalog
		WHERE tenant = $1 AND category = CAST($2 AS TEXT) AND name_key = $3 AND kind = 'group' AND listed ORDER BY seq + 0`,
		t.tenant, category, person.Caseless(title))
}

// PutSCIMGroup adds or changes a group, and fills in its Seq. Its members' records are left to moves.
func (t *TenantTx) PutSCIMGroup(ctx context.Context, g *SCIMGroup, renamed bool) error {
	if renamed {
		if err := t.PutTerm(ctx, g.Term); err != nil {
			return err
		}
		g.Seq = t.Catalog().rows[g.TermKey].seq
	}
	delete(t.Catalog().provisioned, g.TermKey)
	return t.db.Run(ctx, `INSERT INTO scim_groups (term, external_id, revision, created, modified) VALUES ($1, $2, 1, $3, $3)
		ON CONFLICT (term) DO UPDATE SET external_id = $2, revision = scim_groups.revision + 1, modified = $3`,
		g.Seq, g.ProviderID, t.tx.Now.UnixMilli())
}

// isMember holds if the person p is in the group in $3, once its moves are made.
const isMember = `COALESCE((SELECT kind = 'join' FROM moves WHERE term = $3 AND person = p.seq AND kind <> 'follow'),
	EXISTS (SELECT 1 FROM tags WHERE term = $3 AND person = p.seq))`

// Member is a person, whether they are in some group once its moves are made, and whether some feed sees them.
type Member struct {
	Key      PersonKey
	ID       string
	In, Seen bool
}

func memberInto(m *Member) []any { return []any{&m.Key, &m.ID, &m.In, &m.Seen} }

// Members returns those in a group whom a feed sees, in order of creation.
func (t TenantReader) Members(ctx context.Context, feed access.FeedKey, group int64) ([]Member, error) {
	keys := `SELECT person FROM moves WHERE term = $3 AND kind = 'join' UNION ALL SELECT person FROM tags g WHERE term = $3
		AND NOT EXISTS (SELECT 1 FROM moves WHERE term = $3 AND person = g.person AND kind = 'leave')`
	query := `SELECT p.seq, p.id, TRUE, TRUE
		FROM people p` + seenBy + ofTenant + `p.seq` + t.db.Dialect.AmongRows(keys) + ` AND ` + visible + ` ORDER BY p.seq`
	return many(ctx, t.db, memberInto, query, t.tenant, feed, group)
}

// MembersAmong returns those with any of some IDs, in no order.
func (t TenantReader) MembersAmong(ctx context.Context, feed access.FeedKey, group int64, ids []string) ([]Member, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	query := `SELECT p.seq, p.id, ` + isMember + `, ` + visible + `
		FROM people p LEFT JOIN scim_users s ON s.person = p.seq AND s.feed = $4` + t.amongKeys("id")
	return many(ctx, t.db, memberInto, query, t.tenant, toArray(ids), group, feed)
}

// IsProvisioned reports whether a provider has written a group, and not deleted it.
func (c *CatalogCache) IsProvisioned(ctx context.Context, key person.TermKey) (bool, error) {
	is, known := c.provisioned[key]
	if known || key.Category != SCIMCategory {
		return is, nil
	}
	query := `SELECT EXISTS (SELECT 1 FROM catalog JOIN scim_groups ON term = seq
		WHERE tenant = $1 AND term_key = $2 AND ` + isSCIMGroup + `)`
	is, err := value[bool](ctx, c.tenant.db, query, c.tenant.tenant, key.Key)
	if err == nil {
		c.provisioned[key] = is
	}
	return is, err
}
