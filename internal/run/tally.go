package run

import (
	"context"

	"rosterd/internal/roster"
	"rosterd/store"
)

// Tally is all that there is to tell of a batch. One that is held has a tally too, where Run gives a fault.
type Tally struct {
	// State is empty for a dry run.
	State store.RunState
	store.RunSummary
	Skipped    int
	Rejections []store.Rejection
	// Leavers has the keys of those whom it deactivates.
	Leavers  []string
	Warnings []Warning
}

// Submit is Run for a caller who wants a Tally.
func (s *Service) Submit(ctx context.Context, c *roster.Call, batch *Batch) (*Tally, error) {
	r := s.newRun(c, batch)
	if err := r.carryOut(ctx); err != nil {
		return nil, err
	}
	return r.tally(), nil
}

// Preview is a dry run that writes nothing, not even to the log. The feed needn't be stored yet.
func (s *Service) Preview(ctx context.Context, c *roster.Call, batch *Batch) (*Tally, error) {
	r := s.newRun(c, batch)
	if err := batch.Check(c.Words); err != nil {
		return nil, err
	}
	if err := r.plan(ctx); err != nil {
		return nil, err
	}
	return r.tally(), r.checkPasswords()
}

func (r *run) tally() *Tally {
	a := &Tally{State: r.stored.State, RunSummary: r.summarize(), Rejections: r.rejections(), Warnings: r.warnings()}
	for _, s := range r.steps {
		switch s.Status {
		case roster.Skipped:
			a.Skipped++
		case roster.Deactivated:
			a.Leavers = append(a.Leavers, s.ExternalID)
		}
	}
	return a
}
