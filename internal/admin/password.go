package admin

import (
	"cmp"
	"context"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// SetAccountPassword replaces an account's password, and ends its tokens and sign-ins.
func (a Admin) SetAccountPassword(ctx context.Context, account *access.Account, password string) error {
	_, err := a.setPassword(ctx, store.Identity{Subject: account.ID}, "", password)
	return err
}

// SetUserPassword replaces a user's password, and ends their tokens and sign-ins.
func (a Admin) SetUserPassword(ctx context.Context, tenant *access.Tenant, personID, password string) error {
	_, err := a.setPassword(ctx, store.Identity{Subject: personID, Tenant: tenant.Key}, "", password)
	return err
}

// ChangeOwnPassword replaces the password whose hash its holder has just
// confirmed, and returns the new hash. It fails if an admin's reset came between.
func (a Admin) ChangeOwnPassword(ctx context.Context, who store.Identity, confirmed secret.PasswordHash, password string) (secret.PasswordHash, error) {
	if confirmed == "" {
		return "", fault.Field(fault.Invalid, "current", fault.Format, "That is not your current password. Type it again.")
	}
	return a.setPassword(ctx, who, confirmed, password)
}

func (a Admin) setPassword(ctx context.Context, who store.Identity, expected secret.PasswordHash, password string) (secret.PasswordHash, error) {
	var problems fault.List
	if access.CheckPassword(&problems, password); len(problems) > 0 {
		return "", problems.Err()
	}
	hash, err := a.Hasher.Hash(ctx, password)
	if err != nil {
		return "", err
	}
	unchanged := func(current secret.PasswordHash) error {
		if expected != "" && current != expected {
			return fault.New(fault.Forbidden, "The password has just been changed elsewhere. Sign in again.")
		}
		return nil
	}

	if !who.IsAccount() {
		tenant := &access.Tenant{Key: who.Tenant}
		return hash, a.withPerson(ctx, tenant, who.Subject, "user password changed", func(ctx context.Context, w *roster.Writer, p *store.Person) error {
			if !p.IsUser() || !p.Active {
				return fault.New(fault.Conflict, "Only an active user has a password. Have the feed rehire them first.")
			}
			if err := unchanged(p.Password); err != nil {
				return err
			}
			return w.SetPassword(ctx, p, hash)
		})
	}
	return hash, a.write(ctx, func(ctx context.Context, tx transaction) error {
		account, err := tx.Account(ctx, who.Subject)
		if err = cmp.Or(err, unchanged(account.Password)); err != nil {
			return err
		}
		if err := tx.SetAccountPassword(ctx, account.ID, hash); err != nil {
			return err
		}
		return tx.audit(ctx, wholeServer, "account password changed", account.Email, "")
	})
}
