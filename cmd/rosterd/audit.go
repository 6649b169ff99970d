package main

import "rosterd/store"

type auditCmd struct {
	existing
	Tenant string `placeholder:"SLUG" help:"Only this tenant's entries."`
	Limit  uint16 `default:"50" help:"How many entries to show, newest first."`
}

func (c *auditCmd) Run(e *env) error {
	read := e.Store.AuditTrail
	if c.Tenant != "" {
		tenant, err := e.tenant(c.Tenant)
		if err != nil {
			return err
		}
		read = e.Store.In(tenant.Key).AuditTrail
	}
	entries, err := read(e.ctx, 0, int(c.Limit))
	if err != nil {
		return err
	}
	return list(e, entries, "TIME\tWHO\tTENANT\tWHAT\tOF\tDETAIL", func(a store.AuditEntry) []string {
		return []string{timestamp(a.At), a.Actor.String(), a.Tenant, a.Action, a.Target, a.Detail}
	})
}
