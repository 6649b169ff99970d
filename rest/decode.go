package rest

import (
	"encoding/json"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/web"
)

// decoder reads JSON values as cells of text, and notes each that has the wrong type.
// The values are parts of a body that web.ReadObject has found valid, with no space around them.
type decoder struct{ problems fault.List }

func isNull(raw json.RawMessage) bool { return string(raw) == "null" }

func isNumber(raw json.RawMessage) bool { return raw[0] == '-' || raw[0] >= '0' && raw[0] <= '9' }

// known calls read for each member that has one of the names. Any other is a
// problem, unless it is among those ignored.
func (d *decoder) known(prefix string, members []web.Member, names, ignored []string, read func(i int, raw json.RawMessage)) {
	seen := make([]bool, len(names))
	for _, m := range members {
		switch i := slices.Index(names, m.Name); {
		case i >= 0 && seen[i]:
			d.problems.Add(prefix+m.Name, fault.Duplicate, "The field is repeated. Send it once.")
		case i >= 0:
			seen[i] = true
			read(i, m.Value)
		case slices.Contains(ignored, m.Name) || len(d.problems) > fault.MaxProblems:
		case person.JSONName(m.Name) != m.Name:
			d.problems.Add(prefix+m.Name, fault.Unknown, "That is SOAP's name. In JSON it is %s.", person.JSONName(m.Name))
		case m.Name == person.Password.Name:
			d.problems.Add(prefix+m.Name, fault.Unknown, "REST neither reads nor writes passwords. Remove it.")
		default:
			d.problems.Add(prefix+fault.Clip(m.Name), fault.Unknown, "There is no such field. %s", fault.Hint(m.Name, names))
		}
	}
}

// cell reads a single value. Null is empty.
func (d *decoder) cell(path string, p *person.Part, raw json.RawMessage) (cell string, ok bool) {
	want := "a number, with no quotes"
	switch {
	case isNull(raw):
		return "", true
	case p.Type.IsText():
		want = "a string, in quotes"
		ok = json.Unmarshal(raw, &cell) == nil
	case p.Type == person.Boolean:
		want = "true or false, with no quotes"
		cell = string(raw)
		ok = raw[0] == 't' || raw[0] == 'f'
	default:
		cell = string(raw)
		ok = isNumber(raw)
	}
	if !ok {
		d.problems.Add(path, fault.Format, "The value has the wrong type. Send %s.", want)
		return "", false
	}
	return cell, true
}

// parts reads an object's members over the cells of the parts that they name.
func (d *decoder) parts(path string, parts []person.Part, raw json.RawMessage, cells []string) bool {
	members, err := web.MembersOfValid(raw)
	if err != nil {
		d.problems.Add(path, fault.Format, "The value has the wrong type. Send an object, in braces.")
		return false
	}
	valid := true
	d.known(path+".", members, person.PartNames(parts), nil, func(i int, raw json.RawMessage) {
		var ok bool
		cells[i], ok = d.cell(path+"."+parts[i].Name, &parts[i], raw)
		valid = valid && ok
	})
	return valid
}

// elements reads an array. Null is empty.
func (d *decoder) elements(path string, raw json.RawMessage) (elements []json.RawMessage, ok bool) {
	if json.Unmarshal(raw, &elements) != nil {
		d.problems.Add(path, fault.Format, "The value has the wrong type. Send an array, in square brackets.")
		return nil, false
	}
	for n := range elements {
		if person.Overlong(&d.problems, path, n) {
			return nil, false
		}
	}
	return elements, true
}
