package soap

import (
	"encoding/xml"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

var (
	userFieldNames   = person.Names(person.UserFields)
	addressPartNames = person.PartNames(person.AddressParts)
)

// readUser reads the open user element into r.change.
func (r *reader) readUser(e xml.StartElement) {
	r.locate("")
	r.attributes("", e, nil, nil)
	r.members("", userFieldNames, func(i int, e xml.StartElement) {
		f := person.UserFields[i]
		m := r.attributes(f.Name, e, nil, nil)
		var cells []string
		switch f.Shape {
		case person.Scalar:
			r.readScalar(f, m)
			return
		case person.Group:
			cells = r.readGroup(f)
		case person.List:
			cells = r.readList(f)
		}
		if r.change.Set(f, cells...); m.isNil && strings.TrimSpace(strings.Join(cells, "")) != "" {
			r.nilWithValue(f.Name)
		}
	})
}

func (r *reader) readScalar(f *person.Field, m marks) {
	if v, ok := r.value(f.Name, m); ok {
		r.change.Set(f, v)
		if f == person.Password {
			r.change.RemovePassword = m.isNil
		}
	}
}

func (r *reader) readGroup(f *person.Field) []string {
	cells := make([]string, len(f.Parts))
	r.members(f.Name, addressPartNames, func(i int, e xml.StartElement) {
		path := f.Path(0, f.Parts[i].Name)
		cells[i], _ = r.value(path, r.attributes(path, e, nil, nil))
	})
	return cells
}

func (r *reader) readList(f *person.Field) []string {
	var cells []string
	depth := len(r.open) - 1
	r.children(f.Name, func(e xml.StartElement) {
		if e.Name.Local != f.Entry || !r.ours(e.Name) {
			r.unknown(f.Name+".", e, []string{f.Entry})
			return
		}
		n := r.open[depth].entries
		r.open[depth].entries++
		if person.Overlong(&r.change.Problems, f.Name, n) {
			r.skip()
			return
		}
		cells = append(cells, make([]string, len(f.Parts))...)
		r.readEntry(f, f.Path(n, ""), e, cells[n*len(f.Parts):])
	})
	return cells
}

func (r *reader) readEntry(f *person.Field, path string, e xml.StartElement, cells []string) {
	r.locate(path)
	m := r.attributes(path, e, f.Parts, cells)
	if last := len(f.Parts) - 1; f.Parts[last].Content {
		cells[last], _ = r.value(path+"."+f.Parts[last].Name, m)
		return
	}
	r.children(path, func(e xml.StartElement) {
		r.problem(path+"."+fault.Clip(e.Name.Local), fault.Unknown, "A %s holds no elements. Send its values as attributes, as in <%[1]s %s=\"…\"/>.", f.Entry, f.Parts[0].Name)
		r.skip()
	})
}
