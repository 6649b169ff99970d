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
	r.refuseReference("", r.attributes("", e, nil, nil))
	r.members("", userFieldNames, func(i int, e xml.StartElement) {
		f := person.UserFields[i]
		m := r.attributes(f.Name, e, nil, nil)
		if f.Shape == person.Scalar {
			r.readScalar(f, m)
			return
		}
		cells := r.share(f.Name, m, form{f.Shape, f.Parts[0].Name}, func() []string {
			if f.Shape == person.Group {
				return r.readGroup(f)
			}
			return r.readList(f)
		})
		r.change.Set(f, cells...)
		if m.isNil && strings.TrimSpace(strings.Join(cells, "")) != "" {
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
		cells = append(cells, r.readEntry(f, f.Path(n, ""), e)...)
	})
	return cells
}

func (r *reader) readEntry(f *person.Field, path string, e xml.StartElement) []string {
	r.locate(path)
	cells := make([]string, len(f.Parts))
	m := r.attributes(path, e, f.Parts, cells)
	return r.share(path, m, form{person.Scalar, f.Parts[0].Name}, func() []string {
		r.readEntryContent(f, path, m, cells)
		return cells
	})
}

func (r *reader) readEntryContent(f *person.Field, path string, m marks, cells []string) {
	if last := len(f.Parts) - 1; f.Parts[last].Content {
		m.href = "" // It is the entry's, and not its text's.
		cells[last], _ = r.value(path+"."+f.Parts[last].Name, m)
		return
	}
	r.children(path, func(e xml.StartElement) {
		r.problem(path+"."+fault.Clip(e.Name.Local), fault.Unknown,
			"A %s holds no elements. Send its values as attributes, as in <%[1]s %s=\"…\"/>.", f.Entry, f.Parts[0].Name)
		r.skip()
	})
}
