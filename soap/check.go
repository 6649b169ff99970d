package soap

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strings"

	"rosterd/fault"
	"rosterd/person"
	"rosterd/roster"
	"rosterd/wsdl"
)

// Check reads an envelope as the server would, and judges it by the rules
// alone. With no store to ask, it takes each record of a sync to be a new user.
func Check(envelope io.Reader, contentType string, rules person.Rules) fault.Inspection {
	r := newReader(envelope, contentType, "")
	r.settings, r.lines = rules.Settings, map[string]int{}
	k := checker{reader: r, rules: rules, Inspection: fault.Inspection{Problems: []fault.Finding{}}}
	err := cmp.Or(r.readHead(), r.checkUnderstood())
	if err == nil {
		k.Operation, err = r.readOperation()
	}
	switch {
	case err != nil:
	case k.Operation == wsdl.SyncUsers:
		err = k.sync()
	default:
		err = k.single()
	}
	if r.err != nil {
		r.lines = map[string]int{"": r.errLine}
	}
	k.add("", err, r.lines)
	slices.SortStableFunc(k.Problems, func(a, b fault.Finding) int { return a.Line - b.Line })
	return k.Inspection
}

type checker struct {
	fault.Inspection
	reader *reader
	rules  person.Rules
	budget roster.ProblemBudget
}

func (k *checker) single() error {
	change, err := k.reader.readSingle(k.Operation)
	if err != nil {
		return err
	}
	k.Records = 1
	if k.Operation == wsdl.GetUser || k.Operation == wsdl.DeactivateUser {
		err = checkKey(&change)
	} else {
		err = roster.CheckWith(&change, k.rules, k.Operation == wsdl.UpdateUser)
	}
	k.add(change.Value(person.ExternalID), err, k.reader.lines)
	return nil
}

func (k *checker) sync() error {
	r := k.reader
	ofCall := map[string]int{"": r.line}
	// firstLine has the line of each externalID, or 0 once that record is reported as repeated.
	firstLine, logins := map[string]int{}, map[string]bool{}
	_, err := r.readSync(func(entry *roster.Entry) {
		k.Records++
		change := &entry.Change
		externalID := change.Value(person.ExternalID)
		own := change.Problems.Err()
		if !entry.Leaver {
			own = roster.CheckWith(change, k.rules, false)
		}
		k.add(externalID, own, r.lines)

		line, repeated := firstLine[externalID]
		login := person.Fold(change.Value(person.LoginName))
		switch {
		case repeated && externalID != "":
			if line > 0 {
				k.add(externalID, roster.Repeated(externalID), map[string]int{"": line})
			}
			k.add(externalID, roster.Repeated(externalID), r.lines)
			firstLine[externalID] = 0
		case own == nil && login != "" && logins[login]:
			k.add(externalID, roster.LoginClaimed(change.Value(person.LoginName)), r.lines)
			fallthrough
		default:
			firstLine[externalID] = lineOf(person.ExternalID.Name, r.lines)
			logins[login] = logins[login] || own == nil
		}

		for _, p := range r.change.Problems {
			if line, ok := r.lines[p.Field]; ok && p.Field != "" {
				ofCall[p.Field] = line
			}
		}
		clear(r.lines)
	})
	maps.Copy(r.lines, ofCall)
	return err
}

func (k *checker) add(externalID string, err error, lines map[string]int) {
	if err == nil {
		return
	}
	failure := fault.From(err)
	problems := k.budget.Keep(failure.Problems)
	if len(problems) == 0 {
		problems = []fault.Problem{{Code: fault.ProblemCode(failure.Code), Message: failure.Message}}
	}
	for _, p := range problems {
		k.Problems = append(k.Problems, fault.Finding{Line: lineOf(p.Field, lines), ExternalID: fault.Clip(externalID), Problem: p})
	}
}

// lineOf returns the line of a field or, if it wasn't sent, of what should hold it.
func lineOf(path string, lines map[string]int) int {
	for lines[path] == 0 && path != "" {
		path = path[:max(0, strings.LastIndexAny(path, ".["))]
	}
	return lines[path]
}
