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
	Expires       time.Time
}

// QueueMail stores a message, to be sent once the transaction has committed.
// The one that expires first goes first, so that a reset overtakes a thousand invitations.
func (tx *Tx) QueueMail(ctx context.Context, m *Mail) error {
	seq, err := tx.db.Insert(ctx, `INSERT INTO mail (link, account, name, address, title, body, expires)
		VALUES ($1, $2, $3, $4, $5, $6, $7)`,
		orNull(m.Link), orNull(m.Account), m.Name, m.Address, m.Title, m.Body, m.Expires.UnixMilli())
	if err != nil {
		return err
	}
	return tx.QueueJob(ctx, JobKey{Kind: MailJob, Subject: seq}, tx.Now, m.Expires)
}

// alertMailLife is how long the mail about an alert is tried.
const alertMailLife = 3 * 24 * time.Hour

// MailAdmins queues a message about an alert for each of a tenant's admins, with a link to one of its pages.
func (tx *Tx) MailAdmins(ctx context.Context, site Installation, tenant *access.Tenant, title, text, page string) error {
	admins, err := tx.In(tenant.Key).Admins(ctx)
	for i := 0; err == nil && i < len(admins); i++ {
		link := site.PublicURL + "/console/tenants/" + tenant.Slug + page
		err = tx.QueueMail(ctx, &Mail{
			Account: admins[i].ID, Address: admins[i].Email, Expires: tx.Now.Add(alertMailLife), Title: tenant.Name + ": " + title,
			Body: text + "\n\n" + link + "\n\nYou get this as an admin of " + tenant.Name + " in rosterd.\n",
		})
	}
	return err
}

// Mail returns a message that hasn't expired, or a NotFound error.
func (s *Store) Mail(ctx context.Context, seq int64) (Mail, error) {
	return one(ctx, s.db, func(m *Mail) []any { return []any{&m.Seq, &m.Name, &m.Address, &m.Title, &m.Body, millis{&m.Expires}} },
		`SELECT seq, name, address, title, body, expires FROM mail WHERE seq = $1 AND expires > $2`, seq, s.Now().UnixMilli())
}

// RemoveMail drops a message that has been sent, or never can be, unless a tenant's transaction is dropping it with its link.
func (s *Store) RemoveMail(ctx context.Context, seq int64) error {
	return s.WriteIn(ctx, background, func(ctx context.Context, tx *Tx) error {
		return tx.db.Run(ctx, `DELETE FROM mail WHERE seq = (SELECT seq FROM mail WHERE seq = $1`+tx.db.Dialect.SkipLocked+`)`, seq)
	})
}
