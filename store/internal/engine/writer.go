package engine

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"rosterd/internal/fault"
)

const (
	// maxGroupTime is how long a transaction goes on taking requests, and so keeps the first one waiting.
	maxGroupTime = 20 * time.Millisecond
	// maxWait is how long a request waits for the writer before it is refused.
	maxWait = 30 * time.Second
)

// writer runs the writes of one lane, one after the other. The requests that
// arrive during one commit share the next, so a durable commit is paid for
// once per group and not once per request.
type writer struct {
	pool    *sql.DB
	dialect *Dialect
	// opening begins a transaction, and waits for the lane's turn among all processes.
	opening string
	// version is that of the schema which this process knows.
	version int64
	jobs    chan *job
	// chores run on the connection between two transactions.
	chores chan func(context.Context)
	// file is nil unless the database is SQLite.
	file    *sqliteFile
	stop    chan struct{}
	stopped chan struct{}

	// next is the job that begins the next transaction.
	next *job
	// conn and db belong to the goroutine of run, and are nil after a failure.
	conn *sql.Conn
	db   *Runner
}

type job struct {
	work func(context.Context, *Runner) error
	// large marks a job of WriteMuch.
	large bool
	err   error
	done  chan struct{}
}

func startWriter(pool *sql.DB, d *Dialect, opening string, version int64, file *sqliteFile) *writer {
	w := &writer{
		pool: pool, dialect: d, opening: opening, version: version, file: file,
		jobs: make(chan *job), chores: make(chan func(context.Context)), stop: make(chan struct{}), stopped: make(chan struct{}),
	}
	go w.run()
	return w
}

// do returns a job's outcome.
func (w *writer) do(ctx context.Context, j *job) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	j.done = make(chan struct{})
	if err := w.submit(ctx, j); err != nil {
		return err
	}
	<-j.done
	return j.err
}

// submit hands a job over, and waits for the writer only if it is busy.
func (w *writer) submit(ctx context.Context, j *job) error {
	select {
	case w.jobs <- j:
		return nil
	default:
	}
	timeout := time.NewTimer(maxWait)
	defer timeout.Stop()
	select {
	case w.jobs <- j:
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-timeout.C:
		return unavailable(errors.New("timed out waiting for the writer"))
	case <-w.stop:
		return errClosed
	}
}

func (w *writer) run() {
	defer close(w.stopped)
	for {
		select {
		case w.next = <-w.jobs:
			for w.next != nil {
				w.transact(context.Background())
			}
		case chore := <-w.chores:
			chore(context.Background())
		case <-w.stop:
			w.disconnect()
			return
		}
	}
}

func (w *writer) transact(ctx context.Context) {
	began := time.Now()
	w.finish(w.commit(ctx))
	if w.file == nil {
		w.giveBack()
	} else if w.conn != nil {
		w.file.afterCommit(ctx, w.db, began)
	}
}

// commit runs the next job, and those that arrive meanwhile, in one transaction.
func (w *writer) commit(ctx context.Context) (group []*job, err error) {
	first := w.next
	group = append(group, first)
	w.next = nil
	if err := w.begin(ctx); err != nil {
		return group, err
	}
	// With nothing before it to keep, the first needs no savepoint, which would copy each page that it changes.
	if first.err = w.attempt(ctx, first); first.err != nil {
		if err := w.db.Run(ctx, "ROLLBACK"); err != nil {
			return group, errors.Join(first.err, err)
		}
		return group, nil
	}
	for deadline := time.Now().Add(maxGroupTime); time.Now().Before(deadline); {
		j := w.waiting()
		if j == nil || j.large {
			w.next = j
			break
		}
		group = append(group, j)
		if err := w.attemptAlone(ctx, j); err != nil {
			return group, errors.Join(j.err, err)
		}
	}
	return group, w.db.Run(ctx, "COMMIT")
}

// waiting takes a job that is waiting, or returns nil.
func (w *writer) waiting() *job {
	select {
	case j := <-w.jobs:
		return j
	default:
		return nil
	}
}

