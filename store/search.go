package store

import (
	"context"
	"slices"
	"strings"

	"rosterd/internal/person"
)

var wordRows = newShape("words", `word text, tenant bigint, person bigint`)

// inColumn returns words as a column called words has them.
func inColumn(words []string) string { return " " + strings.Join(words, " ") }

// reword brings the index of words into line with some saves.
func (t *TenantTx) reword(ctx context.Context, saves ...Save) error {
	gained, lost := set{shape: wordRows}, set{shape: wordRows}
	add := func(to *set, key PersonKey, words, but []string) {
		for _, word := range words {
			if !slices.Contains(but, word) {
				to.add(word, int64(t.tenant), int64(key))
			}
		}
	}
	for _, s := range saves {
		var before []string
		if s.Old != nil {
			before = s.Old.Words()
		}
		after := s.Next.Words()
		add(&lost, s.Next.Key, before, after)
		add(&gained, s.Next.Key, after, before)
	}
	if err := t.db.runSet(ctx, lost.remove, &lost); err != nil {
		return err
	}
	return t.db.runSet(ctx, gained.insert, &gained)
}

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
	return `SELECT person FROM words WHERE tenant = ` + tenant + ` AND word >= ` + c.param(word) + ` AND word < ` + c.param(word+"\U0010FFFF")
}

// chooseLead finds the rarest word, by counting each ever further, so that a common one costs little more than the rarest does.
func (t TenantReader) chooseLead(ctx context.Context, s *search) error {
	for _, limit := range []int64{20, 300, manyCandidates} {
		s.candidates = limit
		for _, word := range s.words {
			var c conditions
			n, err := count(ctx, t.db, `SELECT COUNT(*) FROM (`+startingWith(&c, c.param(t.tenant), word)+` LIMIT `+c.param(s.candidates)+`) found`, c.args...)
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
		// A word has only letters and digits, so there is nothing to escape.
		c.and(column + ` LIKE ` + c.param("% "+word+"%"))
	}
}
