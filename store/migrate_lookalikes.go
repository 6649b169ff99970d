package store

import (
	"context"
	"database/sql"

	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// indexLookalikes completes migration 2. It changes no stored value, only the columns by which they are found.
func indexLookalikes(ctx context.Context, db *engine.Runner, _ func(int64)) error {
	type keys struct {
		seq                                           int64
		externalID, login, formerLogin, email, lookup string
	}
	var odd []keys
	const query = `SELECT seq, COALESCE(external_id, ''), COALESCE(login_key, ''), COALESCE(former_login_key, ''),
			COALESCE(email_key, ''), COALESCE(lookup_id, '')
		FROM people ORDER BY seq`
	if err := db.Each(ctx, func(rows *sql.Rows) error {
		var k keys
		err := rows.Scan(&k.seq, &k.externalID, &k.login, &k.formerLogin, &k.email, &k.lookup)
		visible := keys{
			k.seq, person.Visible(k.externalID), person.Visible(k.login), person.Visible(k.formerLogin),
			person.Visible(k.email), person.Visible(k.lookup),
		}
		if visible != k {
			odd = append(odd, k)
		}
		return err
	}, query); err != nil {
		return err
	}
	for _, k := range odd {
		var verbatim Verbatim
		for _, id := range []struct {
			which  Verbatim
			column string
			key    *string
		}{
			{VerbatimKey, "external_id", &k.externalID},
			{VerbatimLogin, "login_key", &k.login},
			{VerbatimLogin, "login_key", &k.formerLogin},
		} {
			visible := person.Visible(*id.key)
			taken, err := value[bool](ctx, db, `SELECT EXISTS (SELECT 1 FROM people p, people o
				WHERE p.seq = $1 AND o.tenant + 0 = p.tenant AND o.`+id.column+` = $2)`, k.seq, visible)
			switch {
			case err != nil:
				return err
			case visible == *id.key:
			case taken, visible == "":
				verbatim |= id.which
			default:
				*id.key = visible
			}
		}
		err := db.Run(ctx, `UPDATE people
			SET verbatim = $2, external_id = $3, login_key = $4, former_login_key = $5, email_key = $6, lookup_id = $7 WHERE seq = $1`,
			k.seq, verbatim, orNull(k.externalID), orNull(k.login), orNull(k.formerLogin),
			orNull(person.Visible(k.email)), orNull(person.Visible(k.lookup)))
		if err != nil {
			return err
		}
	}
	if err := indexLookalikeAccounts(ctx, db); err != nil {
		return err
	}
	return indexLookalikeTerms(ctx, db)
}

func indexLookalikeAccounts(ctx context.Context, db *engine.Runner) error {
	keys, err := many(ctx, db, single[string], `SELECT email_key FROM accounts ORDER BY created`)
	for i := 0; err == nil && i < len(keys); i++ {
		if visible := person.Visible(keys[i]); visible != keys[i] {
			err = db.Run(ctx, `UPDATE accounts SET email_key = $2
				WHERE email_key = $1 AND NOT EXISTS (SELECT 1 FROM accounts WHERE email_key = $2)`, keys[i], visible)
		}
	}
	return err
}

func indexLookalikeTerms(ctx context.Context, db *engine.Runner) error {
	into := func(t *ListedTerm) []any { return []any{&t.Seq, &t.Key, &t.Category} }
	terms, err := many(ctx, db, into, `SELECT seq, term_key, category FROM catalog`)
	for i := 0; err == nil && i < len(terms); i++ {
		if plain := terms[i].Plain(); plain != terms[i].TermKey {
			err = db.Run(ctx, `UPDATE catalog SET plain_key = $2, plain_category = $3 WHERE seq = $1`,
				terms[i].Seq, plain.Key, plain.Category)
		}
	}
	return err
}
