package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// SetAccountPassword replaces an account's password, and ends its tokens and sign-ins.
func (a Admin) SetAccountPassword(ctx context.Context, account *access.Account, password string) error {
	_, err := a.setPassword(ctx, store.Identity{Subject: account.ID}, password, anyway)
	return err
}

// SetUserPassword replaces a user's password, and ends their tokens and sign-ins.
func (a Admin) SetUserPassword(ctx context.Context, tenant *access.Tenant, personID, password string) error {
	_, err := a.setPassword(ctx, store.Identity{Subject: personID, Tenant: tenant.Key}, password, anyway)
	return err
}

// ChangeOwnPassword replaces the password whose hash its holder has just
// confirmed, and returns the new hash. It fails if an admin's reset came between.
func (a Admin) ChangeOwnPassword(
	ctx context.Context, who store.Identity, confirmed secret.PasswordHash, password string,
) (secret.PasswordHash, error) {
	if confirmed == "" {
		return "", fault.Field(fault.Invalid, "current", fault.Format, "That is not your current password. Type it again.")
	}
	return a.setPassword(ctx, who, password, func(_ context.Context, _ *store.Tx, current secret.PasswordHash) error {
		if current != confirmed {
			return fault.New(fault.Forbidden, "The password has just been changed elsewhere. Sign in again.")
		}
		return nil
	})
}

// precondition is checked in the transaction that replaces a password.
type precondition func(ctx context.Context, tx *store.Tx, current secret.PasswordHash) error

func anyway(context.Context, *store.Tx, secret.PasswordHash) error { return nil }

func (a Admin) setPassword(ctx context.Context, who store.Identity, password string, allowed precondition) (secret.PasswordHash, error) {
	var problems fault.List
	access.CheckPassword(&problems, password)
	if len(problems) > 0 {
		return "", problems.Err()
	}
	hash, err := a.Hasher.Hash(ctx, password)
	if err != nil {
		return "", err
	}
	return hash, a.writeAbout(ctx, who, func(ctx context.Context, tx transaction) error {
		if !who.IsAccount() {
			return tx.setUserPassword(ctx, who, hash, allowed)
		}
		account, err := tx.Account(ctx, who.Subject)
		if err != nil {
			return err
		}
		if err := allowed(ctx, tx.Tx, account.Password); err != nil {
			return err
		}
		if err := tx.SetAccountPassword(ctx, account.ID, hash); err != nil {
			return err
		}
		return tx.auditAccount(ctx, &account, "account password changed")
	})
}

func (tx transaction) setUserPassword(ctx context.Context, who store.Identity, hash secret.PasswordHash, allowed precondition) error {
	w := roster.NewWriter(tx.Tx, roster.Caller{Tenant: access.Tenant{Key: who.Tenant}, Actor: tx.actor})
	p, err := w.Person(ctx, who.Subject)
	if err != nil {
		return err
	}
	if err := allowed(ctx, tx.Tx, p.Password); err != nil {
		return err
	}
	if !p.IsUser() || !p.State.HoldsLogin() {
		return fault.New(fault.Conflict, "Only an active or starting user has a password. Bring them back first.")
	}
	if err := w.SetPassword(ctx, &p, hash); err != nil {
		return err
	}
	return tx.audit(ctx, who.Tenant, "user password changed", p.ID, "")
}
