package store

import (
	"context"
	"database/sql"

	"rosterd/internal/access"
	"rosterd/internal/employment"
)

// Holder is a user as far as a sync needs to know them.
type Holder struct {
	Key        PersonKey
	ID         string
	ExternalID string
	// LoginKey is the login name that they hold or, in a state that holds none, held.
	LoginKey string
	EmailKey string
	State    employment.State
	// Provenance is read only for those who have left.
	Provenance *employment.Provenance
}

func holderInto(h *Holder) []any {
	return []any{&h.Key, &h.ID, &h.ExternalID, &h.LoginKey, &h.EmailKey, &h.State, fromOptionalJSON(&h.Provenance)}
}

const holderSelect = `SELECT seq, id, external_id, COALESCE(login_key, former_login_key), COALESCE(email_key, ''), state,
	CASE WHEN state = 'left' THEN provenance ELSE '' END FROM people p`

// Holders finds the users who hold any of the folded login names.
func (t TenantReader) Holders(ctx context.Context, loginKeys []string) ([]Holder, error) {
	return many(ctx, t.db, holderInto, holderSelect+t.amongKeys("login_key"), t.tenant, toArray(loginKeys))
}

// EachEmailHolder visits the active users who have any of the folded email addresses.
func (t TenantReader) EachEmailHolder(ctx context.Context, emailKeys []string, visit func(Holder)) error {
	return t.eachHolder(ctx, visit, holderSelect+t.amongKeys("email_key")+` AND login_key IS NOT NULL`, t.tenant, toArray(emailKeys))
}

// EachFeedUser visits a feed's users, in any state, in order of creation.
func (t TenantReader) EachFeedUser(ctx context.Context, feed access.FeedKey, visit func(Holder)) error {
	return t.eachHolder(ctx, visit, holderSelect+` WHERE tenant = $1 AND feed = $2 ORDER BY seq`, t.tenant, feed)
}

func (t TenantReader) eachHolder(ctx context.Context, visit func(Holder), query string, args ...any) error {
	return t.db.Each(ctx, func(rows *sql.Rows) error {
		var h Holder
		err := rows.Scan(holderInto(&h)...)
		visit(h)
		return err
	}, query, args...)
}
