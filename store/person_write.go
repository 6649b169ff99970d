package store

import (
	"context"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// SavePerson stores next in place of old, or as a new person if old is nil, in
// which case it fills in next.Key. A taken externalID or login name is a Conflict.
func (t *TenantTx) SavePerson(ctx context.Context, old, next *Person) (err error) {
	formerLogin := ""
	if !next.Active {
		formerLogin = person.Fold(next.indexed(next.LoginName))
	}
	args := []any{
		t.tenant, next.IsUser(), next.Active, next.Suspended, orNull(next.UserKey()), orNull(person.Visible(next.LookupID)),
		orNull(next.LoginKey()), orNull(formerLogin), orNull(person.Fold(person.Visible(next.Email))), nameKey(&next.Record), next.IsSolicitor,
		orNull(next.Feed), next.EmailFromFeed, next.Password, next.Version, next.Modified.UnixMilli(), toJSON(&next.Record),
	}
	if old == nil {
		var seq int64
		seq, err = t.db.insert(ctx, `
			INSERT INTO people (tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key,
				name_key, is_solicitor, feed, email_from_feed, password_hash, version, modified, record, id, created)
			VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19)`,
			append(args, next.ID, next.Created.UnixMilli())...)
		next.Key = PersonKey(seq)
	} else {
		err = t.db.run(ctx, `
			UPDATE people SET is_user = $2, active = $3, suspended = $4, external_id = $5, lookup_id = $6, login_key = $7,
				former_login_key = $8, email_key = $9, name_key = $10, is_solicitor = $11, feed = $12, email_from_feed = $13,
				password_hash = $14, version = $15, modified = $16, record = $17
			WHERE tenant = $1 AND seq = $18`, append(args, old.Key)...)
	}
	switch {
	case err == nil:
	case t.db.dialect.isUnique(err, "external_id"):
		return fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
			"Another user, active or not, has the externalID %s. Change that user, or send another externalID.", fault.Quote(next.ExternalID))
	case t.db.dialect.isUnique(err, "login_key"):
		return LoginTaken(next.LoginName)
	default:
		return err
	}
	t.count(old, -1)
	t.count(next, +1)
	return t.retag(ctx, old, next)
}

// LoginTaken is the Conflict for a login name that another active user holds.
func LoginTaken(loginName string) *fault.Error {
	return fault.Field(fault.Conflict, person.LoginName.Name, fault.Duplicate,
		"Another active user has the login name %s, ignoring case. Send another, or rename or deactivate that user.", fault.Quote(loginName))
}

// ReleaseLogins frees the login names of users who are about to exchange them.
// The same transaction must go on to save each of those users.
func (t *TenantTx) ReleaseLogins(ctx context.Context, externalIDs []string) error {
	return t.db.run(ctx, `UPDATE people AS p SET login_key = NULL`+t.amongKeys("external_id"), t.tenant, toJSON(externalIDs))
}

// nameStart marks each place in name_key where a search by prefix may begin.
// As a control character it can't be part of a name.
const nameStart = "\x1f"

func nameKey(r *person.Record) string {
	if r.Type == person.Organization {
		return nameStart + person.Fold(r.Company)
	}
	return person.Fold(strings.Join([]string{"", r.Name(), r.LastName}, nameStart))
}
