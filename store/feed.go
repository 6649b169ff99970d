package store

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
)

const feedSelect = `SELECT f.seq, f.name, f.username, f.secret_digest, f.created, ` + tenantColumns + ` FROM feeds f JOIN tenants t ON t.seq = f.tenant`

func feedInto(f *access.Feed) []any {
	return append([]any{&f.Key, &f.Name, &f.Username, &f.Secret, millis{&f.Created}}, tenantInto(&f.Tenant)...)
}

// FeedByUsername finds a feed, and with it its tenant.
func (r Reader) FeedByUsername(ctx context.Context, username string) (access.Feed, error) {
	return one(ctx, r.db, feedInto, feedSelect+` WHERE f.username = $1`, username)
}

// Feed finds one of the tenant's feeds by its name or username.
func (t TenantReader) Feed(ctx context.Context, name string) (access.Feed, error) {
	f, err := one(ctx, t.db, feedInto, feedSelect+` WHERE f.tenant = $1 AND (f.name = $2 OR f.username = $2) ORDER BY f.username = $2 DESC`, t.tenant, name)
	return f, missing(err, "The tenant has no feed %s.", fault.Quote(name))
}

// Feeds lists the tenant's feeds in order of creation.
func (t TenantReader) Feeds(ctx context.Context) ([]access.Feed, error) {
	return many(ctx, t.db, feedInto, feedSelect+` WHERE f.tenant = $1 ORDER BY f.seq`, t.tenant)
}

// FeedHasSecret reports whether a feed exists, with that secret.
func (t TenantReader) FeedHasSecret(ctx context.Context, feed access.FeedKey, digest secret.Digest) (bool, error) {
	return value[bool](ctx, t.db, `SELECT EXISTS (SELECT 1 FROM feeds WHERE seq = $2 AND tenant = $1 AND secret_digest = $3)`, t.tenant, feed, digest)
}

// AddFeed stores a new feed.
func (t *TenantTx) AddFeed(ctx context.Context, name, username string, digest secret.Digest) error {
	err := t.db.run(ctx, `INSERT INTO feeds (tenant, name, username, secret_digest, created) VALUES ($1, $2, $3, $4, $5)`,
		t.tenant, name, username, digest, t.tx.Now.UnixMilli())
	if t.db.dialect.isUnique(err, "username") {
		return fault.Field(fault.Conflict, "name", fault.Duplicate, "The feed %s exists already. Choose another name, or rotate that feed's secret.", fault.Quote(username))
	}
	return err
}

// SetFeedSecret replaces a feed's secret.
func (t *TenantTx) SetFeedSecret(ctx context.Context, feed access.FeedKey, digest secret.Digest) error {
	return t.db.run(ctx, `UPDATE feeds SET secret_digest = $3 WHERE tenant = $1 AND seq = $2`, t.tenant, feed, digest)
}

// RemoveFeed deletes a feed. Its users stay, and go to the next feed that sends them.
func (t *TenantTx) RemoveFeed(ctx context.Context, feed access.FeedKey) error {
	return t.db.run(ctx, `DELETE FROM feeds WHERE tenant = $1 AND seq = $2`, t.tenant, feed)
}
