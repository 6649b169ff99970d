package store

import (
	"context"
	"database/sql"
	"iter"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// termRow is a row of the catalog. The zero value is no row.
type termRow struct {
	seq    int64
	name   string
	listed bool
}

type termRows map[person.TermKey]termRow

// CatalogCache reads terms as changes mention them, each at most once.
type CatalogCache struct {
	// Known holds the listed terms among those loaded.
	Known person.Catalog

	tenant      TenantReader
	rows        termRows
	provisioned map[person.TermKey]bool
}

// NewCatalogCache returns an empty cache of the tenant's catalog.
func (t TenantReader) NewCatalogCache() *CatalogCache {
	return &CatalogCache{Known: person.Catalog{}, tenant: t, rows: termRows{}, provisioned: map[person.TermKey]bool{}}
}

// Catalog returns the request's cache, which SavePeople keeps up to date.
func (t *TenantTx) Catalog() *CatalogCache {
	if t.tx.catalogs[t.tenant] == nil {
		t.tx.catalogs[t.tenant] = t.NewCatalogCache()
	}
	return t.tx.catalogs[t.tenant]
}

// Load makes Known complete for the given terms, and for those that look like them, with a query for each kind that is new.
func (c *CatalogCache) Load(ctx context.Context, keys iter.Seq[person.TermKey]) error {
	var wanted []person.TermKey
	for key := range keys {
		if _, loaded := c.rows[key]; !loaded {
			wanted = append(wanted, key)
			c.rows[key] = termRow{}
		}
	}
	for _, kind := range person.TermKinds {
		var plain []string
		for _, key := range wanted {
			if key.Kind == kind {
				plain = append(plain, key.Plain().Key)
			}
		}
		if err := c.read(ctx, kind, plain); err != nil {
			return err
		}
	}
	return nil
}

func (c *CatalogCache) read(ctx context.Context, kind person.TermKind, plainKeys []string) error {
	if len(plainKeys) == 0 {
		return nil
	}
	// Some indexes are only of groups, so SQLite would plan the query anew for each kind that came as a parameter.
	from := `SELECT term_key, category, seq, name, listed FROM catalog WHERE tenant = $1 AND kind = '` + string(kind) + `' AND `
	among := c.tenant.db.Dialect.AmongTexts("$2")
	return c.tenant.db.Each(ctx, func(rows *sql.Rows) error {
		key, row := person.TermKey{Kind: kind}, termRow{}
		err := rows.Scan(&key.Key, &key.Category, &row.seq, &row.name, &row.listed)
		c.remember(key, row)
		return err
	}, from+`term_key`+among+` UNION ALL `+from+`plain_key IS NOT NULL AND plain_key`+among, c.tenant.tenant, toArray(plainKeys))
}

func termInto(t *person.Term) []any { return []any{&t.Kind, &t.Key, &t.Category, &t.Name} }

func (c *CatalogCache) remember(key person.TermKey, row termRow) {
	c.rows[key] = row
	if row.listed {
		c.Known.Add(person.Term{TermKey: key, Name: row.name})
	}
}

// forget empties the cache, which others may hold.
func (c *CatalogCache) forget() { *c = *c.tenant.NewCatalogCache() }

// PutTerm lists a term in the catalog, or renames it if it is there.
func (t *TenantTx) PutTerm(ctx context.Context, term person.Term) error {
	plain := term.Plain()
	odd := plain != term.TermKey
	plainKey := sql.NullString{String: plain.Key, Valid: odd}
	plainCategory := sql.NullString{String: plain.Category, Valid: odd}
	seq, err := value[int64](ctx, t.db, `
		INSERT INTO catalog (tenant, kind, term_key, category, name, listed, plain_key, plain_category, words, name_key)
		VALUES ($1, $2, $3, $4, $5, TRUE, $6, $7, $8, $9)
		ON CONFLICT (tenant, kind, term_key, category) DO UPDATE
		SET name = excluded.name, words = excluded.words, name_key = excluded.name_key, listed = TRUE
		RETURNING seq`,
		t.tenant, term.Kind, term.Key, term.Category, term.Name, plainKey, plainCategory, termWords(term), person.Caseless(term.Name))
	if err == nil {
		t.Catalog().remember(term.TermKey, termRow{seq, term.Name, true})
	}
	return err
}

func termWords(term person.Term) string {
	return inColumn(person.WordsToFind(term.Name, term.Key, term.Category))
}

// UnlistTerm takes a term out of the catalog. Records that name it keep it.
func (t *TenantTx) UnlistTerm(ctx context.Context, key person.TermKey) error {
	t.Catalog().forget()
	n, err := t.db.Exec(ctx, `UPDATE catalog SET listed = FALSE
		WHERE tenant = $1 AND kind = $2 AND term_key = $3 AND category = $4 AND listed`,
		t.tenant, key.Kind, key.Key, key.Category)
	if err == nil && n == 0 {
		plain := key.Plain()
		n, err = t.db.Exec(ctx, `UPDATE catalog SET listed = FALSE
			WHERE tenant = $1 AND kind = $2 AND COALESCE(plain_key, term_key) = $3 AND COALESCE(plain_category, category) = $4 AND listed`,
			t.tenant, key.Kind, plain.Key, plain.Category)
	}
	if err == nil && n == 0 {
		return fault.New(fault.NotFound, "The catalog has no %s %s.", key.Kind, fault.Quote(key.Key))
	}
	return err
}

// ListedTerm is a term with its place in the order of creation.
type ListedTerm struct {
	person.Term
	Seq int64
}

// Terms returns a page of one section of the catalog, and the section's size.
func (t TenantReader) Terms(ctx context.Context, kind person.TermKind, page Page) ([]ListedTerm, int64, error) {
	const from = ` FROM catalog WHERE tenant = $1 AND kind = $2 AND listed`
	total, err := count(ctx, t.db, `SELECT COUNT(*)`+from, t.tenant, kind)
	if err != nil {
		return nil, 0, err
	}
	terms, err := many(ctx, t.db, func(l *ListedTerm) []any { return []any{&l.Seq, &l.Kind, &l.Key, &l.Category, &l.Name} },
		`SELECT seq, kind, term_key, category, name`+from+` AND seq > $3 ORDER BY seq LIMIT $4 OFFSET $5`,
		t.tenant, kind, page.After, page.Limit, page.Offset)
	return terms, total, err
}

// WholeCatalog returns every listed term.
func (t TenantReader) WholeCatalog(ctx context.Context) ([]person.Term, error) {
	return many(ctx, t.db, termInto,
		`SELECT kind, term_key, category, name FROM catalog WHERE tenant = $1 AND listed ORDER BY kind, category, term_key`, t.tenant)
}
