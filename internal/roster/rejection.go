package roster

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// RejectionOf keeps what an admin would know the person by, cut to a safe length.
func RejectionOf(change *person.Change, externalID string, problems []fault.Problem) store.Rejection {
	sent := func(f *person.Field) string { return fmt.Sprintf("%.*s", f.Limit, change.Value(f)) }
	return store.Rejection{
		ExternalID: fault.Clip(externalID), Problems: problems, Name: strings.TrimSpace(sent(person.FirstName) + " " + sent(person.LastName)),
		MiddleName: sent(person.MiddleName), LoginName: sent(person.LoginName), Email: sent(person.Email),
	}
}

// noteAccepted takes those whom the run has let through off the list of rejected people.
func (r *run) noteAccepted(ctx context.Context) error {
	keys, err := r.from.RejectedKeys(ctx)
	if err != nil {
		return err
	}
	keys = slices.DeleteFunc(keys, func(key string) bool {
		s := r.byKey[key]
		return s == nil || s.Status == Rejected || s.Status == Skipped
	})
	for chunk := range slices.Chunk(keys, chunkSize) {
		if err := r.Write(ctx, func(ctx context.Context, w *Writer) error { return w.NoteAccepted(ctx, chunk...) }); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) rejections() (all []store.Rejection) {
	for _, s := range r.steps {
		if s.Status == Rejected {
			r.nameColumns(s)
			rejection := RejectionOf(&s.Change, s.ExternalID, s.Problems)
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
	s.Problems = slices.CompactFunc(s.Problems, func(a, b fault.Problem) bool { return a.Column != "" && a.Column == b.Column && a.Message == b.Message })
}

// maxKinds bounds the summary of a call, whose unknown elements can have any names.
const maxKinds = 30

// KindOf returns the kind of a problem, without a count.
func KindOf(p fault.Problem) store.ProblemKind {
	field, _, _ := strings.Cut(p.Field, "[")
	return store.ProblemKind{Field: field, Code: p.Code}
}

// ProblemKinds counts rejections by their problems, most common first.
func ProblemKinds(rejections []store.Rejection) (kinds []store.ProblemKind) {
	place := map[store.ProblemKind]int{}
	for _, rejection := range rejections {
		var counted []store.ProblemKind
		for _, p := range rejection.Problems {
			kind := KindOf(p)
			if slices.Contains(counted, kind) {
				continue
			}
			counted = append(counted, kind)
			if _, known := place[kind]; !known {
				place[kind] = len(kinds)
				kinds = append(kinds, kind)
			}
			kinds[place[kind]].Records++
		}
	}
	slices.SortStableFunc(kinds, func(a, b store.ProblemKind) int { return b.Records - a.Records })
	return kinds[:min(len(kinds), maxKinds)]
}
