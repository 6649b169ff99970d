package admin

import (
	"context"

	"rosterd/store"
)

// ResetFactor takes away someone's second factor and, if they had one, ends their tokens and sign-ins.
// Their password and any invitation stay.
func (a Admin) ResetFactor(ctx context.Context, who store.Identity) error {
	return a.writeAbout(ctx, who, func(ctx context.Context, tx transaction) error {
		had, err := tx.RemoveFactor(ctx, who.Subject)
		if err == nil && had {
			err = tx.EndSignIns(ctx, who.Subject)
		}
		if err != nil {
			return err
		}
		return a.AuditWayIn(ctx, tx.Tx, who, "second factor reset")
	})
}

// AuditWayIn notes a change to how someone signs in, in the transaction that makes it.
func (a Admin) AuditWayIn(ctx context.Context, tx *store.Tx, who store.Identity, action string) error {
	if !who.IsAccount() {
		return tx.Audit(ctx, who.Tenant, a.Actor, "user "+action, who.Subject, "")
	}
	account, err := tx.Account(ctx, who.Subject)
	if err != nil {
		return err
	}
	return transaction{tx, a.Actor}.auditAccount(ctx, &account, "account "+action)
}
