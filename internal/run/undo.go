package run

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// UndoOperation is what the request log calls an undo.
const UndoOperation = "undo"

// Undoing is what an undo did or, in a preview, would do.
type Undoing struct {
	Applied bool         `json:"applied"`
	Counts  store.Counts `json:"counts"`
	Left    []Left       `json:"left"`
}

// Left is a field that an undo leaves as it is, because something has changed it since the run.
type Left struct {
	ExternalID string `json:"externalID"`
	// Field is active for someone who has been stopped or rehired since, and
	// loginName also where someone else has taken the old one.
	Field string `json:"field"`
}

// CheckUndo says why a run can't be undone at a time, if it can't.
func CheckUndo(run *store.Run, now time.Time) error {
	switch {
	case run.Applied.IsZero():
		return fault.New(fault.Conflict, "The run is %s and has changed nobody, so there is nothing to undo.", run.State)
	case now.Sub(run.Applied) >= store.RunLife:
		return fault.New(fault.Gone, "The run was applied more than 14 days ago, so what it changed is no longer kept. "+
			"Each person's history has the old values.")
	}
	return nil
}

// PreviewUndo says what Undo would do, and changes nothing.
func (v *Review) PreviewUndo(ctx context.Context, run *store.Run) (Undoing, error) {
	free, err := v.service.MakeRoom()
	if err != nil {
		return Undoing{}, err
	}
	defer free()
	r := v.newUndo(run)
	err = v.planUndo(ctx, r, run)
	return r.undoing(false), err
}

// Undo takes back what a run changed, as a run of its own. If it is cut short, a second try finishes it.
func (v *Review) Undo(ctx context.Context, run *store.Run) (result Undoing, err error) {
	err = v.inTurn(ctx, run, func(ctx context.Context) error {
		r := v.newUndo(run)
		defer func() { result = r.undoing(true) }()
		if err := CheckUndo(run, v.service.store.Now()); err != nil || run.State == store.Undone {
			return err
		}
		r.task = &task{roster: v.service.Roster, run: run.Seq, doing: "Undoing", report: v.Progress}
		return r.task.end(ctx, r.Call, v.undo(ctx, r, run))
	})
	return result, err
}

func (v *Review) undo(ctx context.Context, r *run, run *store.Run) error {
	if err := r.task.beat(ctx, r.Call); err != nil {
		return err
	}
	if err := v.planUndo(ctx, r, run); err != nil {
		return err
	}
	// The entry comes first, so that an undo which is cut short is audited too.
	if err := r.Write(ctx, func(ctx context.Context, w *roster.Writer) error { return v.audit(ctx, w, "run undone", run) }); err != nil {
		return err
	}
	if err := r.begin(ctx, true); err != nil {
		return err
	}
	next := *run
	next.State = store.Undone
	err := r.complete(ctx, func(ctx context.Context, w *roster.Writer) error { return w.UpdateRun(ctx, run, &next) })
	if err == nil {
		*run = next
	}
	return err
}

func (v *Review) newUndo(of *store.Run) *run {
	id := access.NewID()
	caller := roster.Caller{Tenant: *v.tenant, Actor: v.actor, RequestID: id}
	call := v.service.Roster.CallOfNoFeed(caller, store.Request{Feed: of.FeedName, Operation: UndoOperation, RequestID: id})
	r := &run{Call: call, service: v.service, from: v.from, stored: store.Run{Undoes: of.RequestID}}
	r.source = undoSource{r, of}
	return r
}

func (v *Review) planUndo(ctx context.Context, r *run, of *store.Run) error {
	if err := CheckUndo(of, v.service.store.Now()); err != nil || of.State == store.Undone {
		return err
	}
	// A step keeps only the place of its row, which is read again with each chunk.
	noRow := new(Row)
	if err := v.from.EachRunRow(ctx, store.Rows{Run: of.Seq}, store.RowFilter{}, func(row *store.RunRow) error {
		if !row.Undone {
			r.add(noRow, row.ExternalID).position = row.Position
		}
		return nil
	}); err != nil {
		return err
	}
	if err := r.planSteps(ctx); err != nil {
		return err
	}
	return r.planLogins(ctx)
}

func (r *run) undoing(applied bool) Undoing {
	u := Undoing{Applied: applied, Left: []Left{}}
	for _, s := range r.steps {
		if s.Status == "" {
			continue // The plan failed before it.
		}
		*s.Status.In(&u.Counts)++
		for _, field := range s.noted {
			u.Left = append(u.Left, Left{s.ExternalID, field})
		}
	}
	return u
}
