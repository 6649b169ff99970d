package run

import (
	"cmp"
	"context"
	"encoding/json"
	"math"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// needsReview reports whether the plan must wait for an admin.
func (r *run) needsReview() bool {
	switch {
	case r.tripped != nil:
		return true
	case r.Feed.Review == access.ReviewAlways:
		return slices.ContainsFunc(r.steps, func(s *step) bool { return slices.Contains(Changing, string(s.Status)) })
	}
	// A job that is older than a risk must not begin to fail by it.
	holds := func(risk store.Risk) bool { return risk.Code != store.RiskReturns || !r.Feed.OldReview }
	return (r.Feed.Review == access.ReviewRisky || r.batch.Columns != nil) && slices.ContainsFunc(r.summary.Risks, holds)
}

// heldFault is what the feed hears of a run that is held.
func (r *run) heldFault() error {
	if r.tripped != nil {
		return r.tripped
	}
	why := strings.Join(RiskSentences(&store.Run{RunSummary: r.summary}), " ")
	if why == "" {
		why = "Every run of this feed is reviewed."
	} else {
		why += " (Risks: " + RiskCodes(r.summary.Risks) + ".)"
	}
	return fault.New(fault.Held, "The run is held for review, and nothing was changed. %s An admin can approve or discard it at "+
		"%s/console/tenants/%s/runs/%s or with: rosterd run show %[4]s --tenant %[3]s",
		why, r.service.publicURL, r.Caller.Tenant.Slug, r.Caller.RequestID)
}

// heldRow is a row of a batch as it is kept for review. A user who is merely missing has none.
type heldRow struct {
	Leaver   bool                `json:"leaver,omitempty"`
	Fields   []person.SentField  `json:"fields"`
	Problems fault.List          `json:"problems,omitempty"`
	Hash     secret.PasswordHash `json:"hash,omitempty"`
	Refused  bool                `json:"refused,omitempty"`
	Skip     bool                `json:"skip,omitempty"`
	Number   int32               `json:"number,omitempty"`
	Echo     bool                `json:"echo,omitempty"`
}

// maxHeldBytes bounds one transaction of held rows, beside their number.
const maxHeldBytes = 2 << 20

// hold stores the plan as the run's next round of review. Any round before it stands until this one is whole.
func (r *run) hold(ctx context.Context) error {
	next := r.stored
	next.State = store.Held
	next.Round++
	next.RunSummary = r.summarize()
	// An earlier try may have been cut short.
	if err := r.service.store.DropRunRows(ctx, r.Caller.Tenant.Key, next.Seq, next.Round, math.MaxInt32); err != nil {
		return err
	}
	if err := r.hashForLater(ctx); err != nil {
		return err
	}
	r.task.expect(len(r.steps))
	var rows []store.RunRow
	size := 0
	keep := func(s *step, d *roster.Decision, _ error) (err error) {
		rows = append(rows, reviewRow(s, d))
		size += len(rows[len(rows)-1].Data) + 200*s.work
		if len(rows) == chunkSize || size > maxHeldBytes {
			err = r.holdRows(ctx, next.Shown(), rows)
			rows, size = nil, 0
		}
		return err
	}
	for chunk := range slices.Chunk(r.steps, chunkSize) {
		if err := r.decideChunk(ctx, r.from, chunk, keep); err != nil {
			return err
		}
	}
	if err := r.holdRows(ctx, next.Shown(), rows); err != nil {
		return err
	}
	if r.stored.State != store.Held {
		// It is held for the first time, so the feed is still waiting for its answer.
		failure := fault.From(r.heldFault())
		r.Entry.Outcome = string(failure.Code)
		r.Entry.Message = failure.Message
	}
	if err := r.end(ctx, &next, nil); err != nil {
		return err
	}
	return r.service.store.DropRunRows(ctx, r.Caller.Tenant.Key, next.Seq, 1, next.Round-1)
}

func (r *run) holdRows(ctx context.Context, to store.Rows, rows []store.RunRow) error {
	return r.Write(ctx, func(ctx context.Context, w *roster.Writer) error {
		if err := r.task.advance(ctx, w, len(rows)); err != nil {
			return err
		}
		return w.HoldRunRows(ctx, to, rows)
	})
}

func reviewRow(s *step, d *roster.Decision) store.RunRow {
	row := shownRow(s, d)
	if s.Row != omitted {
		kept := heldRow{s.Leaver, s.Change.Fields(), s.Change.Problems, s.password, s.Refused, s.Skip, s.Number, s.Echo}
		data, _ := json.Marshal(kept) // Strings always marshal.
		row.Data = string(data)
	}
	return row
}

// shownRow says who a step is about, by the name that an admin knows, and what it does to them.
func shownRow(s *step, d *roster.Decision) store.RunRow {
	row := store.RunRow{
		Position: s.position, Person: cmp.Or(s.user, d.Person.Key),
		ExternalID: fault.Clip(s.key), Name: d.Person.Name(), Status: string(s.Status),
	}
	if d.Old != nil {
		row.Person = d.Old.Key
		row.Name = d.Old.Name()
	}
	if d.Old != nil && s.Status != roster.Rejected {
		row.Deltas = person.Deltas(d.Changed, &d.Old.Record, &d.Person.Record)
	}
	return row
}

// shown is what a review has shown of one person's access.
type shown struct {
	status   roster.Status
	newDates bool
	oldEnd   person.Day
}

func shownIn(row *store.RunRow) shown {
	seen := shown{status: roster.Status(row.Status)}
	for _, d := range row.Deltas {
		seen.newDates = seen.newDates || d.Field == person.StartDate.Name || d.Field == person.EndDate.Name
		if d.Field == person.EndDate.Name && len(d.Before) > 0 {
			seen.oldEnd = person.Day(d.Before[0])
		}
	}
	return seen
}

// surprises reports whether a step would end someone's access, or give it back, in a way that the review didn't show.
func (seen shown) surprises(s *step) bool {
	switch {
	case !s.writes:
		return false
	case s.Status == roster.Deactivated, s.returns:
		return seen.status != s.Status
	}
	return (s.endsLater || s.endsSoon) && !seen.newDates || s.endsLater && s.oldEnd != seen.oldEnd
}

// readHeld reads back the batch of a held run, and what its review shows, by key.
func readHeld(ctx context.Context, from store.TenantReader, held *store.Run) (*Batch, map[string]shown, error) {
	batch := &Batch{DeactivateMissing: held.DeactivateMissing, MaxDeactivations: held.MaxDeactivations, Columns: held.Columns}
	review := map[string]shown{}
	var budget ProblemBudget
	err := from.EachRunRow(ctx, held.Shown(), store.RowFilter{}, func(row *store.RunRow) error {
		if status := roster.Status(row.Status); status != roster.Unchanged && status != roster.Created {
			review[row.ExternalID] = shownIn(row)
		}
		if row.Data == "" {
			return nil
		}
		var kept heldRow
		err := json.Unmarshal([]byte(row.Data), &kept)
		change := person.ChangeOf(kept.Fields)
		change.Problems = budget.Keep(kept.Problems)
		batch.Rows = append(batch.Rows, Row{
			Change: change, Number: kept.Number, Leaver: kept.Leaver, Echo: kept.Echo, Skip: kept.Skip, Refused: kept.Refused,
			password: kept.Hash, meant: row.Person,
		})
		return err
	})
	return batch, review, err
}
