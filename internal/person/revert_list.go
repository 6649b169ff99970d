package person

// Terms returns those that the field had before or after, if it is a list of them.
func (d Delta) Terms() []Term {
	f := FieldNamed(d.Field)
	return append(f.termsIn(d.Before), f.termsIn(d.After)...)
}

// RevertTerms is Revert for a list of terms, of which each category is a field of its own. It goes by today's catalog: it
// revives no term that has been removed, and no title but one that the change itself replaced. It reports whether all came back.
func (d Delta) RevertTerms(r *Record, today Catalog) (whole bool) {
	f := FieldNamed(d.Field)
	before, after, now := termSetOf(f.termsIn(d.Before)), termSetOf(f.termsIn(d.After)), termSetOf(f.Terms(r))
	reverts := map[string]bool{}
	for category := range before.differsFrom(after, true, nil) {
		reverts[category] = true
	}
	whole = true
	for category := range after.differsFrom(now, false, today) {
		// Something has changed it since.
		whole = whole && (!reverts[category] || !before.differsFrom(now, false, nil)[category])
		delete(reverts, category)
	}

	var terms []Term
	for _, term := range f.termsIn(d.Before) {
		listed, isListed := today[term.TermKey]
		name, has := now[term.TermKey]
		switch {
		case !reverts[term.Category] && !has:
			continue
		case !reverts[term.Category]:
			term.Name = name
		case !has && !isListed:
			whole = false
			continue
		case !has:
			term.Name = listed.Name
		case name != after[term.TermKey] || isListed && listed.Name != name && listed.Name != term.Name:
			term.Name = name
		}
		terms = append(terms, term)
	}
	for _, term := range f.Terms(r) {
		if _, had := before[term.TermKey]; !had && !reverts[term.Category] {
			terms = append(terms, term)
		}
	}
	if len(terms) > MaxEntries {
		return false
	}
	f.set(r, f.cellsOf(terms))
	return whole
}

// termSet has the name that a list gives each of its terms.
type termSet map[TermKey]string

func termSetOf(terms []Term) termSet {
	set := make(termSet, len(terms))
	for _, term := range terms {
		set[term.TermKey] = term.Name
	}
	return set
}

// differsFrom returns the categories in which two sets have other terms or, byName, other names. With among, only its terms count.
func (s termSet) differsFrom(other termSet, byName bool, among Catalog) map[string]bool {
	categories := map[string]bool{}
	for _, pair := range [][2]termSet{{s, other}, {other, s}} {
		for key, name := range pair[0] {
			otherName, has := pair[1][key]
			if _, counts := among[key]; (counts || among == nil) && (!has || byName && name != otherName) {
				categories[key.Category] = true
			}
		}
	}
	return categories
}

func (f *Field) cellsOf(terms []Term) (cells []string) {
	for _, term := range terms {
		if f.Catalog == GroupTerm {
			cells = append(cells, term.Key, term.Category)
		}
		cells = append(cells, term.Name)
	}
	return cells
}
