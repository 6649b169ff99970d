package store

import (
	"context"
	"hash/maphash"

	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// repair completes migration 11. It works out again all that migrations 2, 4 and 8 derive from records and terms.
func repair(ctx context.Context, db *engine.Runner, report func(people int64)) error {
	if err := finishErasures(ctx, db); err != nil {
		return err
	}
	if err := indexLookalikes(ctx, db, report); err != nil {
		return err
	}
	if err := indexNames(ctx, db, report); err != nil {
		return err
	}
	// Checking the index takes a fraction of the time that building it does.
	whole, err := wordsAreWhole(ctx, db, report)
	if err != nil {
		return err
	}
	if whole {
		return indexTermWords(ctx, db)
	}
	if err := db.RunScript(ctx, `DELETE FROM words;
		UPDATE tenants SET indexed_to = COALESCE((SELECT MAX(seq) FROM people WHERE tenant = tenants.seq), 0)`); err != nil {
		return err
	}
	// The words may have been those of someone who was erased.
	if err := askForScrub(ctx, db); err != nil {
		return err
	}
	return indexWords(ctx, db, report)
}

// finishErasures removes what those who have been erased still have in tables that schema 1 lacked.
func finishErasures(ctx context.Context, db *engine.Runner) error {
	for _, table := range []string{"factors", "links", "challenges", "signins"} {
		removed, err := db.Exec(ctx, `DELETE FROM `+table+` WHERE subject IS NOT NULL
			AND NOT EXISTS (SELECT 1 FROM people WHERE id = subject) AND NOT EXISTS (SELECT 1 FROM accounts WHERE id = subject)`)
		if err == nil && removed > 0 {
			err = askForScrub(ctx, db)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// askForScrub does so in the way of schema 10, which the next migration turns into a job.
func askForScrub(ctx context.Context, db *engine.Runner) error {
	if db.Dialect != engine.SQLite {
		return nil
	}
	return db.RunScript(ctx, `PRAGMA user_version = 1`)
}

// posting is a row of the table words.
type posting struct {
	tenant int64
	word   string
	person int64
}

const repairPage = 5000

// wordsAreWhole reports whether everyone's columns for a search, and the index, agree with their records.
func wordsAreWhole(ctx context.Context, db *engine.Runner, report func(people int64)) (bool, error) {
	type stored struct {
		seq, tenant    int64
		indexed        bool
		words, nameKey string
		person.Record
	}
	into := func(p *stored) []any {
		return []any{&p.seq, &p.tenant, &p.indexed, &p.words, &p.nameKey, fromJSON(&p.Record)}
	}
	seed := maphash.MakeSeed()
	var expected uint64
	for after, done := int64(0), int64(0); ; report(done) {
		page, err := many(ctx, db, into, `
			SELECT seq, tenant, seq <= (SELECT indexed_to FROM tenants WHERE seq = p.tenant), words, name_key, record
			FROM people p WHERE seq > $1 ORDER BY seq LIMIT $2`, after, repairPage)
		if err != nil {
			return false, err
		}
		if len(page) == 0 {
			found, err := sumOfPostings(ctx, db, seed)
			return found == expected, err
		}
		for i := range page {
			p := &page[i]
			words := p.Words()
			if p.words != inColumn(words) || p.nameKey != nameKey(&p.Record) {
				return false, nil
			}
			for j := 0; p.indexed && j < len(words); j++ {
				expected += maphash.Comparable(seed, posting{p.tenant, words[j], p.seq})
			}
			after = p.seq
		}
		done += int64(len(page))
	}
}

// sumOfPostings adds up a hash of each row of the index, which comes to the same in any order.
func sumOfPostings(ctx context.Context, db *engine.Runner, seed maphash.Seed) (sum uint64, err error) {
	into := func(p *posting) []any { return []any{&p.tenant, &p.word, &p.person} }
	for last := (posting{}); ; {
		page, err := many(ctx, db, into, `SELECT tenant, word, person FROM words WHERE (tenant, word, person) > ($1, $2, $3)
			ORDER BY tenant, word, person LIMIT $4`, last.tenant, last.word, last.person, repairPage)
		if err != nil || len(page) == 0 {
			return sum, err
		}
		for _, last = range page {
			sum += maphash.Comparable(seed, last)
		}
	}
}
