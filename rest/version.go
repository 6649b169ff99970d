package rest

import (
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
)

const versionHeader = "api-version"

// version is one dated version of the API.
type version struct {
	name string
	// replaced is when its successor was released, or zero for the current one.
	replaced time.Time
}

// versions lists them all, oldest first. docs/api-versions.md says what each offers.
var versions = []version{{name: "2020-01-31"}}

func (v version) sunset() time.Time { return v.replaced.AddDate(0, 6, 0) }

// negotiate settles the request's version and echoes it. No header means the oldest that is still supported.
func negotiate(c echo.Context, all []version, now time.Time) error {
	supported := all
	for !supported[0].replaced.IsZero() && !now.Before(supported[0].sunset()) {
		supported = supported[1:]
	}
	chosen := supported[0]
	if asked := c.Request().Header.Get(versionHeader); asked != "" {
		i := slices.IndexFunc(supported, func(v version) bool { return v.name == asked })
		if i < 0 {
			names := make([]string, len(supported))
			for i, v := range supported {
				names[i] = v.name
			}
			return fault.New(fault.Malformed,
				"The api-version %s is not known. Send one of: %s.", fault.Quote(asked), strings.Join(names, ", "))
		}
		chosen = supported[i]
	}
	header := c.Response().Header()
	header.Set(versionHeader, chosen.name)
	if !chosen.replaced.IsZero() {
		header.Set("Deprecation", "@"+strconv.FormatInt(chosen.replaced.Unix(), 10)) // RFC 9745
		header.Set("Sunset", chosen.sunset().UTC().Format(http.TimeFormat))          // RFC 8594
	}
	return nil
}
