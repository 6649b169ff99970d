package scim

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"rosterd/internal/fault"
)

// The limits of one resource and one PATCH. A group's members are bound only by the body's size.
const (
	maxEntries = 250
	maxEdits   = 20_000
)

type verb string

const (
	add     verb = "add"
	replace verb = "replace"
	remove  verb = "remove"
)

// edit is one operation of a PATCH on one attribute (RFC 7644, section 3.5.2). A whole resource is a replace for each of its attributes.
type edit struct {
	verb   verb
	target target
	// filter is bound within the attribute.
	filter *filter
	value  json.RawMessage
	// err is set, alone, for an operation that can't be read.
	err error
}

// readPatch returns a PATCH's edits. Those of unknown and read-only attributes are left out.
func (t *resourceType) readPatch(body object) (edits []edit, err error) {
	if isNull(body.get("Operations")) {
		return nil, fault.New(fault.Malformed, `A PATCH needs "Operations", a list of objects with op, path and value.`)
	}
	for i, raw := range asList(body.get("Operations")) {
		operation, _ := asObject(raw)
		op, _ := asText(operation.get("op"))
		path, _ := asText(operation.get("path"))
		switch v, value := verb(strings.ToLower(strings.TrimSpace(op))), operation.get("value"); {
		case v != add && v != replace && v != remove:
			edits = append(edits, edit{err: fault.New(fault.Malformed, "Operation %d needs an op of add, replace or remove.", i+1)})
		case v == remove && path == "":
			edits = append(edits, edit{err: badRequest(noTarget, "Operation %d is a remove, and needs a path.", i+1)})
		case v != remove && value == nil:
			edits = append(edits, edit{err: badRequest(invalidValue, "Operation %d needs a value.", i+1)})
		case path == "":
			edits = append(edits, t.editsOfSchema(v, t.urn(), value)...)
		default:
			edits = append(edits, t.editsAt(v, path, value)...)
		}
		if len(edits) > maxEdits {
			return nil, fault.New(fault.TooLarge, "The PATCH makes more than %d changes, the limit. Split it.", maxEdits)
		}
	}
	return edits, nil
}

func (t *resourceType) editsAt(v verb, text string, value json.RawMessage) []edit {
	path, err := parsePath(text)
	if err != nil {
		return []edit{{err: err}}
	}
	if path.sub != "" {
		path.attribute += "." + path.sub
	}
	e := edit{verb: v, target: t.resolve(path.attribute), filter: path.filter, value: value}
	switch {
	case e.target.schema != "":
		return t.editsOfSchema(v, e.target.schema, value)
	case e.target.attribute == nil || e.target.readOnly:
		return nil
	case e.filter != nil:
		if err := e.filter.bind(t, e.target.attribute); err != nil {
			return []edit{{err: err}}
		}
	}
	return []edit{e}
}

// editsOfSchema takes an object of a schema's attributes, or removes all of the extension's.
func (t *resourceType) editsOfSchema(v verb, schema string, value json.RawMessage) (edits []edit) {
	if schema == enterpriseURN && (v == remove || isNull(lone(value))) {
		for _, a := range t.attributes {
			if a.extended {
				edits = append(edits, edit{verb: remove, target: target{attribute: a, sub: -1}})
			}
		}
		return edits
	}
	members, ok := asObject(lone(value))
	if !ok {
		return []edit{{err: badRequest(invalidValue, "With no attribute in its path, a value must be an object of attributes.")}}
	}
	return t.editsOf(v, members)
}

// editsOf takes names that may be dotted, filtered or qualified. One that is no path is an unknown attribute.
func (t *resourceType) editsOf(v verb, members object) (edits []edit) {
	// Entra ID sends a null for department beside the extension that has one, so whatever has no value goes first.
	for _, withValue := range []bool{false, true} {
		for _, m := range members {
			if isNull(m.Value) == withValue {
				continue
			}
			if _, err := parsePath(m.Name); err == nil {
				edits = append(edits, t.editsAt(v, m.Name, m.Value)...)
			}
		}
	}
	return edits
}

// applyAll makes every edit that it can, and returns the errors of the rest.
func (r *resource) applyAll(edits []edit) (failures []error) {
	for i := range edits {
		if err := r.apply(&edits[i]); err != nil {
			failures = append(failures, err)
		}
	}
	return failures
}

