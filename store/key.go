package store

import (
	"context"
	"time"
)

// SigningKey is a key that signs tokens, or did.
type SigningKey struct {
	ID        string
	Algorithm string
	// Private is the key in PKCS #8, base64.
	Private string
	Created time.Time
	// Retired is when the key was replaced, or zero.
	Retired time.Time
}

const keySelect = `SELECT id, algorithm, private_key, created, retired FROM signing_keys`

func keyInto(k *SigningKey) []any {
	return []any{&k.ID, &k.Algorithm, &k.Private, millis{&k.Created}, millis{&k.Retired}}
}

// CurrentKeyID finds the key that signs with an algorithm now.
func (r Reader) CurrentKeyID(ctx context.Context, algorithm string) (string, error) {
	return value[string](ctx, r.db, `SELECT id FROM signing_keys WHERE algorithm = $1 AND retired IS NULL`, algorithm)
}

// SigningKey finds a key, retired or not.
func (r Reader) SigningKey(ctx context.Context, id string) (SigningKey, error) {
	return one(ctx, r.db, keyInto, keySelect+` WHERE id = $1`, id)
}

// SigningKeys lists the current keys and those retired since a time, newest first.
func (r Reader) SigningKeys(ctx context.Context, since time.Time) ([]SigningKey, error) {
	return many(ctx, r.db, keyInto, keySelect+` WHERE retired IS NULL OR retired > $1 ORDER BY created DESC, id DESC`, since.UnixMilli())
}

// OfferSigningKey stores a key as the current one, unless another server has just done so.
func (tx *Tx) OfferSigningKey(ctx context.Context, k *SigningKey) error {
	return tx.db.Run(ctx, `INSERT INTO signing_keys (id, algorithm, private_key, created) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING`,
		k.ID, k.Algorithm, k.Private, tx.Now.UnixMilli())
}

// RetireSigningKeys stops the current keys from signing. A server makes new ones when it next needs them.
func (tx *Tx) RetireSigningKeys(ctx context.Context) error {
	return tx.db.Run(ctx, `UPDATE signing_keys SET retired = $1 WHERE retired IS NULL`, tx.Now.UnixMilli())
}
