package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/internal/sheet"
	"rosterd/store"
)

func TestValuesAsPeopleWriteThem(t *testing.T) {
	t.Parallel()
	for target, cases := range map[string]string{
		"homeAddress.country": "UK>GBR|Great Britain>GBR|Deutschland>DEU|us>USA|NA>NAM|Côte d'Ivoire>CIV|" +
			"Bosnia and Herzegovina>BIH|États-Unis>USA|fra>FRA|N/A>|Atlantis>!country",
		"language":  "en-US>en|English>en|de_DE>de|Deutsch>de|Français>fr|Spanish (Mexico)>es|FR>fr|nld>nl|Klingonese>!too_long",
		"anonymous": "Yes>true|Y>true|1>true|WAHR>true|Sí>true|non>false|NULL>false|maybe>!format",
		"externalID": `="007">007|'007>007|Null>Null|12E34>12E34|` +
			`1.23457E+11>!format|1,2E+11>!format|12.3E+10>!format|#N/A>!format|#REF!>!format`,
		"lastName":           "Null>Null|NULL>NULL|'t Hooft>'t Hooft|#BEZUG!>!format",
		"middleName":         "NULL>|N/A>|Null>Null",
		"mobile":             "'+1 555>+1 555|null>|1.6175E+10>!format",
		"title":              "\"Head of\r\nSales\">Head of Sales|a\x00b>!format",
		"volunteerHoursGoal": "12.0>12",
		"skills":             `Go; SQL;>Go; SQL|C\C++>C\C++`,
		"group:Site":         "Bonn;Köln>Bonn (Site Bonn); Köln (Site Köln)",
		"custom:note":        "a; b>note = a; b",
		"fullName": "Okafor, Ada N>Ada/N/Okafor|Smith Jr., Mary Ann>Mary Ann//Smith Jr.|Ada Okafor>Ada//Okafor|" +
			"Mary Ann Smith>Mary Ann//Smith|Jan van der Berg>Jan//van der Berg|John Q. Public, Jr.>John/Q./Public, Jr.|" +
			"Sukarno>!required|Jane Doe, PhD>Jane//Doe, PhD|Smith, Jr., John A>John/A/Smith, Jr.",
	} {
		for c := range strings.SplitSeq(cases, "|") {
			cell, want, _ := strings.Cut(c, ">")
			f := Must(sheet.Open(strings.NewReader("id\tname\tcolumn\n1\tAda Okafor\t"+cell), options(t, "column="+target)))(t)
			batch, _, err := f.Batch()
			Check(t, err)
			Equal(t, target+" "+cell, valueOf(new(batch.Columns.Complete(&batch.Rows[0].Change, new(person.Record))), target), want)
		}
	}
}

func valueOf(change *person.Change, target string) string {
	var r person.Record
	_, err := change.Apply(&r, new(person.Blank()), person.Rules{})
	switch {
	case err != nil:
		return "!" + string(fault.From(err).Problems[0].Code)
	case target == sheet.FullName:
		return r.FirstName + "/" + r.MiddleName + "/" + r.LastName
	}
	field := strings.NewReplacer(".country", "", "group:Site", "memberships", "custom:note", "metaData").Replace(target)
	return person.FieldNamed(field).Display(&r)
}

