package scim

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// bind finds the attributes that a filter names, and checks that each can be compared so. Inside brackets, within is theirs.
func (f *filter) bind(t *resourceType, within *attribute) error {
	if f.path != "" {
		f.target = t.resolve(f.path)
		if within != nil {
			f.target = target{attribute: within, sub: within.part(f.path)}
			if within.subs == nil && strings.EqualFold(f.path, "value") {
				f.target.sub = 0
			}
		}
		if f.target.attribute == nil || within != nil && f.target.sub < 0 {
			return badRequest(invalidFilter,
				"A %s has no attribute %s to filter by. /Schemas lists those that there are.", t.name, fault.Quote(f.path))
		}
		if f.op != opWithin {
			return f.bindValue()
		}
		within = f.target.attribute
	}
	for _, operand := range f.operands {
		if err := operand.bind(t, within); err != nil {
			return err
		}
	}
	return nil
}

func (f *filter) bindValue() error {
	if f.op == opPresent {
		return nil
	}
	if f.target.sub < 0 {
		f.target.sub = f.target.part("")
	}
	if f.target.sub < 0 {
		return badRequest(invalidFilter,
			"%s has no value of its own. Name a sub-attribute, such as %[1]s.%s.", f.target.name, f.target.subs[1].name)
	}
	switch part := f.target.parts()[f.target.sub]; {
	case f.value == "":
	case part.typ == booleanType:
		yes, ok := person.ParseBool(f.value)
		f.value = strconv.FormatBool(yes)
		if !ok || f.op != opEqual && f.op != opUnequal {
			return badRequest(invalidFilter, "%s can only be compared to true or false, by eq or ne.", part.name)
		}
	case part.typ == timeType:
		at, ok := parseTime(f.value)
		f.value = timestamp(at)
		if !ok {
			return badRequest(invalidFilter, "%s can only be compared to a time, such as 2026-03-02T09:30:00Z.", part.name)
		}
	}
	return nil
}

func parseTime(text string) (time.Time, bool) {
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05", time.DateOnly} {
		// A space is the plus of an offset, come through a query.
		if at, err := time.Parse(layout, strings.Replace(text, " ", "+", 1)); err == nil {
			return at, true
		}
	}
	return time.Time{}, false
}

// matches evaluates a bound filter on a resource.
func (f *filter) matches(r *resource) bool { return f.holds(r.entries) }

// matchesEntry evaluates a filter that was bound within an attribute.
func (f *filter) matchesEntry(e entry) bool {
	return f.holds(func(*attribute) []entry { return []entry{e} })
}

func (f *filter) holds(entriesOf func(*attribute) []entry) bool {
	switch f.op {
	case opAnd:
		return !slices.ContainsFunc(f.operands, func(g *filter) bool { return !g.holds(entriesOf) })
	case opOr:
		return slices.ContainsFunc(f.operands, func(g *filter) bool { return g.holds(entriesOf) })
	case opNot:
		return !f.operands[0].holds(entriesOf)
	case opWithin:
		return slices.ContainsFunc(entriesOf(f.target.attribute), f.operands[0].matchesEntry)
	}
	entries := entriesOf(f.target.attribute)
	if f.target.sub < 0 {
		return len(entries) > 0
	}
	if len(entries) == 0 {
		return f.compare("")
	}
	return slices.ContainsFunc(entries, func(e entry) bool { return f.compare(e[f.target.sub]) })
}

// compare takes an empty text for no value, which only eq null and ne can hold of.
func (f *filter) compare(text string) bool {
	value := f.value
	part := f.target.parts()[f.target.sub]
	switch {
	case part == primary && text == "" && value == "false":
		text = value
	case part == userNameAttr || f.target.attribute == emailsAttr:
		text = person.Fold(person.Visible(text))
		value = person.Fold(person.Visible(value))
	case !part.exact:
		text = person.Caseless(text)
		value = person.Caseless(value)
	}
	switch f.op {
	case opEqual:
		return text == value && (text != "" || f.isNull)
	case opUnequal:
		return text != value
	case opPresent:
		return text != ""
	}
	return text != "" && comparisons[f.op](text, value)
}

// comparisons are the operators with a value, but for eq and ne. They serve for times too, which all have one form.
var comparisons = map[operator]func(text, value string) bool{
	"co": strings.Contains, "sw": strings.HasPrefix, "ew": strings.HasSuffix,
	"gt": func(a, b string) bool { return a > b }, "ge": func(a, b string) bool { return a >= b },
	"lt": func(a, b string) bool { return a < b }, "le": func(a, b string) bool { return a <= b },
}

// isLookup reports whether the node asks for one value of an attribute.
func (f *filter) isLookup() bool {
	return f.op == opEqual && !f.isNull && f.target.sub == f.target.part("")
}

var lookupKinds = map[*attribute]store.LookupKind{
	idAttr: store.ByID, externalIDAttr: store.ByProviderID, userNameAttr: store.ByName, numberAttr: store.ByNumber,
	emailsAttr: store.ByEmail, managerAttr: store.ByManager, groupNameAttr: store.ByName, membersAttr: store.ByMember,
}

// lookups returns some that between them find all that a bound filter matches, or none if it takes a look at everything.
func (f *filter) lookups() (lookups []store.Lookup) {
	switch kind := lookupKinds[f.target.attribute]; {
	case f.isLookup() && kind != "":
		return []store.Lookup{{Kind: kind, Value: f.value}}
	case f.op == opAnd || f.op == opWithin:
		for _, operand := range f.operands {
			// A manager or a member may lead to many.
			own := operand.lookups()
			if lookups == nil || own != nil && (lookups[0].Kind == store.ByManager || lookups[0].Kind == store.ByMember) {
				lookups = own
			}
		}
	case f.op == opOr:
		for _, operand := range f.operands {
			own := operand.lookups()
			if own == nil {
				return nil
			}
			lookups = append(lookups, own...)
		}
	}
	return lookups
}

// valuesSought returns the values that a bound filter looks for in an attribute, and whether it asks nothing else of that.
func (f *filter) valuesSought(a *attribute) (values []string, only bool) {
	if f.operands == nil && f.target.attribute == a {
		return []string{f.value}, f.isLookup()
	}
	// Negated within brackets, a lookup holds of every other entry.
	only = f.op != opWithin || f.target.attribute != a || f.lookups() != nil
	for _, operand := range f.operands {
		own, ownOnly := operand.valuesSought(a)
		values = append(values, own...)
		only = only && ownOnly
	}
	return values, only
}

// implied returns the entry that a filter in brackets spells out, or nil if it only narrows.
func (f *filter) implied(a *attribute) entry {
	e := a.newEntry()
	var fill func(*filter) bool
	fill = func(f *filter) bool {
		if f.op == opEqual {
			e[f.target.sub] = f.value
			return true
		}
		return f.op == opAnd && !slices.ContainsFunc(f.operands, func(g *filter) bool { return !fill(g) })
	}
	if f != nil && !fill(f) {
		return nil
	}
	return e
}
