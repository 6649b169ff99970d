package child

import (
	"time"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// The pieces from which kinds are declared.

var (
	typeField = Field{Part: person.Part{Name: "type", Limit: 100, Rule: "A label of your choice."}}
	primary   = flag("primary")
)

func text(name string) Field { return Field{Part: person.Part{Name: name, Limit: 100}} }

func required(name string, limit int, format func(string) string) Field {
	return Field{Part: person.Part{Name: name, Limit: limit, Required: true}.WithFormat(format)}
}

func identifier(f Field) Field {
	f.Identifier = true
	return f
}

func flag(name string) Field {
	return Field{Part: person.Part{Name: name, Type: person.Boolean, Default: "false"}}
}

func date(name string) Field {
	const rule = "A date as YYYY-MM-DD, as YYYY-MM or YYYY if no more is known, or a timestamp."
	return Field{Part: person.Part{Name: name, Rule: rule}.WithFormat(dateProblem)}
}

func dateProblem(v string) string {
	for _, layout := range []string{time.DateOnly, "2006-01", "2006", "2006-01-02T15:04:05Z"} {
		if t, err := time.Parse(layout, v); err == nil && t.Format(layout) == v {
			return ""
		}
	}
	return fault.Quote(v) + " is not a date. Send YYYY-MM-DD, such as 2024-03-31."
}

func yearProblem(v string) string {
	if _, err := time.Parse("2006", v); err != nil {
		return fault.Quote(v) + " is not a year. Send four digits, such as 2009."
	}
	return ""
}

func checkPeriod(r *Record, problems *fault.List, _ person.Settings) {
	start := r.Get("start")
	end := r.Get("end")
	// Each form of date begins the longer ones, so they compare as text as far as both go.
	if n := min(len(start), len(end)); dateProblem(start)+dateProblem(end) == "" && end[:n] < start[:n] {
		problems.Add("end", fault.Format, "The end is before the start. Correct one of them.")
	}
}

func addressFields() []Field {
	fields := make([]Field, len(person.AddressParts))
	for i, part := range person.AddressParts {
		fields[i].Part = part
	}
	return fields
}

func checkAddress(r *Record, problems *fault.List, settings person.Settings) {
	cells := make([]string, len(person.AddressParts))
	for i, part := range person.AddressParts {
		cells[i] = r.Get(part.Name)
	}
	address := person.AddressOf(cells)
	if address == (person.Address{}) && len(*problems) == 0 {
		problems.Add("address1", fault.Required, "The address is empty. Send at least one of its fields.")
	}
	address.Check(problems, "", settings)
}

func ownAddresses(k *Kind, r *person.Record) (entries []Own) {
	for _, a := range []struct {
		label string
		cells []string
	}{{"home", r.HomeAddress.Cells()}, {"work", r.WorkAddress.Cells()}} {
		if len(a.cells) == 0 {
			continue
		}
		entry := Own{a.label + "Address", k.New()}
		entry.Set("type", a.label)
		for i, cell := range a.cells {
			entry.Set(person.AddressParts[i].Name, cell)
		}
		entries = append(entries, entry)
	}
	return entries
}

// ownValue is a field of the constituent's record that appears in a kind's list.
type ownValue struct{ field, label string }

func ownValues(into string, values ...ownValue) func(*Kind, *person.Record) []Own {
	return func(k *Kind, r *person.Record) (entries []Own) {
		for _, v := range values {
			if cells := person.FieldNamed(v.field).Cells(r); len(cells) > 0 {
				entry := Own{v.field, k.New()}
				entry.Set("type", v.label)
				entry.Set(into, cells[0])
				entries = append(entries, entry)
			}
		}
		return entries
	}
}
