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
