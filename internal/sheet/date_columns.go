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
	// inputs are the columns of both fields, each field's in the order in which they count.
	inputs []input
	// others are not imported, but have dates.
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
		} else if len(column.Targets) == 0 && slices.ContainsFunc(f.Samples(i), yearLast.MatchString) {
			c.others = append(c.others, i)
		}
	}
	rank := func(in input) rank { return guessOf(f.Columns[in.column].Header).rank }
	slices.SortStableFunc(c.inputs, func(a, b input) int { return cmp.Compare(rank(a), rank(b)) })
	return c
}

// add takes the dates of the next row, by a function that reads a cell.
func (c *dateColumns) add(row grid.Row, read func(input) string) {
	for _, in := range c.inputs {
		c.cells = append(c.cells, strings.Clone(read(in)))
		c.own.note(c.cells[len(c.cells)-1])
	}
	if len(c.inputs) == 0 || c.own.order() != "" {
		return
	}
	for _, column := range c.others {
		c.beside.note(person.Clean(row.Cell(column)))
	}
}

// decideOrder goes by what was asked for, or else by the imported dates, or else by what was saved, or else by any other dates.
func (c *dateColumns) decideOrder() error {
	given, saved := c.options.Given.Dates, c.options.Saved.Dates
	mixed := c.own.dayFirst != "" && c.own.monthFirst != ""
	var what string
	switch c.Dates = cmp.Or(given, c.own.order(), saved, c.beside.order()); {
	case given != "":
		return nil
	case mixed:
		what = fmt.Sprintf("Some dates have the day first, as %s, and some the month, as %s.",
			fault.Quote(c.own.dayFirst), fault.Quote(c.own.monthFirst))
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
		days, problems := c.daysOf(c.cells[i*len(c.inputs):])
		start, end := days[person.StartDate], days[person.EndDate]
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
		for _, f := range []*person.Field{person.StartDate, person.EndDate} {
			if day, read := days[f]; read {
				row.Change.Add(f, string(day))
			}
		}
		row.Change.Problems = append(row.Change.Problems, budget.Keep(problems)...)
	}
	c.warnOf(disagree, "status_and_date", "the status and a date disagree. Whichever ends access first counts.")
	c.warnOf(backwards, "end_before_start", "the end date is before the start date. "+
		"It is taken for an earlier employment's and ignored, unless it is new and the start date isn't: then the offer was withdrawn.")
	return nil
}

// daysOf gives each field the first date that its columns have in a row. A field with a cell that can't be read gets none.
func (c *dateColumns) daysOf(cells []string) (days map[*person.Field]person.Day, problems fault.List) {
	days = make(map[*person.Field]person.Day, 2)
	for i, in := range c.inputs {
		if days[in.field] != "" || problems.Has(in.field.Name) {
			continue
		}
		written, ok := readDate(cells[i])
		if ok {
			days[in.field], ok = written.in(c.Dates)
		}
		if !ok {
			delete(days, in.field)
			problems = append(problems, fault.Problem{
				Field: in.field.Name, Code: fault.Format, Column: c.Columns[in.column].Header,
				Message: fault.Quote(cells[i]) + " is not a date" + orderWords[c.Dates] + ". Write it as 2021-03-15, or empty the cell.",
			})
		}
	}
	return days, problems
}

var orderWords = map[DateOrder]string{DayFirst: " in a file that has the day first", MonthFirst: " in a file that has the month first"}