// apply changes nothing if it fails.
func (r *resource) apply(e *edit) (err error) {
	if e.err != nil {
		return e.err
	}
	a := e.target.attribute
	before := r.entries(a)
	var after []entry
	switch {
	case !a.multi:
		after, err = e.onSingle(before)
	case e.filter == nil && e.target.sub < 0:
		after, err = e.onList(before)
	default:
		after, err = e.onMatches(before)
	}
	if err == nil && len(after) > maxEntries {
		err = badRequest(invalidValue, "%s has more than %d entries, the limit.", a.name, maxEntries)
	}
	if err == nil {
		r.put(a, a.withOnePrimary(before, after)...)
	}
	return err
}

// changed returns a copy of an entry with the edit made.
func (e *edit) changed(old entry) (next entry, err error) {
	a, sub := e.target.attribute, e.target.sub
	next = slices.Clone(old)
	switch {
	case e.verb == remove && sub < 0:
		clear(next)
	case e.verb == remove:
		next[sub] = ""
	case sub < 0:
		err = a.decodeInto(next, lone(e.value))
	default:
		next[sub], err = a.subs[sub].decodeText(lone(e.value))
	}
	return next, err
}

func (e *edit) onSingle(before []entry) ([]entry, error) {
	a := e.target.attribute
	old := a.newEntry()
	if len(before) > 0 {
		old = before[0]
	}
	if e.verb == remove && e.filter != nil && !e.filter.matchesEntry(old) {
		return before, nil
	}
	next, err := e.changed(old)
	if at := a.part(""); a == managerAttr && old[at] != "" && next[at] != old[at] {
		// The last manager's name and URL are not the next one's.
		next, err = e.changed(a.newEntry())
	}
	return []entry{next}, err
}

func (e *edit) onList(before []entry) ([]entry, error) {
	a := e.target.attribute
	given, err := a.decodeEntries(e.value)
	if err != nil || e.verb == replace || len(given) > maxEntries {
		return given, err
	}
	if e.verb == remove && isNull(e.value) {
		return nil, nil
	}
	after := slices.Clone(before)
	for _, g := range given {
		if e.verb == remove {
			// Entra ID names what to remove in the value.
			after = slices.DeleteFunc(after, func(old entry) bool { return a.covers(old, g) })
		} else if at := slices.IndexFunc(after, func(old entry) bool { return a.covers(old, g) }); at < 0 {
			after = append(after, g)
		} else {
			after[at] = overlaid(after[at], g)
		}
	}
	return after, nil
}

// covers reports whether an entry has every part that another names it by.
func (a *attribute) covers(e, naming entry) bool {
	value := a.part("")
	hasValue := value >= 0 && naming[value] != ""
	for i, part := range a.parts() {
		isLabel := part == primary || part.name == "display" && hasValue
		if naming[i] != "" && !isLabel && !strings.EqualFold(e[i], naming[i]) {
			return false
		}
	}
	return true
}

func overlaid(old, given entry) entry {
	next := make(entry, len(old))
	for i := range next {
		next[i] = cmp.Or(given[i], old[i])
	}
	return next
}

// onMatches makes an entry where none matches, which Entra ID expects of a replace too.
func (e *edit) onMatches(before []entry) (after []entry, err error) {
	a, matched := e.target.attribute, false
	implied := e.filter.implied(a)
	for _, old := range before {
		if e.filter == nil || e.filter.matchesEntry(old) {
			matched = true
			if e.verb == replace && e.target.sub < 0 {
				// The entry is replaced whole, but for what the filter spells out.
				old = a.newEntry()
				copy(old, implied)
			}
			if old, err = e.changed(old); err != nil {
				return nil, err
			}
		}
		after = append(after, old)
	}
	if !matched && e.verb != remove {
		if implied == nil {
			return nil, badRequest(noTarget, "No entry of %s matches the path's filter.", a.name)
		}
		made, err := e.changed(implied)
		if err != nil {
			return nil, err
		}
		after = append(after, made)
	}
	return slices.DeleteFunc(after, a.saysNothing), nil
}

// withOnePrimary keeps primary on the entry that has just gained it, or else on the first that has it.
func (a *attribute) withOnePrimary(before, after []entry) []entry {
	at := slices.Index(a.subs, primary)
	if at < 0 {
		return after
	}
	isPrimary := func(e entry) bool { return e[at] == "true" }
	keeper := slices.IndexFunc(after, func(e entry) bool {
		return isPrimary(e) && !slices.ContainsFunc(before, func(old entry) bool { return slices.Equal(old, e) })
	})
	if keeper < 0 {
		keeper = slices.IndexFunc(after, isPrimary)
	}
	for i, e := range after {
		if i != keeper && isPrimary(e) {
			after[i] = slices.Clone(e)
			after[i][at] = "false"
		}
	}
	return after
}
