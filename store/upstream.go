package store

import (
	"context"
	"database/sql"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Upstream finds the tenant's OpenID Connect provider.
func (t TenantReader) Upstream(ctx context.Context) (access.Upstream, error) {
	u, err := one(ctx, t.db, func(u *access.Upstream) []any {
		return []any{&u.Name, &u.Issuer, &u.ClientID, &u.ClientSecret, &u.TrustEmail}
	},
		`SELECT name, issuer, client_id, client_secret, trust_email FROM upstreams WHERE tenant = $1`, t.tenant)
	return u, missing(err, "The tenant has no upstream provider.")
}

// SetUpstream gives the tenant a provider. Links to any other issuer go.
func (t *TenantTx) SetUpstream(ctx context.Context, u *access.Upstream) error {
	if err := t.unlink(ctx, `issuer <> $2`, u.Issuer); err != nil {
		return err
	}
	return t.db.Run(ctx, `INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
		VALUES ($1, $2, $3, $4, $5, $6)
		ON CONFLICT (tenant) DO UPDATE SET name = $2, issuer = $3, client_id = $4, client_secret = $5, trust_email = $6`,
		t.tenant, u.Name, u.Issuer, u.ClientID, u.ClientSecret, u.TrustEmail)
}

// CountOtherLinks counts the users who would lose their link to a provider with this issuer.
func (t TenantReader) CountOtherLinks(ctx context.Context, issuer string) (int64, error) {
	return count(ctx, t.db, `SELECT COUNT(*) FROM upstream_links WHERE tenant = $1 AND issuer <> $2`, t.tenant, issuer)
}

// RemoveUpstream takes the tenant's provider away, with its links.
func (t *TenantTx) RemoveUpstream(ctx context.Context) error {
	if err := t.unlink(ctx, `issuer <> $2`, ""); err != nil {
		return err
	}
	return t.db.Run(ctx, `DELETE FROM upstreams WHERE tenant = $1`, t.tenant)
}

// UnlinkUser forgets a user's upstream identity.
func (t *TenantTx) UnlinkUser(ctx context.Context, personID string) error {
	return t.unlink(ctx, `person_id = $2`, personID)
}

// unlink removes links, with the tokens and sign-ins that may have come through them.
func (t *TenantTx) unlink(ctx context.Context, condition, arg string) error {
	links := ` FROM upstream_links WHERE tenant = $1 AND ` + condition
	return t.db.RunAll(ctx, []string{
		`DELETE FROM grants WHERE subject IN (SELECT person_id` + links + `)`,
		`DELETE FROM sessions WHERE subject IN (SELECT person_id` + links + `)`,
		`DELETE` + links,
	}, t.tenant, arg)
}

// LinkOf returns the issuer and subject that a user signs in through, as one text, or "".
func (t TenantReader) LinkOf(ctx context.Context, personID string) (string, error) {
	return value[string](ctx, t.db, `SELECT COALESCE(MAX(subject || ' at ' || issuer), '') FROM upstream_links
		WHERE tenant = $1 AND person_id = $2`, t.tenant, personID)
}

// LinkedUser finds the user whom a provider's subject has signed in as before.
func (t TenantReader) LinkedUser(ctx context.Context, issuer, subject string) (Person, error) {
	return one(ctx, t.db, personInto, personSelect+` JOIN upstream_links l ON l.person_id = p.id
		WHERE l.tenant = $1 AND l.issuer = $2 AND l.subject = $3`, t.tenant, issuer, subject)
}

// UsersWithEmail returns up to two active users with an email address, ignoring case.
func (t TenantReader) UsersWithEmail(ctx context.Context, email string) ([]Person, error) {
	return many(ctx, t.db, personInto, personSelect+ofTenant+`p.email_key = $2 AND p.is_user AND p.active LIMIT 2`,
		t.tenant, person.Fold(person.Visible(email)))
}

// LinkUser ties a user to a provider's subject. It is a Conflict if the user has another.
func (t *TenantTx) LinkUser(ctx context.Context, personID, issuer, subject string) error {
	n, err := t.db.Exec(ctx, `INSERT INTO upstream_links (person_id, tenant, issuer, subject) VALUES ($1, $2, $3, $4)
		ON CONFLICT DO NOTHING`,
		personID, t.tenant, issuer, subject)
	if err == nil && n == 0 {
		return fault.New(fault.Conflict, "The user is linked to another identity.")
	}
	return err
}

// UpstreamLink is a user's identity at a provider.
type UpstreamLink struct {
	Issuer  string `json:"issuer"`
	Subject string `json:"subject"`
}

// LinksOf returns the links that any of the users have, by their ID.
func (t TenantReader) LinksOf(ctx context.Context, personIDs []string) (map[string]UpstreamLink, error) {
	query := `SELECT person_id, issuer, subject FROM upstream_links WHERE tenant + 0 = $1 AND person_id` + t.db.Dialect.AmongTexts("$2")
	links := map[string]UpstreamLink{}
	err := t.db.Each(ctx, func(rows *sql.Rows) error {
		var id string
		var link UpstreamLink
		err := rows.Scan(&id, &link.Issuer, &link.Subject)
		links[id] = link
		return err
	}, query, t.tenant, toArray(personIDs))
	return links, err
}

// Relink gives a user a link back, unless the tenant has changed its provider or someone else has that identity now.
func (t *TenantTx) Relink(ctx context.Context, personID string, link UpstreamLink) error {
	return t.db.Run(ctx, `INSERT INTO upstream_links (person_id, tenant, issuer, subject)
		SELECT $2, tenant, issuer, $4 FROM upstreams WHERE tenant = $1 AND issuer = $3 ON CONFLICT DO NOTHING`,
		t.tenant, personID, link.Issuer, link.Subject)
}
