package sheet_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"rosterd/internal/employment"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/internal/sheet"
	"rosterd/internal/sheet/grid"
	"rosterd/store"
)

func startIn2027(t *testing.T) desk {
	t.Helper()
	t.Parallel()
	return newDesk(t, Start(t, StartingAt(time.Date(2027, time.March, 15, 12, 0, 0, 0, time.UTC))), "acme")
}

func warnings(r *sheet.Report) (codes []string) {
	for _, w := range r.Warnings {
		codes = append(codes, w.Code)
	}
	return codes
}

func TestDatesAsExportsWriteThem(t *testing.T) {
	t.Parallel()
	for want, cells := range map[string]string{
		"2021-03-15": "2021-03-15|3/15/2021|15/03/2021|15.03.21|15-Mar-2021|15-MAR-21|March 15, 2021|20210315|2021/3/15|3/15/21|" +
			"15-03-2021|44270|44270.5|2021-03-15 UTC|2021-Mar-15|20210315.0|" +
			"2021-03-15T08:30:00Z|3/15/2021 12:00:00 AM|15.03.2021 08:30|15. März 2021|15 mars 2021|15 de marzo de 2021|15MAR2021|" +
			"Monday, March 15th, 2021|Mar 15 2021 12:00AM|'3/15/21|20210315000000.0Z",
		"1987-08-01": "1-Aug-87|1er août 1987",
		"": "|N/A|-|0000-00-00|00/00/0000|00000000|1/1/1900|12/31/9999|1970-01-01|0001-01-01T00:00:00|31.12.2999|00:00:00|" +
			"31.12.99|12/31/99|31-DEC-99|1/1/00|1/0/1900|1969-12-31 19:00|NaT|99999999|—",
		"!format": "soon|2021-02-30|31/31/2021|1234|15032021|21-03-15|15 jui 2021|March 2021|#REF!",
	} {
		for cell := range strings.SplitSeq(cells, "|") {
			batch, _, err := Must(sheet.Open(strings.NewReader("id\tname\tHire Date\n1\tAda Okafor\t"+cell), sheet.Options{}))(t).Batch()
			Check(t, err)
			Equal(t, cell, valueOf(new(batch.Columns.Complete(&batch.Rows[0].Change, new(person.Record))), "startDate"), want)
		}
	}
}

func TestDayOrMonthFirstIsDecidedOnceForTheFile(t *testing.T) {
	d := startIn2027(t)
	const header = "id,Name,Hire Date,Termination Date,Birthday\n"
	const unclear = header + "E1,Ada Okafor,03/04/2021,,\n"
	d.refuses(`such as "03/04/2021" has its day or its month first. Say which, with --dates dmy`, unclear)
	d.refuses(`the day first, as "13/04/2021", and some the month`, unclear+"E2,Bo Li,13/04/2021,4/13/2030,\n")
	d.refuses(`and some the month, as "12/25/1980"`, header+"E1,Ada Okafor,13/04/2021,,12/25/1980\n")
	d.gives("1 created; 1 skipped", "id,Name,Status,Hire Date\nL1,Ada Okafor,Terminated,03/04/2021\nL2,Bo Li,Active,\n")
	d.gives("1 created", header+"E0,Cy Ito,1/1/2021,12/31/9999,\n")

	d.gives("2 created", unclear+"E2,Bo Li,,25/12/2030,\n")
	Equal(t, "by another column", d.user("E1").StartDate, "2021-04-03")
	d.gives("1 updated", header+"E1,Ada Okafor,03/04/2021,,12/25/1980\n")
	Equal(t, "by a column that isn't imported", d.user("E1").StartDate, "2021-03-04")

	d.gives("1 updated, 1 rejected; 3 Hire Date format", unclear+"E3,Di Roy,4/13/2021,,\n", "dmy", "save")
	d.gives("1 unchanged", unclear)
	d.refuses("doesn't fit the order that is saved", unclear+"E3,Di Roy,4/13/2021,,\n")
}

