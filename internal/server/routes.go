package server

import (
	"context"
	"errors"
	"net"
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"rosterd/internal/console"
	"rosterd/internal/fault"
	"rosterd/internal/sheet"
	"rosterd/internal/signin"
	"rosterd/internal/web"
	"rosterd/internal/web/page"
	"rosterd/oauth"
	"rosterd/rest"
	"rosterd/scim"
	"rosterd/soap"
)

const (
	healthPath = "/healthz"
	readyPath  = "/readyz"
)

func (s *Server) routes() *echo.Echo {
	e := echo.New()
	e.IPExtractor = s.clientAddress()
	e.Pre(middleware.RemoveTrailingSlash())
	e.Use(s.observe, web.Pace(s.config.Patience), allowHead, crossOrigin())

	e.GET(healthPath, func(c echo.Context) error { return c.String(http.StatusOK, "ok\n") })
	e.GET(readyPath, s.ready)

	site := page.NewSite(s.URL)
	page.RegisterAssets(e)
	options := signin.Options{Now: s.config.Now, AllowSignup: s.config.AllowSignup, Require2FA: s.config.Require2FA}
	sessions := signin.New(s.store, s.Hasher, site, options)
	sessions.Register(e)
	lifetimes := oauth.Lifetimes{Access: s.config.AccessTTL, Refresh: s.config.RefreshTTL, Grace: s.config.RefreshGrace}
	tokens := oauth.New(s.store, sessions, site, lifetimes, s.config.Now)
	tokens.Register(e)

	s.console = &console.Console{
		Store: s.store, Runs: s.runs, Log: s.logFailure, Hasher: s.Hasher,
		Site: site, SignIn: sessions, Tokens: tokens, Webhooks: s.webhooks,
		SOAP: console.SOAP{Sample: soap.Sample, Check: soap.Check}, AllowSignup: s.config.AllowSignup, Now: s.config.Now,
	}
	s.console.Register(e)
	soap.New(s.runs, s.URL, s.metrics.soapCall, s.config.Now).Register(e, s.console.Reference)
	api := rest.New(s.store, s.roster, tokens, s.webhooks, s.URL, s.config.RateLimit, s.config.Now)
	api.Register(e)
	(&sheet.Handler{Store: s.store, Runs: s.runs}).Register(e, api.RenderError)
	scim.New(s.store, s.roster, s.URL).Register(e)

	// Each protocol renders its own errors, which leaves those of the router.
	e.HTTPErrorHandler = func(err error, c echo.Context) {
		switch req := c.Request(); {
		case c.Response().Committed:
		case req.URL.Path == scim.Prefix || strings.HasPrefix(req.URL.Path, scim.Prefix+"/"):
			_ = scim.RenderError(c, err)
		case !isAPI(req.URL.Path) && strings.Contains(req.Header.Get(echo.HeaderAccept), echo.MIMETextHTML):
			_ = site.RenderError(c, pageError(err))
		default:
			_ = api.RenderError(c, err)
		}
	}
	return e
}

// pageError puts the router's error in words for someone at a browser.
func pageError(err error) error {
	if errors.Is(err, echo.ErrMethodNotAllowed) {
		return fault.New(fault.WrongMethod, "This address can't be opened that way: it may be where a form is sent. "+
			"Go back, and use the page's own buttons and links.")
	}
	return fault.New(fault.NotFound, "There is no page at this address.")
}

func isAPI(path string) bool {
	return path == rest.Prefix || strings.HasPrefix(path, rest.Prefix+"/") || path == rest.OpenAPIPath || path == rest.PostmanPath
}

// headAsGet serves HEAD wherever there is a GET. net/http drops the body.
func headAsGet(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		if req.Method == http.MethodHead {
			req = req.Clone(req.Context())
			req.Method = http.MethodGet
		}
		next.ServeHTTP(w, req)
	})
}

// allowHead adds HEAD to the methods that the router lists for a 405 or for OPTIONS.
func allowHead(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if allowed, ok := c.Get(echo.ContextKeyHeaderAllow).(string); ok {
			c.Set(echo.ContextKeyHeaderAllow, strings.Replace(allowed, http.MethodGet, "GET, HEAD", 1))
		}
		return next(c)
	}
}

// crossOrigin lets scripts anywhere call the endpoints that take tokens. They read no cookie, and credentials are never allowed.
func crossOrigin() echo.MiddlewareFunc {
	return middleware.CORSWithConfig(middleware.CORSConfig{
		Skipper: func(c echo.Context) bool {
			path := c.Request().URL.Path
			return !isAPI(path) && !oauth.IsCrossOrigin(path)
		},
		AllowOrigins: []string{"*"},
		AllowMethods: strings.Fields("GET HEAD POST PUT PATCH DELETE"),
		ExposeHeaders: strings.Fields("ETag Location Retry-After WWW-Authenticate X-Request-Id x-amzn-RequestId " +
			"api-version Deprecation Sunset"),
		MaxAge: 3600,
	})
}

// clientAddress believes X-Forwarded-For only from the proxies named. Echo's
// default would also believe any private or loopback address.
func (s *Server) clientAddress() echo.IPExtractor {
	ranges, _ := parseRanges("", s.config.TrustedProxies) // Checked by Listen.
	if len(ranges) == 0 {
		return echo.ExtractIPDirect()
	}
	options := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, r := range ranges {
		options = append(options, echo.TrustIPRange(&net.IPNet{IP: r.Addr().AsSlice(), Mask: net.CIDRMask(r.Bits(), r.Addr().BitLen())}))
	}
	return echo.ExtractIPFromXFFHeader(options...)
}

func (s *Server) ready(c echo.Context) error {
	ctx, cancel := context.WithTimeout(c.Request().Context(), 3*time.Second)
	defer cancel()
	if err := s.store.Ping(ctx); err != nil {
		web.NoteCause(c, err)
		c.Response().Header().Set(echo.HeaderRetryAfter, web.RetryAfter)
		return c.String(http.StatusServiceUnavailable, "the database is not answering, or has been upgraded by a newer release\n")
	}
	return c.String(http.StatusOK, "ready\n")
}
