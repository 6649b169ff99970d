package server

import (
	"context"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"rosterd/oauth"
	"rosterd/page"
	"rosterd/roster"
	"rosterd/signin"
	"rosterd/soap"
	"rosterd/web"
)

const (
	healthPath = "/healthz"
	readyPath  = "/readyz"
)

func (s *Server) routes() *echo.Echo {
	e := echo.New()
	e.IPExtractor = s.clientAddress()
	e.Use(s.observe, web.Pace(s.config.Patience), crossOrigin())

	probe := []string{http.MethodGet, http.MethodHead}
	e.Match(probe, healthPath, func(c echo.Context) error { return c.String(http.StatusOK, "ok\n") })
	e.Match(probe, readyPath, s.ready)

	site := page.NewSite(s.URL)
	page.RegisterAssets(e)
	sessions := signin.New(s.store, s.Hasher, site, s.config.Now, s.config.AllowSignup)
	sessions.Register(e)
	tokens := oauth.New(s.store, sessions, site, oauth.Lifetimes{Access: s.config.AccessTTL, Refresh: s.config.RefreshTTL, Grace: s.config.RefreshGrace}, s.config.Now)
	tokens.Register(e)

	people := roster.New(s.store, s.Hasher)
	soap.New(s.store, people, s.URL, s.metrics.soapCall).Register(e, func(c echo.Context) error {
		return c.Redirect(http.StatusFound, s.URL+soap.Path+"?wsdl")
	})
	return e
}

// crossOrigin lets scripts anywhere call the endpoints that take tokens. They read no cookie, and credentials are never allowed.
func crossOrigin() echo.MiddlewareFunc {
	return middleware.CORSWithConfig(middleware.CORSConfig{
		Skipper: func(c echo.Context) bool {
			path := c.Request().URL.Path
			return !slices.Contains(oauth.CrossOriginPaths, path)
		},
		AllowOrigins:  []string{"*"},
		AllowMethods:  strings.Fields("GET HEAD POST PUT PATCH DELETE"),
		ExposeHeaders: strings.Fields("ETag Location Retry-After WWW-Authenticate X-Request-Id x-amzn-RequestId api-version Deprecation Sunset"),
		MaxAge:        3600,
	})
}

// clientAddress believes X-Forwarded-For only from the proxies named. Echo's
// default would also believe any private or loopback address.
func (s *Server) clientAddress() echo.IPExtractor {
	ranges, _ := s.config.proxyRanges() // Checked by Listen.
	if len(ranges) == 0 {
		return echo.ExtractIPDirect()
	}
	options := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, r := range ranges {
		options = append(options, echo.TrustIPRange(r))
	}
	return echo.ExtractIPFromXFFHeader(options...)
}

func (s *Server) ready(c echo.Context) error {
	ctx, cancel := context.WithTimeout(c.Request().Context(), 3*time.Second)
	defer cancel()
	if err := s.store.Ping(ctx); err != nil {
		web.NoteCause(c, err)
		c.Response().Header().Set(echo.HeaderRetryAfter, web.RetryAfter)
		return c.String(http.StatusServiceUnavailable, "the database is not answering\n")
	}
	return c.String(http.StatusOK, "ready\n")
}
