package sheet

import (
	"cmp"
	"fmt"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/run"
)

// tally counts the rows that a warning is about.
type tally struct {
	rows  int
	first int32
}

func (t *tally) add(row *run.Row) {
	t.rows++
	t.first = cmp.Or(t.first, row.Number)
}

func (f *File) warn(code, format string, args ...any) {
	f.Warnings = append(f.Warnings, run.Warning{Code: code, Message: fmt.Sprintf(format, args...)})
}

// warnOf says what holds in some rows, if there are any.
func (f *File) warnOf(t tally, code, what string) {
	if t.rows > 0 {
		f.warn(code, "In %s, the first of them row %d, %s", run.Plural(t.rows, "row"), t.first, what)
	}
}

// Offer returns the field of employment that a column seems to have, if that is left out only because the feed is older than it.
func (f *File) Offer(column int) *person.Field {
	c := f.Columns[column]
	field := placeOf(guessOf(c.Header).target).field
	if !f.options.OldFiles || len(c.Targets) > 0 || field == nil || !field.IsEmployment() || f.column(field.Name) >= 0 {
		return nil
	}
	return field
}

func (f *File) warnOfOffers() {
	for i, c := range f.Columns {
		if field := f.Offer(i); field != nil {
			f.warn("unmapped_column", "%v", f.refuse(
				"The column "+fault.Quote(c.Header)+" seems to be "+field.Name+
					", which this feed's files have not had, so it is not imported.",
				"To take it, add "+mapFlag(c.Header, field.Name), "Choose it among the columns to take it."))
		}
	}
}
