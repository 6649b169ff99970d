package rest

import (
	"cmp"
	"encoding/json"
	"fmt"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/web"
	"rosterd/store"
)

// This file is the JSON form of a user or constituent, both ways.

const (
	activeField    = "active"
	stateField     = store.StateField
	managerIDField = "managerId"
)

// tag has a digest of any metadata, since each app counts the versions of its own, and of the manager's id, which has none.
func (t *target) tag() eTag {
	tag := versionTag(t.ID, t.Version, t.metadata.Version)
	if t.metadata.Version == 0 && t.managerID == "" {
		return tag
	}
	return tag.withDigest(t.metadata.JSON + t.managerID)
}

// writeRecord leaves out empty text and addresses. Lists are always there.
func writeRecord(o *object, t *target) {
	p := &t.Person
	o.text("id", p.ID)
	for _, f := range recordFields {
		name := person.JSONName(f.Name)
		cells := f.Cells(&p.Record)
		switch width := len(f.Parts); {
		case f == person.LookupID && p.IsUser():
			o.text(name, p.ExternalID)
		case isNameList(f):
			o.texts(name, cells)
		case f.Shape == person.List:
			o.array(name, len(cells)/width, func(i int) { writeParts(o, "", f, cells[i*width:]) })
		case len(cells) == 0:
		case f.Shape == person.Group:
			writeParts(o, name, f, cells)
		default:
			o.cell(name, &f.Part, cells[0])
		}
	}
	if t.managerID != "" {
		o.text(managerIDField, t.managerID)
	}
	o.boolean(activeField, p.Active())
	o.text(stateField, string(p.State))
	o.time("created", p.Created)
	o.time("modified", p.Modified)
	o.raw(roster.MetadataField, cmp.Or(t.metadata.JSON, "{}"))
	o.text("_eTag", string(t.tag()))
}

func writeParts(o *object, name string, f *person.Field, cells []string) {
	o.nested(name, func() {
		for i := range f.Parts {
			if cells[i] != "" || f.Shape == person.List {
				o.cell(f.Parts[i].Name, &f.Parts[i], cells[i])
			}
		}
	})
}

var (
	// readOnly members may be sent back, and are ignored.
	readOnly = []string{"id", "created", "modified", "_eTag"}
	// recordReadOnly are those of a record.
	recordReadOnly = append([]string{stateField, managerIDField}, readOnly...)
	// recordMembers are the names of recordFields, and then the two that aren't in the table.
	recordMembers = func() (names []string) {
		for _, f := range recordFields {
			names = append(names, person.JSONName(f.Name))
		}
		return append(names, activeField, roster.MetadataField)
	}()
)

// recordInput is a body that has been read as far as it can be without the stored record.
type recordInput struct {
	decoder
	// merge makes it a merge patch. Otherwise it stands for the whole record.
	merge bool
	// cells has the value of each field that was sent and had the right type.
	cells map[*person.Field][]string
	sent  map[*person.Field]bool

	active *bool
	// metadata is nil if it wasn't sent. cleared says that it was null.
	metadata roster.Metadata
	cleared  bool
}

// kept marks the part of an address that a merge patch doesn't mention. No client's text equals it, as that is valid UTF-8.
const kept = "\xff"

func readRecord(members []web.Member, merge bool) *recordInput {
	in := &recordInput{merge: merge, cells: map[*person.Field][]string{}, sent: map[*person.Field]bool{}}
	in.known("", members, recordMembers, recordReadOnly, func(i int, raw json.RawMessage) {
		switch name := recordMembers[i]; name {
		case activeField:
			if v, ok := in.cell(name, &person.Part{Type: person.Boolean}, raw); ok && v != "" {
				in.active = new(v == "true")
			}
		case roster.MetadataField:
			if web.IsEmptyArray(raw) {
				raw = json.RawMessage("{}")
			}
			var err error
			if in.metadata, err = roster.ParseMetadata(string(raw)); err != nil {
				in.metadata = nil
				in.problems.Add(name, fault.Format, "The value has the wrong type. Send an object, in braces.")
			}
			in.cleared = isNull(raw)
		default:
			f := recordFields[i]
			in.sent[f] = true
			if cells, ok := in.field(f, name, raw); ok {
				in.cells[f] = cells
			}
		}
	})
	return in
}

func (in *recordInput) field(f *person.Field, name string, raw json.RawMessage) ([]string, bool) {
	switch {
	case isNull(raw):
		return nil, true
	case f.Shape == person.Scalar:
		cell, ok := in.cell(name, &f.Part, raw)
		return []string{cell}, ok
	case f.Shape == person.Group:
		cells := make([]string, len(f.Parts))
		for i := 0; in.merge && i < len(cells); i++ {
			cells[i] = kept
		}
		return cells, in.parts(name, f.Parts, raw, cells)
	}
	elements, valid := in.elements(name, raw)
	width := len(f.Parts)
	cells := make([]string, len(elements)*width)
	for i := 0; i < len(elements) && len(in.problems) <= fault.MaxProblems; i++ {
		var ok bool
		if path := fmt.Sprintf("%s[%d]", name, i); isNameList(f) {
			cells[i], ok = in.cell(path, &f.Parts[0], elements[i])
		} else {
			ok = in.parts(path, f.Parts, elements[i], cells[i*width:])
		}
		valid = valid && ok
	}
	return cells, valid
}

// edit completes the input against the stored record, which is nil for a new
// one. The metadata that it returns is the whole new object, or nil to keep the old.
func (in *recordInput) edit(t *target, user bool) (*roster.Edit, *roster.EncodedMetadata, error) {
	var b person.Builder
	for _, f := range recordFields {
		cells, readable := in.cells[f]
		if f.Shape == person.Group && in.merge && len(cells) > 0 {
			old := append(f.Cells(&t.Record), make([]string, len(cells))...)
			for i := range cells {
				if cells[i] == kept {
					cells[i] = old[i]
				}
			}
		}
		// An app that is older than a field can't mean to clear it.
		if readable || !in.merge && !in.sent[f] && !f.IsEmployment() {
			b.Set(f, cells...)
		}
	}

	metadata := in.metadata
	if metadata != nil && in.merge && !in.cleared {
		var err error
		if metadata, err = roster.ParseMetadata(t.metadata.JSON); err != nil {
			return nil, nil, err
		}
		metadata.Merge(in.metadata)
	}
	b.Problems = in.problems
	encoded := metadata.Encode(&b.Problems)
	e := &roster.Edit{Change: b.Build(), User: user}
	if in.active != nil {
		e.Word = roster.ActiveWord(*in.active, !in.merge)
	}
	return e, encoded, nil
}
