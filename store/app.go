package store

import (
	"context"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

const appColumns = `a.client_id, COALESCE(a.owner, ''), a.name, a.description, a.website, a.redirect_uris, a.scope, a.public, a.implicit,
	a.short_form, a.require_key, a.approved, a.secret_digest, a.primary_key_digest, a.secondary_key_digest, a.created,
	a.post_logout_uris, a.old_secret_digest, a.old_secret_until, a.implicit_pending, a.short_form_pending`

func appInto(a *access.App) []any {
	return []any{
		&a.ClientID, &a.Owner, &a.Name, &a.Description, &a.Website, spaced(&a.RedirectURIs), scopes(&a.Scopes), &a.Public, &a.Implicit,
		&a.ShortForm, &a.RequireKey, &a.Approved, &a.Secret, &a.Keys[0], &a.Keys[1], millis{&a.Created},
		spaced(&a.PostLogoutURIs), &a.OldSecret.Digest, millis{&a.OldSecret.Until}, &a.ImplicitPending, &a.ShortFormPending,
	}
}

// spaced scans words that are separated by spaces.
func spaced(into *[]string) parsed {
	return func(s string) error {
		*into = strings.Fields(s)
		return nil
	}
}

// scopes scans scope names.
func scopes(into *access.Scopes) parsed {
	return func(s string) (err error) {
		*into, err = access.ParseScopes(s)
		return err
	}
}

const registeredApps = `SELECT ` + appColumns + ` FROM apps a WHERE a.client_id <> '` + access.ExplorerClientID + `'`

// App finds a registered app.
func (r Reader) App(ctx context.Context, clientID string) (access.App, error) {
	app, err := one(ctx, r.db, appInto, registeredApps+` AND a.client_id = $1`, clientID)
	return app, missing(err, "There is no app with the client id %s.", fault.Quote(clientID))
}

// Apps lists every registered app in order of creation.
func (r Reader) Apps(ctx context.Context) ([]access.App, error) {
	return many(ctx, r.db, appInto, registeredApps+` ORDER BY a.created, a.client_id`)
}

// AppsOf lists a developer's apps in order of creation.
func (r Reader) AppsOf(ctx context.Context, owner string) ([]access.App, error) {
	return many(ctx, r.db, appInto, registeredApps+` AND a.owner = $1 ORDER BY a.created, a.client_id`, owner)
}

// PutApp stores an app, new or changed.
func (tx *Tx) PutApp(ctx context.Context, a *access.App) error {
	return tx.db.Run(ctx, `
		INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit,
			short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created,
			post_logout_uris, old_secret_digest, old_secret_until, implicit_pending, short_form_pending)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21)
		ON CONFLICT (client_id) DO UPDATE SET name = $3, description = $4, website = $5, redirect_uris = $6, scope = $7, implicit = $9,
			short_form = $10, require_key = $11, approved = $12, secret_digest = $13, primary_key_digest = $14, secondary_key_digest = $15,
			post_logout_uris = $17, old_secret_digest = $18, old_secret_until = $19, implicit_pending = $20, short_form_pending = $21`,
		a.ClientID, orNull(a.Owner), a.Name, a.Description, a.Website, strings.Join(a.RedirectURIs, " "), a.Scopes.String(),
		a.Public, a.Implicit, a.ShortForm, a.RequireKey, a.Approved, a.Secret, a.Keys[0], a.Keys[1], tx.Now.UnixMilli(),
		strings.Join(a.PostLogoutURIs, " "), a.OldSecret.Digest, inMillis(a.OldSecret.Until), a.ImplicitPending, a.ShortFormPending)
}

// RemoveApp deletes an app with its activations, tokens and metadata.
func (tx *Tx) RemoveApp(ctx context.Context, clientID string) error {
	return tx.db.Run(ctx, `DELETE FROM apps WHERE client_id = $1`, clientID)
}
