package oauth

import (
	"cmp"
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

// clientCredentials is RFC 6749 section 4.4. It stores nothing: the token names
// the activation, and dies with it.
func (s *Server) clientCredentials(ctx context.Context, app *access.App, p params, tenant string) (*tokenResponse, error) {
	if app.Public {
		return nil, refuse(unauthorizedClient, "A public app has no secret, so it can't use client_credentials.")
	}
	scopes, err := requestedScopes(p, app.Scopes.WithIdentity(), "The app is not registered for")
	if err != nil {
		return nil, err
	}
	if scopes != 0 && scopes&access.DataScopes == 0 {
		return nil, refuse(invalidScope,
			"Client credentials act for no person, so the scope %s gives nothing. Ask for a data scope, or for none.", scopes)
	}
	if tenant == "" {
		return s.signAccess(ctx, app.ClientID, app.ClientID, "", &access.Tenant{}, 0)
	}
	v, err := s.store.Activation(ctx, app.ClientID, tenant)
	switch {
	case fault.Is(err, fault.NotFound):
		return nil, refuse(unauthorizedClient, "The app is not activated in the tenant %s, or there is no such tenant. "+
			"GET /v1/tenants lists those that activated it.", fault.Quote(tenant))
	case err != nil:
		return nil, err
	case v.MachineID == "":
		return nil, refuse(unauthorizedClient, "The tenant's admin has not allowed this app access without a user.")
	case !v.Allows(app).Covers(scopes):
		lacking := scopes &^ v.Allows(app).Implied()
		return nil, refuse(invalidScope, "The tenant has not granted the scope %s. Its admin must activate the app again.", lacking)
	}
	// There is no person for the identity scopes to be about.
	return s.signAccess(ctx, app.ClientID, app.ClientID, v.MachineID, &v.Tenant, cmp.Or(scopes, v.Allows(app))&access.DataScopes)
}
