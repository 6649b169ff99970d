package rest

import (
	"rosterd/internal/person"
	"rosterd/store"
)

// listTerms serves one section of the tenant's catalog.
func listTerms(kind person.TermKind) func(*call) error {
	return func(c *call) error {
		q := c.query()
		paging := q.paging()
		if err := q.finish(); err != nil {
			return err
		}
		terms, total, err := c.people.Terms(c.ctx(), kind, paging.page())
		if err != nil {
			return err
		}
		return sendPage(c, paging, total, terms, func(t *store.ListedTerm) int64 { return t.Seq }, func(o *object, t *store.ListedTerm) {
			if kind == person.GroupTerm {
				o.text("group", t.Key)
				o.text("category", t.Category)
				o.text("title", t.Name)
			} else {
				o.text("name", t.Name)
			}
			o.text("_eTag", string(contentTag(t.Key, t.Category, t.Name)))
		})
	}
}
