package person

import (
	"slices"
	"strings"

	"rosterd/internal/fault"
)

// Portion is as much of a record as one feed can own: a field, or one category of the memberships.
type Portion struct {
	Field    *Field
	Category string
}

// ParsePortion reads the name of a field, or group:CATEGORY. The case of a field's name doesn't matter.
func ParsePortion(name string) (Portion, error) {
	name = Clean(name)
	if prefix, category, ok := strings.Cut(name, ":"); ok && strings.EqualFold(prefix+":", GroupTarget) && Clean(category) != "" {
		return Portion{Memberships, plain(Clean(category))}, nil
	}
	var names []string
	for _, f := range UserFields {
		if f == ExternalID || f == Password {
			continue
		}
		if strings.EqualFold(name, f.Name) || strings.EqualFold(name, JSONName(f.Name)) {
			return Portion{Field: f}, nil
		}
		names = append(names, f.Name)
	}
	return Portion{}, fault.New(fault.Invalid, "%s is nothing that a feed can own. Use group:CATEGORY, or one of: %s.",
		fault.Quote(name), strings.Join(names, ", "))
}

func (p Portion) String() string {
	if p.Category != "" {
		return GroupTarget + p.Category
	}
	return p.Field.Name
}

// MarshalText gives its name.
func (p Portion) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText is ParsePortion.
func (p *Portion) UnmarshalText(name []byte) (err error) {
	*p, err = ParsePortion(string(name))
	return err
}

// Overlaps reports whether two portions have anything in common.
func (p Portion) Overlaps(other Portion) bool {
	return p.Field == other.Field && (p.Category == other.Category || p.Category == "" || other.Category == "")
}

// Has reports whether a group is in the portion.
func (p Portion) Has(m Membership) bool { return p.Overlaps(Portion{Memberships, plain(m.Category)}) }

// Keep gives next the portion as old has it, and reports whether it was otherwise.
func (p Portion) Keep(next, old *Record) bool {
	f := p.Field
	sent, kept := f.Cells(next), f.Cells(old)
	if p.Category != "" {
		kept = f.Cells(&Record{Memberships: KeepGroups(next.Memberships, old.Memberships, p.Has)})
	}
	if f.same(sent, kept) {
		return false
	}
	f.set(next, kept)
	return true
}

// KeepGroups makes the entries of next that pass a test those that old has. It changes neither list.
func KeepGroups(next, old []Membership, kept func(Membership) bool) []Membership {
	if !slices.ContainsFunc(next, kept) && !slices.ContainsFunc(old, kept) {
		return next
	}
	next = slices.DeleteFunc(slices.Clone(next), kept)
	// Those that are kept have their places first.
	others := len(next)
	for _, m := range old {
		if kept(m) {
			next = append(next, m)
		}
	}
	return slices.Delete(next, others-max(0, len(next)-MaxEntries), others)
}
