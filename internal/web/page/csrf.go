package page

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web"
)

// CSRFField is the hidden field of every form.
const CSRFField = "csrf"

// csrfToken derives the forms' token from a cookie that other sites can't read,
// and from the session, so that a form acts only for the person who was shown it.
func (s *Site) csrfToken(c echo.Context) string {
	seed := s.Cookie(c, csrfCookie)
	if seed == "" {
		seed = secret.New()
		s.SetCookie(c, csrfCookie, seed)
	}
	return secret.Derive(seed, s.Cookie(c, SessionCookie))
}

// MaxForm is the size of an ordinary form.
const MaxForm = 128 << 10

// ReadForm returns the fields of a form-encoded body, of at most limit bytes, which what names.
func ReadForm(req *http.Request, limit int64, what string) (url.Values, error) {
	body, err := web.ReadBody(req, limit, what)
	if err != nil {
		return nil, err
	}
	values, err := url.ParseQuery(strings.TrimSpace(string(body)))
	if err != nil {
		return nil, fault.New(fault.Malformed, "The body is not valid application/x-www-form-urlencoded. Percent-encode each value.")
	}
	return values, nil
}

// Submitted returns a posted form, if it came from one of our own pages.
func (s *Site) Submitted(c echo.Context) (Form, error) { return s.SubmittedUpTo(c, MaxForm, "128 KiB") }

// SubmittedUpTo is Submitted for a form with a limit of its own.
func (s *Site) SubmittedUpTo(c echo.Context, limit int64, what string) (Form, error) {
	values, err := ReadForm(c.Request(), limit, what)
	if err != nil {
		return Form{}, err
	}
	return Form{Values: values}, s.CheckCSRF(c, values)
}

// CheckCSRF fails unless the posted values came from one of our own pages.
func (s *Site) CheckCSRF(c echo.Context, values url.Values) error {
	if s.crossOrigin.Check(c.Request()) != nil || !secret.Equal(values.Get(CSRFField), s.csrfToken(c)) {
		return fault.New(fault.Forbidden, "The form has expired, or came from another site. Go back, reload the page and try again, with cookies allowed.")
	}
	return nil
}
