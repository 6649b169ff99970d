package store

import (
	"context"
	"slices"
	"strings"

	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store/internal/engine"
)

// Save is a person to store in place of Old, which is nil for a new one and otherwise was read in this transaction.
type Save struct{ Old, Next *Person }

// The columns of people that a save writes, in the order of Person.keys and Person.content.
const (
	keyColumns = `is_user boolean, active boolean, is_solicitor boolean, external_id text, lookup_id text,
		login_key text, former_login_key text, email_key text, name_key text, words text, feed bigint,
		state text, due bigint, manager_key text`
	contentColumns = `suspended boolean, email_vouched boolean, password_hash text, version bigint, modified bigint, record text,
		ends bigint, provenance text`
)

var (
	newPeople     = engine.NewShape("people", `id text, tenant bigint, created bigint, `+keyColumns+`, `+contentColumns)
	rekeyedPeople = engine.NewShape("people", `seq bigint, `+keyColumns+`, `+contentColumns)
	// SQLite rewrites the index of each column that an update names, even with the value that it has.
	editedPeople = engine.NewShape("people", `seq bigint, `+contentColumns)
)

func (p *Person) keys() []any {
	formerLogin := ""
	if !p.State.HoldsLogin() {
		formerLogin = person.Fold(p.indexed(VerbatimLogin, p.LoginName))
	}
	return []any{
		p.IsUser(), p.Active(), p.IsSolicitor, orNull(p.UserKey()), orNull(person.Visible(p.LookupID)),
		orNull(p.LoginKey()), orNull(formerLogin), orNull(person.Fold(person.Visible(p.Email))), nameKey(&p.Record),
		inColumn(p.Words()), orNull(int64(p.Feed)), string(p.State), inMillis(p.Due), orNull(p.Manager),
	}
}

// changesKeys compares the fields that keys are made of, which costs far less than making them. No save changes Verbatim.
func (s Save) changesKeys() bool {
	old, next := s.Old, s.Next
	return old.State != next.State || !old.Due.Equal(next.Due) || old.Manager != next.Manager ||
		old.IsSolicitor != next.IsSolicitor || old.Feed != next.Feed ||
		old.Type != next.Type || old.LastName != next.LastName || !slices.Equal(old.SearchTexts(), next.SearchTexts())
}

func (p *Person) content() []any {
	provenance := ""
	if !p.Provenance.Equal(&employment.Provenance{}) {
		provenance = toJSON(&p.Provenance)
	}
	return []any{
		p.Suspended, p.EmailVouched, string(p.Password), p.Version, p.Modified.UnixMilli(), toJSON(&p.Record),
		inMillis(p.Ends), provenance,
	}
}

// SavePeople stores people as a set, and fills in the Key of each new one. A taken externalID or login name is a Conflict.
func (t *TenantTx) SavePeople(ctx context.Context, saves ...Save) error {
	if err := t.updatePeople(ctx, saves); err != nil {
		return t.clash(err, saves)
	}
	if err := t.insertPeople(ctx, saves); err != nil {
		return t.clash(err, saves)
	}
	for _, s := range saves {
		t.count(s.Old, -1)
		t.count(s.Next, +1)
	}
	if err := t.windClock(ctx, saves); err != nil {
		return err
	}
	return t.retag(ctx, saves...)
}

// updatePeople stores the saves of those who were stored before.
func (t *TenantTx) updatePeople(ctx context.Context, saves []Save) error {
	edited, rekeyed := engine.NewSet(editedPeople), engine.NewSet(rekeyedPeople)
	words := map[PersonKey][]string{}
	for _, s := range saves {
		if s.Old == nil {
			continue
		}
		if t.tx.loginsReleased || s.changesKeys() {
			rekeyed.Add(int64(s.Old.Key)).Add(s.Next.keys()...).Add(s.Next.content()...)
			words[s.Old.Key] = s.Next.Words()
		} else {
			edited.Add(int64(s.Old.Key)).Add(s.Next.content()...)
		}
	}
	if err := t.reindex(ctx, words); err != nil {
		return err
	}
	if err := t.db.RunSet(ctx, edited.Update, &edited); err != nil {
		return err
	}
	return t.db.RunSet(ctx, rekeyed.Update, &rekeyed)
}

// insertPeople stores the saves of those who are new.
func (t *TenantTx) insertPeople(ctx context.Context, saves []Save) error {
	rows := engine.NewSet(newPeople)
	var added []*Person
	for _, s := range saves {
		if p := s.Next; s.Old == nil {
			rows.Add(p.ID, int64(t.tenant), p.Created.UnixMilli()).Add(p.keys()...).Add(p.content()...)
			added = append(added, p)
		}
	}
	keys, err := t.db.InsertSet(ctx, &rows)
	if err != nil || len(added) == 0 {
		return err
	}
	for i, p := range added {
		p.Key = PersonKey(keys[i])
	}
	return t.indexFullBatch(ctx, len(added), added[len(added)-1].Key)
}

// clash puts the breach of a unique constraint in words. In a set, nothing says whose it was.
func (t *TenantTx) clash(err error, saves []Save) error {
	if !t.db.Dialect.IsUnique(err, "") {
		return err
	}
	switch first := saves[0].Next; {
	case len(saves) > 1:
		return fault.New(fault.Conflict, "Another user has one of these externalIDs or login names.")
	case t.db.Dialect.IsUnique(err, "external_id"):
		return fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
			"Another user, active or not, has the externalID %s. Change that user, or send another externalID.",
			fault.Quote(first.ExternalID))
	case t.db.Dialect.IsUnique(err, "login_key"):
		return LoginTaken(first.LoginName)
	}
	return err
}

// LoginTaken is the Conflict for a login name that another active user holds.
func LoginTaken(loginName string) *fault.Error {
	return fault.Field(fault.Conflict, person.LoginName.Name, fault.Duplicate,
		"Another active user has the login name %s, ignoring case. Send another, or rename or deactivate that user.",
		fault.Quote(loginName))
}

// ReleaseLogins frees the login names of users who are about to exchange them.
// The same transaction must go on to save each of those users.
func (t *TenantTx) ReleaseLogins(ctx context.Context, externalIDs []string) error {
	t.tx.loginsReleased = true
	return t.db.Run(ctx, `UPDATE people AS p SET login_key = NULL`+t.amongKeys("external_id"), t.tenant, toArray(externalIDs))
}

// nameStart marks each place in name_key where a search by prefix may begin.
// As a control character it can't be part of a name.
const nameStart = "\x1f"

func nameKey(r *person.Record) string {
	if r.Type == person.Organization {
		return nameStart + person.Loose(r.Company)
	}
	// A list is in the order of the first.
	names := slices.Compact([]string{r.KnownAs(), r.Name()})
	return person.Loose(nameStart + strings.Join(append(names, r.LastName), nameStart))
}

// RekeyMentions files what the request log has under a user's old externalID under their new one.
func (t *TenantTx) RekeyMentions(ctx context.Context, old, next *Person) error {
	keys := old.logKeys()
	return t.db.RunAll(ctx, []string{
		`UPDATE requests AS p SET external_id = $4` + ofTenant + `external_id IN ($2, $3)`,
		`UPDATE rejections SET external_id = $4
			WHERE external_id IN ($2, $3) AND EXISTS (SELECT 1 FROM requests r WHERE r.seq = request AND r.tenant = $1)`,
		`DELETE FROM rejected_people WHERE tenant = $1 AND who IN ($2, $3, $4)`,
	}, t.tenant, keys.exact, keys.visible, next.ExternalID)
}
