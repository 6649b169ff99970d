package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
)

// Mail is a message that has yet to be sent.
type Mail struct {
	Seq int64
	// It is dropped when the Link in it ends, or the Account that it alerts is removed. One of them is set.
	Link    secret.Digest
	Account string

	Name, Address string
	Title, Body   string
	Attempts      int
	Expires       time.Time
}

// QueueMail stores a message, to be sent once the transaction has committed.
func (tx *Tx) QueueMail(ctx context.Context, m *Mail) error {
	return tx.db.Run(ctx, `INSERT INTO mail (link, account, name, address, title, body, attempts, due, expires) VALUES ($1, $2, $3, $4, $5, $6, 0, $7, $8)`,
		orNull(m.Link), orNull(m.Account), m.Name, m.Address, m.Title, m.Body, tx.Now.UnixMilli(), m.Expires.UnixMilli())
}

// alertMailLife is how long the mail about an alert is tried.
const alertMailLife = 3 * 24 * time.Hour

// MailAdmins queues a message about an alert for each of a tenant's admins, with a link to one of its pages.
func (tx *Tx) MailAdmins(ctx context.Context, site Installation, tenant *access.Tenant, title, text, page string) error {
	admins, err := tx.In(tenant.Key).Admins(ctx)
	for i := 0; err == nil && i < len(admins); i++ {
		err = tx.QueueMail(ctx, &Mail{
			Account: admins[i].ID, Address: admins[i].Email, Expires: tx.Now.Add(alertMailLife), Title: tenant.Name + ": " + title,
			Body: text + "\n\n" + site.PublicURL + "/console/tenants/" + tenant.Slug + page + "\n\nYou get this as an admin of " + tenant.Name + " in rosterd.\n",
		})
	}
	return err
}

// nextMail finds the message that is due at $1 and expires first, so that a reset overtakes a thousand invitations.
const nextMail = `SELECT seq FROM mail WHERE expires > $1 AND due <= $1 ORDER BY expires, due LIMIT 1`

// MailIsDue reports whether there is a message to claim.
func (r Reader) MailIsDue(ctx context.Context, now time.Time) (bool, error) {
	return value[bool](ctx, r.db, `SELECT EXISTS (`+nextMail+`)`, now.UnixMilli())
}

// ClaimMail takes the next message that is due, if there is one, and keeps other servers from it for so long.
func (s *Store) ClaimMail(ctx context.Context, lease time.Duration) (claimed []Mail, err error) {
	err = s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) (err error) {
		claimed, err = many(ctx, tx.db, func(m *Mail) []any {
			return []any{&m.Seq, &m.Name, &m.Address, &m.Title, &m.Body, &m.Attempts, millis{&m.Expires}}
		}, `UPDATE mail SET due = $2, attempts = attempts + 1 WHERE seq = (`+nextMail+`) RETURNING seq, name, address, title, body, attempts, expires`,
			tx.Now.UnixMilli(), tx.Now.Add(lease).UnixMilli())
		return err
	})
	return claimed, err
}

// PostponeMail has a message tried again after a while.
func (s *Store) PostponeMail(ctx context.Context, seq int64, wait time.Duration) error {
	return s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) error {
		return tx.db.Run(ctx, `UPDATE mail SET due = $2 WHERE seq = $1`, seq, tx.Now.Add(wait).UnixMilli())
	})
}

// RemoveMail drops a message that has been sent, or never can be.
func (s *Store) RemoveMail(ctx context.Context, seq int64) error {
	return s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) error { return tx.db.Run(ctx, `DELETE FROM mail WHERE seq = $1`, seq) })
}
