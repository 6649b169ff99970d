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

// Provisioned is a user as one feed sees them by SCIM. It sees the active ones, and any that it has an Echo of.
type Provisioned struct {
	Person
	Echo Echo
}

// Echo is what a feed last said of a user, in a form that is package scim's. Sent is empty if it has said nothing.
type Echo struct {
	Sent, Manager string
	Modified      time.Time
}

// Clue is a value by which an index finds users or groups. It may find more than have the value.
type Clue struct {
	Kind  ClueKind
	Value string
}

// ClueKind is what a clue's value is.
type ClueKind string

// The kinds of clue.
const (
	IDClue ClueKind = "id"
	// NameClue is a user's login name, or a group's title.
	NameClue ClueKind = "name"
	// ProviderClue is the id that the provider has for them.
	ProviderClue ClueKind = "provider"
	NumberClue   ClueKind = "number"
	EmailClue    ClueKind = "email"
	ManagerClue  ClueKind = "manager"
	MemberClue   ClueKind = "member"
)

// digest is the same for each kind of a user's own values, and its negative for a manager. So the digests of someone's values lead to their reports.
func (t TenantReader) digest(c Clue) int64 {
	sum := sha256.Sum256(fmt.Appendf(nil, "%d %s", t.tenant, person.Caseless(c.Value)))
	digest := int64(binary.BigEndian.Uint64(sum[:]) >> 1)
	if c.Kind == ManagerClue {
		return -digest
	}
	return digest
}

const (
	// seenBy joins the echoes of the feed in $2, and visible keeps the users whom it sees.
	seenBy            = ` LEFT JOIN scim_users s ON s.person = p.seq AND s.feed = $2`
	visible           = `p.is_user AND (p.active OR s.person IS NOT NULL)`
	provisionedSelect = `SELECT ` + personColumns + `, COALESCE(s.sent, ''), COALESCE(s.manager, ''), s.modified FROM people p` + seenBy
)

func provisionedInto(p *Provisioned) []any {
	return append(personInto(&p.Person), &p.Echo.Sent, &p.Echo.Manager, millis{&p.Echo.Modified})
}

// Provisioned finds a user whom a feed sees, by their ID.
func (t TenantReader) Provisioned(ctx context.Context, feed access.FeedKey, id string) (Provisioned, error) {
	p, err := one(ctx, t.db, provisionedInto, provisionedSelect+ofTenant+`p.id = $3 AND `+visible, t.tenant, feed, id)
	return p, missing(err, "No user has this id, or they have been deleted.")
}

// ownColumns has the columns of people in which each kind of clue may be.
var ownColumns = map[ClueKind][]string{IDClue: {"id"}, NameClue: {"login_key", "former_login_key"}, NumberClue: {"external_id"}, EmailClue: {"email_key"}}

// inColumn returns a clue's value as its ownColumns have it.
func (c Clue) inColumn() string {
	key := person.Clean(person.Visible(c.Value))
	if c.Kind == NameClue || c.Kind == EmailClue {
		return person.Fold(key)
	}
	return key
}

// ProvisionedBy returns the users whom a feed sees, and a clue finds, in no order.
func (t TenantReader) ProvisionedBy(ctx context.Context, feed access.FeedKey, clue Clue) ([]Provisioned, error) {
	found := []string{`SELECT person FROM scim_keys WHERE digest = $3`}
	args := []any{t.tenant, feed, t.digest(clue)}
	for _, column := range ownColumns[clue.Kind] {
		found = append(found, `SELECT seq FROM people WHERE tenant + 0 = $1 AND `+column+` = $4`)
	}
	if len(found) > 1 {
		args = append(args, clue.inColumn())
	}
	return many(ctx, t.db, provisionedInto, provisionedSelect+ofTenant+`p.seq`+t.db.Dialect.AmongRows(strings.Join(found, ` UNION ALL `))+` AND `+visible, args...)
}

// ProvisionedPage returns some of the users whom a feed sees, in order of creation.
func (t TenantReader) ProvisionedPage(ctx context.Context, feed access.FeedKey, page Page) ([]Provisioned, error) {
	// Those that are passed over cost only their entries in an index.
	keys := `SELECT p.seq FROM people p WHERE p.tenant = $1 AND p.seq > $3 AND p.is_user
		AND (p.active OR EXISTS (SELECT 1 FROM scim_users WHERE person = p.seq AND feed = $2)) ORDER BY p.seq LIMIT $4 OFFSET $5`
	return many(ctx, t.db, provisionedInto, provisionedSelect+` WHERE p.seq`+t.db.Dialect.AmongRows(keys)+` ORDER BY p.seq`,
		t.tenant, feed, page.After, page.Limit, page.Offset)
}

// CountProvisioned counts the users whom a feed sees.
func (t TenantReader) CountProvisioned(ctx context.Context, feed access.FeedKey) (int64, error) {
	return value[int64](ctx, t.db, `SELECT (SELECT COALESCE(MAX(people), 0) FROM headcounts WHERE tenant = $1 AND is_user AND active)
		+ (SELECT COUNT(*) FROM people p WHERE p.tenant = $1 AND NOT p.active AND EXISTS (SELECT 1 FROM scim_users WHERE person = p.seq AND feed = $2))`, t.tenant, feed)
}

var scimKeyRows = engine.NewShape("scim_keys", `person bigint, feed bigint, digest bigint`)

// AddEcho stores a feed's echo of a user that it has none of, with the clues that their record doesn't give.
func (t *TenantTx) AddEcho(ctx context.Context, feed access.FeedKey, user PersonKey, echo Echo, clues []Clue) error {
	if err := t.db.Pipeline(ctx, `INSERT INTO scim_users (person, feed, sent, manager, modified) VALUES ($1, $2, $3, $4, $5)`,
		user, feed, echo.Sent, echo.Manager, echo.Modified.UnixMilli()); err != nil {
		return err
	}
	var digests []int64
	rows := engine.NewSet(scimKeyRows)
	for _, clue := range clues {
		if digest := t.digest(clue); !slices.Contains(digests, digest) {
			digests = append(digests, digest)
			rows.Add(int64(user), int64(feed), digest)
		}
	}
	return t.db.PipelineSet(ctx, rows.Insert, &rows)
}

// RemoveEcho forgets what a feed has said of a user.
func (t *TenantTx) RemoveEcho(ctx context.Context, feed access.FeedKey, user PersonKey) error {
	return t.db.Run(ctx, `DELETE FROM scim_users WHERE person = $1 AND feed = $2`, user, feed)
}

// forgetManager takes someone out of the echoes that name them as a manager, by whichever of their keys.
func (t *TenantTx) forgetManager(ctx context.Context, p *Person) error {
	digests, err := many(ctx, t.db, single[int64], `SELECT -digest FROM scim_keys WHERE person = $1 AND digest > 0`, p.Key)
	for _, key := range []string{p.ID, p.ExternalID, p.LoginName, p.Email} {
		digests = append(digests, t.digest(Clue{ManagerClue, key}))
	}
	for i := 0; err == nil && i < len(digests); i++ {
		const reports = `(person, feed) IN (SELECT person, feed FROM scim_keys WHERE digest = $1)`
		err = t.db.RunAll(ctx, []string{`UPDATE scim_users SET manager = '' WHERE ` + reports, `DELETE FROM scim_keys WHERE digest < 0 AND ` + reports}, digests[i])
	}
	return err
}
