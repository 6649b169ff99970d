package fault

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// ProblemCode names the rule that a field broke.
type ProblemCode string

// The problem codes of the SOAP and REST contracts.
const (
	Required    ProblemCode = "required"
	TooLong     ProblemCode = "too_long"
	Format      ProblemCode = "format"
	Ampersand   ProblemCode = "ampersand"
	Placeholder ProblemCode = "placeholder"
	Country     ProblemCode = "country"
	ZIP         ProblemCode = "zip"
	Order       ProblemCode = "order"
	Unknown     ProblemCode = "unknown"
	Duplicate   ProblemCode = "duplicate"
	// Overruled is only ever a warning: someone else's word counts.
	Overruled ProblemCode = "overruled"
)

// Problem is one thing to fix. Field is a path such as homeAddress.postalCode
// or causes[2].name, counting from 0.
type Problem struct {
	Field   string      `json:"field"`
	Code    ProblemCode `json:"code"`
	Message string      `json:"message"`
	// Column is the header under which a file has the field, if it came from one.
	Column string `json:"column,omitempty"`
}

func (p Problem) String() string {
	if p.Field == "" {
		return p.Message
	}
	return p.Field + ": " + p.Message
}

// MaxProblems bounds a List, so that a small input can't cause a huge reply.
const MaxProblems = 100

// List collects the problems of one record or form.
type List []Problem

// Add records a problem. Past MaxProblems, one last entry says that there are more.
func (l *List) Add(field string, code ProblemCode, format string, args ...any) {
	switch {
	case len(*l) < MaxProblems:
		*l = append(*l, Problem{Field: field, Code: code, Message: fmt.Sprintf(format, args...)})
	case len(*l) == MaxProblems:
		more := fmt.Sprintf("There are more problems than the %d listed. Fix these and send again.", MaxProblems)
		*l = append(*l, Problem{Code: code, Message: more})
	}
}

// Has reports whether the list already has a problem on the field.
func (l *List) Has(field string) bool {
	for _, p := range *l {
		if p.Field == field {
			return true
		}
	}
	return false
}

// Err returns an Invalid error with the problems, or nil if there are none.
func (l *List) Err() error {
	if len(*l) == 0 {
		return nil
	}
	return &Error{Code: Invalid, Problems: *l}
}

// Clip shortens a client's text to a length fit for a message or a log.
func Clip(s string) string {
	const keep = 64
	if utf8.RuneCountInString(s) <= keep {
		return strings.Clone(s)
	}
	return fmt.Sprintf("%.*s…", keep, s)
}

// Quote renders a client's text for a message: clipped, quoted, and with
// anything unprintable escaped.
func Quote(s string) string { return strconv.Quote(Clip(s)) }

// Hint says what to send in place of an unknown name: the known name that
// differs only in case or separators, or else all of them.
func Hint(name string, known []string) string {
	bare := strings.NewReplacer("_", "", "-", "").Replace(name)
	for _, k := range known {
		if strings.EqualFold(bare, k) {
			return fmt.Sprintf("It is spelled %s.", k)
		}
	}
	if len(known) == 0 {
		return "Remove it."
	}
	return fmt.Sprintf("Remove it, or use one of: %s.", strings.Join(known, ", "))
}
