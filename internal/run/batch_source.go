package run

import (
	"cmp"
	"context"
	"iter"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// batchSource decides each step as the single operation that its row stands for.
type batchSource struct{ *run }

func (b batchSource) decider(ctx context.Context, from store.TenantReader, steps []*step) (decider, error) {
	catalog := from.NewCatalogCache()
	done := 0
	return func(s *step, old *store.Person) (*roster.Decision, error) {
		if done%partSize == 0 {
			if err := catalog.Load(ctx, termsOf(steps[done:min(done+partSize, len(steps))])); err != nil {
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
		if s.Skip || s.Leaver && old == nil && b.batch.Columns != nil && len(s.Change.Problems) == 0 {
			return &roster.Decision{Person: *cmp.Or(old, new(store.Person)), Status: roster.Skipped}, nil
		}
		e, err := s.edit(old, b.batch.Columns)
		if err != nil {
			return nil, err
		}
		d, err := roster.Decide(ctx, &b.Caller, catalog, old, e)
		if err != nil {
			return nil, err
		}
		if d.Status != roster.Unchanged && !b.Caller.Tenant.Settings.ClosedCatalog {
			// The steps that follow spell a new term as this one does.
			catalog.Known.Learn(&d.Person.Record)
		}
		s.noteSigns(d, b.batch.Columns)
		return d, nil
	}, nil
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

func (b batchSource) denyLogin(s *step, why error) { b.reject(s, why) }

func (batchSource) saved(context.Context, *roster.Writer, []*step) error { return nil }

// edit turns a step into the single operation that it stands for, given the stored user.
func (s *step) edit(old *store.Person, columns person.Columns) (*roster.Edit, error) {
	switch {
	case s.Refused, s.Leaver && len(s.Change.Problems) > 0:
		return nil, s.Change.Problems.Err()
	case s.Leaver && old == nil:
		return nil, fault.Field(fault.NotFound, person.ExternalID.Name, fault.Unknown,
			"No user has the externalID %s, so there is nobody to deactivate. Check the ID, or leave it out.", fault.Quote(s.ExternalID))
	case s.Leaver:
		return roster.Leave(), nil
	}
	return roster.Listed(s.Change, old, columns, s.password), nil
}
