package rest

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/labstack/echo/v4"
)

func TestAReplacedVersionAnswersForSixMonths(t *testing.T) {
	replaced := time.Date(2030, time.January, 15, 0, 0, 0, 0, time.UTC)
	all := []version{{"2020-01-31", replaced}, {name: "2030-01-15"}}
	const deprecated = "2020-01-31 @1894665600 Mon, 15 Jul 2030 00:00:00 GMT"
	for _, c := range []struct {
		asked  string
		months int
		want   string
	}{
		{"", 5, deprecated}, {"2020-01-31", 5, deprecated}, {"2030-01-15", 5, "2030-01-15"},
		{"", 6, "2030-01-15"}, {"2020-01-31", 6, `The api-version "2020-01-31" is not known. Send one of: 2030-01-15.`},
	} {
		req, res := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/", nil), httptest.NewRecorder()
		req.Header.Set(versionHeader, c.asked)
		err := negotiate(echo.New().NewContext(req, res), all, replaced.AddDate(0, c.months, 0))
		got := strings.TrimSpace(res.Header().Get(versionHeader) + " " + res.Header().Get("Deprecation") + " " + res.Header().Get("Sunset"))
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%q after %d months: got %q, want %q", c.asked, c.months, got, c.want)
		}
	}
}
