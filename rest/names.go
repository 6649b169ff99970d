package rest

import (
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// recordFields are the fields of the table that JSON carries: all but the password.
var recordFields = slices.DeleteFunc(slices.Clone(person.Fields), func(f *person.Field) bool { return f == person.Password })

// isNameList reports whether JSON carries a list's entries as bare strings.
func isNameList(f *person.Field) bool { return f.Shape == person.List && len(f.Parts) == 1 }

// jsonProblem restates a problem's path in the terms of the JSON.
func jsonProblem(p fault.Problem) fault.Problem {
	for _, f := range recordFields {
		if rest, found := strings.CutPrefix(p.Field, f.Name+"["); found {
			if isNameList(f) {
				rest = strings.TrimSuffix(rest, "."+f.Parts[0].Name)
			}
			p.Field = person.JSONName(f.Name) + "[" + rest
			p.Message = strings.ReplaceAll(p.Message, f.Name+"[", person.JSONName(f.Name)+"[")
		}
	}
	if p.Field == person.MetaData.Name && p.Code != fault.Unknown {
		p.Field = person.CustomFields
	}
	return p
}
