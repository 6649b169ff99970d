package person

import (
	"slices"
	"strings"
)

// Display renders the field's value in r on one line, for people to read.
func (f *Field) Display(r *Record) string {
	var entries []string
	for entry := range slices.Chunk(f.Cells(r), max(1, len(f.Parts))) {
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
