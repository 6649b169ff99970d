package console_test

import (
	"fmt"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestTimesFollowTheTenantsZone(t *testing.T) {
	w := start(t)
	b := w.as("admin")
	at := Must(w.Store.In(w.feed.Tenant.Key).Requests(t.Context(), store.RequestFilter{Limit: 1}))(t)[0].At
	b.Open(acme+"/requests").Shows(200, at.UTC().Format("15:04:05 UTC"))
	b.Open(acme+"/settings").Press("Save settings", "timezone=Mars").Shows(422, "not a time zone").Press("Save settings", "timezone=asia/kolkata").Shows(200, "saved")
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
			p := b.Open(acme+path).Shows(200, "29 records: state or province in the home address", "1 record: postal code in the home address")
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
