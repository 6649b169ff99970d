package person

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"rosterd/internal/fault"
)

// Address is a postal address. The zero Address is no address.
type Address struct {
	Country         string `json:"country,omitempty"`
	PostalCode      string `json:"postalCode,omitempty"`
	StateOrProvince string `json:"stateOrProvince,omitempty"`
	City            string `json:"city,omitempty"`
	County          string `json:"county,omitempty"`
	Address1        string `json:"address1,omitempty"`
	Address2        string `json:"address2,omitempty"`
}

// AddressOf is the inverse of Address.Cells.
func AddressOf(c []string) Address {
	if len(c) == 0 {
		return Address{}
	}
	return Address{c[0], c[1], c[2], c[3], c[4], c[5], c[6]}
}

// Cells returns the address in the order of AddressParts, or nothing for no address.
func (a *Address) Cells() []string {
	if *a == (Address{}) {
		return nil
	}
	return []string{a.Country, a.PostalCode, a.StateOrProvince, a.City, a.County, a.Address1, a.Address2}
}

// Check adds each rule that a normalised address breaks. prefix starts the path of each problem.
func (a *Address) Check(problems *fault.List, prefix string, settings Settings) {
	// The other rules go by the country that was meant, so that fixing "US"
	// doesn't uncover a second round of problems.
	country := a.Country
	switch {
	case isLost(country):
		AddressParts[0].Check(problems, prefix+"country", country, settings)
		country = ""
	case country == "" && a.City != "":
		problems.Add(prefix+"country", fault.Required, "A country is required with a city. Send an ISO 3166-1 alpha-3 code such as USA.")
	case country != "" && !isCountry(country):
		var message string
		country, message = countryProblem(country)
		problems.Add(prefix+"country", fault.Country, "%s", message)
	}

	for i, v := range a.Cells() {
		part := &AddressParts[i]
		if v == "" || part.Name == "country" || !part.Check(problems, prefix+part.Name, v, settings) {
			continue
		}
		if part.Name == "postalCode" && (country == "USA" || a.Country == "") && !isZIP(v) {
			problems.Add(prefix+part.Name, fault.ZIP, "%s", zipProblem(v, a.Country == ""))
		}
	}

	if a.City != "" && a.StateOrProvince == "" && country != "" && country != "USA" && !settings.StateOptional {
		problems.Add(prefix+"stateOrProvince", fault.Required,
			"A state or province is required with a city outside USA. Send one, or have an admin set state=optional.")
	}
}

func isZIP(v string) bool {
	zip, plus4, extended := strings.Cut(v, "-")
	return len(zip) == 5 && isDigits(zip) && (!extended || len(plus4) == 4 && isDigits(plus4))
}

func isDigits(s string) bool { return strings.Trim(s, "0123456789") == "" }

func zipProblem(v string, noCountry bool) string {
	fix := "Send 12345 or 12345-6789."
	zip, plus4, extended := strings.Cut(v, "-")
	joined := strings.ReplaceAll(v, " ", "")
	switch {
	case isDigits(joined) && len(joined) == 9:
		fix = fmt.Sprintf("It needs its dash: send %s-%s.", joined[:5], joined[5:])
	case isDigits(joined) && len(joined) == 8:
		fix = fmt.Sprintf("It has probably lost a leading zero and its dash: send 0%s-%s.", joined[:4], joined[4:])
	case isDigits(zip) && (len(zip) == 3 || len(zip) == 4) && (!extended || len(plus4) == 4 && isDigits(plus4)):
		fix = fmt.Sprintf("It has probably lost a leading zero: send %s%s.", strings.Repeat("0", 5-len(zip)), v)
	}
	if noCountry {
		fix += " For an address outside USA, send its country."
	}
	return fault.Quote(v) + " is not a US ZIP code. " + fix
}

func stateProblem(v string) string {
	for _, r := range v {
		// Some scripts spell with the joiners of category Cf.
		if !unicode.In(r, unicode.L, unicode.M, unicode.Zs, unicode.P, unicode.Cf) {
			return fmt.Sprintf("%s holds %q. Send the name or its letter code, in letters, spaces and punctuation only.", fault.Quote(v), r)
		}
	}
	return ""
}

var (
	lineBreak = regexp.MustCompile(`[ \t,]*[\r\n\v\f\x{85}][\s\v\x{85},]*`)
	tabs      = regexp.MustCompile(` *\t[ \t]*`)
)

// joinLines puts on one line a street address that was typed on several.
func joinLines(s string) string {
	if !strings.ContainsFunc(s, unicode.IsControl) {
		return s
	}
	return tabs.ReplaceAllString(lineBreak.ReplaceAllString(s, ", "), " ")
}
