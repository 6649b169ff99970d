package console

import (
	"strconv"

	"rosterd/internal/web/page"
)

// pageSize is how many rows a page of a list has.
const pageSize = 50

// paged is one page of a list. Next is the link to the one after, if there is one.
type paged[T any] struct {
	Rows []T
	Next string
}

// pageOf takes rows that were read with a limit of pageSize+1. The next page's
// link is this one's, with param set to what mark says of the last row.
func pageOf[T any](v *visit, rows []T, param string, mark func(*T) int64) paged[T] {
	if len(rows) <= pageSize {
		return paged[T]{Rows: rows}
	}
	query := v.Request().URL.Query()
	query.Set(param, strconv.FormatInt(mark(&rows[pageSize-1]), 10))
	return paged[T]{rows[:pageSize], "?" + query.Encode()}
}

// anyOption is the first of a filter's, which narrows nothing.
var anyOption = page.Option{Label: "Any"}
