package person

import (
	"maps"
	"slices"

	"rosterd/internal/fault"
)

// Rules is what a change is judged by.
type Rules struct {
	Settings Settings
	Catalog  Catalog
	// User demands a user, where a mere constituent would otherwise do.
	User bool
}

// Blank returns a record with every field at its default.
func Blank() Record { return blank }

var blank = func() (r Record) {
	for _, f := range Fields {
		if f.Default != "" {
			f.set(&r, []string{f.Default})
		}
	}
	return r
}()

// Apply merges the change with base, which is Blank for a new record, into next,
// and returns the fields that now differ. The error lists every problem. The
// password is checked but not applied: a Record doesn't hold it.
//
// Only values that differ from base are judged, so a stored value that breaks
// a since-tightened setting blocks nothing.
func (c *Change) Apply(next, base *Record, rules Rules) ([]*Field, error) {
	*next = *base
	m := merge{base: base, next: next, rules: rules, problems: slices.Clone(c.Problems)}
	m.user = rules.User || base.IsUser() || c.Value(ExternalID) != "" || c.Value(LoginName) != ""
	for f, cells := range c.values(func(f *Field) bool { return f != LookupID || !m.user }) {
		m.field(f, cells)
	}
	m.identity()
	m.required()
	return m.changed.fields(), m.problems.Err()
}

// merge is one run of Apply.
type merge struct {
	base, next *Record
	rules      Rules
	user       bool
	changed    fieldSet
	problems   fault.List
}

func (m *merge) field(f *Field, cells []string) {
	if f.keeps(m.base, cells) {
		return
	}
	cells = f.normalize(cells)
	if f == Password {
		f.Check(&m.problems, f.Name, first(cells), m.rules.Settings)
		return
	}
	var found fault.List
	switch {
	case len(cells) == 0:
	case f.Shape == Scalar:
		f.Check(&found, f.Name, cells[0], m.rules.Settings)
	case f.Shape == Group:
		address := AddressOf(cells)
		address.Check(&found, f.Name+".", m.rules.Settings)
	case f.Shape == List:
		cells = f.checkList(&found, cells, f.Cells(m.base), m.rules)
	}
	if f.same(cells, f.Cells(m.base)) && (f.Shape != List || len(found) == 0) {
		return
	}
	for _, p := range found {
		m.problems.Add(p.Field, p.Code, "%s", p.Message)
	}
	if len(found) == 0 {
		f.set(m.next, cells)
		m.changed.add(f)
	}
}

// identity keeps a user's keys fixed.
func (m *merge) identity() {
	if !m.user {
		return
	}
	if m.base.IsUser() && m.next.ExternalID != "" && m.next.ExternalID != m.base.ExternalID {
		m.problems.Add(ExternalID.Name, fault.Format,
			"A user's externalID can't change. Send %s, or leave it out.", fault.Quote(m.base.ExternalID))
	}
	if m.next.Type != Individual {
		m.problems.Add(RecordType.Name, fault.Format, "A user is an individual. Leave type out, or leave out externalID and loginName.")
	}
	m.next.LookupID = ""
}

func (m *merge) required() {
	for _, f := range UserFields {
		needed := f.Required
		switch {
		case m.user:
		case m.next.Type == Organization:
			needed = f == Company
		default:
			needed = f == LastName
		}
		if !needed || len(f.Cells(m.next)) > 0 || m.problems.Has(f.Name) {
			continue
		}
		if f == FirstName || f == LastName {
			m.missingName(f)
		} else {
			m.problems.Add(f.Name, fault.Required, "A value is required. Send one that is not empty.")
		}
	}
}

// missingName judges a record that lacks its first or its last name.
func (m *merge) missingName(f *Field) {
	other := FirstName
	if f == FirstName {
		other = LastName
	}
	hasOther := len(other.Cells(m.next)) > 0
	// Someone who was stored with one name stays valid when the setting is tightened.
	wasSo := len(f.Cells(m.base)) == 0 && len(other.Cells(m.base)) > 0 && m.base.IsUser() == m.user
	switch one := m.rules.Settings.OneName; {
	case hasOther && (one || wasSo), one && m.problems.Has(other.Name):
	case hasOther:
		m.problems.Add(f.Name, fault.Required, "A value is required. "+
			"Send one that is not empty; or, for a person with one name, have an admin set names=one.")
	case one:
		m.problems.Add(f.Name, fault.Required, "A name is required. Send a first name, a last name or both.")
	default:
		m.problems.Add(f.Name, fault.Required, "A value is required. Send one that is not empty.")
	}
}

// keeps reports whether cells, as they were sent, repeat an identifier that was
// stored with its invisible characters. An externalID stays however it is spelled.
func (f *Field) keeps(base *Record, cells []string) bool {
	if !f.Identifier {
		return false
	}
	stored := first(f.Cells(base))
	if isASCII(stored) {
		return false
	}
	return Clean(first(cells)) == stored || f == ExternalID && Visible(first(cells)) == Visible(stored)
}

// normalize puts cells in their stored form, in place. An empty value has no cells.
func (f *Field) normalize(cells []string) []string {
	if f.Shape == Scalar {
		if v := f.Normalize(first(cells)); v != "" {
			return append(cells[:0], v)
		}
		return nil
	}
	for i := range cells {
		cells[i] = f.Parts[i%len(f.Parts)].Normalize(cells[i])
	}
	if f.Shape == Group && !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
		return nil
	}
	return cells
}

// same compares two values of the field. Lists compare as sets, so an export
// with no stable order doesn't change everyone every night.
func (f *Field) same(a, b []string) bool {
	if equal := slices.Equal(a, b); equal || f.Shape != List || len(a) == 0 || len(b) == 0 {
		return equal
	}
	return maps.Equal(f.entrySet(a), f.entrySet(b))
}

// Diff returns the fields in which two records differ.
func Diff(a, b *Record) []*Field {
	var changed []*Field
	for _, f := range Fields {
		if !f.same(f.Cells(a), f.Cells(b)) {
			changed = append(changed, f)
		}
	}
	return changed
}

// Touches returns the fields that the change would alter in base, were it valid.
func (c *Change) Touches(base *Record) []*Field {
	var touched fieldSet
	for f, cells := range c.values(func(f *Field) bool { return f != LookupID || !base.IsUser() }) {
		if !f.keeps(base, cells) && !f.same(f.Cells(base), f.normalize(cells)) {
			touched.add(f)
		}
	}
	return touched.fields()
}
