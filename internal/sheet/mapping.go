package sheet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Column is one of a file's, with what it fills. One that is ignored has no targets.
type Column struct {
	Header  string   `json:"header"`
	Targets []string `json:"targets"`
}

// Mapping is how a file is to be read. It is what a feed keeps.
type Mapping struct {
	Columns []Column `json:"columns"`
	// Statuses are by their word, folded.
	Statuses map[string]Meaning `json:"statuses,omitempty"`
	Sheet    string             `json:"sheet,omitempty"`
	Encoding string             `json:"encoding,omitempty"`
	Dates    DateOrder          `json:"dates,omitempty"`
}

// Map gives a column a target, beside any that it has.
func (m *Mapping) Map(header, target string) error {
	target, err := parseTarget(target)
	if err != nil {
		return err
	}
	at := slices.IndexFunc(m.Columns, func(c Column) bool { return c.Header == header })
	if at < 0 {
		at = len(m.Columns)
		m.Columns = append(m.Columns, Column{Header: header})
	}
	if c := &m.Columns[at]; target != Ignore && !slices.Contains(c.Targets, target) {
		c.Targets = append(c.Targets, target)
	}
	return nil
}

// Mean says what a word in the status column means.
func (m *Mapping) Mean(word, meaning string) error {
	meant := Meaning(strings.ToLower(person.Clean(meaning)))
	if !slices.Contains([]Meaning{Active, Left, Skip}, meant) {
		return fault.New(fault.Invalid, "%s is not what a status can mean. Use active, left or skip.", fault.Quote(meaning))
	}
	if m.Statuses == nil {
		m.Statuses = map[string]Meaning{}
	}
	m.Statuses[StatusKey(word)] = meant
	return nil
}

// OrderDates says whether days or months come first. With an empty order, the file must tell.
func (m *Mapping) OrderDates(order string) error {
	if m.Dates = DateOrder(strings.ToLower(person.Clean(order))); m.Dates != "" && m.Dates != DayFirst && m.Dates != MonthFirst {
		return fault.New(fault.Invalid, "%s is not an order of dates. Use dmy for the day first, or mdy for the month.", fault.Quote(order))
	}
	return nil
}

// has reports whether a column is given a target.
func (m *Mapping) has(target string) bool {
	return slices.ContainsFunc(m.Columns, func(c Column) bool { return slices.Contains(c.Targets, target) })
}

// find returns the place of a column by its header as it is, or else as headers are compared, or -1.
func (f *File) find(header string) int {
	if at := slices.Index(f.table.Header, header); at >= 0 {
		return at
	}
	return slices.IndexFunc(f.squashed, func(s string) bool { return s != "" && s == squash(header) })
}

// mapColumns gives each column its targets: as they were given, or else saved, or else guessed.
// It goes as far as it can, and returns the first reason why the file can't be read so.
func (f *File) mapColumns() (problem error) {
	given := make([]bool, len(f.Columns))
	for _, c := range f.options.Given.Columns {
		dropsSaved := func(s Column) bool { return squash(s.Header) == squash(c.Header) && len(c.Targets) == 0 }
		if at := f.find(c.Header); at >= 0 {
			given[at] = true
			f.Columns[at].Targets = append(f.Columns[at].Targets, c.Targets...)
		} else if problem == nil && !slices.ContainsFunc(f.options.Saved.Columns, dropsSaved) {
			problem = f.refuse("The file has no column "+fault.Quote(c.Header)+". It has "+f.listHeaders()+".", "", "")
		}
	}
	if err := f.mapSaved(given); problem == nil {
		problem = err
	}
	rivals := f.guessRest(given)

	first := map[string]int{}
	for i, c := range f.Columns {
		for _, target := range c.Targets {
			if earlier, taken := first[target]; taken && earlier != i && !takesMany(target) {
				rivals = append(rivals, []int{earlier, i})
			}
			first[target] = i
		}
	}
	if problem == nil && len(rivals) > 0 {
		one, other := f.Columns[rivals[0][0]], f.Columns[rivals[0][1]]
		target := one.Targets[max(0, slices.IndexFunc(one.Targets, func(t string) bool { return slices.Contains(other.Targets, t) }))]
		what := fmt.Sprintf("The columns %s and %s could both be %s.", fault.Quote(one.Header), fault.Quote(other.Header), target)
		problem = f.refuse(what,
			"Say which, as in "+mapFlag(one.Header, target)+" "+mapFlag(other.Header, Ignore), "Choose one of them below.")
	}
	if _, hasKey := first[person.ExternalID.Name]; problem == nil && !hasKey {
		what := "No column is clearly the key, which stays with a person for good, such as an employee number. " +
			"The file has " + f.listHeaders() + "."
		problem = f.refuse(what, "Name it, as in "+f.suggestKey(), "Choose it below.")
	}
	return problem
}

