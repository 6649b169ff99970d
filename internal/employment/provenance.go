package employment

import (
	"slices"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

// Provenance is who has said what about someone. Its JSON form is what the store keeps, so a tag can change
// only with a migration. No method changes a list in place, so a copy can be changed without its original.
type Provenance struct {
	Stops []Stop `json:"stops,omitempty"`
	// Lifted has the feeds whose ending of this person has been overruled, and which may not know it.
	Lifted []Lifted `json:"lifted,omitempty"`
	// Senders are the feeds that have sent them, beside their own.
	Senders []access.FeedKey `json:"senders,omitempty"`
	// MovedFrom is the feed from which an admin has moved them. It doesn't take them back by listing them.
	MovedFrom access.FeedKey `json:"movedFrom,omitempty"`
	Dating
	// SuspendedAt is when an admin last suspended them.
	SuspendedAt time.Time `json:"suspendedAt,omitzero"`
	// Undecided is true while they are disabled although a source has sent them back, until an admin has a say.
	Undecided bool `json:"undecided,omitempty"`
}

// Dating is what is known of someone's dates beside their values.
type Dating struct {
	// StartBy and EndBy are the feeds that set them, if feeds did.
	StartBy access.FeedKey `json:"startBy,omitempty"`
	EndBy   access.FeedKey `json:"endBy,omitempty"`
	// FormerEnd is the end of an earlier employment, which exports keep beside the start of this one.
	FormerEnd person.Day `json:"formerEnd,omitempty"`
}

// Lifted is a feed's ending that no longer counts: its stop, and the end date that it had set, if any.
type Lifted struct {
	Feed access.FeedKey `json:"feed"`
	End  person.Day     `json:"end,omitempty"`
}

// Equal reports whether nothing differs.
func (p *Provenance) Equal(other *Provenance) bool {
	return slices.Equal(p.Stops, other.Stops) && slices.Equal(p.Lifted, other.Lifted) && slices.Equal(p.Senders, other.Senders) &&
		p.MovedFrom == other.MovedFrom && p.Dating == other.Dating &&
		p.SuspendedAt.Equal(other.SuspendedAt) && p.Undecided == other.Undecided
}

// End returns the record's end date, unless it is that of an earlier employment.
func (d Dating) End(r *person.Record) person.Day {
	if r.EndDate == d.FormerEnd && r.EndDate < r.StartDate {
		return ""
	}
	return r.EndDate
}

// NoteDates takes note of a change from one record to another, by a feed or else by zero.
func (d *Dating) NoteDates(old, next *person.Record, by access.FeedKey) {
	if next.EndDate != old.EndDate {
		d.EndBy = by
	}
	if next.StartDate == old.StartDate {
		return
	}
	d.StartBy = by
	// An end before the start is an earlier employment's if it was known by the time that the start came.
	known := []person.Day{next.EndDate, old.EndDate, d.FormerEnd}
	d.FormerEnd = ""
	if at := slices.IndexFunc(known, func(end person.Day) bool { return end != "" && end < next.StartDate }); at >= 0 {
		d.FormerEnd = known[at]
	}
}

// Find returns the stop that Is like another, if there is one.
func (p *Provenance) Find(like Stop) (stop Stop, found bool) {
	if at := slices.IndexFunc(p.Stops, like.Is); at >= 0 {
		return p.Stops[at], true
	}
	return stop, false
}

// Put adds a stop, in place of any that Is like it.
func (p *Provenance) Put(stop Stop) { p.Stops = append(slices.Clip(without(p.Stops, stop.Is)), stop) }

// Lift removes the stops that pass a test, and reports whether there were any.
func (p *Provenance) Lift(test func(Stop) bool) bool {
	before := len(p.Stops)
	p.Stops = without(p.Stops, test)
	return len(p.Stops) < before
}

// LastDay returns the one that an admin has set, if any.
func (p *Provenance) LastDay() person.Day {
	for _, stop := range p.Stops {
		if stop.LastDay != "" {
			return stop.LastDay
		}
	}
	return ""
}

// Overrule remembers that a feed's stop and end date, where it has either, no longer count. r has the date.
func (p *Provenance) Overrule(feed access.FeedKey, r *person.Record) {
	lifted := Lifted{Feed: feed}
	if p.EndBy == feed {
		lifted.End = p.End(r)
	}
	if _, stopped := p.Find(Stop{Party: Party{Role: HR, Feed: feed}}); feed != 0 && (stopped || lifted.End != "") {
		p.Forget(feed)
		p.Lifted = append(slices.Clip(p.Lifted), lifted)
	}
}

// Overruled returns what Overrule has remembered of a feed.
func (p *Provenance) Overruled(feed access.FeedKey) (lifted Lifted, found bool) {
	if at := slices.IndexFunc(p.Lifted, func(l Lifted) bool { return l.Feed == feed }); at >= 0 {
		return p.Lifted[at], true
	}
	return lifted, false
}

// Forget drops that, once the feed has said something else.
func (p *Provenance) Forget(feed access.FeedKey) {
	p.Lifted = without(p.Lifted, func(l Lifted) bool { return l.Feed == feed })
}

// AddSender notes that a feed has sent them.
func (p *Provenance) AddSender(feed access.FeedKey) {
	if feed != 0 && !slices.Contains(p.Senders, feed) {
		p.Senders = append(slices.Clip(p.Senders), feed)
	}
}

// RemoveSender takes that back.
func (p *Provenance) RemoveSender(feed access.FeedKey) {
	p.Senders = without(p.Senders, func(sender access.FeedKey) bool { return sender == feed })
}

// UndoStops takes back what happened to the stops between two moments. One that has been said since stays.
func (p *Provenance) UndoStops(before, after *Provenance) {
	p.Lift(func(s Stop) bool { return slices.Contains(after.Stops, s) && !slices.Contains(before.Stops, s) })
	for _, s := range before.Stops {
		if _, stands := p.Find(s); !stands && !slices.Contains(after.Stops, s) {
			p.Put(s)
		}
	}
	if slices.Equal(p.Lifted, after.Lifted) {
		p.Lifted = before.Lifted
	}
}

// without is slices.DeleteFunc that leaves its argument alone.
func without[E any](list []E, test func(E) bool) []E {
	if !slices.ContainsFunc(list, test) {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), test)
}
