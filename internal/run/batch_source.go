package run

import (
	"cmp"
	"context"
	"iter"

	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// batchSource decides each step as the single operation that its row stands for.
type batchSource struct{ *run }

func (b batchSource) decider(ctx context.Context, from store.TenantReader, steps []*step) (decider, error) {
	now := b.service.store.Now()
	k := roster.NewDecider(&b.Caller, from, now)
	done := 0
	return func(s *step, old *store.Person) (*roster.Decision, error) {
		if done%partSize == 0 {
			if err := k.Catalog.Load(ctx, termsOf(steps[done:min(done+partSize, len(steps))])); err != nil {
				return nil, err
			}
		}
		done++
		if s.user == 0 && old != nil {
			s.user = old.Key
		}
		if s.user != 0 && (old == nil || old.Key != s.user) {
			return nil, vanished()
		}
		k.LoginTaken = s.lacksLogin
		d, err := b.decide(ctx, k, s, old)
		if err != nil || d.Status == roster.Skipped {
			return d, err
		}
		if d.Status != roster.Unchanged && !b.Caller.Tenant.Settings.ClosedCatalog {
			// The steps that follow spell a new term as this one does.
			k.Catalog.Known.Learn(&d.Person.Record)
		}
		s.noteSigns(d, b.batch.Columns)
		s.noteDates(d, now)
		return d, nil
	}, nil
}

func (b batchSource) decide(ctx context.Context, k *roster.Decider, s *step, old *store.Person) (*roster.Decision, error) {
	if s.Skip || s.Leaver && old == nil && b.batch.Columns != nil && len(s.Change.Problems) == 0 {
		return skipped(old), nil
	}
	e, err := s.edit(old, &b.shared)
	if err != nil {
		return nil, err
	}
	d, err := k.Decide(ctx, old, e)
	switch {
	case b.batch.Columns == nil || s.Leaver:
	case err == nil && old == nil && d.Person.State == employment.Left:
		return skipped(nil), nil
	case fault.Is(err, fault.Invalid):
		return b.decideEnded(ctx, k, s, old, err)
	}
	return d, err
}

// decideEnded lets the dates of a row count in spite of its other problems, if they say that its person has left.
func (b batchSource) decideEnded(ctx context.Context, k *roster.Decider, s *step, old *store.Person, why error) (*roster.Decision, error) {
	dates := &roster.Edit{Change: s.Change.Only(person.StartDate, person.EndDate), Batch: &b.shared}
	judged := store.Person{Record: person.Blank()}
	judged.LastName = "Anyone"
	if old != nil {
		// A stop would hide what the dates say by themselves.
		judged = *old
		judged.Provenance.Stops = nil
	}
	switch d, err := k.Decide(ctx, &judged, dates); {
	case err != nil && !fault.IsClient(err):
		return nil, err
	case err != nil || d.Person.State != employment.Left || !roster.Usable(s.key) || s.Change.Value(person.EndDate) == "":
		return nil, why
	case old == nil:
		return skipped(nil), nil
	}
	return k.Decide(ctx, old, dates)
}

func skipped(old *store.Person) *roster.Decision {
	return &roster.Decision{Person: *cmp.Or(old, new(store.Person)), Status: roster.Skipped}
}

// termsOf yields the terms that any of some steps mention, so that one query loads them.
func termsOf(steps []*step) iter.Seq[person.TermKey] {
	return func(yield func(person.TermKey) bool) {
		for _, s := range steps {
			for key := range s.Change.Terms() {
				if !yield(key) {
					return
				}
			}
		}
	}
}

// vanished rejects the step of a user who is no longer where the run found them.
func vanished() error {
	return fault.Field(fault.NotFound, person.ExternalID.Name, fault.Unknown,
		"The user was erased, or given another key, after the run had begun.")
}

func (b batchSource) denyLogin(s *step, why error) {
	if s.mayWait {
		s.goWithoutLogin()
	} else {
		b.reject(s, why)
	}
}

func (batchSource) saved(context.Context, *roster.Writer, []*step) error { return nil }

// edit turns a step into the single operation that it stands for, given the stored user.
func (s *step) edit(old *store.Person, batch *roster.Batch) (*roster.Edit, error) {
	switch {
	case s.Refused, s.Leaver && len(s.Change.Problems) > 0:
		return nil, s.Change.Problems.Err()
	case s.Leaver && old == nil:
		return nil, fault.Field(fault.NotFound, person.ExternalID.Name, fault.Unknown,
			"No user has the externalID %s, so there is nobody to deactivate. Check the ID, or leave it out.", fault.Quote(s.ExternalID))
	case s.Row == omitted:
		return &roster.Edit{Word: roster.Omitted, Batch: batch}, nil
	case s.Leaver:
		return &roster.Edit{Word: roster.ActiveWord(false, s.Echo), Batch: batch}, nil
	}
	return batch.List(s.Change, old, s.password), nil
}
