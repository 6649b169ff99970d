package store

import (
	"context"
	"fmt"
	"slices"

	"rosterd/internal/access"
)

// bulk lists the tables that grow with a tenant's people, each before those that
// it refers to: with a row's key, and the condition that it is the tenant's.
var bulk = []struct{ table, key, owned string }{
	{"alerts", "seq", "tenant = $1"},
	{"signins", "seq", "tenant = $1"},
	{"links", "digest", "tenant = $1"},
	{"challenges", "digest", "tenant = $1"},
	{"factors", "subject", "tenant = $1"},
	{"run_rows", "run, round, position", "run IN (SELECT seq FROM runs WHERE tenant = $1)"},
	{"runs", "seq", "tenant = $1"},
	{"history", "seq", "tenant = $1"},
	{"rejections", "request, position", "request IN (SELECT seq FROM requests WHERE tenant = $1)"},
	{"requests", "seq", "tenant = $1"},
	{"moves", "term, person", "term IN (SELECT seq FROM catalog WHERE tenant = $1)"},
	{"tags", "term, person", "term IN (SELECT seq FROM catalog WHERE tenant = $1)"},
	{"words", "tenant, word, person", "tenant = $1"},
	{"people", "seq", "tenant = $1"},
	{"catalog", "seq", "tenant = $1"},
}

// emptying returns the statements that remove the people of the tenant in $1, and all that is known of them.
func (t *TenantTx) emptying() (statements []string) {
	t.Catalog().forget()
	for _, b := range bulk {
		statements = append(statements, `DELETE FROM `+b.table+` WHERE `+b.owned)
	}
	return append(statements, `DELETE FROM headcounts WHERE tenant = $1`)
}

// closing ends every way into the tenant in $1. Feeds lose only their secrets, since people refer to them.
var closing = []string{
	`UPDATE feeds SET secret_digest = '', old_secret_digest = '' WHERE tenant = $1`,
	`DELETE FROM activations WHERE tenant = $1`,
	`DELETE FROM sessions WHERE tenant = $1`,
	`DELETE FROM challenges WHERE tenant = $1`,
	`DELETE FROM links WHERE tenant = $1`,
	`DELETE FROM upstreams WHERE tenant = $1`,
	`DELETE FROM admins WHERE tenant = $1`,
}

// Close shuts out the tenant's feeds, apps and admins, as the first step of its removal.
func (t *TenantTx) Close(ctx context.Context) error { return t.db.RunAll(ctx, closing, t.tenant) }

// Drain removes the bulk of a closed tenant in short transactions, so that
// other tenants are served meanwhile. If it is cut short it can be run again.
func (s *Store) Drain(ctx context.Context, tenant access.TenantKey) error {
	for _, b := range bulk {
		query := fmt.Sprintf(`DELETE FROM %s WHERE (%s) IN (SELECT %[2]s FROM %[1]s WHERE %[3]s LIMIT $2)`, b.table, b.key, b.owned)
		if err := s.deleteInChunks(ctx, tenant, query, tenant); err != nil {
			return err
		}
	}
	return nil
}

// Remove deletes the tenant and whatever it still has. Its audit trail, unless
// it is a sandbox's, passes to the whole server with the slug in each entry.
func (t *TenantTx) Remove(ctx context.Context) error {
	if err := t.tx.queueScrub(ctx); err != nil {
		return err
	}
	return t.db.RunAll(ctx, slices.Concat(closing, t.emptying(), []string{
		`DELETE FROM feeds WHERE tenant = $1`,
		`DELETE FROM jobs WHERE tenant = $1`,
		`DELETE FROM audit WHERE tenant = (SELECT seq FROM tenants WHERE seq = $1 AND sandbox_of IS NOT NULL)`,
		`UPDATE audit
			SET tenant = NULL, detail = TRIM(detail || ' (in the removed tenant ' || (SELECT slug FROM tenants WHERE seq = $1) || ')')
			WHERE tenant = $1`,
		`DELETE FROM tenants WHERE seq = $1`,
	}), t.tenant)
}
