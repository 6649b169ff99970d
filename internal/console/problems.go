package console

import (
	"fmt"
	"net/url"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// problemGroup is the records of a call that have one kind of problem.
type problemGroup struct {
	store.ProblemKind
	// Example is the message of the first of them.
	Example string
	// Setting is the one that would admit them, if any. Path lists them.
	Setting *person.Setting
	Path    string
}

// advice returns a problem's message without its offer of a setting, to which an admin gets a link.
func advice(p fault.Problem) string {
	_, message := person.Admitting(p.Message)
	return message
}

// admitting returns the first setting that would admit one of a record's problems, if any.
func admitting(problems []fault.Problem) *person.Setting {
	for _, p := range problems {
		if setting, _ := person.Admitting(p.Message); setting != nil {
			return setting
		}
	}
	return nil
}

// indexOfKind returns the place of the first problem of a kind, or -1.
func indexOfKind(problems []fault.Problem, kind store.ProblemKind) int {
	return slices.IndexFunc(problems, func(p fault.Problem) bool { return p.Code == kind.Code && roster.KindOf(p).Field == kind.Field })
}

// groupOf describes a kind of problem by a record that has it.
func groupOf(kind store.ProblemKind, example []fault.Problem) problemGroup {
	g := problemGroup{ProblemKind: kind}
	if at := indexOfKind(example, kind); at >= 0 {
		g.Setting, g.Example = person.Admitting(example[at].Message)
	}
	return g
}

// maxUngrouped is how many rejections are read to group those of an entry that has no summary of its own.
const maxUngrouped = 5000

// problemGroups groups the rejections of an entry of the request log, most common first.
func (v *visit) problemGroups(request *store.Request) (groups []problemGroup, err error) {
	kinds := request.Kinds
	if len(kinds) == 0 && request.Failed() {
		rejections, err := v.inTenant().Rejections(v.ctx(), request.Seq, store.RejectionFilter{Page: store.Page{Limit: maxUngrouped}})
		if err != nil {
			return nil, err
		}
		kinds = roster.ProblemKinds(rejections)
	}
	for _, kind := range kinds {
		first, err := v.inTenant().Rejections(v.ctx(), request.Seq, store.RejectionFilter{Kind: kind, Page: store.Page{Limit: 1}})
		if err != nil {
			return nil, err
		}
		// They may all have been erased.
		if len(first) > 0 {
			g := groupOf(kind, first[0].Problems)
			query := url.Values{"field": {kind.Field}, "code": {string(kind.Code)}}
			g.Path = v.here(fmt.Sprint("/requests/", request.Seq, "?", query.Encode(), "#rejected"))
			groups = append(groups, g)
		}
	}
	return groups, nil
}
