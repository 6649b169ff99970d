package console

import (
	"cmp"
	"net/url"
	"strconv"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// call is an entry of the request log, with the first reason for which it refused a record.
type call struct {
	store.Request
	Reason *store.Rejection
}

func listRequests(v *visit) error {
	filter := store.RequestFilter{
		ExternalID: person.Clean(v.QueryParam("externalID")), Failed: v.QueryParam("failed") != "", Before: v.number("before"), Limit: pageSize + 1,
	}
	v.prefill(url.Values{"externalID": {filter.ExternalID}, "failed": {v.QueryParam("failed")}})
	calls, err := v.calls(filter)
	if err != nil {
		return err
	}
	_, noUser := v.people().User(v.ctx(), filter.ExternalID)
	if noUser != nil && !fault.Is(noUser, fault.NotFound) {
		return noUser
	}
	return render(v, "requests", "Request log", struct {
		paged[call]
		// OnlyRejected is true if the log is filtered by a key that no user has.
		OnlyRejected bool
	}{pageOf(v, calls, "before", func(c *call) int64 { return c.Seq }), filter.ExternalID != "" && noUser != nil})
}

func eraseRejected(v *visit) error {
	externalID := v.form.Get("externalID")
	back := v.here("/requests")
	return v.confirm(question{"Erase " + externalID + " from the log?",
		"Their entries and rejections are removed. This can't be undone. A feed that still sends them will add more.", "Erase", back},
		func() error {
			erasure, err := v.admin().EraseRejected(v.ctx(), v.tenant, externalID)
			return v.finish(err, nil, back, "The entries are erased."+erasure.Note())
		})
}

func (v *visit) calls(filter store.RequestFilter) ([]call, error) {
	requests, err := v.people().Requests(v.ctx(), filter)
	calls := make([]call, len(requests))
	for i := 0; err == nil && i < len(requests); i++ {
		calls[i].Request = requests[i]
		if !requests[i].Failed() {
			continue
		}
		var first []store.Rejection
		if first, err = v.people().Rejections(v.ctx(), requests[i].Seq, store.RejectionFilter{ExternalID: filter.ExternalID, Page: store.Page{Limit: 1}}); len(first) > 0 {
			calls[i].Reason = &first[0]
		}
	}
	return calls, err
}

type requestPage struct {
	*store.Request
	IsRun    bool
	Problems []problemGroup
	// Only says how the rejections are narrowed, if they are.
	Only string
	paged[store.Rejection]
}

func showRequest(v *visit) error {
	seq, _ := strconv.ParseInt(v.Param("seq"), 10, 64)
	request, err := v.people().Request(v.ctx(), seq)
	if err != nil {
		return err
	}
	filter := store.RejectionFilter{
		ExternalID: person.Clean(v.QueryParam("externalID")),
		Kind:       store.ProblemKind{Field: v.QueryParam("field"), Code: fault.ProblemCode(v.QueryParam("code"))},
		Page:       store.Page{Offset: v.number("offset"), Limit: pageSize + 1},
	}
	rejections, err := v.people().Rejections(v.ctx(), seq, filter)
	if err != nil {
		return err
	}
	p := requestPage{Request: &request, Only: filter.ExternalID}
	p.paged = pageOf(v, rejections, "offset", func(*store.Rejection) int64 { return filter.Offset + pageSize })
	if filter.Kind.Code != "" {
		p.Only = "those with a problem in the " + cmp.Or(person.Words(filter.Kind.Field), "record")
	}
	if p.Problems, err = v.problemGroups(&request); err != nil {
		return err
	}
	_, noRun := v.people().Run(v.ctx(), request.RequestID)
	if noRun != nil && !fault.Is(noRun, fault.NotFound) {
		return noRun
	}
	p.IsRun = noRun == nil
	return render(v, "request", "Request "+request.RequestID, &p)
}
