package console

import (
	"net/url"
	"strconv"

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
	return render(v, "requests", "Request log", pageOf(v, calls, "before", func(c *call) int64 { return c.Seq }))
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
		if first, err = v.people().Rejections(v.ctx(), requests[i].Seq, filter.ExternalID, store.Page{Limit: 1}); len(first) > 0 {
			calls[i].Reason = &first[0]
		}
	}
	return calls, err
}

func showRequest(v *visit) error {
	seq, _ := strconv.ParseInt(v.Param("seq"), 10, 64)
	request, err := v.people().Request(v.ctx(), seq)
	if err != nil {
		return err
	}
	externalID := person.Clean(v.QueryParam("externalID"))
	offset := v.number("offset")
	v.prefill(url.Values{"externalID": {externalID}})
	rejections, err := v.people().Rejections(v.ctx(), seq, externalID, store.Page{Offset: offset, Limit: pageSize + 1})
	if err != nil {
		return err
	}
	return render(v, "request", "Request "+request.RequestID, struct {
		*store.Request
		paged[store.Rejection]
	}{&request, pageOf(v, rejections, "offset", func(*store.Rejection) int64 { return offset + pageSize })})
}
