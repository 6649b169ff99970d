package console

import (
	"rosterd/internal/employment"
	"rosterd/store"
)

// brokenLine is someone whose manager wants a look.
type brokenLine struct {
	*store.Person
	What string
}

// maxBrokenLines is how many the page lists.
const maxBrokenLines = 200

func checkManagers(v *visit) error {
	lines, err := v.inTenant().ReportingLines(v.ctx())
	if err != nil {
		return err
	}
	keys, what := findBrokenLines(lines)
	shown := keys[:min(len(keys), maxBrokenLines)]
	users, err := v.inTenant().Users(v.ctx(), shown)
	if err != nil {
		return err
	}
	var rows []brokenLine
	for _, key := range shown {
		if users[key] != nil {
			rows = append(rows, brokenLine{users[key], what[key]})
		}
	}
	return render(v, "managers", "Managers", struct {
		Rows []brokenLine
		More int
	}{rows, len(keys) - len(shown)})
}

// findBrokenLines returns those who haven't left and whose manager is unknown, has left, or reports to them in the end.
func findBrokenLines(lines []store.ReportingLine) (keys []string, what map[string]string) {
	byKey := make(map[string]*store.ReportingLine, len(lines))
	for i := range lines {
		byKey[lines[i].ExternalID] = &lines[i]
	}
	// Each walk stops at anyone whom some walk has passed, so together they take one step for each person.
	walkOf, inCycle := make(map[string]int, len(lines)), map[string]bool{}
	for i := range lines {
		at := &lines[i]
		for ; at != nil && walkOf[at.ExternalID] == 0; at = byKey[at.Manager] {
			walkOf[at.ExternalID] = i + 1
		}
		for ; at != nil && walkOf[at.ExternalID] == i+1 && !inCycle[at.ExternalID]; at = byKey[at.Manager] {
			inCycle[at.ExternalID] = true
		}
	}
	what = map[string]string{}
	for _, line := range lines {
		switch manager := byKey[line.Manager]; {
		case line.Manager == "" || line.State == employment.Left:
			continue
		case manager == nil:
			what[line.ExternalID] = "Nobody has this key."
		case manager.State == employment.Left:
			what[line.ExternalID] = "This manager has left."
		case inCycle[line.ExternalID]:
			what[line.ExternalID] = "This manager reports to them, directly or through others."
		default:
			continue
		}
		keys = append(keys, line.ExternalID)
	}
	return keys, what
}
