package store

import (
	"context"
	"slices"

	"rosterd/internal/person"
)

// search is what someone has typed, as words that must each begin a word of whoever is found.
type search struct {
	words []string
	// lead is the word that the fewest people have, and candidates how many, up to manyCandidates.
	lead       string
	candidates int64
}

const (
	// maxSearchWords is far more than a name has. The rest are passed over.
	maxSearchWords = 24
	// manyCandidates is more people than are worth sorting for one page.
	manyCandidates = 5000
)

func newSearch(text string) search {
	words := person.SearchWords(person.Clean(text))
	// A longer word is likelier to be rare.
	slices.SortStableFunc(words, func(a, b string) int { return len(b) - len(a) })
	return search{words: words[:min(len(words), maxSearchWords)]}
}

// startingWith returns a query for the people who have a word that begins with one.
func startingWith(c *conditions, tenant, word string) string {
	return indexedWith(c, tenant, word) + ` UNION ALL SELECT seq` + unindexed(tenant) + ` AND ` + hasWord(c, `words`, word)
}

// hasWord is the condition that a column of words has one that begins with a word.
func hasWord(c *conditions, column, word string) string {
	// A word has only letters and digits, so there is nothing to escape. For a bare parameter, SQLite would plan the query anew.
	return column + ` LIKE '% ' || ` + c.param(word) + ` || '%'`
}

// indexedWith is startingWith without the people whose words have yet to be indexed.
func indexedWith(c *conditions, tenant, word string) string {
	return `SELECT person FROM words
		WHERE tenant = ` + tenant + ` AND word >= ` + c.param(word) + ` AND word < ` + c.param(word+"\U0010FFFF")
}

// chooseLead finds the rarest word, by counting each ever further, so that a common one costs little more than the rarest does.
func (t TenantReader) chooseLead(ctx context.Context, s *search) error {
	for _, limit := range []int64{20, 300, manyCandidates} {
		s.candidates = limit
		for _, word := range s.words {
			var c conditions
			query := `SELECT COUNT(*) FROM (` + indexedWith(&c, c.param(t.tenant), word) + ` LIMIT ` + c.param(s.candidates) + `) found`
			n, err := count(ctx, t.db, query, c.args...)
			if err != nil {
				return err
			}
			if n < s.candidates || s.lead == "" {
				s.lead, s.candidates = word, n
			}
			if n <= 1 {
				return nil
			}
		}
		if s.candidates < limit {
			return nil
		}
	}
	return nil
}

// matches adds the conditions that a column of words has every word of the search.
func (s *search) matches(c *conditions, column string) {
	for _, word := range s.words {
		c.and(hasWord(c, column, word))
	}
}
