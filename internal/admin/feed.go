package admin

import (
	"context"
	"time"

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
func (a Admin) AddFeed(
	ctx context.Context, tenant *access.Tenant, name string, settings access.FeedSettings,
) (credentials Credentials, err error) {
	var problems fault.List
	settings.Check(&problems)
	name = access.CheckText(&problems, person.Part{Name: "name", Limit: 60, Required: true}, name)
	if err := problems.Err(); err != nil {
		return credentials, err
	}
	err = a.writeIn(ctx, tenant.Key, func(ctx context.Context, tx transaction) (err error) {
		credentials, err = tx.addFeed(ctx, tenant, name, settings)
		return err
	})
	return credentials, err
}

// unwatched are the settings of a feed that is neither reviewed nor expected.
var unwatched = access.FeedSettings{Review: access.ReviewNever}

func (tx transaction) addFeed(ctx context.Context, tenant *access.Tenant, name string, settings access.FeedSettings) (Credentials, error) {
	credentials := Credentials{access.FeedUsername(tenant.Slug, name), secret.New()}
	feed := access.Feed{Name: name, Username: credentials.Username, Secret: secret.Sum(credentials.Password), FeedSettings: settings}
	if err := tx.In(tenant.Key).AddFeed(ctx, &feed); err != nil {
		return Credentials{}, err
	}
	return credentials, tx.audit(ctx, tenant.Key, "feed added", name, describeFeed(settings))
}

func describeFeed(s access.FeedSettings) string {
	return "review=" + string(s.Review) + " expect-every=" + FormatDuration(s.ExpectEvery)
}

// SetFeed changes a feed's settings.
func (a Admin) SetFeed(ctx context.Context, tenant access.TenantKey, name string, change func(*access.FeedSettings)) error {
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error {
		feed, err := tx.In(tenant).Feed(ctx, person.Clean(name))
		if err != nil {
			return err
		}
		var problems fault.List
		settings := feed.FeedSettings
		change(&settings)
		settings.Check(&problems)
		if len(problems) > 0 || settings == feed.FeedSettings {
			return problems.Err()
		}
		if err := tx.In(tenant).SetFeedSettings(ctx, feed.Key, settings); err != nil {
			return err
		}
		return tx.audit(ctx, tenant, "feed changed", feed.Name, describeFeed(settings))
	})
}

// DismissAlert hides an alert until its cause is over and comes again.
func (a Admin) DismissAlert(ctx context.Context, tenant access.TenantKey, seq int64) error {
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error {
		what, err := tx.In(tenant).DismissAlert(ctx, seq)
		if err != nil {
			return err
		}
		return tx.audit(ctx, tenant, "alert dismissed", what, "")
	})
}

// RotateFeed gives a feed a new secret. The old one works for as long as keepOld, and any before it stops at once.
func (a Admin) RotateFeed(ctx context.Context, tenant access.TenantKey, name string, keepOld time.Duration) (Credentials, error) {
	credentials := Credentials{Password: secret.New()}
	rotate := func(ctx context.Context, tx transaction, feed *access.Feed) error {
		credentials.Username = feed.Username
		return tx.In(tenant).SetFeedSecret(ctx, feed.Key, secret.Sum(credentials.Password), secret.Retire(feed.Secret, tx.Now, keepOld))
	}
	err := a.withFeed(ctx, tenant, name, "feed secret rotated", keeping(keepOld), rotate)
	return credentials, err
}

// keeping says in the audit trail how long an old secret works.
func keeping(keepOld time.Duration) string {
	if keepOld <= 0 {
		return ""
	}
	return "keeping the old one for " + FormatDuration(keepOld)
}

// RemoveFeed deletes a feed. Its users stay, and go to the next feed that sends them.
func (a Admin) RemoveFeed(ctx context.Context, tenant access.TenantKey, name string) error {
	return a.withFeed(ctx, tenant, name, "feed removed", "", func(ctx context.Context, tx transaction, feed *access.Feed) error {
		if err := tx.In(tenant).SetOwners(ctx, ownersBeside(feed)); err != nil {
			return err
		}
		return tx.In(tenant).RemoveFeed(ctx, feed.Key)
	})
}

type feedWork func(context.Context, transaction, *access.Feed) error

func (a Admin) withFeed(ctx context.Context, tenant access.TenantKey, name, action, detail string, work feedWork) error {
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error {
		feed, err := tx.In(tenant).Feed(ctx, person.Clean(name))
		if err == nil {
			err = work(ctx, tx, &feed)
		}
		if err != nil {
			return err
		}
		return tx.audit(ctx, tenant, action, feed.Name, detail)
	})
}

// SaveMapping keeps on a feed how its files are read.
func (a Admin) SaveMapping(ctx context.Context, feed *access.Feed, mapping string) error {
	return a.writeIn(ctx, feed.Tenant.Key, func(ctx context.Context, tx transaction) error {
		t := tx.In(feed.Tenant.Key)
		if saved, err := t.FeedMapping(ctx, feed.Key); err != nil || saved == mapping {
			return err
		}
		if err := t.SetFeedMapping(ctx, feed.Key, mapping); err != nil {
			return err
		}
		return tx.audit(ctx, feed.Tenant.Key, "mapping saved", feed.Name, "")
	})
}
