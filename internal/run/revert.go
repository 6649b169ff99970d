package run

import (
	"context"
	"slices"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// activeField is how an undo lists someone whose leaving or joining it doesn't take back.
const activeField = "active"

// since is what has happened to one user after a run. The clock's work follows from their dates, and doesn't count.
type since struct {
	fields []string
	// left and back say that someone has deactivated them, or brought them back. rehired is the one and then the other.
	left, back, rehired bool
}

func sinceOf(events []store.Event) map[string]since {
	all := map[string]since{}
	for _, e := range events {
		s := all[e.PersonID]
		if e.Actor.Kind != access.ByClock {
			s.rehired = s.rehired || s.left && e.Action == store.Reactivated
			s.left = s.left || e.Action == store.Deactivated
			s.back = s.back || e.Action == store.Reactivated
		}
		for _, diff := range e.Diffs {
			// One with no values has only followed a manager's key.
			if diff.From+diff.To != "" {
				s.fields = append(s.fields, diff.Field)
			}
		}
		all[e.PersonID] = s
	}
	return all
}

// reverting is one row of a run on its way back.
type reverting struct {
	*step
	run *store.Run
	row *store.RunRow
	kept
	since
	old  *store.Person
	next store.Person
	now  time.Time
}

// revert decides what undoing the row does to its user, and notes on the step what it leaves.
func (v *reverting) revert(ctx context.Context, k *roster.Decider) (*roster.Decision, error) {
	v.next, v.noted = *v.old, nil
	v.revertFields(k.Catalog.Known)
	v.revertStops()
	if v.Feed != nil && !v.left && !v.back && (v.run.Feed == 0 || v.old.Feed == v.run.Feed) {
		v.next.Feed = *v.Feed
	}
	if !v.old.State.HoldsLogin() {
		v.next.Password = v.Hash
	}
	k.LoginTaken = v.lacksLogin
	d, err := k.Settle(ctx, v.old, &v.next)
	if err != nil {
		return nil, err
	}
	next := &d.Person
	if next.Email != v.old.Email || next.Active() != v.old.Active() {
		next.EmailVouched = next.EmailVouched && !v.AppsEmail
	}
	switch status := roster.Status(v.row.Status); {
	case d.MayWait && v.keepsLogin:
		v.leave(person.LoginName.Name)
	case status == roster.Deactivated && (v.back || d.Status != roster.Reactivated):
		v.leave(activeField)
	case (status == roster.Created || status == roster.Reactivated) && next.State.HoldsLogin() && d.Status != roster.Deactivated:
		v.leave(activeField)
	}
	return d, nil
}

func (v *reverting) leave(field string) {
	if !slices.Contains(v.noted, field) {
		v.noted = append(v.noted, field)
	}
}

func (v *reverting) revertFields(today person.Catalog) {
	record := &v.next.Record
	for _, delta := range v.row.Deltas {
		f, isBack := person.FieldNamed(delta.Field), false
		// The history doesn't say which category of groups has changed since, so those go by their values.
		switch untouched := !slices.Contains(v.fields, delta.Field); {
		case f == person.LoginName && v.keepsLogin:
		case f.Catalog == person.GroupTerm, f.Catalog != "" && untouched:
			isBack = delta.RevertTerms(record, today)
		case untouched:
			delta.Revert(record)
			fallthrough
		default:
			isBack = delta.Reverted(record)
		}
		if !isBack {
			v.leave(delta.Field)
		}
	}
	said := &v.next.Provenance
	said.NoteDates(&v.old.Record, record, 0)
	if said.FormerEnd == v.old.Provenance.End(&v.old.Record) {
		// An old start that comes back makes no earlier employment's of an end that counts.
		said.FormerEnd = ""
	}
	datesAreBack := !slices.Contains(v.noted, person.StartDate.Name) && !slices.Contains(v.noted, person.EndDate.Name)
	if v.Before != nil && datesAreBack && v.old.Provenance.Dating == v.After.Dating {
		said.Dating = v.Before.Dating
	}
}

// revertStops lifts no stop that came after the run, and stops nobody whom someone has rehired or taken over since.
func (v *reverting) revertStops() {
	said := &v.next.Provenance
	feeds := employment.Stop{Party: employment.Party{Role: employment.HR, Feed: v.run.Feed, Name: v.run.FeedName}, At: v.now}
	switch status := roster.Status(v.row.Status); {
	case v.rehired, status == roster.Created && v.run.Feed != 0 && v.old.Feed != v.run.Feed && v.old.Feed != 0:
	case v.Before != nil:
		said.UndoStops(v.Before, v.After)
	case status == roster.Created, status == roster.Reactivated:
		if _, stands := said.Find(feeds); !stands {
			said.Put(feeds)
		}
	case status == roster.Deactivated && !v.back:
		// The run is older than stops are, and the upgrade made this one of it.
		said.Lift(func(s employment.Stop) bool {
			return s.Role == employment.HR && s.Repeated.IsZero() && (v.run.Feed == 0 || s.Feed == v.run.Feed)
		})
	}
}
