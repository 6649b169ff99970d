package signin

import (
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

const (
	// sessionLife is how long a sign-in lasts, and challengeLife how long one may wait for its second factor.
	sessionLife   = 12 * time.Hour
	challengeLife = 10 * time.Minute
)

// Current returns the browser's session, or nil if it has none.
func (s *Service) Current(c echo.Context) (*store.Session, error) {
	token := s.site.Cookie(c, page.SessionCookie)
	if token == "" {
		return nil, nil
	}
	session, err := s.store.Session(c.Request().Context(), secret.Sum(token), s.Now())
	if fault.Is(err, fault.NotFound) || err == nil && s.mustEnrol(session.Identity) && !session.Method.HasSecondFactor() {
		return nil, nil
	}
	return &session, err
}

func (s *Service) mustEnrol(who store.Identity) bool { return s.Require2FA && who.IsAccount() }

// Admit is the one way on from a password, which has the given hash: to a session, or to the second factor.
// It returns where to send the browser, and fails if access or the password has changed since it was checked.
func (s *Service) Admit(c echo.Context, who store.Identity, checked secret.PasswordHash, next string) (string, error) {
	e, err := s.newEntry(c, next, access.ByPassword)
	if err != nil {
		return "", err
	}
	challenge := secret.New()
	if err := s.write(c, e, who.Tenant, func(ctx context.Context, tx *store.Tx) (_, err error) {
		if current, err := passwordOf(ctx, tx.Reader, &who, tx.Now); err != nil || current != checked {
			return errWrongPassword, err
		}
		factor, err := tx.Factor(ctx, who.Subject)
		switch {
		case err != nil:
			return nil, err
		case factor.Secret != "":
			next = codePath + "?" + url.Values{"next": {next}}.Encode()
		case s.mustEnrol(who):
			next = enrolPath + "?" + url.Values{"next": {next}}.Encode()
		default:
			return nil, e.succeed(ctx, tx, who, tx.Now)
		}
		// The entry stands unless the challenge is met: it may be all that shows of a stolen password.
		if err := e.fail(ctx, tx, who, access.NoCode); err != nil {
			return nil, err
		}
		return nil, tx.AddTicket(ctx, store.ChallengeTicket, secret.Sum(challenge), who, tx.Now.Add(challengeLife))
	}); err != nil {
		return "", err
	}
	if e.token == "" {
		s.site.SetCookie(c, page.ChallengeCookie, challenge)
	}
	return next, nil
}

// Renew replaces a session that a change of its own password has ended, unless that has changed again.
func (s *Service) Renew(c echo.Context, who store.Identity, changedTo secret.PasswordHash) error {
	e := &entry{SignIn: store.SignIn{Identity: who}}
	return s.write(c, e, who.Tenant, func(ctx context.Context, tx *store.Tx) (_, err error) {
		if current, err := passwordOf(ctx, tx.Reader, &who, tx.Now); err != nil || current != changedTo {
			return errWrongPassword, err
		}
		return nil, e.open(ctx, tx)
	})
}

// End signs the browser out.
func (s *Service) End(c echo.Context) error {
	s.dropChallenge(c)
	token := s.site.Cookie(c, page.SessionCookie)
	if token == "" {
		return nil
	}
	s.site.SetCookie(c, page.SessionCookie, "")
	ctx := c.Request().Context()
	session, err := s.store.Session(ctx, secret.Sum(token), s.Now())
	if err != nil {
		return fault.IgnoreNotFound(err)
	}
	return s.store.WriteIn(ctx, session.Tenant, func(ctx context.Context, tx *store.Tx) error {
		return tx.RemoveSession(ctx, session.Digest)
	})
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

// loginOf returns what someone signs in with, and the name of where.
func (s *Service) loginOf(ctx context.Context, who store.Identity) (login, place string, err error) {
	if who.IsAccount() {
		account, err := s.store.Account(ctx, who.Subject)
		return account.Email, "rosterd", err
	}
	user, err := s.store.In(who.Tenant).Person(ctx, who.Subject)
	if err != nil {
		return "", "", err
	}
	tenant, err := s.store.In(who.Tenant).Tenant(ctx)
	return user.LoginName, tenant.Name, err
}
