package console_test

import (
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestTimesFollowTheTenantsZone(t *testing.T) {
	w := start(t)
	b := w.as("admin")
	at := Must(w.Store.In(w.feed.Tenant.Key).Requests(t.Context(), store.RequestFilter{Limit: 1}))(t)[0].At
	b.Open(acme+"/requests").Shows(200, at.UTC().Format("15:04:05 UTC"))
	refused := b.Open(acme+"/settings").Press("Save settings", "timezone=Mars").Shows(422, "not a time zone")
	refused.Press("Save settings", "timezone=asia/kolkata").Shows(200, "saved")
	b.Open(acme+"/requests").Shows(200, at.UTC().Add(330*time.Minute).Format("2 Jan 2006, 15:04:05")+" IST")
}

func TestWhatIsWrongWithThisExport(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		export := User("Z", Tag("firstName", "Zed"), "<homeAddress><postalCode>2134</postalCode></homeAddress>")
		for i := range 29 {
			export += User(fmt.Sprint("P", i), "<homeAddress><country>DEU</country><city>Bonn</city></homeAddress>")
		}
		run := w.RunOf(w.feed, w.feed.Sync(export))
		b := w.as("admin")
		for _, path := range []string{"/runs/" + run.RequestID, fmt.Sprint("/requests/", run.Request)} {
			p := b.Open(acme + path)
			p.Shows(200, "29 records: state or province in the home address", "1 record: postal code in the home address")
			Hides(t, p.Text(), "have an admin")
			Says(t, p.Body, `/settings#state"`)
			Says(t, p.Follow("Change the setting “state”").Body, `id="state"`)
			Hides(t, p.Follow("See who: postal code in the home address, zip").Shows(200, "Zed Okafor").Text(), "P28")
		}
	})
}

func TestDidLastNightsFeedRun(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		payroll := w.NewFeed(w.feed.Tenant, "payroll")
		payroll.Sync(User("P1"), User("P2", Tag("company", "R&D"))).Want(200)
		for range 6 {
			w.feed.GetUser("nobody").Fails("not_found")
		}
		b := w.as("admin")
		b.Open(acme).Shows(200, "payroll rejectionsIts last run rejected some records", "1 created, 1 rejected")

		log := b.Open(acme + "/requests")
		Hides(t, log.Press("Filter", "feed=payroll").Shows(200, "1 created, 1 rejected").Text(), "from hr")
		Hides(t, log.Press("Filter", "operation=createUser").Shows(200, "createUser E1").Text(), "nobody", "from payroll")
		log.Press("Filter", "from=yesterday").Shows(422, "Write the day as")

		// Kiritimati's day is never that of Pago Pago.
		Must(w.SetSettings(t.Context(), w.feed.Tenant.Key, "timezone=Pacific/Kiritimati"))(t)
		at := Must(w.Store.In(w.feed.Tenant.Key).Requests(t.Context(), store.RequestFilter{Feed: "payroll", Limit: 1}))(t)[0].At
		day := at.UTC().Add(14 * time.Hour).Format(time.DateOnly)
		log.Press("Filter", "from="+day, "to="+day).Shows(200, "from payroll")
		Must(w.SetSettings(t.Context(), w.feed.Tenant.Key, "timezone=Pacific/Pago_Pago"))(t)
		log.Press("Filter", "from="+day, "to="+day).Shows(200, "No calls to show")
	})
}

func TestWhyIsSheMissing(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		w.feed.Sync(
			User("2", Tag("firstName", "Leonie"), Tag("lastName", "Köhler"), Tag("email", "leonekohler@surfeu.de"), Tag("company", "R&D")),
			User("", Tag("firstName", "Bjørn"), Tag("lastName", "Hansen")),
			User("E1", Tag("company", "R&D")),
		).Want(200)
		people := w.as("admin").Open(acme + "/people")
		for _, text := range []string{"kohler leonie", "leonekohler@surfeu.de", "login.2"} {
			found := people.Press("Search", "q="+text)
			found.Shows(200, "Leonie Köhler", "They were not added", "An ampersand is not allowed", "Change the setting “ampersands”")
		}
		people.Press("Search", "q=okafor").Shows(200, "1 found", "Their stored record was left as it was")
		for _, name := range []string{"Leonie Köhler", "Bjørn Hansen"} {
			people.Press("Search", "q="+name).Press("Erase "+name).Shows(200, name).Press("Erase").Shows(200, "erased")
			people.Press("Search", "q="+name).Shows(200, "Nobody matches")
		}
	})
}

const finance = `group="FIN" category="Department" title="Finance"`

