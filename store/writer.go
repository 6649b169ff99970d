package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"runtime/debug"
	"time"

	"rosterd/fault"
)

const (
	// maxGroup is the most requests that share one commit.
	maxGroup = 256
	// maxWait is how long a request waits for the writer before it is refused.
	maxWait = 30 * time.Second
)

// writer runs every write of this process on one connection. The requests that
// arrive during one commit share the next, so a durable commit is paid for
// once per group and not once per request.
type writer struct {
	pool    *sql.DB
	dialect *dialect
	now     func() time.Time
	jobs    chan *job
	stop    chan struct{}
	stopped chan struct{}

	// conn and db belong to the goroutine of run, and are nil after a failure.
	conn *sql.Conn
	db   *runner
}

type job struct {
	work func(context.Context, *Tx) error
	err  error
	done chan struct{}
}

func startWriter(pool *sql.DB, d *dialect, now func() time.Time) *writer {
	w := &writer{pool: pool, dialect: d, now: now, jobs: make(chan *job), stop: make(chan struct{}), stopped: make(chan struct{})}
	go w.run()
	return w
}

// Write runs work in a transaction and returns once its changes are durable.
// If work returns an error, none of its changes is kept.
//
// Other requests wait while work runs, so it does nothing slow and never calls
// Write. It must use the context that it is given: ctx governs only the wait
// for a turn, since cancelling a statement would undo the whole group.
func (s *Store) Write(ctx context.Context, work func(context.Context, *Tx) error) error {
	j := &job{work: work, done: make(chan struct{})}
	timeout := time.NewTimer(maxWait)
	defer timeout.Stop()
	select {
	case s.writer.jobs <- j:
		<-j.done
		return j.err
	case <-ctx.Done():
		return ctx.Err()
	case <-timeout.C:
		return unavailable(errors.New("timed out waiting for the writer"))
	case <-s.writer.stop:
		return unavailable(errors.New("the store is closed"))
	}
}

func (w *writer) run() {
	defer close(w.stopped)
	for {
		select {
		case first := <-w.jobs:
			w.finish(w.gather(first))
		case <-w.stop:
			w.disconnect()
			return
		}
	}
}

func (w *writer) gather(first *job) []*job {
	group := []*job{first}
	for len(group) < maxGroup {
		select {
		case j := <-w.jobs:
			group = append(group, j)
		default:
			return group
		}
	}
	return group
}

func (w *writer) finish(group []*job) {
	err := w.commit(context.Background(), group)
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

func (w *writer) commit(ctx context.Context, group []*job) error {
	if err := w.begin(ctx); err != nil {
		return err
	}
	if len(group) == 1 {
		if group[0].err = w.attempt(ctx, group[0]); group[0].err != nil {
			return w.db.run(ctx, "ROLLBACK")
		}
		return w.db.run(ctx, "COMMIT")
	}
	for _, j := range group {
		if err := w.db.run(ctx, "SAVEPOINT request"); err != nil {
			return err
		}
		if j.err = w.attempt(ctx, j); j.err != nil {
			if err := w.db.run(ctx, "ROLLBACK TO request"); err != nil {
				return errors.Join(j.err, err)
			}
		}
		if err := w.db.run(ctx, "RELEASE request"); err != nil {
			return err
		}
	}
	return w.db.run(ctx, "COMMIT")
}

// begin starts a transaction, on a new connection if the kept one has died.
func (w *writer) begin(ctx context.Context) error {
	if w.conn != nil {
		if err := w.db.run(ctx, w.dialect.begin); err == nil || w.dialect == sqliteDialect {
			return err
		}
		w.disconnect()
	}
	conn, err := w.pool.Conn(ctx)
	if err != nil {
		return err
	}
	w.conn, w.db = conn, newRunner(conn, w.dialect)
	return w.db.run(ctx, w.dialect.begin)
}

// attempt runs one job. A panic fails that job alone, as it would a handler.
func (w *writer) attempt(ctx context.Context, j *job) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("panic in a write: %v\n%s", p, debug.Stack())
		}
	}()
	tx := &Tx{Reader: Reader{w.db}, Now: w.now().UTC().Truncate(time.Millisecond)}
	if err := j.work(ctx, tx); err != nil {
		return err
	}
	return tx.saveHeadcounts(ctx)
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

func (w *writer) close() error {
	close(w.stop)
	<-w.stopped
	return w.pool.Close()
}
