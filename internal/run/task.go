package run

import (
	"context"
	"time"

	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// Progress is told how many of a run's people have been dealt with.
type Progress func(done, total int)

// maxSilence is how long a task may go without a sign of life before it counts as dead.
const maxSilence = 2 * time.Minute

// task shows the work on a run to whoever looks at it, on any server. A nil task shows nothing.
type task struct {
	roster      *roster.Roster
	run         int64
	doing       string
	done, total int
	report      Progress
	// shown is true once the store has heard of it.
	shown bool
}

// advance counts people as dealt with, in the transaction that does it.
func (t *task) advance(ctx context.Context, w *roster.Writer, people int) error {
	if t == nil {
		return nil
	}
	t.done = min(t.total, t.done+people)
	t.shown = true
	if t.report != nil && t.total > 0 {
		t.report(t.done, t.total)
	}
	return w.SetTask(ctx, t.run, store.Task{Doing: t.doing, Done: t.done, Total: t.total})
}

// expect begins a stage that deals with so many people.
func (t *task) expect(people int) {
	if t != nil {
		t.done, t.total = 0, people
	}
}

// beat is a sign of life from work that writes nothing else.
func (t *task) beat(ctx context.Context, c *roster.Call) error {
	return t.roster.Write(ctx, c.Caller, func(ctx context.Context, w *roster.Writer) error { return t.advance(ctx, w, 0) })
}

// end notes that the work is over, and why if it failed, and returns that error.
func (t *task) end(ctx context.Context, c *roster.Call, failure error) error {
	var ended store.Task
	if failure != nil {
		ended.Failure = fault.From(failure).Error()
	} else if !t.shown {
		return nil
	}
	ctx, cancel := roster.Briefly(ctx)
	defer cancel()
	// If this fails, the task's silence ends it.
	_ = t.roster.Write(ctx, c.Caller, func(ctx context.Context, w *roster.Writer) error { return w.SetTask(ctx, t.run, ended) })
	return failure
}

// CutShort tells a run that has failed or died from one that is under way.
func CutShort(run *store.Run, now time.Time) bool {
	silent := now.Sub(run.At) > maxSilence && now.Sub(run.Beat) > maxSilence
	return run.State == store.Incomplete && (run.Failure != "" || silent)
}
