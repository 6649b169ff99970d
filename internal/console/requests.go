package console

import (
	"cmp"
	"strings"
	"time"

	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/run"
	"rosterd/internal/sheet"
	"rosterd/internal/web/page"
	"rosterd/scim"
	"rosterd/store"
	"rosterd/wsdl"
)

// call is an entry of the request log, with the first reason for which it refused a record.
type call struct {
	store.Request
	Reason *store.Rejection
}

// requestFilter reads the log's filters from the query. Days are those of the tenant's zone, both included.
func (v *visit) requestFilter() (store.RequestFilter, error) {
	v.prefill(v.QueryParams())
	filter := store.RequestFilter{
		ExternalID: person.Clean(v.QueryParam("externalID")), Failed: v.QueryParam("failed") != "",
		Feed: v.QueryParam("feed"), Operation: v.QueryParam("operation"), Before: v.number("before"), Limit: pageSize + 1,
	}
	var problems fault.List
	day := func(name string, later int) time.Time {
		if v.QueryParam(name) == "" {
			return time.Time{}
		}
		t, err := time.ParseInLocation(time.DateOnly, strings.TrimSpace(v.QueryParam(name)), v.zone())
		if err != nil {
			problems.Add(name, fault.Format, "Write the day as 2026-01-31.")
		}
		return t.AddDate(0, 0, later)
	}
	filter.From = day("from", 0)
	filter.Until = day("to", 1)
	return filter, problems.Err()
}

type requestsPage struct {
	paged[call]
	Feeds, Operations []page.Option
	// OnlyRejected is true if the log is filtered by a key that no user has.
	OnlyRejected bool
}

func listRequests(v *visit) error {
	feeds, err := v.inTenant().Feeds(v.ctx())
	if err != nil {
		return err
	}
	p := requestsPage{Feeds: []page.Option{anyOption}, Operations: []page.Option{anyOption}}
	for _, feed := range feeds {
		p.Feeds = append(p.Feeds, page.Option{Value: feed.Name, Label: feed.Name})
	}
	for _, op := range wsdl.Operations {
		p.Operations = append(p.Operations, page.Option{Value: op.Name, Label: op.Name})
	}
	for _, name := range append([]string{sheet.Operation, run.UndoOperation}, scim.Operations()...) {
		p.Operations = append(p.Operations, page.Option{Value: name, Label: name})
	}
	filter, err := v.requestFilter()
	if err != nil {
		v.form = v.form.Failed(err)
		return render(v, "requests", "Request log", &p)
	}
	calls, err := v.calls(filter)
	if err != nil {
		return err
	}
	_, noUser := v.inTenant().User(v.ctx(), filter.ExternalID)
	if fault.IgnoreNotFound(noUser) != nil {
		return noUser
	}
	p.paged = pageOf(v, calls, "before", func(c *call) int64 { return c.Seq })
	p.OnlyRejected = filter.ExternalID != "" && noUser != nil
	return render(v, "requests", "Request log", &p)
}

func (v *visit) calls(filter store.RequestFilter) ([]call, error) {
	requests, err := v.inTenant().Requests(v.ctx(), filter)
	if err != nil {
		return nil, err
	}
	calls := make([]call, len(requests))
	for i := range requests {
		calls[i].Request = requests[i]
		if !requests[i].Failed() {
			continue
		}
		onlyFirst := store.RejectionFilter{ExternalID: filter.ExternalID, Page: store.Page{Limit: 1}}
		first, err := v.inTenant().Rejections(v.ctx(), requests[i].Seq, onlyFirst)
		if err != nil {
			return nil, err
		}
		if len(first) > 0 {
			calls[i].Reason = &first[0]
		}
	}
	return calls, nil
}

type requestPage struct {
	*store.Request
	IsRun    bool
	Problems []problemGroup
	// Only says how the rejections are narrowed, if they are.
	Only string
	paged[store.Rejection]
}

// RequestSeq is the entry whose problems the page shows.
func (p *requestPage) RequestSeq() int64 { return p.Seq }

func showRequest(v *visit) error {
	seq := wholeNumber(v.Param("seq"))
	request, err := v.inTenant().Request(v.ctx(), seq)
	if err != nil {
		return err
	}
	filter := store.RejectionFilter{
		ExternalID: person.Clean(v.QueryParam("externalID")),
		Kind:       store.ProblemKind{Field: v.QueryParam("field"), Code: fault.ProblemCode(v.QueryParam("code"))},
		Page:       store.Page{Offset: v.number("offset"), Limit: pageSize + 1},
	}
	rejections, err := v.inTenant().Rejections(v.ctx(), seq, filter)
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
	_, noRun := v.inTenant().Run(v.ctx(), request.RequestID)
	if fault.IgnoreNotFound(noRun) != nil {
		return noRun
	}
	p.IsRun = noRun == nil
	return render(v, "request", "Request "+request.RequestID, &p)
}

// eraseRejected erases someone who never became a user: by their key or, if they were sent with none, by their latest rejection.
func eraseRejected(v *visit) error {
	externalID := v.form.Get("externalID")
	back := v.here("/requests")
	return v.confirm(question{"Erase " + cmp.Or(v.form.Get("name"), externalID, "this record") + " from the log?",
		"Their entries and rejections are removed. This can't be undone. A feed that still sends them will add more.", "Erase", back},
		func() (err error) {
			var erasure admin.Erasure
			if externalID != "" {
				erasure, err = v.admin().EraseRejected(v.ctx(), v.tenant, externalID)
			} else {
				erasure, err = v.admin().EraseKeyless(v.ctx(), v.tenant, v.postedNumber("request"), int(v.postedNumber("position")))
			}
			return v.finish(err, nil, back, "The entries are erased."+erasure.Note())
		})
}
