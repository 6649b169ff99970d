package soap

import (
	"io"
	"maps"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/wsdl"
)

// Check reads an envelope as the server would, and judges it by the rules
// alone. With no store to ask, it takes each record of a sync to be a new user.
func Check(envelope io.Reader, contentType string, rules person.Rules) fault.Inspection {
	r := newReader(envelope, contentType, "")
	r.settings = rules.Settings
	r.lines = map[string]int{}
	k := checker{reader: r, rules: rules, Inspection: fault.Inspection{Problems: []fault.Finding{}}}
	err := r.readHead()
	if err == nil {
		err = r.checkUnderstood()
	}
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
	k.add(r.culprit, err, r.lines)
	slices.SortStableFunc(k.Problems, func(a, b fault.Finding) int { return a.Line - b.Line })
	return k.Inspection
}

type checker struct {
	fault.Inspection
	reader *reader
	rules  person.Rules
	budget run.ProblemBudget
}

func (k *checker) single() error {
	change, err := k.reader.readSingle(k.Operation)
	if err != nil {
		return err
	}
	k.Records = 1
	if k.Operation == wsdl.GetUser || k.Operation == wsdl.DeactivateUser {
		err = roster.CheckKey(&change)
	} else {
		err = roster.CheckWith(&change, k.rules, k.Operation == wsdl.UpdateUser)
	}
	k.add(change.Value(person.ExternalID), err, k.reader.lines)
	return nil
}

// claim is what must be remembered of a record, to compare it with the rest of its sync.
type claim struct {
	externalID, login string
	idLine, loginLine int
}

func (k *checker) sync() error {
	r := k.reader
	ofCall := map[string]int{"": r.line}
	times := map[string]int{}
	var claims []claim
	batch, err := r.readSync(func(row *run.Row) {
		k.Records++
		change := &row.Change
		c := claim{externalID: change.Value(person.ExternalID), idLine: lineOf(person.ExternalID.Name, r.lines)}
		own := change.Problems.Err()
		if !row.Leaver {
			own = roster.CheckWith(change, k.rules, false)
		}
		k.add(c.externalID, own, r.lines)
		if own == nil {
			c.login = change.Value(person.LoginName)
			c.loginLine = lineOf(person.LoginName.Name, r.lines)
		}
		claims = append(claims, c)
		times[c.externalID]++

		for _, p := range r.change.Problems {
			if line, ok := r.lines[p.Field]; ok && p.Field != "" {
				ofCall[p.Field] = line
			}
		}
		clear(r.lines)
	})

	taken := map[string]bool{}
	for _, c := range claims {
		switch login := person.Fold(c.login); {
		case c.externalID != "" && times[c.externalID] > 1:
			k.add(c.externalID, run.Repeated(c.externalID), map[string]int{"": c.idLine})
		case login != "" && taken[login]:
			k.add(c.externalID, run.LoginClaimed(c.login), map[string]int{"": c.loginLine})
		default:
			taken[login] = true
		}
	}
	maps.Copy(r.lines, ofCall)
	if err == nil {
		if err = batch.Check(vocabulary); err != nil {
			// Its problems are listed already, each on its line.
			return fault.New(fault.Invalid, "%s", fault.From(err).Message)
		}
	}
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
