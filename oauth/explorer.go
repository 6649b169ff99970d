package oauth

import (
	"context"

	"rosterd/internal/access"
	"rosterd/store"
)

// ExplorerToken returns an access token with which the API explorer acts for a
// developer, in their sandbox and nowhere else.
func (s *Server) ExplorerToken(ctx context.Context, session *store.Session) (string, error) {
	g := store.Grant{Subject: session.Subject, IsAccount: true, Scopes: access.DataScopes, AuthTime: session.AuthTime}
	err := s.store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		sandbox, err := tx.Sandbox(ctx, session.Subject)
		if err != nil {
			return err
		}
		app := access.App{ClientID: access.ExplorerClientID, Registration: access.Registration{Name: "API explorer", Scopes: g.Scopes}}
		if err := tx.PutApp(ctx, &app); err != nil {
			return err
		}
		if err := tx.In(sandbox.Key).Activate(ctx, app.ClientID, app.Scopes, false); err != nil {
			return err
		}
		if g.Activation, err = tx.Activation(ctx, app.ClientID, sandbox.ID); err != nil {
			return err
		}
		return tx.AddGrant(ctx, &g, s.life.Access)
	})
	if err != nil {
		return "", err
	}
	response, err := s.accessFor(ctx, &g, g.Scopes)
	return response.AccessToken, err
}
