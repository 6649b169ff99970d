package sheet

import (
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// The targets that are no part of a record. The others are those of person.Columns.
const (
	FullName = "fullName"
	Status   = "status"
	Ignore   = "ignore"
)

// Target is one that a column can have, with what pages call it.
type Target struct{ Name, Label string }

// place is where in a record a target leads.
type place struct {
	field *person.Field
	// part is the place in an address, and name a category or a custom key.
	part int
	name string
}

var listPrefixes = map[string]*person.Field{
	person.GroupTarget: person.Memberships, person.ManagesTarget: person.Managerships, person.CustomTarget: person.MetaData,
}

// Targets lists those whose names are fixed, in the order of the field table.
var Targets, places = func() (all []Target, places map[string]place) {
	places = map[string]place{}
	for _, f := range append(slices.Clone(person.UserFields), person.IsSolicitor) {
		if f.Shape != person.Group {
			all = append(all, Target{f.Name, f.Label})
			places[f.Name] = place{field: f}
			continue
		}
		for i, part := range f.Parts {
			all = append(all, Target{f.Path(0, part.Name), f.Label + ": " + strings.ToLower(part.Label)})
			places[f.Path(0, part.Name)] = place{field: f, part: i}
		}
	}
	return append(all, Target{FullName, "Full name, to be split"}, Target{Status, "Status: active or left"}), places
}()

// placeOf takes a target as parseTarget spells it. One that is no part of a record has no field.
func placeOf(target string) place {
	if prefix, name, ok := strings.Cut(target, ":"); ok {
		return place{field: listPrefixes[prefix+":"], name: name}
	}
	return places[target]
}

// parseTarget returns a target in its proper spelling.
func parseTarget(text string) (string, error) {
	if prefix, name, ok := strings.Cut(text, ":"); ok {
		if prefix = strings.ToLower(person.Clean(prefix)) + ":"; listPrefixes[prefix] != nil && person.Clean(name) != "" {
			return person.ListTarget(prefix, name), nil
		}
	}
	names := []string{Ignore}
	for _, t := range Targets {
		names = append(names, t.Name)
	}
	for _, name := range names {
		if squash(name) == squash(text) {
			return name, nil
		}
	}
	return "", fault.New(fault.Invalid, "%s is not a target. Use group:CATEGORY, manages:CATEGORY, custom:KEY or one of: %s.",
		fault.Quote(text), strings.Join(names, ", "))
}

// takesMany reports whether several columns can add up to a target, or stand in for one another.
func takesMany(target string) bool {
	f := placeOf(target).field
	return f != nil && f.Catalog != "" || isDate(f)
}
