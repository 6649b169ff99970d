package soap

import (
	"encoding/xml"
	"slices"
	"strconv"

	"rosterd/fault"
	"rosterd/person"
	"rosterd/roster"
	"rosterd/wsdl"
)

// readOperation opens the Body's element and returns its name. SOAPAction plays no part.
func (r *reader) readOperation() (string, error) {
	e, found := r.child()
	names := make([]string, len(wsdl.Operations))
	for i, op := range wsdl.Operations {
		names[i] = op.Name
	}
	switch name := e.Name.Local; {
	case !r.onlySpace() || !found:
		r.fail(fault.New(fault.Malformed, "The Body must hold one operation, such as createUser, as an element and not as escaped text."))
	case !slices.Contains(names, name):
		r.fail(fault.Field(fault.Invalid, fault.Clip(name), fault.Unknown, "There is no such operation. %s", fault.Hint(name, names)))
	case e.Name.Space != wsdl.Namespace:
		r.fail(fault.Field(fault.Invalid, name, fault.Unknown, "The operation's namespace is %s. Put it in %s.", fault.Quote(e.Name.Space), wsdl.Namespace))
	case name == wsdl.SyncUsers:
		r.body.Limit, r.body.TooLarge = MaxSync, errSyncTooLarge
	}
	if r.err != nil {
		return "", r.err
	}
	r.locate("")
	return e.Name.Local, nil
}

// readSingle reads the rest of a request that is about one user.
func (r *reader) readSingle(operation string) (person.Change, error) {
	if operation == wsdl.GetUser || operation == wsdl.DeactivateUser {
		r.members("", []string{person.ExternalID.Name}, func(_ int, e xml.StartElement) { r.readKey(e) })
		return r.change.Build(), r.readEnd()
	}
	found := false
	r.members("", []string{"user"}, func(_ int, e xml.StartElement) {
		found = true
		r.readUser(e)
	})
	if !found {
		r.change.Problems.Add("user", fault.Required, "The fields must be inside a user element. Add one inside %s.", operation)
	}
	change := r.change.Build()
	if err := r.readEnd(); err != nil || found {
		return change, err
	}
	return change, change.Problems.Err()
}

// readKey reads an element whose text is an externalID.
func (r *reader) readKey(e xml.StartElement) {
	r.readScalar(person.ExternalID, r.attributes(person.ExternalID.Name, e, nil, nil))
}

// checkKey judges a change that only names a user. Any ampersand in it may have been allowed when it was stored.
func checkKey(change *person.Change) error {
	return roster.CheckPartial(change, person.Settings{AllowAmpersands: true})
}

var (
	syncMembers      = []string{"dryRun", "deactivateMissing", "maxDeactivations", "user", "deactivate"}
	booleanOption    = person.Part{Type: person.Boolean}
	maxDeactivations = person.Part{Type: person.Count, Limit: 10}
)

// readSync reads the rest of a syncUsers request, one record at a time, and
// calls seen after each. The options and records may come in any order: nothing
// is applied before the end, and leavers are often exported among the rest.
func (r *reader) readSync(seen func(*roster.Entry)) (*roster.Batch, error) {
	var batch roster.Batch
	var budget roster.ProblemBudget
	var users, leavers int
	options := map[string]bool{}
	r.children("", func(e xml.StartElement) {
		switch name := e.Name.Local; {
		case !r.ours(e.Name) || !slices.Contains(syncMembers, name):
			r.unknown("", e, syncMembers)
		case name == "user" || name == "deactivate":
			entry := r.readSyncEntry(e)
			entry.Change.Problems = budget.Keep(entry.Change.Problems)
			if entry.Leaver {
				leavers++
			} else {
				users++
			}
			if max(users, leavers) > roster.MaxBatch {
				r.fail(errTooManyUsers)
			}
			if r.err == nil {
				seen(&entry)
				batch.Entries = append(batch.Entries, entry)
			}
		case options[name]:
			r.problem(name, fault.Duplicate, "The element is repeated. Send it once.")
			r.skip()
		default:
			options[name] = true
			r.readOption(&batch, e)
		}
	})
	if err := r.readEnd(); err != nil {
		return nil, err
	}
	// A misread option could turn a rehearsal into the real thing, so it stops the whole call.
	return &batch, r.change.Problems.Err()
}

// readSyncEntry reads one record, keeping its problems apart from those of the call.
func (r *reader) readSyncEntry(e xml.StartElement) roster.Entry {
	ofCall := r.change.Problems
	r.change.Problems = nil
	entry := roster.Entry{Leaver: e.Name.Local == "deactivate"}
	if entry.Leaver {
		r.locate("")
		r.readKey(e)
	} else {
		r.readUser(e)
	}
	entry.Change = r.change.Build()
	if entry.Leaver {
		if err := checkKey(&entry.Change); err != nil {
			entry.Change.Problems = fault.From(err).Problems
		}
	}
	r.change.Problems = ofCall
	return entry
}

func (r *reader) readOption(batch *roster.Batch, e xml.StartElement) {
	name, part := e.Name.Local, &booleanOption
	if name == "maxDeactivations" {
		part = &maxDeactivations
	}
	r.locate(name)
	v, _ := r.value(name, r.attributes(name, e, nil, nil))
	if v = part.Normalize(v); v == "" || !part.Check(&r.change.Problems, name, v, r.settings) {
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
