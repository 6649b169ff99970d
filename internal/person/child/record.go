package child

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Record is the values of one child record.
type Record struct {
	Kind *Kind
	// Values has the normalised cells of each of the kind's fields. An empty field has none.
	Values [][]string
}

// New returns a record of the kind with every field at its default.
func (k *Kind) New() Record {
	r := Record{k, make([][]string, len(k.Fields))}
	for _, f := range k.Fields {
		r.Set(f.Name)
	}
	return r
}

// Clone returns a copy that can be changed freely.
func (r *Record) Clone() Record { return Record{r.Kind, slices.Clone(r.Values)} }

// Get returns a field's value, or "" if it is empty or the kind has no such field.
func (r *Record) Get(name string) string {
	if i := r.Kind.index(name); i >= 0 && len(r.Values[i]) > 0 {
		return r.Values[i][0]
	}
	return ""
}

// Is reports whether a boolean field is true.
func (r *Record) Is(name string) bool { return r.Get(name) == "true" }

// Set gives one of the kind's fields its values, or clears it if there are none.
func (r *Record) Set(name string, values ...string) {
	i := r.Kind.index(name)
	if len(values) == 0 {
		values = []string{""}
	}
	r.Values[i] = nil
	for _, v := range values {
		if v = r.Kind.Fields[i].Normalize(v); v != "" {
			r.Values[i] = append(r.Values[i], v)
		}
	}
}

// Equal reports whether two records of one kind have the same values.
func (r *Record) Equal(other *Record) bool {
	return slices.EqualFunc(r.Values, other.Values, slices.Equal)
}

// Check adds each rule that the record breaks. The ampersand rule is not one of them.
func (r *Record) Check(problems *fault.List, settings person.Settings) {
	settings.AllowAmpersands = true
	if r.Kind.check != nil {
		r.Kind.check(r, problems, settings)
	}
	for i, f := range r.Kind.Fields {
		switch values := r.Values[i]; {
		case problems.Has(f.Name):
		case !f.Many:
			f.Check(problems, f.Name, r.Get(f.Name), settings)
		case len(values) > maxValues:
			problems.Add(f.Name, fault.TooLong, "The list has %d entries. Send at most %d.", len(values), maxValues)
		default:
			for n, v := range values {
				f.Check(problems, fmt.Sprintf("%s[%d]", f.Name, n), v, settings)
			}
		}
	}
}

// CheckLink adds the problems that depend on the constituent whom the record links to.
func (r *Record) CheckLink(other *person.Record, problems *fault.List) {
	if r.Kind.checkLink != nil {
		r.Kind.checkLink(r, other, problems)
	}
}

// Mirror returns the record as the linked constituent sees it, if the kind has
// two sides. owner is the id of the constituent that has r, and theirs the
// other side as it is stored, if it is: being primary is each side's own affair.
func (r *Record) Mirror(owner string, theirs *Record) (Record, bool) {
	if r.Kind.mirror == nil {
		return Record{}, false
	}
	m := r.Clone()
	m.Set(r.Kind.Link, owner)
	m.Set(r.Kind.Primary)
	if theirs != nil {
		m.Set(r.Kind.Primary, theirs.Get(r.Kind.Primary))
	}
	r.Kind.mirror(&m)
	return m, true
}

// Display renders the record on one line, for people to read.
func (r *Record) Display() string {
	var words []string
	for i, f := range r.Kind.Fields {
		if f.Type != person.Boolean {
			words = append(words, r.Values[i]...)
		} else if r.Is(f.Name) {
			words = append(words, f.Name)
		}
	}
	return strings.Join(words, ", ")
}

// Readable is Display with its flags in words, and a name in place of the id that it links to.
func (r *Record) Readable(linked string) string {
	var words []string
	for i, f := range r.Kind.Fields {
		switch {
		case f.Name == r.Kind.Link:
			words = append(words, linked)
		case f.Type != person.Boolean:
			words = append(words, r.Values[i]...)
		case r.Is(f.Name):
			words = append(words, strings.TrimPrefix(person.Words(f.Name), "is "))
		}
	}
	return strings.Join(words, ", ")
}

// Encode returns the record as it is stored: by field name, so that a kind can gain fields.
func (r *Record) Encode() string {
	byName := map[string][]string{}
	for i, f := range r.Kind.Fields {
		if len(r.Values[i]) > 0 {
			byName[f.Name] = r.Values[i]
		}
	}
	encoded, _ := json.Marshal(byName) // Strings always marshal.
	return string(encoded)
}

// Decode is the inverse of Encode.
func (k *Kind) Decode(encoded string) (Record, error) {
	var byName map[string][]string
	err := json.Unmarshal([]byte(encoded), &byName)
	r := k.New()
	for i, f := range k.Fields {
		if values, stored := byName[f.Name]; stored {
			r.Values[i] = values
		}
	}
	return r, err
}
