package access

import "strings"

// ActorKind says what sort of party made a change.
type ActorKind string

// The kinds of Actor.
const (
	ByFeed    ActorKind = "feed"
	ByApp     ActorKind = "app"
	ByAccount ActorKind = "account"
	ByUser    ActorKind = "user"
	ByCommand ActorKind = "command"
	// ByClock has no name.
	ByClock ActorKind = "clock"
)

// Actor is who made a change, as history and the audit trail show it.
type Actor struct {
	Kind ActorKind `json:"kind"`
	// Name is a feed's or app's name, an account's email, a user's ID, or the
	// system user who ran a command.
	Name string `json:"name"`
	// For is the ID of the user or account for whom an app acted, if any.
	For string `json:"for,omitempty"`
}

func (a Actor) String() string { return strings.TrimSpace(string(a.Kind) + " " + a.Name) }
