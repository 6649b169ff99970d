// Package admin owns the operations of operators, admins and developers. The
// command line and the console both call it, so they behave alike, and every
// change is audited in its own transaction. Whether an actor may make a change
// is for the caller to decide.
package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/store"
)

// Admin makes changes in one actor's name.
type Admin struct {
	Store  *store.Store
	Hasher *secret.Hasher
	Actor  access.Actor
	// PublicURL begins a link. It defaults to that of the server that started last.
	PublicURL string
}

// transaction is one write of an Admin.
type transaction struct {
	*store.Tx
	actor access.Actor
}

// write is for work that may reach into any tenant, and so waits for them all.
func (a Admin) write(ctx context.Context, work func(context.Context, transaction) error) error {
	return a.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error { return work(ctx, transaction{tx, a.Actor}) })
}

// writeIn is for work that stays within one tenant.
func (a Admin) writeIn(ctx context.Context, tenant access.TenantKey, work func(context.Context, transaction) error) error {
	return a.Store.WriteIn(ctx, tenant, func(ctx context.Context, tx *store.Tx) error { return work(ctx, transaction{tx, a.Actor}) })
}

// writeAbout is for work that ends someone's tokens. An account may have them in any tenant.
func (a Admin) writeAbout(ctx context.Context, who store.Identity, work func(context.Context, transaction) error) error {
	if who.IsAccount() {
		return a.write(ctx, work)
	}
	return a.writeIn(ctx, who.Tenant, work)
}

// wholeServer is the tenant of an audit entry that concerns no one tenant.
const wholeServer access.TenantKey = 0

func (tx transaction) audit(ctx context.Context, tenant access.TenantKey, action, target, detail string) error {
	return tx.Audit(ctx, tenant, tx.actor, action, target, detail)
}

// Note audits work that takes many transactions or none, before it begins.
func (a Admin) Note(ctx context.Context, tenant access.TenantKey, action, target, detail string) error {
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error { return tx.audit(ctx, tenant, action, target, detail) })
}
