package roster

import (
	"context"
	"slices"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Report is the answer to a Batch: a result for each entry in order, then for
// each user deactivated as missing.
type Report struct {
	Counts  store.Counts
	Results []Result
}

// run is one sync. It first plans against the store as it stands, which gives
// the guard and a dry run their answer, and then applies the plan in many
// short transactions so that other requests are served meanwhile.
type run struct {
	*Call
	batch *Batch
	from  store.TenantReader
	// entries, results and steps are parallel. The users found missing extend all three.
	entries []Entry
	results []Result
	steps   []step
	// index finds the first entry with an externalID.
	index map[string]int
	// passwords holds the hashes for the entries that need one.
	passwords map[int]secret.PasswordHash
	problems  ProblemBudget
}

// step is what the plan knows of an entry beyond its result.
type step struct {
	// writes is false if the entry is rejected or leaves nothing to store.
	writes bool
	// holds and wants are the folded login name before and after; either may be "".
	holds, wants string
	// chain links the entries that must commit together; see link.
	chain int
}

// Sync creates, updates, rehires and deactivates many users. A bad record is
// rejected while the rest go through; an error means that the call as a whole
// was refused or, if it is not the client's, may be sent again to finish.
func (c *Call) Sync(ctx context.Context, batch *Batch) (Report, error) {
	c.entry.DryRun = batch.DryRun
	if err := batch.Check(); err != nil {
		return Report{}, err
	}
	// Once it has its turn, the sync finishes even if its client stops waiting,
	// so that a short timeout in a toolkit doesn't leave the night's work undone.
	ctx, release, err := c.roster.store.LockBatch(ctx, c.caller.Tenant.Key)
	if err != nil {
		return Report{}, err
	}
	defer release()

	r := &run{Call: c, batch: batch, from: c.roster.store.In(c.caller.Tenant.Key), entries: batch.Entries}
	if err := r.plan(ctx); err != nil {
		return Report{}, err
	}
	if err := r.logStart(ctx); err != nil {
		return Report{}, err
	}
	if !batch.DryRun {
		if err := r.hashPasswords(ctx); err != nil {
			return Report{}, err
		}
		if err := r.apply(ctx); err != nil {
			return Report{}, err
		}
	}
	report := Report{Results: r.results}
	for i := range r.results {
		*r.results[i].Status.In(&report.Counts)++
	}
	return report, r.logEnd(ctx, report.Counts)
}

// reject takes an entry out of the plan.
func (r *run) reject(i int, err error) {
	r.results[i] = Result{ExternalID: r.results[i].ExternalID, ID: r.results[i].ID, Status: Rejected, Problems: r.problems.Keep(fault.From(err).Problems)}
	r.steps[i].writes, r.steps[i].wants = false, r.steps[i].holds
}

// logStart enters the call as incomplete, so that one cut short by a crash shows in the log.
func (r *run) logStart(ctx context.Context) error {
	r.entry.Outcome = store.OutcomeIncomplete
	var seq int64
	err := r.roster.Write(ctx, r.caller, func(ctx context.Context, w *Writer) (err error) {
		seq, err = w.AddRequest(ctx, &r.entry)
		return err
	})
	if err == nil {
		r.entry.Seq = seq
	}
	return err
}

func (r *run) logEnd(ctx context.Context, counts store.Counts) error {
	var rejections []store.Rejection
	for i, result := range r.results {
		if result.Status == Rejected {
			rejections = append(rejections, store.Rejection{Position: i, ExternalID: fault.Clip(result.ExternalID), Problems: result.Problems})
		}
	}
	for part := range slices.Chunk(rejections, chunkSize) {
		if err := r.roster.Write(ctx, r.caller, func(ctx context.Context, w *Writer) error {
			return w.AddRejections(ctx, r.entry.Seq, part...)
		}); err != nil {
			return err
		}
	}
	r.entry.Outcome, r.entry.Counts = store.OutcomeOK, counts
	return r.roster.Write(ctx, r.caller, func(ctx context.Context, w *Writer) error { return w.FinishRequest(ctx, &r.entry) })
}
