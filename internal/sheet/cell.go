package sheet

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/sheet/grid"
)

// This file is what spreadsheets and databases do to a cell, and the apostrophe that keeps them from it.

var (
	errorValue = regexp.MustCompile(`^#(N/A|NV|N/D|[A-Z¡¿][A-ZÁÉ_/0]{2,14}[!?]|#{2,})$|^Err:\d{3}$`)
	exponent   = regexp.MustCompile(`^\d+([.,]\d+[Ee][+-]?|[Ee]\+)\d+$`)
	// numeric is what a spreadsheet would take for a number, date or time, and write back otherwise.
	numeric = regexp.MustCompile(`^(0\d+|\d{12,}|\d[\d,]*%|\d*[.,][\d.,]*\d%?|\d[\d.]*[Ee][+-]?\d+|\d{1,2}[-/:]\d{1,4}([-/:]\d{2,4})?)$`)
)

func isNull(s string) bool { return strings.EqualFold(s, "NULL") || strings.EqualFold(s, "N/A") }

func isError(s string) bool {
	return s != "" && (s[0] == '#' || s[0] == 'E') && errorValue.MatchString(s)
}

func isExponent(s string) bool { return s != "" && s[0] <= '9' && exponent.MatchString(s) }

// asText returns what is inside ="…", the formula by which an export keeps leading zeros.
func asText(s string) (string, bool) {
	if len(s) < 3 || !strings.HasPrefix(s, `="`) || !strings.HasSuffix(s, `"`) {
		return s, false
	}
	return strings.ReplaceAll(s[2:len(s)-1], `""`, `"`), true
}

// fragile reports whether a spreadsheet or an import would change a value that has no apostrophe before it.
func fragile(s string) bool {
	s = strings.TrimLeft(s, "'")
	first, _ := utf8.DecodeRuneInString(s)
	return s != "" && (strings.ContainsRune("=+-@\t\r＝＋－＠", first) || first <= '9' && numeric.MatchString(s) ||
		isNull(s) || isError(s) || isExponent(s))
}

// protect returns a value as an export writes it. A workbook's cells are text already, and need it only against an import.
func protect(value string, format grid.Format, isName bool) string {
	if !fragile(value) || isName && isNull(value) {
		return value
	}
	_, isFormula := asText(value)
	if format == grid.CSV || value[0] == '\'' || isFormula || isNull(value) || isError(value) || isExponent(value) {
		return "'" + value
	}
	return value
}

// isName reports whether a field keeps a value such as Null.
func isName(f *person.Field) bool {
	return f == person.ExternalID || f == person.LoginName || f == person.FirstName || f == person.LastName
}

// isCode reports whether a place holds digits that are no number.
func isCode(p place) bool {
	return p.field.Identifier || slices.Contains([]string{"homePhone", "officePhone", "mobile", "fax"}, p.field.Name) ||
		p.field.Shape == person.Group && p.field.Parts[p.part].Name == "postalCode"
}

// readCell returns the value that a cell has for a place, or else what is wrong with it.
// The place has no field if it is a status or a full name.
func readCell(cell string, p place) (value, problem string) {
	value = person.Clean(cell)
	if value == "" {
		return "", ""
	}
	if value[0] == '\'' && fragile(value) {
		return value[1:], ""
	}
	if text, ok := asText(value); ok {
		return text, ""
	}
	switch {
	case value == grid.Unsaved:
		return "", "The cell has a formula with no saved value. Open the workbook in a spreadsheet and save it, or paste the values."
	case isError(value) && p.field == person.Password:
		return "", "The cell looks like a spreadsheet's error in place of a password. Mend its formula, or choose another password."
	case isError(value):
		return "", "The cell has the error " + fault.Quote(value) + " in place of a value. Mend its formula, or empty the cell."
	case p.field == nil:
	case isExponent(value) && isCode(p):
		return "", fault.Quote(value) + " is a number that a spreadsheet has shortened, and its digits are lost. " +
			"Format the column as text, and export it again."
	case isNull(value) && !isName(p.field) && (p.field != person.MiddleName || value != "Null"):
		return "", ""
	}
	return value, ""
}
