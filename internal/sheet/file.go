// Package sheet owns files of people, in and out. It finds what each column
// means, converts values at the edge, and hands roster a batch like any other.
package sheet

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"maps"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/internal/run"
	"rosterd/internal/sheet/grid"
	"rosterd/store"
)

// Way is how a file came, which decides what a message tells its sender to do.
type Way int

// The ways in.
const (
	ByCommand Way = iota
	ByHTTP
	ByConsole
)

// Options say how a file is read, and what its run does.
type Options struct {
	// Given wins over Saved, and both over any guess.
	Given, Saved      Mapping
	DeactivateMissing bool
	MaxDeactivations  *int
	Way               Way

	// The rest is set by ForFeed. OldFiles keeps the fields of employment from being guessed.
	OldFiles bool
	Today    person.Day
	// EachUser visits those who are stored.
	EachUser func(visit func(store.Candidate)) error
}

// ForFeed adds what the store knows of a feed, which needn't be stored yet, and of its tenant.
func (o *Options) ForFeed(ctx context.Context, s *store.Store, feed *access.Feed) error {
	from := s.In(feed.Tenant.Key)
	o.OldFiles = feed.OldFiles
	o.Today = person.DayOf(s.Now().In(feed.Tenant.Settings.Zone()))
	// An import may outlast the request that began it.
	o.EachUser = func(visit func(store.Candidate)) error { return from.EachCandidate(context.WithoutCancel(ctx), visit) }
	saved, err := from.FeedMapping(ctx, feed.Key)
	if err != nil || saved == "" {
		return err
	}
	return json.Unmarshal([]byte(saved), &o.Saved)
}

// File is one that has been read as far as its header.
type File struct {
	Columns []Column
	// Problem is why the columns won't do as they are mapped, if they won't.
	Problem error
	// Unknown has the status words that nobody has explained, once Batch has failed for them.
	Unknown []UnknownStatus
	// Dates is the order in which Batch has read them, if it is known.
	Dates    DateOrder
	Warnings []run.Warning

	options  Options
	table    *grid.Table
	squashed []string
	// ours is true for rosterd's own export.
	ours bool
	// guessedManagers are the columns that may have the managers, the likeliest first, where nobody has said which does.
	guessedManagers []int
}

// Open reads the start of a file, and maps its columns.
func Open(file io.Reader, o Options) (*File, error) {
	named := map[string]int{}
	for _, c := range slices.Concat(o.Given.Columns, o.Saved.Columns) {
		named[squash(c.Header)] = max(1, named[squash(c.Header)])
		if slices.Contains(c.Targets, person.ExternalID.Name) {
			named[squash(c.Header)] = grid.KeyWeight
		}
	}
	delete(named, "")
	table, err := grid.Open(file, grid.Options{
		Sheet: cmp.Or(o.Given.Sheet, o.Saved.Sheet), Encoding: cmp.Or(o.Given.Encoding, o.Saved.Encoding),
		Weigh: func(cell string) int {
			if cell == "" || len(cell) > maxHeader {
				return 0
			}
			switch target := guessOf(cell); {
			case target == guess{person.ExternalID.Name, usual}, target.target == userID:
				return grid.KeyWeight
			case target.target != "":
				return max(1, named[squash(cell)])
			}
			return named[squash(cell)]
		},
	})
	if err != nil {
		return nil, err
	}
	f := &File{options: o, table: table, ours: isOurs(table.Header)}
	for _, header := range table.Header {
		f.Columns = append(f.Columns, Column{header, []string{}})
		f.squashed = append(f.squashed, squash(header))
	}
	f.Problem = f.mapColumns()
	f.warnOfOffers()
	return f, nil
}

// GuessesManagers reports whether it takes Batch to tell which column has the managers, if any does.
func (f *File) GuessesManagers() bool { return f.guessedManagers != nil }

// HasDates reports whether any column is imported as one.
func (f *File) HasDates() bool {
	return f.column(person.StartDate.Name) >= 0 || f.column(person.EndDate.Name) >= 0
}

// Samples returns the different values of a column in the first rows.
func (f *File) Samples(column int) (values []string) {
	for i, row := range f.table.First {
		if v := person.Clean(row.Cell(column)); v != "" && !f.isAside(row, i == 0) && !slices.Contains(values, v) {
			values = append(values, v)
		}
	}
	return values
}

// Mapping returns how the file is read, to be saved for the next.
func (f *File) Mapping() Mapping {
	given, saved := &f.options.Given, &f.options.Saved
	m := Mapping{
		Columns: f.Columns, Statuses: map[string]Meaning{}, Dates: cmp.Or(f.Dates, given.Dates, saved.Dates),
		Sheet: cmp.Or(given.Sheet, saved.Sheet), Encoding: cmp.Or(given.Encoding, saved.Encoding),
	}
	if len(f.guessedManagers) > 0 && f.column(person.Manager.Name) < 0 {
		// The next file's managers may well be found, so these are guessed again.
		m.Columns = slices.DeleteFunc(slices.Clone(m.Columns), func(c Column) bool {
			return slices.Contains(f.guessedManagers, f.find(c.Header))
		})
	}
	maps.Copy(m.Statuses, saved.Statuses)
	maps.Copy(m.Statuses, given.Statuses)
	return m
}
