package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/run"
	"rosterd/internal/sheet/grid"
)

// dateColumns reads a file's start and end dates. It keeps their cells until the whole file has told whether days or months come first.
type dateColumns struct {
	*File
	// inputs are the columns of both fields, and ranks those of their headers.
	inputs []input
	ranks  []rank
	// others are not imported, but have dates that may tell the order.
	others []int

	// cells has one for each input of each row.
	cells       []string
	own, beside dateEvidence
}

func isDate(f *person.Field) bool { return f != nil && f.Type == person.Date }

func (f *File) newDateColumns() *dateColumns {
	c := &dateColumns{File: f}
	for i, column := range f.Columns {
		if at := slices.IndexFunc(column.Targets, func(t string) bool { return isDate(placeOf(t).field) }); at >= 0 {
			c.inputs = append(c.inputs, input{placeOf(column.Targets[at]), i})
			c.ranks = append(c.ranks, guessOf(column.Header).rank)
		} else if len(column.Targets) == 0 && slices.ContainsFunc(f.Samples(i), yearLast.MatchString) {
			c.others = append(c.others, i)
		}
	}
	if len(c.inputs) == 0 || cmp.Or(f.options.Given.Dates, f.options.Saved.Dates) != "" {
		c.others = nil
	}
	return c
}

// add takes the dates of the next row, by a function that reads a cell.
func (c *dateColumns) add(row grid.Row, meaning Meaning, read func(input) string) {
	either := c.own.either
	for _, in := range c.inputs {
		c.cells = append(c.cells, strings.Clone(read(in)))
		c.own.note(c.cells[len(c.cells)-1])
	}
	if meaning != Active {
		// Its dates are not imported, so they need no order.
		c.own.either = either
	}
	for _, column := range c.others {
		c.beside.note(person.Clean(row.Cell(column)))
	}
}

// decideOrder goes by what was asked for, or else by the imported dates, or else by what was saved, or else by any other dates.
func (c *dateColumns) decideOrder() error {
	given, saved := c.options.Given.Dates, c.options.Saved.Dates
	all := c.own
	if c.beside.order() != "" {
		all.dayFirst, all.monthFirst = cmp.Or(all.dayFirst, c.beside.dayFirst), cmp.Or(all.monthFirst, c.beside.monthFirst)
	}
	mixed := all.dayFirst != "" && all.monthFirst != ""
	var what string
	switch c.Dates = cmp.Or(given, c.own.order(), saved, c.beside.order()); {
	case given != "":
		return nil
	case mixed:
		what = fmt.Sprintf("Some dates have the day first, as %s, and some the month, as %s.",
			fault.Quote(all.dayFirst), fault.Quote(all.monthFirst))
	case saved != "" && c.Dates != saved:
		what = fmt.Sprintf("The date %s doesn't fit the order that is saved for the feed, which is %s.",
			fault.Quote(c.own.dayFirst+c.own.monthFirst), saved)
	case c.Dates == "" && c.own.either != "":
		what = "Nothing in the file tells whether a date such as " + fault.Quote(c.own.either) + " has its day or its month first."
	default:
		return nil
	}
	c.Dates = ""
	return c.refuse(what, "Say which, with --dates dmy or --dates mdy", "Say below which comes first.")
}

// fill gives the rows their dates, and warns of those that contradict something.
func (c *dateColumns) fill(rows []run.Row, budget *run.ProblemBudget) error {
	if len(c.inputs) == 0 {
		return nil
	}
	if err := c.decideOrder(); err != nil {
		return err
	}
	hasStatus := c.column(Status) >= 0 && !c.ours
	var disagree, backwards tally
	for i := range rows {
		row := &rows[i]
		starts, ends, problems := c.daysOf(c.cells[i*len(c.inputs):])
		start := latestStart(starts)
		end := firstEnd(ends, start)
		switch {
		case row.Skip:
			continue
		case end != "" && end < start:
			backwards.add(row)
		case hasStatus && end != "" && row.Leaver != (end < c.options.Today), hasStatus && !row.Leaver && start > c.options.Today:
			disagree.add(row)
		}
		// Of someone who has left it only matters who they are.
		if row.Leaver {
			continue
		}
		if len(starts) > 0 && !problems.Has(person.StartDate.Name) {
			row.Change.Add(person.StartDate, string(start))
		}
		if end != "" || len(ends) > 0 && !problems.Has(person.EndDate.Name) {
			row.Change.Add(person.EndDate, string(end))
		}
		row.Change.Problems = append(row.Change.Problems, budget.Keep(problems)...)
	}
	c.warnOf(disagree, "status_and_date", "the status and a date disagree. Whichever ends access first counts.")
	c.warnOf(backwards, "end_before_start", "the end date is before the start date. "+
		"It is taken for an earlier employment's and ignored, unless it is new and withdraws an offer.")
	return nil
}

// rankedDay is a cell's date, which may be none, with the rank of its column.
type rankedDay struct {
	day  person.Day
	rank rank
}

// daysOf returns the dates of a row that can be read, and a problem for each field that has one which can't.
func (c *dateColumns) daysOf(cells []string) (starts, ends []rankedDay, problems fault.List) {
	for i, in := range c.inputs {
		written, readable := readDate(cells[i])
		switch day, exists := written.in(c.Dates); {
		case readable && exists && in.field == person.StartDate:
			starts = append(starts, rankedDay{day, c.ranks[i]})
		case readable && exists:
			ends = append(ends, rankedDay{day, c.ranks[i]})
		case !problems.Has(in.field.Name):
			problems = append(problems, fault.Problem{
				Field: in.field.Name, Code: fault.Format, Column: c.Columns[in.column].Header,
				Message: fault.Quote(cells[i]) + " is not a date" + orderWords[c.Dates] + ". Write it as 2021-03-15, or empty the cell.",
			})
		}
	}
	return starts, ends, problems
}

// latestStart returns the latest hire date. A weak column counts only where there is none, since it may be the start of a job.
func latestStart(starts []rankedDay) person.Day {
	var hired, other person.Day
	for _, s := range starts {
		if s.rank == weak {
			other = max(other, s.day)
		} else {
			hired = max(hired, s.day)
		}
	}
	return cmp.Or(hired, other)
}

// firstEnd returns the end of the employment that began at start: that of the best column, or the earliest of equals.
// If all are before the start, it returns the latest.
func firstEnd(ends []rankedDay, start person.Day) person.Day {
	var first rankedDay
	var former person.Day
	for _, e := range ends {
		switch {
		case e.day == "" || e.day < start:
			former = max(former, e.day)
		case first.day == "" || cmp.Or(cmp.Compare(e.rank, first.rank), cmp.Compare(e.day, first.day)) < 0:
			first = e
		}
	}
	return cmp.Or(first.day, former)
}

var orderWords = map[DateOrder]string{DayFirst: " in a file that has the day first", MonthFirst: " in a file that has the month first"}
