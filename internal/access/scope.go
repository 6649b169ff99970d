package access

import (
	"slices"
	"strings"

	"rosterd/internal/fault"
)

// Scopes is a set of OAuth scopes. It is stored and sent by name, never by number.
type Scopes uint8

// The scopes, in the order of AllScopes.
const (
	OpenID Scopes = 1 << iota
	Profile
	EmailScope
	UserRead
	UserWrite
	ConstituentRead
	ConstituentWrite
	// Groups is open to an app that is granted a read scope, and left out for any other.
	Groups

	// IdentityScopes are open to every app. DataScopes need an admin's activation.
	IdentityScopes = OpenID | Profile | EmailScope
	DataScopes     = UserRead | UserWrite | ConstituentRead | ConstituentWrite
)

// Scope is one scope with the words that ask for it.
type Scope struct {
	Name   string
	Prompt string
}

// AllScopes lists every scope.
var AllScopes = []Scope{
	{"openid", "Know who you are"},
	{"profile", "See your name"},
	{"email", "See your email address"},
	{"user-read", "Read employee records and their groups"},
	{"user-write", "Read and change employee records and their groups"},
	{"constituent-read", "Read constituents, employees among them, with their addresses, contacts and relationships"},
	{"constituent-write", "Read and change constituents, employees among them, with their addresses, contacts and relationships"},
	{"groups", "See your groups and your employee number"},
}

// OfflineAccess is accepted and changes nothing: a code always brings a refresh token.
const OfflineAccess = "offline_access"

// ParseScopes reads scope names separated by spaces.
func ParseScopes(names string) (set Scopes, err error) {
	for name := range strings.FieldsSeq(names) {
		i := slices.IndexFunc(AllScopes, func(s Scope) bool { return s.Name == name })
		if i >= 0 {
			set |= 1 << i
		} else if name != OfflineAccess {
			return 0, fault.Field(fault.Invalid, "scope", fault.Unknown,
				"There is no scope %s. Use any of these, separated by spaces: %s.", fault.Quote(name), IdentityScopes|DataScopes|Groups)
		}
	}
	return set, nil
}

// KnownScopes is ParseScopes that passes over the names that it doesn't know.
func KnownScopes(names string) (set Scopes) {
	for name := range strings.FieldsSeq(names) {
		scope, _ := ParseScopes(name)
		set |= scope
	}
	return set
}

// WithIdentity returns the data scopes that an app is granted, with those that follow from them.
func (s Scopes) WithIdentity() Scopes {
	if s&DataScopes != 0 {
		s |= Groups
	}
	return s | IdentityScopes
}

// List returns the scopes in the set.
func (s Scopes) List() []Scope {
	var list []Scope
	for i, scope := range AllScopes {
		if s&(1<<i) != 0 {
			list = append(list, scope)
		}
	}
	return list
}

// Names returns the names of the scopes in the set.
func (s Scopes) Names() []string {
	names := []string{}
	for _, scope := range s.List() {
		names = append(names, scope.Name)
	}
	return names
}

func (s Scopes) String() string { return strings.Join(s.Names(), " ") }

// Implied returns the set with the read scope of each write scope.
func (s Scopes) Implied() Scopes { return s | (s&(UserWrite|ConstituentWrite))>>1 }

// Covers reports whether the set allows everything that other does.
func (s Scopes) Covers(other Scopes) bool { return other&^s.Implied() == 0 }

// Within returns what limit allows of the set. A write scope that limit lacks may leave its read scope.
func (s Scopes) Within(limit Scopes) Scopes {
	return s&limit.Implied() | (s&^limit.Implied()).Implied()&limit.Implied()
}
