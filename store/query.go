package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"rosterd/fault"
)

// connection is a pool, or the writer's one connection.
type connection interface {
	PrepareContext(ctx context.Context, query string) (*sql.Stmt, error)
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error)
}

// maxPrepared bounds the statements kept, since filters combine into many queries.
const maxPrepared = 256

// runner runs statements and keeps them prepared.
type runner struct {
	conn    connection
	dialect *dialect

	mu       sync.RWMutex
	prepared map[string]*sql.Stmt
}

func newRunner(conn connection, d *dialect) *runner {
	return &runner{conn: conn, dialect: d, prepared: map[string]*sql.Stmt{}}
}

// statement returns the prepared form of query, or nil if the query should run
// as text, which also reports any error in preparing it.
func (r *runner) statement(ctx context.Context, query string) *sql.Stmt {
	r.mu.RLock()
	stmt, full := r.prepared[query], len(r.prepared) >= maxPrepared
	r.mu.RUnlock()
	// pgx keeps a cache of its own.
	if stmt != nil || full || r.dialect == postgresDialect {
		return stmt
	}
	stmt, err := r.conn.PrepareContext(ctx, query)
	if err != nil {
		return nil
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if earlier := r.prepared[query]; earlier != nil {
		_ = stmt.Close()
		return earlier
	}
	r.prepared[query] = stmt
	return stmt
}

func (r *runner) result(ctx context.Context, query string, args []any) (result sql.Result, err error) {
	if stmt := r.statement(ctx, query); stmt != nil {
		result, err = stmt.ExecContext(ctx, storable(args)...)
	} else {
		result, err = r.conn.ExecContext(ctx, query, storable(args)...)
	}
	return result, r.classify(err)
}

// exec runs a statement and returns how many rows it affected.
func (r *runner) exec(ctx context.Context, query string, args ...any) (int64, error) {
	result, err := r.result(ctx, query, args)
	if err != nil {
		return 0, err
	}
	return result.RowsAffected()
}

// run is exec for callers that don't need the count.
func (r *runner) run(ctx context.Context, query string, args ...any) error {
	_, err := r.result(ctx, query, args)
	return err
}

// runAll runs statements that all take the same arguments.
func (r *runner) runAll(ctx context.Context, queries []string, args ...any) error {
	for _, query := range queries {
		if err := r.run(ctx, query, args...); err != nil {
			return err
		}
	}
	return nil
}

// each calls scan for every row of a query.
func (r *runner) each(ctx context.Context, scan func(*sql.Rows) error, query string, args ...any) error {
	var rows *sql.Rows
	var err error
	if stmt := r.statement(ctx, query); stmt != nil {
		rows, err = stmt.QueryContext(ctx, storable(args)...)
	} else {
		rows, err = r.conn.QueryContext(ctx, query, storable(args)...)
	}
	if err != nil {
		return r.classify(err)
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		if err := scan(rows); err != nil {
			return err
		}
	}
	return r.classify(rows.Err())
}

// classify turns trouble that may pass into an error that invites a retry.
func (r *runner) classify(err error) error {
	if err != nil && r.dialect.isTransient(err) {
		return unavailable(err)
	}
	return err
}

func unavailable(cause error) error {
	return &fault.Error{Code: fault.Unavailable, Message: "The database is not available just now. Send the request again shortly.", Cause: cause}
}

// storable replaces the bytes that PostgreSQL refuses in text. Validation keeps
// them out of records; this makes a lookup by such a key find nothing, not fail.
func storable(args []any) []any {
	for i, arg := range args {
		if s, ok := arg.(string); ok && (strings.IndexByte(s, 0) >= 0 || !utf8.ValidString(s)) {
			args[i] = strings.ReplaceAll(strings.ToValidUTF8(s, "\x01"), "\x00", "\x01")
		}
	}
	return args
}

// columns returns where each column of a row goes in a T.
type columns[T any] func(*T) []any

// many returns all the rows of a query.
func many[T any](ctx context.Context, r *runner, into columns[T], query string, args ...any) ([]T, error) {
	var all []T
	err := r.each(ctx, func(rows *sql.Rows) error {
		all = append(all, *new(T))
		return rows.Scan(into(&all[len(all)-1])...)
	}, query, args...)
	return all, err
}

var errNoRow = fault.New(fault.NotFound, "Not found.")

// one looks up a single row, or returns a NotFound error. A query that may take long belongs in many or count.
func one[T any](ctx context.Context, r *runner, into columns[T], query string, args ...any) (T, error) {
	if r.dialect == sqliteDialect && ctx.Done() != nil && ctx.Err() == nil {
		// Watching the context takes two goroutines, which cost more than a lookup in a local file.
		ctx = context.WithoutCancel(ctx)
	}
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
func value[T any](ctx context.Context, r *runner, query string, args ...any) (T, error) {
	return one(ctx, r, single[T], query, args...)
}

// count runs a query that counts rows, and can be cancelled while it does.
func count(ctx context.Context, r *runner, query string, args ...any) (int64, error) {
	counts, err := many(ctx, r, single[int64], query, args...)
	if err != nil {
		return 0, err
	}
	return counts[0], nil
}

// insert runs an INSERT of one row, and returns the row's seq.
func (r *runner) insert(ctx context.Context, query string, args ...any) (int64, error) {
	if r.dialect == postgresDialect {
		return value[int64](ctx, r, query+` RETURNING seq`, args...)
	}
	// SQLite has RETURNING too, but builds a temporary table for it each time.
	result, err := r.result(ctx, query, args)
	if err != nil {
		return 0, err
	}
	return result.LastInsertId()
}

// missing gives a NotFound error from one a message for the client.
func missing(err error, format string, args ...any) error {
	if errors.Is(err, errNoRow) {
		return fault.New(fault.NotFound, format, args...)
	}
	return err
}

// orNull stores a zero value as NULL.
func orNull[T comparable](v T) any {
	if v == *new(T) {
		return nil
	}
	return v
}

// millis scans a time. NULL is the zero time.
type millis struct{ t *time.Time }

func (m millis) Scan(src any) error {
	switch v := src.(type) {
	case nil:
		*m.t = time.Time{}
	case int64:
		*m.t = time.UnixMilli(v).UTC()
	default:
		return fmt.Errorf("a time is stored as %T", src)
	}
	return nil
}

// parsed scans a text column through a function.
type parsed func(string) error

func (p parsed) Scan(src any) error {
	s, ok := src.(string)
	if !ok {
		return fmt.Errorf("text is stored as %T", src)
	}
	return p(s)
}

// fromJSON scans a JSON column into v.
func fromJSON[T any](v *T) parsed {
	return func(s string) error { return json.Unmarshal([]byte(s), v) }
}

// toJSON renders one of this package's own types, which always marshal.
func toJSON[T any](v T) string {
	b, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return string(b)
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
