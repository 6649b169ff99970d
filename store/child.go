package store

import (
	"context"
	"time"

	"rosterd/internal/fault"
	"rosterd/internal/person/child"
)

// Child is a stored child record, from its owner's side.
type Child struct {
	child.Record
	Seq int64
	ID  string
	// Other is the constituent that the record links to, if it does.
	Other             PersonKey
	Version           int64
	Created, Modified time.Time
}

// ChildQuery selects one constituent's records of one kind.
type ChildQuery struct {
	Owner PersonKey
	Kind  *child.Kind
	// Viewer, if set, doesn't see the records that link to someone out of their reach.
	Viewer PersonKey
	ID     string
	// Primary and Spouse keep only the record so marked.
	Primary, Spouse bool
}

func (t TenantReader) childConditions(q *ChildQuery) *conditions {
	c := new(conditions)
	c.and(`k.person = ` + c.param(q.Owner) + ` AND k.kind = ` + c.param(q.Kind.Name))
	c.and(`EXISTS (SELECT 1 FROM people o WHERE o.seq = k.person AND o.tenant = ` + c.param(t.tenant) + `)`)
	if q.ID != "" {
		c.and(`k.id = ` + c.param(q.ID))
	}
	if q.Primary {
		c.and(`k.is_primary`)
	}
	if q.Spouse {
		c.and(`k.is_spouse`)
	}
	if q.Viewer != 0 {
		viewer := c.param(q.Viewer)
		c.and(`(k.other IS NULL OR k.other = ` + viewer + ` OR ` + manages(viewer, `k.other`) + `)`)
	}
	return c
}

// Children returns a page of the records that match, in order of creation.
func (t TenantReader) Children(ctx context.Context, q *ChildQuery, page Page) ([]Child, error) {
	c := t.childConditions(q)
	c.and(`k.seq > ` + c.param(page.After))
	query := `SELECT k.seq, k.id, COALESCE(k.other, 0), k.version, k.created, k.modified, k.data FROM children k` + c.where() +
		` ORDER BY k.seq LIMIT ` + c.param(page.Limit) + ` OFFSET ` + c.param(page.Offset)
	return many(ctx, t.db, func(k *Child) []any {
		data := parsed(func(s string) (err error) {
			k.Record, err = q.Kind.Decode(s)
			return err
		})
		return []any{&k.Seq, &k.ID, &k.Other, &k.Version, millis{&k.Created}, millis{&k.Modified}, data}
	}, query, c.args...)
}

// Child returns the first record that matches, or nil.
func (t TenantReader) Child(ctx context.Context, q *ChildQuery) (*Child, error) {
	found, err := t.Children(ctx, q, Page{Limit: 1})
	if len(found) == 0 || err != nil {
		return nil, err
	}
	return &found[0], nil
}

// CountChildren returns how many records match.
func (t TenantReader) CountChildren(ctx context.Context, q *ChildQuery) (int64, error) {
	c := t.childConditions(q)
	return count(ctx, t.db, `SELECT COUNT(*) FROM children k`+c.where(), c.args...)
}

// PutChild stores one side of a record, new or changed, raises its version and fills in its Seq.
// The owner was read through this handle.
func (t *TenantTx) PutChild(ctx context.Context, owner *Person, k *Child) (err error) {
	k.Version = t.tx.NextVersion(k.Version)
	k.Seq, err = value[int64](ctx, t.db, `
		INSERT INTO children (id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $8, $9)
		ON CONFLICT (id, person) DO UPDATE SET other = $4, is_primary = $5, is_spouse = $6, version = $7, modified = $8, data = $9
		RETURNING seq`,
		k.ID, owner.Key, k.Kind.Name, orNull(k.Other), k.Is(k.Kind.Primary), k.Is(k.Kind.Spouse),
		k.Version, t.tx.Now.UnixMilli(), k.Encode())
	// The primary has been cleared beforehand, so only the spouse's constraint is left to break.
	if t.db.Dialect.IsUnique(err, "") {
		return fault.Field(fault.Conflict, k.Kind.Spouse, fault.Duplicate,
			"One of the two has a spouse or partner already. Set isSpouse to false on that relationship first.")
	}
	return err
}

// RemoveChild deletes one side of a record.
func (t *TenantTx) RemoveChild(ctx context.Context, owner *Person, id string) error {
	return t.db.Run(ctx, `DELETE FROM children WHERE person = $1 AND id = $2`, owner.Key, id)
}

// Link is a child record of one constituent that names another.
type Link struct{ OwnerID, Kind string }

// LinksTo returns whose records, and of which kinds, name a person.
func (t TenantReader) LinksTo(ctx context.Context, p *Person) ([]Link, error) {
	return many(ctx, t.db, func(l *Link) []any { return []any{&l.OwnerID, &l.Kind} },
		`SELECT DISTINCT o.id, k.kind FROM children k JOIN people o ON o.seq = k.person WHERE k.other = $1`, p.Key)
}
