package run

import (
	"cmp"
	"slices"
	"sync"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// Limits of one run.
const (
	MaxBatch     = 200_000
	MaxPasswords = 1000
)

// Batch is the input of a run: its options and all its rows.
type Batch struct {
	DryRun            bool
	DeactivateMissing bool
	// MaxDeactivations, if set, replaces the guard's threshold.
	MaxDeactivations *int
	// Columns is set for a file. What has no column then stays, and a leaver whom nobody knows is skipped.
	Columns person.Columns
	Rows    []Row
	// Progress, if set, hears how the run is coming along. Its first call says that the run can be looked up.
	Progress Progress
}

// Row is one user or leaver of a Batch.
type Row struct {
	// Of a leaver's Change only the externalID counts.
	Change person.Change
	// Number is the one that a spreadsheet shows for a row of a file.
	Number int32
	Leaver bool
	// Echo marks a leaver of rosterd's own export, which may only repeat what it was told.
	Echo bool
	// Skip leaves the user as they are, and not missing.
	Skip bool
	// Refused says that the change's problems are all that there is to say of the row.
	Refused bool

	// password is the hash of a joiner's initial password.
	password secret.PasswordHash
	// meant is the stored user whom the row was about when it was held, if any.
	meant store.PersonKey
}

// Check refuses a batch in which nobody can tell who is missing.
func (b *Batch) Check(words *roster.Vocabulary) error {
	if !b.DeactivateMissing {
		return nil
	}
	var problems fault.List
	seen := map[bool]int{}
	for i := range b.Rows {
		row := &b.Rows[i]
		if found := roster.KeyProblems(row.Change.Value(person.ExternalID)); len(found) > 0 {
			problems.Add(words.KeyOf(row.Leaver, seen[row.Leaver]), found[0].Code,
				"The record has no usable externalID. Give it one, or send the call without %s.", words.DeactivateMissing)
		}
		seen[row.Leaver]++
	}
	if len(problems) == 0 {
		return nil
	}
	message := "With " + words.DeactivateMissing + " every record must say whom it means, " +
		"or that user would be deactivated as missing. Nothing was changed."
	return &fault.Error{Code: fault.Invalid, Problems: problems, Message: message}
}

// Repeated is the rejection of each record whose externalID a call holds twice.
func Repeated(externalID string) error {
	return fault.Field(fault.Invalid, person.ExternalID.Name, fault.Duplicate,
		"The externalID %s appears more than once in this call, so none of its records was applied. Send it once.", fault.Quote(externalID))
}

// LoginClaimed is the rejection of a record whose login name an earlier one takes.
func LoginClaimed(loginName string) error {
	return fault.Field(fault.Conflict, person.LoginName.Name, fault.Duplicate,
		"An earlier record of this call asks for the login name %s, ignoring case. Send another.", fault.Quote(loginName))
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
	b.spent += len(problems)
	if b.spent > maxCallProblems {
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
