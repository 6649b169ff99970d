package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

// SignIn is an entry of the sign-in log. It never has anything that was typed.
type SignIn struct {
	Seq int64
	At  time.Time
	// Identity has no Subject if it was nobody, and then a Tenant if one was meant.
	Identity
	// App is the name of the one that asked, or "" for the console.
	App     string
	Address string
	// Reason is empty for a success.
	Reason access.Reason

	// These are filled in when it is read: a user's record or an account's email, and the tenant's slug.
	User        person.Record
	Email, Slug string
}

// Who names the person, or is empty.
func (s SignIn) Who() string { return s.User.Name() + s.Email }

// AddSignIn appends to the log, at the time of the transaction. Someone who has just been erased is nobody.
func (tx *Tx) AddSignIn(ctx context.Context, s *SignIn) error {
	return tx.db.Run(ctx, `INSERT INTO signins (tenant, at, subject, method, app, address, reason)
		VALUES ((SELECT seq FROM tenants WHERE seq = $1), $2,
		(SELECT id FROM people WHERE id = $3 UNION ALL SELECT id FROM accounts WHERE id = $8), $4, $5, $6, $7)`,
		s.Tenant, tx.Now.UnixMilli(), s.Subject, s.Method, s.App, s.Address, s.Reason, s.Subject)
}

// SignInFilter selects entries of the sign-in log. Each field that is set narrows them.
type SignInFilter struct {
	Tenant access.TenantKey
	// Accounts keeps those of no tenant.
	Accounts, Failed bool
	// Subject is a user of Tenant, or without that an account.
	Subject string
	Before  int64
	Limit   int
}

// SignIns returns entries, newest first.
func (r Reader) SignIns(ctx context.Context, f SignInFilter) ([]SignIn, error) {
	var c conditions
	c.and(`s.seq < ` + c.param(beforeOrEnd(f.Before)))
	switch {
	case f.Subject != "":
		// The tenant's index is kept out of it, since the subject's is the narrower.
		c.and(`s.subject = ` + c.param(f.Subject) + ` AND COALESCE(s.tenant, 0) = ` + c.param(f.Tenant))
	case f.Accounts:
		c.and(`s.tenant IS NULL`)
	case f.Tenant != 0:
		c.and(`s.tenant = ` + c.param(f.Tenant))
	}
	if f.Failed {
		c.and(`s.reason <> ''`)
	}
	query := `SELECT s.seq, s.at, COALESCE(s.subject, ''), COALESCE(s.tenant, 0), s.method, s.app, s.address, s.reason,
		COALESCE((SELECT record FROM people WHERE id = s.subject), '{}'), COALESCE((SELECT email FROM accounts WHERE id = s.subject), ''),
		COALESCE((SELECT slug FROM tenants WHERE seq = s.tenant), '')
		FROM signins s` + c.where() + ` ORDER BY s.seq DESC LIMIT ` + c.param(f.Limit)
	into := func(s *SignIn) []any {
		return []any{
			&s.Seq, millis{&s.At}, &s.Subject, &s.Tenant, &s.Method, &s.App, &s.Address, &s.Reason,
			fromJSON(&s.User), &s.Email, &s.Slug,
		}
	}
	return many(ctx, r.db, into, query, c.args...)
}

// RemoveLatestSignIn drops a subject's newest entry with a reason, which has turned out to be no failure.
func (tx *Tx) RemoveLatestSignIn(ctx context.Context, subject, address string, why access.Reason) error {
	return tx.db.Run(ctx, `DELETE FROM signins
		WHERE seq = (SELECT MAX(seq) FROM signins WHERE subject = $1 AND address = $2 AND reason = $3)`, subject, address, why)
}
