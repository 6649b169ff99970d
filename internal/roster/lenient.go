package roster

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// This file is for a feed that decides what to change from what is stored, and would rather lose a value than a call.

// ApplyWhatPasses is Apply without the fields that break a rule, whose problems it returns. It fails if one of those is essential.
func (w *Writer) ApplyWhatPasses(
	ctx context.Context, old *store.Person, e *Edit, essential ...*person.Field,
) (Decision, []fault.Problem, error) {
	d, problems, err := w.DecideWhatPasses(ctx, old, e, essential...)
	if err == nil && d.Writes() {
		err = w.Save(ctx, d)
	}
	return *cmp.Or(d, new(Decision)), problems, err
}

// DecideWhatPasses is ApplyWhatPasses for an Operation, and writes nothing.
func (w *Writer) DecideWhatPasses(
	ctx context.Context, old *store.Person, e *Edit, essential ...*person.Field,
) (*Decision, []fault.Problem, error) {
	var passed []fault.Problem
	for {
		d, err := w.Decider.Decide(ctx, old, e)
		if !fault.Is(err, fault.Invalid) {
			return d, passed, err
		}
		var fatal []fault.Problem
		sent := e.Change
		for _, p := range fault.From(err).Problems {
			name := p.Field[:strings.IndexAny(p.Field+".", ".[")]
			at := slices.IndexFunc(person.Fields, func(f *person.Field) bool {
				return f.Name == name && sent.Has(f) && !slices.Contains(essential, f)
			})
			if at < 0 {
				fatal = append(fatal, p)
				continue
			}
			e.Change.Omit(person.Fields[at])
			passed = append(passed, p)
		}
		if len(fatal) > 0 {
			return d, nil, &fault.Error{Code: fault.Invalid, Problems: fatal}
		}
	}
}
