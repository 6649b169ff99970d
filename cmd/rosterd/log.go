package main

import (
	"cmp"
	"fmt"
	"strings"

	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/store"
)

type logCmd struct {
	inTenant
	ExternalID string `name:"external-id" aliases:"externalID" placeholder:"ID" help:"${external_id_help}"`
	Failed     bool   `help:"Only the calls that failed or rejected a record."`
	Limit      uint16 `default:"50" help:"How many calls to show, newest first."`
}

type logEntry struct {
	store.Request
	Rejections []store.Rejection `json:"rejections"`
}

func (c *logCmd) Run(e *env) error {
	from := e.Store.In(c.tenant.Key)
	externalID := person.Clean(c.ExternalID)
	requests, err := from.Requests(e.ctx, store.RequestFilter{ExternalID: externalID, Failed: c.Failed, Limit: int(c.Limit)})
	if err != nil {
		return err
	}
	entries := make([]logEntry, len(requests))
	var lines []string
	for i, request := range requests {
		ofUser := store.RejectionFilter{ExternalID: externalID, Page: store.Page{Limit: 2 * run.MaxBatch}}
		rejections, err := from.Rejections(e.ctx, request.Seq, ofUser)
		if err != nil {
			return err
		}
		entries[i] = logEntry{request, append([]store.Rejection{}, rejections...)}
		lines = append(lines, entries[i].lines()...)
	}
	return show(e, entries, "%s", cmp.Or(strings.Join(lines, "\n"), "No calls match."))
}

func (l *logEntry) lines() []string {
	words := []string{timestamp(l.At), l.Feed, cmp.Or(l.Operation, "(unreadable)")}
	if l.ExternalID != "" {
		words = append(words, l.ExternalID)
	}
	if l.DryRun {
		words = append(words, "(dry run)")
	}
	words = append(words, l.Outcome)
	if counts := roster.Summary(l.Counts); counts != "" {
		words = append(words, counts)
	}
	lines := []string{printable(strings.Join(append(words, "request "+l.RequestID), "  "))}
	if l.User != nil {
		lines = append(lines, "    this user: "+l.User.String())
	}
	if l.Message != "" {
		lines = append(lines, "    "+printable(l.Message))
	}
	for _, r := range l.Rejections {
		for _, p := range r.Problems {
			lines = append(lines, printable(fmt.Sprintf("    %s  %s [%s]", cmp.Or(r.ExternalID, "(no externalID)"), p.String(), p.Code)))
		}
	}
	return lines
}
