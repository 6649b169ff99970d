package store

import (
	"context"
	"time"

	"rosterd/internal/access/secret"
)

// Ticket is one of the secrets that stand for someone who is not yet signed in.
type Ticket string

// The tickets, as their tables are called.
const (
	// LinkTicket is an invitation or a reset. Each subject has at most one.
	LinkTicket Ticket = "links"
	// ChallengeTicket is a sign-in that has passed the password.
	ChallengeTicket Ticket = "challenges"
)

// TicketHolder finds whom a ticket stands for, if it hasn't expired at now.
func (r Reader) TicketHolder(ctx context.Context, kind Ticket, digest secret.Digest, now time.Time) (Identity, error) {
	return one(ctx, r.db, func(i *Identity) []any { return []any{&i.Subject, &i.Tenant} },
		`SELECT subject, COALESCE(tenant, 0) FROM `+string(kind)+` WHERE digest = $1 AND expires > $2 AND `+notEnded(`subject`, `$2`),
		digest, now.UnixMilli())
}

// AddTicket stores one. A link ends any earlier one.
func (tx *Tx) AddTicket(ctx context.Context, kind Ticket, digest secret.Digest, who Identity, expires time.Time) error {
	if kind == LinkTicket {
		if err := tx.EndLinks(ctx, who.Subject); err != nil {
			return err
		}
	}
	return tx.db.Run(ctx, `INSERT INTO `+string(kind)+` (digest, subject, tenant, expires) VALUES ($1, $2, $3, $4)`,
		digest, who.Subject, orNull(who.Tenant), expires.UnixMilli())
}

// RemoveTicket spends one.
func (tx *Tx) RemoveTicket(ctx context.Context, kind Ticket, digest secret.Digest) error {
	return tx.db.Run(ctx, `DELETE FROM `+string(kind)+` WHERE digest = $1`, digest)
}
