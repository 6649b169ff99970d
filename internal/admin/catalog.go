package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

// AddTerm lists a cause or skill by its name, or a group by its ID, category
// and title. One that is there already takes the new spelling or title.
func (a Admin) AddTerm(ctx context.Context, tenant *access.Tenant, kind person.TermKind, cells ...string) (person.Term, error) {
	term, err := person.NewTerm(kind, tenant.Settings, cells...)
	if err != nil {
		return term, err
	}
	err = a.writeIn(ctx, tenant.Key, func(ctx context.Context, tx transaction) error {
		catalog := tx.In(tenant.Key).Catalog()
		if err := catalog.Load(ctx, person.KeysOf([]person.Term{term})); err != nil {
			return err
		}
		// A term that only looks the same keeps its key, which records name it by, and so its spaces.
		if known, found := catalog.Known.Find(term.TermKey); found && known.TermKey != term.TermKey {
			term.TermKey = known.TermKey
			if kind != person.GroupTerm {
				term.Name = known.Name
			}
		}
		if err := tx.In(tenant.Key).PutTerm(ctx, term); err != nil {
			return err
		}
		return tx.audit(ctx, tenant.Key, "catalog entry added", term.String(), term.Name)
	})
	return term, err
}

// RemoveTerm takes a term out of the catalog. Records that name it keep it.
func (a Admin) RemoveTerm(ctx context.Context, tenant access.TenantKey, key person.TermKey) error {
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error {
		if err := tx.In(tenant).UnlistTerm(ctx, key); err != nil {
			return err
		}
		return tx.audit(ctx, tenant, "catalog entry removed", key.String(), "")
	})
}

// RulesOf returns what a tenant's records are judged by, with its whole catalog.
func (a Admin) RulesOf(ctx context.Context, tenant *access.Tenant) (person.Rules, error) {
	terms, err := a.Store.In(tenant.Key).WholeCatalog(ctx)
	rules := person.Rules{Settings: tenant.Settings, Catalog: person.Catalog{}}
	for _, term := range terms {
		rules.Catalog.Add(term)
	}
	return rules, err
}
