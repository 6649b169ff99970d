package store

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// Provisioned is a user as one feed sees them by SCIM. Its lists have those who are active or
// starting, and any that it has sent. By their ID it also finds any other that it hasn't deleted.
type Provisioned struct {
	Person
	LastSent LastSent
	// ManagerID is empty unless the record names a user.
	ManagerID string
}

// LastSent is what a feed last said of a user, in a form that is package scim's.
// Attributes is empty if it has said nothing, or has deleted them.
type LastSent struct {
	Attributes, Manager string
	Modified            time.Time
}

// Lookup asks an index for the users or groups that have a value. It may find more than have the value.
type Lookup struct {
	Kind  LookupKind
	Value string
}

// LookupKind is what a lookup's value is.
type LookupKind string

// The kinds of lookup.
const (
	ByID LookupKind = "id"
	// ByName is a user's login name, or a group's title.
	ByName LookupKind = "name"
	// ByProviderID is the id that the provider has for them.
	ByProviderID LookupKind = "provider"
	ByNumber     LookupKind = "number"
	ByEmail      LookupKind = "email"
	ByManager    LookupKind = "manager"
	ByMember     LookupKind = "member"
)

// digest is the same for each kind of a user's own values, and its negative for a manager.
// So the digests of someone's values lead to their reports.
func (t TenantReader) digest(c Lookup) int64 {
	sum := sha256.Sum256(fmt.Appendf(nil, "%d %s", t.tenant, person.Caseless(c.Value)))
	digest := int64(binary.BigEndian.Uint64(sum[:]) >> 1)
	if c.Kind == ByManager {
		return -digest
	}
	return digest
}

const (
	// seenBy joins what the feed in $2 last sent, and visible keeps the users whom it sees.
	seenBy  = ` LEFT JOIN scim_users s ON s.person = p.seq AND s.feed = $2`
	visible = `p.is_user AND (p.active OR COALESCE(s.sent <> '', p.state = 'starting'))`
	// seenInactive is visible for someone who is not active, without the join.
	seenInactive = `p.is_user
		AND COALESCE((SELECT sent <> '' FROM scim_users WHERE person = p.seq AND feed = $2), p.state = 'starting')`
	provisionedSelect = `SELECT ` + personColumns + `, COALESCE(s.sent, ''), COALESCE(s.manager, ''), s.modified,
		COALESCE((SELECT id FROM people WHERE external_id = p.manager_key AND tenant + 0 = p.tenant), '') FROM people p` + seenBy
)

func provisionedInto(p *Provisioned) []any {
	return append(personInto(&p.Person), &p.LastSent.Attributes, &p.LastSent.Manager, millis{&p.LastSent.Modified}, &p.ManagerID)
}

// Provisioned finds a user by their ID, unless the feed has deleted them and they are still inactive.
func (t TenantReader) Provisioned(ctx context.Context, feed access.FeedKey, id string) (Provisioned, error) {
	query := provisionedSelect + ofTenant + `p.id = $3 AND p.is_user AND (p.active OR COALESCE(s.sent <> '', TRUE))`
	p, err := one(ctx, t.db, provisionedInto, query, t.tenant, feed, id)
	return p, missing(err, "No user has this id, or they have been deleted.")
}

// ownColumns has the columns of people in which each kind of lookup may be.
var ownColumns = map[LookupKind][]string{
	ByID:     {"id"},
	ByName:   {"login_key", "former_login_key"},
	ByNumber: {"external_id"},
	ByEmail:  {"email_key"},
}

// inColumn returns a lookup's value as its ownColumns have it.
func (c Lookup) inColumn() string {
	key := person.Clean(person.Visible(c.Value))
	if c.Kind == ByName || c.Kind == ByEmail {
		return person.Fold(key)
	}
	return key
}

// MayBeKnown is false only if some lookups find nobody but by their key, or by an email while they are active.
// It saves ProvisionedBy and InactiveLike for each of many new users.
func (t TenantReader) MayBeKnown(ctx context.Context, lookups []Lookup) (bool, error) {
	if len(lookups) == 0 {
		return false, nil
	}
	values := map[LookupKind][]string{}
	var digests []int64
	for _, lookup := range lookups {
		values[lookup.Kind] = append(values[lookup.Kind], lookup.inColumn())
		digests = append(digests, t.digest(lookup))
	}
	among := t.db.Dialect.AmongTexts
	query := `SELECT EXISTS (SELECT 1 FROM people p` + t.amongKeys("login_key") + `)
		OR EXISTS (SELECT 1 FROM people p` + t.amongKeys("former_login_key") + `)
		OR EXISTS (SELECT 1 FROM scim_keys WHERE digest` + t.db.Dialect.AmongNumbers("$3") + `)
		OR EXISTS (SELECT 1 FROM people p` + ofTenant + `p.email_key` + among("$4") + ` AND p.state || '' NOT IN ('active', 'suspended'))`
	return value[bool](ctx, t.db, query, t.tenant, toArray(values[ByName]), toArray(digests), toArray(values[ByEmail]))
}

// maxAlike bounds InactiveLike, since a whole shop floor may have shared one address.
const maxAlike = 100

// InactiveLike returns the inactive users who had a login name, or have an email, whether or not any feed sees them.
func (t TenantReader) InactiveLike(ctx context.Context, loginName, email string) ([]Person, error) {
	const by = `SELECT seq FROM people WHERE tenant + 0 = $1 AND `
	found := t.db.Dialect.AmongRows(by + `former_login_key = $2 UNION ALL ` + by + `email_key = $3`)
	return few(ctx, t.db, personInto, personSelect+ofTenant+`p.seq`+found+` AND p.is_user AND NOT p.active ORDER BY p.seq DESC LIMIT $4`,
		t.tenant, Lookup{ByName, loginName}.inColumn(), Lookup{ByEmail, email}.inColumn(), maxAlike)
}

