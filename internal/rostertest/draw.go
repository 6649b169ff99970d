package rostertest

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"rosterd/internal/person"
)

// traps are values that a spreadsheet or an import could take for something else.
var traps = strings.Split(`NULL|n/a|Null|#N/A|#REF!|=1+1|+1 555|-1|@x|="007"|007|1.0|1.2E+11|3-4|`+
	`'007|''=x|'t Hooft|_x000D_|C:\new|x\|Total|Example: A`, "|")

// textUpTo draws valid text in normal form, rich in what XML and lists in cells must escape.
func textUpTo(limit int, extra string) *rapid.Generator[string] {
	runes := rapid.RuneFrom([]rune(` <>"'&[]\%_,;:=é李😀`+extra), unicode.L, unicode.M, unicode.N, unicode.P, unicode.S, unicode.Zs)
	text := rapid.StringOfN(runes, 1, min(limit, 30), -1)
	normalize := func(s string) string { return norm.NFC.String(strings.TrimSpace(s)) }
	valid := func(s string) bool {
		legible := strings.Trim(strings.Join(strings.Fields(s), ""), "?\uFFFD")
		return legible != "" && len([]rune(s)) <= limit && s == strings.TrimSpace(s)
	}
	return rapid.Map(rapid.OneOf(text, text, text, rapid.SampledFrom(traps)), normalize).Filter(valid)
}

func drawAddress(t *rapid.T) string {
	country := rapid.SampledFrom(person.Countries()).Draw(t, "country")
	postal := textUpTo(50, "")
	if country == "USA" {
		postal = rapid.StringMatching(`[0-9]{5}(-[0-9]{4})?`)
	}
	address := []string{Tag("country", country), Tag("postalCode", postal.Draw(t, "postalCode")),
		Tag("stateOrProvince", rapid.StringMatching(`[A-ZÅ東][a-zø .'-]{0,40}[a-z]`).Draw(t, "state"))}
	for _, p := range person.AddressParts[3:] {
		if rapid.Bool().Draw(t, "has "+p.Name) {
			address = append(address, Tag(p.Name, textUpTo(p.Limit, "").Draw(t, p.Name)))
		}
	}
	return strings.Join(address, "")
}

func drawEntry(t *rapid.T, f *person.Field, unique string) string {
	attributes, content := "", ""
	for i, p := range f.Parts {
		switch {
		case p.Content:
			content = Escape(textUpTo(p.Limit, "\r\n").Draw(t, p.Name))
		case p.Type == person.Integer:
			attributes += fmt.Sprintf(` %s="%d"`, p.Name, rapid.Int32().Draw(t, p.Name))
		case i == 0:
			attributes += fmt.Sprintf(` %s="%s-%s"`, p.Name, Escape(textUpTo(p.Limit, "").Draw(t, p.Name)), unique)
		default:
			attributes += fmt.Sprintf(` %s="%s"`, p.Name, Escape(textUpTo(p.Limit, "").Draw(t, p.Name)))
		}
	}
	return "<" + f.Entry + attributes + ">" + content + "</" + f.Entry + ">"
}

// DrawField draws a field's content. unique keeps keys and catalog names from meeting earlier ones.
func DrawField(t *rapid.T, f *person.Field, unique string) (content string) {
	switch {
	case f.Shape == person.Group:
		return drawAddress(t)
	case f.Shape == person.List:
		for i := range rapid.IntRange(1, 3).Draw(t, "entries") {
			content += drawEntry(t, f, fmt.Sprint(unique, ".", i))
		}
		return content
	case f.Type == person.Boolean:
		return fmt.Sprint(rapid.Bool().Draw(t, f.Name))
	case f.Type == person.Count:
		return fmt.Sprint(rapid.Int64Range(0, 9_999_999_999).Draw(t, f.Name))
	case f == person.Email:
		return Escape(rapid.StringMatching(`[A-Za-zé'+&]{1,9}(\.[a-z李]{1,9})?@[a-zü]{1,9}\.[a-z]{2,6}`).Draw(t, f.Name))
	case f.Name == "language":
		return rapid.StringMatching(`[a-z]{2}`).Draw(t, f.Name)
	case f == person.StartDate:
		return rapid.StringMatching(`(199|200)\d-0[1-9]-[012][1-8]`).Draw(t, f.Name)
	case f == person.EndDate:
		return rapid.StringMatching(`2[1-8]\d\d-1[012]-[012][1-8]`).Draw(t, f.Name)
	case f == person.Timezone:
		return rapid.SampledFrom([]string{"UTC", "Etc/GMT+5", "America/Port-au-Prince"}).Draw(t, f.Name)
	case f == person.Manager:
		return Escape(person.Visible(textUpTo(f.Limit, "").Draw(t, f.Name))) + "-boss"
	case f == person.ExternalID || f == person.LoginName:
		return Escape(person.Visible(textUpTo(f.Limit, "").Draw(t, f.Name))) + "-" + unique
	}
	return Escape(textUpTo(f.Limit, "").Draw(t, f.Name))
}
