package sheet

import (
	"rosterd/internal/fault"
	"rosterd/internal/run"
	"rosterd/store"
)

// Preview is the state of a file that has only been planned.
const Preview store.RunState = "preview"

// Report is what became of a file, or would.
type Report struct {
	RequestID  string         `json:"requestId"`
	State      store.RunState `json:"state"`
	Summary    Summary        `json:"summary"`
	Risks      []store.Risk   `json:"risks"`
	Columns    []Column       `json:"columns"`
	Rejections []Rejection    `json:"rejections"`
	Warnings   []run.Warning  `json:"warnings"`

	// Tally has the rest of what the write path tells.
	Tally *run.Tally `json:"-"`
}

// Summary counts a file's rows by their fate, and those who went as missing.
type Summary struct {
	store.Counts
	Skipped int `json:"skipped"`
}

// Rejection is a row that was refused.
type Rejection struct {
	Row        int       `json:"row"`
	ExternalID string    `json:"externalID"`
	Name       string    `json:"name"`
	Problems   []Problem `json:"problems"`
}

// Problem is one thing to fix in a row. Column is empty if the file has none for it.
type Problem struct {
	Column  string            `json:"column"`
	Field   string            `json:"field"`
	Code    fault.ProblemCode `json:"code"`
	Message string            `json:"message"`
}

func (f *File) report(requestID string, a *run.Tally, skipped int) *Report {
	r := &Report{
		RequestID: requestID, State: a.State, Summary: Summary{a.Counts, a.Skipped + skipped}, Risks: append([]store.Risk{}, a.Risks...),
		Columns: f.Columns, Rejections: make([]Rejection, len(a.Rejections)), Tally: a,
		Warnings: append(append([]run.Warning{}, f.Warnings...), a.Warnings...),
	}
	if r.State == "" {
		r.State = Preview
	}
	for i, j := range a.Rejections {
		r.Rejections[i] = Rejection{Row: j.Row, ExternalID: j.ExternalID, Name: j.Name}
		for _, p := range j.Problems {
			r.Rejections[i].Problems = append(r.Rejections[i].Problems, Problem{p.Column, p.Field, p.Code, p.Message})
		}
	}
	return r
}

// RiskSentences says in a sentence each what the file's risks are.
func (r *Report) RiskSentences() []string {
	return run.RiskSentences(&store.Run{RunSummary: r.Tally.RunSummary})
}
