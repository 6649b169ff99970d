package store

import (
	"context"
	"strconv"

	"rosterd/internal/access/secret"
)

// Metadata is what one app privately keeps on one record. The zero value is none.
type Metadata struct {
	// JSON is an object.
	JSON    string
	Version int64
}

// MetadataPair returns the form in which a key and its value are indexed.
func MetadataPair(key, value string) secret.Digest {
	return secret.Sum(strconv.Quote(key) + value)[:32]
}

// PersonFor finds a person by their ID, with what an app keeps on them.
func (t TenantReader) PersonFor(ctx context.Context, id, clientID string) (Person, Metadata, error) {
	var m Metadata
	p, err := one(ctx, t.db, func(p *Person) []any { return append(personInto(p), &m.JSON, &m.Version) },
		`SELECT `+personColumns+`, COALESCE(m.data, ''), COALESCE(m.version, 0)
		FROM people p LEFT JOIN metadata m ON m.person = p.seq AND m.app = $3`+ofTenant+`p.id = $2`, t.tenant, id, clientID)
	return p, m, err
}

// MetadataOf returns what an app keeps on each of the people, who were read through this handle.
func (t TenantReader) MetadataOf(ctx context.Context, clientID string, people []Person) (map[PersonKey]Metadata, error) {
	keys := make([]PersonKey, len(people))
	for i := range people {
		keys[i] = people[i].Key
	}
	type row struct {
		key PersonKey
		Metadata
	}
	rows, err := few(ctx, t.db, func(r *row) []any { return []any{&r.key, &r.JSON, &r.Version} },
		`SELECT person, data, version FROM metadata WHERE app = $1 AND person`+t.db.Dialect.AmongNumbers("$2"), clientID, toArray(keys))
	found := make(map[PersonKey]Metadata, len(rows))
	for _, r := range rows {
		found[r.key] = r.Metadata
	}
	return found, err
}

// PutMetadata replaces what an app keeps on a person, and the pairs by which it can be found.
func (t *TenantTx) PutMetadata(ctx context.Context, p *Person, clientID string, m Metadata, pairs []secret.Digest) error {
	err := t.db.Run(ctx, `INSERT INTO metadata (person, app, version, data) VALUES ($1, $2, $3, $4)
		ON CONFLICT (person, app) DO UPDATE SET version = $3, data = $4`, p.Key, clientID, m.Version, m.JSON)
	if err == nil {
		err = t.db.Run(ctx, `DELETE FROM metadata_pairs WHERE person = $1 AND app = $2`, p.Key, clientID)
	}
	if err != nil || len(pairs) == 0 {
		return err
	}
	return t.db.Run(ctx, `INSERT INTO metadata_pairs (person, digest, app)
		SELECT CAST($1 AS BIGINT), value, CAST($3 AS TEXT) FROM `+t.db.Dialect.Texts("$2")+` e`,
		p.Key, toArray(pairs), clientID)
}
