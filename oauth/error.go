package oauth

import (
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
	"rosterd/internal/web"
)

// errorCode is an error code of RFC 6749, RFC 6750 or OpenID Connect Core.
type errorCode string

const (
	invalidRequest          errorCode = "invalid_request"
	invalidClient           errorCode = "invalid_client"
	invalidGrant            errorCode = "invalid_grant"
	invalidScope            errorCode = "invalid_scope"
	unauthorizedClient      errorCode = "unauthorized_client"
	unsupportedGrantType    errorCode = "unsupported_grant_type"
	unsupportedResponseType errorCode = "unsupported_response_type"
	accessDenied            errorCode = "access_denied"
	serverError             errorCode = "server_error"
	temporarilyUnavailable  errorCode = "temporarily_unavailable"
	invalidToken            errorCode = "invalid_token"
	insufficientScope       errorCode = "insufficient_scope"
	loginRequired           errorCode = "login_required"
	consentRequired         errorCode = "consent_required"
	interactionRequired     errorCode = "interaction_required"
	requestNotSupported     errorCode = "request_not_supported"
	requestURINotSupported  errorCode = "request_uri_not_supported"
)

// protocolError is a refusal that the app is told of in the standard's terms.
type protocolError struct {
	Code        errorCode `json:"error"`
	Description string    `json:"error_description"`
}

func (e *protocolError) Error() string { return string(e.Code) + ": " + e.Description }

// refuse keeps the description within the characters that RFC 6749 section 5.2 allows.
func refuse(code errorCode, format string, args ...any) *protocolError {
	return &protocolError{code, strings.Map(func(r rune) rune {
		switch {
		case r == '"':
			return '\''
		case r < ' ' || r > '~' || r == '\\':
			return '?'
		}
		return r
	}, fmt.Sprintf(format, args...))}
}

// renderError answers a request from an app's back channel.
func renderError(c echo.Context, err error) error {
	status := http.StatusBadRequest
	refusal, ok := errors.AsType[*protocolError](err)
	if !ok {
		failure := web.Public(c, err)
		code := map[fault.Code]errorCode{
			fault.Internal:     serverError,
			fault.Unavailable:  temporarilyUnavailable,
			fault.Unauthorized: invalidToken,
		}[failure.Code]
		if code == "" {
			code = invalidRequest
		}
		status = web.Status(failure.Code)
		refusal = refuse(code, "%s", failure.Error())
	}
	switch refusal.Code {
	case invalidClient:
		status = http.StatusUnauthorized
		c.Response().Header().Set(echo.HeaderWWWAuthenticate, `Basic realm="rosterd"`)
	case invalidToken:
		Challenge(c, err)
	case insufficientScope:
		status = http.StatusForbidden
	}
	return c.JSON(status, refusal)
}

// onlyPost answers the commonest mistake in the standard's terms.
func onlyPost(c echo.Context) error {
	c.Response().Header().Set(echo.HeaderAllow, http.MethodPost)
	return c.JSON(http.StatusMethodNotAllowed, refuse(invalidRequest, "This endpoint takes only POST, with its parameters in the body."))
}
