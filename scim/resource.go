package scim

import (
	"encoding/json"
	"fmt"
	"hash/fnv"
	"net/url"
	"slices"
	"strings"
	"time"
)

// entry is one value of an attribute, with a text for each of its parts. An empty text is no value, and a boolean is true or false.
type entry []string

func (e entry) isEmpty() bool { return !slices.ContainsFunc(e, func(s string) bool { return s != "" }) }

// newEntry takes pairs of a sub-attribute's name and its text.
func (a *attribute) newEntry(pairs ...string) entry {
	e := make(entry, len(a.parts()))
	for pair := range slices.Chunk(pairs, 2) {
		e[a.part(pair[0])] = pair[1]
	}
	return e
}

// resource is a user or a group. It has the entries of each attribute, which are at most one unless that is multi-valued.
type resource struct {
	*resourceType
	values [][]entry
}

func (t *resourceType) empty() *resource { return &resource{t, make([][]entry, len(t.attributes))} }

func (r *resource) entries(a *attribute) []entry { return r.values[a.index] }

// put replaces an attribute's entries, less any that are empty.
func (r *resource) put(a *attribute, entries ...entry) {
	r.values[a.index] = slices.DeleteFunc(entries, entry.isEmpty)
}

// text returns a part of the first entry.
func (r *resource) text(a *attribute, sub string) string {
	if entries := r.entries(a); len(entries) > 0 {
		return entries[0][a.part(sub)]
	}
	return ""
}

// setText sets a part of a single-valued attribute.
func (r *resource) setText(a *attribute, sub, text string) {
	e := a.newEntry()
	if entries := r.entries(a); len(entries) > 0 {
		copy(e, entries[0])
	}
	e[a.part(sub)] = text
	r.put(a, e)
}

func (r *resource) clone() *resource {
	c := r.empty()
	for i, entries := range r.values {
		for _, e := range entries {
			c.values[i] = append(c.values[i], slices.Clone(e))
		}
	}
	return c
}

// size is the bytes of all its texts.
func (r *resource) size() (n int) {
	for _, entries := range r.values {
		for _, text := range slices.Concat(entries...) {
			n += len(text)
		}
	}
	return n
}

// stamp fills in what the server says of a resource. Its version is a digest of state.
func (r *resource) stamp(root, id string, created, modified time.Time, state ...string) {
	r.put(schemasAttr, entry{r.urn()})
	if slices.ContainsFunc(r.attributes, func(a *attribute) bool { return a.extended && len(r.entries(a)) > 0 }) {
		r.put(schemasAttr, entry{r.urn()}, entry{enterpriseURN})
	}
	r.setText(idAttr, "", id)
	r.put(metaAttr, metaAttr.newEntry("resourceType", r.name, "location", r.location(root, id),
		"version", fmt.Sprintf(`W/"%x"`, digest(state...)), "created", timestamp(created), "lastModified", timestamp(modified)))
}

func (t *resourceType) location(root, id string) string {
	// A group that a file or an envelope named may have any text for its ID.
	return root + t.endpoint() + "/" + url.PathEscape(id)
}

func (r *resource) version() string { return r.text(metaAttr, "version") }

func timestamp(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format("2006-01-02T15:04:05.000Z")
}

func digest(texts ...string) uint64 {
	h := fnv.New64a()
	for _, s := range texts {
		_, _ = h.Write(append([]byte(s), 0))
	}
	return h.Sum64()
}

// selection reports whether a part of an attribute is to be returned.
type selection func(a *attribute, part int) bool

// wants reports whether any part of an attribute is.
func (s selection) wants(a *attribute) bool {
	for i := range a.parts() {
		if s(a, i) {
			return true
		}
	}
	return false
}

// appendJSON writes the resource with its extension's attributes in their own object.
func (r *resource) appendJSON(b []byte, selected selection) []byte {
	b = r.appendAttributes(append(b, '{'), selected, false)
	if extension := r.appendAttributes([]byte{'{'}, selected, true); len(extension) > 1 {
		b = append(append(appendName(b, enterpriseURN), extension...), '}')
	}
	return append(b, '}')
}

func (r *resource) appendAttributes(b []byte, selected selection, extended bool) []byte {
	for _, a := range r.attributes {
		if a.extended != extended || len(r.entries(a)) == 0 && a != membersAttr || !selected.wants(a) {
			continue
		}
		start := len(b)
		b = appendName(b, a.name)
		if a.multi {
			b = append(b, '[')
		}
		opened := len(b)
		for _, e := range r.entries(a) {
			b = a.appendEntry(b, e, selected)
		}
		// Okta needs an empty list of members.
		if len(b) == opened && a != membersAttr {
			b = b[:start]
		} else if a.multi {
			b = append(b, ']')
		}
	}
	return b
}

func (a *attribute) appendEntry(b []byte, e entry, selected selection) []byte {
	start := len(b)
	b = appendComma(b)
	if a.subs == nil {
		return a.appendText(b, e[0])
	}
	b = append(b, '{')
	opened := len(b)
	for i, sub := range a.subs {
		if e[i] != "" && selected(a, i) {
			b = sub.appendText(appendName(b, sub.name), e[i])
		}
	}
	if len(b) == opened {
		return b[:start]
	}
	return append(b, '}')
}

// appendComma adds one where a value has just ended.
func appendComma(b []byte) []byte {
	if last := b[len(b)-1]; last == '{' || last == '[' || last == ':' {
		return b
	}
	return append(b, ',')
}

func appendName(b []byte, name string) []byte {
	return append(append(append(appendComma(b), '"'), name...), '"', ':')
}

func (a *attribute) appendText(b []byte, s string) []byte {
	switch {
	case a.typ == booleanType:
		return append(b, s...)
	case !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r == '"' || r == '\\' || r > '~' }):
		return append(append(append(b, '"'), s...), '"')
	}
	quoted, _ := json.Marshal(s) // A string always marshals.
	return append(b, quoted...)
}

// idIn returns the last part of a resource's URL.
func idIn(ref string) string { return ref[strings.LastIndex(ref, "/")+1:] }
