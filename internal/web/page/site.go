// Package page owns what every HTML page shares: the layout and styles, the
// security headers, cookies, and forms with their CSRF protection.
package page

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"
)

// Site is the server as a browser sees it.
type Site struct {
	// URL is the public URL. Base is its path, which a proxy strips; it is "" at the root.
	URL, Base string

	secure      bool
	crossOrigin *http.CrossOriginProtection
	own         *Templates
}

// NewSite returns the site at a valid public URL that has no trailing slash.
func NewSite(publicURL string) *Site {
	u, _ := url.Parse(publicURL)
	s := &Site{URL: publicURL, Base: u.EscapedPath(), secure: u.Scheme == "https", crossOrigin: http.NewCrossOriginProtection()}
	// A proxy may have changed the Host header that Origin is compared with.
	_ = s.crossOrigin.AddTrustedOrigin(u.Scheme + "://" + u.Host)
	s.own = s.Templates(templateFiles, nil)
	return s
}

// Redirect sends the browser to a path of this site.
func (s *Site) Redirect(c echo.Context, path string) error {
	return c.Redirect(http.StatusSeeOther, s.Base+path)
}

// Cookie is the name of one of the site's cookies.
type Cookie string

// The site's cookies.
const (
	SessionCookie   Cookie = "rosterd_session"
	UpstreamCookie  Cookie = "rosterd_upstream"
	ChallengeCookie Cookie = "rosterd_challenge"
	noticeCookie    Cookie = "rosterd_notice"
	csrfCookie      Cookie = "rosterd_csrf"
)

// cookieName adds, under HTTPS, the prefix with which a browser keeps sibling domains from setting the cookie.
func (s *Site) cookieName(name Cookie) string {
	if s.secure {
		return "__Host-" + string(name)
	}
	return string(name)
}

// Cookie returns the value that the request has for a cookie, or "".
func (s *Site) Cookie(c echo.Context, name Cookie) string {
	cookie, err := c.Cookie(s.cookieName(name))
	if err != nil {
		return ""
	}
	return cookie.Value
}

// SetCookie sets a cookie until the browser closes, or removes it if the value is empty.
func (s *Site) SetCookie(c echo.Context, name Cookie, value string) {
	// Lax, because a partner app sends the browser here from its own site.
	cookie := &http.Cookie{ //nolint:gosec // Secure follows the public URL.
		Name: s.cookieName(name), Value: value, Path: "/",
		HttpOnly: true, Secure: s.secure, SameSite: http.SameSiteLaxMode,
	}
	if value == "" {
		cookie.MaxAge = -1
	}
	c.SetCookie(cookie)
}

// LocalPath returns path if it can only lead to this site, and otherwise fallback.
func LocalPath(path, fallback string) string {
	// Browsers drop tabs and line breaks from a URL, and read a backslash as a slash.
	odd := strings.ContainsFunc(path, func(r rune) bool { return r <= ' ' || r > '~' || r == '\\' })
	if odd || !strings.HasPrefix(path, "/") || strings.HasPrefix(path, "//") {
		return fallback
	}
	return path
}

// RedirectWithNotice is Redirect with a message for the next page to show.
func (s *Site) RedirectWithNotice(c echo.Context, path, notice string) error {
	s.SetCookie(c, noticeCookie, url.QueryEscape(notice))
	return s.Redirect(c, path)
}

// TakeNotice returns the message that waits for this page, if any, and forgets it.
func (s *Site) TakeNotice(c echo.Context) string {
	notice, _ := url.QueryUnescape(s.Cookie(c, noticeCookie))
	if notice != "" {
		s.SetCookie(c, noticeCookie, "")
	}
	return notice
}
