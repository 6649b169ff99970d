package signin

import (
	"context"
	"encoding/json"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// assertion is what an upstream provider says of someone.
type assertion struct {
	Subject string `json:"sub"`
	Email   string `json:"email"`
	// EmailVerified is a boolean, or from some providers a string.
	EmailVerified json.RawMessage `json:"email_verified"`
	AuthTime      float64         `json:"auth_time"`
}

var errNoMatch = fault.New(fault.Forbidden, "Your provider signed you in, but that matches no one here. It takes a verified email address "+
	"that HR has on record for exactly one active user. Ask your admin.")

// match finds the user that the assertion is about: by the link from an earlier
// sign-in, or else by email, which makes the link. It never creates anyone.
func (a *assertion) match(ctx context.Context, tx *store.Tx, tenant access.TenantKey, issuer string) (store.Identity, error) {
	people := tx.In(tenant)
	user, err := people.LinkedUser(ctx, issuer, a.Subject)
	if fault.Is(err, fault.NotFound) {
		if user, err = a.byEmail(ctx, people.TenantReader); err == nil {
			err = people.LinkUser(ctx, user.ID, issuer, a.Subject)
		}
	}
	if fault.IsClient(err) || err == nil && !user.CanSignIn() {
		err = errNoMatch
	}
	who := store.Identity{Subject: user.ID, Tenant: tenant, AuthTime: tx.Now}
	if then := time.Unix(int64(a.AuthTime), 0); a.AuthTime > 0 && then.Before(tx.Now) {
		who.AuthTime = then
	}
	return who, err
}

func (a *assertion) byEmail(ctx context.Context, people store.TenantReader) (store.Person, error) {
	if verified := string(a.EmailVerified); verified != "true" && verified != `"true"` {
		return store.Person{}, errNoMatch
	}
	users, err := people.UsersWithEmail(ctx, a.Email)
	switch {
	case err != nil:
		return store.Person{}, err
	// An app that could write the address could otherwise sign in as anyone.
	case len(users) != 1 || !users[0].EmailFromFeed || !sameAddress(users[0].Email, a.Email):
		return store.Person{}, errNoMatch
	}
	return users[0], nil
}

// sameAddress ignores only ASCII case. The lookup folds more, and would take
// straße.example for strasse.example, which someone else can own.
func sameAddress(a, b string) bool {
	lower := func(r rune) rune {
		if r < utf8.RuneSelf {
			return unicode.ToLower(r)
		}
		return r
	}
	return strings.Map(lower, person.Visible(a)) == strings.Map(lower, person.Visible(b))
}

// olderThan reports whether the provider says that the sign-in is older than
// the seconds demanded, allowing for the way back and for clocks that differ.
func (a *assertion) olderThan(maxAge string, now time.Time) bool {
	const allowance = 120
	seconds, err := strconv.ParseUint(maxAge, 10, 32)
	return err == nil && a.AuthTime > 0 && float64(now.Unix())-a.AuthTime > float64(seconds+allowance)
}
