package sheet

import (
	"regexp"
	"slices"
	"strings"
)

var (
	// particles begin a last name, and suffixes end one.
	particles = words("van, von, de, del, della, der, den, di, da, dos, das, du, la, le, ten, ter, bin, ibn, al, el, zu, st")
	suffixes  = words("jr, sr, ii, iii, iv, phd, md, mba, cpa, esq")
	initial   = regexp.MustCompile(`^\p{Lu}\.?$`)
)

// splitName reads "Last, First M" or "First M Last". Only an initial is taken for a middle name, and a single word is a last name.
func splitName(full string) (first, middle, last string) {
	isSuffix := func(s string) bool { return slices.Contains(suffixes, squash(s)) }
	family, rest, hasComma := strings.Cut(full, ",")
	if suffix, after, found := strings.Cut(rest, ","); found && isSuffix(suffix) {
		family, rest = family+","+suffix, after
	}
	given := strings.Fields(rest)
	if !hasComma || isSuffix(rest) {
		all := strings.Fields(full)
		start := len(all) - 1
		if start > 1 && isSuffix(all[start]) {
			start--
		}
		for i := start - 1; i > 0; i-- {
			if slices.Contains(particles, squash(all[i])) {
				start = i
			}
		}
		start = max(start, 0)
		given = all[:start]
		family = strings.Join(all[start:], " ")
	}
	if n := len(given); n > 1 && initial.MatchString(given[n-1]) {
		given, middle = given[:n-1], given[n-1]
	}
	return strings.Join(given, " "), middle, strings.TrimSpace(family)
}
