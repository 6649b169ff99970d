package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"rosterd/internal/person"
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
		return cmp.Or(country(value), value)
	case f.Name == "language" && utf8.RuneCountInString(value) > 2:
		return cmp.Or(languageCode(value), value)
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

// dictionaries are the languages in which names are known, the first winning.
var dictionaries = []*display.Dictionary{
	display.English, display.German, display.French, display.Spanish, display.Italian, display.Dutch, display.Portuguese, display.Polish, display.Swedish,
}

// countryNames has each country's code by its squashed names.
var countryNames = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	for code, names := range map[string]string{
		"GBR": "Scotland, Wales, Northern Ireland, Großbritannien, Grande-Bretagne, U.K.", "USA": "Vereinigte Staaten von Amerika, EE. UU.",
		"CZE": "Czech Republic", "NLD": "Holland, The Netherlands", "KOR": "Korea Republic of, Republic of Korea", "RUS": "Russian Federation",
		"HKG": "Hong Kong", "MAC": "Macao, Macau", "CIV": "Ivory Coast", "MMR": "Myanmar, Burma", "TUR": "Turkey, Türkiye", "VNM": "Viet Nam",
		"DNK": "Danmark", "NOR": "Norge", "FIN": "Suomi",
	} {
		for _, name := range words(names) {
			codes[name] = code
		}
	}
	for _, code := range person.Countries() {
		codes[squash(code)] = code
	}
	for _, dictionary := range dictionaries {
		for _, code := range person.Countries() {
			if region, err := language.ParseRegion(code); err == nil {
				name := dictionary.Regions().Name(region)
				for _, spelling := range []string{name, strings.NewReplacer("&", "and", "St.", "Saint").Replace(name)} {
					codes[squash(spelling)] = cmp.Or(codes[squash(spelling)], code)
				}
			}
		}
	}
	delete(codes, "")
	return codes
})

func country(value string) string {
	if code := person.CountryMeant(value); code != "" {
		return code
	}
	return countryNames()[squash(value)]
}

// languageNames has each language's code by its squashed names, its own among them.
var languageNames = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	for _, base := range display.Values.BaseLanguages() {
		if code := base.String(); len(code) == 2 {
			tag := language.Make(code)
			codes[squash(display.Self.Name(tag))] = code
			for _, dictionary := range dictionaries[:4] {
				name := squash(dictionary.Languages().Name(base))
				codes[name] = cmp.Or(codes[name], code)
			}
		}
	}
	delete(codes, "")
	return codes
})

// languageCode reads a name such as English (US), or a tag such as en-US, en_US or eng.
func languageCode(value string) string {
	first := value[:strings.IndexAny(value+"(", "(-_")]
	if code := languageNames()[squash(first)]; code != "" {
		return code
	}
	if base, err := language.ParseBase(strings.TrimSpace(first)); err == nil && len(base.String()) == 2 {
		return base.String()
	}
	return ""
}
