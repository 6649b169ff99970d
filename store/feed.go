package store

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
)

const feedSelect = `SELECT f.seq, f.name, f.username, f.secret_digest, f.old_secret_digest, f.old_secret_until,
	f.created, f.review, f.expect_every * 1000000, f.last_call, f.last_success, f.last_run, f.wrong_secrets,
	f.lists_everyone, f.old_review, f.old_files, ` + tenantColumns + `
	FROM feeds f JOIN tenants t ON t.seq = f.tenant`

func feedInto(f *access.Feed) []any {
	return append([]any{
		&f.Key, &f.Name, &f.Username, &f.Secret, &f.OldSecret.Digest, millis{&f.OldSecret.Until},
		millis{&f.Created}, &f.Review, &f.ExpectEvery, millis{&f.LastCall}, millis{&f.LastSuccess}, &f.LastRun, &f.WrongSecrets,
		&f.ListsEveryone, &f.OldReview, &f.OldFiles,
	}, tenantInto(&f.Tenant)...)
}

// FeedByUsername finds a feed, and with it its tenant.
func (r Reader) FeedByUsername(ctx context.Context, username string) (access.Feed, error) {
	return one(ctx, r.db, feedInto, feedSelect+` WHERE f.username = $1`, username)
}

// FeedBySecret finds the feed that has a secret, or has kept it as its old one.
func (r Reader) FeedBySecret(ctx context.Context, digest secret.Digest) (access.Feed, error) {
	return one(ctx, r.db, feedInto, feedSelect+` WHERE f.secret_digest = $1 OR f.old_secret_digest = $1`, digest)
}

// Feed finds one of the tenant's feeds by its name or username.
func (t TenantReader) Feed(ctx context.Context, name string) (access.Feed, error) {
	query := feedSelect + ` WHERE f.tenant = $1 AND (f.name = $2 OR f.username = $2) ORDER BY f.username = $2 DESC`
	f, err := one(ctx, t.db, feedInto, query, t.tenant, name)
	return f, missing(err, "The tenant has no feed %s.", fault.Quote(name))
}

// FeedByKey finds one of the tenant's feeds.
func (t TenantReader) FeedByKey(ctx context.Context, key access.FeedKey) (access.Feed, error) {
	f, err := one(ctx, t.db, feedInto, feedSelect+` WHERE f.tenant = $1 AND f.seq = $2`, t.tenant, key)
	return f, missing(err, "The feed has been removed.")
}

// Feeds lists the tenant's feeds in order of creation.
func (t TenantReader) Feeds(ctx context.Context) ([]access.Feed, error) {
	return many(ctx, t.db, feedInto, feedSelect+` WHERE f.tenant = $1 ORDER BY f.seq`, t.tenant)
}

// openedBy matches the feed in $2, of the tenant in $1, if the secret in $3 works at the time in $4.
const openedBy = ` WHERE seq = $2 AND tenant = $1 AND (secret_digest = $3 OR old_secret_digest = $3 AND old_secret_until > $4)`

// FeedHasSecret reports whether a feed exists, and that secret works.
func (t TenantReader) FeedHasSecret(ctx context.Context, feed access.FeedKey, digest secret.Digest, now time.Time) (bool, error) {
	return value[bool](ctx, t.db, `SELECT EXISTS (SELECT 1 FROM feeds`+openedBy+`)`, t.tenant, feed, digest, now.UnixMilli())
}

// AddFeed stores a new feed.
func (t *TenantTx) AddFeed(ctx context.Context, f *access.Feed) error {
	err := t.db.Run(ctx, `INSERT INTO feeds (tenant, name, username, secret_digest, created, review, expect_every)
		VALUES ($1, $2, $3, $4, $5, $6, $7)`,
		t.tenant, f.Name, f.Username, f.Secret, t.tx.Now.UnixMilli(), f.Review, f.ExpectEvery.Milliseconds())
	if t.db.Dialect.IsUnique(err, "username") {
		return fault.Field(fault.Conflict, "name", fault.Duplicate,
			"The feed %s exists already. Choose another name, or rotate that feed's secret.", fault.Quote(f.Username))
	}
	return err
}

// SetFeedSecret replaces a feed's secret, and the old one that still works, if any.
func (t *TenantTx) SetFeedSecret(ctx context.Context, feed access.FeedKey, digest secret.Digest, old secret.Retired) error {
	return t.db.Run(ctx, `UPDATE feeds SET secret_digest = $3, old_secret_digest = $4, old_secret_until = $5
		WHERE tenant = $1 AND seq = $2`,
		t.tenant, feed, digest, old.Digest, inMillis(old.Until))
}