// mapSaved gives their saved targets to the columns that have been given none, unless another has been given those.
func (f *File) mapSaved(given []bool) (problem error) {
	if f.ours && !slices.ContainsFunc(f.options.Saved.Columns, func(c Column) bool { return c.Header == person.ExternalID.Name }) {
		// What was saved is about another kind of file.
		return nil
	}
	for _, c := range f.options.Saved.Columns {
		if slices.ContainsFunc(f.options.Given.Columns, func(g Column) bool { return squash(g.Header) == squash(c.Header) }) {
			continue
		}
		targets := slices.DeleteFunc(slices.Clone(c.Targets), f.options.Given.has)
		if at := f.find(c.Header); at >= 0 && !given[at] {
			given[at] = true
			f.Columns[at].Targets = append(f.Columns[at].Targets, targets...)
		} else if problem == nil && at < 0 && len(targets) > 0 {
			what := "The feed's saved mapping takes " + targets[0] + " from the column " + fault.Quote(c.Header) +
				", which the file lacks. It has " + f.listHeaders() + "."
			problem = f.refuse(what,
				"Mend the export; or, if the column is gone for good, add "+mapFlag(c.Header, Ignore), "Check the columns below.")
		}
	}
	return problem
}

var numbered = regexp.MustCompile(`(?i)\b(id|no|nr|number|badge)\b`)

// suggestKey offers a first column that sounds like a number and has no other use, or else the login name or the email.
func (f *File) suggestKey() string {
	if first := f.Columns[0]; len(first.Targets) == 0 && numbered.MatchString(first.Header) {
		return mapFlag(first.Header, person.ExternalID.Name)
	}
	for _, target := range []string{person.LoginName.Name, person.Email.Name} {
		if at := f.column(target); at >= 0 {
			return mapFlag(f.Columns[at].Header, person.ExternalID.Name) + " " + mapFlag(f.Columns[at].Header, target)
		}
	}
	return mapFlag(f.Columns[0].Header, person.ExternalID.Name)
}

// column returns the place of the first with a target, or -1.
func (f *File) column(target string) int {
	return slices.IndexFunc(f.Columns, func(c Column) bool { return slices.Contains(c.Targets, target) })
}

func (f *File) listHeaders() string {
	const most = 40
	var quoted []string
	for _, header := range f.table.Header[:min(most, len(f.table.Header))] {
		quoted = append(quoted, fault.Quote(header))
	}
	if len(f.table.Header) > most {
		quoted = append(quoted, "and more")
	}
	return strings.Join(quoted, ", ")
}

func mapFlag(header, target string) string { return shellFlag("--map", header+"="+target) }

func shellFlag(flag, value string) string {
	return flag + " '" + strings.ReplaceAll(fmt.Sprintf("%.200s", value), "'", `'\''`) + "'"
}

// refuse says what is wrong, and what to do about it by flags or in the console, as the file came.
func (f *File) refuse(what, byFlags, inConsole string) error {
	switch {
	case byFlags == "":
	case f.options.Way == ByConsole:
		what += " " + inConsole
	case f.options.Way == ByHTTP:
		what += " " + byFlags + ", to rosterd import FILE --feed NAME --save; or import the file once in the console."
	default:
		what += " " + byFlags
	}
	return fault.New(fault.Invalid, "%s", what)
}
