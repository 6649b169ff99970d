package engine

import (
	"context"
	"database/sql"
	"errors"
	"sync"
	"time"

	"rosterd/internal/access"
)

// maxWait is how long a write waits in its queue before it is refused.
const maxWait = 30 * time.Second

// queue runs writes one after the other, in a goroutine of its own. Those that arrive
// during one commit share the next, so they pay for a durable commit once between them.
type queue struct {
	pool    *sql.DB
	dialect *Dialect
	// opening begins a transaction, and waits for the queue's turn among all processes.
	opening string
	// version is that of the schema which this process knows.
	version int64
	// file is nil unless the database is SQLite.
	file *sqliteFile

	writes chan *write
	// chores run on the connection between two transactions.
	chores  chan func(context.Context)
	stop    chan struct{}
	stopped chan struct{}

	// The rest belongs to the goroutine. next is the write that begins the next transaction.
	next *write
	// conn and db are nil after a failure, and on PostgreSQL between transactions.
	conn *sql.Conn
	db   *Runner
}

// write is one request's work on its way through a queue.
type write struct {
	work func(context.Context, *Runner) error
	// bulk marks one of WriteBulk, and coalescing has the tenant of one of WriteCoalesced.
	bulk       bool
	coalescing access.TenantKey
	// waiting ends when its caller stops waiting.
	waiting context.Context //nolint:containedctx // It passes to the queue's goroutine.
	err     error
	done    chan struct{}
}

func startQueue(pool *sql.DB, d *Dialect, opening string, version int64, file *sqliteFile) *queue {
	q := &queue{
		pool: pool, dialect: d, opening: opening, version: version, file: file,
		writes: make(chan *write), chores: make(chan func(context.Context)), stop: make(chan struct{}), stopped: make(chan struct{}),
	}
	go q.run()
	return q
}

var errClosed = unavailable(errors.New("the store is closed"))

// do returns a write's outcome.
func (q *queue) do(ctx context.Context, w *write) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	w.waiting, w.done = ctx, make(chan struct{})
	select {
	case q.writes <- w:
		<-w.done
		return w.err
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-time.After(maxWait):
		return unavailable(errors.New("timed out waiting for other writes"))
	case <-q.stop:
		return errClosed
	}
}

// between runs a chore on the queue's connection while no transaction is open, and so no write of this process.
func (q *queue) between(ctx context.Context, chore func(context.Context, *Runner) error) error {
	done := make(chan error, 1)
	select {
	case q.chores <- func(ctx context.Context) {
		err := q.connect(ctx)
		if err == nil {
			err = chore(ctx, q.db)
		}
		done <- err
	}:
		return <-done
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-q.stop:
		return errClosed
	}
}

func (q *queue) run() {
	defer close(q.stopped)
	for {
		select {
		case q.next = <-q.writes:
			for q.next != nil {
				q.transact(context.Background())
			}
		case chore := <-q.chores:
			chore(context.Background())
		case <-q.stop:
			q.disconnect()
			return
		}
	}
}

func (q *queue) close() {
	close(q.stop)
	<-q.stopped
}

func (q *queue) connect(ctx context.Context) error {
	if q.conn != nil {
		return nil
	}
	conn, err := q.pool.Conn(ctx)
	if err != nil {
		return err
	}
	q.conn = conn
	q.db = NewRunner(conn, q.dialect)
	q.db.turn = new(sync.Mutex)
	if q.file != nil {
		return setBusyTimeout(ctx, q.db, 0)
	}
	return nil
}

// giveBack lets another queue use the connection.
func (q *queue) giveBack() {
	if q.conn != nil {
		_ = q.conn.Close()
		q.conn, q.db = nil, nil
	}
}

// disconnect closes the connection for good, which rolls back whatever it has open.
func (q *queue) disconnect() {
	if q.conn == nil {
		return
	}
	for _, stmt := range q.db.prepared {
		_ = stmt.Close()
	}
	discard(q.conn)
	q.conn, q.db = nil, nil
}
