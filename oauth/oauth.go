// Package oauth owns the authorization server: consent, grants, tokens, and
// the check of a bearer token. Each flow has a file that cites its standard.
package oauth

import (
	"embed"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/signin"
	"rosterd/internal/web"
	"rosterd/internal/web/page"
	"rosterd/store"
)

//go:embed templates
var templateFiles embed.FS

// The endpoints.
const (
	AuthorizePath  = "/oauth/authorize"
	TokenPath      = "/oauth/token"        //nolint:gosec // A path, not a credential.
	tokenAliasPath = "/oauth/access_token" //nolint:gosec // A path, not a credential.
	consentPath    = "/oauth/consent"
	revokePath     = "/oauth/revoke"
	introspectPath = "/oauth/introspect"
	userinfoPath   = "/oauth/userinfo"
	logoutPath     = "/oauth/logout"
	jwksPath       = "/oauth/jwks"
	openIDPath     = "/.well-known/openid-configuration"
	metadataPath   = "/.well-known/oauth-authorization-server"
)

// IsCrossOrigin reports whether scripts on any origin may call the endpoint at a path. None of those reads a cookie.
func IsCrossOrigin(path string) bool {
	return strings.HasPrefix(path, metadataPath) ||
		slices.Contains([]string{TokenPath, tokenAliasPath, revokePath, userinfoPath, jwksPath, openIDPath}, path)
}

// Lifetimes says how long tokens last.
type Lifetimes struct {
	Access, Refresh time.Duration
	// Grace is how long a used refresh token keeps giving the same successor.
	Grace time.Duration
}

// Server is the authorization server.
type Server struct {
	store     *store.Store
	signin    *signin.Service
	site      *page.Site
	templates *page.Templates
	life      Lifetimes
	now       func() time.Time
	keys      *keyring
	verified  *verifiedTokens
}

// New returns the authorization server whose issuer is the site's URL.
func New(s *store.Store, sessions *signin.Service, site *page.Site, life Lifetimes, now func() time.Time) *Server {
	return &Server{
		store: s, signin: sessions, site: site, templates: site.Templates(templateFiles, nil), life: life, now: now,
		keys: newKeyring(s), verified: newVerifiedTokens(),
	}
}

// Register adds the routes.
func (s *Server) Register(e *echo.Echo) {
	getOrPost := []string{http.MethodGet, http.MethodPost}
	e.Match(getOrPost, AuthorizePath, s.authorize, s.site.Middleware)
	e.POST(consentPath, s.decide, s.site.Middleware)
	e.Match(getOrPost, logoutPath, s.logout, s.site.Middleware)

	api := []echo.MiddlewareFunc{noStore, web.Errors(renderError)}
	postOnly := map[string]echo.HandlerFunc{
		TokenPath: s.token, tokenAliasPath: s.token, revokePath: s.revoke, introspectPath: s.introspect,
	}
	for path, handler := range postOnly {
		e.POST(path, handler, api...)
		e.GET(path, onlyPost, api...)
	}
	e.Match(getOrPost, userinfoPath, s.userinfo, api...)
	e.GET(jwksPath, s.jwks, api...)
	e.GET(openIDPath, s.discovery)
	e.GET(metadataPath, s.discovery)
	if s.site.Base != "" {
		// RFC 8414 section 3.1 puts an issuer's path after the well-known part.
		e.GET(metadataPath+s.site.Base, s.discovery)
	}
}

func noStore(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		c.Response().Header().Set(echo.HeaderCacheControl, "no-store")
		c.Response().Header().Set("Pragma", "no-cache")
		return next(c)
	}
}
