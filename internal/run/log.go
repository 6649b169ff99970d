package run

import (
	"context"

	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// This file is how a run enters the request log and the list of runs, and leaves them in order.

// logDryRun logs a dry run, which is not among the runs.
func (r *run) logDryRun(ctx context.Context) error {
	var seq int64
	if err := r.Write(ctx, func(ctx context.Context, w *roster.Writer) (err error) {
		seq, err = r.logIncomplete(ctx, w)
		return err
	}); err != nil {
		return err
	}
	r.Entry.Seq = seq
	r.Entry.Outcome = store.OutcomeOK
	r.Entry.Message = r.warningMessage()
	r.Entry.Counts = countsOf(r.steps)
	return r.Finish(ctx, r.rejections(), nil)
}

func (r *run) logIncomplete(ctx context.Context, w *roster.Writer) (int64, error) {
	r.Entry.Outcome = store.OutcomeIncomplete
	return w.AddRequest(ctx, &r.Entry)
}

// begin enters the run as incomplete, so that one cut short by a crash shows. It supersedes any that its feed has waiting.
func (r *run) begin(ctx context.Context, applying bool) error {
	entry := store.Run{
		RequestID: r.Caller.RequestID, Feed: r.Caller.Feed, FeedName: r.Entry.Feed,
		Undoes: r.stored.Undoes, State: store.Incomplete,
	}
	var superseded []int64
	err := r.Write(ctx, func(ctx context.Context, w *roster.Writer) (err error) {
		if entry.Request, err = r.logIncomplete(ctx, w); err != nil {
			return err
		}
		if superseded, err = w.DropHeldRuns(ctx, entry.Feed, store.Superseded); err != nil {
			return err
		}
		if r.summary.DeactivateMissing && !r.Feed.ListsEveryone {
			if err := w.NoteListsEveryone(ctx, entry.Feed); err != nil {
				return err
			}
		}
		if applying {
			entry = r.starting(entry, w)
		}
		if err := w.AddRun(ctx, &entry); err != nil || !applying || len(entry.Risks) == 0 {
			return err
		}
		return w.RaiseAlert(ctx, store.Alert{Feed: entry.Feed, Kind: store.AlertRisky, RequestID: entry.RequestID})
	})
	if err != nil {
		return err
	}
	r.stored = entry
	r.Entry.Seq = entry.Request
	for _, run := range superseded {
		if err := r.service.store.DropHeldRows(ctx, r.Caller.Tenant.Key, run); err != nil {
			return err
		}
	}
	return nil
}

// starting returns a run as it is when it begins to change people. Its counts grow with each transaction.
func (r *run) starting(entry store.Run, w *roster.Writer) store.Run {
	entry.State = store.Incomplete
	entry.Applied = w.Now()
	entry.RunSummary = r.summarize()
	entry.Counts = countsOf(those(r.steps, func(s *step) bool { return !s.writes }))
	return entry
}

// complete applies the plan and logs its end, together with whatever else is to happen then.
func (r *run) complete(ctx context.Context, also func(context.Context, *roster.Writer) error) error {
	if err := r.apply(ctx); err != nil {
		return err
	}
	if r.stored.Counts.Created > 0 {
		// Otherwise each search would read up to thousands of them one by one.
		if err := r.WriteBulk(ctx, func(ctx context.Context, w *roster.Writer) error { return w.IndexNewPeople(ctx) }); err != nil {
			return err
		}
	}
	if r.batch != nil {
		if err := r.noteAccepted(ctx); err != nil {
			return err
		}
	}
	next := r.stored
	next.State = store.Applied
	next.RunSummary = r.summarize()
	r.Entry.Outcome = store.OutcomeOK
	r.Entry.Message = r.warningMessage()
	r.Entry.Counts = next.Counts
	return r.end(ctx, &next, also)
}

// end gives the run and its entry in the log their outcomes together.
func (r *run) end(ctx context.Context, next *store.Run, also func(context.Context, *roster.Writer) error) error {
	err := r.Finish(ctx, r.rejections(), func(ctx context.Context, w *roster.Writer) error {
		if err := w.UpdateRun(ctx, &r.stored, next); err != nil || also == nil {
			return err
		}
		return also(ctx, w)
	})
	if err == nil {
		r.stored = *next
	}
	return err
}

func (r *run) summarize() store.RunSummary {
	summary := r.summary
	summary.Counts = countsOf(r.steps)
	users := map[*person.Field]int{}
	for _, s := range r.steps {
		for _, f := range s.Changed {
			users[f]++
		}
	}
	for _, f := range person.Fields {
		if users[f] > 0 {
			summary.Fields = append(summary.Fields, store.FieldCount{Field: f.Name, Users: users[f]})
		}
	}
	return summary
}

func countsOf(steps []*step) (counts store.Counts) {
	addCounts(&counts, steps)
	return counts
}

func addCounts(counts *store.Counts, steps []*step) {
	for _, s := range steps {
		if s.isShown() {
			*s.Status.In(counts)++
		}
	}
}
