package admin

import (
	"context"
	"fmt"

	"rosterd/internal/access"
)

// SetUpstream lets a tenant's users sign in through an OpenID Connect provider.
func (a Admin) SetUpstream(ctx context.Context, tenant access.TenantKey, u access.Upstream) error {
	if err := u.Check(); err != nil {
		return err
	}
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error {
		if err := tx.In(tenant).SetUpstream(ctx, &u); err != nil {
			return err
		}
		detail := fmt.Sprintf("client id %s, email trusted %t", u.ClientID, u.TrustEmail)
		return tx.audit(ctx, tenant, "upstream provider set", u.Issuer, detail)
	})
}

// RemoveUpstream takes a tenant's provider away.
func (a Admin) RemoveUpstream(ctx context.Context, tenant access.TenantKey) error {
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error {
		u, err := tx.In(tenant).Upstream(ctx)
		if err == nil {
			err = tx.In(tenant).RemoveUpstream(ctx)
		}
		if err != nil {
			return err
		}
		return tx.audit(ctx, tenant, "upstream provider removed", u.Issuer, "")
	})
}