func TestWhoIsInFinance(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		member := "<memberships><membership " + finance + "/></memberships>"
		payroll := w.NewFeed(w.feed.Tenant, "payroll")
		payroll.Sync(
			User("Z", Tag("firstName", "Zoë"), member),
			User("E", Tag("firstName", "Émile"), member),
			User("L", Tag("firstName", "Lev"), member),
			User("M", Tag("firstName", "Maya"), "<managerships><managership "+finance+"/></managerships>"),
		).Want(200)
		payroll.Deactivate("L").Is("deactivated")
		b := w.as("admin")
		for _, members := range []*Page{
			b.Open(acme+"/groups").Shows(200, "2 members", "Maya Okafor").Follow("Finance"),
			b.Open(acme + "/people?q=fina").Follow("Members of Finance, Department"),
		} {
			text := members.Shows(200, "Department, with 2 members", "Managed by Maya Okafor").Text()
			Equal(t, "members in order", regexp.MustCompile(`login\.\w+`).FindAllString(text, -1), []string{"login.E", "login.Z"})
			members.Press("Search", "status=inactive").Shows(200, "login.L")
		}
		feed := Must(w.Store.In(w.feed.Tenant.Key).Feed(t.Context(), "payroll"))(t)
		Hides(t, b.Open(acme+"/people").Press("Search", fmt.Sprint("feed=", feed.Key)).Shows(200, "4 found").Text(), "login.E1")

		w.NewAccount("outsider@example.com", w.NewTenant("other").Tenant)
		group := Must(w.Store.In(w.feed.Tenant.Key).Groups(t.Context(), "", store.Page{Limit: 1}))(t)[0]
		w.as("outsider").Open(fmt.Sprint("/console/tenants/other/people?group=", group.Seq)).Shows(404)
	})
}

func TestTheCheckerUsesTheAdminsOwnRules(t *testing.T) {
	w := start(t)
	Must(w.SetSettings(t.Context(), w.feed.Tenant.Key, "ampersands=allow", "catalog=closed"))(t)
	Must(w.AddTerm(t.Context(), w.feed.Tenant, person.Skill, "Go"))(t)
	user := User("E9", Tag("company", "R&D"), `<skills><skill name="Go"/><skill name="Cobol"/></skills>`)
	envelope := "envelope=" + Envelope("createUser", user)
	contract := w.as("admin").Open(acme).Follow("SOAP contract")
	Hides(t, contract.Press("Check", envelope).Shows(200, `"Cobol" is not in the catalog`).Text(), "An ampersand is not", `"Go" is not`)
	noTenant := contract.Press("Check", envelope, "tenant=")
	notAdmin := w.as("dev").Open("/soap").Press("Check", envelope, "tenant=acme")
	for _, p := range []*Page{noTenant, notAdmin} {
		Hides(t, p.Shows(200, "An ampersand is not").Text(), "is not in the catalog")
	}
}

func TestTheListOfRejectedPeopleStaysTrue(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		b := w.as("admin")
		search := func(text string) *Page { return b.Open(acme + "/people?q=" + url.QueryEscape(text)) }
		const heading = "Sent by a feed, and rejected"

		long := strings.Repeat("x", 30) + "@" + strings.Repeat("sub.", 15) + "example.com"
		for _, mend := range []func(){func() { w.feed.Sync(User("E1")) }, func() { w.feed.Update("E1") }} {
			bad := User("E1", Tag("middleName", "Xiomara"), Tag("email", long), Tag("company", "R&D"))
			w.feed.Sync(bad).Counts(store.Counts{Rejected: 1})
			search("xiomara "+long).Shows(200, heading)
			mend()
			Hides(t, search("okafor").Text(), heading)
		}

		namesake := func(key, login string) string { return User(key, Tag("loginName", login), Tag("lastName", "Smithy")) }
		w.feed.Sync(namesake("", "js1"), namesake("", "js2")).Counts(store.Counts{Rejected: 2})
		search("js1").Press("Erase Ada Smithy").Press("Erase").Shows(200, "erased")
		search("js2").Shows(200, heading)
		id := w.feed.Sync(namesake("C7", "js2")).Results[0].ID
		Hides(t, search("js2").Text(), heading)

		Check(t, w.Rekey(t.Context(), w.feed.Tenant, id, "E9"))
		w.feed.Sync(namesake("C7", "js2")).Counts(store.Counts{Rejected: 1})
		Must(w.Erase(t.Context(), w.feed.Tenant, id))(t)
		Hides(t, b.Open(acme+"/requests").Text(), "Smithy")
	})
}
