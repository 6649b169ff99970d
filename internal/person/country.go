package person

import (
	_ "embed"
	"fmt"
	"maps"
	"slices"
	"strings"

	"rosterd/internal/fault"
)

// countriesTSV has a line for each assigned ISO 3166-1 code: alpha-3, alpha-2,
// numeric and English name. A test compares it with Debian's iso-codes.
//
//go:embed countries.tsv
var countriesTSV string

// kosovo has no code from ISO. XKX, from the range left to users, is the usual stand-in.
const kosovo = "XKX\tXK\tXKK\tKosovo\n"

// countryNames maps an alpha-3 code to its name. countryAliases maps what people
// send instead, in upper case, to the code; a record never holds one.
var countryNames, countryAliases = readCountries()

func readCountries() (names, aliases map[string]string) {
	names = map[string]string{}
	aliases = map[string]string{
		"UK": "GBR", "GREAT BRITAIN": "GBR", "ENGLAND": "GBR", "U.S.": "USA", "U.S.A.": "USA", "UNITED STATES OF AMERICA": "USA",
		"GER": "DEU", "SUI": "CHE", "NED": "NLD", "POR": "PRT", "DEN": "DNK", "UAE": "ARE", "RSA": "ZAF", "ROM": "ROU",
		"KOS": "XKX", "RKS": "XKX",
	}
	for line := range strings.Lines(countriesTSV + kosovo) {
		cells := strings.Split(strings.TrimSpace(line), "\t")
		names[cells[0]] = cells[3]
		for _, alias := range cells[1:] {
			aliases[strings.ToUpper(alias)] = cells[0]
		}
	}
	return names, aliases
}

// Countries returns the codes that an address may have, in order.
func Countries() []string { return slices.Sorted(maps.Keys(countryNames)) }

// CountryMeant returns the code that is meant by an alpha-2 or numeric code, an English name or a common alias, or "".
func CountryMeant(alias string) string { return countryAliases[strings.ToUpper(alias)] }

func isCountry(code string) bool { return countryNames[code] != "" }

// countryProblem explains a bad code, and returns the code probably meant, if any.
func countryProblem(v string) (meant, message string) {
	message = fault.Quote(v) + " is not an ISO 3166-1 alpha-3 country code. "
	if meant = countryAliases[v]; meant != "" {
		return meant, message + fmt.Sprintf("It should be %s, for %s.", meant, countryNames[meant])
	}
	return "", message + "Send three letters, such as USA, DEU or JPN."
}
