package main

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/store"
)

type runCmd struct {
	List    runListCmd    `cmd:"" help:"List a tenant's runs, newest first."`
	Show    runShowCmd    `cmd:"" help:"Show who a run changes, and how."`
	Approve runApproveCmd `cmd:"" help:"Apply a run that is held for review."`
	Discard runDiscardCmd `cmd:"" help:"Drop a run that is held for review."`
	Undo    runUndoCmd    `cmd:"" help:"Take back a run of the last 14 days."`
}

type runJSON struct {
	RequestID string         `json:"requestId"`
	Feed      string         `json:"feed"`
	Time      time.Time      `json:"time"`
	State     store.RunState `json:"state"`
	Counts    store.Counts   `json:"counts"`
	Risks     []store.Risk   `json:"risks"`
	Undoes    string         `json:"undoes,omitempty"`
}

func runView(r *store.Run) runJSON {
	return runJSON{r.RequestID, r.FeedName, r.At, r.State, r.Counts, append([]store.Risk{}, r.Risks...), r.Undoes}
}

type runListCmd struct {
	inTenant
	Limit uint16 `default:"50" help:"How many to show."`
}

func (c *runListCmd) Run(e *env) error {
	runs, err := e.runs().Review(c.tenant, e.Actor).Runs(e.ctx, 0, int(c.Limit))
	if err != nil {
		return err
	}
	return list(e, convert(runs, runView), "REQUEST ID\tTIME\tFEED\tSTATE\tRISKS\tRECORDS", func(r runJSON) []string {
		if r.Undoes != "" {
			r.Feed += " (undo)"
		}
		risks := cmp.Or(run.RiskCodes(r.Risks), "-")
		return []string{r.RequestID, timestamp(r.Time), r.Feed, string(r.State), risks, roster.Summary(r.Counts)}
	})
}

type namedRun struct {
	RequestID string `arg:"" name:"request-id" help:"The run, as run list shows it."`
	inTenant

	review *run.Review
	run    store.Run
}

func (n *namedRun) find(e *env) (err error) {
	if err := n.inTenant.find(e); err != nil {
		return err
	}
	n.review = e.runs().Review(n.tenant, e.Actor)
	n.run, err = n.review.Run(e.ctx, n.RequestID)
	return hint(err, "rosterd run list")
}

// watch shows the progress of work that takes more than a moment, until the returned function is called.
func (n *namedRun) watch(e *env, verb string) (end func()) {
	meter := e.meter()
	n.review.Progress = func(done, total int) {
		if total > 5000 {
			meter.show(verb, int64(done), int64(total), "people")
		}
	}
	return meter.end
}

func (n *namedRun) describe() string {
	state := fmt.Sprintf("The run %s of %s, at %s, is %s.", n.run.RequestID, printable(n.run.FeedName), timestamp(n.run.At), n.run.State)
	lines := []string{state}
	lines = append(lines, run.RiskSentences(&n.run)...)
	return strings.Join(append(lines, "Records: "+cmp.Or(roster.Summary(n.run.Counts), "none")+"."), "\n")
}

type runApproveCmd struct{ namedRun }

func (c *runApproveCmd) Run(e *env) error {
	end := c.watch(e, "Applying")
	err := c.review.Approve(e.ctx, &c.run)
	end()
	if err == nil {
		err = show(e, runView(&c.run), "%s", c.describe())
	}
	if err == nil && c.run.State == store.Held {
		return fmt.Errorf("the run would now deactivate someone whom its review didn't show, so it is held again: "+
			"see rosterd run show %s --tenant %s", c.run.RequestID, c.tenant.Slug)
	}
	return err
}

type runDiscardCmd struct{ namedRun }

func (c *runDiscardCmd) Run(e *env) error {
	if err := c.review.Discard(e.ctx, &c.run); err != nil {
		return err
	}
	return show(e, runView(&c.run), "Discarded the run %s. It changed nobody.", c.run.RequestID)
}

type runUndoCmd struct {
	namedRun
	Apply bool `help:"Do it. Without this it is a preview."`
}

func (c *runUndoCmd) Run(e *env) error {
	undo, text := c.review.PreviewUndo, "An undo would give: %s. Nothing was changed; add --apply to go ahead."
	if c.Apply {
		undo, text = c.review.Undo, "Undone: %s."
	}
	again := c.run.State == store.Undone
	end := c.watch(e, "Undoing")
	result, err := undo(e.ctx, &c.run)
	end()
	if err != nil {
		return err
	}
	lines := []string{fmt.Sprintf(text, cmp.Or(roster.Summary(result.Counts), "no change"))}
	if again {
		lines[0] = "The run has been undone already."
	}
	if len(result.Left) > 0 {
		lines = append(lines, "These have changed since the run, and stay as they are:")
	}
	for _, left := range result.Left {
		lines = append(lines, "  "+printable(left.ExternalID)+"  "+left.Field)
	}
	return show(e, result, "%s", strings.Join(lines, "\n"))
}
