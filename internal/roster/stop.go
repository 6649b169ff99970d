package roster

import (
	"context"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// This file is what an edit does to someone's stops.

// Party is who the caller is, where it matters whose word counts.
func (c *Caller) Party() employment.Party {
	switch {
	case c.Provider:
		return employment.Party{Role: employment.Provider, Feed: c.Feed, Name: c.Actor.Name}
	case c.Feed != 0, c.Actor.Kind == access.ByFeed:
		return employment.Party{Role: employment.HR, Feed: c.Feed, Name: c.Actor.Name}
	case c.Actor.Kind == access.ByAccount, c.Actor.Kind == access.ByCommand:
		return employment.Party{Role: employment.Admin}
	}
	return employment.Party{Role: employment.App, Name: c.Actor.Name}
}

// IsRehire reports whether the edit is HR sending someone whom HR or an app has stopped, or a provider adding its own leaver again.
func (k *Decider) IsRehire(old *store.Person, e *Edit) bool {
	if old == nil || e.Word != Listed && e.Word != Hired {
		return false
	}
	party, stops := k.caller.Party(), old.Provenance.Stops
	if party.Role == employment.Provider {
		return old.State == employment.Left && !k.Bars(old)
	}
	cameSince := func(s employment.Stop) bool { return party.MayLift(s) && !e.isAfter(s) }
	// An app that mirrors a deactivation must not make a rehire of HR's next routine call.
	counts := func(s employment.Stop) bool { return party.MayLift(s) && (s.Cause != employment.Late || !k.Bars(old)) }
	return slices.ContainsFunc(stops, counts) && !slices.ContainsFunc(stops, cameSince)
}

// isAfter is false of a stop that came while the edit waited for review.
func (e *Edit) isAfter(s employment.Stop) bool {
	return e.Batch == nil || e.Batch.Sent.IsZero() || s.Said().Before(e.Batch.Sent)
}

// Bars reports whether someone would be inactive even at the caller's word, by their dates or by another's stop.
func (k *Decider) Bars(p *store.Person) bool {
	if p.Active() {
		return false
	}
	trial := *p
	trial.Provenance.Lift(k.caller.Party().MayLift)
	// Only within hours of a date could the zone matter, and then only to how the refusal is put.
	return !trial.Facts(k.caller.Tenant.Settings.Zone()).Judge(k.now).State.IsActive()
}

// repeatsOverruledEnding reports whether a batch says again what a rehire by another feed, or an admin's move, has overruled.
func (x *deciding) repeatsOverruledEnding() bool {
	lifted, found := x.was.Provenance.Overruled(x.caller.Feed)
	switch {
	case !found || x.Batch == nil:
		return false
	case x.Word == Listed && (lifted.End == "" || x.Change.Value(person.EndDate) != string(lifted.End)):
		return false
	case x.Word == Omitted:
		return false
	}
	x.Warnings.Add("", fault.Overruled,
		"The ending was not applied: another feed has rehired or taken over the user since it was first sent.")
	return true
}

// heedWord adds or lifts stops.
func (x *deciding) heedWord(ctx context.Context) error {
	said := &x.next.Provenance
	if x.Word != Silent {
		said.Forget(x.caller.Feed)
		said.Undecided = said.Undecided && x.party.Role != employment.Admin
	}
	switch {
	case x.Word == Stopped, x.Word == Omitted, x.Word == Echoed && (x.Old == nil || x.was.Active()):
		x.stop()
	case x.Word == Doubted:
		said.Put(employment.Stop{Party: employment.Party{Role: employment.Server}, Cause: employment.Lookalike, At: x.now})
		said.Undecided = true
		x.Warnings.Add("active", fault.Overruled, "The user is disabled until an admin decides. They have the login name, "+
			"email or number of someone whom HR, a date or an admin has stopped. If they are someone else, send their own employeeNumber.")
	case x.Word == Resumed, x.Word == Hired && x.party.Role == employment.Provider:
		return x.resume(ctx)
	case x.Rehire:
		return x.rehire(ctx)
	case x.Word == Listed:
		said.Lift(func(s employment.Stop) bool { return s.Cause == employment.Late && x.isAfter(s) })
	}
	return nil
}

// stop keeps the party's stop, also for someone who is inactive already. A batch that
// says again what it has said changes nothing, where a call about one person is said anew.
func (x *deciding) stop() {
	stop := employment.Stop{Party: x.party, At: x.now}
	if x.Word == Omitted {
		stop.Cause = employment.Missing
	}
	earlier, stands := x.was.Provenance.Find(stop)
	if stop.Role == employment.App && x.Old != nil && !x.was.State.HoldsLogin() && (!stands || earlier.Cause == employment.Late) {
		stop.Cause = employment.Late
	}
	if stands {
		if x.Batch != nil && (x.Word == Omitted || earlier.Cause == employment.Named) {
			return
		}
		stop.At, stop.Repeated = earlier.At, x.now
	}
	x.next.Provenance.Put(stop)
}

// resume lifts what the party may. An admin's own last day goes too, once it has passed.
func (x *deciding) resume(ctx context.Context) error {
	facts, err := x.Facts(ctx, x.next)
	if err != nil {
		return err
	}
	lastDay := facts.LastDay()
	x.lifted = facts.Lift(func(s employment.Stop) bool { return x.party.MayLift(s) && s.Stands(facts.Zone, x.now) })
	if lastDay != facts.LastDay() && x.next.EndDate == lastDay {
		x.next.EndDate = ""
	}
	return nil
}

// rehire lifts the stops of HR and of apps. Any other is lifted only if it was clearly about an earlier employment.
func (x *deciding) rehire(ctx context.Context) error {
	facts, err := x.Facts(ctx, x.next)
	if err != nil {
		return err
	}
	for _, s := range x.was.Provenance.Stops {
		if s.Role == employment.HR && s.Feed != x.party.Feed {
			facts.Overrule(s.Feed, &x.was.Record)
		}
	}
	x.lifted = facts.Lift(func(s employment.Stop) bool {
		isOver := x.Word == Hired && s.Stands(facts.Zone, x.now) || s.IsBefore(x.next.StartDate, facts.Zone)
		return x.party.MayLift(s) || isOver && x.isAfter(s)
	})
	return nil
}

// checkReturn tells whoever has asked for someone back why they are not. If that is HR, an admin is to decide.
func (x *deciding) checkReturn(ctx context.Context) error {
	next := x.next
	if x.party.Role == employment.HR && next.State == employment.Disabled {
		datesAllow := x.was.State == employment.Left && next.Feed == x.was.Feed
		next.Provenance.Undecided = next.Provenance.Undecided || x.Rehire || datesAllow
	}
	asked := x.Word == Resumed || x.Word == Hired || x.Rehire
	if !asked || x.was.Active() || next.Active() || x.Old == nil {
		return nil
	}
	why, err := x.Why(ctx, next)
	switch {
	case err != nil:
		return err
	case x.party.Role == employment.Provider, x.party.Role == employment.HR && next.State == employment.Disabled:
		x.Warnings.Add("active", fault.Overruled, "The user stays inactive. %s", why)
	case x.party.Role != employment.HR && next.State != employment.Starting:
		return fault.New(fault.Conflict, "That would not bring them back, so nothing was changed. %s", why)
	}
	return nil
}
