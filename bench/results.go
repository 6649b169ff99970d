package main

import (
	"fmt"
	"io"
	"os"
	"slices"

	"rosterd/internal/sheet/grid"
)

// measure names one figure, with its unit.
type measure string

const (
	create       measure = "createUser, per second"
	syncSmall    measure = "syncUsers of 10,000 new users, users per second"
	syncNew      measure = "syncUsers of 100,000 new users, users per second"
	syncAgain    measure = "The same sync again, users per second"
	syncMemory   measure = "Peak memory over the syncs, MiB"
	loadMemory   measure = "Peak memory of the first sync, MiB"
	importRate   measure = "Import of 100,000 new users as %s, users per second"
	importMemory measure = "Peak memory of that import as %s, MiB"
	exportTime   measure = "Export of 100,000 users as %s, ms"
	exportMemory measure = "Peak memory of that export as %s, MiB"
	token        measure = "Client-credentials tokens, per second"
	readOne      measure = "GET /v1/users/{id}, per second"
	firstPage    measure = "First page of 25, per second"
	lastPage     measure = "Last page of 25 by next, per second"
	byEmail      measure = "Lookup by email, per second"
	byExternalID measure = "Lookup by externalID, per second"
	byGroup      measure = "Page of 25 in a group of 200, per second"
	searchSmall  measure = "Search for one person among 10,000, µs"
	searchOne    measure = "Search for one person among all, µs"
	startTime    measure = "Start to ready, ms"
	idleMemory   measure = "Idle memory, MiB"
	hashTime     measure = "One password hash, ms"
	ldapAdd      measure = "OpenLDAP adds, per second"
	nodeCreate   measure = "node-soap createUser, per second"
	nodeToken    measure = "oidc-provider tokens, per second"
)

// ratios compares figures of the same invocation. A target of 0 is only for information.
var ratios = []struct {
	name   string
	of, to measure
	target float64
}{
	{"createUser to OpenLDAP's adds", create, ldapAdd, 2},
	{"createUser to node-soap", create, nodeCreate, 0.6},
	{"Sync to OpenLDAP's adds", syncNew, ldapAdd, 5},
	{"Unchanged sync to the first load", syncAgain, syncNew, 2},
	{"Tokens to oidc-provider", token, nodeToken, 2},
	{"Single read to node-soap", readOne, nodeCreate, 1.3},
	{"First page to the single read", firstPage, readOne, 0.2},
	{"Time of a search among 10,000 to that among all", searchSmall, searchOne, 0.5},
	{"Import of CSV to the sync", importRate.of(grid.CSV), syncNew, 1},
	{"Memory of the sync to that of the import", loadMemory, importMemory.of(grid.CSV), 1},
	{"Import of a workbook to the sync", importRate.of(grid.XLSX), syncNew, 0.34},
	{"Last page to the first", lastPage, firstPage, 0},
	{"Sync of 100,000 to that of 10,000", syncNew, syncSmall, 0},
}

// results has each measure's figure from each run.
type results struct {
	order   []measure
	figures map[measure][]float64
}

func (r *results) add(m measure, figure float64) {
	if r.figures == nil {
		r.figures = map[measure][]float64{}
	}
	if r.figures[m] == nil {
		r.order = append(r.order, m)
	}
	r.figures[m] = append(r.figures[m], figure)
	fmt.Fprintf(os.Stderr, "%10.0f  %s\n", figure, m)
}

func (r *results) median(m measure) float64 {
	sorted := slices.Sorted(slices.Values(r.figures[m]))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

func (r *results) print(w io.Writer) {
	_, _ = fmt.Fprint(w, "| Measure | Median | Range |\n|---|--:|--:|\n")
	for _, m := range r.order {
		_, _ = fmt.Fprintf(w, "| %s | %.0f | %.0f to %.0f |\n", m, r.median(m), slices.Min(r.figures[m]), slices.Max(r.figures[m]))
	}
	_, _ = fmt.Fprint(w, "\n| Ratio | Measured | Target |\n|---|--:|---|\n")
	for _, ratio := range ratios {
		if r.figures[ratio.of] == nil || r.figures[ratio.to] == nil {
			continue
		}
		measured := r.median(ratio.of) / r.median(ratio.to)
		verdict := ""
		switch {
		case ratio.target > 0 && measured >= ratio.target:
			verdict = fmt.Sprint(ratio.target, ", met")
		case ratio.target > 0:
			verdict = fmt.Sprint(ratio.target, ", missed")
		}
		_, _ = fmt.Fprintf(w, "| %s | %.2f | %s |\n", ratio.name, measured, verdict)
	}
}
