package person

import (
	"regexp"
	"slices"
	"strings"
)

// Display renders the field's value in r on one line, for people to read.
func (f *Field) Display(r *Record) string { return f.display(f.Cells(r)) }

func (f *Field) display(cells []string) string {
	var entries []string
	for entry := range slices.Chunk(slices.Clone(cells), max(1, len(f.Parts))) {
		switch {
		case f.Shape == Group:
			a := AddressOf(entry)
			entry = []string{a.Address1, a.Address2, a.City, a.County, a.StateOrProvince, a.PostalCode, a.Country}
		case f.Catalog == GroupTerm:
			entry = []string{entry[2] + " (" + entry[1] + " " + entry[0] + ")"}
		case f == MetaData && entry[1] != "0":
			entry = []string{entry[0] + "[" + entry[1] + "] = " + entry[2]}
		case f == MetaData:
			entry = []string{entry[0] + " = " + entry[2]}
		}
		entries = append(entries, strings.Join(slices.DeleteFunc(entry, func(s string) bool { return s == "" }), ", "))
	}
	return strings.Join(entries, "; ")
}

var (
	wordStart = regexp.MustCompile(`[A-Z][a-z]|ID|[0-9]`)
	oddNames  = strings.NewReplacer("metaData", "custom fields", ".address", "'s line", ".", "'s ")
)

// Words turns the path of a field, such as homeAddress.postalCode, into words for a sentence.
func Words(path string) string {
	return wordStart.ReplaceAllStringFunc(oddNames.Replace(path), func(start string) string {
		if start == "ID" {
			return " ID"
		}
		return " " + strings.ToLower(start)
	})
}
