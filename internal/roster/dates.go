package roster

import (
	"rosterd/internal/employment"
	"rosterd/internal/person"
)

// This file is what an edit's dates mean beside their values.

// withdrawalDays is how long after its start an offer may still be reported as withdrawn, as for someone who never came.
const withdrawalDays = 30

// heedDates notes whose they are, and which employment an end belongs to.
func (x *deciding) heedDates() error {
	was, next, said := x.was, x.next, &x.next.Provenance
	if x.takesOverByDates() {
		said.Overrule(said.EndBy, &was.Record)
		giveTo(next, x.party.Feed)
	}
	said.NoteDates(&was.Record, &next.Record, x.caller.Feed)
	if x.bringsFormerEnd() {
		said.FormerEnd = next.EndDate
	}
	// A date that a second feed sends too must outlast a move away from the first.
	if x.party.Role == employment.HR && was.Feed != 0 {
		if x.Change.Has(person.StartDate) && said.StartBy == was.Feed {
			said.StartBy = x.party.Feed
		}
		if x.Change.Has(person.EndDate) && said.EndBy == was.Feed {
			said.EndBy = x.party.Feed
		}
	}
	return x.heedLastDay()
}

// takesOverByDates reports whether HR starts someone anew whom another feed's date has ended. That feed may go on repeating it.
func (x *deciding) takesOverByDates() bool {
	by := x.was.Provenance.EndBy
	return x.party.Role == employment.HR && by != 0 && by != x.party.Feed && x.was.State == employment.Left &&
		x.startsAfterEnd(x.next.StartDate)
}

// startsAfterEnd reports whether a start is new, and would make an earlier employment's of the stored end.
func (x *deciding) startsAfterEnd(start person.Day) bool {
	end := x.was.Provenance.End(&x.was.Record)
	return end != "" && start > end && start != x.was.StartDate
}

// bringsFormerEnd reports whether an end before the start is an earlier employment's, although that start was known before it.
// So it is in a rehire's createUser, and where an export gains the column long after someone began.
func (x *deciding) bringsFormerEnd() bool {
	start, end := x.next.StartDate, x.next.EndDate
	if end == "" || end >= start || x.party.Role != employment.HR || !x.Change.Has(person.StartDate) {
		return false
	}
	return x.Rehire && x.Word == Hired || x.was.EndDate == "" && start < person.DayOf(x.now.AddDate(0, 0, -withdrawalDays))
}

// heedLastDay makes a stop of an end date that an admin gives, so that nobody else can move it later.
func (x *deciding) heedLastDay() error {
	was, next, said := x.was, x.next, &x.next.Provenance
	end, lastDay := said.End(&next.Record), said.LastDay()
	changesEnd := next.EndDate != was.EndDate || end == "" && next.StartDate != was.StartDate
	switch {
	case x.party.Role == employment.Admin && end != lastDay && changesEnd:
		said.Lift(func(s employment.Stop) bool { return s.LastDay != "" })
		if end != "" {
			said.Put(employment.Stop{Party: x.party, At: x.now, LastDay: end})
		}
	case lastDay != "" && (end == "" || end > lastDay) && next.EndDate != lastDay:
		next.EndDate, said.EndBy = lastDay, 0
		if x.Change.Has(person.EndDate) {
			return x.overrule(person.EndDate.Name, "An admin has set a last day, and only an admin can move it later or clear it.")
		}
	}
	return nil
}
