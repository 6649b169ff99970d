package store

import (
	"context"
	"database/sql"
	"math"
	"strings"

	"rosterd/store/internal/engine"
)

// Tables lists every table that a copy takes.
var Tables = tables

// OpenAt creates a database with an earlier schema, or none for version 0, and returns it bare.
func OpenAt(ctx context.Context, location string, version int64) (*sql.DB, error) {
	db, err := engine.Open(location, version)
	if err != nil {
		return nil, err
	}
	if version == 0 {
		return db.WritePool, nil
	}
	provider, err := newProvider(db, func(int64) {})
	if err == nil {
		_, err = provider.UpTo(ctx, version)
	}
	return db.WritePool, err
}

// PlanOf returns the database's plan for a page of people.
func (t TenantReader) PlanOf(ctx context.Context, f *Filter, page Page) (string, error) {
	if err := t.prepare(ctx, f); err != nil {
		return "", err
	}
	query, args := t.peopleQuery(f, span{page.After, math.MaxInt64}, page)
	return t.explain(ctx, query, args...)
}

// PlanOfSync returns the database's plan for reading a sync's users.
func (t TenantReader) PlanOfSync(ctx context.Context) (string, error) {
	return t.explain(ctx, personSelect+t.amongKeys("external_id"), t.tenant, `["E1", "E2"]`)
}

func (t TenantReader) explain(ctx context.Context, query string, args ...any) (string, error) {
	explain, into := "EXPLAIN ", single[string]
	if t.db.Dialect == engine.SQLite {
		explain, into = "EXPLAIN QUERY PLAN ", func(detail *string) []any { return []any{new(int), new(int), new(int), detail} }
	}
	lines, err := many(ctx, t.db, into, explain+query, args...)
	return strings.Join(lines, "\n"), err
}
