package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
)

const defaultSlug = "default"

// FirstRun is what an empty database is given. Its secrets are shown once.
type FirstRun struct {
	Tenant   access.Tenant
	Operator Credentials
	Feed     Credentials
}

// Initialize gives an empty database a tenant, an operator and a feed. It
// returns nil if the database isn't empty, or another server got there first.
func (a Admin) Initialize(ctx context.Context) (*FirstRun, error) {
	if empty, err := a.Store.IsEmpty(ctx); err != nil || !empty {
		return nil, err
	}
	first := &FirstRun{
		Tenant:   access.Tenant{Slug: defaultSlug, Name: "Default"},
		Operator: Credentials{Username: "operator@rosterd.local", Password: secret.New()},
	}
	operator, err := a.prepareAccount(ctx, NewAccount{Email: first.Operator.Username, Password: first.Operator.Password, Operator: true})
	if err != nil {
		return nil, err
	}
	var done *FirstRun
	err = a.write(ctx, func(ctx context.Context, tx transaction) (err error) {
		if empty, err := tx.IsEmpty(ctx); err != nil || !empty {
			return err
		}
		if err := tx.addTenant(ctx, &first.Tenant); err != nil {
			return err
		}
		if err := tx.addAccount(ctx, &operator, first.Tenant); err != nil {
			return err
		}
		done = first
		first.Feed, err = tx.addFeed(ctx, &first.Tenant, "starter", unwatched)
		return err
	})
	return done, err
}
