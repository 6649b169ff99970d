package run

import (
	"context"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// apply stores the plan, in transactions of about MaxWork. A ring of more is still one.
func (r *run) apply(ctx context.Context) error {
	r.task.expect(len(those(r.steps, func(s *step) bool { return s.writes })))
	var chunk []*step
	var work int
	for _, s := range r.steps {
		chain, isRing := s.chain()
		// A line can be cut anywhere. In a ring, two users would have one login name meanwhile.
		for i, next := range chain {
			chunk = append(chunk, next)
			work += next.work
			if work < roster.MaxWork || isRing && i < len(chain)-1 {
				continue
			}
			if err := r.applyChunk(ctx, chunk); err != nil {
				return err
			}
			chunk, work = chunk[:0], 0
		}
	}
	return r.applyChunk(ctx, chunk)
}

// applyChunk commits steps together. The plan holds unless another
// request has changed the same people since. Then the chunk is planned again,
// inside its transaction, where nothing else can.
func (r *run) applyChunk(ctx context.Context, steps []*step) error {
	if len(steps) == 0 {
		return nil
	}
	err := r.commit(ctx, steps, false)
	if fault.IsClient(err) && !fault.Is(err, fault.Unauthorized) {
		err = r.commit(ctx, steps, true)
	}
	return err
}

func (r *run) commit(ctx context.Context, steps []*step, replan bool) error {
	next := r.stored
	err := r.WriteBulk(ctx, func(ctx context.Context, w *roster.Writer) error {
		if replan {
			if err := r.replan(ctx, w.TenantReader, steps); err != nil {
				return err
			}
		}
		if err := r.writeSteps(ctx, w, those(steps, func(s *step) bool { return s.writes })); err != nil {
			return err
		}
		addCounts(&next.Counts, steps)
		return w.UpdateRun(ctx, &r.stored, &next)
	})
	if err == nil {
		r.stored = next
	}
	return err
}

func (r *run) replan(ctx context.Context, from store.TenantReader, steps []*step) error {
	byKey := make(map[string]*step, len(steps))
	for _, s := range steps {
		byKey[s.key] = s
		s.yields, s.Status = false, ""
	}
	if err := r.planChunk(ctx, from, steps); err != nil {
		return err
	}
	return r.settleLogins(ctx, from, steps, byKey)
}

// writeSteps applies steps to the users as they are now.
func (r *run) writeSteps(ctx context.Context, w *roster.Writer, steps []*step) error {
	// The names that change hands are freed first, so that the order of a chain doesn't matter.
	for part := range slices.Chunk(those(steps, func(s *step) bool { return s.yields }), chunkSize) {
		if err := w.ReleaseLogins(ctx, keysOf(part)); err != nil {
			return err
		}
	}
	// Each part is decided while the one before it is being stored.
	for p, err := range ahead(slices.Chunk(steps, partSize), func(part []*step) (decided, error) { return r.decideAgain(ctx, w, part) }) {
		if err != nil {
			return err
		}
		if err := r.writePart(ctx, w, p.steps, p.decisions); err != nil {
			return err
		}
	}
	return r.task.advance(ctx, w, len(steps))
}

// decided is some steps, each with its decision.
type decided struct {
	steps     []*step
	decisions []*roster.Decision
}

// decideAgain fails if a step that the plan let through no longer passes.
func (r *run) decideAgain(ctx context.Context, w *roster.Writer, steps []*step) (decided, error) {
	part := decided{steps: steps}
	err := r.decideChunk(ctx, w.TenantReader, steps, func(_ *step, d *roster.Decision, refusal error) error {
		part.decisions = append(part.decisions, d)
		return refusal
	})
	return part, err
}

// writePart saves decisions as one set, with what their undo needs.
func (r *run) writePart(ctx context.Context, w *roster.Writer, steps []*step, decisions []*roster.Decision) error {
	var toSave []*roster.Decision
	for i, d := range decisions {
		// Someone else may have made the same change first. Saving still takes back a freed login name.
		if d.Writes() || steps[i].yields {
			toSave = append(toSave, d)
		}
	}
	dropped, err := w.Dropping(ctx, leaversAmong(decisions))
	if err != nil {
		return err
	}
	if err := w.Save(ctx, toSave...); err != nil {
		return err
	}
	rows := make([]store.RunRow, 0, len(steps))
	for i, s := range steps {
		s.Result = decisions[i].Result()
		if isUndoable(decisions[i]) {
			rows = append(rows, undoRow(s, decisions[i], dropped))
		}
	}
	if err := w.AddRunRows(ctx, store.Rows{Run: r.stored.Seq}, rows); err != nil {
		return err
	}
	return r.source.saved(ctx, w, steps)
}
