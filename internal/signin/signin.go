// Package signin owns how a browser proves who is at it: the sign-in form, its
// throttle, upstream providers, and the session that results. OAuth and the
// console share that one session.
package signin

import (
	"context"
	"embed"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

//go:embed templates
var templateFiles embed.FS

// The routes of this package.
const (
	submitPath   = "/oauth/signin"
	upstreamPath = "/oauth/upstream"
	// CallbackPath is the redirect URI to register with an upstream provider.
	CallbackPath = "/oauth/upstream/callback"
)

// sessionLife is how long a sign-in lasts.
const sessionLife = 12 * time.Hour

// Service signs people in.
type Service struct {
	store       *store.Store
	hasher      *secret.Hasher
	site        *page.Site
	templates   *page.Templates
	now         func() time.Time
	allowSignup bool

	logins, addresses *throttle
	providers         *providers
}

// New returns the sign-in service of a site.
func New(s *store.Store, hasher *secret.Hasher, site *page.Site, now func() time.Time, allowSignup bool) *Service {
	return &Service{
		store: s, hasher: hasher, site: site, templates: site.Templates(templateFiles, nil), now: now, allowSignup: allowSignup,
		logins: newThrottle(10, time.Minute), addresses: newThrottle(50, 10*time.Second), providers: newProviders(),
	}
}

// Register adds the routes.
func (s *Service) Register(e *echo.Echo) {
	e.POST(submitPath, s.submit, s.site.Middleware)
	e.POST(upstreamPath, s.startUpstream, s.site.Middleware)
	e.GET(CallbackPath, s.finishUpstream, s.site.Middleware)
}

// Current returns the browser's session, or nil if it has none.
func (s *Service) Current(c echo.Context) (*store.Session, error) {
	token := s.site.Cookie(c, page.SessionCookie)
	if token == "" {
		return nil, nil
	}
	session, err := s.store.Session(c.Request().Context(), secret.Sum(token), s.now())
	if fault.Is(err, fault.NotFound) {
		return nil, nil
	}
	return &session, err
}

// Start signs the browser in as someone whose password has the given hash.
// It fails if they have lost access, or the password has changed, since it was checked.
func (s *Service) Start(c echo.Context, who store.Identity, checked secret.PasswordHash) error {
	return s.start(c, func(ctx context.Context, tx *store.Tx) (store.Identity, error) {
		who.AuthTime = tx.Now
		current, err := passwordOf(ctx, tx.Reader, &who)
		if err == nil && current != checked {
			err = errWrongPassword
		}
		return who, err
	})
}

// start replaces the browser's session with one for the identity that identify finds, in the same transaction.
func (s *Service) start(c echo.Context, identify func(context.Context, *store.Tx) (store.Identity, error)) error {
	token := secret.New()
	old := secret.Sum(s.site.Cookie(c, page.SessionCookie))
	err := s.store.Write(c.Request().Context(), func(ctx context.Context, tx *store.Tx) error {
		who, err := identify(ctx, tx)
		if err == nil {
			err = tx.RemoveSession(ctx, old)
		}
		if err != nil {
			return err
		}
		return tx.AddSession(ctx, secret.Sum(token), who, sessionLife)
	})
	if err == nil {
		s.site.SetCookie(c, page.SessionCookie, token)
	}
	return err
}

// End signs the browser out.
func (s *Service) End(c echo.Context) error {
	token := s.site.Cookie(c, page.SessionCookie)
	if token == "" {
		return nil
	}
	s.site.SetCookie(c, page.SessionCookie, "")
	return s.store.Write(c.Request().Context(), func(ctx context.Context, tx *store.Tx) error { return tx.RemoveSession(ctx, secret.Sum(token)) })
}

// Describe returns what to call someone who is signed in.
func (s *Service) Describe(ctx context.Context, who *store.Identity) (string, error) {
	if who.IsAccount() {
		account, err := s.store.Account(ctx, who.Subject)
		return account.Email, err
	}
	user, err := s.store.In(who.Tenant).Person(ctx, who.Subject)
	return user.Name() + " (" + user.LoginName + ")", err
}
