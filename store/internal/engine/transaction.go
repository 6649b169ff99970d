package engine

import (
	"context"
	"errors"
	"slices"
	"time"

	"rosterd/internal/fault"
)

// maxOpen is how long a transaction goes on taking writes, and so keeps the first one waiting.
const maxOpen = 20 * time.Millisecond

// transact runs the next write, and those that arrive meanwhile, in one transaction, and answers them.
func (q *queue) transact(ctx context.Context) {
	began := time.Now()
	first := q.next
	q.next = nil
	writes, err := []*write{first}, q.begin(first.waiting)
	switch {
	case err == nil:
		writes, err = q.commit(ctx, first)
	case first.waiting.Err() != nil:
		q.disconnect()
		first.err, err = context.Cause(first.waiting), nil
	}
	q.answer(writes, err)
	if q.file == nil {
		q.giveBack()
	} else if q.conn != nil {
		q.file.afterCommit(ctx, q.db, began)
	}
}

// begin starts a transaction, unless the schema has been upgraded or ctx ends while another process has the lock.
func (q *queue) begin(ctx context.Context) error {
	begin := q.beginOnPostgres
	if q.dialect == SQLite {
		begin = q.beginOnSQLite
	}
	version, err := begin(ctx)
	if err != nil {
		return err
	}
	return checkVersion(version, q.version)
}

func (q *queue) beginOnSQLite(waiting context.Context) (version int64, err error) {
	// None of these statements waits, so none needs to be interrupted.
	ctx := context.WithoutCancel(waiting)
	if err := q.connect(ctx); err != nil {
		return 0, err
	}
	// SQLite's own wait looks too seldom to catch another process's pause.
	if err := whileBusy(waiting, func() error { return q.db.Run(ctx, q.opening) }); err != nil {
		return 0, err
	}
	return scalar[int64](ctx, q.db, VersionQuery)
}

// beginOnPostgres goes on to another connection if one from the pool has died.
func (q *queue) beginOnPostgres(ctx context.Context) (version int64, err error) {
	for range postgresWriters + 1 {
		if err := q.connect(ctx); err != nil {
			return 0, err
		}
		if version, err = q.db.beginOnPostgres(ctx, q.opening); err == nil || errors.Is(err, context.DeadlineExceeded) {
			break
		}
		q.disconnect()
	}
	return version, err
}

// commit runs writes in the open transaction, and ends it. Each has its own outcome, unless the error says that all are lost.
func (q *queue) commit(ctx context.Context, first *write) ([]*write, error) {
	writes := []*write{first}
	// With nothing before it to keep, the first needs no savepoint, which would copy each page that it changes.
	if first.err = q.attempt(ctx, first); first.err != nil {
		if err := q.db.Run(ctx, "ROLLBACK"); err != nil {
			return writes, errors.Join(first.err, err)
		}
		return writes, nil
	}
	for deadline := time.Now().Add(maxOpen); time.Now().Before(deadline); {
		w := q.take()
		if w == nil || !w.mayJoin(writes) {
			q.next = w
			break
		}
		writes = append(writes, w)
		if err := q.attemptAlone(ctx, w); err != nil {
			return writes, errors.Join(w.err, err)
		}
	}
	return writes, q.db.Run(ctx, "COMMIT")
}

// mayJoin reports whether the write can go into a transaction that has others already.
func (w *write) mayJoin(others []*write) bool {
	alike := func(other *write) bool { return other.coalescing == w.coalescing }
	return !w.bulk && (w.coalescing == 0 || !slices.ContainsFunc(others, alike))
}

// take returns a write that is waiting, or nil.
func (q *queue) take() *write {
	select {
	case w := <-q.writes:
		return w
	default:
		return nil
	}
}

// attemptAlone runs a write so that its failure undoes nothing else. The error that it returns is the transaction's.
func (q *queue) attemptAlone(ctx context.Context, w *write) error {
	if err := q.db.Run(ctx, "SAVEPOINT request"); err != nil {
		return err
	}
	if w.err = q.attempt(ctx, w); w.err != nil {
		// This fails if SQLite has rolled the whole transaction back.
		if err := q.db.Run(ctx, "ROLLBACK TO request"); err != nil {
			return err
		}
	}
	return q.db.Run(ctx, "RELEASE request")
}

// attempt runs one write. A panic fails that write alone, as it would a handler.
func (q *queue) attempt(ctx context.Context, w *write) error {
	q.db.inRequest = true
	defer func() { q.db.inRequest, q.db.failure, q.db.queued = false, nil, nil }()
	if err := fault.Recovering(func() error { return w.work(ctx, q.db) }); err != nil {
		return err
	}
	return q.db.flush(ctx)
}

// answer hands the writes of a transaction their outcomes, or err if that was lost.
func (q *queue) answer(writes []*write, err error) {
	if err != nil {
		// The connection's state is unknown.
		q.disconnect()
		if !fault.Is(err, fault.Unavailable) {
			err = unavailable(err)
		}
	}
	for _, w := range writes {
		if err != nil {
			// Even a refusal may have rested on a write that is now undone.
			w.err = err
		}
		close(w.done)
	}
}
