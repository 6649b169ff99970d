package person

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"rosterd/internal/fault"
)

// EmailProblem says why text is no email address, or returns "".
func EmailProblem(v string) string {
	local, domain, found := strings.Cut(v, "@")
	var why string
	switch {
	case !found:
		why = "it has no @"
	case strings.Contains(domain, "@"):
		why = "it has more than one @"
	case !validLocalPart(local):
		why = "the part before the @ is empty, or has a space, a bracket or a misplaced dot"
	case !validDomain(domain):
		why = "the part after the @ is not a full domain name"
	default:
		return ""
	}
	return fault.Quote(v) + " is not an email address: " + why + ". Send one address, as name@domain.tld."
}

// validLocalPart accepts the dot-atom of RFC 5322 with the non-ASCII text of RFC 6531.
func validLocalPart(local string) bool {
	for atom := range strings.SplitSeq(local, ".") {
		if atom == "" || strings.ContainsAny(atom, `()<>[]:;\,"`) || strings.ContainsFunc(atom, unicode.IsSpace) {
			return false
		}
	}
	return true
}

func validDomain(domain string) bool {
	foreign := func(r rune) bool { return r != '-' && !unicode.In(r, unicode.L, unicode.Nd, unicode.M) }
	for label := range strings.SplitSeq(domain, ".") {
		if label == "" || label[0] == '-' || label[len(label)-1] == '-' || strings.ContainsFunc(label, foreign) {
			return false
		}
	}
	dot := strings.LastIndexByte(domain, '.')
	return dot > 0 && strings.ContainsFunc(domain[dot:], unicode.IsLetter)
}

// SameAddress ignores only ASCII case. A lookup folds more, and would take
// straße.example for strasse.example, which someone else can own.
func SameAddress(a, b string) bool {
	lower := func(r rune) rune {
		if r < utf8.RuneSelf {
			return unicode.ToLower(r)
		}
		return r
	}
	return strings.Map(lower, Visible(a)) == strings.Map(lower, Visible(b))
}
