package page

import (
	"net/url"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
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

// CheckCSRF fails unless the posted values came from one of our own pages.
func (s *Site) CheckCSRF(c echo.Context, values url.Values) error {
	if s.crossOrigin.Check(c.Request()) != nil || !secret.Equal(values.Get(CSRFField), s.csrfToken(c)) {
		return fault.New(fault.Forbidden,
			"The form has expired, or came from another site. Go back, reload the page and try again, with cookies allowed.")
	}
	return nil
}
