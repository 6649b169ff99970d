package scim

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"rosterd/internal/person"
	"rosterd/internal/web"
)

// object is the members of a JSON object, whose names SCIM reads in any case.
type object []web.Member

// get returns a member's value, or nil.
func (o object) get(name string) json.RawMessage {
	for _, m := range slices.Backward(o) {
		if strings.EqualFold(m.Name, name) {
			return m.Value
		}
	}
	return nil
}

// The functions here take JSON that is known to be valid, with no space around it.

func isNull(raw json.RawMessage) bool { return len(raw) == 0 || raw[0] == 'n' }

func asObject(raw json.RawMessage) (object, bool) {
	if isNull(raw) {
		return nil, false
	}
	members, err := web.MembersOfValid(raw)
	return members, err == nil
}

// asList takes a lone value for a list of one.
func asList(raw json.RawMessage) []json.RawMessage {
	switch {
	case isNull(raw):
		return nil
	case raw[0] == '[':
		return web.Pieces(raw)
	}
	return []json.RawMessage{raw}
}

// lone takes a list of one for its item, and an empty one for null.
func lone(raw json.RawMessage) json.RawMessage {
	switch items := asList(raw); len(items) {
	case 0:
		return nil
	case 1:
		return items[0]
	}
	return raw
}

// asText takes a number or a boolean as it is written, and null as nothing.
func asText(raw json.RawMessage) (text string, ok bool) {
	switch {
	case isNull(raw):
		return "", true
	case raw[0] != '"':
		return string(raw), raw[0] != '{' && raw[0] != '['
	}
	return web.Unquote(raw), true
}

// decodeText reads a simple value, which may come in a list of one or as the value of an object.
func (a *attribute) decodeText(raw json.RawMessage) (string, error) {
	raw = lone(raw)
	if wrapper, ok := asObject(raw); ok {
		for _, name := range []string{"value", a.name} {
			if inner := wrapper.get(name); inner != nil {
				raw = inner
			}
		}
	}
	text, ok := asText(raw)
	if a.typ != booleanType || text == "" {
		if !ok {
			return "", badRequest(invalidValue, "%s must be one string.", a.name)
		}
		return text, nil
	}
	yes, ok := person.ParseBool(strings.TrimSpace(text))
	if !ok {
		return "", badRequest(invalidValue, "%s must be true or false.", a.name)
	}
	return strconv.FormatBool(yes), nil
}

// decodeInto sets the parts of an entry that raw names. Where there is a part called value, that alone will do.
func (a *attribute) decodeInto(e entry, raw json.RawMessage) (err error) {
	members, isObject := asObject(raw)
	if text, isText := asText(raw); isText && text == "" {
		clear(e)
		return nil
	}
	if a.subs == nil || !isObject {
		at := a.part("")
		if at < 0 {
			return badRequest(invalidValue, "%s must be an object.", a.name)
		}
		e[at], err = a.parts()[at].decodeText(raw)
		return err
	}
	for _, m := range members {
		if at := named(a.subs, m.Name); at >= 0 && err == nil {
			e[at], err = a.subs[at].decodeText(m.Value)
		}
	}
	return err
}

// decodeEntries reads the values of a multi-valued attribute.
func (a *attribute) decodeEntries(raw json.RawMessage) (all []entry, err error) {
	for _, item := range asList(raw) {
		e := a.newEntry()
		if err := a.decodeInto(e, item); err != nil {
			return nil, err
		}
		if !a.saysNothing(e) {
			all = append(all, e)
		}
	}
	return all, nil
}

// saysNothing reports whether an entry of a list has only what labels a value. A role may be no more than its type.
func (a *attribute) saysNothing(e entry) bool {
	for i, part := range a.parts() {
		isLabel := part == primary || part.name == "type" && (a == emailsAttr || a == phonesAttr || a == addressesAttr || a == membersAttr)
		if e[i] != "" && !isLabel {
			return false
		}
	}
	return true
}
