package person

import (
	"regexp"
	"strings"
	"sync"
	"time"
	_ "time/tzdata" // Windows and small containers have no zones of their own.

	"rosterd/internal/fault"
)

// TimezoneKey is the setting that is no rule, and has more than two values.
const TimezoneKey = "timezone"

// zones has each zone that has been loaded, by name.
var zones sync.Map

// Zone returns the zone in which the tenant's pages show times.
func (s *Settings) Zone() *time.Location {
	if known, ok := zones.Load(s.Timezone); ok {
		zone, _ := known.(*time.Location)
		return zone
	}
	zone, err := time.LoadLocation(s.Timezone)
	if err != nil {
		return time.UTC
	}
	zones.Store(s.Timezone, zone)
	return zone
}

var (
	zoneName  = regexp.MustCompile(`^[A-Za-z][\w+/-]*$`)
	zoneWords = regexp.MustCompile(`[a-z]+`)
)

func (s *Settings) setTimezone(problems *fault.List, name string) {
	name = strings.ReplaceAll(name, " ", "_")
	capitalised := zoneWords.ReplaceAllStringFunc(strings.ToLower(name), func(word string) string {
		return strings.ToUpper(word[:1]) + word[1:]
	})
	if name == "" || strings.EqualFold(name, "UTC") {
		s.Timezone = ""
		return
	}
	for _, spelling := range []string{name, capitalised} {
		if _, err := time.LoadLocation(spelling); err == nil && zoneName.MatchString(spelling) && !strings.HasPrefix(capitalised, "Local") {
			s.Timezone = spelling
			return
		}
	}
	problems.Add(TimezoneKey, fault.Format,
		"%s is not a time zone. Use its IANA name, such as Europe/Berlin or America/New_York.", fault.Quote(name))
}
