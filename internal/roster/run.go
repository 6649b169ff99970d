package roster

import (
	"context"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// run is one batch on its way into the store. It first plans against the store
// as it stands, which gives the guard and a dry run their answer, and then applies
// the plan in many short transactions so that other requests are served meanwhile.
type run struct {
	*Call
	batch *Batch
	from  store.TenantReader

	// steps has one for each row in order, and then one for each user found missing.
	steps []*step
	// byKey finds the first step with a key.
	byKey map[string]*step
	// repeated has the keys of more than one row.
	repeated map[string]bool
	problems ProblemBudget
}

// step is what a run does about one person: as planned at first, and then as it happened.
type step struct {
	*Row
	Result
	// key is the externalID by which the store finds the user.
	key string
	// writes is false if the step is rejected or leaves nothing to store.
	writes bool
	// holds and wants are the folded login name before and after; either may be "".
	holds, wants string
	// yields is true if another step takes the login name that this one holds.
	yields bool
	// work is what storing the step costs, where a plain user is 1.
	work int
	// parent links the steps that must commit together; see link.
	parent *step
	// password is the hash of a joiner's initial password.
	password secret.PasswordHash
}

// Run creates, updates, rehires and deactivates many users. A bad row is
// rejected while the rest go through; an error means that the batch as a whole
// was refused or, if it is not the client's, may be sent again to finish.
func (c *Call) Run(ctx context.Context, batch *Batch) (Results, error) {
	c.logged.DryRun = batch.DryRun
	if err := batch.Check(c.words); err != nil {
		return nil, err
	}
	// Once it has its turn, the run finishes even if its client stops waiting,
	// so that a short timeout in a toolkit doesn't leave the night's work undone.
	ctx, release, err := c.roster.store.LockBatch(ctx, c.caller.Tenant.Key)
	if err != nil {
		return nil, err
	}
	defer release()

	r := c.newRun(batch)
	if err := c.checkSecret(ctx, r.from); err != nil {
		return nil, err
	}
	if err := r.plan(ctx); err != nil {
		return nil, err
	}
	if err := r.logStart(ctx); err != nil {
		return nil, err
	}
	if !batch.DryRun {
		if err := r.hashPasswords(ctx); err != nil {
			return nil, err
		}
		if err := r.apply(ctx); err != nil {
			return nil, err
		}
	}
	results := r.results()
	return results, r.logEnd(ctx, results)
}

func (c *Call) newRun(batch *Batch) *run {
	r := &run{Call: c, batch: batch, from: c.roster.store.In(c.caller.Tenant.Key), steps: make([]*step, len(batch.Rows))}
	for i := range batch.Rows {
		row := &batch.Rows[i]
		key := row.Change.Value(person.ExternalID)
		r.steps[i] = &step{Row: row, Result: Result{ExternalID: key}, key: key}
	}
	return r
}

func (r *run) results() Results {
	results := make(Results, len(r.steps))
	for i, s := range r.steps {
		results[i] = s.Result
	}
	return results
}

// reject takes a step out of the plan.
func (r *run) reject(s *step, err error) {
	s.Result = Result{ExternalID: s.ExternalID, ID: s.ID, Status: Rejected, Problems: r.problems.Keep(fault.From(err).Problems)}
	s.writes = false
	s.wants = s.holds
}

func keysOf(steps []*step) []string {
	keys := make([]string, len(steps))
	for i, s := range steps {
		keys[i] = s.key
	}
	return keys
}

// logStart enters the call as incomplete, so that one cut short by a crash shows in the log.
func (r *run) logStart(ctx context.Context) error {
	r.logged.Outcome = store.OutcomeIncomplete
	var seq int64
	err := r.write(ctx, func(ctx context.Context, w *Writer) (err error) {
		seq, err = w.AddRequest(ctx, &r.logged)
		return err
	})
	if err == nil {
		r.logged.Seq = seq
	}
	return err
}

func (r *run) logEnd(ctx context.Context, results Results) error {
	var rejections []store.Rejection
	for i, result := range results {
		if result.Status == Rejected {
			rejections = append(rejections, store.Rejection{Position: i, ExternalID: fault.Clip(result.ExternalID), Problems: result.Problems})
		}
	}
	r.logged.Outcome = store.OutcomeOK
	r.logged.Counts = results.Counts()
	return r.finish(ctx, rejections)
}
