package rest

import (
	"errors"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
	"rosterd/internal/web"
	"rosterd/oauth"
)

// errorBody is the body of every error.
type errorBody struct {
	StatusCode  int             `json:"statusCode"`
	DateTime    string          `json:"dateTime"`
	Description string          `json:"description"`
	Errors      []fault.Problem `json:"errors"`
}

// RenderError answers with the API's error body. It also serves for routes and methods that don't exist.
func (a *API) RenderError(c echo.Context, err error) error {
	body := errorBody{DateTime: timestamp(a.now()), Errors: []fault.Problem{}}
	if routing, ok := errors.AsType[*echo.HTTPError](err); ok {
		body.StatusCode = routing.Code
		body.Description = "There is no such route. " + OpenAPIPath + " lists them all."
		if routing.Code == http.StatusMethodNotAllowed {
			body.Description = "The route doesn't take this method. It takes: " + c.Response().Header().Get(echo.HeaderAllow) + "."
		}
		if strings.HasPrefix(c.Request().URL.Path, Prefix+"/") {
			_ = negotiate(c, versions, a.now()) // Only for its headers: the route is the first thing to fix.
		}
		return c.JSON(body.StatusCode, body)
	}

	failure := *web.Public(c, err)
	for _, p := range failure.Problems {
		body.Errors = append(body.Errors, jsonProblem(p))
	}
	failure.Problems = body.Errors
	body.StatusCode = web.Status(failure.Code)
	body.Description = failure.Error()
	if failure.Code == fault.Unauthorized {
		oauth.Challenge(c, err)
	}
	return c.JSON(body.StatusCode, body)
}
