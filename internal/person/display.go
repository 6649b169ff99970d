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

// Readable is Display with Yes and No for a boolean that asks a question.
func (f *Field) Readable(r *Record) string {
	cells := f.Cells(r)
	if f.Type == Boolean && f.Default != "" {
		return map[string]string{"true": "Yes", "false": "No"}[cells[0]]
	}
	return f.display(cells)
}

var wordStart = regexp.MustCompile(`[A-Z]`)

// Words turns the path of a field, such as homeAddress.postalCode, into words for a sentence.
func Words(path string) string {
	lower := func(label string) string { return strings.ToLower(label[:1]) + label[1:] }
	if prefix, name, ok := strings.Cut(path, ":"); ok && slices.Contains([]string{GroupTarget, ManagesTarget, CustomTarget}, prefix+":") {
		return name
	}
	name, part, _ := strings.Cut(path, ".")
	name, _, _ = strings.Cut(name, "[")
	at := slices.IndexFunc(Fields, func(f *Field) bool { return f.Name == name })
	if at < 0 {
		return wordStart.ReplaceAllStringFunc(path, func(capital string) string { return " " + strings.ToLower(capital) })
	}
	f := Fields[at]
	if i := slices.Index(PartNames(f.Parts), part); i >= 0 && f.Shape == Group {
		return lower(f.Parts[i].Label) + " in the " + lower(f.Label)
	}
	return lower(f.Label)
}
