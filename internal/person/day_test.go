package person_test

import (
	"testing"
	"time"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

func TestDatesAsToolkitsSendThem(t *testing.T) {
	for sent, want := range map[string]string{
		"2021-03-15": "2021-03-15", " 2021-03-15Z": "2021-03-15", "2021-03-15+13:00": "2021-03-15", "2021-03-15-0500": "2021-03-15",
		"2021-03-15T23:30:00-08:00": "2021-03-15", "2021-03-15 00:00:00.000": "2021-03-15",
		"1901-01-01": "1901-01-01", "2998-12-31": "2998-12-31",
		"0000-00-00": "", "0001-01-01T00:00:00": "", "1900-12-31": "", "1970-01-01": "", "2999-01-01": "", "9999-12-31": "",
	} {
		day := person.EndDate.Normalize(sent)
		Equal(t, sent, day, want)
		Equal(t, sent+" passes", person.EndDate.Check(new(fault.List), "", day, person.Settings{}), true)
	}
	for _, sent := range []string{"2021-02-30", "2021-13-01", "15.03.2021", "20210315", "2021-03-150", "2021-03-15 or so", "soon"} {
		var problems fault.List
		person.EndDate.Check(&problems, "endDate", person.EndDate.Normalize(sent), person.Settings{})
		Says(t, problems.Err().Error(), "is not a date", "YYYY-MM-DD")
	}
}

func TestADayBeginsAtItsFirstMoment(t *testing.T) {
	for _, c := range []struct{ name, zone, day, want string }{
		{"far east", "Pacific/Kiritimati", "2027-01-01", "2026-12-31T10:00:00Z"},
		{"a quarter hour", "Asia/Kathmandu", "2027-01-01", "2026-12-31T18:15:00Z"},
		{"a day of 23 hours", "Europe/Berlin", "2027-03-28", "2027-03-27T23:00:00Z"},
		{"the day after", "Europe/Berlin", "2027-03-29", "2027-03-28T22:00:00Z"},
		{"no midnight, in the west", "America/Santiago", "2024-09-08", "2024-09-08T04:00:00Z"},
		{"no midnight, in the east", "Asia/Beirut", "2024-03-31", "2024-03-30T22:00:00Z"},
		{"two midnights, in the west", "America/Havana", "2024-11-03", "2024-11-03T04:00:00Z"},
		{"two midnights, in the east", "Asia/Amman", "2021-10-29", "2021-10-28T21:00:00Z"},
		{"the hour before midnight twice", "America/Santiago", "2024-04-07", "2024-04-07T04:00:00Z"},
	} {
		zone := Must(time.LoadLocation(c.zone))(t)
		Equal(t, c.name, person.Day(c.day).Begins(zone).Format(time.RFC3339), c.want)
	}
}

func TestKnownAs(t *testing.T) {
	for _, c := range [][4]string{
		{"William", "Gates", "", "William Gates"},
		{"William", "Gates", "Bill", "Bill Gates"},
		{"William", "Gates", "Bill Gates", "Bill Gates"},
		{"Xiu", "Li", "Lily", "Lily Li"},
		{"Sukarno", "", "Karno", "Karno"},
	} {
		r := person.Record{FirstName: c[0], LastName: c[1], PreferredName: c[2]}
		Equal(t, "name", r.KnownAs(), c[3])
	}
}
