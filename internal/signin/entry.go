package signin

import (
	"cmp"
	"context"
	"net/url"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// entry is a sign-in as it is being made, with the session that it may come to.
type entry struct {
	store.SignIn
	// token is the cookie of the new session, once there is one, and replaced that of the browser's last.
	token    string
	replaced secret.Digest
}

// newEntry takes the app from where the sign-in leads, since the form's own word for it is anyone's.
func (s *Service) newEntry(c echo.Context, next string, method access.Method) (*entry, error) {
	e := &entry{
		SignIn:   store.SignIn{Identity: store.Identity{Method: method}, Address: clientAddress(c).String()},
		replaced: secret.Sum(s.site.Cookie(c, page.SessionCookie)),
	}
	target, err := url.Parse(next)
	if err != nil || target.Path != "/oauth/authorize" {
		return e, nil //nolint:nilerr // It leads to no app.
	}
	app, err := s.store.App(c.Request().Context(), cmp.Or(target.Query().Get("client_id"), target.Query().Get("clientId")))
	e.App = app.Name
	return e, fault.IgnoreNotFound(err)
}

// fail logs the entry as a failure of someone, who may be nobody.
func (e *entry) fail(ctx context.Context, tx *store.Tx, who store.Identity, why access.Reason) error {
	failed := e.SignIn
	failed.Subject, failed.Tenant, failed.Reason = who.Subject, who.Tenant, why
	return tx.AddSignIn(ctx, &failed)
}

// succeed logs the entry, and stores its session.
func (e *entry) succeed(ctx context.Context, tx *store.Tx, who store.Identity, authTime time.Time) error {
	e.Subject, e.Tenant, e.AuthTime = who.Subject, who.Tenant, authTime
	if err := e.open(ctx, tx); err != nil {
		return err
	}
	return tx.AddSignIn(ctx, &e.SignIn)
}

func (e *entry) open(ctx context.Context, tx *store.Tx) error {
	e.token = secret.New()
	if err := tx.RemoveSession(ctx, e.replaced); err != nil {
		return err
	}
	return tx.AddSession(ctx, secret.Sum(e.token), e.Identity, sessionLife)
}

// write runs work among a tenant's writes, and then gives the browser the entry's session if it has come to one.
// A refusal that work returns is kept with what work has written: the failure's entry in the log, and its charge.
func (s *Service) write(
	c echo.Context, e *entry, tenant access.TenantKey, work func(context.Context, *store.Tx) (refusal, err error),
) error {
	var refusal error
	if err := s.store.WriteIn(c.Request().Context(), tenant, func(ctx context.Context, tx *store.Tx) (err error) {
		refusal, err = work(ctx, tx)
		return err
	}); err != nil {
		return err
	}
	if e.token != "" {
		s.site.SetCookie(c, page.SessionCookie, e.token)
		s.dropChallenge(c)
	}
	return refusal
}
