package signin

import (
	"context"
	"fmt"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/access"
	"rosterd/fault"
	"rosterd/person"
	"rosterd/secret"
	"rosterd/store"
)

// errWrongPassword is the one answer to every failed sign-in, so that none reveals who exists.
var errWrongPassword = fault.New(fault.Invalid, "Those details don't match anyone who can sign in. Check them and try again.")

// candidate is someone that a login may mean. With no hash it is nobody, at the same cost.
type candidate struct {
	who  store.Identity
	hash secret.PasswordHash
}

// authenticate checks a password. Each attempt does the same work whoever
// exists: one hash for a user, and first one for an account if the login could be an email.
func (s *Service) authenticate(c echo.Context, login, password, organization string) (store.Identity, secret.PasswordHash, error) {
	ctx := c.Request().Context()
	tenant, err := s.tenantOf(ctx, organization)
	if err = found(err); err != nil {
		return store.Identity{}, "", err
	}
	login = person.Fold(person.Clean(login))
	key := fmt.Sprint(tenant.Slug, " ", login)
	if tenant.Key == 0 {
		key = fmt.Sprint(access.CleanSlug(organization), " ", login)
	}

	var candidates []candidate
	if strings.Contains(login, "@") {
		// An account is the same in any organization, so that mustn't buy more guesses.
		key = login
		account, err := s.store.AccountByEmail(ctx, login)
		if err = found(err); err != nil {
			return store.Identity{}, "", err
		}
		candidates = append(candidates, candidate{store.Identity{Subject: account.ID}, account.Password})
	}
	user, err := s.store.In(tenant.Key).UserByLogin(ctx, login)
	if err = found(err); err != nil {
		return store.Identity{}, "", err
	}
	if !user.CanSignIn() {
		user.Password = ""
	}
	match, err := s.guess(c, key, password, append(candidates, candidate{store.Identity{Subject: user.ID, Tenant: tenant.Key}, user.Password}))
	return match.who, match.hash, err
}

// found drops a NotFound error, which leaves the zero value to stand for nobody.
func found(err error) error {
	if fault.Is(err, fault.NotFound) {
		return nil
	}
	return err
}

// guess returns the first candidate whose password this is, under the throttles.
func (s *Service) guess(c echo.Context, key, password string, candidates []candidate) (candidate, error) {
	if err := s.checkThrottles(c, key); err != nil {
		return candidate{}, err
	}
	for _, k := range candidates {
		right, err := s.hasher.Verify(c.Request().Context(), k.hash, password)
		if err == nil {
			// Guesses made in parallel all passed the first check. Those past the limit learn nothing.
			err = s.checkThrottles(c, key)
		}
		if err != nil {
			return candidate{}, err
		}
		if right {
			s.logins.forget(key)
			return k, nil
		}
	}
	s.logins.charge(key, s.now())
	s.addresses.charge(addressKey(c), s.now())
	return candidate{}, errWrongPassword
}

// Confirm checks the password of someone who is signed in, before they change it.
func (s *Service) Confirm(c echo.Context, who *store.Identity, password string) (bool, error) {
	hash, err := passwordOf(c.Request().Context(), s.store.Reader, who)
	if err == nil {
		_, err = s.guess(c, who.Subject, password, []candidate{{*who, hash}})
	}
	if fault.Is(err, errWrongPassword.Code) {
		return false, nil
	}
	return err == nil, err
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
