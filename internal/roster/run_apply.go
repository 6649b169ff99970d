package roster

import (
	"context"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// chain lists entries that commit together. Most are a single entry.
type chain []int

// apply stores the plan, about chunkSize entries to a transaction.
func (r *run) apply(ctx context.Context) error {
	var chunk []chain
	size := 0
	for _, c := range r.chains() {
		chunk, size = append(chunk, c), size+len(c)
		if size >= chunkSize {
			if err := r.applyChunk(ctx, chunk); err != nil {
				return err
			}
			chunk, size = chunk[:0], 0
		}
	}
	return r.applyChunk(ctx, chunk)
}

// chains groups the entries that have something to store, in request order.
func (r *run) chains() []chain {
	var all []chain
	place := map[int]int{}
	for i := range r.steps {
		if !r.steps[i].writes {
			continue
		}
		root := r.root(i)
		at, begun := place[root]
		if !begun {
			at, place[root], all = len(all), len(all), append(all, nil)
		}
		all[at] = append(all[at], i)
	}
	return all
}

// applyChunk commits chains together. The plan holds unless another request has
// changed the same people since; then the chunk is halved until the chain that
// no longer fits stands alone, and that one is rejected.
func (r *run) applyChunk(ctx context.Context, chunk []chain) error {
	if len(chunk) == 0 {
		return nil
	}
	entries := slices.Concat(chunk...)
	results := make([]Result, 0, len(entries))
	err := r.roster.Write(ctx, r.caller, func(ctx context.Context, w *Writer) error {
		if err := r.releaseLogins(ctx, w, chunk); err != nil {
			return err
		}
		for part := range slices.Chunk(entries, chunkSize) {
			if err := r.write(ctx, w, part, &results); err != nil {
				return err
			}
		}
		return nil
	})
	switch {
	case err == nil:
		for n, i := range entries {
			r.results[i] = results[n]
		}
		return nil
	case !fault.IsClient(err):
		return err
	case len(chunk) > 1:
		if err := r.applyChunk(ctx, chunk[:len(chunk)/2]); err != nil {
			return err
		}
		return r.applyChunk(ctx, chunk[len(chunk)/2:])
	}
	culprit := entries[len(results)]
	for _, i := range entries {
		if i == culprit {
			r.reject(i, err)
			continue
		}
		r.reject(i, fault.Field(fault.Conflict, person.LoginName.Name, fault.Duplicate,
			"A login name passes between this user and the user %s, whose record was rejected. Fix that record, and send both again.",
			fault.Quote(r.results[culprit].ExternalID)))
	}
	return nil
}

// releaseLogins frees the names that change hands, so that the order of a chain doesn't matter.
func (r *run) releaseLogins(ctx context.Context, w *Writer, chunk []chain) error {
	var externalIDs []string
	for _, c := range chunk {
		if len(c) > 1 {
			for _, i := range c {
				externalIDs = append(externalIDs, r.results[i].ExternalID)
			}
		}
	}
	if len(externalIDs) == 0 {
		return nil
	}
	return w.ReleaseLogins(ctx, externalIDs)
}

// write applies entries to the users as they are now, and appends a result for each that succeeds.
func (r *run) write(ctx context.Context, w *Writer, entries []int, results *[]Result) error {
	externalIDs := make([]string, len(entries))
	for n, i := range entries {
		externalIDs[n] = r.results[i].ExternalID
	}
	stored, err := w.Users(ctx, externalIDs)
	if err != nil {
		return err
	}
	for n, i := range entries {
		old := stored[externalIDs[n]]
		e, err := r.edit(i, old)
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
