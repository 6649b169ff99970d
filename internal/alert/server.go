package alert

import (
	"context"
	"errors"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Label tells the alerts of a whole server apart.
type Label struct {
	// Source is the name of the feed, or of a webhook's app.
	Tenant, Source, Kind string
}

// WatchAll is Watch for every tenant but the sandboxes, and counts the alerts that show, those of webhooks too.
// A tenant that fails is left out and holds up no other, so there may be counts beside an error.
func WatchAll(ctx context.Context, s *store.Store) (map[Label]int, error) {
	tenants, err := s.Tenants(ctx)
	showing := map[Label]int{}
	for i := range tenants {
		if tenants[i].SandboxOf == "" {
			err = errors.Join(err, fault.Recovering(func() error { return count(ctx, s, &tenants[i], showing) }))
		}
	}
	return showing, err
}

func count(ctx context.Context, s *store.Store, tenant *access.Tenant, showing map[Label]int) error {
	alerts, err := Watch(ctx, s, tenant.Key)
	if err != nil {
		return err
	}
	for _, a := range alerts {
		showing[Label{tenant.Slug, a.Source(), string(a.Kind)}]++
	}
	hooks, err := s.In(tenant.Key).AlertingWebhooks(ctx)
	for i := range hooks {
		showing[Label{tenant.Slug, hooks[i].AppName, "webhook"}]++
	}
	return err
}
