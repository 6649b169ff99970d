package console_test

import (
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
