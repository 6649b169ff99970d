package person

import (
	"encoding/binary"
	"iter"
	"slices"

	"rosterd/internal/fault"
)

// Change is what a client asks for, whatever its protocol: the fields that it
// sent, as unchecked text. A field that is absent stays as it is, and one sent
// empty is cleared.
//
// The values are packed into one string. A sync holds up to 200,000 changes
// until its envelope ends, and this way each costs little more than its text.
type Change struct {
	packed string
	sent   fieldSet

	// RemovePassword asks for the password to be dropped.
	RemovePassword bool
	// Problems are those that the protocol met in reading the change.
	Problems fault.List
}

// Builder assembles a Change. It can be reused after Build.
type Builder struct {
	Change
	buf []byte
}

// Set gives a field its cells, or clears it if there are none. A field is set at most once.
func (b *Builder) Set(f *Field, cells ...string) *Builder {
	b.sent.add(f)
	b.buf = binary.AppendUvarint(b.buf, uint64(f.index)) //nolint:gosec // An index is never negative.
	b.buf = binary.AppendUvarint(b.buf, uint64(len(cells)))
	for _, cell := range cells {
		b.buf = binary.AppendUvarint(b.buf, uint64(len(cell)))
		b.buf = append(b.buf, cell...)
	}
	return b
}

// Build returns the change and empties the builder.
func (b *Builder) Build() Change {
	c := b.Change
	c.packed = string(b.buf)
	*b = Builder{buf: b.buf[:0]}
	return c
}

// ChangeTo returns the change that sets every field that r has.
func ChangeTo(r *Record) Change {
	var b Builder
	for _, f := range Fields {
		if cells := f.Cells(r); len(cells) > 0 {
			b.Set(f, cells...)
		}
	}
	return b.Build()
}

// Has reports whether the client sent the field.
func (c *Change) Has(f *Field) bool { return c.sent.has(f) }

// Value returns the normalised value sent for a scalar field, or "".
func (c *Change) Value(f *Field) string {
	if !c.Has(f) {
		return ""
	}
	return f.Normalize(c.Sent(f))
}

// Sent returns the value of a scalar field just as it was sent, or "".
func (c *Change) Sent(f *Field) string {
	if c.Has(f) {
		for _, cells := range c.values(func(g *Field) bool { return g == f }) {
			return first(cells)
		}
	}
	return ""
}

// Add gives a scalar field that the change has never had a value.
func (c *Change) Add(f *Field, value string) {
	b := Builder{Change: *c, buf: append(make([]byte, 0, len(c.packed)+len(value)+4), c.packed...)}
	*c = b.Set(f, value).Build()
}

// Only returns the change to some of the fields, with their problems.
func (c *Change) Only(fields ...*Field) Change {
	only := Change{packed: c.packed}
	for _, f := range fields {
		if c.Has(f) {
			only.sent.add(f)
		}
	}
	for _, p := range c.Problems {
		if slices.Contains(Names(fields), p.Field) {
			only.Problems = append(only.Problems, p)
		}
	}
	return only
}

// IgnorePassword makes the change leave the password alone.
func (c *Change) IgnorePassword() {
	c.Omit(Password)
	c.RemovePassword = false
}

// Omit makes the change leave a field alone.
func (c *Change) Omit(f *Field) { c.sent.remove(f) }

// values yields the cells sent for each field that want accepts. The caller may change them, but the next field's take their place.
func (c *Change) values(want func(*Field) bool) iter.Seq2[*Field, []string] {
	return func(yield func(*Field, []string) bool) {
		rest := c.packed
		number := func() int {
			n, width := binary.Uvarint([]byte(rest[:min(len(rest), binary.MaxVarintLen32)]))
			rest = rest[width:]
			return int(n) //nolint:gosec // Set wrote it from an int.
		}
		var cells []string
		for rest != "" {
			f := Fields[number()]
			n := number()
			wanted := c.Has(f) && want(f)
			if wanted {
				cells = slices.Grow(cells[:0], n)
			}
			for range n {
				size := number()
				if wanted {
					cells = append(cells, rest[:size])
				}
				rest = rest[size:]
			}
			if wanted && !yield(f, cells) {
				return
			}
		}
	}
}

// SentField is one field of a change, in the form that is kept while its run is held.
type SentField struct {
	Field string   `json:"field"`
	Cells []string `json:"cells,omitempty"`
}

// Fields returns what was sent, but for the password.
func (c *Change) Fields() (fields []SentField) {
	for f, cells := range c.values(func(f *Field) bool { return f != Password }) {
		fields = append(fields, SentField{f.Name, slices.Clone(cells)})
	}
	return fields
}

// ChangeOf is the inverse of Fields.
func ChangeOf(fields []SentField) Change {
	var b Builder
	for _, sent := range fields {
		b.Set(FieldNamed(sent.Field), sent.Cells...)
	}
	return b.Build()
}
