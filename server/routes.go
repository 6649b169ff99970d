package server

import (
	"context"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/roster"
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
	e.Use(s.observe, web.Pace(s.config.Patience))

	probe := []string{http.MethodGet, http.MethodHead}
	e.Match(probe, healthPath, func(c echo.Context) error { return c.String(http.StatusOK, "ok\n") })
	e.Match(probe, readyPath, s.ready)

	people := roster.New(s.store, s.Hasher)
	soap.New(s.store, people, s.URL, s.metrics.soapCall).Register(e, func(c echo.Context) error {
		return c.Redirect(http.StatusFound, s.URL+soap.Path+"?wsdl")
	})
	return e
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
