package store

import (
	"context"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// ErasePerson removes every trace of a person: the record, what hangs off it,
// its history, its entries in the request log and its rows in runs. Scrub then finishes the work.
func (t *TenantTx) ErasePerson(ctx context.Context, p *Person) error {
	if err := t.retag(ctx, Save{Old: p, Next: &Person{Key: p.Key}}); err != nil {
		return err
	}
	if err := t.reindex(ctx, map[PersonKey][]string{p.Key: nil}); err != nil {
		return err
	}
	if err := t.tx.forget(ctx, p.ID); err != nil {
		return err
	}
	if err := t.forgetManager(ctx, p); err != nil {
		return err
	}
	t.count(p, -1)
	if err := t.db.RunAll(ctx, []string{
		// An event's place and time stay, since a cursor may rest on it.
		`UPDATE history AS p SET person_id = '', other_id = NULL, action = '', edits = '[]', audience = '` + string(NoApp) + `',
			actor_kind = '', actor = '', actor_for = '', request_id = ''` + ofTenant + `person_id = $2`,
		`DELETE FROM people AS p` + ofTenant + `id = $2`,
	}, t.tenant, p.ID); err != nil {
		return err
	}
	if !p.IsUser() {
		return t.tx.queueScrub(ctx)
	}
	// A record that was refused for being this user under another key is theirs too,
	// and so is one with their name and their login name or email.
	login := orNull(person.Fold(p.LoginName))
	email := orNull(person.Fold(p.Email))
	twins, err := many(ctx, t.db, single[string], `SELECT DISTINCT external_id FROM (
			SELECT external_id FROM rejections WHERE `+clashesWith+` AND problems LIKE '%"field":"externalID","code":"duplicate"%'
			UNION ALL SELECT external_id FROM rejected_people x JOIN rejections USING (request, position)
			WHERE x.tenant = $1 AND (login_key = $3 OR email_key = $4) AND name = $5 AND external_id <> '') j
		WHERE NOT EXISTS (SELECT 1 FROM people p`+ofTenant+`p.external_id = j.external_id)`,
		t.tenant, quoted(p.UserKey()), login, email, p.Name())
	for i := 0; err == nil && i < len(twins); i++ {
		_, err = t.eraseMentions(ctx, logKeys{twins[i], twins[i]})
	}
	if err != nil {
		return err
	}
	if _, err := t.eraseMentions(ctx, p.logKeys()); err != nil {
		return err
	}
	const sharing = `login_key = $2 OR email_key = $3`
	if _, err := t.eraseKeyless(ctx, sharing, login, email); err != nil {
		return err
	}
	// Someone else who was sent with this login name or email stays in the log, but no search finds them.
	if err := t.db.Run(ctx, `DELETE FROM rejected_people WHERE tenant = $1 AND (`+sharing+`)`, t.tenant, login, email); err != nil {
		return err
	}
	return t.unquote(ctx, p.LoginName)
}

// EraseMentions removes what the request log and held runs have under an externalID, which
// may never have been a user's, and reports whether there was anything.
func (t *TenantTx) EraseMentions(ctx context.Context, externalID string) (bool, error) {
	keys, _, err := t.inLog(ctx, externalID)
	if err != nil {
		return false, err
	}
	return t.eraseMentions(ctx, keys)
}

func (t *TenantTx) eraseMentions(ctx context.Context, keys logKeys) (found bool, err error) {
	for _, query := range []string{
		`DELETE FROM requests AS p` + ofTenant + `external_id IN ($2, $3)`,
		`DELETE FROM rejections WHERE external_id IN ($2, $3)
			AND EXISTS (SELECT 1 FROM requests r WHERE r.seq = request AND r.tenant = $1)`,
		`DELETE FROM run_rows WHERE external_id IN ($2, $3) AND EXISTS (SELECT 1 FROM runs r WHERE r.seq = run AND r.tenant = $1)`,
	} {
		removed, err := t.db.Exec(ctx, query, t.tenant, keys.exact, keys.visible)
		if err != nil {
			return false, err
		}
		found = found || removed > 0
	}
	if err := t.unquote(ctx, keys.exact); err != nil {
		return false, err
	}
	return found, t.tx.queueScrub(ctx)
}

// EraseKeyless removes the rejections of someone whose record had no externalID, given the latest, and reports whether there was one.
func (t *TenantTx) EraseKeyless(ctx context.Context, request int64, position int) (bool, error) {
	found, err := t.eraseKeyless(ctx, `request = $2 AND position = $3`, request, position)
	if err != nil {
		return false, err
	}
	return found, t.tx.queueScrub(ctx)
}

// eraseKeyless takes a condition on rejected_people. Their earlier rejections have only the name to go by; a namesake's latest stays.
func (t *TenantTx) eraseKeyless(ctx context.Context, condition string, args ...any) (bool, error) {
	const latestWhere = `SELECT request, position FROM rejected_people WHERE tenant = $1 AND `
	theirs := ` FROM rejections WHERE external_id = '' AND EXISTS (SELECT 1 FROM requests r WHERE r.seq = request AND r.tenant = $1)
		AND name IN (SELECT name FROM rejections WHERE external_id = '' AND (request, position) IN (` + latestWhere + `(` + condition + `)))
		AND (request, position) NOT IN (` + latestWhere + `(` + condition + `) IS NOT TRUE)`
	args = append([]any{t.tenant}, args...)
	// A held run keeps what was sent, at the position of its rejection.
	held := `DELETE FROM run_rows WHERE (run, round, position) IN (SELECT u.seq, u.round, j.position
		FROM runs u JOIN (SELECT request, position` + theirs + `) j ON j.request = u.request WHERE u.tenant = $1 AND u.round > 0)`
	if err := t.db.Run(ctx, held, args...); err != nil {
		return false, err
	}
	n, err := t.db.Exec(ctx, `DELETE`+theirs, args...)
	return n > 0, err
}

// clashesWith matches the rejections, of the tenant in $1, that quote $2 in a duplicate.
const clashesWith = `request IN (SELECT seq FROM requests WHERE tenant = $1 AND failed)
	AND problems LIKE '%"duplicate"%' AND problems <> REPLACE(problems, $2, '')`

// quoted returns a value as it stands in a stored message.
func quoted(value string) string {
	inJSON := toJSON(fault.Quote(value))
	return inJSON[1 : len(inJSON)-1]
}

// unquote takes a key or login name out of the rejections of others who clashed with it.
func (t *TenantTx) unquote(ctx context.Context, value string) error {
	return t.db.Run(ctx, `UPDATE rejections SET problems = REPLACE(problems, $2, '(erased)') WHERE `+clashesWith, t.tenant, quoted(value))
}

// erasedAmong returns the people whom some rows are about, and who no longer exist.
func erasedAmong[T any](ctx context.Context, t TenantReader, rows []T, about func(*T) PersonKey) ([]PersonKey, error) {
	var people []PersonKey
	for i := range rows {
		if key := about(&rows[i]); key != 0 {
			people = append(people, key)
		}
	}
	if len(people) == 0 {
		return nil, nil
	}
	query := `SELECT n FROM ` + t.db.Dialect.Numbers("$2") + ` e WHERE NOT EXISTS (SELECT 1 FROM people WHERE seq = n AND tenant + 0 = $1)`
	return many(ctx, t.db, single[PersonKey], query, t.tenant, toArray(people))
}