// ProvisionedBy returns the users whom a feed sees, and a lookup finds, in no order.
func (t TenantReader) ProvisionedBy(ctx context.Context, feed access.FeedKey, lookup Lookup) ([]Provisioned, error) {
	found := []string{`SELECT person FROM scim_keys WHERE digest = $3`}
	args := []any{t.tenant, feed, t.digest(lookup)}
	for _, column := range ownColumns[lookup.Kind] {
		found = append(found, `SELECT seq FROM people WHERE tenant + 0 = $1 AND `+column+` = $4`)
	}
	if lookup.Kind == ByManager {
		found = append(found, `SELECT seq FROM people WHERE tenant + 0 = $1
			AND manager_key = (SELECT external_id FROM people WHERE id = $4)`)
	}
	if len(found) > 1 {
		args = append(args, lookup.inColumn())
	}
	query := provisionedSelect + ofTenant + `p.seq` + t.db.Dialect.AmongRows(strings.Join(found, ` UNION ALL `)) + ` AND ` + visible
	return few(ctx, t.db, provisionedInto, query, args...)
}

// UsersCalled returns the users who may have a value for their id, key or login name, or for anything that a feed has sent.
func (t TenantReader) UsersCalled(ctx context.Context, feed access.FeedKey, name string) ([]Provisioned, error) {
	const by = ` UNION ALL SELECT seq FROM people WHERE tenant + 0 = $1 AND `
	found := `SELECT person FROM scim_keys WHERE digest = $3` +
		by + `id = $4` + by + `external_id = $4` + by + `login_key = $5` + by + `former_login_key = $5`
	key, login := Lookup{ByNumber, name}, Lookup{ByName, name}
	return few(ctx, t.db, provisionedInto, provisionedSelect+ofTenant+`p.is_user AND p.seq`+t.db.Dialect.AmongRows(found),
		t.tenant, feed, t.digest(key), key.inColumn(), login.inColumn())
}

// ProvisionedPage returns some of the users whom a feed sees, in order of creation.
func (t TenantReader) ProvisionedPage(ctx context.Context, feed access.FeedKey, page Page) ([]Provisioned, error) {
	// Those that are passed over cost only their entries in an index.
	keys := `SELECT p.seq FROM people p WHERE p.tenant = $1 AND p.seq > $3 AND p.is_user
		AND (p.active OR ` + seenInactive + `) ORDER BY p.seq LIMIT $4 OFFSET $5`
	return many(ctx, t.db, provisionedInto, provisionedSelect+` WHERE p.seq`+t.db.Dialect.AmongRows(keys)+` ORDER BY p.seq`,
		t.tenant, feed, page.After, page.Limit, page.Offset)
}

// CountProvisioned counts the users whom a feed sees.
func (t TenantReader) CountProvisioned(ctx context.Context, feed access.FeedKey) (int64, error) {
	return count(ctx, t.db, `SELECT (SELECT COALESCE(MAX(people), 0) FROM headcounts WHERE tenant = $1 AND is_user AND active)
		+ (SELECT COUNT(*) FROM people p WHERE p.tenant = $1 AND NOT p.active AND `+seenInactive+`)`, t.tenant, feed)
}

var scimKeyRows = engine.NewShape("scim_keys", `person bigint, feed bigint, digest bigint`)

// AddLastSent stores what a feed has sent of a user, of whom it has nothing stored, with the lookups that their record doesn't give.
func (t *TenantTx) AddLastSent(ctx context.Context, feed access.FeedKey, user PersonKey, last LastSent, lookups []Lookup) error {
	if err := t.db.Pipeline(ctx, `INSERT INTO scim_users (person, feed, sent, manager, modified) VALUES ($1, $2, $3, $4, $5)`,
		user, feed, last.Attributes, last.Manager, last.Modified.UnixMilli()); err != nil {
		return err
	}
	var digests []int64
	rows := engine.NewSet(scimKeyRows)
	for _, lookup := range lookups {
		if digest := t.digest(lookup); !slices.Contains(digests, digest) {
			digests = append(digests, digest)
			rows.Add(int64(user), int64(feed), digest)
		}
	}
	return t.db.PipelineSet(ctx, rows.Insert, &rows)
}

// RemoveLastSent forgets what a feed has said of a user.
func (t *TenantTx) RemoveLastSent(ctx context.Context, feed access.FeedKey, user PersonKey) error {
	return t.db.Run(ctx, `DELETE FROM scim_users WHERE person = $1 AND feed = $2`, user, feed)
}

// forgetManager takes someone out of what feeds last sent of their reports, by whichever of their keys.
func (t *TenantTx) forgetManager(ctx context.Context, p *Person) error {
	digests, err := few(ctx, t.db, single[int64], `SELECT -digest FROM scim_keys WHERE person = $1 AND digest > 0`, p.Key)
	for _, key := range []string{p.ID, p.ExternalID, p.LoginName, p.Email} {
		digests = append(digests, t.digest(Lookup{ByManager, key}))
	}
	for i := 0; err == nil && i < len(digests); i++ {
		const reports = `(person, feed) IN (SELECT person, feed FROM scim_keys WHERE digest = $1)`
		err = t.db.RunAll(ctx, []string{
			`UPDATE scim_users SET manager = '' WHERE ` + reports,
			`DELETE FROM scim_keys WHERE digest < 0 AND ` + reports,
		}, digests[i])
	}
	return err
}
