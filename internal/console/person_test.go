package console_test

import (
	"fmt"
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

func TestAPersonsPageIsInWords(t *testing.T) {
	w := start(t)
	w.feed.Update("E1", Tag("canProvideTransportation", "true"), "<memberships><membership "+finance+"/></memberships>").Want(200)
	app := w.NewApp(access.Registration{Name: "Perks"}, w.feed.Tenant)
	app.SignIn("login.E1", "acme")
	machine := app.Machine("tenant=acme").Auth()
	const phone = `{"type": "Work", "number": "555 0100"}`
	w.Do("POST", "/v1/constituents/"+w.user+"/phones", phone, machine, "Content-Type: application/json").Want(201)

	p := w.as("admin").Open(acme+"/people/"+w.user).Shows(200, "555 0100")
	for term, want := range map[string]string{"Can provide transportation": "Yes", "Groups": "Finance Department", "Password": "Has one"} {
		Equal(t, term, p.Definition(term), want)
	}
	Says(t, p.Definition("Feed"), "hr", "may overwrite")
	Says(t, p.Definition("Apps allowed"), "Perks")
	Hides(t, p.Text(), "canProvideTransportation", "loginName")
	p.Follow("Finance").Shows(200, "1 member")
}

func TestCanIFixThisPerson(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		b := w.as("admin")
		group := Must(w.AddTerm(t.Context(), w.feed.Tenant, person.GroupTerm, "FIN", "Department", "Finance"))(t)
		seq := Must(w.Store.In(w.feed.Tenant.Key).GroupsOf(t.Context(), []person.Term{group}))(t)[0].Seq

		form := b.Open(acme + "/people").Follow("Add a person")
		form = form.Press("Add person",
			"externalID=E1", "loginName=lk", "firstName=Leonie", "company=R&D", "homeAddress.city=Bonn", "skills=Go\r\n\r\nSQL",
			fmt.Sprint("memberships=", seq), "metaData.key=desk", "metaData.value=4\r\nB")
		form.Shows(422, "A country is required", "Or change “ampersands” under Settings", "Or change “names” under Settings")
		form = form.Press("Add person", "lastName=Köhler", "company=", "homeAddress.country=deu", "homeAddress.stateOrProvince=NRW")
		form.Shows(409, "Another user")
		added := form.Press("Add person", "externalID=E2").Shows(200, "The person is added", "created by account admin@example.com")
		Says(t, w.feed.GetUser("E2").User.XML, "<country>DEU", `name="SQL"`, `group="FIN"`, "4\nB")

		Hides(t, added.Follow("Edit").Press("Save changes").Shows(200, "saved").Text(), "updated")
		added.Follow("Edit").Press("Save changes", "memberships=", "metaData.key=", "metaData.value=", "anonymous=true").Shows(200, "saved")
		stored := w.feed.GetUser("E2").User.XML
		Hides(t, stored, "FIN", "desk")
		Says(t, stored, "<anonymous>true", `name="SQL"`)

		added.Press("Deactivate").Press("Deactivate").Shows(200, "is deactivated")
		w.feed.Update("E1", Tag("loginName", "lk")).Is("updated", "loginName")
		left := b.Open(added.Path).Press("Reactivate").Shows(409, `has the login name "lk" now`)
		left.Follow("Edit").Press("Save changes", "loginName=lkoehler").Press("Reactivate").Shows(200, "is active again")
		Equal(t, "active", w.feed.GetUser("E2").Active, true)
	})
}

func TestAnEditIsSafeAgainstAConcurrentChange(t *testing.T) {
	w := start(t)
	form := w.as("admin").Open(acme+"/people/"+w.user+"/edit").Shows(200, "belong to the feed hr, whose next run may overwrite this edit")
	const address = "<homeAddress><country>USA</country><city>Salem</city></homeAddress>"
	w.feed.Update("E1", address, Tag("title", "Lead")).Is("updated", "homeAddress", "title")
	again := form.Press("Save changes", "mobile=555 0100", "homeAddress.address2=Floor 2").
		Shows(412, "changed this person while you were editing", "This has become Salem, USA meanwhile")
	Hides(t, w.feed.GetUser("E1").User.XML, "555 0100")
	again.Press("Save changes").Shows(200, "saved")
	Says(t, w.feed.GetUser("E1").User.XML, "555 0100", "Lead")
}

func TestAnEditKeepsAListThatIsTooLongForTheForm(t *testing.T) {
	w := start(t)
	w.feed.Update("E1", "<metaData>"+`<meta key="a">`+strings.Repeat("x", 3000)+"</meta>"+
		`<meta key="b">`+strings.Repeat("y", 3000)+`</meta><meta key="c">`+strings.Repeat("z", 3000)+"</meta></metaData>").Want(200)
	form := w.as("admin").Open(acme+"/people/"+w.user+"/edit").Shows(200, "Custom fields: too much to edit here")
	form.Press("Save changes", "title=Lead").Shows(200, "saved")
	Says(t, w.feed.GetUser("E1").User.XML, "Lead", "zzz")
}

func TestThisContractorHasAnEmployeeNumberNow(t *testing.T) {
	w := start(t)
	w.feed.Create("E2").Is("created")
	app := w.NewApp(access.Registration{}, w.feed.Tenant)
	tokens, machine := app.SignIn("login.E1", "acme"), app.Machine("tenant=acme").Auth()
	cursor := JSON[struct{ Cursor string }](w.Get("/v1/changes?after=latest", machine)).Cursor

	form := w.as("admin").Open(acme+"/people/"+w.user).Follow("Change key").Shows(200, "Change it in the feed hr too")
	form.Press("Change key", "externalID=E2").Shows(409, `belongs to "Ada Okafor"`)
	form.Press("Change key", "externalID=00417").Shows(200, "a feed that still sends E1", "created by feed hr", "external ID E1 00417")
	Equal(t, "id", w.feed.GetUser("00417").ID, w.user)
	w.Get("/v1/me", tokens.Auth()).Want(200, w.user)
	w.Get("/v1/changes?after="+cursor, machine).Want(200, `"updated"`, w.user)
}

func TestANULInAListIsRefusedOnBothDatabases(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		form := w.as("admin").Open(acme + "/people/" + w.user + "/edit")
		form.Press("Save changes", "causes=a\x00b", `skills=a\u0000b`).Shows(422, "control character")
	})
}

func TestGroupsThatReadAlikeAreOfferedByTheirIDs(t *testing.T) {
	w := start(t)
	const memberships = `<memberships><membership group="7" category="Team" title="Ops"/>` +
		`<membership group="8" category="Team" title="Ops"/>` +
		`<membership group="7" category="Site" title="Ops"/></memberships>`
	w.feed.Create("G1", memberships).Is("created")
	w.as("admin").Open(acme+"/people").Shows(200, "Ops (Team, ID 7)", "Ops (Team, ID 8)", "Ops (Site)")
}
