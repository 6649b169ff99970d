package run

import (
	"cmp"
	"context"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// noteAccepted takes those whom the run has let through off the list of rejected people.
func (r *run) noteAccepted(ctx context.Context) error {
	keys, err := r.from.RejectedKeys(ctx)
	if err != nil {
		return err
	}
	keys = slices.DeleteFunc(keys, func(key string) bool {
		s := r.byKey[key]
		return s == nil || s.Status == roster.Rejected || s.Status == roster.Skipped
	})
	for chunk := range slices.Chunk(keys, chunkSize) {
		if err := r.Write(ctx, func(ctx context.Context, w *roster.Writer) error { return w.NoteAccepted(ctx, chunk...) }); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) rejections() (all []store.Rejection) {
	for _, s := range r.steps {
		if s.Status == roster.Rejected {
			r.nameColumns(s)
			rejection := roster.RejectionOf(&s.Change, s.ExternalID, s.Problems)
			rejection.Position = s.position
			rejection.User = s.user
			rejection.Row = int(s.Number)
			all = append(all, rejection)
		}
	}
	return all
}

// nameColumns tells each problem of a file's row the column that it is in.
func (r *run) nameColumns(s *step) {
	if r.summary.Columns == nil {
		return
	}
	for i := range s.Problems {
		p := &s.Problems[i]
		p.Column = cmp.Or(p.Column, r.summary.Columns.Header(&s.Change, p.Field))
	}
	// One cell may fill several values, such as a group's ID and its title.
	s.Problems = slices.CompactFunc(s.Problems, func(a, b fault.Problem) bool {
		return a.Column != "" && a.Column == b.Column && a.Message == b.Message
	})
}
