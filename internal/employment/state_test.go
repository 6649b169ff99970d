package employment_test

import (
	"testing"
	"time"

	"rosterd/internal/employment"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

var (
	now      = time.Date(2027, time.March, 15, 12, 0, 0, 0, time.UTC)
	lastWeek = now.AddDate(0, 0, -7)

	byHR       = employment.Stop{Party: employment.Party{Role: employment.HR, Feed: 2, Name: "payroll"}, At: lastWeek}
	byProvider = employment.Stop{Party: employment.Party{Role: employment.Provider, Feed: 3, Name: "entra"}, At: lastWeek}
	byAdmin    = employment.Stop{Party: employment.Party{Role: employment.Admin}, At: lastWeek}
	byApp      = employment.Stop{Party: employment.Party{Role: employment.App, Name: "Giving"}, At: lastWeek}
)

// someone belongs to the feed 1. Each pair of dates is one change, from the oldest.
func someone(stops []employment.Stop, dates ...[2]person.Day) employment.Facts {
	f := employment.Facts{Record: new(person.Record), Provenance: &employment.Provenance{Stops: stops}, Feed: 1, Zone: time.UTC}
	for _, pair := range dates {
		next := &person.Record{StartDate: pair[0], EndDate: pair[1]}
		f.NoteDates(f.Record, next, 1)
		f.Record = next
	}
	return f
}

func TestStateFollowsFromDates(t *testing.T) {
	type dates = [][2]person.Day
	for name, c := range map[string]struct {
		dates dates
		want  employment.State
		due   string
	}{
		"none":                                {nil, employment.Active, ""},
		"the first day":                       {dates{{"2027-03-15", ""}}, employment.Active, ""},
		"the day before it":                   {dates{{"2027-03-16", "2027-04-30"}}, employment.Starting, "2027-03-16"},
		"the last day":                        {dates{{"", "2027-03-15"}}, employment.Active, "2027-03-16"},
		"the day after it":                    {dates{{"", "2027-03-14"}}, employment.Left, ""},
		"one day only":                        {dates{{"2027-03-15", "2027-03-15"}}, employment.Active, "2027-03-16"},
		"an old end that came with the start": {dates{{"2027-01-01", "2020-06-30"}}, employment.Active, ""},
		"an old end that came earlier":        {dates{{"", "2020-06-30"}, {"2027-04-01", "2020-06-30"}}, employment.Starting, "2027-04-01"},
		"an old end that comes back": {
			dates{{"2027-01-01", "2020-06-30"}, {"2027-01-01", "2027-12-31"}, {"2027-01-01", "2020-06-30"}}, employment.Active, "",
		},
		"a withdrawn offer": {dates{{"2027-04-01", ""}, {"2027-04-01", "2027-03-31"}}, employment.Left, ""},
		"a new offer after that": {
			dates{{"2027-04-01", ""}, {"2027-04-01", "2027-03-31"}, {"2027-05-01", "2027-03-31"}}, employment.Starting, "2027-05-01",
		},
	} {
		verdict := someone(nil, c.dates...).Judge(now)
		Equal(t, name, verdict.State, c.want)
		due, _ := time.Parse(time.DateOnly, c.due)
		Equal(t, name+": due", verdict.Due, due)
	}
}

func TestStateFollowsFromWhoseStopItIs(t *testing.T) {
	lastDay := employment.Stop{Party: employment.Party{Role: employment.Admin}, LastDay: "2027-03-14"}
	loginTaken := employment.Stop{Party: employment.Party{Role: employment.Server}, Cause: employment.LoginTaken}
	for _, c := range []struct {
		stop                  employment.Stop
		ofAFeed, ofNoFeed     employment.State
		whatAndWhen, whoLifts string
	}{
		{byHR, employment.Left, employment.Left, "The HR feed payroll deactivated them on 2027-03-08", "an HR feed that sends them again"},
		{byProvider, employment.Disabled, employment.Left, "The provider entra deactivated them on 2027-03-08", "that provider or"},
		{byAdmin, employment.Disabled, employment.Left, "An admin deactivated them on 2027-03-08", "only an admin"},
		{byApp, employment.Disabled, employment.Left, "The app Giving deactivated them on 2027-03-08", "any feed, app or admin"},
		{lastDay, employment.Disabled, employment.Left, "made 2027-03-14 their last day", "only an admin"},
		{loginTaken, employment.Disabled, employment.Disabled, "their login name is taken", "give them another"},
	} {
		f := someone([]employment.Stop{c.stop})
		Equal(t, c.whatAndWhen, f.Judge(now).State, c.ofAFeed)
		Says(t, f.Why(now), c.whatAndWhen, c.whoLifts)
		f.Feed = 0
		Equal(t, c.whatAndWhen+", with no feed", f.Judge(now).State, c.ofNoFeed)
	}
	own := someone([]employment.Stop{byProvider})
	own.Feed = byProvider.Feed
	Equal(t, "by their own provider", own.Judge(now).State, employment.Left)
}

func TestWhoMayLiftAStop(t *testing.T) {
	otherProvider := employment.Party{Role: employment.Provider, Feed: 4}
	for party, want := range map[employment.Party][]employment.Stop{
		{Role: employment.HR, Feed: 9}: {byHR, byApp},
		byProvider.Party:               {byProvider, byApp},
		otherProvider:                  {byApp},
		byApp.Party:                    {byHR, byApp},
		byAdmin.Party:                  {byHR, byProvider, byAdmin, byApp},
	} {
		var lifted []employment.Stop
		for _, stop := range []employment.Stop{byHR, byProvider, byAdmin, byApp} {
			if party.MayLift(stop) {
				lifted = append(lifted, stop)
			}
		}
		Equal(t, party.String(), lifted, want)
	}
}

func TestACopyIsChangedWithoutItsOriginal(t *testing.T) {
	original := employment.Provenance{Stops: append(make([]employment.Stop, 0, 8), byHR, byApp)}
	one, other := original, original
	one.Put(byAdmin)
	other.Put(byProvider)
	other.Lift(byHR.Is)
	Equal(t, "the original", original.Stops, []employment.Stop{byHR, byApp})
	Equal(t, "one copy", one.Stops, []employment.Stop{byHR, byApp, byAdmin})
	Equal(t, "the other", other.Stops, []employment.Stop{byApp, byProvider})
}