// attemptAlone runs a job so that its failure undoes nothing else. The error that it returns is the transaction's.
func (w *writer) attemptAlone(ctx context.Context, j *job) error {
	if err := w.db.Run(ctx, "SAVEPOINT request"); err != nil {
		return err
	}
	if j.err = w.attempt(ctx, j); j.err != nil {
		if err := w.db.Run(ctx, "ROLLBACK TO request"); err != nil {
			return err
		}
	}
	return w.db.Run(ctx, "RELEASE request")
}

// finish answers a group, whose transaction ended with err.
func (w *writer) finish(group []*job, err error) {
	if err != nil {
		// The connection's state is unknown. Closing it rolls back.
		w.disconnect()
		if !fault.Is(err, fault.Unavailable) {
			err = unavailable(err)
		}
	}
	for _, j := range group {
		if err != nil {
			// Even a refusal may have rested on a write that is now undone.
			j.err = err
		}
		close(j.done)
	}
}

// begin starts a transaction, unless the schema has been upgraded.
func (w *writer) begin(ctx context.Context) error {
	begin := w.beginOnPostgres
	if w.dialect == SQLite {
		begin = w.beginOnSQLite
	}
	version, err := begin(ctx)
	if err != nil {
		return err
	}
	return checkVersion(version, w.version)
}

func (w *writer) beginOnSQLite(ctx context.Context) (version int64, err error) {
	if err := w.connect(ctx); err != nil {
		return 0, err
	}
	// SQLite's own wait looks too seldom to catch another process's pause.
	if err := whileBusy(func() error { return w.db.Run(ctx, w.opening) }); err != nil {
		return 0, err
	}
	return scalar[int64](ctx, w.db, VersionQuery)
}

// beginOnPostgres goes on to another connection if one from the pool has died.
func (w *writer) beginOnPostgres(ctx context.Context) (version int64, err error) {
	for range postgresWriters + 1 {
		if err := w.connect(ctx); err != nil {
			return 0, err
		}
		if version, err = w.db.beginOnPostgres(ctx, w.opening); err == nil || errors.Is(err, context.DeadlineExceeded) {
			break
		}
		w.disconnect()
	}
	return version, err
}

// giveBack lets another lane use the connection.
func (w *writer) giveBack() {
	if w.conn != nil {
		_ = w.conn.Close()
		w.conn, w.db = nil, nil
	}
}

func (w *writer) connect(ctx context.Context) error {
	if w.conn != nil {
		return nil
	}
	conn, err := w.pool.Conn(ctx)
	if err != nil {
		return err
	}
	w.conn = conn
	w.db = NewRunner(conn, w.dialect)
	if w.file != nil {
		return setBusyTimeout(ctx, w.db, 0)
	}
	return nil
}

// between runs a chore on the writer's connection while no transaction is open, and so no write of this process.
func (w *writer) between(ctx context.Context, chore func(context.Context, *Runner) error) error {
	done := make(chan error, 1)
	select {
	case w.chores <- func(ctx context.Context) {
		err := w.connect(ctx)
		if err == nil {
			err = chore(ctx, w.db)
		}
		done <- err
	}:
		return <-done
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-w.stop:
		return errClosed
	}
}

// attempt runs one job. A panic fails that job alone, as it would a handler.
func (w *writer) attempt(ctx context.Context, j *job) error {
	w.db.inRequest = true
	defer func() { w.db.inRequest, w.db.failure, w.db.queued = false, nil, nil }()
	if err := fault.Recovering(func() error { return j.work(ctx, w.db) }); err != nil {
		return err
	}
	return w.db.flush(ctx)
}

func (w *writer) disconnect() {
	if w.conn == nil {
		return
	}
	for _, stmt := range w.db.prepared {
		_ = stmt.Close()
	}
	discard(w.conn)
	w.conn, w.db = nil, nil
}

func (w *writer) close() {
	close(w.stop)
	<-w.stopped
}
