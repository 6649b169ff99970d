package admin

import (
	"context"
)

// RotateKeys has new keys sign from now on. Tokens under the old ones work until they expire.
func (a Admin) RotateKeys(ctx context.Context) error {
	return a.write(ctx, func(ctx context.Context, tx transaction) error {
		if err := tx.RetireSigningKeys(ctx); err != nil {
			return err
		}
		return tx.audit(ctx, wholeServer, "signing keys rotated", "server", "")
	})
}
