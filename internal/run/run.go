package run

import (
	"cmp"
	"context"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// run is one batch, or the undoing of one, on its way into the store. It first
// plans against the store as it stands, which gives a dry run its answer and
// shows the risks. It is then held for review, or applied in many short
// transactions so that other requests are served meanwhile.
type run struct {
	*roster.Call
	service *Service
	source  source
	// batch is nil for an undo.
	batch *Batch
	// shared is the batch as each of its edits knows it.
	shared roster.Batch
	from   store.TenantReader

	// steps has one for each row in order, and then one for each user found missing.
	steps []*step
	// byKey finds the first step with a key.
	byKey map[string]*step
	// repeated has the keys of more than one row.
	repeated map[string]bool
	problems ProblemBudget

	// tripped is the guard's fault, if the plan trips it.
	tripped error
	// summary is what the plan comes to, and stored the run as the store has it.
	summary store.RunSummary
	stored  store.Run
	task    *task
}

// source is what a run's steps come from: a batch, or the run that is being undone.
type source interface {
	// decider reads whatever it takes to decide some steps.
	decider(ctx context.Context, from store.TenantReader, steps []*step) (decider, error)
	// denyLogin leaves a step's user with the login name that they hold.
	denyLogin(s *step, why error)
	// saved is called in the transaction that has stored some steps.
	saved(ctx context.Context, w *roster.Writer, steps []*step) error
}

// decider works out what each step in turn does to a user, who is nil if there is none. A client's error rejects the step.
type decider func(s *step, old *store.Person) (*roster.Decision, error)

// step is what a run does about one person: as planned at first, and then as it happened.
type step struct {
	*Row
	roster.Result
	// key is the externalID by which the store finds the user.
	key string
	// user is whom the key has been found to mean. If they vanish, the step doesn't make them again.
	user store.PersonKey
	// holds and wants are the folded login name before and after; either may be "".
	holds, wants string
	// giver is the step whose login name this one takes, if any.
	giver *step
	// noted has the paths of the values that a batch clears, or of the fields that an undo leaves.
	noted []string

	// position is the step's place in the batch, or that of the row which it undoes.
	position int
	// work is what storing the step costs, where a plain user is 1.
	work int
	// writes is false if the step is rejected or leaves nothing to store.
	writes bool
	// yields is true if another step takes the login name that this one holds, and chained once it has its turn to be stored.
	yields, chained bool
	// renamed is true if both names change, and newEmail if the address does.
	renamed, newEmail bool
	// keepsLogin is true if the step goes on without the login name that it wanted. A step of a batch can only if it mayWait.
	keepsLogin, mayWait bool
	// returns is true for someone who comes back. ends is if their dates take access away sooner, and endsSoon within a week.
	returns, ends, endsSoon bool
	// endsLater is true if their last day moves later, or goes.
	endsLater bool
	// oldEnd is the end date that is replaced, if one is.
	oldEnd person.Day
	// hires is true for a joiner or a rehire who is to have access.
	hires bool
	// warnings say what was accepted and not applied.
	warnings []fault.Problem
}

// isShown is false for someone who goes missing and was inactive already. They get a stop, and no result.
func (s *step) isShown() bool { return s.Row != omitted || s.Status != roster.Unchanged }

// Run creates, updates, rehires and deactivates many users. A bad row is rejected
// while the rest go through. An error means that the batch as a whole was refused
// or is held or, if it is not the client's, that it may be sent again to finish.
func (s *Service) Run(ctx context.Context, c *roster.Call, batch *Batch) (Results, error) {
	r := s.newRun(c, batch)
	if err := r.carryOut(ctx); err != nil {
		return nil, err
	}
	if r.stored.State == store.Held || r.tripped != nil {
		return nil, r.heldFault()
	}
	return r.results(), nil
}

// carryOut plans the run, and then rehearses, holds or applies it.
func (r *run) carryOut(ctx context.Context) error {
	r.MarkRun()
	r.Entry.DryRun = r.batch.DryRun
	if err := r.batch.Check(r.Words); err != nil {
		return err
	}
	// Once it has its turn, the run finishes even if its client stops waiting,
	// so that a short timeout in a toolkit doesn't leave the night's work undone.
	ctx, release, err := r.service.store.LockBatch(ctx, r.Caller.Tenant.Key)
	if err != nil {
		return err
	}
	defer release()

	if err := r.CheckSecret(ctx, r.from); err != nil {
		return err
	}
	if err := r.service.Roster.CatchUp(ctx, r.Caller.Tenant.Key); err != nil {
		return err
	}
	if err := r.plan(ctx); err != nil {
		return err
	}
	if err := r.checkPasswords(); err != nil {
		return cmp.Or(r.tripped, err)
	}
	// The guard refuses a dry run, except that of a file, whose preview shows it as a risk.
	if r.batch.DryRun && r.tripped != nil && r.batch.Columns == nil {
		return r.tripped
	}
	if r.batch.DryRun {
		return r.logDryRun(ctx)
	}
	if err := r.begin(ctx, !r.needsReview()); err != nil {
		return err
	}
	r.task = &task{roster: r.service.Roster, run: r.stored.Seq, doing: "Receiving", report: r.batch.Progress}
	if r.batch.Progress != nil {
		err = r.task.beat(ctx, r.Call)
		r.batch.Progress(0, 0)
	}
	switch {
	case err != nil:
	case r.needsReview():
		err = r.hold(ctx)
	default:
		if err = r.hashPasswords(ctx); err == nil {
			err = r.complete(ctx, nil)
		}
	}
	return r.task.end(ctx, r.Call, err)
}

func (s *Service) newRun(c *roster.Call, batch *Batch) *run {
	r := &run{Call: c, service: s, batch: batch, from: s.store.In(c.Caller.Tenant.Key), steps: make([]*step, 0, len(batch.Rows))}
	r.source = batchSource{r}
	r.shared.Columns = batch.Columns
	for i := range batch.Rows {
		r.add(&batch.Rows[i], batch.Rows[i].Change.Value(person.ExternalID))
	}
	return r
}

func (r *run) add(row *Row, key string) *step {
	s := &step{Row: row, Result: roster.Result{ExternalID: key}, key: key, user: row.meant, position: len(r.steps)}
	r.steps = append(r.steps, s)
	return s
}

func (r *run) results() Results {
	results := make(Results, 0, len(r.steps))
	for _, s := range r.steps {
		if s.isShown() {
			results = append(results, &s.Result)
		}
	}
	return results
}

// reject takes a step out of the plan.
func (r *run) reject(s *step, err error) {
	problems := r.problems.Keep(fault.From(err).Problems)
	s.Result = roster.Result{ExternalID: s.ExternalID, ID: s.ID, Status: roster.Rejected, Problems: problems}
	s.writes = false
	s.warnings = nil
	s.wants = s.holds
}

func keysOf(steps []*step) []string {
	keys := make([]string, len(steps))
	for i, s := range steps {
		keys[i] = s.key
	}
	return keys
}

// those returns the steps that pass a test.
func those(steps []*step, test func(*step) bool) (passed []*step) {
	for _, s := range steps {
		if test(s) {
			passed = append(passed, s)
		}
	}
	return passed
}

// Results has a Result for each row of a run in order, and then for each user deactivated as missing.
type Results []*roster.Result

// Counts sums the results by status.
func (all Results) Counts() (counts store.Counts) {
	for i := range all {
		*all[i].Status.In(&counts)++
	}
	return counts
}
