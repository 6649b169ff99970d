package store

import (
	"context"
	"database/sql"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/jackc/pgx/v5"

	"rosterd/internal/fault"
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
	// turn, if set, lets several goroutines share one connection, a statement at a time.
	turn *sync.Mutex
	// queued has the statements that go to PostgreSQL together, before the next that needs an answer.
	queued *pgx.Batch
	// inRequest is true while a writer runs a request's work, and failure is then the error of a statement of it.
	// No other runs after that one: SQLite may have rolled back by itself, and each would commit alone.
	inRequest bool
	failure   error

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
	stmt := r.prepared[query]
	full := len(r.prepared) >= maxPrepared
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

// begin waits for a statement's turn, and gives it the dialect's deadline, if it has one.
func (r *runner) begin(ctx context.Context) (context.Context, context.CancelFunc) {
	if r.turn != nil {
		r.turn.Lock()
	}
	if r.dialect.patience == 0 {
		return ctx, nil
	}
	return context.WithTimeout(ctx, r.dialect.patience)
}

func (r *runner) end(cancel context.CancelFunc) {
	if cancel != nil {
		cancel()
	}
	if r.turn != nil {
		r.turn.Unlock()
	}
}

func (r *runner) result(ctx context.Context, query string, args []any) (result sql.Result, err error) {
	ctx, cancel := r.begin(ctx)
	defer r.end(cancel)
	if err := r.send(ctx); err != nil {
		return nil, err
	}
	if stmt := r.statement(ctx, query); stmt != nil {
		result, err = stmt.ExecContext(ctx, storable(args)...)
	} else {
		result, err = r.conn.ExecContext(ctx, query, storable(args)...)
	}
	return result, r.note(err)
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
	ctx, cancel := r.begin(ctx)
	defer r.end(cancel)
	var rows *sql.Rows
	err := r.send(ctx)
	if err != nil {
		return err
	}
	if stmt := r.statement(ctx, query); stmt != nil {
		rows, err = stmt.QueryContext(ctx, storable(args)...)
	} else {
		rows, err = r.conn.QueryContext(ctx, query, storable(args)...)
	}
	if err != nil {
		return r.note(err)
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		if err := scan(rows); err != nil {
			return err
		}
	}
	return r.note(rows.Err())
}

// note classifies the outcome of a statement, and remembers a failure for the rest of its request.
func (r *runner) note(err error) error {
	err = r.classify(err)
	if err != nil && r.inRequest {
		r.failure = err
	}
	return err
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

// insert runs an INSERT of one row, or on SQLite of several, and returns the last one's seq.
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
