package run

import (
	"cmp"

	"rosterd/internal/fault"
)

// Warning is something that was accepted and not applied, or guessed, or passed over.
type Warning struct {
	Code    string `json:"code"`
	Message string `json:"message"`
}

// maxWarnings is how many different ones a run reports.
const maxWarnings = 20

// warnings sums up those of the steps, each with how many records it is about.
func (r *run) warnings() (all []Warning) {
	var kinds []fault.Problem
	records := map[fault.Problem]int{}
	for _, s := range r.steps {
		for _, w := range s.warnings {
			if records[w]++; records[w] == 1 {
				kinds = append(kinds, w)
			}
		}
	}
	for _, w := range kinds[:min(len(kinds), maxWarnings)] {
		all = append(all, Warning{string(w.Code), Plural(records[w], "record") + ": " + w.String()})
	}
	return all
}

// warningMessage is what the request log has of them.
func (r *run) warningMessage() (message string) {
	for _, w := range r.warnings() {
		message = cmp.Or(message, "Warning: not everything was stored.") + " " + w.Message
	}
	return message
}

// Plural writes a count with its noun.
func Plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}
