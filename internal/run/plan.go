package run

import (
	"context"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

const (
	// chunkSize is how many steps or rows one query reads or writes.
	chunkSize = 1000
	// partSize is how many people are in memory whole, to be saved as one set.
	partSize = 256
)

// plan decides the fate of every row of a batch, and finds its risks.
func (r *run) plan(ctx context.Context) error {
	r.summary.DeactivateMissing = r.batch.DeactivateMissing
	r.summary.MaxDeactivations = r.batch.MaxDeactivations
	r.summary.Columns = r.batch.Columns
	for _, stage := range []func(context.Context) error{r.findTakeovers, r.respell, r.planSteps, r.planLeavers, r.planLogins, r.planRisks} {
		if err := stage(ctx); err != nil {
			return err
		}
	}
	return nil
}

// findTakeovers lets a run that lists everyone take its users from the feeds that have never sent one.
// Nothing else would end those users when they go missing.
func (r *run) findTakeovers(ctx context.Context) error {
	if !r.batch.DeactivateMissing {
		return nil
	}
	feeds, err := r.from.Feeds(ctx)
	for i := range feeds {
		if !feeds[i].ListsEveryone {
			r.shared.TakesFrom = append(r.shared.TakesFrom, feeds[i].Key)
		}
	}
	return err
}

// respell gives back a key its invisible characters, where only they tell a stored user from another.
func (r *run) respell(ctx context.Context) error {
	sent := func(s *step) string { return person.Clean(s.Change.Sent(person.ExternalID)) }
	odd := those(r.steps, func(s *step) bool { return sent(s) != s.key && roster.Usable(sent(s)) })
	for chunk := range slices.Chunk(odd, chunkSize) {
		keys := make([]string, len(chunk))
		for i, s := range chunk {
			keys[i] = sent(s)
		}
		stored, err := r.from.Users(ctx, keys)
		if err != nil {
			return err
		}
		for i, s := range chunk {
			if stored[keys[i]] != nil {
				s.key = keys[i]
			}
		}
	}
	return nil
}

// planSteps decides each step by itself.
func (r *run) planSteps(ctx context.Context) error {
	r.byKey = make(map[string]*step, len(r.steps))
	r.repeated = map[string]bool{}
	for _, s := range r.steps {
		if r.byKey[s.key] == nil {
			r.byKey[s.key] = s
		} else if roster.Usable(s.key) {
			r.repeated[s.key] = true
		}
	}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.GOMAXPROCS(0), 4))
	for chunk := range slices.Chunk(r.steps, chunkSize) {
		plan := func() error { return r.planChunk(ctx, r.from, chunk) }
		group.Go(func() error { return fault.Recovering(plan) })
	}
	return group.Wait()
}

// stepVisitor receives a step with its decision, or with the reason to reject it.
type stepVisitor func(s *step, d *roster.Decision, refusal error) error

// decideEach decides steps against the users as from has them.
func (r *run) decideEach(ctx context.Context, from store.TenantReader, steps []*step, visit stepVisitor) error {
	for chunk := range slices.Chunk(steps, roster.MaxWork) {
		if err := r.decideChunk(ctx, from, chunk, visit); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) decideChunk(ctx context.Context, from store.TenantReader, steps []*step, visit stepVisitor) error {
	// If a new user's key has been taken since the plan, storing them fails, and they are planned again.
	known := those(steps, func(s *step) bool { return s.Status != roster.Created && roster.Usable(s.key) })
	stored, err := from.Users(ctx, keysOf(known))
	if err != nil {
		return err
	}
	decide, err := r.source.decider(ctx, from, steps)
	if err != nil {
		return err
	}
	for _, s := range steps {
		d, refusal := decide(s, stored[s.key])
		if refusal != nil && !fault.IsClient(refusal) {
			return refusal
		} else if d == nil {
			d = new(roster.Decision)
		}
		d.Old = stored[s.key]
		if err := visit(s, d, refusal); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) planChunk(ctx context.Context, from store.TenantReader, chunk []*step) error {
	return r.decideEach(ctx, from, chunk, func(s *step, d *roster.Decision, refusal error) error {
		s.ID, s.holds = "", ""
		if d.Old != nil {
			s.ID = d.Old.ID
			s.ExternalID = d.Old.ExternalID
			s.holds = d.Old.LoginKey()
		}
		switch {
		case r.repeated[s.key] && !s.Refused:
			r.reject(s, alsoRepeated(refusal, s.ExternalID))
		case refusal != nil:
			r.reject(s, refusal)
		default:
			s.Status = d.Status
			s.Changed = d.Result().Changed
			s.writes = d.Writes()
			s.wants = d.Person.LoginKey()
			s.work = d.Work()
			s.mayWait = d.MayWait
			s.hires = (d.Old == nil || d.Rehire) && d.Person.State.HoldsLogin()
			s.warnings = r.problems.Keep(d.Warnings)
		}
		return nil
	})
}

// alsoRepeated puts the problem of a repeated externalID before a record's own, if it has any.
func alsoRepeated(own error, externalID string) error {
	repeated := fault.From(Repeated(externalID))
	if own != nil {
		repeated.Problems = append(repeated.Problems, fault.From(own).Problems...)
	}
	return repeated
}
