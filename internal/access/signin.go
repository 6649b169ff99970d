package access

// Method is how someone signed in, or tried to.
type Method string

// The methods. The last two come after a password.
const (
	ByPassword     Method = "password"
	ByUpstream     Method = "upstream"
	ByCode         Method = "code"
	ByRecoveryCode Method = "recovery_code"
)

// HasSecondFactor reports whether the method is a password and a second factor.
func (m Method) HasSecondFactor() bool { return m == ByCode || m == ByRecoveryCode }

// AMR returns the method as the claim amr has it (RFC 8176). The RFC has no
// value for a sign-in at another provider; "fed" is the customary one.
func (m Method) AMR() []string {
	switch {
	case m.HasSecondFactor():
		return []string{"pwd", "otp", "mfa"}
	case m == ByPassword:
		return []string{"pwd"}
	case m == ByUpstream:
		return []string{"fed"}
	}
	return nil
}

// Words names the method for a page.
func (m Method) Words() string {
	return map[Method]string{
		ByPassword: "Password", ByUpstream: "Single sign-on", ByCode: "Password and code", ByRecoveryCode: "Password and recovery code",
	}[m]
}

// Reason is why a sign-in failed. It is for the log: whoever tried is told much less.
type Reason string

// The reasons.
const (
	UnknownLogin     Reason = "unknown_login"
	WrongPassword    Reason = "wrong_password"
	NoPassword       Reason = "no_password"
	PasswordsOff     Reason = "passwords_off"
	IsSuspended      Reason = "suspended"
	OutsideDates     Reason = "outside_dates"
	WrongCode        Reason = "wrong_code"
	NoCode           Reason = "no_code"
	Throttled        Reason = "throttled"
	ProviderRefused  Reason = "provider_refused"
	ProviderFailed   Reason = "provider_failed"
	OtherClient      Reason = "other_client"
	NotFresh         Reason = "not_fresh"
	NoEmail          Reason = "no_email"
	EmailUnverified  Reason = "email_unverified"
	EmailUnknown     Reason = "email_unknown"
	EmailShared      Reason = "email_shared"
	EmailUnconfirmed Reason = "email_unconfirmed"
	LinkedElsewhere  Reason = "linked_elsewhere"
)

var reasonWords = map[Reason]string{ //nolint:gosec // They only speak of passwords.
	UnknownLogin:     "No active user or account has that login.",
	WrongPassword:    "The password was wrong.",
	NoPassword:       "They have no password. Invite them to choose one.",
	PasswordsOff:     "The tenant has passwords turned off.",
	IsSuspended:      "They are suspended.",
	OutsideDates:     "It was before their first day, or after their last.",
	WrongCode:        "The code was wrong, or had been used.",
	NoCode:           "The password was right, but no right code has followed.",
	Throttled:        "There had been too many attempts.",
	ProviderRefused:  "The provider sent no code, or named another issuer.",
	ProviderFailed:   "The provider couldn't be reached, or its answer was not valid. The server's log has the cause.",
	OtherClient:      "The provider's token was issued to another client (azp).",
	NotFresh:         "The app demanded a recent sign-in, and the provider's auth_time was old or missing.",
	NoEmail:          "The provider gave no email address.",
	EmailUnverified:  "The provider didn't say that the email address is verified.",
	EmailUnknown:     "No active user has the provider's email address.",
	EmailShared:      "Several active users have that email address.",
	EmailUnconfirmed: "An app wrote their email address, so it is not matched until an admin confirms it.",
	LinkedElsewhere:  "They are linked to another identity at the provider. Unlink them if that has changed.",
}

// Words says the reason in a sentence.
func (r Reason) Words() string { return reasonWords[r] }
