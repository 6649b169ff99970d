// Package fault owns the one error type that may be shown to a client. Each
// protocol maps its code once; any other error is private to the log.
package fault

import (
	"errors"
	"fmt"
	"runtime/debug"
	"strings"
)

// Code says what kind of failure an Error is.
type Code string

// The first ten codes are those of the SOAP contract. The rest arise only
// over REST and in the console.
const (
	Invalid              Code = "invalid"
	Conflict             Code = "conflict"
	NotFound             Code = "not_found"
	Malformed            Code = "malformed"
	Unauthorized         Code = "unauthorized"
	TooLarge             Code = "too_large"
	TooManyDeactivations Code = "too_many_deactivations"
	Held                 Code = "held"
	Unavailable          Code = "unavailable"
	Internal             Code = "internal"

	Forbidden   Code = "forbidden"
	WrongMethod Code = "wrong_method"
	Stale       Code = "stale"
	Gone        Code = "gone"
	RateLimited Code = "rate_limited"
)

// Error is a failure that the caller can understand and usually fix.
type Error struct {
	Code     Code
	Message  string
	Problems []Problem
	// Cause is for the log only.
	Cause error
}

// New returns an Error with no per-field problems.
func New(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

// Field returns an Error with a single problem.
func Field(code Code, field string, problem ProblemCode, format string, args ...any) *Error {
	return &Error{Code: code, Problems: []Problem{{Field: field, Code: problem, Message: fmt.Sprintf(format, args...)}}}
}

// Error returns the message and every problem, so that the text alone is
// enough to fix the request. It never includes the cause.
func (e *Error) Error() string {
	var parts []string
	if e.Message != "" {
		parts = append(parts, e.Message)
	}
	if len(e.Problems) > 1 {
		parts = append(parts, fmt.Sprintf("%d problems:", len(e.Problems)))
	}
	for i, p := range e.Problems {
		if len(e.Problems) > 1 {
			parts = append(parts, fmt.Sprintf("(%d)", i+1))
		}
		parts = append(parts, p.String())
	}
	return strings.Join(parts, " ")
}

func (e *Error) Unwrap() error { return e.Cause }

// From returns the Error in err's chain. Anything else becomes a bare internal
// error that keeps err as its cause.
func From(err error) *Error {
	if e, ok := errors.AsType[*Error](err); ok {
		return e
	}
	return &Error{Code: Internal, Message: "Internal error. Try again, and give the operator the request id if it persists.", Cause: err}
}

// Is reports whether err is an Error with the given code.
func Is(err error, code Code) bool {
	e, ok := errors.AsType[*Error](err)
	return ok && e.Code == code
}

// IsClient reports whether err blames the request and not the server.
func IsClient(err error) bool {
	e, ok := errors.AsType[*Error](err)
	return ok && e.Code != Internal && e.Code != Unavailable
}

// IgnoreNotFound drops a NotFound error, which leaves the zero value to stand for nothing.
func IgnoreNotFound(err error) error {
	if Is(err, NotFound) {
		return nil
	}
	return err
}

// Recovering runs work, and returns its panic as an error.
func Recovering(work func() error) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("panic: %v\n%s", p, debug.Stack())
		}
	}()
	return work()
}
