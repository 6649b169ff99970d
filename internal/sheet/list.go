package sheet

import (
	"cmp"
	"slices"
	"strings"

	"rosterd/internal/person"
)

// This file is a whole list in one cell. Entries are separated by semicolons, and a backslash takes the meaning from what follows it:
//
//	Go; SQL
//	Department: Finance; Location: Boston [BOS]
//	desk = 4B; phone[2] = 555 0100

var (
	inName  = strings.NewReplacer(`\`, `\\`, ";", `\;`)
	inValue = strings.NewReplacer(`\`, `\\`, ";", `\;`, "\n", `\n`, "\r", `\r`)
	inPart  = strings.NewReplacer(`\`, `\\`, ";", `\;`, ":", `\:`, "=", `\=`, "[", `\[`, "]", `\]`)

	outOfName = strings.NewReplacer(`\\`, `\`, `\;`, ";")
	outOfPart = strings.NewReplacer(`\\`, `\`, `\;`, ";", `\:`, ":", `\=`, "=", `\[`, "[", `\]`, "]", `\n`, "\n", `\r`, "\r")
)

func joinList(f *person.Field, cells []string) string {
	var entries []string
	for e := range slices.Chunk(cells, len(f.Parts)) {
		switch {
		case f.Catalog == person.GroupTerm && e[0] == e[2]:
			entries = append(entries, inPart.Replace(e[1])+": "+inPart.Replace(e[2]))
		case f.Catalog == person.GroupTerm:
			entries = append(entries, inPart.Replace(e[1])+": "+inPart.Replace(e[2])+" ["+inPart.Replace(e[0])+"]")
		case f.Catalog != "":
			entries = append(entries, inName.Replace(e[0]))
		case e[1] == "0":
			entries = append(entries, inPart.Replace(e[0])+" = "+inValue.Replace(e[2]))
		default:
			entries = append(entries, inPart.Replace(e[0])+"["+e[1]+"] = "+inValue.Replace(e[2]))
		}
	}
	return strings.TrimSpace(strings.Join(entries, "; "))
}

// cut is strings.Cut at the first of some characters that no backslash precedes.
func cut(s, separators string) (before, after string, found bool) {
	for i := 0; i < len(s); i++ {
		if strings.IndexByte(separators, s[i]) >= 0 {
			return s[:i], s[i+1:], true
		} else if s[i] == '\\' {
			i++
		}
	}
	return s, "", false
}

// bracketed splits "Boston [BOS]".
func bracketed(s string) (outside, inside string) {
	outside, inside, _ = cut(s, "[")
	inside, _, _ = cut(inside, "]")
	return person.Clean(outOfPart.Replace(outside)), outOfPart.Replace(inside)
}

// appendList adds the entries of a cell to those of a list. It stops where there are too many, which overlong reports.
func appendList(cells []string, cell string, p place, overlong func(entry int) bool) []string {
	if p.field == person.MetaData && p.name != "" && cell != "" {
		return append(cells, p.name, "0", cell)
	}
	for more := true; more; {
		var entry string
		entry, cell, more = cut(cell, ";\n")
		if entry = strings.TrimSpace(entry); entry == "" {
			continue
		}
		if overlong(len(cells) / len(p.field.Parts)) {
			break
		}
		switch {
		case p.name != "":
			entry = outOfName.Replace(entry)
			cells = append(cells, entry, p.name, entry)
		case p.field.Catalog == person.GroupTerm:
			category, group, found := cut(entry, ":")
			if !found {
				category, group = "", entry
			}
			title, id := bracketed(group)
			cells = append(cells, cmp.Or(id, title), outOfPart.Replace(category), title)
		case p.field.Catalog != "":
			cells = append(cells, outOfName.Replace(entry))
		default:
			left, value, _ := cut(entry, "=")
			key, sequence := bracketed(left)
			cells = append(cells, key, sequence, outOfPart.Replace(value))
		}
	}
	return cells
}
