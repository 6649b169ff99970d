// Package child owns the records that hang off a constituent, such as
// addresses and relationships. Every kind is a declaration in kinds.go; the
// store, the handlers and the OpenAPI document are the same for all of them.
package child

import (
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Kind declares one kind of child record.
type Kind struct {
	// Name is the kind's path segment, and Title the name of one record.
	Name, Title string
	Doc         string
	Fields      []Field
	// Primary names the boolean that at most one of a constituent's records has. Setting it takes it from the last.
	Primary string
	// Spouse names the boolean that at most one record has on either side. A second is a conflict.
	Spouse string
	// Link names the field that holds the id of another constituent.
	Link string
	// Examples are valid bodies, by name.
	Examples []Example

	// own returns the entries that the constituent's own fields contribute.
	own func(*Kind, *person.Record) []Own
	// check adds the problems that lie between fields.
	check func(*Record, *fault.List, person.Settings)
	// checkLink adds the problems that depend on who is linked.
	checkLink func(r *Record, other *person.Record, problems *fault.List)
	// mirror, if set, turns a record into the same one seen from the other side.
	mirror func(*Record)
}

// Field is one field of a kind.
type Field struct {
	person.Part
	// Many makes it a list of such values.
	Many bool
	// Numeric text may also be sent as a number.
	Numeric bool
}

// Example is a valid body. In its JSON, a word such as $user stands for the id of the example of that name.
type Example struct{ Name, JSON string }

// maxValues bounds a field that is a list.
const maxValues = 20

// SelfService reports whether users may change this kind on their own record:
// any kind that involves no one else.
func (k *Kind) SelfService() bool { return k.Link == "" }

func (k *Kind) index(name string) int {
	return slices.IndexFunc(k.Fields, func(f Field) bool { return f.Name == name })
}

// Own is an entry that stands for a field of the constituent's record, and is read-only here.
type Own struct {
	// ID is the name of that field.
	ID string
	Record
}

// Own returns the entries that a constituent's own fields contribute.
func (k *Kind) Own(r *person.Record) []Own {
	if k.own == nil {
		return nil
	}
	return k.own(k, r)
}

// Label is what pages call one record of the kind.
func (k *Kind) Label() string { return k.Title[:1] + person.Words(k.Title[1:]) }
