package run

import (
	"context"
	"slices"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// Review is an admin's work on one tenant's runs.
type Review struct {
	service *Service
	tenant  *access.Tenant
	actor   access.Actor
	from    store.TenantReader
	// Progress, if set, hears how an approval or an undo is coming along.
	Progress Progress
}

// Review returns the runs of a tenant as an admin deals with them. Each decision is audited in their name.
func (s *Service) Review(tenant *access.Tenant, actor access.Actor) *Review {
	return &Review{service: s, tenant: tenant, actor: actor, from: s.store.In(tenant.Key)}
}

// Run finds a run by its request id.
func (v *Review) Run(ctx context.Context, requestID string) (store.Run, error) {
	run, err := v.from.Run(ctx, strings.ToLower(person.Visible(requestID)))
	Age(&run, v.service.store.Now())
	return run, err
}

// Runs lists runs, newest first, from before a Seq or else from the end.
func (v *Review) Runs(ctx context.Context, before int64, limit int) ([]store.Run, error) {
	runs, err := v.from.Runs(ctx, before, limit)
	for i := range runs {
		Age(&runs[i], v.service.store.Now())
	}
	return runs, err
}

// Age brings a run up to date with what time alone does to it.
func Age(run *store.Run, now time.Time) {
	if run.State == store.Held && now.Sub(run.At) >= store.RunLife {
		run.State = store.Expired
	}
	if now.Sub(run.Beat) > maxSilence {
		run.Doing = ""
	}
}

// Changing lists the statuses of the rows that change someone.
var Changing = []string{string(roster.Created), string(roster.Updated), string(roster.Reactivated), string(roster.Deactivated)}

func (v *Review) audit(ctx context.Context, w *roster.Writer, action string, run *store.Run) error {
	return w.Audit(ctx, v.actor, action, run.RequestID, "of the feed "+run.FeedName)
}

func notHeld(run *store.Run) error {
	if run.State == store.Incomplete {
		return fault.New(fault.Conflict, "The run is incomplete: it is under way, or was cut short. "+
			"To finish one that was cut short, send the same export again; to take back what it did, undo it.")
	}
	return fault.New(fault.Conflict, "The run is %s, and no longer waits for review. Nothing was changed.", run.State)
}

// Discard drops a held run.
func (v *Review) Discard(ctx context.Context, run *store.Run) error {
	switch run.State {
	case store.Discarded:
		return nil
	case store.Held:
	default:
		return notHeld(run)
	}
	next := *run
	next.State = store.Discarded
	if err := v.service.Roster.Write(ctx, roster.Caller{Tenant: *v.tenant}, func(ctx context.Context, w *roster.Writer) error {
		if err := w.UpdateRun(ctx, run, &next); err != nil {
			return err
		}
		return v.audit(ctx, w, "run discarded", run)
	}); err != nil {
		return err
	}
	*run = next
	return v.service.store.DropHeldRows(ctx, v.tenant.Key, run.Seq)
}

// Approve plans a held run again and applies it, and brings run up to date. If it would
// now deactivate or bring back anyone whom the round that the admin saw doesn't show, it is held again.
func (v *Review) Approve(ctx context.Context, run *store.Run) error {
	seen := run.Round
	return v.inTurn(ctx, run, func(ctx context.Context) error {
		switch {
		case run.State == store.Applied && run.Round > 0, run.State == store.Held && run.Round != seen:
			// Someone else has approved it first.
			return nil
		case run.State != store.Held:
			return notHeld(run)
		}
		feed, err := v.from.FeedByKey(ctx, run.Feed)
		if err != nil {
			return err
		}
		entry, err := v.from.Request(ctx, run.Request)
		if err != nil {
			return err
		}
		call := v.service.Roster.ResumeCall(&feed, entry)
		work := &task{roster: v.service.Roster, run: run.Seq, doing: "Applying", report: v.Progress}
		return work.end(ctx, call, v.approve(ctx, call, run, work))
	})
}

func (v *Review) approve(ctx context.Context, call *roster.Call, held *store.Run, work *task) error {
	if err := work.beat(ctx, call); err != nil {
		return err
	}
	batch, shown, err := readHeld(ctx, v.from, held)
	if err != nil {
		return err
	}
	r := v.service.newRun(call, batch)
	r.stored, r.task, r.shared.Sent = *held, work, held.At
	defer func() { *held = r.stored }()
	if err := r.plan(ctx); err != nil {
		return err
	}
	if err := v.service.store.DropRejections(ctx, v.tenant.Key, held.Request); err != nil {
		return err
	}
	if slices.ContainsFunc(r.steps, func(s *step) bool { return shown[s.key].surprises(s) }) {
		work.doing = "Holding"
		return r.hold(ctx)
	}

	var next store.Run
	r.Entry.Outcome = store.OutcomeIncomplete
	r.Entry.Message = ""
	if err := r.Write(ctx, func(ctx context.Context, w *roster.Writer) error {
		next = r.starting(*held, w)
		if err := w.UpdateRun(ctx, held, &next); err != nil {
			return err
		}
		if err := w.FinishRequest(ctx, &r.Entry); err != nil {
			return err
		}
		return v.audit(ctx, w, "run approved", held)
	}); err != nil {
		return err
	}
	r.stored = next
	if err := r.complete(ctx, nil); err != nil {
		return err
	}
	return v.service.store.DropHeldRows(ctx, v.tenant.Key, held.Seq)
}

// inTurn does work while no other run of the tenant is under way, with run as it is by then. It outlasts ctx.
func (v *Review) inTurn(ctx context.Context, run *store.Run, work func(context.Context) error) error {
	free, err := v.service.MakeRoom()
	if err != nil {
		return err
	}
	defer free()
	ctx, release, err := v.service.store.LockBatch(ctx, v.tenant.Key)
	if err != nil {
		return err
	}
	defer release()
	if err := v.service.Roster.CatchUp(ctx, v.tenant.Key); err != nil {
		return err
	}
	if *run, err = v.Run(ctx, run.RequestID); err != nil {
		return err
	}
	return work(ctx)
}
