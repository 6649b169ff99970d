package rest

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// query reads a list's parameters. Any that is left unread is an error, since
// a misspelled filter must not give an unfiltered list.
type query struct {
	unread   url.Values
	known    []string
	problems fault.List
}

func (c *call) query() *query {
	values, err := url.ParseQuery(c.Request().URL.RawQuery)
	q := &query{unread: values}
	if err != nil {
		q.problems.Add("", fault.Format, "The query is not properly percent-encoded.")
	}
	return q
}

// take returns a parameter's value, or "" if it is absent or has a problem.
func (q *query) take(name string) string {
	q.known = append(q.known, name)
	values := q.unread[name]
	delete(q.unread, name)
	switch {
	case len(values) == 0:
	case len(values) > 1:
		q.problems.Add(fault.Clip(name), fault.Duplicate, "The parameter is repeated. Send it once.")
	case person.Clean(values[0]) == "":
		q.problems.Add(fault.Clip(name), fault.Required, "The parameter is empty. Give it a value, or leave it out.")
	default:
		return values[0]
	}
	return ""
}

// number reads a whole number within bounds, and reports whether it was sent.
func (q *query) number(name string, least, most int64) (int64, bool) {
	text := q.take(name)
	if text == "" {
		return 0, false
	}
	n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	if err != nil || n < least || n > most {
		q.problems.Add(name, fault.Format, "%s is out of range. Send a whole number from %d to %d.", fault.Quote(text), least, most)
		return 0, false
	}
	return n, true
}

// finish reports every problem with the query.
func (q *query) finish() error {
	for _, name := range slices.Sorted(maps.Keys(q.unread)) {
		q.problems.Add(fault.Clip(name), fault.Unknown, "There is no such filter or parameter here. %s", fault.Hint(name, q.known))
	}
	if len(q.problems) == 0 {
		return nil
	}
	return &fault.Error{Code: fault.Malformed, Problems: q.problems}
}
