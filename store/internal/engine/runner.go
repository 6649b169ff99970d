package engine

import (
	"context"
	"database/sql"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/jackc/pgx/v5"

	"rosterd/internal/fault"
)

// connection is a pool, or a queue's one connection.
type connection interface {
	PrepareContext(ctx context.Context, query string) (*sql.Stmt, error)
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error)
}

// maxPrepared bounds the statements kept, since filters combine into many queries.
const maxPrepared = 256

// Runner runs statements and keeps them prepared.
type Runner struct {
	conn    connection
	Dialect *Dialect
	// turn, if set, lets the goroutines of one request share a connection, a statement at a time. It guards what follows.
	turn *sync.Mutex
	// queued has the statements that go to PostgreSQL together, before the next that needs an answer.
	queued *pgx.Batch
	// inRequest is true while a queue runs a request's work, and failure is then the error of a statement of it.
	// No other runs after that one: SQLite may have rolled back by itself, and each would commit alone.
	inRequest bool
	failure   error

	mu       sync.RWMutex
	prepared map[string]*sql.Stmt
}

// NewRunner returns one for a pool, a connection or a transaction.
func NewRunner(conn connection, d *Dialect) *Runner {
	return &Runner{conn: conn, Dialect: d, prepared: map[string]*sql.Stmt{}}
}

// statement returns the prepared form of query, or nil if the query should run
// as text, which also reports any error in preparing it.
func (r *Runner) statement(ctx context.Context, query string) *sql.Stmt {
	r.mu.RLock()
	stmt := r.prepared[query]
	full := len(r.prepared) >= maxPrepared
	r.mu.RUnlock()
	// pgx keeps a cache of its own.
	if stmt != nil || full || r.Dialect == Postgres {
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

// takeTurn waits until no other goroutine is using a shared connection.
func (r *Runner) takeTurn() (done func()) {
	if r.turn == nil {
		return func() {}
	}
	r.turn.Lock()
	return r.turn.Unlock
}

// withDeadline gives a statement the dialect's deadline, if it has one.
func (r *Runner) withDeadline(ctx context.Context) (context.Context, context.CancelFunc) {
	if r.Dialect.patience == 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, r.Dialect.patience)
}

// Exec runs a statement and returns how many rows it affected.
func (r *Runner) Exec(ctx context.Context, query string, args ...any) (int64, error) {
	defer r.takeTurn()()
	if err := r.flush(ctx); err != nil {
		return 0, err
	}
	ctx, cancel := r.withDeadline(ctx)
	defer cancel()
	var result sql.Result
	var err error
	if stmt := r.statement(ctx, query); stmt != nil {
		result, err = stmt.ExecContext(ctx, storable(args)...)
	} else {
		result, err = r.conn.ExecContext(ctx, query, storable(args)...)
	}
	if err != nil {
		return 0, r.note(err)
	}
	return result.RowsAffected()
}

// Run is Exec for callers that don't need the count.
func (r *Runner) Run(ctx context.Context, query string, args ...any) error {
	_, err := r.Exec(ctx, query, args...)
	return err
}

// RunScript runs statements that take no arguments, for however long they take.
func (r *Runner) RunScript(ctx context.Context, script string) error {
	defer r.takeTurn()()
	if err := r.flush(ctx); err != nil {
		return err
	}
	_, err := r.conn.ExecContext(ctx, script)
	return r.note(err)
}

// RunAll runs statements that all take the same arguments.
func (r *Runner) RunAll(ctx context.Context, queries []string, args ...any) error {
	for _, query := range queries {
		if err := r.Run(ctx, query, args...); err != nil {
			return err
		}
	}
	return nil
}

// Each calls scan for every row of a query.
func (r *Runner) Each(ctx context.Context, scan func(*sql.Rows) error, query string, args ...any) error {
	defer r.takeTurn()()
	ctx, cancel := r.withDeadline(ctx)
	defer cancel()
	var rows *sql.Rows
	err := r.flush(ctx)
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
func (r *Runner) note(err error) error {
	err = r.classify(err)
	if err != nil && r.inRequest {
		r.failure = err
	}
	return err
}

// classify turns trouble that may pass into an error that invites a retry.
func (r *Runner) classify(err error) error {
	if err != nil && r.Dialect.isTransient(err) {
		return unavailable(err)
	}
	return err
}

func unavailable(cause error) error {
	return &fault.Error{
		Code:    fault.Unavailable,
		Message: "The database is not available just now. Send the request again shortly.",
		Cause:   cause,
	}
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

// Insert runs an INSERT of one row, and returns its seq.
func (r *Runner) Insert(ctx context.Context, query string, args ...any) (int64, error) {
	return scalar[int64](ctx, r, query+` RETURNING seq`, args...)
}

// column returns the single column of a query.
func column[T any](ctx context.Context, r *Runner, query string, args ...any) (all []T, err error) {
	err = r.Each(ctx, func(rows *sql.Rows) error {
		all = append(all, *new(T))
		return rows.Scan(&all[len(all)-1])
	}, query, args...)
	return all, err
}

// scalar returns the single value of a query.
func scalar[T any](ctx context.Context, r *Runner, query string, args ...any) (T, error) {
	all, err := column[T](ctx, r, query, args...)
	if err == nil && len(all) == 0 {
		err = sql.ErrNoRows
	}
	if err != nil {
		return *new(T), err
	}
	return all[0], nil
}
