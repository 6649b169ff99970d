package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"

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
	if !f.options.OldFiles || len(c.Targets) > 0 || field == nil || !field.IsEmployment() {
		return nil
	}
	// Columns of dates complete one another.
	if f.column(field.Name) >= 0 && (!isDate(field) || guessOf(c.Header).rank == weak) {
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
		} else if f.mayHaveEnds(c) {
			f.warn("unmapped_column", "%v", f.refuse(
				"The column "+fault.Quote(c.Header)+" is not imported, so any leaver whom only it shows stays active.",
				"If it has their last day, add "+mapFlag(c.Header, person.EndDate.Name),
				"Choose it among the columns if it has their last day."))
		}
	}
}

var (
	leavingWords = regexp.MustCompile(`termin|separat|resign|exit|austritt|sortie|depart[^me]|baja|cese|salida`)
	dateWords    = regexp.MustCompile(`date|datum|fecha|day`)
)

// mayHaveEnds reports whether a header that nobody has explained sounds like the end date that the file otherwise lacks.
func (f *File) mayHaveEnds(c Column) bool {
	header := squash(c.Header)
	isNamed := func(named Column) bool { return squash(named.Header) == header }
	return len(c.Targets) == 0 && f.column(person.EndDate.Name) < 0 && leavingWords.MatchString(header) && dateWords.MatchString(header) &&
		!slices.ContainsFunc(f.options.Given.Columns, isNamed) && !slices.ContainsFunc(f.options.Saved.Columns, isNamed)
}
