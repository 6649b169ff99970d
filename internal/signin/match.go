package signin

import (
	"context"
	"encoding/json"
	"strconv"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// assertion is what an upstream provider says of someone.
type assertion struct {
	Subject string `json:"sub"`
	// Party is the client that the token was issued to, if it says.
	Party    string  `json:"azp"`
	AuthTime float64 `json:"auth_time"`
	mailbox
}

// mailbox is an email address with what the same source says of it.
type mailbox struct {
	Email string `json:"email"`
	// These are booleans, or from some providers strings. DomainVerified is Entra ID's.
	EmailVerified  json.RawMessage `json:"email_verified"`
	DomainVerified json.RawMessage `json:"xms_edov"`
}

// verdict reports whether the address is verified, and whether the provider says either way.
func (m *mailbox) verdict() (verified, says bool) {
	for _, claim := range []json.RawMessage{m.EmailVerified, m.DomainVerified} {
		yes, isBoolean := person.ParseBool(strings.Trim(string(claim), `"`))
		verified, says = verified || yes, says || isBoolean
	}
	return verified, says
}

// match finds the user that the assertion is about: by the link from an earlier sign-in, or else by
// email, which makes the link. It never creates anyone. With a reason, the user is whom it concerns, if anyone.
func (a *assertion) match(
	ctx context.Context, people *store.TenantTx, u *access.Upstream, now time.Time,
) (user store.Person, why access.Reason, err error) {
	user, err = people.LinkedUser(ctx, u.Issuer, a.Subject)
	isNew := fault.Is(err, fault.NotFound)
	if isNew {
		user, why, err = a.byEmail(ctx, people.TenantReader, u.TrustEmail)
	}
	switch {
	case err != nil || why != "":
		return user, why, err
	case user.Suspended:
		return user, access.IsSuspended, nil
	case !user.CanSignIn(now):
		return user, access.OutsideDates, nil
	case isNew:
		if err = people.LinkUser(ctx, user.ID, u.Issuer, a.Subject); fault.Is(err, fault.Conflict) {
			return user, access.LinkedElsewhere, nil
		}
	}
	return user, "", err
}

func (a *assertion) byEmail(
	ctx context.Context, people store.TenantReader, trusted bool,
) (user store.Person, why access.Reason, err error) {
	if a.Email == "" {
		return user, access.NoEmail, nil
	}
	users, err := people.UsersWithEmail(ctx, a.Email)
	if len(users) == 1 && person.SameAddress(users[0].Email, a.Email) {
		user = users[0]
	}
	switch verified, says := a.verdict(); {
	case !verified && (says || !trusted):
		why = access.EmailUnverified
	case len(users) > 1:
		why = access.EmailShared
	case user.ID == "":
		why = access.EmailUnknown
	case !user.EmailVouched:
		// An app that could write the address could otherwise sign in as anyone.
		why = access.EmailUnconfirmed
	}
	return user, why, err
}

// authTime is when they last proved who they are, or zero if the provider doesn't say: its own session may be weeks old.
func (a *assertion) authTime(now time.Time) time.Time {
	if a.AuthTime <= 0 {
		return time.Time{}
	}
	return time.Unix(int64(min(a.AuthTime, float64(now.Unix()))), 0)
}

// tooOld reports whether the sign-in can't meet a demand, allowing for the way back and for clocks that differ.
// A provider must give the time when it is asked for a max_age, and needn't when it is only asked to sign in again.
func (a *assertion) tooOld(maxAge string, again bool, now time.Time) bool {
	const allowance = 120
	seconds, err := strconv.ParseUint(maxAge, 10, 32)
	if a.AuthTime <= 0 {
		return err == nil
	}
	if again {
		seconds = 0
	}
	return (err == nil || again) && float64(now.Unix())-a.AuthTime > float64(seconds+allowance)
}
