package person

import (
	"iter"
	"slices"

	"rosterd/internal/fault"
)

// TermKind is a section of a tenant's catalog.
type TermKind string

// The sections of the catalog.
const (
	Cause     TermKind = "cause"
	Skill     TermKind = "skill"
	GroupTerm TermKind = "group"
)

// TermKinds lists the sections of the catalog.
var TermKinds = []TermKind{GroupTerm, Cause, Skill}

// TermKey identifies a term: a cause or skill by its folded name, and a group
// by its exact ID and category.
type TermKey struct {
	Kind     TermKind
	Key      string
	Category string
}

// Term is a cause, skill or group in the catalog.
type Term struct {
	TermKey
	// Name is the spelling of a cause or skill, or the title of a group.
	Name string
}

// Plain returns the key without no-break spaces and invisible characters.
func (k TermKey) Plain() TermKey { return TermKey{k.Kind, plain(k.Key), plain(k.Category)} }

// Catalog holds a tenant's terms: at least those that the change at hand mentions.
type Catalog map[TermKey]Term

// Add lists a term. One that isn't plain also stands for its plain form, unless another does.
func (c Catalog) Add(term Term) {
	c[term.TermKey] = term
	if _, taken := c[term.Plain()]; !taken {
		c[term.Plain()] = term
	}
}

// Find returns the term with a key, or else one that only looks the same.
func (c Catalog) Find(key TermKey) (Term, bool) {
	term, found := c[key]
	if !found {
		term, found = c[key.Plain()]
	}
	return term, found
}

// NameKey returns the key of a cause or skill.
func NameKey(kind TermKind, name string) TermKey { return TermKey{Kind: kind, Key: Fold(Clean(name))} }

// termOf returns the term that a normalised list entry names.
func termOf(kind TermKind, entry []string) Term {
	if kind == GroupTerm {
		return Term{TermKey{kind, entry[0], entry[1]}, entry[2]}
	}
	return Term{NameKey(kind, entry[0]), entry[0]}
}

// speller rewrites the entries of one list as the terms that they name are known.
type speller struct {
	kind TermKind
	// own has the record's terms, which keep their spelling so that letter case is never a change.
	own     map[TermKey]Term
	catalog Catalog
	// fresh has the terms that this list is the first to name.
	fresh Catalog
}

func (f *Field) newSpeller(stored []string, catalog Catalog) speller {
	s := speller{kind: f.Catalog, own: map[TermKey]Term{}, catalog: catalog, fresh: Catalog{}}
	for entry := range slices.Chunk(stored, len(f.Parts)) {
		term := termOf(f.Catalog, entry)
		s.own[term.TermKey] = term
	}
	return s
}

func (s speller) spell(entry []string) {
	sent := termOf(s.kind, entry)
	term, found := s.own[sent.TermKey]
	if !found {
		term, found = s.catalog.Find(sent.TermKey)
	}
	if !found {
		term, found = s.fresh.Find(sent.TermKey)
	}
	switch {
	case !found:
		s.fresh.Add(sent)
	case s.kind == GroupTerm:
		entry[0], entry[1] = term.Key, term.Category
	default:
		entry[0] = term.Name
	}
}

// NewTerm validates a term for the catalog. A cause or skill has only a name;
// a group has its ID, category and title.
func NewTerm(kind TermKind, settings Settings, cells ...string) (Term, error) {
	parts := nameParts
	if kind == GroupTerm {
		parts = groupParts
	}
	var problems fault.List
	entry := make([]string, len(parts))
	copy(entry, cells)
	for i := range parts {
		entry[i] = parts[i].Normalize(entry[i])
		parts[i].Check(&problems, parts[i].Name, entry[i], settings)
	}
	return termOf(kind, entry), problems.Err()
}

// Terms returns the catalog terms that the field names in r.
func (f *Field) Terms(r *Record) []Term {
	if f.Catalog == "" {
		return nil
	}
	return f.termsIn(f.Cells(r))
}

func (f *Field) termsIn(cells []string) (terms []Term) {
	if f.Catalog == "" {
		return nil
	}
	for entry := range slices.Chunk(cells, len(f.Parts)) {
		terms = append(terms, termOf(f.Catalog, entry))
	}
	return terms
}

// Terms yields the key of each catalog term that the change mentions.
func (c *Change) Terms() iter.Seq[TermKey] {
	return func(yield func(TermKey) bool) {
		for f, cells := range c.values(func(f *Field) bool { return f.Catalog != "" }) {
			for entry := range slices.Chunk(f.normalize(cells), len(f.Parts)) {
				if !yield(termOf(f.Catalog, entry).TermKey) {
					return
				}
			}
		}
	}
}

// KeyOf returns the key of a cause or skill by its name, or of a group by its ID and category.
func KeyOf(kind TermKind, name, category string) TermKey {
	if kind == GroupTerm {
		return TermKey{kind, Clean(name), Clean(category)}
	}
	return NameKey(kind, name)
}

func (k TermKey) String() string {
	if k.Kind == GroupTerm {
		return "group " + k.Key + " of " + k.Category
	}
	return string(k.Kind) + " " + k.Key
}

// KeysOf yields the key of each term in some lists.
func KeysOf(lists ...[]Term) iter.Seq[TermKey] {
	return func(yield func(TermKey) bool) {
		for _, list := range lists {
			for _, term := range list {
				if !yield(term.TermKey) {
					return
				}
			}
		}
	}
}

// Learn adds those of a record's terms that the catalog lacks.
func (c Catalog) Learn(r *Record) {
	for _, f := range CatalogFields {
		for _, term := range f.Terms(r) {
			if _, known := c[term.TermKey]; !known {
				c.Add(term)
			}
		}
	}
}
