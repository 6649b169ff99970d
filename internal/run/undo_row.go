package run

import (
	"cmp"
	"encoding/json"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/roster"
	"rosterd/store"
)

// kept is what a run took from a user beside their record.
type kept struct {
	store.Dropped
	// Feed is the one that they belonged to, if the run gave them another.
	Feed *access.FeedKey `json:"feed,omitempty"`
	// AppsEmail is true if the address that the run replaced was not a feed's.
	AppsEmail bool `json:"appsEmail,omitempty"`
	// Before and After are set if the run changed their state or their provenance, unless it is older than stops are.
	Before *employment.Provenance `json:"before,omitempty"`
	After  *employment.Provenance `json:"after,omitempty"`
}

func leaversAmong(decisions []*roster.Decision) (leavers []*store.Person) {
	for _, d := range decisions {
		if d.Status == roster.Deactivated {
			leavers = append(leavers, d.Old)
		}
	}
	return leavers
}

// isUndoable reports whether a decision leaves anything to take back. An unchanged user may have another feed or stop.
func isUndoable(d *roster.Decision) bool {
	if d.Status != roster.Unchanged || d.Old.Feed != d.Person.Feed {
		return true
	}
	old, next := &d.Old.Provenance, &d.Person.Provenance
	return !slices.Equal(old.Stops, next.Stops) || old.Dating != next.Dating
}

// undoRow is what it takes to undo a decision that has been saved.
func undoRow(s *step, d *roster.Decision, dropped map[store.PersonKey]store.Dropped) store.RunRow {
	row := shownRow(s, d)
	old, next := d.Old, &d.Person
	if old == nil {
		return row
	}
	k := kept{Dropped: dropped[old.Key], AppsEmail: !old.EmailVouched && next.EmailVouched}
	if old.Feed != next.Feed {
		k.Feed = &old.Feed
	}
	if old.State != next.State || !old.Provenance.Equal(&next.Provenance) {
		k.Before, k.After = &old.Provenance, &next.Provenance
	}
	if k != (kept{}) {
		data, _ := json.Marshal(k) // Strings and times of this age always marshal.
		row.Data = string(data)
	}
	return row
}

// keptIn returns what a row has kept, with what the clock has dropped since because of it.
func keptIn(row *store.RunRow) (k kept, err error) {
	if row.Data != "" {
		err = json.Unmarshal([]byte(row.Data), &k)
	}
	k.Dropped = cmp.Or(row.Dropped, k.Dropped)
	return k, err
}
