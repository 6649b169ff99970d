package person

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Clean trims text and puts it in NFC: the form that is counted, stored and
// compared. A byte-order mark is trimmed too, since exports leave one on their
// first cell.
func Clean(s string) string {
	s = strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' })
	if isASCII(s) {
		return s
	}
	return norm.NFC.String(s)
}

// Fold returns the key under which text is compared ignoring case, in any script.
func Fold(s string) string {
	if isASCII(s) {
		return strings.ToLower(s)
	}
	// Folding doesn't preserve normal form, so Unicode defines a caseless match on NFD.
	return norm.NFC.String(cases.Fold().String(norm.NFD.String(s)))
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// forbiddenRune returns the first character of s that text may not hold:
// a control character, or one of the two that XML can't carry.
func forbiddenRune(s string, lineBreaks bool) (rune, bool) {
	for _, r := range s {
		if lineBreaks && (r == '\n' || r == '\r') {
			continue
		}
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF {
			return r, true
		}
	}
	return 0, false
}

// isLost reports whether trimmed text is what a lossy conversion leaves of a name in another script.
func isLost(s string) bool {
	return s != "" && strings.TrimLeftFunc(s, func(r rune) bool { return r == '?' || r == utf8.RuneError || unicode.IsSpace(r) }) == "" && utf8.ValidString(s)
}
