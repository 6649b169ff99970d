// Package locale owns the names by which people write countries and languages, for the ways in that convert them.
package locale

import (
	"cmp"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"rosterd/internal/person"
)

// dictionaries are the languages in which names are known, the first winning.
var dictionaries = []*display.Dictionary{
	display.English, display.German, display.French, display.Spanish, display.Italian,
	display.Dutch, display.Portuguese, display.Polish, display.Swedish,
}

// countryNames has each country's code by its names' letters.
var countryNames = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	for code, names := range map[string]string{
		"GBR": "Scotland, Wales, Northern Ireland, Großbritannien, Grande-Bretagne, U.K.", "USA": "Vereinigte Staaten von Amerika, EE. UU.",
		"CZE": "Czech Republic", "NLD": "Holland, The Netherlands", "KOR": "Korea Republic of, Republic of Korea",
		"RUS": "Russian Federation", "HKG": "Hong Kong", "MAC": "Macao, Macau", "CIV": "Ivory Coast", "MMR": "Myanmar, Burma",
		"TUR": "Turkey, Türkiye", "VNM": "Viet Nam", "DNK": "Danmark", "NOR": "Norge", "FIN": "Suomi",
	} {
		for name := range strings.SplitSeq(names, ",") {
			codes[person.Letters(name)] = code
		}
	}
	for _, code := range person.Countries() {
		codes[person.Letters(code)] = code
	}
	for _, dictionary := range dictionaries {
		for _, code := range person.Countries() {
			if region, err := language.ParseRegion(code); err == nil {
				name := dictionary.Regions().Name(region)
				for _, spelling := range []string{name, strings.NewReplacer("&", "and", "St.", "Saint").Replace(name)} {
					codes[person.Letters(spelling)] = cmp.Or(codes[person.Letters(spelling)], code)
				}
			}
		}
	}
	delete(codes, "")
	return codes
})

// Country returns the alpha-3 code that a code or a name stands for, or "".
func Country(value string) string {
	if code := person.CountryMeant(value); code != "" {
		return code
	}
	return countryNames()[person.Letters(value)]
}

// languageNames has each language's code by its names' letters, its own among them.
var languageNames = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	for _, base := range display.Values.BaseLanguages() {
		if code := base.String(); len(code) == 2 {
			tag := language.Make(code)
			codes[person.Letters(display.Self.Name(tag))] = code
			for _, dictionary := range dictionaries[:4] {
				name := person.Letters(dictionary.Languages().Name(base))
				codes[name] = cmp.Or(codes[name], code)
			}
		}
	}
	delete(codes, "")
	return codes
})

// Language returns the two-letter code for a name such as English (US), or a tag such as en-US, en_US or eng, or "".
func Language(value string) string {
	first := value[:strings.IndexAny(value+"(", "(-_")]
	if code := languageNames()[person.Letters(first)]; code != "" {
		return code
	}
	if base, err := language.ParseBase(strings.TrimSpace(first)); err == nil && len(base.String()) == 2 {
		return base.String()
	}
	return ""
}