func TestWhatHasNoColumnStays(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		d := newDesk(t, StartOn(t, database), "acme")
		d.feed.Create("E1", Tag("title", "Lead"), Tag("mobile", "555"),
			"<homeAddress><country>USA</country><city>Boston</city><address2>Floor 2</address2></homeAddress>",
			`<memberships><membership group="10" category="Department" title="Sales"/>`+
				`<membership group="B" category="Location" title="Boston"/></memberships>`,
			`<metaData><meta key="desk">4</meta><meta key="badge">7</meta></metaData>`).Is("created")
		want := d.user("E1").Record
		want.Mobile, want.HomeAddress.City = "", "Salem"
		want.Memberships[0] = person.Membership{Group: "Finance", Category: "Department", Title: "Finance"}
		want.MetaData = want.MetaData[1:]

		const file = "id,Mobile,City,Department,custom:desk\nE1,,Salem,Finance,\n"
		d.gives("1 updated", file)
		Equal(t, "the record", d.user("E1").Record, want)
		d.feed.Deactivate("E1").Is("deactivated")
		d.gives("1 reactivated", file)
		Equal(t, "after a rehire", d.user("E1").Record, want)
		d.gives("1 rejected; 2 Location ampersand", "id,Department,Location\nE1,Finance,R&D\n")
		from := d.Store.In(d.feed.Tenant.Key)
		call := Must(from.Requests(t.Context(), store.RequestFilter{Limit: 1}))(t)[0]
		logged := Must(from.Rejections(t.Context(), call.Seq, store.RejectionFilter{Page: store.Page{Limit: 1}}))(t)[0]
		Equal(t, "problems in the log", len(logged.Problems), 1)

		d.gives("2 created", "id,Name,Email\nE2,Li Wei,li@example.com\nE3,Zoë Quill,\n")
		d.gives("1 updated", "id,Email\nE2,wei@example.com\n")
		Equal(t, "login names", []string{d.user("E2").LoginName, d.user("E3").LoginName}, []string{"li@example.com", "E3"})
	})
}

func TestStatuses(t *testing.T) {
	d := start(t)
	const header = "id,Name,Status\n"
	d.gives("4 created; 1 skipped", header+"1,A A,Active\n2,B B,aktiv\n3,C C,Leave of Absence\n4,D D,Active\n5,E E,Terminated\n")
	const unclear = header + "1,A A,Onboarding\n2,B B,\n3,C C,Former employee\n4,D D,Active\n"
	d.refuses("--status 'Onboarding=active' --status '=active'", unclear)
	d.gives("2 unchanged, 1 deactivated; 1 skipped", unclear, "status ONBOARDING=skip", "status =active", "missing")
	slipped := header
	for i := range 20 {
		slipped += fmt.Sprintf("%d,Quill, Zoë %[1]d,Active\n", 100+i)
	}
	d.refuses("It is not clear", slipped+"1,A A,Furloughed\n")
	d.gives("1 unchanged, 1 deactivated", "id,Block sign in\n1,No\n2,Yes\n")
	d.refuses("--status 'No=active'", "id,Locked\n1,No\n", "Locked=status")
	d.gives("1 deactivated", "id,Status,Email,Title\n4,Inactive,#N/A,R&D\n")

	d.gives("1 updated; 2 skipped", "id,Name,Status,Title\n1,A A,Terminated,Old\n1,a a,Active,New\n1,A A,Terminated,Older\n")
	Equal(t, "title", d.user("1").Title, "New")
	report := d.gives("4 rejected; 2 id duplicate; 3 id duplicate; 4 id duplicate; 5 id duplicate",
		header+"1,A A,Active\n1,B B,Terminated\n9,Z Z,Active\n9,Z Z,Active\n")
	Says(t, report.Rejections[0].Problems[0].Message, "rows 2, 3")
}

func TestRowsThatAreNobody(t *testing.T) {
	d := start(t)
	d.gives("1 created", "USERID,USERNAME,FIRSTNAME,LASTNAME,STATUS\nUser ID,Username,First Name,Last Name,Status\n1,a,A,A,active\n")
	d.gives("1 unchanged", "version:v1.0\nid,Name,Title\nExample: 5,Chris Green,\n1,A A,\nid,Name,Title\n\nTotal: 1\n", "missing")
	d.gives("1 updated", "Employee ID,Name,Status,Department,Location\n1,A A,Active,Mobile,Mobile\nCompany Confidential\n", "missing")
	d.refuses("cut short", "Last name,First name,id\nA,A,1\nCount,Bo", "missing")
	d.refuses("no people", "id,Name\n,\n", "missing")
	d.gives("3 created", "Name,id,Email\n\"Page, Larry\",2,\nPage Quill,3,\n\"Count, Bo\",4,\nPage 1,,\nPage,1 of 2,\nCount,3,\n")
	d.gives("1 unchanged", "Last name,id,Email\nPage,2,\n")
}

