package store

import (
	"context"
	"fmt"
	"strings"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Filter selects people. Each field that is set narrows the list.
type Filter struct {
	Reach
	Active *bool
	State  employment.State

	Email, ExternalID, LookupID, LoginName string
	// Manager is the externalID that their record names.
	Manager string
	// Name matches the start of the full name, the last name, or an organisation's name.
	Name string
	// Search matches the start of words of a name, login name, email or key, in any order.
	Search string

	Group, Category, Cause, Skill string
	ModifiedFrom                  time.Time
	// App names whose metadata Metadata filters on, by digests from MetadataPair.
	App      string
	Metadata []secret.Digest

	Solicitors bool
	// SolicitedBy keeps the constituents whom that solicitor is assigned to.
	SolicitedBy PersonKey

	// search and name are Search and Name once prepare has looked at them.
	search, name *search
	// firstModified is set by prepare: to fewModified, or to the lowest key among many that match ModifiedFrom.
	firstModified int64
}

// bySet reports whether the filter goes through an index that may hold many of the tenant's people.
func (f *Filter) bySet() bool {
	return f.Group+f.Category+f.Cause+f.Skill != "" || len(f.Metadata) > 0 || f.SolicitedBy != 0 || f.Viewer != 0
}

// prepare chooses how to find a name, a search and those modified, if the filter asks for them.
func (t TenantReader) prepare(ctx context.Context, f *Filter) (err error) {
	if !f.ModifiedFrom.IsZero() && f.firstModified == 0 {
		if f.firstModified, err = t.firstModified(ctx, f.ModifiedFrom); err != nil {
			return err
		}
	}
	if f.Name != "" && f.name == nil {
		f.name = new(newSearch(f.Name))
		if err := t.chooseLead(ctx, f.name); err != nil {
			return err
		}
	}
	if f.Search == "" || f.search != nil {
		return nil
	}
	f.search = new(newSearch(f.Search))
	return t.chooseLead(ctx, f.search)
}

// fewModified says that the people modified since a time are few enough to sort for each page.
const fewModified = -1

func (t TenantReader) firstModified(ctx context.Context, from time.Time) (int64, error) {
	const since = ` FROM people WHERE tenant = $1 AND modified >= $2`
	// If one of the oldest is among many, there is no need to read them all.
	query := `SELECT CASE WHEN (SELECT COUNT(*) FROM (SELECT 1` + since + ` ORDER BY modified LIMIT $3) found) < $3
		THEN ` + fmt.Sprint(fewModified) + `
		ELSE COALESCE(
			(SELECT MIN(seq) FROM (SELECT seq, modified FROM people WHERE tenant = $1 ORDER BY seq LIMIT $3) oldest WHERE modified >= $2),
			(SELECT MIN(seq + 0)` + since + `)) END`
	return count(ctx, t.db, query, t.tenant, from.UnixMilli(), manyCandidates)
}

// span is the keys after one, up to another.
type span struct{ after, upTo int64 }

// conditions turns the filter into SQL, and reports whether it asks for more
// than headcounts can answer. Within the keys, it reads no more of a set than it must.
func (t TenantReader) conditions(f *Filter, keys span) (c *conditions, narrowed bool) {
	c = new(conditions)
	tenant := c.param(t.tenant)
	// keyed narrows by an index of its own, which finds few rows however large the tenant is.
	keyed := func(subquery string) { c.and(`p.seq` + t.db.Dialect.AmongRows(subquery)) }
	inSet := func(subquery, key string) {
		keyed(subquery + ` AND ` + key + ` > ` + c.param(keys.after) + ` AND ` + key + ` <= ` + c.param(keys.upTo))
	}
	// by finds an identifier as it is spelled or, failing that, as it shows.
	by := func(column, key string) string {
		where := `SELECT seq FROM people WHERE tenant + 0 = ` + tenant + ` AND ` + column + ` = `
		exact := where + c.param(key)
		if visible := person.Visible(key); visible != key {
			return exact + ` UNION ALL ` + where + c.param(visible) + ` AND NOT EXISTS (` + exact + `)`
		}
		return exact
	}
	byLookupID := func(id string) string { return by("external_id", id) + ` UNION ALL ` + by("lookup_id", id) }
	byLogin := func(key string) string { return by("login_key", key) + ` UNION ALL ` + by("former_login_key", key) }
	tagged := func(kind person.TermKind, key, category string) {
		terms := termsLike(c, tenant, person.TermKey{Kind: kind, Key: key, Category: category})
		inSet(`SELECT g.person FROM tags g WHERE g.term`+t.db.Dialect.AmongRows(terms), `g.person`)
	}
	fold := func(s string) string { return person.Fold(person.Clean(s)) }

	if f.Email != "" {
		keyed(by("email_key", fold(f.Email)))
	}
	if f.ExternalID != "" {
		keyed(by("external_id", person.Clean(f.ExternalID)))
	}
	if f.Manager != "" {
		keyed(by("manager_key", person.Clean(f.Manager)))
	}
	if f.LookupID != "" {
		keyed(byLookupID(person.Clean(f.LookupID)))
	}
	if f.LoginName != "" {
		key := fold(f.LoginName)
		logins := byLogin(key)
		if strings.Contains(key, "@") && strings.Contains(key, " ") {
			// It is an address, whose plus has probably come through a query as a space.
			logins += ` UNION ALL ` + byLogin(strings.ReplaceAll(key, " ", "+"))
		}
		keyed(logins)
	}
	if f.search != nil && f.search.lead != "" {
		keyed(startingWith(c, tenant, f.search.lead))
		f.search.matches(c, `p.words`)
	}
	if f.name != nil && f.name.lead != "" && f.name.candidates < manyCandidates {
		// Whoever has a name that starts so has words that start as its words do. If thousands have, a walk costs less.
		keyed(startingWith(c, tenant, f.name.lead))
	}
	if f.firstModified == fewModified {
		keyed(`SELECT seq FROM people WHERE tenant = ` + tenant + ` AND modified >= ` + c.param(f.ModifiedFrom.UnixMilli()))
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
		inSet(`SELECT person FROM metadata_pairs WHERE app = `+c.param(f.App)+` AND digest = `+c.param(pair), `person`)
	}
	if f.SolicitedBy != 0 {
		inSet(`SELECT person FROM children WHERE kind = 'solicitors' AND other = `+c.param(f.SolicitedBy), `person`)
	}
	if f.Viewer != 0 {
		viewer := `CAST(` + c.param(f.Viewer) + ` AS BIGINT)`
		inSet(reachOf(viewer), `g.person`)
	}
	if len(c.clauses) > 0 {
		// As an expression, the tenant can't tempt a planner to walk all its people instead.
		narrowed = true
		c.and(`p.tenant + 0 = ` + tenant)
	} else {
		c.and(`p.tenant = ` + tenant)
	}

	plain := len(c.clauses)
	if f.Name != "" {
		c.and(nameStarts(c, f.Name))
	}
	if key := fold(f.Search); key != "" && f.search.lead == "" {
		// Text with no letter or digit can still be the start of a name, or a whole key.
		c.and(`(` + nameStarts(c, key) + ` OR p.seq IN (` +
			by("email_key", key) + ` UNION ALL ` + byLogin(key) + ` UNION ALL ` + byLookupID(person.Clean(f.Search)) + `))`)
	}
	if !f.ModifiedFrom.IsZero() && f.firstModified != fewModified {
		c.and(`p.modified + 0 >= ` + c.param(f.ModifiedFrom.UnixMilli()))
	}
	if f.Solicitors {
		c.and(`p.is_solicitor`)
	}
	if f.State != "" {
		c.and(inState(c, f.State))
	}
	narrowed = narrowed || len(c.clauses) > plain
	if f.UsersOnly {
		c.and(`p.is_user`)
	}
	if f.Active != nil {
		c.and(`p.active = ` + c.param(*f.Active))
	}
	return c, narrowed
}

// inState names the condition of the index of states, which has everyone but those who are plainly active.
func inState(c *conditions, state employment.State) string {
	if state == employment.Active {
		return `p.active AND p.seq NOT IN (SELECT seq FROM people WHERE tenant = $1 AND state <> 'active' AND state = 'suspended')`
	}
	return `p.state <> 'active' AND p.state = ` + c.param(state)
}

// termsLike returns a query for the terms that have a key, or look as if they had. An empty part matches any.
func termsLike(c *conditions, tenant string, key person.TermKey) string {
	plain := key.Plain()
	by := func(keyColumn, categoryColumn string) string {
		terms := `SELECT seq FROM catalog
			WHERE tenant = ` + tenant + ` AND kind = '` + string(key.Kind) + `' AND ` + keyColumn + ` IS NOT NULL`
		if key.Key != "" {
			terms += ` AND ` + keyColumn + ` = ` + c.param(plain.Key)
		}
		if key.Category != "" {
			terms += ` AND ` + categoryColumn + ` = ` + c.param(plain.Category)
		}
		return terms
	}
	return by("term_key", "category") + ` UNION ALL ` + by("plain_key", "plain_category")
}

var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

func nameStarts(c *conditions, start string) string {
	folded := person.Loose(person.Clean(start))
	if folded == "" {
		// It is only apostrophes or accents, which name_key lacks.
		return `p.record LIKE ` + c.param(`%Name":"`+likeEscaper.Replace(fault.Clip(person.Clean(start)))+`%`) + ` ESCAPE '\'`
	}
	// No name is longer, and SQLite refuses a very long pattern.
	const longest = 4096
	return `p.name_key LIKE ` + c.param(`%`+nameStart+likeEscaper.Replace(folded[:min(len(folded), longest)])+`%`) + ` ESCAPE '\'`
}
