package oauth

import (
	"context"

	"rosterd/internal/access"
	"rosterd/store"
)

// ExplorerToken returns an access token with which the API explorer acts for a developer, in their
// sandbox and nowhere else: as the app with a client id, or with none as itself, with every scope.
func (s *Server) ExplorerToken(ctx context.Context, session *store.Session, clientID string) (string, error) {
	g := store.Grant{Subject: session.Subject, IsAccount: true, AuthTime: session.AuthTime}
	err := s.store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		sandbox, err := tx.Sandbox(ctx, session.Subject)
		if err != nil {
			return err
		}
		app, err := explorerApp(ctx, tx, &sandbox, clientID)
		if err != nil {
			return err
		}
		if g.Activation, err = tx.Activation(ctx, app.ClientID, sandbox.ID); err != nil {
			return err
		}
		g.Scopes = g.Activation.Allows(&app) & access.DataScopes
		return tx.AddGrant(ctx, &g, s.life.Access)
	})
	if err != nil {
		return "", err
	}
	response, err := s.accessFor(ctx, &g, g.Scopes)
	return response.AccessToken, err
}

// explorerApp returns the app to act as. Only a developer's own are ever active in their sandbox.
func explorerApp(ctx context.Context, tx *store.Tx, sandbox *access.Tenant, clientID string) (access.App, error) {
	if clientID != "" {
		return tx.App(ctx, clientID)
	}
	app := access.App{ClientID: access.ExplorerClientID, Registration: access.Registration{Name: "API explorer", Scopes: access.DataScopes}}
	if err := tx.PutApp(ctx, &app); err != nil {
		return app, err
	}
	return app, tx.In(sandbox.Key).Activate(ctx, app.ClientID, app.Scopes, false)
}
