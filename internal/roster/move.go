package roster

import (
	"context"
	"slices"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/store"
)

// Origin names the caller, for the history of the moves that it asks for.
func (w *Writer) Origin() store.Origin {
	return store.Origin{FeedName: w.caller.Actor.Name, RequestID: w.caller.RequestID}
}

// callersTurn is how long a server leaves a group's moves to the call that asked for them.
const callersTurn = 5 * time.Second

// BeginMoves makes as many of a group's moves as one transaction should, and queues a job for the rest. It returns whether
// there may be more, and how many people couldn't join because they have all the groups that a record holds.
func (w *Writer) BeginMoves(ctx context.Context, group int64) (more bool, full int, err error) {
	if more, full, err = w.makeMoves(ctx, group); err != nil || !more {
		return more, full, err
	}
	job := store.JobKey{Kind: store.MovesJob, Tenant: w.caller.Tenant.Key, Subject: group}
	return more, full, w.tx.QueueJob(ctx, job, w.tx.Now.Add(callersTurn), w.tx.Now)
}

// movesPerWrite is the most that one transaction makes.
const movesPerWrite = 1000

func (w *Writer) makeMoves(ctx context.Context, group int64) (more bool, full int, err error) {
	moves, err := w.Moves(ctx, group, movesPerWrite)
	if err != nil || len(moves) == 0 {
		return false, 0, err
	}
	g, err := w.Group(ctx, group)
	if err != nil {
		return false, 0, err
	}
	if err := w.Catalog().Load(ctx, person.KeysOf([]person.Term{g.Term})); err != nil {
		return false, 0, err
	}
	_, listed := w.Catalog().Known[g.TermKey]
	by, err := w.writerFor(ctx, moves[0].Origin)
	if err != nil {
		return false, 0, err
	}
	var decisions []*Decision
	made := 0
	// One set of rows has one origin.
	for work := 0; made < len(moves) && work < MaxWork && moves[made].Origin == moves[0].Origin; made++ {
		m := &moves[made]
		isOwned := func(o access.Owner) bool {
			return o.Of.Has(person.Membership{Category: g.Category}) && o.Name != m.FeedName
		}
		if slices.ContainsFunc(by.caller.othersOwning(&m.Person), isOwned) {
			m.Kind = store.Follow
		}
		d, err := by.Decider.Settle(ctx, &m.Person, moved(m, g.Term, listed))
		if err != nil {
			return false, 0, err
		}
		work += d.Work()
		if len(d.Person.Memberships) > person.MaxEntries {
			full++
		} else if d.Writes() {
			decisions = append(decisions, d)
		}
	}
	if err := by.Save(ctx, decisions...); err != nil {
		return false, 0, err
	}
	return made < len(moves) || made == movesPerWrite, full, w.RemoveMoves(ctx, group, moves[made-1].Key)
}

// writerFor returns one that writes in the name of the call which asked for a move.
func (w *Writer) writerFor(ctx context.Context, o store.Origin) (*Writer, error) {
	tenant, err := w.Tenant(ctx)
	feed := access.Actor{Kind: access.ByFeed, Name: o.FeedName}
	return NewWriter(w.tx, Caller{Tenant: tenant, Actor: feed, RequestID: o.RequestID}), err
}

// moved needs no rules: the group passed them as it went into the catalog.
func moved(m *store.Move, group person.Term, listed bool) *store.Person {
	entry := person.Membership{Group: group.Key, Category: group.Category, Title: group.Name}
	place := func(list []person.Membership, kind store.MoveKind) []person.Membership {
		list = slices.Clone(list)
		at := slices.IndexFunc(list, func(e person.Membership) bool { return e.Group == entry.Group && e.Category == entry.Category })
		switch stays := listed && kind != store.Leave; {
		case at >= 0 && stays:
			list[at] = entry
		case at >= 0:
			list = slices.Delete(list, at, at+1)
		case stays && kind == store.Join:
			list = append(list, entry)
		}
		return list
	}
	next := m.Person
	next.Memberships = place(m.Memberships, m.Kind)
	next.Managerships = place(m.Managerships, store.Follow)
	return &next
}

// FinishMoves makes all of a group's moves, in short transactions. Any number of callers may do so at once.
func (r *Roster) FinishMoves(ctx context.Context, tenant access.TenantKey, group int64) (err error) {
	for more := true; more && err == nil; {
		err = r.Write(ctx, Caller{Tenant: access.Tenant{Key: tenant}}, func(ctx context.Context, w *Writer) (err error) {
			more, _, err = w.makeMoves(ctx, group)
			return err
		})
	}
	return err
}
