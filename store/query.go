package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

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

// one looks up a single row, or returns a NotFound error.
func one[T any](ctx context.Context, r *engine.Runner, into columns[T], query string, args ...any) (T, error) {
	all, err := many(ctx, r, into, query, args...)
	if err == nil && len(all) == 0 {
		err = errNoRow
	}
	if err != nil {
		return *new(T), err
	}
	return all[0], nil
}

func single[T any](v *T) []any { return []any{v} }

// value returns the single column of the single row of a query.
func value[T any](ctx context.Context, r *engine.Runner, query string, args ...any) (T, error) {
	return one(ctx, r, single[T], query, args...)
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