func TestTheLastDayWorkedAndTheLatestHireCountFirst(t *testing.T) {
	d := startIn2027(t)
	d.gives("2 created", "Personalnummer,Name,Original Hire Date,Termination Date,Rehire Date,Last Day Worked,Contract End Date\n"+
		"E1,Ada Okafor,2010-01-04,2027-06-30,2020-02-03,2027-06-15,2011-01-01\n"+
		"E2,Bo Li,2010-01-04,2027-06-30,,,\n")
	d.gives("3 created", "id,Name,Start Date,End Date,Hire Date,Rehire Date,Last Day Worked,Termination Date (YYYY-MM-DD)\n"+
		"stale,Cy Ito,,,2022-01-20,,2019-01-20,2027-06-30\n"+
		"job,Cy Ito,2027-07-01,2027-12-31,2015-01-20,,,2027-06-30\n"+
		"third,Cy Ito,,,2024-01-20,2018-01-20,,2020-06-30\n")
	for key, want := range map[string]person.Day{
		"E1": "2020-02-03 2027-06-15", "E2": "2010-01-04 2027-06-30",
		"stale": "2022-01-20 2027-06-30", "job": "2015-01-20 2027-06-30", "third": "2024-01-20 2020-06-30",
	} {
		Equal(t, key, d.user(key).StartDate+" "+d.user(key).EndDate, want)
	}
}

func TestWhicheverEndsAccessFirstWins(t *testing.T) {
	d := startIn2027(t)
	d.feed.Sync(Staff(1, 5))
	report := d.gives("2 created, 3 deactivated; 2 skipped", "id,Name,Status,Eintritt,Austritt,ZIP\n"+
		"E1,Ada Okafor,Active,2020-01-06,2027-03-14,\n"+
		"E2,Ada Okafor,Terminated,2020-01-06,2027-04-30,\n"+
		"E3,Ada Okafor,Active,2020-01-06,2027-02-28,not a ZIP\n"+
		"N1,Bo Li,Active,2027-04-01,,\n"+
		"N2,Bo Li,Active,2026-01-05,2019-12-31,\n"+
		"N3,Bo Li,Active,2010-01-04,2019-12-31,\n"+
		"N4,Bo Li,Active,2010-01-04,2019-12-31,not a ZIP\n")
	Equal(t, "warnings", warnings(report), []string{"status_and_date", "end_before_start"})
	Says(t, report.Warnings[0].Message, "In 6 rows, the first of them row 2")
	for key, want := range map[string]employment.State{"E1": "left", "E2": "left", "E3": "left", "N1": "starting", "N2": "active"} {
		Equal(t, key, d.user(key).State, want)
	}

	d.gives("1 updated; 1 skipped", "id,Name,Eintritt,Austritt\nE4,Ada Okafor,2010-01-04,2012-01-31\nE4,Ada Okafor,2020-01-06,\n")
	Equal(t, "a row for each employment", d.user("E4").StartDate, "2020-01-06")
	twice := Must(sheet.Open(strings.NewReader("id,Name,Eintritt,Austritt\nE4,Bo Li,2020-01-06,2026-01-31\nE4,Bo Li,2020-01-06,\n"),
		sheet.Options{Today: "2027-03-15"}))(t)
	batch, _, err := twice.Batch()
	Check(t, err)
	Equal(t, "one employment, both ended and not", []bool{batch.Rows[0].Refused, batch.Rows[1].Refused}, []bool{true, true})
}

func TestAFeedThatImportedBeforeTakesNoSuchColumnUnasked(t *testing.T) {
	d := startIn2027(t)
	Exec(t, d.Database, `UPDATE feeds SET old_files = TRUE`)
	const file = "id,Name,Hire Date,End Date,Supervisor\nE1,Ada Okafor,2020-01-06,2021-01-31,\n"
	report := d.gives("1 created", file, "save")
	Equal(t, "warnings", warnings(report), []string{"unmapped_column", "unmapped_column", "unmapped_column"})
	Says(t, report.Warnings[1].Message, "--map 'End Date=endDate'")
	Equal(t, "once one is mapped", len(d.gives("1 deactivated", file, "End Date=endDate", "save").Warnings), 2)
	Equal(t, "and saved", len(d.gives("1 unchanged", file).Warnings), 2)
	Says(t, d.gives("1 created", "id,Name,End Date,Last Day Worked\nE2,Bo Li,,\n").Warnings[0].Message, "'Last Day Worked=endDate'")
}

func TestAColumnThatMayShowLeaversIsNotIgnoredInSilence(t *testing.T) {
	d := startIn2027(t)
	const file = "id,Name,Department Date,Final Separation Date,Leave Date,Return Date\nE1,Ada Okafor,,,2027-01-04,2027-06-01\n"
	report := d.gives("1 created", file, "save")
	Equal(t, "warnings", warnings(report), []string{"unmapped_column"})
	Says(t, report.Warnings[0].Message, "--map 'Final Separation Date=endDate'")
	Equal(t, "once that is saved", warnings(d.gives("1 unchanged", file)), nil)
}

