package console_test

import (
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestAPersonsPageIsInWords(t *testing.T) {
	w := start(t)
	w.feed.Update("E1", Tag("canProvideTransportation", "true"), "<memberships><membership "+finance+"/></memberships>").Want(200)
	app := w.NewApp(access.Registration{Name: "Perks"}, w.feed.Tenant)
	app.SignIn("login.E1", "acme")
	w.Do("POST", "/v1/constituents/"+w.user+"/phones", `{"type": "Work", "number": "555 0100"}`, app.Machine("tenant=acme").Auth(), "Content-Type: application/json").Want(201)

	p := w.as("admin").Open(acme+"/people/"+w.user).Shows(200, "555 0100")
	for term, want := range map[string]string{"Can provide transportation": "Yes", "Groups": "Finance Department", "Password": "Has one", "Feed": "hr"} {
		Equal(t, term, p.Definition(term), want)
	}
	Says(t, p.Definition("Apps allowed"), "Perks")
	Hides(t, p.Text(), "canProvideTransportation", "loginName")
	p.Follow("Finance").Shows(200, "1 member")
}
