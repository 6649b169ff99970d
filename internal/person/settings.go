package person

import (
	"regexp"
	"strings"

	"rosterd/internal/fault"
)

// Settings relax or tighten the rules for one tenant. The zero value is the default.
type Settings struct {
	AllowAmpersands bool
	AnyOrder        bool
	StateOptional   bool
	ClosedCatalog   bool
	OneName         bool
	UpstreamOnly    bool
	// Timezone is the IANA name of the zone of its pages and its dates, or "" for UTC.
	Timezone string
}

// Setting describes one of the Settings as admins know it.
type Setting struct {
	Key string
	// Values holds the default, then the alternative.
	Values [2]string
	// Effect says what the choice does.
	Effect string

	at func(*Settings) *bool
}

// AllSettings lists the settings that have two values, in the order they are shown.
var AllSettings = []Setting{
	{"ampersands", [2]string{"reject", "allow"}, "Whether a value may hold an ampersand, as in R&D.",
		func(s *Settings) *bool { return &s.AllowAmpersands }},
	{"order", [2]string{"strict", "any"}, "Whether SOAP fields must come in the order of the WSDL.",
		func(s *Settings) *bool { return &s.AnyOrder }},
	{"state", [2]string{"required", "optional"}, "Whether a city outside USA needs a state or province.",
		func(s *Settings) *bool { return &s.StateOptional }},
	{"catalog", [2]string{"open", "closed"}, "Whether unseen causes, skills and groups are added to the catalog, or refused.",
		func(s *Settings) *bool { return &s.ClosedCatalog }},
	{"names", [2]string{"both", "one"}, "Whether a person needs both a first and a last name, or may have just one.",
		func(s *Settings) *bool { return &s.OneName }},
	{"signin", [2]string{"any", "upstream"}, "Whether users may sign in with a password, or only through the tenant's single sign-on.",
		func(s *Settings) *bool { return &s.UpstreamOnly }},
}

// Admitting returns the setting that a problem's message offers as a way out, if any, and the message without that offer.
func Admitting(message string) (*Setting, string) {
	for i, d := range AllSettings {
		for _, value := range d.Values {
			if strings.HasSuffix(message, " set "+d.Key+"="+value+".") {
				return &AllSettings[i], strings.Replace(offer.ReplaceAllString(message, "."), "Have an admin add", "Add", 1)
			}
		}
	}
	return nil, message
}

var offer = regexp.MustCompile(`(, or|; or[^;]*) (have an admin )?set \w+=\w+\.$`)

// In returns the setting's value in s.
func (d Setting) In(s Settings) string {
	if *d.at(&s) {
		return d.Values[1]
	}
	return d.Values[0]
}

// Set applies assignments of the form KEY=VALUE, or none of them if any is wrong.
func (s *Settings) Set(assignments ...string) error {
	next := *s
	var problems fault.List
	for _, assignment := range assignments {
		key, value, _ := strings.Cut(assignment, "=")
		next.set(&problems, strings.ToLower(strings.TrimSpace(key)), strings.TrimSpace(value))
	}
	if len(problems) == 0 {
		*s = next
	}
	return problems.Err()
}

func (s *Settings) set(problems *fault.List, key, value string) {
	if key == TimezoneKey {
		s.setTimezone(problems, value)
		return
	}
	value = strings.ToLower(value)
	keys := []string{TimezoneKey}
	for _, d := range AllSettings {
		keys = append(keys, d.Key)
		if d.Key != key {
			continue
		}
		if value != d.Values[0] && value != d.Values[1] {
			problems.Add(key, fault.Format, "%s is not a value of this setting. Use %s=%s or %[2]s=%[4]s.",
				fault.Quote(value), key, d.Values[0], d.Values[1])
		}
		*d.at(s) = value == d.Values[1]
		return
	}
	problems.Add(fault.Clip(key), fault.Unknown, "There is no such setting. %s", fault.Hint(key, keys))
}

// String returns every setting as KEY=VALUE, separated by spaces.
func (s *Settings) String() string {
	assignments := make([]string, len(AllSettings))
	for i, d := range AllSettings {
		assignments[i] = d.Key + "=" + d.In(*s)
	}
	return strings.Join(assignments, " ") + " " + TimezoneKey + "=" + s.Zone().String()
}

// MarshalJSON renders the settings as admins know them: {"ampersands": "reject", …}.
func (s *Settings) MarshalJSON() ([]byte, error) {
	members := make([]string, len(AllSettings))
	for i, d := range AllSettings {
		members[i] = `"` + d.Key + `":"` + d.In(*s) + `"`
	}
	return []byte("{" + strings.Join(members, ",") + `,"` + TimezoneKey + `":"` + s.Zone().String() + `"}`), nil
}
