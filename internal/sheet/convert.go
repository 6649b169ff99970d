package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"rosterd/internal/person"
	"rosterd/internal/person/locale"
)

// convert turns a value as people write it into the record's form. What it doesn't know it leaves for the rules to judge.
func convert(value string, p place) string {
	switch f := p.field; {
	case value == "":
	case f.Type == person.Boolean:
		if yes, ok := readBoolean(value); ok {
			return strconv.FormatBool(yes)
		}
	case f.Type == person.Count:
		return wholeDecimal.ReplaceAllString(value, "$1")
	case f.Shape == person.Group && f.Parts[p.part].Name == "country":
		return cmp.Or(locale.Country(value), value)
	case f.Name == "language" && utf8.RuneCountInString(value) > 2:
		return cmp.Or(locale.Language(value), value)
	case f.Shape == person.Scalar && !f.Identifier && strings.ContainsAny(value, "\t\r\n"):
		// In a cell a line break only wraps the text.
		return strings.Join(strings.Fields(value), " ")
	}
	return value
}

var wholeDecimal = regexp.MustCompile(`^(\d+)[.,]0{1,2}$`)

var (
	yesWords = words("true, yes, y, 1, x, on, ja, j, wahr, oui, vrai, sí, verdadero")
	noWords  = words("false, no, n, 0, off, nein, falsch, non, faux, falso")
)

func readBoolean(value string) (yes, ok bool) {
	word := person.Loose(value)
	yes = slices.Contains(yesWords, word)
	return yes, yes || slices.Contains(noWords, word)
}
