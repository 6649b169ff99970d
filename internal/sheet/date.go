package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"rosterd/internal/person"
)

// This file reads a date as exports write it.

// DateOrder says whether 03/04/2021 has its day or its month first.
type DateOrder string

// The orders. The empty one is not known.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)

// clockTime is what may follow a date.
const clockTime = `(?:(?:t|,? +)\d\d?[:.h]\d\d.*|z| utc| gmt|\.0| ?[+-]\d\d:?\d\d)?$`

var (
	yearFirst = regexp.MustCompile(`^(\d{4})[-/.](\d\d?)[-/.](\d\d?)` + clockTime)
	compact   = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)(?:t?\d{6}(?:\.\d+)?)?` + clockTime)
	yearMonth = regexp.MustCompile(`^(\d{4})[-/ ]([a-z]{3,})\.?[-/ ](\d\d?)` + clockTime)
	// serial is a workbook's number for a day from 1954 to 2064, in a cell that has lost its format.
	serial = regexp.MustCompile(`^([2-5]\d{4})(?:[.,]\d+)?$`)
	// yearLast has no short year with dashes, since 21-03-15 may as well have its year first.
	yearLast = regexp.MustCompile(`^(\d\d?)(?:-(\d\d?)-(\d{4})|[/.] ?(\d\d?)[/.] ?(\d{4}|\d\d))` + clockTime)
	dayMonth = regexp.MustCompile(`^(?:[a-z]+,? )?(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de )?([a-z]{3,})\.?[-/, ]*(?:de )?` +
		`(\d{4}|\d\d)` + clockTime)
	monthDay = regexp.MustCompile(`^(?:[a-z]+,? )?([a-z]{3,})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)` + clockTime)
)

// months has their names in English, German, French and Spanish, without accents.
var months = [12]string{
	"january januar janner janvier enero", "february februar fevrier febrero", "march marz maerz mrz mars marzo", "april avril abril",
	"may mai mayo", "june juni juin junio", "july juli juillet julio", "august aout agosto",
	"september septembre septiembre", "october oktober octobre octubre", "november novembre noviembre",
	"december dezember decembre diciembre",
}

// monthCalled returns the number of the only month that has a name which starts so, or else 13.
func monthCalled(start string) int {
	month := 0
	for i, names := range months {
		if !strings.Contains(" "+names, " "+start) {
			continue
		} else if month != 0 {
			return 13
		}
		month = i + 1
	}
	return cmp.Or(month, 13)
}

// writtenDate is the numbers in a cell. Where day and month are only numbers before the year, it has them as if the day came first.
type writtenDate struct {
	year, month, day int
	eitherOrder      bool
}

// noDates are what exports and spreadsheets put where there is none.
var noDates = []string{"", "-", "--", "—", "–", "/ /", ". .", "0", "00:00:00", "none", "nan", "nat", "99999999", "1/0/1900"}

// shortenedNoDates are stand-ins that a short year or a zone has made real days of: the years 9999 and 1900, and the epoch.
var shortenedNoDates = regexp.MustCompile(`^(?:(?:31[-/. ](?:12|de[cz])|12/31)[-/. ]99|0?1[-/.]0?1[-/.]00|1969-12-31|12/31/1969)` +
	clockTime)

// readDate gives the zero date for a cell that has none.
func readDate(cell string) (d writtenDate, ok bool) {
	cell = strings.Join(strings.Fields(person.Loose(cell)), " ")
	if slices.Contains(noDates, cell) || shortenedNoDates.MatchString(cell) {
		return d, true
	}
	number := func(s string) int { n, _ := strconv.Atoi(s); return n }
	year := func(s string) int {
		switch n := number(s); {
		case len(s) == 4:
			return n
		case n < 50:
			return 2000 + n
		default:
			return 1900 + n
		}
	}
	for _, pattern := range []*regexp.Regexp{yearFirst, compact} {
		if m := pattern.FindStringSubmatch(cell); m != nil {
			return writtenDate{year: year(m[1]), month: number(m[2]), day: number(m[3])}, true
		}
	}
	if m := yearLast.FindStringSubmatch(cell); m != nil {
		return writtenDate{year(m[3] + m[5]), number(m[2] + m[4]), number(m[1]), true}, true
	}
	if m := dayMonth.FindStringSubmatch(cell); m != nil {
		return writtenDate{year: year(m[3]), month: monthCalled(m[2]), day: number(m[1])}, true
	}
	if m := monthDay.FindStringSubmatch(cell); m != nil {
		return writtenDate{year: year(m[3]), month: monthCalled(m[1]), day: number(m[2])}, true
	}
	if m := yearMonth.FindStringSubmatch(cell); m != nil {
		return writtenDate{year: year(m[1]), month: monthCalled(m[2]), day: number(m[3])}, true
	}
	if m := serial.FindStringSubmatch(cell); m != nil {
		t := time.Date(1899, time.December, 30+number(m[1]), 0, 0, 0, 0, time.UTC)
		return writtenDate{year: t.Year(), month: int(t.Month()), day: t.Day()}, true
	}
	return d, false
}

// in returns the date as it is read in an order, if the calendar has it. A stand-in for no date is the empty day.
func (d writtenDate) in(order DateOrder) (_ person.Day, ok bool) {
	if d.eitherOrder && order == MonthFirst {
		d.day, d.month = d.month, d.day
	}
	t := time.Date(d.year, time.Month(d.month), d.day, 0, 0, 0, 0, time.UTC)
	if t.Day() != d.day || int(t.Month()) != d.month {
		return "", d.day == 0 && d.month == 0 && (d.year == 0 || d.year == 2000)
	}
	return person.Day(person.EndDate.Normalize(string(person.DayOf(t)))), true
}

// dateEvidence is what some cells say of the order. It has the first that can only be read in each, and the first that needs one.
type dateEvidence struct{ dayFirst, monthFirst, either string }

func (e *dateEvidence) note(cell string) {
	d, _ := readDate(cell)
	if !d.eitherOrder {
		return
	}
	one, dayFirst := d.in(DayFirst)
	other, monthFirst := d.in(MonthFirst)
	switch {
	case dayFirst && !monthFirst:
		e.dayFirst = cmp.Or(e.dayFirst, cell)
	case monthFirst && !dayFirst:
		e.monthFirst = cmp.Or(e.monthFirst, cell)
	case one != other:
		e.either = cmp.Or(e.either, cell)
	}
}

// order is empty unless there is evidence, and all of it agrees.
func (e *dateEvidence) order() DateOrder {
	switch {
	case (e.dayFirst == "") == (e.monthFirst == ""):
		return ""
	case e.dayFirst != "":
		return DayFirst
	}
	return MonthFirst
}
