package employment

import (
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
)

// Role is the part that a party plays.
type Role string

// The roles. A feed is HR when it sends by SOAP or by file, and a provider when it sends by SCIM.
const (
	HR       Role = "hr"
	Provider Role = "provider"
	Admin    Role = "admin"
	App      Role = "app"
	// Server is rosterd itself, which stops someone only where it is in doubt.
	Server Role = "server"
)

// Party is one of those who have a say. All admins are one party, and so are all apps.
type Party struct {
	Role Role `json:"role"`
	// Feed is zero for a party that is none, or that isn't known.
	Feed access.FeedKey `json:"feed,omitempty"`
	// Name is a feed's or an app's.
	Name string `json:"name,omitempty"`
}

// Cause says how a stop came about.
type Cause string

// The causes.
const (
	// Named is a party's word about this one person.
	Named Cause = ""
	// Missing is their absence from an export of everyone.
	Missing Cause = "missing"
	// Late is an app's word about someone who had been stopped already.
	Late Cause = "late"
	// LoginTaken holds back someone who would return, but whose login name is another's by now.
	LoginTaken Cause = "login_taken"
	// Lookalike holds back someone whom a provider has sent, and who may be a person that it can't bring back.
	Lookalike Cause = "lookalike"
)

// Stop is one party's word that someone is to have no access.
type Stop struct {
	Party
	Cause Cause `json:"cause,omitempty"`
	// At is when it was first said, and Repeated when it was last said anew, if it was. At is zero if nobody knows.
	At       time.Time `json:"at,omitzero"`
	Repeated time.Time `json:"repeated,omitzero"`
	// LastDay, if set, is the day after which an admin's stop stands.
	LastDay person.Day `json:"lastDay,omitempty"`
}

// Stands reports whether the stop is in force.
func (s Stop) Stands(zone *time.Location, now time.Time) bool {
	return s.LastDay == "" || !now.Before(s.LastDay.Ends(zone))
}

// Said is when it was last said.
func (s Stop) Said() time.Time {
	if s.Repeated.IsZero() {
		return s.At
	}
	return s.Repeated
}

// IsBefore reports whether it came before a day began.
func (s Stop) IsBefore(day person.Day, zone *time.Location) bool {
	if s.LastDay != "" {
		return s.LastDay < day
	}
	return day != "" && s.Said().Before(day.Begins(zone))
}

// Is reports whether two stops are the same word of the same party, whenever it was said.
func (s Stop) Is(other Stop) bool {
	return s.Role == other.Role && s.Feed == other.Feed && (s.LastDay == "") == (other.LastDay == "") &&
		(s.Role != Server || s.Cause == other.Cause)
}

// MayLift reports whether the party's word is enough to end a stop.
func (p Party) MayLift(s Stop) bool {
	switch {
	case p.Role == Admin, s.Role == App:
		return true
	case s.Role == HR:
		return p.Role == HR || p.Role == App
	}
	return s.Role == Provider && p.Role == Provider && p.Feed == s.Feed
}
