package signin

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/store"
)

// errWrongPassword is the one answer to every failed sign-in, so that none reveals who exists.
var errWrongPassword = fault.New(fault.Invalid, "Those details don't match anyone who can sign in. Check them and try again.")

// guess returns the candidate whose password this is. It does the same work whoever exists: a hash for each.
// Each has a throttle of their own, so signing in as one neither clears another's nor is a free guess at it.
func (s *Service) guess(c echo.Context, e *entry, password string, candidates []*candidate) (winner *candidate, err error) {
	ctx := c.Request().Context()
	address := failuresFrom(c)
	var open []*candidate
	for _, k := range candidates {
		if k.wait, err = longestWait(ctx, s.store.Reader, s.Now(), k.bucket, address); err == nil && k.wait == 0 {
			open = append(open, k)
			k.right, err = s.hasher.Verify(ctx, k.hash, password)
		}
		if err != nil {
			return nil, err
		}
	}
	if len(open) == 0 {
		return nil, s.refuseThrottled(c, e, meant(candidates)[0].who, waitOf(candidates))
	}
	err = s.write(c, e, store.NoTenant, func(ctx context.Context, tx *store.Tx) (_, err error) {
		// Guesses made in parallel, on any server, all passed the first check. Those past the limit learn nothing.
		for _, k := range open {
			if k.wait, err = longestWait(ctx, tx.Reader, tx.Now, k.bucket, address); err != nil {
				return nil, err
			}
		}
		open = slices.DeleteFunc(open, func(k *candidate) bool { return k.wait > 0 })
		if winner, err = choose(ctx, tx, open); err != nil {
			return nil, err
		} else if winner != nil {
			return nil, tx.Forgive(ctx, winner.bucket)
		}
		if wait := waitOf(candidates); wait > 0 {
			return tooMany(c, wait), e.charge(ctx, tx, open, address)
		}
		return errWrongPassword, e.charge(ctx, tx, open, address)
	})
	return winner, err
}

func waitOf(candidates []*candidate) (longest time.Duration) {
	for _, k := range candidates {
		longest = max(longest, k.wait)
	}
	return longest
}

// meant returns those who exist, or else the last, who stands for nobody in a tenant.
func meant(candidates []*candidate) []*candidate {
	existing := slices.DeleteFunc(slices.Clone(candidates), func(k *candidate) bool { return k.who.Subject == "" })
	if len(existing) == 0 && len(candidates) > 0 {
		return candidates[len(candidates)-1:]
	}
	return existing
}

// choose prefers the account where a password fits a user too. A user who signs in can't lock
// that account out; but they choose their own password, so it is tried on the account only so often.
func choose(ctx context.Context, tx *store.Tx, open []*candidate) (*candidate, error) {
	at := slices.IndexFunc(open, func(k *candidate) bool { return k.right })
	switch {
	case at < 0:
		return nil, nil //nolint:nilnil // Nobody has it.
	case len(open) == 1 || !open[1].right || open[0].hash == "":
		return open[at], nil
	}
	account, user := open[0], open[1]
	tries := namesakesOf(account.who.Subject)
	wait, err := tx.Wait(ctx, tries, tx.Now)
	switch {
	case err != nil || wait > 0:
		return user, err
	case account.right:
		return account, nil
	}
	return user, tx.Charge(ctx, tries)
}

// charge counts and logs a wrong password.
func (e *entry) charge(ctx context.Context, tx *store.Tx, tried []*candidate, address store.Bucket) error {
	if len(tried) == 0 {
		return nil
	}
	for _, k := range tried {
		if err := tx.Charge(ctx, k.bucket); err != nil {
			return err
		}
	}
	for _, k := range meant(tried) {
		if err := e.fail(ctx, tx, k.who, k.why); err != nil {
			return err
		}
	}
	return tx.Charge(ctx, address)
}

// Confirm checks the password of someone who is signed in, before they change
// their way in. It returns the hash that the password matched, or "" if it is wrong.
func (s *Service) Confirm(c echo.Context, who *store.Identity, password string) (secret.PasswordHash, error) {
	hash, err := passwordOf(c.Request().Context(), s.store.Reader, who, s.Now())
	if err != nil {
		return "", err
	}
	e, err := s.newEntry(c, "", access.ByPassword)
	if err != nil {
		return "", err
	}
	if _, err = s.guess(c, e, password, []*candidate{newCandidate(*who, hash, "")}); errors.Is(err, errWrongPassword) {
		return "", nil
	} else if err != nil {
		return "", err
	}
	return hash, nil
}
