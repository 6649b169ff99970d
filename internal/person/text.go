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
	if isASCII(s) || norm.NFC.QuickSpanString(s) == len(s) {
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
	isMark := func(r rune) bool { return r == '?' || r == utf8.RuneError }
	rest := strings.TrimLeftFunc(s, func(r rune) bool { return isMark(r) || unicode.IsSpace(r) || r >= utf8.RuneSelf && isInvisible(r) })
	return rest == "" && strings.ContainsFunc(s, isMark) && utf8.ValidString(s)
}

// Visible is Clean for a key, login name or email. It also drops the characters
// that show as nothing, which come along when text is copied from a page or a sheet.
func Visible(s string) string {
	if isASCII(s) || !utf8.ValidString(s) {
		return Clean(s)
	}
	return Clean(strings.Map(func(r rune) rune {
		if isInvisible(r) {
			return -1
		}
		return r
	}, s))
}

// isInvisible is Unicode's Default_Ignorable_Code_Point, and a few more format characters.
func isInvisible(r rune) bool {
	return unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point) &&
		!unicode.Is(unicode.Prepended_Concatenation_Mark, r)
}

// plain is the form of a name or ID in the catalog: with ordinary spaces, and with
// no invisible characters but those that Persian, Indic scripts and emoji spell with.
func plain(s string) string {
	if isASCII(s) || !utf8.ValidString(s) {
		return s
	}
	return Clean(strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Zs, r):
			return ' '
		case isInvisible(r) && !unicode.In(r, unicode.Join_Control, unicode.Variation_Selector):
			return -1
		}
		return r
	}, s))
}

// Caseless returns the form in which two texts are the same if they look the same but for case.
func Caseless(s string) string { return Fold(plain(Clean(s))) }