func TestAManagerByKeyEmailOrName(t *testing.T) {
	d := startIn2027(t)
	d.feed.Sync(User("S1", Tag("email", "sam@example.com"), Tag("firstName", "Sam"), Tag("lastName", "Müller")),
		User("T1"), User("T2"), User("E6", Tag("manager", "S1")))
	report := d.gives("7 created, 1 updated", "id,Name,Email,Reports To\n"+
		"E1,Bo Li,,B1\n"+
		"E2,Bo Li,,SAM@example.com\n"+
		"E3,Bo Li,,\"Muller, Sam\"\n"+
		"E4,Bo Li,,Zoë Q. van Dijk\n"+
		"E5,Bo Li,,Ada Okafor\n"+
		"E6,Bo Li,,Nobody Known\n"+
		"E7,Bo Li,,zoe@example.com\n"+
		"B1,Zoë van Dijk,zoe@example.com,B1\n")
	Equal(t, "warnings", warnings(report), []string{"manager_unknown", "manager_ambiguous"})
	for key, want := range map[string]string{"E1": "B1", "E2": "S1", "E3": "S1", "E4": "B1", "E5": "", "E6": "S1", "E7": "B1", "B1": ""} {
		Equal(t, "the manager of "+key, d.user(key).Manager, want)
	}
}

func TestAColumnOfManagersThatMatchesNobodyIsNotTakenUnasked(t *testing.T) {
	d := startIn2027(t)
	const file = "id,Name,ManagerID,ManagerName\n1,Ada Okafor,22,Bo Li\n2,Bo Li,23,Cy Ito\n3,Cy Ito,1,\n"
	report := d.gives("3 created", file)
	Equal(t, "warnings", warnings(report), []string{"manager_column"})
	Equal(t, "columns", report.Columns[2:], []sheet.Column{{Header: "ManagerID"}, {Header: "ManagerName", Targets: []string{"manager"}}})
	Equal(t, "by name", d.user("1").Manager, "2")
	d.gives("1 updated, 2 unchanged", file, "ManagerID=manager")

	d.gives("2 created", "id,Name,ManagerID,ManagerName\n4,Di Roy,1,Cy Ito\n5,Ed Paz,1,Cy Ito\n")
	Equal(t, "where its numbers are others' keys", d.user("4").Manager, "3")
	d.gives("1 updated", "id,Name,ManagerID,ManagerName\n4,Di Roy,,Bo Li\n")
	Equal(t, "beside an empty column", d.user("4").Manager, "2")

	d.gives("1 created", "id,Name,Manager\n6,Flo Sato,Gil Vega\n", "save")
	d.gives("1 created, 1 updated", "id,Name,Manager\n6,Flo Sato,Gil Vega\n7,Gil Vega,\n")
}

func TestAManagerAsExportsWriteThem(t *testing.T) {
	d := startIn2027(t)
	d.gives("2 created", "id,Name,Email\n001,Ann Lee,ann@example.com\nE1,Bo Li,\n")
	for _, cell := range []string{"Ann Lee (001)", "Ann Lee (On Leave)", "A. Lee <ann@example.com>", "001 - Ann Lee", "LEE Ann"} {
		d.gives("1 updated", "id,Name,Manager\nE1,Bo Li,"+cell+"\n")
		Equal(t, cell, d.user("E1").Manager, "001")
		d.gives("1 updated", "id,Name,Manager\nE1,Bo Li,NO_MANAGER\n")
	}
}

func TestAnEmploymentStatusBesideAStatusIsAType(t *testing.T) {
	d := startIn2027(t)
	d.gives("1 created", "id,Name,Status,Employment Status,Preferred Name,Time Zone\nE1,Ada Okafor,Active,Full-Time,Addy,Eastern Time\n")
	Equal(t, "fields", d.user("E1").EmployeeType+" "+d.user("E1").PreferredName, "Full-Time Addy")
	d.gives("1 created, 1 deactivated", "id,Name,Status,Employment Status\nE1,Ada Okafor,Active,Terminated\nE2,Bo Li,Active,Hourly\n")
}

func TestOurOwnExportCarriesThoseWhoHaveYetToStart(t *testing.T) {
	d := startIn2027(t)
	d.feed.Sync(User("E1", Tag("startDate", "2027-04-01")))
	other := newDesk(t, d.Server, "other")
	var file strings.Builder
	everyone := func(ctx context.Context, after store.PersonKey, limit int) ([]store.Person, error) {
		return d.Store.In(d.feed.Tenant.Key).People(ctx, &store.Filter{}, store.Page{After: int64(after), Limit: int64(limit)})
	}
	Must(sheet.Export{Format: grid.CSV, Status: true, Page: everyone}.Stream(t.Context(), &file))(t)
	other.gives("1 created", file.String())
	Equal(t, "the state", other.user("E1").State, employment.Starting)
}
