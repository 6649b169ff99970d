package person

import (
	"fmt"
	"slices"
	"strconv"
)

// Shape says how the parts of a field are arranged.
type Shape uint8

// The shapes of a field.
const (
	Scalar Shape = iota // one part
	Group               // named parts, such as an address
	List                // any number of entries, each of the same parts
)

// Type is the type of one part.
type Type uint8

// The types of a part.
const (
	Text    Type = iota
	Boolean      // true or false
	Count        // a whole number from 0, of up to Limit digits
	Integer      // a signed 32-bit number
	Date         // a Day
)

// IsText reports whether JSON has a value of the type in quotes.
func (t Type) IsText() bool { return t == Text || t == Date }

// MaxEntries is the most entries that a list holds.
const MaxEntries = 1000

// Part is a single value: a scalar field, a line of an address, or an
// attribute of a list entry.
type Part struct {
	Name string
	// Label is what pages call it.
	Label string
	Type  Type
	// Limit is the most characters of a Text, or digits of a Count.
	Limit    int
	Required bool
	// Default is what an empty value becomes.
	Default string
	// Rule states in a sentence or two what the rest of the Part doesn't.
	Rule string
	// Enum, if set, lists the allowed values.
	Enum []string
	// Content marks the part of a list entry that XML carries as text rather
	// than as an attribute. Only such a part may hold line breaks.
	Content bool
	// Identifier values lose their invisible characters, since people are found and told apart by them.
	Identifier bool
	// Secret values are never trimmed, quoted or read back.
	Secret bool

	// example helps with a value that is too long because it has the wrong form.
	example string
	// tidy turns an ordinary variant of a text into the form that is stored.
	tidy   func(string) string
	format func(string) (problem string)
}

// Field is one row of the field table.
//
// Protocols exchange a field's value as cells of text: one for a scalar, one
// per part for a group, and one per part of each entry for a list.
type Field struct {
	Part
	Shape Shape
	// Parts are those of a group or of a list entry.
	Parts []Part
	// Entry is what one entry of a list is called.
	Entry string
	// Catalog is the kind of catalog term that each entry of a list names, if any.
	Catalog TermKind
	// SelfService fields are those that users may change on their own record.
	SelfService bool

	index int
	// identity is how many leading parts identify a list entry.
	identity int
	get      func(*Record) []string
	set      func(*Record, []string)
}

// Cells returns the field's value in r. An empty scalar, group or list has no cells.
func (f *Field) Cells(r *Record) []string {
	if f.get == nil {
		return nil
	}
	return f.get(r)
}

// Path names a part of the field in a problem. entry counts from 0 and matters only in a list.
func (f *Field) Path(entry int, part string) string {
	path := f.Name
	if f.Shape == List {
		path += "[" + strconv.Itoa(entry) + "]"
	}
	if f.Shape != Scalar && part != "" {
		path += "." + part
	}
	return path
}

// Doc states the part's whole rule for the WSDL, the OpenAPI document and the console.
func (p *Part) Doc() string {
	doc := ""
	add := func(s string) {
		if doc != "" && s != "" {
			doc += " "
		}
		doc += s
	}
	if p.Required {
		add("Required.")
	}
	if p.Type == Text && p.Limit > 0 {
		add(fmt.Sprintf("Up to %d characters.", p.Limit))
	}
	if p.Type == Boolean {
		add("True or false.")
	}
	add(p.Rule)
	if p.Default != "" {
		add("Default " + p.Default + ".")
	}
	return doc
}

// PartNames returns the names of parts, in order.
func PartNames(parts []Part) []string {
	names := make([]string, len(parts))
	for i := range parts {
		names[i] = parts[i].Name
	}
	return names
}

// Names returns the names of fields, in order.
func Names(fields []*Field) []string {
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = f.Name
	}
	return names
}

// InOrder sorts fields into the order of the table.
func InOrder(fields []*Field) []*Field {
	slices.SortFunc(fields, func(a, b *Field) int { return a.index - b.index })
	return fields
}

// CustomFields is what JSON calls SOAP's metaData, to tell it from an app's metadata.
const CustomFields = "customFields"

// JSONName returns what apps know a field by.
func JSONName(field string) string {
	if field == MetaData.Name {
		return CustomFields
	}
	return field
}