// SetFeedSettings replaces a feed's settings.
func (t *TenantTx) SetFeedSettings(ctx context.Context, feed access.FeedKey, s access.FeedSettings) error {
	return t.db.Run(ctx, `UPDATE feeds SET review = $3, expect_every = $4, old_review = $5 WHERE tenant = $1 AND seq = $2`,
		t.tenant, feed, s.Review, s.ExpectEvery.Milliseconds(), s.OldReview)
}

// NoteListsEveryone says that a feed has sent a run with deactivateMissing.
func (t *TenantTx) NoteListsEveryone(ctx context.Context, feed access.FeedKey) error {
	return t.db.Run(ctx, `UPDATE feeds SET lists_everyone = TRUE WHERE tenant = $1 AND seq = $2`, t.tenant, feed)
}

// FeedMapping returns how a feed's files are read, as it was saved, or "".
func (t TenantReader) FeedMapping(ctx context.Context, feed access.FeedKey) (string, error) {
	return value[string](ctx, t.db, `SELECT COALESCE(MAX(mapping), '') FROM feeds WHERE tenant = $1 AND seq = $2`, t.tenant, feed)
}

// SetFeedMapping replaces that.
func (t *TenantTx) SetFeedMapping(ctx context.Context, feed access.FeedKey, mapping string) error {
	return t.db.Run(ctx, `UPDATE feeds SET mapping = $3 WHERE tenant = $1 AND seq = $2`, t.tenant, feed, mapping)
}

// RemoveFeed deletes a feed, and discards its held run. Its users stay, and go to the next feed that sends them.
func (t *TenantTx) RemoveFeed(ctx context.Context, feed access.FeedKey) error {
	if _, err := t.DropHeldRuns(ctx, feed, Discarded); err != nil {
		return err
	}
	// With no feed of their own to list them, those who are disabled have left.
	const disabled = `UPDATE people SET due = $3 WHERE tenant = $1 AND state <> 'active' AND state = 'disabled' AND feed = $2`
	if err := t.db.Run(ctx, disabled, t.tenant, feed, t.tx.Now.UnixMilli()); err != nil {
		return err
	}
	if err := t.QueueClock(ctx, t.tx.Now); err != nil {
		return err
	}
	return t.db.Run(ctx, `DELETE FROM feeds WHERE tenant = $1 AND seq = $2`, t.tenant, feed)
}

// CallEnd is what a call or an approval says of a feed's health.
type CallEnd struct {
	// Called is false for what an admin does with a run.
	Called, Succeeded bool
	// Run is set at the end of one.
	Run access.RunEnd
}

// NoteCallEnd stores how a call has ended, and reports whether the feed still exists with that secret.
func (t *TenantTx) NoteCallEnd(ctx context.Context, feed access.FeedKey, digest secret.Digest, p CallEnd) (bool, error) {
	n, err := t.db.Exec(ctx, `
		UPDATE feeds SET last_call = CASE WHEN $5 THEN $4 ELSE last_call END, wrong_secrets = CASE WHEN $5 THEN 0 ELSE wrong_secrets END,
			last_success = CASE WHEN $6 THEN $4 ELSE last_success END, last_run = COALESCE($7, last_run)`+openedBy,
		t.tenant, feed, digest, t.tx.Now.UnixMilli(), p.Called, p.Succeeded, orNull(p.Run))
	return n > 0, err
}

// AddWrongSecrets counts attempts, the last of them at a time, unless the feed has called since.
func (t *TenantTx) AddWrongSecrets(ctx context.Context, feed access.FeedKey, n int64, last time.Time) error {
	return t.db.Run(ctx, `UPDATE feeds SET wrong_secrets = wrong_secrets + $3
		WHERE tenant = $1 AND seq = $2 AND COALESCE(last_call, 0) <= $4`,
		t.tenant, feed, n, last.UnixMilli())
}

// CountFeedUsers counts a feed's active users, as far as limit.
func (t TenantReader) CountFeedUsers(ctx context.Context, feed access.FeedKey, limit int64) (int64, error) {
	const query = `SELECT COUNT(*) FROM (SELECT 1 FROM people WHERE tenant = $1 AND feed = $2 AND active LIMIT $3) found`
	return count(ctx, t.db, query, t.tenant, feed, limit)
}

// CountSingleLeavers counts the users whom a feed's single calls have deactivated after a time.
func (t TenantReader) CountSingleLeavers(ctx context.Context, feed *access.Feed, after time.Time) (int64, error) {
	return count(ctx, t.db, `SELECT COUNT(*) FROM requests
		WHERE tenant = $1 AND feed = $2 AND at > $3 AND deactivated > 0 AND external_id IS NOT NULL`,
		t.tenant, feed.Name, after.UnixMilli())
}
