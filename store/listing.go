package store

import (
	"context"
	"strings"
	"time"

	"rosterd/person"
	"rosterd/secret"
)

// Reach is the part of a tenant's people that a caller may see. The zero value is all of them.
type Reach struct {
	UsersOnly bool
	// Viewer, if set, sees only their own record and the members of the groups that they manage.
	Viewer PersonKey
}

// limit adds the reach's conditions on the people aliased p.
func (r Reach) limit(c *conditions) {
	if r.UsersOnly {
		c.and(`p.is_user`)
	}
	if r.Viewer != 0 {
		viewer := `CAST(` + c.param(r.Viewer) + ` AS BIGINT)`
		c.and(`p.seq IN (SELECT ` + viewer + ` UNION ALL SELECT g.person FROM managers m JOIN tags g ON g.term = m.term WHERE m.person = ` + viewer + `)`)
	}
}

// Sees reports whether one person is within reach.
func (t TenantReader) Sees(ctx context.Context, r Reach, p *Person) (bool, error) {
	if r.UsersOnly && !p.IsUser() || r.Viewer == 0 || r.Viewer == p.Key {
		return !r.UsersOnly || p.IsUser(), nil
	}
	return value[bool](ctx, t.db, `SELECT EXISTS (SELECT 1 FROM managers m JOIN tags g ON g.term = m.term WHERE m.person = $1 AND g.person = $2)`, r.Viewer, p.Key)
}

// Filter selects people. Each field that is set narrows the list.
type Filter struct {
	Reach
	Active *bool

	Email, ExternalID, LookupID, LoginName string
	// Name matches the start of the full name, the last name, or an organisation's name.
	Name string
	// Search matches as Name does, or a whole email, externalID, lookupID or login name.
	Search string

	Group, Category, Cause, Skill string
	ModifiedFrom                  time.Time
	// App names whose metadata Metadata filters on, by digests from MetadataPair.
	App      string
	Metadata []secret.Digest

	Solicitors bool
	// SolicitedBy keeps the constituents whom that solicitor is assigned to.
	SolicitedBy PersonKey
}

// conditions turns the filter into SQL, and reports whether it asks for more than headcounts can answer.
func (t TenantReader) conditions(f *Filter) (c *conditions, narrowed bool) {
	c = new(conditions)
	tenant := c.param(t.tenant)
	// keyed narrows by an index of its own, which finds few rows however large the tenant is.
	keyed := func(subquery string) { c.and(`p.seq IN (` + subquery + `)`) }
	by := func(column, key string) string {
		return `SELECT seq FROM people WHERE tenant + 0 = ` + tenant + ` AND ` + column + ` = ` + c.param(key)
	}
	byLookupID := func(id string) string { return by("external_id", id) + ` UNION ALL ` + by("lookup_id", id) }
	byLogin := func(key string) string { return by("login_key", key) + ` UNION ALL ` + by("former_login_key", key) }
	tagged := func(kind person.TermKind, key, category string) {
		terms := `SELECT g.person FROM catalog k JOIN tags g ON g.term = k.seq WHERE k.tenant = ` + tenant + ` AND k.kind = '` + string(kind) + `'`
		if key != "" {
			terms += ` AND k.term_key = ` + c.param(key)
		}
		if category != "" {
			terms += ` AND k.category = ` + c.param(category)
		}
		keyed(terms)
	}
	fold := func(s string) string { return person.Fold(person.Clean(s)) }

	if f.Email != "" {
		keyed(by("email_key", fold(f.Email)))
	}
	if f.ExternalID != "" {
		keyed(by("external_id", person.Clean(f.ExternalID)))
	}
	if f.LookupID != "" {
		keyed(byLookupID(person.Clean(f.LookupID)))
	}
	if f.LoginName != "" {
		keyed(byLogin(fold(f.LoginName)))
	}
	if f.Group != "" || f.Category != "" {
		tagged(person.GroupTerm, person.Clean(f.Group), person.Clean(f.Category))
	}
	if f.Cause != "" {
		tagged(person.Cause, fold(f.Cause), "")
	}
	if f.Skill != "" {
		tagged(person.Skill, fold(f.Skill), "")
	}
	for _, pair := range f.Metadata {
		keyed(`SELECT person FROM metadata_pairs WHERE app = ` + c.param(f.App) + ` AND digest = ` + c.param(pair))
	}
	if f.SolicitedBy != 0 {
		keyed(`SELECT person FROM children WHERE kind = 'solicitors' AND other = ` + c.param(f.SolicitedBy))
	}
	if len(c.clauses) > 0 || f.Viewer != 0 {
		// As an expression, the tenant can't tempt a planner to walk all its people instead.
		narrowed = true
		c.and(`p.tenant + 0 = ` + tenant)
	} else {
		c.and(`p.tenant = ` + tenant)
	}

	plain := len(c.clauses)
	if f.Name != "" {
		c.and(nameStarts(c, fold(f.Name)))
	}
	if key := fold(f.Search); key != "" {
		c.and(`(` + nameStarts(c, key) + ` OR p.seq IN (` +
			by("email_key", key) + ` UNION ALL ` + byLogin(key) + ` UNION ALL ` + byLookupID(person.Clean(f.Search)) + `))`)
	}
	if !f.ModifiedFrom.IsZero() {
		c.and(`p.modified >= ` + c.param(f.ModifiedFrom.UnixMilli()))
	}
	if f.Solicitors {
		c.and(`p.is_solicitor`)
	}
	narrowed = narrowed || len(c.clauses) > plain
	f.limit(c)
	if f.Active != nil {
		c.and(`p.active = ` + c.param(*f.Active))
	}
	return c, narrowed
}

var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

func nameStarts(c *conditions, folded string) string {
	// No name is longer, and SQLite refuses a very long pattern.
	const longest = 4096
	return `p.name_key LIKE ` + c.param(`%`+nameStart+likeEscaper.Replace(folded[:min(len(folded), longest)])+`%`) + ` ESCAPE '\'`
}

// People returns a page of the people who match, in order of creation.
func (t TenantReader) People(ctx context.Context, f *Filter, page Page) ([]Person, error) {
	query, args := t.peopleQuery(f, page)
	return many(ctx, t.db, personInto, query, args...)
}

func (t TenantReader) peopleQuery(f *Filter, page Page) (string, []any) {
	c, _ := t.conditions(f)
	c.and(`p.seq > ` + c.param(page.After))
	query := personSelect + c.where() + ` ORDER BY p.seq LIMIT ` + c.param(page.Limit) + ` OFFSET ` + c.param(page.Offset)
	return query, c.args
}

// CountPeople returns how many people match.
func (t TenantReader) CountPeople(ctx context.Context, f *Filter) (int64, error) {
	c, narrowed := t.conditions(f)
	if narrowed {
		return value[int64](ctx, t.db, `SELECT COUNT(*) FROM people p`+c.where(), c.args...)
	}
	// What is left are conditions on columns that headcounts has too.
	return value[int64](ctx, t.db, `SELECT COALESCE(SUM(p.people), 0) FROM headcounts p`+c.where(), c.args...)
}
