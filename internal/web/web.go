// Package web owns what the protocol packages share about HTTP: request ids, bounded
// bodies and JSON objects, the route from an error to a response and to the log, and
// the pace that a client must keep.
package web

import (
	"context"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
)

// RequestID returns the id that the server gave the request.
func RequestID(c echo.Context) string { return c.Response().Header().Get(echo.HeaderXRequestID) }

// RetryAfter is the Retry-After header, in seconds, of an unavailable server.
const RetryAfter = "5"

const causeKey = "web.cause"

// NoteCause gives the request's log line a private error, unless it has one or the client just left.
func NoteCause(c echo.Context, err error) {
	if err != nil && Cause(c) == nil && !errors.Is(err, context.Canceled) {
		c.Set(causeKey, err)
	}
}

// Cause returns the private error noted on the request, if any.
func Cause(c echo.Context) error {
	err, _ := c.Get(causeKey).(error)
	return err
}

// Public returns the part of err that a client may see, and notes the rest for the log.
func Public(c echo.Context, err error) *fault.Error {
	if errors.Is(err, context.Canceled) || c.Request().Context().Err() != nil && !fault.IsClient(err) {
		// A sync goes on without its client, and may still have failed for a reason of its own.
		NoteCause(c, err)
		return fault.New(fault.Unavailable, "The client went away before the request was finished.")
	}
	failure := fault.From(err)
	if failure.Cause != nil {
		NoteCause(c, failure.Cause)
	}
	if failure.Code == fault.Unavailable {
		c.Response().Header().Set(echo.HeaderRetryAfter, RetryAfter)
	}
	return failure
}

// Errors returns middleware that hands a handler's error, or its panic, to one
// protocol's way of rendering errors.
func Errors(render func(echo.Context, error) error) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			err := fault.Recovering(func() error { return next(c) })
			switch {
			case err == nil:
				return nil
			case c.Response().Committed:
				NoteCause(c, err)
				return nil
			}
			return render(c, err)
		}
	}
}

// Status is the HTTP status of a fault, outside SOAP.
func Status(code fault.Code) int {
	if status, ok := statuses[code]; ok {
		return status
	}
	return http.StatusInternalServerError
}

var statuses = map[fault.Code]int{
	fault.Malformed:    http.StatusBadRequest,
	fault.Unauthorized: http.StatusUnauthorized,
	fault.Forbidden:    http.StatusForbidden,
	fault.NotFound:     http.StatusNotFound,
	fault.WrongMethod:  http.StatusMethodNotAllowed,
	fault.Conflict:     http.StatusConflict,
	fault.Gone:         http.StatusGone,
	fault.Stale:        http.StatusPreconditionFailed,
	fault.TooLarge:     http.StatusRequestEntityTooLarge,
	fault.Invalid:      http.StatusUnprocessableEntity,
	fault.RateLimited:  http.StatusTooManyRequests,
	fault.Unavailable:  http.StatusServiceUnavailable,
}
