// Package employment owns the rule of who has access: who has stopped someone, who may
// lift that, and the state that follows from it, their dates and the time. It reads and writes nothing.
package employment

import (
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

// State is where someone stands.
type State string

// The states.
const (
	// Starting is before their start date.
	Starting State = "starting"
	Active   State = "active"
	// Suspended is by an admin. To feeds and apps they are still active.
	Suspended State = "suspended"
	// Disabled is stopped by someone else while their own feed still lists them.
	Disabled State = "disabled"
	// Left is stopped by HR or their own feed, or past their end date.
	Left State = "left"
)

// States lists them all.
var States = []State{Starting, Active, Suspended, Disabled, Left}

// IsActive is what the protocols call active.
func (s State) IsActive() bool { return s == Active || s == Suspended }

// HoldsLogin reports whether someone in the state has their login name and their password.
func (s State) HoldsLogin() bool { return s == Starting || s.IsActive() }

// Facts is all that someone's state follows from, beside the time.
type Facts struct {
	*person.Record
	*Provenance
	// Feed is the one that they belong to, if any.
	Feed      access.FeedKey
	Suspended bool
	// Zone is that of their dates.
	Zone *time.Location
}

// Verdict is someone's state at one time, and what time alone will make of it.
type Verdict struct {
	State State
	// Ends is when their last day is over. It is zero if they have none, or have left.
	Ends time.Time
	// Due is when to judge them again, or zero if the verdict holds for ever.
	Due time.Time
}

// Judge is the only source of a state.
func (f Facts) Judge(now time.Time) (v Verdict) {
	if f.dateHasEnded(now) {
		return Verdict{State: Left}
	}
	stopped := false
	for _, stop := range f.Stops {
		switch {
		case !stop.Stands(f.Zone, now):
			v.Ends = stop.LastDay.Ends(f.Zone)
		case stop.Role == HR, stop.Role != Server && (f.Feed == 0 || stop.Feed == f.Feed):
			return Verdict{State: Left}
		default:
			stopped = true
		}
	}
	if end := f.End(f.Record); end != "" {
		v.Ends = earlier(v.Ends, end.Ends(f.Zone))
	}
	v.Due = v.Ends
	switch {
	case stopped:
		v.State = Disabled
	case f.isEarly(now):
		v.State = Starting
		v.Due = earlier(v.Due, f.StartDate.Begins(f.Zone))
	case f.Suspended:
		v.State = Suspended
	default:
		v.State = Active
	}
	return v
}

func (f Facts) isEarly(now time.Time) bool {
	return f.StartDate != "" && now.Before(f.StartDate.Begins(f.Zone))
}

// isWithdrawn is true of an offer that was taken back, by an end before its start.
func (f Facts) isWithdrawn() bool {
	end := f.End(f.Record)
	return end != "" && end < f.StartDate
}

func (f Facts) dateHasEnded(now time.Time) bool {
	end := f.End(f.Record)
	return f.isWithdrawn() || end != "" && !now.Before(end.Ends(f.Zone))
}

// earlier takes the zero time for never.
func earlier(a, b time.Time) time.Time {
	if a.IsZero() || b.Before(a) {
		return b
	}
	return a
}
