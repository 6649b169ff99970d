package store

import (
	"cmp"
	"context"
	"math"
)

// People returns a page of the people who match, in order of creation.
func (t TenantReader) People(ctx context.Context, f *Filter, page Page) ([]Person, error) {
	if err := t.prepare(ctx, f); err != nil {
		return nil, err
	}
	if page.After == 0 || !f.bySet() {
		return t.peopleIn(ctx, f, span{cmp.Or(page.After, max(0, f.firstModified-1)), math.MaxInt64}, page)
	}
	// Both engines read a whole set before they sort it, which would make a walk
	// through a large group quadratic. So the page is sought in ever wider spans.
	last, err := value[int64](ctx, t.db, `SELECT COALESCE(MAX(seq), 0) FROM people`)
	if err != nil {
		return nil, err
	}
	var found []Person
	after, width := page.After, 4*page.Limit
	for after < last && int64(len(found)) < page.Limit {
		more, err := t.peopleIn(ctx, f, span{after, after + width}, Page{Limit: page.Limit - int64(len(found))})
		if err != nil {
			return nil, err
		}
		found = append(found, more...)
		after += width
		width *= 8
	}
	return found, nil
}

func (t TenantReader) peopleIn(ctx context.Context, f *Filter, keys span, page Page) ([]Person, error) {
	query, args := t.peopleQuery(f, keys, page)
	return many(ctx, t.db, personInto, query, args...)
}

func (t TenantReader) peopleQuery(f *Filter, keys span, page Page) (string, []any) {
	c, _ := t.conditions(f, keys)
	c.and(`p.seq > ` + c.param(keys.after))
	if keys.upTo != math.MaxInt64 {
		c.and(`p.seq <= ` + c.param(keys.upTo))
	}
	query := personSelect + c.where() + ` ORDER BY p.seq LIMIT ` + c.param(page.Limit) + ` OFFSET ` + c.param(page.Offset)
	return query, c.args
}

// PeopleAndCount is People and CountPeople. A first page that isn't full is its own count.
func (t TenantReader) PeopleAndCount(ctx context.Context, f *Filter, page Page, earlier int64) (found []Person, total int64, err error) {
	found, err = t.People(ctx, f, page)
	total = int64(len(found))
	if err == nil && (page.After+page.Offset > 0 || total == page.Limit) {
		total, err = t.CountPeople(ctx, f, earlier)
	}
	return found, total, err
}

// CountPeople returns how many people match. If that takes counting them, and
// earlier is not 0, it returns earlier: the count from a list's first page.
func (t TenantReader) CountPeople(ctx context.Context, f *Filter, earlier int64) (int64, error) {
	if err := t.prepare(ctx, f); err != nil {
		return 0, err
	}
	switch c, narrowed := t.conditions(f, span{0, math.MaxInt64}); {
	case !narrowed:
		// What is left are conditions on columns that headcounts has too.
		return value[int64](ctx, t.db, `SELECT COALESCE(SUM(p.people), 0) FROM headcounts p`+c.where(), c.args...)
	case earlier == 0:
		return count(ctx, t.db, `SELECT COUNT(*) FROM people p`+c.where(), c.args...)
	}
	return earlier, nil
}
