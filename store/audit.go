package store

import (
	"context"
	"math"
	"time"

	"rosterd/internal/access"
)

// AuditEntry records a change to credentials, apps, settings or roles.
type AuditEntry struct {
	Seq int64     `json:"-"`
	At  time.Time `json:"time"`
	// Tenant is the slug of the tenant concerned, if one is.
	Tenant string       `json:"tenant,omitempty"`
	Actor  access.Actor `json:"actor"`
	Action string       `json:"action"`
	Target string       `json:"target"`
	Detail string       `json:"detail,omitempty"`
}

// Audit appends to the audit trail. A zero tenant is the whole server.
func (tx *Tx) Audit(ctx context.Context, tenant access.TenantKey, actor access.Actor, action, target, detail string) error {
	return tx.db.Run(ctx, `INSERT INTO audit (tenant, at, actor_kind, actor, action, target, detail) VALUES ($1, $2, $3, $4, $5, $6, $7)`,
		orNull(tenant), tx.Now.UnixMilli(), actor.Kind, actor.Name, action, target, detail)
}

const auditSelect = `SELECT a.seq, a.at, COALESCE(t.slug, ''), a.actor_kind, a.actor, a.action, a.target, a.detail
	FROM audit a LEFT JOIN tenants t ON t.seq = a.tenant WHERE a.seq < $1`

func auditInto(e *AuditEntry) []any {
	return []any{&e.Seq, millis{&e.At}, &e.Tenant, &e.Actor.Kind, &e.Actor.Name, &e.Action, &e.Target, &e.Detail}
}

func beforeOrEnd(before int64) int64 {
	if before <= 0 {
		return math.MaxInt64
	}
	return before
}

// AuditTrail returns the whole server's entries, newest first, from before a Seq or else from the end.
func (r Reader) AuditTrail(ctx context.Context, before int64, limit int) ([]AuditEntry, error) {
	return many(ctx, r.db, auditInto, auditSelect+` ORDER BY a.seq DESC LIMIT $2`, beforeOrEnd(before), limit)
}

// AuditTrail returns the tenant's entries, newest first, from before a Seq or else from the end.
func (t TenantReader) AuditTrail(ctx context.Context, before int64, limit int) ([]AuditEntry, error) {
	return many(ctx, t.db, auditInto, auditSelect+` AND a.tenant = $3 ORDER BY a.seq DESC LIMIT $2`, beforeOrEnd(before), limit, t.tenant)
}
