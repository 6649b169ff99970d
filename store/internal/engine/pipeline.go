package engine

import (
	"context"

	"github.com/jackc/pgx/v5"
)

// Pipeline is Run for a statement that only the database's own trouble can fail. In a write on
// PostgreSQL it shares a round trip with others, and its error is that of whatever comes next.
func (r *Runner) Pipeline(ctx context.Context, query string, args ...any) error {
	if !r.inRequest || r.Dialect != Postgres {
		return r.Run(ctx, query, args...)
	}
	defer r.takeTurn()()
	if r.queued == nil {
		r.queued = new(pgx.Batch)
	}
	r.queued.Queue(query, storable(args)...)
	return nil
}

// flush runs what is queued. It comes before every statement, and fails once one of the request has.
func (r *Runner) flush(ctx context.Context) error {
	if r.failure != nil || r.queued == nil {
		return r.failure
	}
	ctx, cancel := r.withDeadline(ctx)
	defer cancel()
	batch := r.queued
	r.queued = nil
	return r.note(r.withPostgres(func(conn *pgx.Conn) error { return conn.SendBatch(ctx, batch).Close() }))
}
