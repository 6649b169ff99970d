package person

import (
	"cmp"
	"regexp"
	"strings"
	"sync"
	"time"
	_ "time/tzdata" // Windows and small containers have no zones of their own.

	"rosterd/internal/fault"
)

// TimezoneKey is the setting that is no rule, and has more than two values.
const TimezoneKey = "timezone"

// Zone returns the zone of the tenant's pages, and of the dates of those who have none of their own.
func (s *Settings) Zone() *time.Location { return cmp.Or(loadZone(s.Timezone), time.UTC) }

// Zone returns the record's own zone, or nil.
func (r *Record) Zone() *time.Location { return loadZone(r.Timezone) }

// zones has each zone that has been loaded, by name.
var zones sync.Map

var (
	zoneName  = regexp.MustCompile(`^[A-Za-z][\w+/-]*$`)
	zoneWords = regexp.MustCompile(`[a-z]+`)
)

// loadZone returns nil if no zone has exactly that name. The server's own, Local, is none.
func loadZone(name string) *time.Location {
	if known, ok := zones.Load(name); ok || name == "" {
		zone, _ := known.(*time.Location)
		return zone
	}
	if !zoneName.MatchString(name) || strings.HasPrefix(strings.ToLower(name), "local") {
		return nil
	}
	zone, err := time.LoadLocation(name)
	if err == nil {
		zones.Store(strings.Clone(name), zone)
	}
	return zone
}

// tidyZone returns a zone's name in its proper spelling, and anything else as it is.
func tidyZone(sent string) string {
	name := strings.ReplaceAll(sent, " ", "_")
	if strings.EqualFold(name, "UTC") {
		return "UTC"
	}
	if loadZone(name) != nil {
		return name
	}
	name = zoneWords.ReplaceAllStringFunc(strings.ToLower(name), func(word string) string {
		return strings.ToUpper(word[:1]) + word[1:]
	})
	if loadZone(name) != nil {
		return name
	}
	return sent
}

func zoneProblem(name string) string {
	if loadZone(name) != nil {
		return ""
	}
	return fault.Quote(name) + " is not a time zone. Use its IANA name, such as Europe/Berlin or America/New_York."
}

func (s *Settings) setTimezone(problems *fault.List, name string) {
	switch name = tidyZone(name); {
	case name == "" || name == "UTC":
		s.Timezone = ""
	case zoneProblem(name) != "":
		problems.Add(TimezoneKey, fault.Format, "%s", zoneProblem(name))
	default:
		s.Timezone = name
	}
}
