package console

import (
	"context"
	"slices"
	"strconv"

	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/store"
)

func (v *visit) review() *run.Review { return v.Runs.Review(v.tenant, v.admin().Actor) }

func listRuns(v *visit) error {
	runs, err := v.review().Runs(v.ctx(), v.number("before"), pageSize+1)
	if err != nil {
		return err
	}
	return render(v, "runs", "Runs", pageOf(v, runs, "before", func(r *store.Run) int64 { return r.Seq }))
}

// withRun hands a handler the run in the path, and the path of its page.
func withRun(handle func(v *visit, run *store.Run, path string) error) handler {
	return func(v *visit) error {
		run, err := v.review().Run(v.ctx(), v.Param("run"))
		if err != nil {
			return err
		}
		return handle(v, &run, v.here("/runs/"+run.RequestID))
	}
}

type runPage struct {
	*store.Run
	RiskSentences []string
	Problems      []problemGroup
	// Kept is true while the run's rows are, and Undoable while they can be taken back.
	Kept, Undoable bool
	// Field is the one whose changes are shown, or "" for all.
	Field                     string
	Leavers, Changes, Joiners paged[store.RunRow]
}

// RequestSeq is the entry whose problems the page shows.
func (p *runPage) RequestSeq() int64 { return p.Request }

// runPageSize is how many rows each of a run's three lists shows at once.
const runPageSize = 20

func showRun(v *visit, shown *store.Run, _ string) (err error) {
	p := runPage{Run: shown, RiskSentences: run.RiskSentences(shown), Field: v.QueryParam("field")}
	recent := run.CheckUndo(shown, v.Now()) == nil
	p.Kept = recent || shown.State == store.Held
	p.Undoable = recent && shown.State != store.Undone && shown.Counts.Changed() > 0
	if !slices.ContainsFunc(shown.Fields, func(f store.FieldCount) bool { return f.Field == p.Field }) {
		p.Field = ""
	}
	if shown.Doing != "" {
		// A header, since a page that refreshes by a meta element fails accessibility checks.
		v.Response().Header().Set("Refresh", "2")
		return render(v, "run", "Run of "+shown.FeedName, &p)
	}
	if p.Problems, err = v.problemsOf(shown); err != nil {
		return err
	}
	if !p.Kept {
		return render(v, "run", "Run of "+shown.FeedName, &p)
	}
	if p.Leavers, err = v.runRows(shown, "leavers", shown.Counts.Deactivated, "", roster.Deactivated); err != nil {
		return err
	}
	if p.Changes, err = v.runRows(shown, "changes", shown.Counts.Updated, p.Field, roster.Updated); err != nil {
		return err
	}
	joiners := shown.Counts.Created + shown.Counts.Reactivated
	if p.Joiners, err = v.runRows(shown, "joiners", joiners, "", roster.Created, roster.Reactivated); err != nil {
		return err
	}
	return render(v, "run", "Run of "+shown.FeedName, &p)
}

// runRows reads a page of one of a run's lists, which has count rows. param holds its place in the query.
func (v *visit) runRows(
	run *store.Run, param string, count int, field string, statuses ...roster.Status,
) (list paged[store.RunRow], err error) {
	if count == 0 {
		return list, nil
	}
	filter := store.RowFilter{Field: field, From: int(v.number(param)), Limit: min(count, runPageSize+1)}
	for _, status := range statuses {
		filter.Statuses = append(filter.Statuses, string(status))
	}
	list.Rows, err = v.inTenant().RunRows(v.ctx(), run.Shown(), filter)
	if len(list.Rows) > runPageSize {
		query := v.Request().URL.Query()
		query.Set(param, strconv.Itoa(list.Rows[runPageSize].Position))
		list.Next = "?" + query.Encode() + "#" + param
		list.Rows = list.Rows[:runPageSize]
	}
	return list, err
}

func (v *visit) problemsOf(run *store.Run) ([]problemGroup, error) {
	if run.Counts.Rejected == 0 {
		return nil, nil
	}
	request, err := v.inTenant().Request(v.ctx(), run.Request)
	if err != nil {
		return nil, err
	}
	return v.problemGroups(&request)
}

func approveRun(v *visit, run *store.Run, path string) error {
	if run.State == store.Held && v.form.Get("round") != strconv.Itoa(run.Round) {
		return v.Site.RedirectWithNotice(v, path, heldAgain)
	}
	review := v.review()
	ended, err := v.start(func(ctx context.Context) error { return review.Approve(ctx, run) })
	switch {
	case !ended:
		return v.Site.Redirect(v, path)
	case run.State == store.Held:
		return v.finish(err, withRun(showRun), path, heldAgain)
	}
	return v.finish(err, withRun(showRun), path, "The run is applied.")
}

const heldAgain = "The run is held again: it would now deactivate or bring back someone whom you were not shown. Look once more."

func discardRun(v *visit, run *store.Run, path string) error {
	q := question{
		Title:       "Discard this run of " + run.FeedName + "?",
		Consequence: "Nobody is changed. The feed's next run starts afresh.",
		Button:      "Discard run",
		Back:        path,
	}
	return v.confirm(q, func() error {
		return v.finish(v.review().Discard(v.ctx(), run), withRun(showRun), path, "The run is discarded.")
	})
}

// maxLeft is how many of the fields that an undo leaves its preview lists.
const maxLeft = 100

func previewUndo(v *visit, shown *store.Run, path string) error {
	preview, err := v.review().PreviewUndo(v.ctx(), shown)
	if err != nil {
		return err
	}
	return render(v, "undo", "Undo this run of "+shown.FeedName+"?", struct {
		Path     string
		Counts   store.Counts
		Left     []run.Left
		MoreLeft int
	}{path, preview.Counts, preview.Left[:min(maxLeft, len(preview.Left))], max(0, len(preview.Left)-maxLeft)})
}

func undoRun(v *visit, run *store.Run, path string) error {
	review := v.review()
	ended, err := v.start(func(ctx context.Context) error {
		_, err := review.Undo(ctx, run)
		return err
	})
	if !ended {
		return v.Site.Redirect(v, path)
	}
	return v.finish(err, withRun(showRun), path, "The run is undone.")
}

func dismissAlert(v *visit) error {
	seq := wholeNumber(v.Param("alert"))
	return v.finish(v.admin().DismissAlert(v.ctx(), v.tenant.Key, seq), nil, v.here(""), "The alert is dismissed.")
}
