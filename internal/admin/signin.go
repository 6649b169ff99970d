package admin

import (
	"context"

	"rosterd/internal/access"
)

// SetUpstream lets a tenant's users sign in through an OpenID Connect provider.
func (a Admin) SetUpstream(ctx context.Context, tenant access.TenantKey, u access.Upstream) error {
	if err := u.Check(); err != nil {
		return err
	}
	return a.write(ctx, func(ctx context.Context, c change) error {
		if err := c.In(tenant).SetUpstream(ctx, &u); err != nil {
			return err
		}
		return c.audit(ctx, tenant, "upstream provider set", u.Issuer, "client id "+u.ClientID)
	})
}

// RemoveUpstream takes a tenant's provider away.
func (a Admin) RemoveUpstream(ctx context.Context, tenant access.TenantKey) error {
	return a.write(ctx, func(ctx context.Context, c change) error {
		u, err := c.In(tenant).Upstream(ctx)
		if err == nil {
			err = c.In(tenant).RemoveUpstream(ctx)
		}
		if err != nil {
			return err
		}
		return c.audit(ctx, tenant, "upstream provider removed", u.Issuer, "")
	})
}

// RotateKeys has new keys sign from now on. Tokens under the old ones work until they expire.
func (a Admin) RotateKeys(ctx context.Context) error {
	return a.write(ctx, func(ctx context.Context, c change) error {
		if err := c.RetireSigningKeys(ctx); err != nil {
			return err
		}
		return c.audit(ctx, wholeServer, "signing keys rotated", "server", "")
	})
}
