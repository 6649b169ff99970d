package store

import (
	"context"
	"database/sql"

	"rosterd/internal/person"
)

// indexLookalikes completes migration 2. It changes no stored value, only the columns by which they are found.
func indexLookalikes(ctx context.Context, db *runner) error {
	type keys struct {
		seq                                           int64
		externalID, login, formerLogin, email, lookup string
	}
	var odd []keys
	if err := db.each(ctx, func(rows *sql.Rows) error {
		var k keys
		err := rows.Scan(&k.seq, &k.externalID, &k.login, &k.formerLogin, &k.email, &k.lookup)
		visible := keys{k.seq, person.Visible(k.externalID), person.Visible(k.login), person.Visible(k.formerLogin), person.Visible(k.email), person.Visible(k.lookup)}
		if visible != k {
			odd = append(odd, k)
		}
		return err
	}, `SELECT seq, COALESCE(external_id, ''), COALESCE(login_key, ''), COALESCE(former_login_key, ''), COALESCE(email_key, ''), COALESCE(lookup_id, '')
		FROM people ORDER BY seq`); err != nil {
		return err
	}
	for _, k := range odd {
		externalID := person.Visible(k.externalID)
		login := person.Visible(k.login)
		verbatim, err := value[bool](ctx, db, `SELECT EXISTS (
			SELECT 1 FROM people p, people o WHERE p.seq = $1 AND o.tenant + 0 = p.tenant AND o.seq <> p.seq AND o.external_id = $2 UNION ALL
			SELECT 1 FROM people p, people o WHERE p.seq = $1 AND o.tenant + 0 = p.tenant AND o.seq <> p.seq AND o.login_key = $3)`, k.seq, externalID, login)
		if err != nil {
			return err
		}
		// One that is nothing but invisible characters has to keep them too.
		verbatim = verbatim || externalID == "" && k.externalID != "" || login == "" && k.login != ""
		if !verbatim {
			k.externalID, k.login = externalID, login
			k.formerLogin = person.Visible(k.formerLogin)
		}
		if err := db.run(ctx, `UPDATE people SET verbatim = $2, external_id = $3, login_key = $4, former_login_key = $5, email_key = $6, lookup_id = $7 WHERE seq = $1`,
			k.seq, verbatim, orNull(k.externalID), orNull(k.login), orNull(k.formerLogin), orNull(person.Visible(k.email)), orNull(person.Visible(k.lookup))); err != nil {
			return err
		}
	}
	return indexLookalikeTerms(ctx, db)
}

func indexLookalikeTerms(ctx context.Context, db *runner) error {
	terms, err := many(ctx, db, func(t *ListedTerm) []any { return []any{&t.Seq, &t.Key, &t.Category} }, `SELECT seq, term_key, category FROM catalog`)
	for i := 0; err == nil && i < len(terms); i++ {
		if plain := terms[i].Plain(); plain != terms[i].TermKey {
			err = db.run(ctx, `UPDATE catalog SET plain_key = $2, plain_category = $3 WHERE seq = $1`, terms[i].Seq, plain.Key, plain.Category)
		}
	}
	return err
}
