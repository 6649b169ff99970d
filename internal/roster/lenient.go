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

// Transact carries out a single operation in one transaction, and logs its success. work returns what became of the user, if it was about one.
func (c *Call) Transact(ctx context.Context, work func(context.Context, *Writer) (Status, error)) error {
	err := c.roster.Write(ctx, c.caller, func(ctx context.Context, w *Writer) error {
		status, err := work(ctx, w)
		if err == nil && status == Unchanged {
			err = w.NoteAccepted(ctx, c.logged.ExternalID)
		}
		if err == nil {
			err = c.noteSuccess(ctx, w)
		}
		if err != nil {
			return err
		}
		return w.AddRequests(ctx, c.succeeded(cmp.Or(status, Skipped)))
	})
	return c.refusal(ctx, err)
}

// About says whom the call is about, for its entry in the log and for a rejection.
func (c *Call) About(externalID string, sent *person.Change) {
	c.logged.ExternalID, c.subject = fault.Clip(externalID), sent
}

// Warn has the entry of a successful call say what was left out.
func (c *Call) Warn(problems []fault.Problem) {
	if len(problems) > 0 {
		c.logged.Message = "Warning: not everything was stored. " + (&fault.Error{Problems: problems}).Error()
	}
}

// Hire is the edit that makes a user the calling feed's: a new one, who gets an ID, or one who had left.
func Hire(change person.Change, id string, active bool) *Edit {
	e := hire(change)
	e.id, e.Active = id, &active
	return e
}

// ApplyWhatPasses is Apply without the fields that break a rule, whose problems it returns. It fails if one of those is essential.
func (w *Writer) ApplyWhatPasses(ctx context.Context, old *store.Person, e *Edit, essential ...*person.Field) (Decision, []fault.Problem, error) {
	d, problems, err := w.DecideWhatPasses(ctx, old, e, essential...)
	if err == nil && d.writes() {
		err = w.save(ctx, d)
	}
	return *cmp.Or(d, new(Decision)), problems, err
}

// DecideWhatPasses is ApplyWhatPasses for an Operation, and writes nothing.
func (w *Writer) DecideWhatPasses(ctx context.Context, old *store.Person, e *Edit, essential ...*person.Field) (*Decision, []fault.Problem, error) {
	var passed []fault.Problem
	for {
		d, err := decide(ctx, &w.caller, w.Catalog(), old, e)
		if !fault.Is(err, fault.Invalid) {
			return d, passed, err
		}
		var fatal []fault.Problem
		sent := e.Change
		for _, p := range fault.From(err).Problems {
			name := p.Field[:strings.IndexAny(p.Field+".", ".[")]
			at := slices.IndexFunc(person.Fields, func(f *person.Field) bool { return f.Name == name && sent.Has(f) && !slices.Contains(essential, f) })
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
