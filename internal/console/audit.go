package console

import (
	"context"

	"rosterd/store"
)

func showTenantAudit(v *visit) error { return v.showAudit("Audit trail", v.inTenant().AuditTrail) }

func showServerAudit(v *visit) error { return v.showAudit("Server audit trail", v.Store.AuditTrail) }

func (v *visit) showAudit(title string, read func(ctx context.Context, before int64, limit int) ([]store.AuditEntry, error)) error {
	entries, err := read(v.ctx(), v.number("before"), pageSize+1)
	if err != nil {
		return err
	}
	return render(v, "audit", title, pageOf(v, entries, "before", func(e *store.AuditEntry) int64 { return e.Seq }))
}
