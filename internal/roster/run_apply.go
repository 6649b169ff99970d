package roster

import (
	"context"
	"slices"

	"rosterd/internal/fault"
	"rosterd/store"
)

// chain lists steps that commit together. Most are a single step.
type chain []*step

// apply stores the plan, in transactions of about chunkSize work. A chain of more is still one.
func (r *run) apply(ctx context.Context) error {
	var chunk []*step
	var work int32
	r.task.expect(len(those(r.steps, func(s *step) bool { return s.writes })))
	for _, c := range r.chains() {
		chunk = append(chunk, c...)
		for _, s := range c {
			work += s.work
		}
		if work < chunkSize {
			continue
		}
		if err := r.applyChunk(ctx, chunk); err != nil {
			return err
		}
		chunk = chunk[:0]
		work = 0
	}
	return r.applyChunk(ctx, chunk)
}

// chains groups the steps that have something to store, in the order of the batch.
func (r *run) chains() []chain {
	var all []chain
	place := map[*step]int{}
	for _, s := range r.steps {
		if !s.writes {
			continue
		}
		at, begun := place[s.root()]
		if !begun {
			at = len(all)
			place[s.root()] = at
			all = append(all, nil)
		}
		all[at] = append(all[at], s)
	}
	return all
}

// applyChunk commits whole chains together. The plan holds unless another
// request has changed the same people since. Then the chunk is planned again,
// inside its transaction, where nothing else can.
func (r *run) applyChunk(ctx context.Context, steps []*step) error {
	if len(steps) == 0 {
		return nil
	}
	err := r.commit(ctx, steps, false)
	if fault.IsClient(err) && !fault.Is(err, fault.Unauthorized) {
		return r.commit(ctx, steps, true)
	}
	return err
}

func (r *run) commit(ctx context.Context, steps []*step, replan bool) error {
	next := r.stored
	err := r.write(ctx, func(ctx context.Context, w *Writer) error {
		if replan {
			if err := r.replan(ctx, w.TenantReader, steps); err != nil {
				return err
			}
		}
		if err := r.writeSteps(ctx, w, those(steps, func(s *step) bool { return s.writes })); err != nil {
			return err
		}
		for _, s := range steps {
			*s.Status.In(&next.Counts)++
		}
		return w.MoveRun(ctx, &r.stored, &next)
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
		s.yields = false
	}
	if err := r.planChunk(ctx, from, steps); err != nil {
		return err
	}
	return r.settleLogins(ctx, from, steps, byKey)
}

// writeSteps applies steps to the users as they are now.
func (r *run) writeSteps(ctx context.Context, w *Writer, steps []*step) error {
	// The names that change hands are freed first, so that the order of a chain doesn't matter.
	for part := range slices.Chunk(those(steps, func(s *step) bool { return s.yields }), chunkSize) {
		if err := w.ReleaseLogins(ctx, keysOf(part)); err != nil {
			return err
		}
	}
	for part := range slices.Chunk(steps, chunkSize) {
		if err := r.writePart(ctx, w, part); err != nil {
			return err
		}
		if err := r.task.advance(ctx, w, len(part)); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) writePart(ctx context.Context, w *Writer, steps []*step) error {
	var all, toSave []*Decision
	if err := r.decideEach(ctx, w.TenantReader, steps, func(s *step, d *Decision, refusal error) error {
		all = append(all, d)
		// Someone else may have made the same change first. Saving still takes back a freed login name.
		if refusal == nil && (d.writes() || s.yields) {
			toSave = append(toSave, d)
		}
		return refusal
	}); err != nil {
		return err
	}
	links, err := leaversLinks(ctx, w, all)
	if err != nil {
		return err
	}
	if err := w.save(ctx, toSave...); err != nil {
		return err
	}
	var rows []store.RunRow
	for i, s := range steps {
		s.Result = all[i].result()
		if s.Status != Unchanged {
			rows = append(rows, undoRow(s, all[i], links))
		}
	}
	if err := w.AddRunRows(ctx, store.Rows{Run: r.stored.Seq}, rows); err != nil {
		return err
	}
	return r.source.saved(ctx, w, steps)
}
