package run

import (
	"context"
	"encoding/json"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// kept is what a run took from a user beside their record.
type kept struct {
	Hash secret.PasswordHash `json:"hash,omitempty"`
	Link store.UpstreamLink  `json:"link,omitzero"`
	// Feed is the one that they belonged to, if the run gave them another.
	Feed *access.FeedKey `json:"feed,omitempty"`
	// AppsEmail is true if the address that the run replaced was not a feed's.
	AppsEmail bool `json:"appsEmail,omitempty"`
}

// leaversLinks reads the upstream links that saving some decisions will drop.
func leaversLinks(ctx context.Context, w *roster.Writer, decisions []*roster.Decision) (map[string]store.UpstreamLink, error) {
	var leavers []string
	for _, d := range decisions {
		if d.Status == roster.Deactivated {
			leavers = append(leavers, d.Person.ID)
		}
	}
	if len(leavers) == 0 {
		return map[string]store.UpstreamLink{}, nil
	}
	return w.LinksOf(ctx, leavers)
}

// undoRow is what it takes to undo a decision that has been saved.
func undoRow(s *step, d *roster.Decision, links map[string]store.UpstreamLink) store.RunRow {
	row := shownRow(s, d)
	if d.Old == nil {
		return row
	}
	k := kept{Link: links[d.Old.ID], AppsEmail: !d.Old.EmailVouched && d.Person.EmailVouched}
	if d.Status == roster.Deactivated {
		k.Hash = d.Old.Password
	}
	if d.Old.Feed != d.Person.Feed {
		k.Feed = &d.Old.Feed
	}
	if k != (kept{}) {
		data, _ := json.Marshal(k) // Strings always marshal.
		row.Data = string(data)
	}
	return row
}

func keptIn(row *store.RunRow) (k kept, err error) {
	if row.Data != "" {
		err = json.Unmarshal([]byte(row.Data), &k)
	}
	return k, err
}

// undoSource decides each step as the reverse of a row of a run.
type undoSource struct{ run *store.Run }

// rows reads the steps' rows, by position. That of someone who has been erased is gone.
func (u undoSource) rows(ctx context.Context, from store.TenantReader, steps []*step) (map[int]*store.RunRow, error) {
	rows, err := from.RunRowsAt(ctx, store.Rows{Run: u.run.Seq}, positionsOf(steps))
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
	since, err := u.changesSince(ctx, from, rows)
	if err != nil {
		return nil, err
	}
	feeds, err := from.Feeds(ctx)
	return func(s *step, old *store.Person) (*roster.Decision, error) {
		row := rows[s.position]
		if row == nil || old == nil || old.Key != row.Person {
			return nil, vanished()
		}
		k, err := keptIn(row)
		if k.Feed != nil && !slices.ContainsFunc(feeds, func(f access.Feed) bool { return f.Key == *k.Feed }) {
			*k.Feed = 0
		}
		return revert(s, old, row, k, since[old.ID]), err
	}, err
}

// changesSince returns the fields that have changed since the run, by person. Leaving or coming back counts as activeField.
func (u undoSource) changesSince(ctx context.Context, from store.TenantReader, rows map[int]*store.RunRow) (map[string][]string, error) {
	var ids []string
	for _, row := range rows {
		ids = append(ids, row.PersonID)
	}
	events, err := from.EventsSince(ctx, u.run, ids)
	since := map[string][]string{}
	for _, e := range events {
		if e.Action == store.Deactivated || e.Action == store.Reactivated {
			since[e.PersonID] = append(since[e.PersonID], activeField)
		}
		for _, diff := range e.Diffs {
			since[e.PersonID] = append(since[e.PersonID], diff.Field)
		}
	}
	return since, err
}

// activeField is how an undo lists someone whose leaving or joining it doesn't take back.
const activeField = "active"

// revert decides what undoing a row does to a user, and notes on the step what it leaves.
func revert(s *step, old *store.Person, row *store.RunRow, k kept, changedSince []string) *roster.Decision {
	next := *old
	movedSince := slices.Contains(changedSince, activeField)
	s.noted = nil
	leave := func(field string) {
		if !slices.Contains(s.noted, field) {
			s.noted = append(s.noted, field)
		}
	}
	for _, delta := range row.Deltas {
		switch {
		case delta.Field == person.LoginName.Name && s.keepsLogin:
			leave(delta.Field)
			continue
		case !slices.Contains(changedSince, delta.Field):
			delta.Revert(&next.Record)
		}
		if !delta.Reverted(&next.Record) {
			leave(delta.Field)
		}
	}
	changed := person.Diff(&old.Record, &next.Record)

	wasActive := roster.Status(row.Status) == roster.Deactivated
	switch {
	case roster.Status(row.Status) == roster.Updated, !wasActive && !old.Active:
	case movedSince || old.Active == wasActive:
		leave(activeField)
	case !wasActive:
		next.Active = false
		next.Password = ""
	case s.keepsLogin:
		leave(person.LoginName.Name)
	default:
		next.Active = true
		next.Password = k.Hash
	}

	if slices.Contains(changed, person.Email) || next.Active != old.Active {
		next.EmailVouched = next.EmailVouched && !k.AppsEmail
	}
	if k.Feed != nil && !movedSince {
		next.Feed = *k.Feed
	}
	return roster.Decided(old, &next, changed)
}

func (undoSource) denyLogin(s *step, _ error) {
	s.keepsLogin = true
	s.wants = s.holds
}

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
	return w.MarkUndone(ctx, u.run.Seq, positionsOf(steps))
}
