// Package jobs owns the doing of work that is due later. A job is queued in the transaction that causes it,
// with store.Tx.QueueJob. One server claims it, and if the work fails or the server dies it is tried again.
// So work must be safe to repeat. A job that fails waits by itself, and holds up no other.
package jobs

import (
	"context"
	"errors"
	"sync"
	"time"

	"rosterd/internal/fault"
	"rosterd/store"
)

// PollEvery is how often a server looks for jobs. Nothing tells of a new one, which any process may queue.
const PollEvery = time.Second / 2

// lease is how long a job stays with a server that has gone silent.
const lease = 30 * time.Second

// Work does a job. An error has it tried again, after a Backoff unless the error is a Later.
type Work func(context.Context, *store.Job) error

// Later is the result of work that has not failed, but must be tried again after so long.
type Later time.Duration //nolint:errname // It is no failure.

func (l Later) Error() string { return "the job is put off for " + time.Duration(l).String() }

// IsLater reports whether err is a Later.
func IsLater(err error) bool { return errors.As(err, new(Later)) }

// maxBackoff is the longest wait after a failure. An erasure is promised to end within a minute of being able to.
const maxBackoff = 30 * time.Second

// Backoff doubles from a second after the first try, up to a limit.
func Backoff(tries int, limit time.Duration) time.Duration {
	return min(limit, time.Second<<min(tries-1, 20))
}

// RunDue does the jobs of a kind until none is due. It hands each one's failure to report, and returns only the queue's own.
func RunDue(ctx context.Context, s *store.Store, kind store.JobKind, work Work, report func(error)) error {
	for ctx.Err() == nil {
		ran, err := RunNext(ctx, s, kind, work)
		if !ran {
			return err
		}
		if err != nil && !IsLater(err) && ctx.Err() == nil {
			report(err)
		}
	}
	return nil
}

// RunNext does the next job of a kind that is due, and reports whether there was one, with its result.
func RunNext(ctx context.Context, s *store.Store, kind store.JobKind, work Work) (ran bool, err error) {
	if due, err := s.HasDueJob(ctx, kind); err != nil || !due {
		return false, err
	}
	job, err := s.ClaimDueJob(ctx, kind, lease)
	if err != nil {
		return false, fault.IgnoreNotFound(err)
	}
	return true, run(ctx, s, &job, work)
}

// RunNow does a job at once if it is queued, for whoever has caused it and waits for the result.
func RunNow(ctx context.Context, s *store.Store, key store.JobKey, work Work) error {
	job, err := s.ClaimJob(ctx, key, lease)
	if err != nil {
		return fault.IgnoreNotFound(err)
	}
	return run(ctx, s, &job, work)
}

func run(ctx context.Context, s *store.Store, job *store.Job, work Work) error {
	stopExtending := keepLease(ctx, s, job)
	result := fault.Recovering(func() error { return work(ctx, job) })
	stopExtending()

	// The outcome is stored even if the server is stopping.
	ctx = context.WithoutCancel(ctx)
	if result == nil {
		return s.FinishJob(ctx, job)
	}
	wait := Backoff(job.Tries, maxBackoff)
	if later, ok := errors.AsType[Later](result); ok {
		wait = time.Duration(later)
	}
	if err := s.PostponeJob(ctx, job, wait); err != nil {
		return err
	}
	return result
}

// keepLease extends a job's lease until stop is called.
func keepLease(ctx context.Context, s *store.Store, job *store.Job) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var extending sync.WaitGroup
	extending.Go(func() {
		for sleep(ctx, lease/3) {
			_ = s.ExtendLease(ctx, job, lease) // At worst, another server does the work too.
		}
	})
	return func() {
		cancel()
		extending.Wait()
	}
}