func TestDamageMakesNobodyMissing(t *testing.T) {
	d := start(t)
	const header, rest = "Name,id,Title\n", "C C,3,x\n"
	d.gives("3 created", header+"A A,007,x\nB B,123456789012,x\n"+rest)
	for row, want := range map[string]string{
		"B B,1.23457E+11,x": "1 rejected; 3 id format", "B B,#N/A,x": "1 rejected; 3 id format", "B B,,x": "1 rejected; 3 id required",
		"B, B,123456789012,x": "1 rejected; 3  format",
		"B B123456789012,x":   "1 rejected; 3  format",
		"B\nB,123456789012,x": "2 rejected; 3  format; 4  format",
	} {
		file := header + "A A,007,x\n" + row + "\n" + rest
		d.refuses("Nobody can tell whom row 3 means", file, "missing")
		d.gives("2 unchanged, "+want, file)
	}
	d.refuses("seems to be cut short", header+"A A,007,x\nB B,123456789012,", "missing")
	d.refuses("seems to be cut short", "Name,id\nA A,007\nB B,12", "missing")
	d.gives("3 unchanged", header+"A A,007,x\nB B,123456789012,x\nC C,3,x", "missing")
	d.gives("2 unchanged, 1 rejected; 2 id duplicate", header+"A A,7,x\nB B,123456789012,x\n"+rest, "missing")
}

func TestARiskyFileIsHeldWhateverItsFeedSays(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		d := newDesk(t, StartOn(t, database), "acme")
		file := func(department string) string {
			rows := "id,Name,Location,Department,Status\nX,R&D Lab,,,Active\nY,Y Y,,,Terminated\n"
			for i := range 12 {
				rows += fmt.Sprintf("%d,Ada Okafor,Bonn,%s,Active\n", i, department)
			}
			return rows
		}
		d.gives("12 created, 1 rejected; 1 skipped; 2 Name ampersand", file("Sales"))
		before := d.records()
		report := d.gives("12 updated, 1 rejected; 1 skipped; 2 Name ampersand", file(""))
		Equal(t, "held", fmt.Sprint(report.State, report.RiskSentences()), "held[12 of 12 people would lose their Department.]")
		Equal(t, "while it is held", d.records(), before)

		review := d.Review(d.feed)
		run := Must(review.Run(t.Context(), report.RequestID))(t)
		Check(t, review.Approve(t.Context(), &run))
		Equal(t, "groups", d.user("0").Memberships, []person.Membership{{Group: "Bonn", Category: "Location", Title: "Bonn"}})
		var rejections strings.Builder
		Check(t, sheet.WriteRejections(t.Context(), &rejections, "csv", d.Store.In(d.feed.Tenant.Key), run.Request))
		Says(t, rejections.String(), "2,X,R&D Lab,Name,firstName,ampersand,")
		Must(review.Undo(t.Context(), &run))(t)
		Equal(t, "undone", d.records(), before)
	})
}

func TestAPasswordIsTakenOnlyByHand(t *testing.T) {
	d := start(t)
	d.gives("1 created", "id,Name,Password\n1,A A,"+Password+"\n")
	d.gives("2 created", "id,Name,Password\n2,B B,"+Password+"\n3,C C,****\n", "Password=password")
	Equal(t, "passwords", d.user("1").Password+d.user("3").Password, "")
	d.NewApp(access.Registration{}, d.feed.Tenant).SignIn("2", "acme")
	report := d.gives("1 rejected; 2 Password format", "id,Name,Password\n4,D D,#WELCOME!\n", "Password=password")
	Hides(t, fmt.Sprint(report.Rejections), "WELCOME")
}
