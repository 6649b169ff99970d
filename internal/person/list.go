package person

import (
	"slices"
	"strings"

	"rosterd/internal/fault"
)

// entryKey is a list entry, or its leading parts, in a form fit for a map key.
type entryKey [3]string

func entryOf(cells []string) (key entryKey) {
	copy(key[:], cells)
	return key
}

func (f *Field) entrySet(cells []string) map[entryKey]bool {
	set := make(map[entryKey]bool, len(cells)/len(f.Parts))
	for entry := range slices.Chunk(cells, len(f.Parts)) {
		set[entryOf(entry)] = true
	}
	return set
}

// checkList judges the normalised entries of a list, and returns them without
// repeats and in the catalog's spelling. An entry that is already stored passes.
func (f *Field) checkList(problems *fault.List, cells, stored []string, rules Rules) []string {
	if slices.Equal(cells, stored) {
		return cells
	}
	width := len(f.Parts)
	known := f.entrySet(stored)
	seen := make(map[entryKey]int, len(cells)/width)
	kept := make([]string, 0, len(cells))
	var terms speller
	if f.Catalog != "" {
		terms = f.newSpeller(stored, rules.Catalog)
	}
	for i := range len(cells) / width {
		entry := cells[i*width : (i+1)*width]
		if f.Catalog != "" {
			terms.spell(entry)
		}
		identity := entryOf(entry[:f.identity])
		if f.Catalog == Cause || f.Catalog == Skill {
			identity[0] = Fold(entry[0])
		}
		if j, repeated := seen[identity]; repeated {
			if !slices.Equal(entry[f.identity:], cells[j*width+f.identity:(j+1)*width]) {
				problems.Add(f.Path(i, ""), fault.Duplicate, "It has the same %s as %s, but another %s. Send only one of them.",
					strings.Join(PartNames(f.Parts[:f.identity]), " and "), f.Path(j, ""), f.Parts[f.identity].Name)
			}
			continue
		}
		seen[identity] = i
		if len(seen) > MaxEntries {
			problems.Add(f.Name, fault.TooLong, "The list has more than %d different entries. Send at most %[1]d.", MaxEntries)
			break
		}
		if !known[entryOf(entry)] {
			f.checkEntry(problems, i, entry, rules)
		}
		kept = append(kept, entry...)
	}
	return kept
}

func (f *Field) checkEntry(problems *fault.List, i int, entry []string, rules Rules) {
	valid := true
	for j := range f.Parts {
		// Making the path costs more than a check that passes.
		if part := &f.Parts[j]; !part.Check(new(fault.List), "", entry[j], rules.Settings) {
			valid = part.Check(problems, f.Path(i, part.Name), entry[j], rules.Settings)
		}
	}
	if !valid || f.Catalog == "" || !rules.Settings.ClosedCatalog {
		return
	}
	term := termOf(f.Catalog, entry)
	if _, listed := rules.Catalog[term.TermKey]; !listed {
		what := fault.Quote(entry[0])
		if f.Catalog == GroupTerm {
			what += " of category " + fault.Quote(term.Category)
		}
		problems.Add(f.Path(i, f.Parts[0].Name), fault.Unknown,
			"The %s %s is not in the catalog. Have an admin add it, or set catalog=open.", f.Catalog, what)
	}
}

// maxSentEntries bounds a list before its repeats are dropped.
const maxSentEntries = 10 * MaxEntries

// Overlong reports whether entry n, from 0, is past what a protocol should read
// of a list, and adds the problem for the first such entry.
func Overlong(problems *fault.List, path string, n int) bool {
	if n == maxSentEntries {
		problems.Add(path, fault.TooLong, "The list has more than %d entries, counting repeats. Send at most %d different ones.",
			maxSentEntries, MaxEntries)
	}
	return n >= maxSentEntries
}
