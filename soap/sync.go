package soap

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/wsdl"
)

var (
	syncMembers      = []string{"dryRun", "deactivateMissing", "maxDeactivations", "user", "deactivate"}
	booleanOption    = person.Part{Type: person.Boolean}
	maxDeactivations = person.Part{Type: person.Count, Limit: 10}
)

// vocabulary has the contract's names for what the write path speaks of.
var vocabulary = &roster.Vocabulary{
	Update:            wsdl.UpdateUser,
	DeactivateMissing: "deactivateMissing",
	MaxDeactivations:  "maxDeactivations",
	KeyOf: func(leaver bool, n int) string {
		if leaver {
			return rowPath(leaver, n)
		}
		return rowPath(leaver, n) + "." + person.ExternalID.Name
	},
}

// rowPath names the nth user or the nth leaver of a sync, from 0.
func rowPath(leaver bool, n int) string {
	if leaver {
		return fmt.Sprintf("deactivate[%d]", n)
	}
	return fmt.Sprintf("user[%d]", n)
}

// readSync reads the rest of a syncUsers request, one record at a time, and
// calls seen after each. The options and records may come in any order: nothing
// is applied before the end, and leavers are often exported among the rest.
func (r *reader) readSync(seen func(*run.Row)) (*run.Batch, error) {
	var batch run.Batch
	var budget run.ProblemBudget
	counts := map[string]int{}
	r.children("", func(e xml.StartElement) {
		switch name := e.Name.Local; {
		case !r.ours(e.Name) || !slices.Contains(syncMembers, name):
			r.unknown("", e, syncMembers)
		case name == "user" || name == "deactivate":
			row := r.readRow(e)
			row.Change.Problems = budget.Keep(row.Change.Problems)
			counts[name]++
			switch {
			case r.err != nil:
				r.blame(&row, counts[name]-1)
			case counts[name] > run.MaxBatch:
				r.fail(errTooManyUsers)
			default:
				seen(&row)
				batch.Rows = append(batch.Rows, row)
			}
		case counts[name] > 0:
			r.problem(name, fault.Duplicate, "The element is repeated. Send it once.")
			r.skip()
		default:
			counts[name]++
			r.readOption(&batch, e)
		}
	})
	if err := r.readEnd(); err != nil {
		return nil, err
	}
	// A misread option could turn a rehearsal into the real thing, so it stops the whole call.
	return &batch, r.change.Problems.Err()
}

// readRow reads one record, keeping its problems apart from those of the call.
func (r *reader) readRow(e xml.StartElement) run.Row {
	ofCall := r.change.Problems
	r.change.Problems = nil
	row := run.Row{Leaver: e.Name.Local == "deactivate"}
	if row.Leaver {
		r.locate("")
		r.readKey(e)
	} else {
		r.readUser(e)
	}
	row.Change = r.change.Build()
	if row.Leaver {
		if err := roster.CheckKey(&row.Change); err != nil {
			row.Change.Problems = fault.From(err).Problems
		}
	}
	r.change.Problems = ofCall
	return row
}

// blame adds to the error which record it arose in, since a toolkit may send them all on one line.
func (r *reader) blame(row *run.Row, n int) {
	which := rowPath(row.Leaver, n)
	r.culprit = row.Change.Value(person.ExternalID)
	if r.culprit != "" {
		which += ", externalID " + fault.Quote(r.culprit)
	}
	failure := *fault.From(r.err)
	failure.Message = strings.TrimSpace(failure.Message + " The reading stopped in " + which + ".")
	r.err = &failure
}

func (r *reader) readOption(batch *run.Batch, e xml.StartElement) {
	name, part := e.Name.Local, &booleanOption
	if name == "maxDeactivations" {
		part = &maxDeactivations
	}
	r.locate(name)
	m := r.attributes(name, e, nil, nil)
	v, ok := r.value(name, m)
	if v = part.Normalize(v); v == "" && ok && !m.isNil && name == "dryRun" {
		r.problem(name, fault.Required, "The element is empty, which may be a variable that wasn't set. "+
			"Send true or false, or leave it out.")
	}
	if v == "" || !part.Check(&r.change.Problems, name, v, r.settings) {
		return
	}
	switch name {
	case "dryRun":
		batch.DryRun = v == "true"
	case "deactivateMissing":
		batch.DeactivateMissing = v == "true"
	default:
		limit, _ := strconv.Atoi(v) // Checked above.
		batch.MaxDeactivations = &limit
	}
}
