package roster

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Transfer makes a user another feed's, and ends the stop and the dates of the feed that they belonged to.
func (w *Writer) Transfer(ctx context.Context, p *store.Person, to access.FeedKey) error {
	if !p.IsUser() {
		return fault.New(fault.Conflict, "Only a user belongs to a feed.")
	}
	next, from := *p, p.Feed
	if from == to {
		return nil
	}
	said := &next.Provenance
	giveTo(&next, to)
	said.Forget(to)
	said.MovedFrom = from
	if from != 0 {
		said.Overrule(from, &p.Record)
		said.Lift(func(s employment.Stop) bool { return s.Feed == from })
		said.RemoveSender(from)
		if said.StartBy == from {
			next.StartDate = ""
		}
		if said.EndBy == from || said.End(&p.Record) == "" {
			next.EndDate = said.LastDay()
		}
		said.NoteDates(&p.Record, &next.Record, 0)
	}
	return w.SaveAs(ctx, p, &next)
}
