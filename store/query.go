package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"
	"time"

	"rosterd/internal/fault"
	"rosterd/store/internal/engine"
)

// columns returns where each column of a row goes in a T.
type columns[T any] func(*T) []any

// many returns all the rows of a query.
func many[T any](ctx context.Context, r *engine.Runner, into columns[T], query string, args ...any) ([]T, error) {
	var all []T
	err := r.Each(ctx, func(rows *sql.Rows) error {
		all = append(all, *new(T))
		return rows.Scan(into(&all[len(all)-1])...)
	}, query, args...)
	return all, err
}

var errNoRow = fault.New(fault.NotFound, "Not found.")

// few is many for a lookup by an index. A query that may take long belongs in many or count.
func few[T any](ctx context.Context, r *engine.Runner, into columns[T], query string, args ...any) ([]T, error) {
	if r.Dialect == engine.SQLite && ctx.Done() != nil && ctx.Err() == nil {
		// Watching the context takes two goroutines, which cost more than a lookup in a local file.
		ctx = context.WithoutCancel(ctx)
	}
	return many(ctx, r, into, query, args...)
}

// one looks up a single row, or returns a NotFound error.
func one[T any](ctx context.Context, r *engine.Runner, into columns[T], query string, args ...any) (T, error) {
	all, err := few(ctx, r, into, query, args...)
	if err == nil && len(all) == 0 {
		err = errNoRow
	}
	if err != nil {
		return *new(T), err
	}
	return all[0], nil
}

func single[T any](v *T) []any { return []any{v} }

func singleTime(t *time.Time) []any { return []any{millis{t}} }

// value returns the single column of the single row of a query.
func value[T any](ctx context.Context, r *engine.Runner, query string, args ...any) (T, error) {
	return one(ctx, r, single[T], query, args...)
}

// count runs a query that counts rows, and can be cancelled while it does.
func count(ctx context.Context, r *engine.Runner, query string, args ...any) (int64, error) {
	counts, err := many(ctx, r, single[int64], query, args...)
	if err != nil {
		return 0, err
	}
	return counts[0], nil
}

// missing gives a NotFound error from one a message for the client.
func missing(err error, format string, args ...any) error {
	if errors.Is(err, errNoRow) {
		return fault.New(fault.NotFound, format, args...)
	}
	return err
}

// conditions builds a WHERE clause and its arguments.
type conditions struct {
	clauses []string
	args    []any
}

// param adds an argument and returns its placeholder.
func (c *conditions) param(arg any) string {
	c.args = append(c.args, arg)
	return fmt.Sprintf("$%d", len(c.args))
}

func (c *conditions) and(clause string) { c.clauses = append(c.clauses, clause) }

func (c *conditions) where() string { return " WHERE " + strings.Join(c.clauses, " AND ") }

// Page selects part of a list that is in order of creation.
type Page struct {
	// After is the key of the last row already seen. Unlike Offset, it costs
	// the same at any depth and is unmoved by changes to earlier rows.
	After  int64
	Offset int64
	Limit  int64
}
