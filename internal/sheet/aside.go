package sheet

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"rosterd/internal/person"
	"rosterd/internal/sheet/grid"
)

// This file tells the rows that are nobody. Passing over someone could make them missing, so each rule asks for a clear sign.

// footer matches a row's cells with tabs between them. Page is a name too, and so is any word before a comma.
var footer = regexp.MustCompile(`(?i)^(((grand )?totals?|count|summe|gesamt|anzahl|generated|exported|report)\b([^,].*)?[\d:]|` +
	`page:?( \d|\s+\d+ of \d)|` +
	`\(?\d+\s(rows?|records?)\b|(grand )?totals?$|end of \w+|(\w+\s)?(confiden[tc]i[ae]l|vertraulich)\b)`)

// isAside reports whether a row is the header again, a second header or an example right below it, or a footer.
func (f *File) isAside(row grid.Row, isFirst bool) bool {
	filled, repeats := 0, 0
	for i, cell := range row.Cells {
		if cell = strings.TrimSpace(cell); cell != "" {
			filled++
		}
		if i < len(f.table.Header) && cell == f.table.Header[i] {
			repeats++
		}
	}
	text := func() string { return strings.TrimSpace(strings.Join(row.Cells, "\t")) }
	switch {
	case repeats == filled && filled > 1:
		return true
	case f.ours:
		return false
	case filled <= 2 && filled < len(f.table.Header) && footer.MatchString(text()):
		return true
	}
	return isFirst && (strings.HasPrefix(strings.ToLower(text()), "example:") || f.hasLabels(row))
}

// hasLabels reports whether a row names the columns once more. Values such as Active and Mobile are names too, so its key must be one.
func (f *File) hasLabels(row grid.Row) bool {
	labels := len(slices.DeleteFunc(slices.Clone(row.Cells), func(cell string) bool { return guessOf(cell).target == "" }))
	at := f.column(person.ExternalID.Name)
	if at < 0 {
		return labels > 2
	}
	key := strings.TrimSpace(row.Cell(at))
	return labels > 1 && guessOf(key).target != "" ||
		labels > 2 && strings.Contains(key, " ") && !strings.ContainsFunc(key, unicode.IsDigit)
}
