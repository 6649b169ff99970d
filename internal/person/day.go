package person

import (
	"regexp"
	"time"

	"rosterd/internal/fault"
)

// Day is a day of the calendar as YYYY-MM-DD, so days compare as text. The empty one is no day.
type Day string

// DayOf returns the day that a time falls on, in its own zone.
func DayOf(t time.Time) Day { return Day(t.Format(time.DateOnly)) }

// Begins returns the day's first moment in a zone.
func (d Day) Begins(zone *time.Location) time.Time { return firstMoment(d.inUTC(), zone) }

// Ends returns the first moment of the day after it.
func (d Day) Ends(zone *time.Location) time.Time {
	return firstMoment(d.inUTC().AddDate(0, 0, 1), zone)
}

func (d Day) inUTC() time.Time {
	t, _ := time.Parse(time.DateOnly, string(d)) // A record has only valid days.
	return t
}

// firstMoment allows for the zones that change their clocks at midnight, which then never comes or comes twice.
func firstMoment(day time.Time, zone *time.Location) time.Time {
	wallClock := func(t time.Time) (time.Time, time.Duration) {
		_, seconds := t.Zone()
		offset := time.Duration(seconds) * time.Second
		return t.UTC().Add(offset), offset
	}
	t := time.Date(day.Year(), day.Month(), day.Day(), 0, 0, 0, 0, zone)
	if shown, _ := wallClock(t); shown.Before(day) {
		_, t = t.ZoneBounds()
	} else if shown, offset := wallClock(t.Add(-time.Second)); !shown.Before(day) {
		t = day.Add(-offset)
	}
	return t.UTC()
}

// timeOrZone is what XML Schema and ISO 8601 may have after a date.
var timeOrZone = regexp.MustCompile(`^([Tt ]\s*\d\d?:?\d\d.*|\s*[Zz]|\s*[+-]\d\d(:?\d\d)?)$`)

// tidyDay drops a time or a zone, and turns a stand-in for no date into none.
func tidyDay(s string) string {
	const width = len(time.DateOnly)
	if len(s) < width || s[4] != '-' || s[7] != '-' || len(s) > width && !timeOrZone.MatchString(s[width:]) {
		return s
	}
	day, year := s[:width], s[:4]
	if isDigits(year+day[5:7]+day[8:]) && (year <= "1900" || year >= "2999" || day == "1970-01-01") {
		return ""
	}
	return day
}

func dayProblem(v string) string {
	if _, err := time.Parse(time.DateOnly, v); err != nil {
		return fault.Quote(v) + " is not a date. Send it as YYYY-MM-DD, such as 2026-03-15."
	}
	return ""
}
