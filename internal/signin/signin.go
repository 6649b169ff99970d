// Package signin owns how a browser proves who is at it: by a password and a second
// factor, through an upstream provider, or on a link. It keeps the throttles, the
// sign-in log and the session that results. OAuth and the console share that one session.
package signin

import (
	"embed"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/admin"
	"rosterd/internal/web/page"
	"rosterd/store"
)

//go:embed templates
var templateFiles embed.FS

// The routes of this package.
const (
	submitPath   = "/oauth/signin"
	codePath     = "/oauth/code"
	resetPath    = "/oauth/reset"
	upstreamPath = "/oauth/upstream"
	enrolPath    = "/oauth/enrol"
	// CallbackPath is the redirect URI to register with an upstream provider.
	CallbackPath = "/oauth/upstream/callback"
)

// Options are what the server was told.
type Options struct {
	Now         func() time.Time
	AllowSignup bool
	// Require2FA makes every account enrol a second factor.
	Require2FA bool
}

// Service signs people in.
type Service struct {
	Options
	store     *store.Store
	hasher    *secret.Hasher
	site      *page.Site
	templates *page.Templates
	providers *providers
}

// New returns the sign-in service of a site.
func New(s *store.Store, hasher *secret.Hasher, site *page.Site, o Options) *Service {
	return &Service{
		Options: o, store: s, hasher: hasher, providers: newProviders(),
		site: site, templates: site.Templates(templateFiles, nil),
	}
}

// Register adds the routes.
func (s *Service) Register(e *echo.Echo) {
	e.POST(submitPath, s.submit, s.site.Middleware)
	e.GET(codePath, s.showCode, s.site.Middleware)
	e.POST(codePath, s.submitCode, s.site.Middleware)
	e.GET(enrolPath, s.showEnrol, s.site.Middleware)
	e.POST(enrolPath, s.enrol, s.site.Middleware)
	e.GET(resetPath, s.showReset, s.site.Middleware)
	e.POST(resetPath, s.requestReset, s.site.Middleware)
	e.GET(admin.LinkPath+":token", s.showLink, s.site.Middleware)
	e.POST(admin.LinkPath+":token", s.spendLink, s.site.Middleware)
	e.POST(upstreamPath, s.startUpstream, s.site.Middleware)
	e.GET(CallbackPath, s.finishUpstream, s.site.Middleware)
}

// as returns an Admin that acts in the name of someone who changes their own way in. email is an account's.
func (s *Service) as(who store.Identity, email string) admin.Admin {
	a := admin.Admin{Store: s.store, Hasher: s.hasher, PublicURL: s.site.URL, Actor: access.Actor{Kind: access.ByUser, Name: who.Subject}}
	if who.IsAccount() {
		a.Actor = access.Actor{Kind: access.ByAccount, Name: email}
	}
	return a
}
