package person

import (
	"fmt"
	"slices"
	"strconv"
)

// The constructors here bind a row of the field table to its place in Record.
// A setter is only given cells that passed the field's rules, so it can't fail.

func scalar(p Part, get func(*Record) string, set func(*Record, string)) *Field {
	return &Field{
		Part: p,
		get: func(r *Record) []string {
			if v := get(r); v != "" {
				return []string{v}
			}
			return nil
		},
		set: func(r *Record, cells []string) { set(r, first(cells)) },
	}
}

func first(cells []string) string {
	if len(cells) == 0 {
		return ""
	}
	return cells[0]
}

func text(p Part, at func(*Record) *string) *Field {
	return scalar(p, func(r *Record) string { return *at(r) }, func(r *Record, v string) { *at(r) = v })
}

func day(p Part, at func(*Record) *Day) *Field {
	p.Type, p.tidy, p.format = Date, tidyDay, dayProblem
	return scalar(p, func(r *Record) string { return string(*at(r)) }, func(r *Record, v string) { *at(r) = Day(v) })
}

func boolean(p Part, at func(*Record) *bool) *Field {
	p.Type = Boolean
	return scalar(p,
		func(r *Record) string { return strconv.FormatBool(*at(r)) },
		func(r *Record, v string) { *at(r) = v == "true" })
}

func optionalBoolean(p Part, at func(*Record) **bool) *Field {
	p.Type = Boolean
	return scalar(p,
		func(r *Record) string {
			if *at(r) == nil {
				return ""
			}
			return strconv.FormatBool(**at(r))
		},
		func(r *Record, v string) {
			*at(r) = nil
			if v != "" {
				*at(r) = new(v == "true")
			}
		})
}

func count(p Part, at func(*Record) *int64) *Field {
	p.Type = Count
	return scalar(p,
		func(r *Record) string { return strconv.FormatInt(*at(r), 10) },
		func(r *Record, v string) { *at(r), _ = strconv.ParseInt(v, 10, 64) })
}

func address(name, label string, at func(*Record) *Address) *Field {
	return &Field{
		Part:  Part{Name: name, Label: label, Rule: "Replaced whole when present; an empty one clears it."},
		Shape: Group,
		Parts: AddressParts,
		get:   func(r *Record) []string { return at(r).Cells() },
		set:   func(r *Record, cells []string) { *at(r) = AddressOf(cells) },
	}
}

func list[E any](f Field, at func(*Record) *[]E, toCells func([]string, E) []string, fromCells func([]string) E) *Field {
	f.Shape = List
	f.Rule += fmt.Sprintf(" Up to %d entries; an exact repeat counts once. Replaced whole when present.", MaxEntries)
	f.get = func(r *Record) (cells []string) {
		for _, e := range *at(r) {
			cells = toCells(cells, e)
		}
		return cells
	}
	f.set = func(r *Record, cells []string) {
		var entries []E
		for entry := range slices.Chunk(cells, len(f.Parts)) {
			entries = append(entries, fromCells(entry))
		}
		*at(r) = entries
	}
	return &f
}

func names(name, label string, kind TermKind, at func(*Record) *[]string) *Field {
	return list(Field{
		Part:  Part{Name: name, Label: label, Rule: "Names from the tenant's catalog, matched ignoring case."},
		Entry: string(kind), Catalog: kind, Parts: nameParts, identity: 1,
	}, at, func(cells []string, name string) []string { return append(cells, name) }, first)
}

func groups(name, label, entry, rule string, at func(*Record) *[]Membership) *Field {
	return list(Field{
		Part:  Part{Name: name, Label: label, Rule: rule + " A group is the exact pair of category and group."},
		Entry: entry, Catalog: GroupTerm, Parts: groupParts, identity: 2,
	}, at,
		func(cells []string, m Membership) []string { return append(cells, m.Group, m.Category, m.Title) },
		func(c []string) Membership { return Membership{Group: c[0], Category: c[1], Title: c[2]} })
}

func metaData() *Field {
	return list(Field{
		Part:  Part{Name: "metaData", Label: "Custom fields", Rule: "Custom data. Each pair of key and sequence is unique in a user."},
		Entry: "meta", Parts: metaParts, identity: 2,
	}, func(r *Record) *[]Meta { return &r.MetaData },
		func(cells []string, m Meta) []string {
			return append(cells, m.Key, strconv.Itoa(int(m.Sequence)), m.Value)
		},
		func(c []string) Meta {
			sequence, _ := strconv.ParseInt(c[1], 10, 32)
			return Meta{Key: c[0], Sequence: int32(sequence), Value: c[2]}
		})
}
