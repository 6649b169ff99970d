package roster

import (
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
		ExternalID: fault.Clip(externalID), Problems: problems,
		Name:       strings.TrimSpace(sent(person.FirstName) + " " + sent(person.LastName)),
		MiddleName: sent(person.MiddleName), LoginName: sent(person.LoginName), Email: sent(person.Email),
	}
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
