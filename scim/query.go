package scim

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"rosterd/internal/fault"
)

const (
	defaultCount = 100
	maxCount     = 1000
)

// query is the parameters of a request, or the body of a search. Any other is ignored, such as Entra ID's flag for its dialect.
type query struct {
	filter             string
	start, count       int64
	included, excluded []string
}

// parseQuery doesn't use net/url's, which drops a parameter that has a semicolon: with no filter, a lookup would find everyone.
func parseQuery(raw string) (q query, err error) {
	q.start, q.count = 1, defaultCount
	for pair := range strings.SplitSeq(raw, "&") {
		name, encoded, _ := strings.Cut(pair, "=")
		value, err := url.QueryUnescape(encoded)
		if err != nil {
			return q, fault.New(fault.Malformed, "The query can't be read. Percent-encode its values, and send %% itself as %%25.")
		}
		if strings.Contains(encoded, "%20") && strings.Contains(encoded, "+") {
			// A client that sends a space as %20 may mean a plus, as in ada+hr@example.com.
			literal, _ := url.PathUnescape(encoded)
			if _, err := parseFilter(literal); err == nil {
				value = literal
			}
		}
		if err := q.set(name, value); err != nil {
			return q, err
		}
	}
	return q, nil
}

// readSearch takes the parameters of RFC 7644, section 3.4.3.
func (q *query) readSearch(body object) error {
	for _, m := range body {
		for _, item := range asList(m.Value) {
			value, ok := asText(item)
			if !ok && strings.EqualFold(m.Name, "filter") {
				return badRequest(invalidFilter, "The filter must be a string.")
			}
			if err := q.set(m.Name, value); err != nil {
				return err
			}
		}
	}
	return nil
}

func (q *query) set(name, value string) (err error) {
	number := func(low, high int64) int64 {
		n, notNumber := strconv.ParseInt(value, 10, 64)
		// A number out of range comes back as the largest or the least, and is clamped like any other.
		if notNumber != nil && n == 0 {
			err = badRequest(invalidValue, "%s must be a whole number.", name)
		}
		return min(max(n, low), high)
	}
	if value = strings.TrimSpace(value); value == "" {
		return nil
	}
	switch strings.ToLower(name) {
	case "filter":
		if q.filter != "" {
			return badRequest(invalidFilter, "There are two filters. Join them with and.")
		}
		q.filter = value
	case "startindex":
		q.start = number(1, 1<<53)
	case "count":
		q.count = number(0, maxCount)
	case "attributes":
		q.included = append(q.included, strings.Split(value, ",")...)
	case "excludedattributes":
		q.excluded = append(q.excluded, strings.Split(value, ",")...)
	}
	return err
}

// selection follows RFC 7644, section 3.9. The id and the schemas are always returned.
func (q *query) selection(t *resourceType) selection {
	resolve := func(paths []string) (targets []target) {
		for _, path := range paths {
			if found := t.resolve(strings.TrimSpace(path)); !slices.Contains(targets, found) {
				targets = append(targets, found)
			}
		}
		return targets
	}
	included := resolve(q.included)
	excluded := resolve(q.excluded)
	return func(a *attribute, part int) bool {
		names := func(g target) bool {
			return g.attribute == a && (g.sub < 0 || g.sub == part) || g.schema != "" && a.extended == (g.schema == enterpriseURN)
		}
		if a == idAttr || a == schemasAttr {
			return true
		}
		return (included == nil || slices.ContainsFunc(included, names)) && !slices.ContainsFunc(excluded, names)
	}
}
