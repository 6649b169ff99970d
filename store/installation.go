package store

import (
	"context"
	"errors"
)

// Installation is what the server that started last was told, for the commands that run beside it.
type Installation struct {
	// PublicURL is empty if none has started yet.
	PublicURL string
	SendsMail bool
}

// Installation reads it.
func (r Reader) Installation(ctx context.Context) (Installation, error) {
	into := func(i *Installation) []any { return []any{&i.PublicURL, &i.SendsMail} }
	i, err := one(ctx, r.db, into, `SELECT public_url, sends_mail FROM installation`)
	if errors.Is(err, errNoRow) {
		err = nil
	}
	return i, err
}

// Install replaces it, and writes only if it has changed.
func (s *Store) Install(ctx context.Context, i Installation) error {
	if known, err := s.Installation(ctx); err != nil || known == i {
		return err
	}
	return s.Write(ctx, func(ctx context.Context, tx *Tx) error {
		return tx.db.Run(ctx, `INSERT INTO installation (one, public_url, sends_mail) VALUES (1, $1, $2)
			ON CONFLICT (one) DO UPDATE SET public_url = $1, sends_mail = $2`, i.PublicURL, i.SendsMail)
	})
}
