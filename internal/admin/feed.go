package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Credentials are a username and a secret that is shown only once.
type Credentials struct {
	Username string `json:"username"`
	Password string `json:"password"`
}

// AddFeed creates a feed for one HR system.
func (a Admin) AddFeed(ctx context.Context, tenant *access.Tenant, name string) (credentials Credentials, err error) {
	var problems fault.List
	name = access.CheckText(&problems, person.Part{Name: "name", Limit: 60, Required: true}, name)
	if err := problems.Err(); err != nil {
		return credentials, err
	}
	err = a.write(ctx, func(ctx context.Context, tx transaction) (err error) {
		credentials, err = tx.addFeed(ctx, tenant, name)
		return err
	})
	return credentials, err
}

func (tx transaction) addFeed(ctx context.Context, tenant *access.Tenant, name string) (Credentials, error) {
	credentials := Credentials{access.FeedUsername(tenant.Slug, name), secret.New()}
	if err := tx.In(tenant.Key).AddFeed(ctx, name, credentials.Username, secret.Sum(credentials.Password)); err != nil {
		return Credentials{}, err
	}
	return credentials, tx.audit(ctx, tenant.Key, "feed added", name, "")
}

// RotateFeed gives a feed a new secret. The old one stops working at once.
func (a Admin) RotateFeed(ctx context.Context, tenant access.TenantKey, name string) (Credentials, error) {
	credentials := Credentials{Password: secret.New()}
	err := a.withFeed(ctx, tenant, name, "feed secret rotated", func(ctx context.Context, tx transaction, feed *access.Feed) error {
		credentials.Username = feed.Username
		return tx.In(tenant).SetFeedSecret(ctx, feed.Key, secret.Sum(credentials.Password))
	})
	return credentials, err
}

// RemoveFeed deletes a feed. Its users stay, and go to the next feed that sends them.
func (a Admin) RemoveFeed(ctx context.Context, tenant access.TenantKey, name string) error {
	return a.withFeed(ctx, tenant, name, "feed removed", func(ctx context.Context, tx transaction, feed *access.Feed) error {
		return tx.In(tenant).RemoveFeed(ctx, feed.Key)
	})
}

func (a Admin) withFeed(ctx context.Context, tenant access.TenantKey, name, action string, work func(context.Context, transaction, *access.Feed) error) error {
	return a.write(ctx, func(ctx context.Context, tx transaction) error {
		feed, err := tx.In(tenant).Feed(ctx, person.Clean(name))
		if err == nil {
			err = work(ctx, tx, &feed)
		}
		if err != nil {
			return err
		}
		return tx.audit(ctx, tenant, action, feed.Name, "")
	})
}
