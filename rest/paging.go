package rest

import (
	"cmp"
	"net/url"

	"rosterd/internal/fault"
	"rosterd/internal/web/cursor"
	"rosterd/store"
)

const (
	defaultPageSize = 25
	maxPageSize     = 100
	maxPosition     = 1_000_000_000
	cursorParam     = "cursor"
)

// paging is which part of a list is wanted.
type paging struct {
	size int64
	// position is how many rows come before the page.
	position int64
	// after, from a next link, is the key of the last row seen. It finds the page, and position only numbers it.
	after int64
	// total, from a next link, is the count on the page before.
	total int64
}

// pageSize reads pageSize, or its other name.
func (q *query) pageSize() int64 {
	size, hasSize := q.number("pageSize", 1, maxPageSize)
	limit, hasLimit := q.number("limit", 1, maxPageSize)
	if hasSize && hasLimit {
		q.problems.Add("limit", fault.Duplicate, "It means the same as pageSize. Send only one of them.")
	}
	return cmp.Or(size, limit, defaultPageSize)
}

func (q *query) paging() paging {
	p := paging{size: q.pageSize()}
	number, byNumber := q.number("pageNumber", 1, maxPosition)
	offset, byOffset := q.number("offset", 0, maxPosition)
	place := q.take(cursorParam)
	switch {
	case byNumber && byOffset || place != "" && (byNumber || byOffset):
		q.problems.Add("pageNumber", fault.Duplicate, "Send only one of pageNumber, offset and the cursor of a next link.")
	case place != "":
		if !cursor.Decode(place, &p.after, &p.position, &p.total) {
			q.problems.Add(cursorParam, fault.Format, "The cursor is not one of ours. Follow _links.next.href as it is.")
		}
	case byNumber:
		p.position = (number - 1) * p.size
	default:
		p.position = offset
	}
	return p
}

// page asks for one row more than is wanted, to learn whether there is a next page.
func (p paging) page() store.Page {
	if p.after > 0 {
		return store.Page{After: p.after, Limit: p.size + 1}
	}
	return store.Page{Offset: p.position, Limit: p.size + 1}
}

// slice takes a page from the front of a list that is in memory, and whose keys
// are 1, 2 and so on. It also returns what is still wanted from rows that follow.
func slice[T any](all []T, page store.Page) ([]T, store.Page) {
	n := int64(len(all))
	start := min(n, page.After+page.Offset)
	taken := all[start:min(n, start+page.Limit)]
	return taken, store.Page{After: max(0, page.After-n), Offset: max(0, page.Offset-n), Limit: page.Limit - int64(len(taken))}
}

// sendPage answers with a page of a list. rows were read with p.page.
func sendPage[T any](c *call, p paging, total int64, rows []T, key func(*T) int64, write func(*object, *T)) error {
	next := ""
	if int64(len(rows)) > p.size {
		rows = rows[:p.size]
		next = c.link(cursorParam, cursor.Encode(key(&rows[p.size-1]), p.position+p.size, total))
	}
	return c.send(func(o *object) {
		o.number("pageSize", p.size)
		o.number("pageNumber", p.position/p.size+1)
		o.number("pageCount", (total+p.size-1)/p.size)
		o.number("totalCount", total)
		o.array("_embedded", len(rows), func(i int) { o.nested("", func() { write(o, &rows[i]) }) })
		writeLinks(o, next)
	})
}

// link returns the URL of this request from another place in the list.
func (c *call) link(param, cursor string) string {
	values, _ := url.ParseQuery(c.Request().URL.RawQuery) // The handler has checked it.
	values.Del("pageNumber")
	values.Del("offset")
	values.Set(param, cursor)
	return c.publicURL + c.Request().URL.EscapedPath() + "?" + values.Encode()
}

func writeLinks(o *object, next string) {
	o.nested("_links", func() {
		if next != "" {
			o.nested("next", func() { o.text("href", next) })
		}
	})
}
