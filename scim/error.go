package scim

import (
	"encoding/json"
	"errors"
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
	"rosterd/internal/web"
)

// typedError is a bad request with a scimType that its code doesn't imply (RFC 7644, section 3.12).
type typedError struct {
	fault    *fault.Error
	scimType string
}

func (e typedError) Error() string { return e.fault.Error() }
func (e typedError) Unwrap() error { return e.fault }

// The scimTypes of a typedError. Their messages quote no value, since the request log keeps them under nobody's key.
const (
	invalidFilter = "invalidFilter"
	invalidPath   = "invalidPath"
	invalidValue  = "invalidValue"
	noTarget      = "noTarget"
)

func badRequest(scimType, format string, args ...any) error {
	return typedError{fault.New(fault.Malformed, format, args...), scimType}
}

var scimTypes = map[fault.Code]string{fault.Invalid: invalidValue, fault.Malformed: "invalidSyntax", fault.Conflict: "uniqueness"}

type errorBody struct {
	Schemas  []string `json:"schemas"`
	Status   string   `json:"status"`
	ScimType string   `json:"scimType,omitempty"`
	Detail   string   `json:"detail"`
}

// RenderError answers in SCIM's shape. It also serves for routes and methods that don't exist.
func RenderError(c echo.Context, err error) error {
	var status int
	body := errorBody{Schemas: []string{messagesURN + "Error"}}
	if routing, ok := errors.AsType[*echo.HTTPError](err); ok {
		status, body.Detail = unrouted(c, routing.Code)
	} else {
		failure := web.Public(c, err)
		status = web.Status(failure.Code)
		body.ScimType = scimTypes[failure.Code]
		body.Detail = failure.Error()
		if failure.Code == fault.Invalid {
			status = http.StatusBadRequest
		}
	}
	if typed, ok := errors.AsType[typedError](err); ok {
		body.ScimType = typed.scimType
	}
	if status == http.StatusUnauthorized {
		c.Response().Header().Set(echo.HeaderWWWAuthenticate, `Bearer realm="rosterd", Basic realm="rosterd"`)
	}
	body.Status = strconv.Itoa(status)
	return sendJSON(c, status, body)
}

func unrouted(c echo.Context, status int) (int, string) {
	switch path := strings.TrimPrefix(c.Request().URL.Path, Prefix); {
	case path == "/Bulk" || path == "/Me":
		return http.StatusNotImplemented, "This server has no " + path + ". Use /Users and /Groups."
	case status == http.StatusMethodNotAllowed:
		return status, "The endpoint doesn't take this method. It takes: " + c.Response().Header().Get(echo.HeaderAllow) + "."
	}
	return status, "There is no such endpoint. The provider's base URL ends in " + Prefix + ", under which are /Users and /Groups."
}

func sendJSON[T any](c echo.Context, status int, body T) error {
	text, err := json.Marshal(body)
	if err != nil {
		return err
	}
	return c.Blob(status, contentType, text)
}
