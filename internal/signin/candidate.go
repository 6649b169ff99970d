package signin

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// candidate is someone that a login may mean. With no hash it is nobody, at the same cost.
type candidate struct {
	who  store.Identity
	hash secret.PasswordHash
	// bucket throttles the candidate's passwords, and resets their requests for a link, whether or not they exist.
	bucket, resets store.Bucket
	// why is what the log says of a failure.
	why access.Reason
	// right and wait are how an attempt went.
	right bool
	wait  time.Duration
}

func newCandidate(who store.Identity, hash secret.PasswordHash, typed string) *candidate {
	// Of a login that is nobody's, too little is kept to tell what was typed.
	name := cmp.Or(who.Subject, string(secret.Sum(typed))[:8])
	k := &candidate{who: who, hash: hash, bucket: passwordsOf(name), resets: resetsOf(name), why: access.WrongPassword}
	switch {
	case who.Subject == "":
		k.why = access.UnknownLogin
	case hash == "":
		k.why = access.NoPassword
	}
	return k
}

// candidates returns whom a login may mean: an account if it could be an email, and then a user.
func (s *Service) candidates(ctx context.Context, login, organization string) (all []*candidate, err error) {
	tenant, err := s.tenantOf(ctx, organization)
	if err = fault.IgnoreNotFound(err); err != nil {
		return nil, err
	}
	// Every spelling of a login shares one throttle.
	key := person.Fold(person.Visible(login))
	if strings.Contains(login, "@") {
		account, err := s.store.AccountByEmail(ctx, login)
		if err = fault.IgnoreNotFound(err); err != nil {
			return nil, err
		}
		all = append(all, newCandidate(store.Identity{Subject: account.ID}, account.Password, "account "+key))
	}
	user, shared, err := userByLogin(ctx, s.store.In(tenant.Key), login)
	name := fmt.Sprintf("user %q %s", cmp.Or(tenant.Slug, access.CleanSlug(organization)), key)
	k := newCandidate(store.Identity{Subject: user.ID, Tenant: tenant.Key}, user.Password, name)
	switch {
	case shared:
		k.why = access.EmailShared
	case user.Suspended:
		k.hash, k.why = "", access.IsSuspended
	case user.ID != "" && !user.CanSignIn(s.Now()):
		k.hash, k.why = "", access.OutsideDates
	case user.ID != "" && tenant.Settings.UpstreamOnly:
		k.hash, k.why = "", access.PasswordsOff
	}
	return append(all, k), err
}

// userByLogin finds the active user with a login name or else, if just one has it, with that email.
func userByLogin(ctx context.Context, people store.TenantReader, login string) (user store.Person, shared bool, err error) {
	if user, err = people.UserByLogin(ctx, login); !fault.Is(err, fault.NotFound) || !strings.Contains(login, "@") {
		return user, false, fault.IgnoreNotFound(err)
	}
	users, err := people.UsersWithEmail(ctx, login)
	if len(users) == 1 {
		user = users[0]
	}
	return user, len(users) > 1, err
}

// passwordOf returns the hash with which someone can sign in now, or "".
func passwordOf(ctx context.Context, from store.Reader, who *store.Identity, now time.Time) (secret.PasswordHash, error) {
	if who.IsAccount() {
		account, err := from.Account(ctx, who.Subject)
		return account.Password, fault.IgnoreNotFound(err)
	}
	user, err := from.In(who.Tenant).Person(ctx, who.Subject)
	if !user.CanSignIn(now) {
		return "", fault.IgnoreNotFound(err)
	}
	if tenant, err := from.In(who.Tenant).Tenant(ctx); err != nil || tenant.Settings.UpstreamOnly {
		return "", err
	}
	return user.Password, nil
}
