package store

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/person"
)

// Browse selects people for a list in order of their names. Each field that is set narrows it.
type Browse struct {
	Search string
	// Group is a group's Seq.
	Group  int64
	Active *bool
	State  employment.State
	// Undecided keeps those whom an AlertDisabled is about.
	Undecided bool
	Feed      access.FeedKey
	// After is the last person of the page before.
	After PersonKey
	Limit int
	// SkipCount makes the total Uncounted.
	SkipCount bool
}

// Uncounted is the total of a search that finds thousands. Counting them would cost more than the page does.
const Uncounted = -1

// Browse returns a page of people by name, and how many match.
func (t TenantReader) Browse(ctx context.Context, b Browse) (people []Person, total int64, err error) {
	s := newSearch(b.Search)
	if err := t.chooseLead(ctx, &s); err != nil {
		return nil, 0, err
	}
	members := int64(manyCandidates)
	if b.Group != 0 {
		const query = `SELECT COUNT(*) FROM (SELECT 1 FROM tags WHERE term = $1 LIMIT $2) found`
		if members, err = count(ctx, t.db, query, b.Group, manyCandidates); err != nil {
			return nil, 0, err
		}
	}

	// A few candidates are read and sorted. Among thousands, the index of names soon fills a page.
	var c conditions
	tenant := c.param(t.tenant)
	few := ""
	switch {
	case s.lead != "" && s.candidates < members:
		few = startingWith(&c, tenant, s.lead)
	case members < manyCandidates:
		few = `SELECT person FROM tags WHERE term = ` + c.param(b.Group)
	}
	if few != "" {
		c.and(`p.tenant + 0 = ` + tenant + ` AND p.seq` + t.db.Dialect.AmongRows(few))
	} else {
		c.and(`p.tenant = ` + tenant)
	}
	b.narrow(&c, &s)

	total = Uncounted
	if !b.SkipCount && (few != "" || b.Group == 0 && s.lead == "") {
		if total, err = t.countBrowsed(ctx, &b, &c); err != nil {
			return nil, 0, err
		}
	}
	if b.After != 0 {
		// If that person has been erased since, the list starts again.
		after := c.param(b.After)
		nameKey := `COALESCE((SELECT name_key FROM people WHERE seq = ` + after + ` AND tenant + 0 = ` + tenant + `), '')`
		c.and(`(p.name_key, p.seq) > (` + nameKey + `, ` + after + `)`)
	}
	query := personSelect + c.where() + ` ORDER BY p.name_key, p.seq LIMIT ` + c.param(b.Limit)
	people, err = many(ctx, t.db, personInto, query, c.args...)
	return people, total, err
}

func (b *Browse) narrow(c *conditions, s *search) {
	if b.Active != nil {
		c.and(`p.active = ` + c.param(*b.Active))
	}
	if b.State != "" {
		c.and(inState(c, b.State))
	}
	if b.Undecided {
		c.and(isUndecided)
	}
	if b.Feed != 0 {
		c.and(`p.feed = ` + c.param(b.Feed))
	}
	if b.Group != 0 {
		// As a scalar it stays a lookup for each person, where EXISTS could become a join.
		c.and(`(SELECT 1 FROM tags WHERE term = ` + c.param(b.Group) + ` AND person = p.seq) = 1`)
	}
	s.matches(c, `p.words`)
	if text := person.Clean(b.Search); text != "" && s.lead == "" {
		// Text with no letter or digit can still be the start of a name, or a whole key.
		key := c.param(person.Fold(text))
		c.and(`(` + nameStarts(c, text) + ` OR ` + key + ` IN (p.external_id, p.lookup_id, p.login_key, p.former_login_key))`)
	}
}

func (t TenantReader) countBrowsed(ctx context.Context, b *Browse, c *conditions) (int64, error) {
	if b.Search == "" && b.Group == 0 && b.Feed == 0 && b.State == "" && !b.Undecided {
		return t.CountPeople(ctx, &Filter{Active: b.Active}, 0)
	}
	return count(ctx, t.db, `SELECT COUNT(*) FROM people p`+c.where(), c.args...)
}
