package sheet

import (
	"slices"
	"strings"

	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/internal/sheet/grid"
)

// input is one column as it leads to one place.
type input struct {
	place
	column int
}

// rowReader turns the rows of a file into those of a batch.
type rowReader struct {
	*File
	// fields has the inputs of each field that has any.
	fields [][]input
	// These are columns, or -1. secondStatus has the type of employment, or else that it has ended.
	fullName, status, secondStatus int
	statuses                       statuses
	change                         person.Builder
	budget                         run.ProblemBudget
	// These columns can be read only once the whole file has been.
	dates    *dateColumns
	managers *managerColumns
}

func (f *File) newRowReader() *rowReader {
	r := &rowReader{File: f, fullName: f.column(FullName), status: f.column(Status), statuses: statuses{known: f.Mapping().Statuses}}
	if r.status >= 0 {
		r.statuses.yes = yesUnder(f.Columns[r.status].Header)
	}
	if f.ours {
		r.statuses.known[string(employment.Starting)] = Active
	}
	if r.secondStatus = f.column(person.EmployeeType.Name); r.secondStatus >= 0 && !isEmploymentStatus(f.Columns[r.secondStatus].Header) {
		r.secondStatus = -1
	}
	r.dates, r.managers = f.newDateColumns(), f.newManagerColumns()
	for _, field := range person.Fields {
		if isDate(field) || field == person.Manager {
			continue
		}
		var inputs []input
		for i, c := range f.Columns {
			for _, target := range c.Targets {
				if p := placeOf(target); p.field == field {
					inputs = append(inputs, input{p, i})
				}
			}
		}
		if len(inputs) > 0 {
			r.fields = append(r.fields, inputs)
		}
	}
	return r
}

// cell reads one input, which may be empty. If it has a problem, cell adds that to the change and returns false.
func (r *rowReader) cell(row grid.Row, in input, path string) (string, bool) {
	value, problem := readCell(row.Cell(in.column), in.place)
	if problem != "" && len(r.change.Problems) < fault.MaxProblems {
		found := fault.Problem{Field: path, Code: fault.Format, Message: problem, Column: r.Columns[in.column].Header}
		r.change.Problems = append(r.change.Problems, found)
	}
	return value, problem == ""
}

func (r *rowReader) read(row grid.Row) run.Row {
	meaning := Active
	if r.status >= 0 {
		if word, ok := r.cell(row, input{column: r.status}, Status); ok && isNull(word) {
			meaning = r.statuses.meaning("", row.Number)
		} else if ok {
			meaning = r.statuses.meaning(word, row.Number)
		}
	}
	if r.secondStatus >= 0 && meaning == Active && commonMeaning(person.Clean(row.Cell(r.secondStatus)), "") == Left {
		meaning = Left
	}
	for _, inputs := range r.fields {
		// Of someone who has left it only matters who they are, also to those whom they managed.
		if f := inputs[0].field; meaning == Active || isName(f) || f == person.Email && len(r.managers.columns) > 0 {
			r.readField(row, f, inputs)
		}
	}
	if r.fullName >= 0 {
		r.readFullName(row)
	}
	later := func(in input) string {
		value, _ := r.cell(row, in, in.field.Name)
		return value
	}
	r.dates.add(row, meaning, later)
	r.managers.add(later)
	change := r.change.Build()
	if meaning != Active {
		change.Problems = slices.DeleteFunc(change.Problems, func(p fault.Problem) bool { return p.Field != person.ExternalID.Name })
	}
	if meaning == Left && len(change.Problems) == 0 && !roster.Usable(change.Value(person.ExternalID)) {
		person.ExternalID.Check(&change.Problems, person.ExternalID.Name, change.Value(person.ExternalID), person.Settings{})
	}
	change.Problems = r.budget.Keep(change.Problems)
	// An export from the console has the constituents too, who are no users.
	isOther := r.ours && change.Value(person.ExternalID)+change.Value(person.LoginName) == "" && len(change.Problems) == 0
	number := int32(row.Number) //nolint:gosec // A file has far fewer rows.
	return run.Row{Change: change, Number: number, Leaver: meaning == Left, Echo: r.ours, Skip: meaning == Skip || isOther}
}

func (r *rowReader) readField(row grid.Row, f *person.Field, inputs []input) {
	var cells []string
	if f.Shape == person.Group {
		cells = make([]string, len(f.Parts))
	}
	for _, in := range inputs {
		path := f.Name
		if f.Shape == person.Group {
			path = f.Path(0, f.Parts[in.part].Name)
		}
		switch value, ok := r.cell(row, in, path); {
		case !ok:
			return
		case f == person.Password && strings.Trim(value, "*") == "":
			// Some exports put asterisks for every password.
			return
		case f == person.Password:
			cells = []string{row.Cell(in.column)}
		case f.Shape == person.Scalar:
			cells = []string{convert(value, in.place)}
		case f.Shape == person.Group:
			cells[in.part] = convert(value, in.place)
		default:
			cells = appendList(cells, value, in.place, func(n int) bool { return person.Overlong(&r.change.Problems, f.Name, n) })
		}
	}
	r.change.Set(f, cells...)
}

// readFullName fills the names that have no column of their own.
func (r *rowReader) readFullName(row grid.Row) {
	full, ok := r.cell(row, input{column: r.fullName}, person.LastName.Name)
	if !ok {
		return
	}
	first, middle, last := splitName(full)
	for i, f := range []*person.Field{person.FirstName, person.MiddleName, person.LastName} {
		if name := []string{first, middle, last}[i]; r.column(f.Name) < 0 && (name != "" || f != person.MiddleName) {
			r.change.Set(f, name)
		}
	}
}

// targets returns the header that each target has, as a batch needs them.
func (f *File) targets() person.Columns {
	columns := person.Columns{}
	if at := f.column(FullName); at >= 0 {
		for _, name := range []*person.Field{person.FirstName, person.MiddleName, person.LastName} {
			columns[name.Name] = f.Columns[at].Header
		}
	}
	for _, c := range slices.Backward(f.Columns) {
		for _, target := range c.Targets {
			columns[target] = c.Header
		}
	}
	return columns
}
