package server

import (
	"log/slog"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/web"
)

// observe gives each request an id, and logs and counts it. The log has the
// route and never the URL, whose path and query may hold secrets or personal values.
func (s *Server) observe(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		id := access.NewID()
		header := c.Response().Header()
		header[echo.HeaderXRequestID] = []string{id}
		header["X-Amzn-Requestid"] = []string{id}
		header[echo.HeaderXContentTypeOptions] = []string{"nosniff"}
		if err := next(c); err != nil {
			c.Error(err)
		}

		elapsed := time.Since(start)
		method := knownMethod(c.Request().Method)
		status := c.Response().Status
		s.metrics.request(method, c.Path(), status, elapsed)
		level := slog.LevelInfo
		attrs := []slog.Attr{
			slog.String("request_id", id), slog.String("method", method), slog.String("route", c.Path()),
			slog.Int("status", status), slog.Float64("ms", float64(elapsed.Microseconds())/1000), slog.String("client", c.RealIP()),
		}
		if cause := web.Cause(c); cause != nil {
			level = slog.LevelError
			attrs = append(attrs, slog.String("error", causeText(cause)))
		} else if c.Path() == healthPath || c.Path() == readyPath {
			level = slog.LevelDebug
		}
		s.config.Log.LogAttrs(c.Request().Context(), level, "request", attrs...)
		return nil
	}
}

// causeText is what went wrong underneath. A fault's own text may quote a client's values.
func causeText(err error) string {
	for failure := fault.From(err); failure.Cause != nil && failure.Code != fault.Internal; failure = fault.From(err) {
		err = failure.Cause
	}
	if fault.IsClient(err) {
		return string(fault.From(err).Code)
	}
	return err.Error()
}

// knownMethod keeps a client's inventions out of the log and the metric labels.
func knownMethod(method string) string {
	switch method {
	case http.MethodGet, http.MethodHead, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete, http.MethodOptions:
		return method
	}
	return "OTHER"
}
