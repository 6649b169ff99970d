package rest

import (
	"encoding/json"
	"fmt"

	"rosterd/internal/fault"
	"rosterd/internal/person/child"
	"rosterd/internal/web"
)

const readOnlyField = "readOnly"

func writeChild(o *object, e *entry) {
	o.text("id", e.ID)
	for i := range e.Kind.Fields {
		switch f, values := &e.Kind.Fields[i], e.Values[i]; {
		case f.Many:
			o.texts(f.Name, values)
		case len(values) > 0:
			o.cell(f.Name, &f.Part, values[0])
		}
	}
	o.boolean(readOnlyField, e.readOnly)
	o.time("created", e.Created)
	o.time("modified", e.Modified)
	o.text("_eTag", string(e.tag()))
}

// readChild sets the fields that a body has. Null clears one.
func readChild(members []web.Member, r *child.Record) fault.List {
	names := make([]string, len(r.Kind.Fields))
	for i, f := range r.Kind.Fields {
		names[i] = f.Name
	}
	var d decoder
	d.known("", members, names, append([]string{readOnlyField}, readOnly...), func(i int, raw json.RawMessage) {
		f := &r.Kind.Fields[i]
		switch {
		case f.Many:
			elements, _ := d.elements(f.Name, raw)
			values := make([]string, len(elements))
			for n, element := range elements {
				values[n], _ = d.cell(fmt.Sprintf("%s[%d]", f.Name, n), &f.Part, element)
			}
			r.Set(f.Name, values...)
		case f.Numeric && isNumber(raw):
			r.Set(f.Name, string(raw))
		default:
			value, _ := d.cell(f.Name, &f.Part, raw)
			r.Set(f.Name, value)
		}
	})
	return d.problems
}
