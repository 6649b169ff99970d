package person_test

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"testing"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

func TestTheManualHasEachFieldWithItsLimit(t *testing.T) {
	manual := Must(os.ReadFile("../../docs/soap.md"))(t)
	parts := slices.Clone(person.AddressParts)
	for _, f := range person.UserFields {
		parts = append(parts, f.Part)
	}
	for _, p := range parts {
		limit := ""
		if p.Limit > 0 {
			limit = fmt.Sprint(" ", p.Limit)
		}
		if !regexp.MustCompile("(?m)^\\|[^|]*`" + p.Name + "`[^|]*\\|" + limit + " \\|").Match(manual) {
			t.Errorf("docs/soap.md has no row for %s with the limit%s", p.Name, limit)
		}
	}
}
