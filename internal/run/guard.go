package run

import (
	"context"
	"fmt"
	"slices"

	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// omitted is the row of every user who goes because the batch doesn't list them.
var omitted = &Row{Leaver: true}

// planLeavers adds the feed's users that the batch omits, and applies the guard.
func (r *run) planLeavers(ctx context.Context) error {
	named := 0
	for _, s := range r.steps {
		if s.countsForGuard() {
			named++
		}
	}
	if !r.batch.DeactivateMissing {
		// The feed's users needn't all be read to know that they are enough for so few leavers.
		var enough int64
		var err error
		if named > RiskUsers {
			enough, err = r.from.CountFeedUsers(ctx, r.Caller.Feed, int64(named*100/RiskPercent))
		}
		if err != nil || r.guard(named, 0, int(enough), 0) == nil {
			return err
		}
	}
	active, staying := 0, 0
	var missing []store.Holder
	err := r.from.EachFeedUser(ctx, r.Caller.Feed, func(h store.Holder) {
		listed := r.byKey[h.ExternalID]
		goes := listed == nil && r.batch.DeactivateMissing
		if goes && !r.hasStopped(h) {
			missing = append(missing, h)
		}
		if !h.State.HoldsLogin() {
			return
		}
		active++
		if !goes && (listed == nil || !listed.countsForGuard()) {
			staying++
		}
	})
	if err != nil {
		return err
	}
	absent := countWithAccess(missing)
	missing = r.keepDrifted(missing)
	going := countWithAccess(missing)
	staying += absent - going
	if r.tripped = r.guard(named, going, active, staying); r.tripped != nil {
		r.summary.FeedUsers = active
		r.summary.Risks = []store.Risk{{Code: store.RiskDeactivations, Count: named + going}}
	}
	for _, h := range missing {
		s := r.add(omitted, h.ExternalID)
		s.user = h.Key
		s.ID = h.ID
		s.Status = roster.Unchanged
		if h.State.HoldsLogin() {
			s.Status, s.holds = roster.Deactivated, h.LoginKey
		}
		s.writes = true
		s.work = 1
		r.byKey[h.ExternalID] = s
	}
	return nil
}

// countsForGuard includes those whom the clock would deactivate within days, since the clock is never held for review.
func (s *step) countsForGuard() bool { return s.Status == roster.Deactivated || s.writes && s.endsSoon }

// hasStopped reports whether the feed's stop stands already. Going missing a second time is no new one.
func (r *run) hasStopped(h store.Holder) bool {
	if h.Provenance == nil {
		return false
	}
	_, stands := h.Provenance.Find(employment.Stop{Party: r.Caller.Party()})
	return stands
}

// countWithAccess counts those who have it, or are about to start.
func countWithAccess(users []store.Holder) (n int) {
	for _, h := range users {
		if h.State.HoldsLogin() {
			n++
		}
	}
	return n
}

// guard refuses a call that looks like the work of a cut or empty export.
func (r *run) guard(named, missing, active, staying int) error {
	limit := r.batch.MaxDeactivations
	total := named + missing
	var why string
	switch {
	case limit != nil && total > *limit:
		why = fmt.Sprintf("more than %s, which is %d", r.Words.MaxDeactivations, *limit)
	case limit != nil:
		return nil
	case TooMany(total, active):
		why = fmt.Sprintf("more than %d and more than %d%% of the feed's %d active users", RiskUsers, RiskPercent, active)
	case missing > 0 && staying == 0:
		// An empty export is no less empty for coming with tonight's leavers.
		why = "every active user of the feed"
	default:
		return nil
	}
	if slices.ContainsFunc(r.steps, func(s *step) bool { return s.ends && s.countsForGuard() }) {
		why += ". Those named include anyone whose dates would end their access now or within 7 days"
	}
	return fault.New(fault.TooManyDeactivations,
		"The call would deactivate %d users (%d named and %d missing), which is %s. Nothing was changed. "+
			"Check that the export is complete; if it is, send it again with %s set to %[1]d.",
		total, named, missing, why, r.Words.MaxDeactivations)
}
