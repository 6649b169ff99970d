package signin

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// errWrongPassword is the one answer to every failed sign-in, so that none reveals who exists.
var errWrongPassword = fault.New(fault.Invalid, "Those details don't match anyone who can sign in. Check them and try again.")

// candidate is someone that a login may mean. With no hash it is nobody, at the same cost.
type candidate struct {
	who  store.Identity
	hash secret.PasswordHash
	// bucket names the candidate to the throttle, whether or not they exist.
	bucket string
}

// authenticate checks a password. Each attempt does the same work whoever
// exists: one hash for a user, and first one for an account if the login could be an email.
func (s *Service) authenticate(c echo.Context, login, password, organization string) (candidate, error) {
	ctx := c.Request().Context()
	tenant, err := s.tenantOf(ctx, organization)
	if err = found(err); err != nil {
		return candidate{}, err
	}
	// Every spelling of a login shares one throttle.
	key := person.Fold(person.Visible(login))

	var candidates []candidate
	if strings.Contains(login, "@") {
		account, err := s.store.AccountByEmail(ctx, login)
		if err = found(err); err != nil {
			return candidate{}, err
		}
		candidates = append(candidates, candidate{store.Identity{Subject: account.ID}, account.Password, "account " + key})
	}
	user, err := s.store.In(tenant.Key).UserByLogin(ctx, login)
	if err = found(err); err != nil {
		return candidate{}, err
	}
	if !user.CanSignIn() {
		user.Password = ""
	}
	bucket := fmt.Sprintf("user %q %s", cmp.Or(tenant.Slug, access.CleanSlug(organization)), key)
	return s.guess(c, password, append(candidates, candidate{store.Identity{Subject: user.ID, Tenant: tenant.Key}, user.Password, bucket})...)
}

// found drops a NotFound error, which leaves the zero value to stand for nobody.
func found(err error) error {
	if fault.Is(err, fault.NotFound) {
		return nil
	}
	return err
}

// guess returns the first candidate whose password this is. Each has a throttle
// of their own, so signing in as one neither clears another's nor is a free guess at it.
func (s *Service) guess(c echo.Context, password string, candidates ...candidate) (candidate, error) {
	var wait time.Duration
	throttled := func(k candidate) bool {
		own := max(s.logins.wait(k.bucket, s.now()), s.addresses.wait(addressKey(c), s.now()))
		wait = max(wait, own)
		return own > 0
	}
	tried := false
	for _, k := range candidates {
		if throttled(k) {
			continue
		}
		right, err := s.hasher.Verify(c.Request().Context(), k.hash, password)
		switch {
		case err != nil:
			return candidate{}, err
		case throttled(k):
			// Guesses made in parallel all passed the first check. Those past the limit learn nothing.
		case right:
			s.logins.forget(k.bucket)
			return k, nil
		default:
			s.logins.charge(k.bucket, s.now())
			tried = true
		}
	}
	if tried {
		s.addresses.charge(addressKey(c), s.now())
	}
	if wait > 0 {
		return candidate{}, tooMany(c, wait)
	}
	return candidate{}, errWrongPassword
}

// Confirm checks the password of someone who is signed in, before they change
// it. It returns the hash that the password matched, or "" if it is wrong.
func (s *Service) Confirm(c echo.Context, who *store.Identity, password string) (secret.PasswordHash, error) {
	hash, err := passwordOf(c.Request().Context(), s.store.Reader, who)
	if err != nil {
		return "", err
	}
	match, err := s.guess(c, password, candidate{*who, hash, "subject " + who.Subject})
	if errors.Is(err, errWrongPassword) {
		err = nil
	}
	return match.hash, err
}

// passwordOf returns the hash with which someone can sign in now, or "".
func passwordOf(ctx context.Context, from store.Reader, who *store.Identity) (secret.PasswordHash, error) {
	if who.IsAccount() {
		account, err := from.Account(ctx, who.Subject)
		return account.Password, found(err)
	}
	user, err := from.In(who.Tenant).Person(ctx, who.Subject)
	if !user.CanSignIn() {
		return "", found(err)
	}
	return user.Password, nil
}
