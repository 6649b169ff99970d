package scim

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"rosterd/internal/access"
	"rosterd/store"
)

// item is a resource with its place in the order of creation.
type item struct {
	key int64
	*resource
}

// collection is the users or the groups that a feed sees.
type collection interface {
	count() (int64, error)
	page(store.Page) ([]item, error)
	find([]store.Lookup) ([]item, error)
	// fill gives a resource what a filter, or else an answer, needs of the attributes that cost more to read.
	fill(item, *filter) error
}

// source is a collection with the type of its resources.
type source struct {
	*resourceType
	collection
}

// searchAll answers a search at the root, with the users and then the groups.
func searchAll(c *call) error {
	return c.list(source{userType, users{c, c.ctx(), c.tenant()}}, source{groupType, groups{c}})
}

// list answers a query or a search (RFC 7644, sections 3.4.2 and 3.4.3). A filter must fit at least one of the sources.
func (c *call) list(sources ...source) error {
	if c.Request().Method == http.MethodPost {
		body, err := c.body()
		if err != nil {
			return err
		}
		if err := c.query.readSearch(body); err != nil {
			return err
		}
	}
	resources := append(make([]byte, 0, 2048), '[')
	var total, shown int64
	var misfits []error
	for _, from := range sources {
		rest := c.query
		rest.start, rest.count = max(1, rest.start-total), rest.count-shown
		w := walk{query: &rest, from: from.collection}
		if err := w.bind(from.resourceType); err != nil {
			misfits = append(misfits, err)
			continue
		}
		var err error
		if resources, err = c.appendPage(resources, &w, from.resourceType); err != nil {
			return err
		}
		total += w.total
		shown += int64(len(w.found))
	}
	if len(misfits) == len(sources) {
		return misfits[0]
	}
	const list = `{"schemas":["%sListResponse"],"totalResults":%d,"startIndex":%d,"itemsPerPage":%d,"Resources":%s]}`
	return c.Blob(http.StatusOK, contentType, fmt.Appendf(nil, list, messagesURN, total, c.query.start, shown, resources))
}

// appendPage makes a walk, and adds what it finds to a JSON array.
func (c *call) appendPage(b []byte, w *walk, t *resourceType) (_ []byte, err error) {
	if w.filter != nil && w.filter.lookups() != nil {
		err = w.lookUp()
	} else {
		err = c.bookmarks.resume(w, bookmarkKey{c.feed.Key, t, c.query.filter}, c.store.Now())
	}
	selected := c.query.selection(t)
	for i := 0; err == nil && i < len(w.found); i++ {
		err = w.from.fill(w.found[i], nil)
		b = w.found[i].appendJSON(appendComma(b), selected)
	}
	return b, err
}

// walk finds one page of a list.
type walk struct {
	*query
	from   collection
	filter *filter

	found []item
	total int64
	// passed counts the items that were looked at or counted.
	passed int64
}

// bind reads the query's filter, if it has one, for a type of resource.
func (w *walk) bind(t *resourceType) (err error) {
	if w.query.filter == "" {
		return nil
	}
	if w.filter, err = parseFilter(w.query.filter); err != nil {
		return err
	}
	return w.filter.bind(t, nil)
}

// sift counts the items that match, and keeps those that are on the page.
func (w *walk) sift(items []item) error {
	for _, it := range items {
		if err := w.from.fill(it, w.filter); err != nil {
			return err
		}
		w.passed++
		if !w.filter.matches(it.resource) {
			continue
		}
		w.total++
		if w.total >= w.start && int64(len(w.found)) < w.count {
			w.found = append(w.found, it)
		}
	}
	return nil
}

func (w *walk) lookUp() error {
	items, err := w.from.find(w.filter.lookups())
	if err != nil {
		return err
	}
	slices.SortFunc(items, func(a, b item) int { return cmp.Compare(a.key, b.key) })
	return w.sift(slices.CompactFunc(items, func(a, b item) bool { return a.key == b.key }))
}

// scanSize is how many items a filter with no index reads at a time.
const scanSize = 500

// goOn finds the page from a place before it. It counts the whole list only from its start, and again near its end.
func (w *walk) goOn(from bookmark) (err error) {
	if w.filter == nil {
		w.total = from.total
		if from.before == 0 {
			if w.total, err = w.from.count(); err != nil {
				return err
			}
		}
		w.passed = w.total
		w.found, err = w.from.page(store.Page{After: from.key, Offset: w.start - 1 - from.before, Limit: w.count})
		return err
	}
	w.total = from.before
	for after := from.key; w.total >= from.total || int64(len(w.found)) < w.count; {
		items, err := w.from.page(store.Page{After: after, Limit: scanSize})
		if err != nil {
			return err
		}
		if err := w.sift(items); err != nil || len(items) < scanSize {
			return err
		}
		after = items[len(items)-1].key
	}
	w.total = max(w.total, from.total)
	return nil
}

// bookmarks remember where each walk through a long list has got to. A startIndex is an
// offset, so without them paging through everyone would take quadratic time.
type bookmarks struct {
	*lru.Cache[bookmarkKey, bookmark]
}

type bookmarkKey struct {
	feed   access.FeedKey
	of     *resourceType
	filter string
}

// bookmark is the key of an item, with how many match up to it and in all.
type bookmark struct {
	key, before, total int64
	left               time.Time
}

const (
	bookmarkLife = 5 * time.Minute
	// longList is how many items make a bookmark worth its being a little out of date.
	longList = 1000
)

func newBookmarks() bookmarks {
	cache, _ := lru.New[bookmarkKey, bookmark](1024) // Fails only for a size below 1.
	return bookmarks{cache}
}

func (b bookmarks) resume(w *walk, key bookmarkKey, now time.Time) error {
	from, _ := b.Get(key)
	if from.before >= w.start || now.Sub(from.left) > bookmarkLife {
		from = bookmark{}
	}
	if err := w.goOn(from); err != nil || len(w.found) == 0 {
		return err
	}
	end := w.start - 1 + int64(len(w.found))
	// The list may have changed since it was counted. Near its end the count is taken again.
	if from.before > 0 && w.filter == nil && (end >= w.total || int64(len(w.found)) < w.count) {
		rest, err := w.from.page(store.Page{After: w.found[len(w.found)-1].key, Limit: maxCount})
		w.total = end + int64(len(rest))
		if err != nil {
			return err
		}
	}
	if from.before > 0 || w.passed > longList {
		b.Add(key, bookmark{w.found[len(w.found)-1].key, end, w.total, now})
	}
	return nil
}
