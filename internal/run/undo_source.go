package run

import (
	"context"
	"slices"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// undoSource decides each step as the reverse of a row of a run.
type undoSource struct {
	*run
	of *store.Run
}

// rows reads the steps' rows, by position. That of someone who has been erased is gone.
func (u undoSource) rows(ctx context.Context, from store.TenantReader, steps []*step) (map[int]*store.RunRow, error) {
	rows, err := from.RunRowsAt(ctx, store.Rows{Run: u.of.Seq}, positionsOf(steps))
	byPosition := make(map[int]*store.RunRow, len(rows))
	for i := range rows {
		byPosition[rows[i].Position] = &rows[i]
	}
	return byPosition, err
}

func positionsOf(steps []*step) []int {
	positions := make([]int, len(steps))
	for i, s := range steps {
		positions[i] = s.position
	}
	return positions
}

func (u undoSource) decider(ctx context.Context, from store.TenantReader, steps []*step) (decider, error) {
	rows, err := u.rows(ctx, from, steps)
	if err != nil {
		return nil, err
	}
	var ids []string
	var terms [][]person.Term
	for _, row := range rows {
		ids = append(ids, row.PersonID)
		for _, delta := range row.Deltas {
			terms = append(terms, delta.Terms())
		}
	}
	events, err := from.EventsSince(ctx, u.of, ids)
	if err != nil {
		return nil, err
	}
	since, now := sinceOf(events), u.service.store.Now().UTC().Truncate(time.Millisecond)
	k := roster.NewDecider(&u.Caller, from, now)
	if err := k.Catalog.Load(ctx, person.KeysOf(terms...)); err != nil {
		return nil, err
	}
	feeds, err := from.Feeds(ctx)
	return func(s *step, old *store.Person) (_ *roster.Decision, err error) {
		row := rows[s.position]
		if row == nil || old == nil || old.Key != row.Person {
			return nil, vanished()
		}
		v := reverting{step: s, run: u.of, row: row, since: since[old.ID], old: old, now: now}
		if v.kept, err = keptIn(row); err != nil {
			return nil, err
		}
		if v.Feed != nil && !slices.ContainsFunc(feeds, func(f access.Feed) bool { return f.Key == *v.Feed }) {
			*v.Feed = 0
		}
		return v.revert(ctx, k)
	}, err
}

func (undoSource) denyLogin(s *step, _ error) { s.goWithoutLogin() }

// saved gives back the upstream links, and marks the rows so that a second try passes them by.
func (u undoSource) saved(ctx context.Context, w *roster.Writer, steps []*step) error {
	back := those(steps, func(s *step) bool { return s.Status == roster.Reactivated })
	rows, err := u.rows(ctx, w.TenantReader, back)
	if err != nil {
		return err
	}
	for _, s := range back {
		k, err := keptIn(rows[s.position])
		if err == nil && k.Link != (store.UpstreamLink{}) {
			err = w.Relink(ctx, s.ID, k.Link)
		}
		if err != nil {
			return err
		}
	}
	return w.MarkUndone(ctx, u.of.Seq, positionsOf(steps))
}
