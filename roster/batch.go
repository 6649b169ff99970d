package roster

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"sync"

	"rosterd/fault"
	"rosterd/person"
)

// Limits of one sync.
const (
	MaxBatch     = 200_000
	MaxPasswords = 1000
)

// Batch is a whole syncUsers call.
type Batch struct {
	DryRun            bool
	DeactivateMissing bool
	// MaxDeactivations, if set, replaces the guard's threshold.
	MaxDeactivations *int
	Entries          []Entry
}

// Entry is one user or leaver of a Batch.
type Entry struct {
	// Change holds only the externalID of a leaver.
	Change person.Change
	Leaver bool
}

// Check refuses a batch in which nobody can tell who is missing.
func (b *Batch) Check() error {
	if !b.DeactivateMissing {
		return nil
	}
	var problems fault.List
	for i, path := range b.Paths() {
		if externalID := b.Entries[i].Change.Value(person.ExternalID); !usable(externalID) {
			code := fault.Required
			var found fault.List
			if !person.ExternalID.Check(&found, "", externalID, person.Settings{AllowAmpersands: true}) {
				code = found[0].Code
			}
			if !b.Entries[i].Leaver {
				path += "." + person.ExternalID.Name
			}
			problems.Add(path, code, "The record has no usable externalID. Give it one, or send the call without deactivateMissing.")
		}
	}
	if len(problems) == 0 {
		return nil
	}
	return &fault.Error{Code: fault.Invalid, Problems: problems,
		Message: "With deactivateMissing every record must say whom it means, or that user would be deactivated as missing. Nothing was changed."}
}

// usable reports whether an externalID could be that of a stored user.
func usable(externalID string) bool {
	var discard fault.List
	return person.ExternalID.Check(&discard, "", externalID, person.Settings{AllowAmpersands: true})
}

// Paths yields each entry's index with its path in a problem, such as user[3].
func (b *Batch) Paths() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		var users, leavers int
		for i := range b.Entries {
			name, n := "user[", &users
			if b.Entries[i].Leaver {
				name, n = "deactivate[", &leavers
			}
			if !yield(i, name+strconv.Itoa(*n)+"]") {
				return
			}
			*n++
		}
	}
}

// Repeated is the rejection of each record whose externalID a call holds twice.
func Repeated(externalID string) error {
	return fault.Field(fault.Invalid, person.ExternalID.Name, fault.Duplicate,
		"The externalID %s appears more than once in this call, so none of its records was applied. Send it once.", fault.Quote(externalID))
}

// LoginClaimed is the rejection of a record whose login name an earlier one takes.
func LoginClaimed(loginName string) error {
	return fault.Field(fault.Conflict, person.LoginName.Name, fault.Duplicate,
		"An earlier record of this call takes the login name %s, ignoring case. Send another.", fault.Quote(loginName))
}

// maxCallProblems is how many problems one call reports in full.
const maxCallProblems = 200_000

// ProblemBudget bounds the memory that a call's problems take. The zero value is a full budget.
type ProblemBudget struct {
	mu    sync.Mutex
	spent int
	// messages has one copy of each: an export that is wrong is mostly wrong in the same way.
	messages map[string]string
}

// Keep returns a record's problems, or only its first once the budget is spent.
func (b *ProblemBudget) Keep(problems []fault.Problem) []fault.Problem {
	if len(problems) == 0 {
		return nil
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.spent += len(problems); b.spent > maxCallProblems {
		problems = problems[:1]
	}
	if b.messages == nil || len(b.messages) > 1000 {
		b.messages = map[string]string{}
	}
	kept := slices.Clone(problems)
	for i := range kept {
		message := &kept[i].Message
		*message = cmp.Or(b.messages[*message], *message)
		b.messages[*message] = *message
	}
	return kept
}
