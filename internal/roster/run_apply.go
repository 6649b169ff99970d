package roster

import (
	"context"
	"slices"

	"rosterd/internal/fault"
)

// chain lists steps that commit together. Most are a single step.
type chain []*step

// apply stores the plan, about chunkSize steps to a transaction.
func (r *run) apply(ctx context.Context) error {
	var chunk []chain
	size := 0
	for _, c := range r.chains() {
		chunk = append(chunk, c)
		size += len(c)
		if size < chunkSize {
			continue
		}
		if err := r.applyChunk(ctx, chunk); err != nil {
			return err
		}
		chunk = chunk[:0]
		size = 0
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

// applyChunk commits chains together. The plan holds unless another request has
// changed the same people since; then the chunk is halved until the chain that
// no longer fits stands alone, and that goes on without the step at fault.
func (r *run) applyChunk(ctx context.Context, chunk []chain) error {
	steps := slices.Concat(chunk...)
	if len(steps) == 0 {
		return nil
	}
	results := make([]Result, 0, len(steps))
	err := r.write(ctx, func(ctx context.Context, w *Writer) error {
		if err := releaseLogins(ctx, w, chunk); err != nil {
			return err
		}
		for part := range slices.Chunk(steps, chunkSize) {
			if err := writeSteps(ctx, w, part, &results); err != nil {
				return err
			}
		}
		return nil
	})
	switch {
	case err == nil:
		for i, s := range steps {
			s.Result = results[i]
		}
		return nil
	case !fault.IsClient(err), fault.Is(err, fault.Unauthorized):
		return err
	case len(chunk) > 1:
		if err := r.applyChunk(ctx, chunk[:len(chunk)/2]); err != nil {
			return err
		}
		return r.applyChunk(ctx, chunk[len(chunk)/2:])
	}
	r.withdraw(steps[len(results)], steps, err)
	rest := slices.DeleteFunc(steps, func(s *step) bool { return !s.writes })
	return r.applyChunk(ctx, []chain{rest})
}

// withdraw rejects a step of a chain, and with it only those that needed it to give up its login name.
func (r *run) withdraw(culprit *step, c chain, why error) {
	claimant := map[string]*step{}
	for _, s := range c {
		if s.claims() {
			claimant[s.wants] = s
		}
	}
	r.reject(culprit, why)
	// Someone who has been erased holds no name.
	if taker := claimant[culprit.holds]; taker != nil && !fault.Is(why, fault.NotFound) {
		r.refuseLogin(taker, claimant, staysWith(culprit, taker))
	}
}

// releaseLogins frees the names that change hands, so that the order of a chain doesn't matter.
func releaseLogins(ctx context.Context, w *Writer, chunk []chain) error {
	var keys []string
	for _, c := range chunk {
		if len(c) > 1 {
			keys = append(keys, keysOf(c)...)
		}
	}
	if len(keys) == 0 {
		return nil
	}
	return w.ReleaseLogins(ctx, keys)
}

// writeSteps applies steps to the users as they are now, and appends a result for each that succeeds.
func writeSteps(ctx context.Context, w *Writer, steps []*step, results *[]Result) error {
	stored, err := w.Users(ctx, keysOf(steps))
	if err != nil {
		return err
	}
	for _, s := range steps {
		old := stored[s.key]
		e, err := s.edit(old)
		if err != nil {
			return err
		}
		d, err := w.Apply(ctx, old, e)
		if err == nil && !d.writes(old) {
			// Someone else made the same change first. Saving takes back a released login name.
			err = w.SavePerson(ctx, old, old)
		}
		if err != nil {
			return err
		}
		*results = append(*results, d.result())
	}
	return nil
}
