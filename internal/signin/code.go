package signin

import (
	"context"
	"errors"
	"strings"
	"time"
	"unicode"

	"github.com/labstack/echo/v4"
	"github.com/pquerna/otp/hotp"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// This file checks a second factor: a code of RFC 6238, or a recovery code.

const stepSeconds = 30

var (
	errWrongCode = fault.Field(fault.Invalid, "code", fault.Format,
		"That code is wrong, or has been used. Enter the one that your app shows next.")
	errTooLate = fault.New(fault.Forbidden, "This sign-in has ended. Enter your password again.")
)

// bareCode drops the spaces and dashes by which codes are grouped.
func bareCode(typed string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, typed)
}

// stepOf returns the time step of which this is the code, allowing one either way for a clock that is off, or 0.
func stepOf(code, key string, now time.Time) int64 {
	for _, off := range []int64{1, 0, -1} {
		step := now.Unix()/stepSeconds + off
		if key != "" && hotp.Validate(code, uint64(step), key) { //nolint:gosec // It is long after 1970.
			return step
		}
	}
	return 0
}

// spendCode uses up a code of someone's, and gives the entry its method. A wrong one is counted and logged.
func (s *Service) spendCode(ctx context.Context, tx *store.Tx, e *entry, who store.Identity, typed string) (refusal, err error) {
	factor, err := tx.Factor(ctx, who.Subject)
	if err != nil {
		return nil, err
	}
	var right bool
	if code := bareCode(typed); len(code) == recoveryLength {
		e.Method = access.ByRecoveryCode
		right, err = tx.SpendRecoveryCode(ctx, who.Subject, secret.Sum(code))
	} else {
		right, err = tx.SpendStep(ctx, who.Subject, stepOf(code, factor.Secret, tx.Now))
	}
	if err != nil {
		return nil, err
	}
	if right {
		return nil, tx.Forgive(ctx, codesOf(who.Subject))
	}
	if err := tx.Charge(ctx, codesOf(who.Subject)); err != nil {
		return errWrongCode, err
	}
	return errWrongCode, e.fail(ctx, tx, who, access.WrongCode)
}

// withCode does work in the transaction that uses up a right code.
func (s *Service) withCode(c echo.Context, e *entry, who store.Identity, typed string, work func(context.Context, *store.Tx) error) error {
	wait, err := s.store.Wait(c.Request().Context(), codesOf(who.Subject), s.Now())
	if err != nil {
		return err
	}
	if wait > 0 {
		return s.refuseThrottled(c, e, who, wait)
	}
	return s.write(c, e, who.Tenant, func(ctx context.Context, tx *store.Tx) (refusal, err error) {
		if wait, err := tx.Wait(ctx, codesOf(who.Subject), tx.Now); err != nil || wait > 0 {
			return tooMany(c, wait), err
		}
		if refusal, err = s.spendCode(ctx, tx, e, who, typed); refusal != nil || err != nil {
			return refusal, err
		}
		return nil, work(ctx, tx)
	})
}

func (s *Service) challenge(c echo.Context) secret.Digest {
	return secret.Sum(s.site.Cookie(c, page.ChallengeCookie))
}

// dropChallenge keeps a sign-in that was left half done from passing to the browser's next user.
func (s *Service) dropChallenge(c echo.Context) {
	if s.site.Cookie(c, page.ChallengeCookie) != "" {
		s.site.SetCookie(c, page.ChallengeCookie, "")
	}
}

// challenged returns whose password this browser has just given.
func challenged(ctx context.Context, from store.Reader, challenge secret.Digest, now time.Time) (store.Identity, error) {
	who, err := from.TicketHolder(ctx, store.ChallengeTicket, challenge, now)
	if fault.Is(err, fault.NotFound) {
		err = errTooLate
	}
	return who, err
}

// meet ends a challenge that is still there, in the transaction that makes its session.
func (e *entry) meet(ctx context.Context, tx *store.Tx, challenge secret.Digest) error {
	who, err := challenged(ctx, tx.Reader, challenge, tx.Now)
	if err != nil {
		return err
	}
	if err := tx.RemoveLatestSignIn(ctx, who.Subject, e.Address, access.NoCode); err != nil {
		return err
	}
	return tx.RemoveTicket(ctx, store.ChallengeTicket, challenge)
}

func (s *Service) showCode(c echo.Context) error {
	form := page.Form{Values: c.QueryParams()}
	if _, err := challenged(c.Request().Context(), s.store.Reader, s.challenge(c), s.Now()); err != nil {
		return s.again(c, form, err)
	}
	return s.askForCode(c, form)
}

func (s *Service) askForCode(c echo.Context, form page.Form) error {
	form.Del("code")
	return s.templates.Render(c, "code", &page.View{Title: "Enter your code", Form: form})
}

func (s *Service) submitCode(c echo.Context) error {
	form, err := s.site.Submitted(c)
	if err != nil {
		return err
	}
	who, err := challenged(c.Request().Context(), s.store.Reader, s.challenge(c), s.Now())
	if err != nil {
		return s.again(c, form, err)
	}
	e, err := s.newEntry(c, nextPath(form), access.ByCode)
	if err != nil {
		return err
	}
	err = s.withCode(c, e, who, form.Get("code"), func(ctx context.Context, tx *store.Tx) error {
		if err := e.meet(ctx, tx, s.challenge(c)); err != nil {
			return err
		}
		return e.succeed(ctx, tx, who, tx.Now)
	})
	switch {
	case err == nil:
		return s.site.Redirect(c, nextPath(form))
	case fault.IsClient(err) && !errors.Is(err, errTooLate):
		return s.askForCode(c, form.Failed(err))
	default:
		return s.again(c, form, err)
	}
}

// RemoveFactor takes away the second factor of someone who is signed in, and proves with a code that they have it.
func (s *Service) RemoveFactor(c echo.Context, who store.Identity, code string) error {
	login, _, err := s.loginOf(c.Request().Context(), who)
	if err != nil {
		return err
	}
	e, err := s.newEntry(c, "", access.ByCode)
	if err != nil {
		return err
	}
	return s.withCode(c, e, who, code, func(ctx context.Context, tx *store.Tx) error {
		if _, err := tx.RemoveFactor(ctx, who.Subject); err != nil {
			return err
		}
		if s.mustEnrol(who) {
			// They have to set up another before they go on.
			if err := tx.RemoveSessionsOf(ctx, who.Subject); err != nil {
				return err
			}
		}
		return s.as(who, login).AuditWayIn(ctx, tx, who, "second factor removed")
	})
}
