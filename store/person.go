package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"slices"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// PersonKey is a person's key in the store, and their place in the order of creation.
type PersonKey int64

// Person is a stored record with its state.
type Person struct {
	person.Record
	Key       PersonKey
	ID        string
	Suspended bool
	// Verdict is as of their last save. The clock saves them again when it is due.
	employment.Verdict
	Provenance employment.Provenance
	// Feed is the feed that the user belongs to, if any.
	Feed access.FeedKey
	// EmailVouched is true if a feed or an admin gave the email address, and false if an app did.
	EmailVouched bool
	Password     secret.PasswordHash
	// Version grows with each change that REST can see.
	Version  int64
	Created  time.Time
	Modified time.Time
	Verbatim Verbatim
}

// LoginKey is the login name that the person holds, folded, or "" for none.
func (p *Person) LoginKey() string {
	if !p.State.HoldsLogin() {
		return ""
	}
	return person.Fold(p.indexed(VerbatimLogin, p.LoginName))
}

// Active is what the protocols call so.
func (p *Person) Active() bool { return p.State.IsActive() }

// CanSignIn reports whether the person is a user who has access at a time, which may be ahead of the clock's work.
func (p *Person) CanSignIn(now time.Time) bool {
	return p.IsUser() && p.State == employment.Active && (p.Ends.IsZero() || now.Before(p.Ends))
}

// CanBeInvited reports whether the person is a user who has access, or will have on their first day.
func (p *Person) CanBeInvited() bool { return p.IsUser() && p.State.HoldsLogin() && !p.Suspended }

// Facts returns what their state follows from, given their tenant's zone.
func (p *Person) Facts(zone *time.Location) employment.Facts {
	return employment.Facts{
		Record: &p.Record, Provenance: &p.Provenance, Feed: p.Feed, Suspended: p.Suspended, Zone: cmp.Or(p.Zone(), zone),
	}
}

// SentBy reports whether a feed has sent them.
func (p *Person) SentBy(feed access.FeedKey) bool {
	return p.Feed == feed || slices.Contains(p.Provenance.Senders, feed)
}

const (
	personColumns = `p.seq, p.id, p.state, p.ends, p.due, p.provenance, p.suspended, COALESCE(p.feed, 0),
		p.email_vouched, p.password_hash, p.version, p.created, p.modified, p.verbatim, p.record`
	personSelect = `SELECT ` + personColumns + ` FROM people p`

	// ofTenant keeps a lookup by key within the tenant in $1. As an expression it
	// has no index, so a planner with poor statistics can't choose to walk the whole tenant.
	ofTenant = ` WHERE p.tenant + 0 = $1 AND `
)

func personInto(p *Person) []any {
	return []any{
		&p.Key, &p.ID, &p.State, millis{&p.Ends}, millis{&p.Due}, fromOptionalJSON(&p.Provenance), &p.Suspended, &p.Feed,
		&p.EmailVouched, &p.Password, &p.Version,
		millis{&p.Created}, millis{&p.Modified}, &p.Verbatim, fromJSON(&p.Record),
	}
}

// Person finds a person by their ID.
func (t TenantReader) Person(ctx context.Context, id string) (Person, error) {
	p, err := one(ctx, t.db, personInto, personSelect+ofTenant+`p.id = $2`, t.tenant, id)
	return p, missing(err, "No record has the id %s.", fault.Quote(id))
}

// User finds a user, active or not, by their externalID.
func (t TenantReader) User(ctx context.Context, externalID string) (Person, error) {
	p, err := byEither(externalID, func(key string) (Person, error) {
		return one(ctx, t.db, personInto, personSelect+ofTenant+`p.external_id = $2`, t.tenant, key)
	})
	if errors.Is(err, errNoRow) {
		err = NoSuchUser(externalID)
	}
	return p, err
}

// NoSuchUser is the NotFound for an externalID.
func NoSuchUser(externalID string) error {
	return fault.New(fault.NotFound, "No user has the externalID %s. It is compared exactly, letter case and leading zeros included.",
		fault.Quote(person.Clean(externalID)))
}

// UsersAsSent is User for several at once. It has nil for a user who isn't found.
func (t TenantReader) UsersAsSent(ctx context.Context, externalIDs []string) ([]*Person, error) {
	var spellings []string
	for _, id := range externalIDs {
		if id != "" {
			spellings = append(spellings, person.Clean(id), person.Visible(id))
		}
	}
	found := make([]*Person, len(externalIDs))
	if spellings == nil {
		return found, nil
	}
	stored, err := t.Users(ctx, slices.Compact(spellings))
	for i, id := range externalIDs {
		found[i] = cmp.Or(stored[person.Clean(id)], stored[person.Visible(id)])
	}
	return found, err
}

// UserByLogin finds the active user who holds a login name.
func (t TenantReader) UserByLogin(ctx context.Context, loginName string) (Person, error) {
	return byEither(loginName, func(key string) (Person, error) {
		return one(ctx, t.db, personInto, personSelect+ofTenant+`p.login_key = $2`, t.tenant, person.Fold(key))
	})
}

// Users finds the users who have any of the given keys, by their UserKey.
func (t TenantReader) Users(ctx context.Context, externalIDs []string) (map[string]*Person, error) {
	found := make(map[string]*Person, len(externalIDs))
	err := t.db.Each(ctx, func(rows *sql.Rows) error {
		p := new(Person)
		err := rows.Scan(personInto(p)...)
		found[p.UserKey()] = p
		return err
	}, personSelect+t.amongKeys("external_id"), t.tenant, toArray(externalIDs))
	return found, err
}

// amongKeys matches the tenant's people whose column is one of the JSON array in $2.
func (t TenantReader) amongKeys(column string) string {
	return ofTenant + `p.` + column + t.db.Dialect.AmongTexts("$2")
}

// KeyOfUser finds the key of a user who has access.
func (t TenantReader) KeyOfUser(ctx context.Context, id string) (PersonKey, error) {
	return value[PersonKey](ctx, t.db, `SELECT seq FROM people p`+ofTenant+`id = $2 AND active AND NOT suspended`, t.tenant, id)
}

// WithoutPassword returns up to limit of the users who can be invited and have no password, after one in order of creation.
func (t TenantReader) WithoutPassword(ctx context.Context, after PersonKey, limit int) ([]Person, error) {
	return many(ctx, t.db, personInto, personSelect+`
		WHERE p.tenant = $1 AND p.seq > $2 AND p.login_key IS NOT NULL AND NOT p.suspended AND p.password_hash = ''
		ORDER BY p.seq LIMIT $3`, t.tenant, after, limit)
}
