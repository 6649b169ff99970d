package scim_test

import (
	"fmt"
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// world is a tenant with an HR feed and a provider's.
type world struct {
	*Server
	t       *testing.T
	hr, idp *Feed
}

func newWorld(t *testing.T, database string, settings ...string) *world {
	w := &world{Server: StartOn(t, database), t: t}
	w.hr = w.NewTenant("acme", settings...)
	w.idp = w.NewFeed(w.hr.Tenant, "idp")
	return w
}

func start(t *testing.T, settings ...string) *world {
	t.Parallel()
	return newWorld(t, SQLite(t), settings...)
}

func onEachEngine(t *testing.T, test func(*testing.T, *world)) {
	OnEachEngine(t, func(t *testing.T, database string) { test(t, newWorld(t, database)) })
}

func (w *world) stored(id string) store.Person {
	w.t.Helper()
	return Must(w.Store.In(w.hr.Tenant.Key).Person(w.t.Context(), id))(w.t)
}

func (w *world) read(id string) *Response { return w.idp.SCIM("GET", "/Users/"+id, "").Want(200) }

func (w *world) lastCall() store.Request {
	return Must(w.Store.In(w.hr.Tenant.Key).Requests(w.t.Context(), store.RequestFilter{Limit: 1}))(w.t)[0]
}

func set(path, value string) string {
	return fmt.Sprintf(`{"op": "replace", "path": %q, "value": %s}`, path, value)
}

func numbered(number string) string {
	return `"` + enterprise + `": {"employeeNumber": "` + number + `"}`
}

func TestAUserIsTheSameRecordEverywhere(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.hr.Create("E0", `<memberships><membership group="10" category="Department" title="Sales"/></memberships>`)
		id := w.idp.Provision("ada", `"title": "Lead", "preferredLanguage": "de-CH, en;q=0.5", "password": "`+Password+`"`,
			`"emails": [{"value": "first@example.com"}, {"value": "work@example.com", "type": "Work"}]`,
			`"phoneNumbers": [{"value": "tel:1", "type": "work"}, {"value": "2", "type": "home"}, `+
				`{"value": "3", "type": "mobile"}, {"value": "4", "type": "fax"}, {"value": "5", "type": "pager"}]`,
			`"addresses": [{"type": "work", "country": "US", "postalCode": "02134", "locality": "Boston", `+
				`"streetAddress": "1 Main St\r\nFloor 2"}, {"type": "home", "country": "Deutschland"}]`,
			`"`+enterprise+`": {"employeeNumber": 4711, "organization": "Acme", "department": "sales", "division": "North", `+
				`"costCenter": "`+strings.Repeat("x", 70)+`"}`)

		got, want := w.stored(id), person.Blank()
		want.ExternalID, want.LoginName, want.FirstName, want.LastName = "4711", "ada", "Ada", "Okafor"
		want.Email, want.Title = "work@example.com", "Lead"
		want.OfficePhone, want.HomePhone, want.Mobile, want.Fax, want.Language, want.Company = "1", "2", "3", "4", "de", "Acme"
		want.WorkAddress = person.Address{Country: "USA", PostalCode: "02134", City: "Boston", Address1: "1 Main St", Address2: "Floor 2"}
		want.HomeAddress = person.Address{Country: "DEU"}
		want.Memberships = []person.Membership{
			{Group: "10", Category: "Department", Title: "Sales"}, {Group: "North", Category: "Division", Title: "North"},
			{Group: got.Memberships[2].Group, Category: "Cost Center", Title: strings.Repeat("x", 70)},
		}
		Equal(t, "record", got.Record, want)
		Equal(t, "password", got.Password, "")
		Equal(t, "log", fmt.Sprint(w.lastCall().Operation, w.lastCall().ExternalID, w.lastCall().Message), "scimCreateUser4711")

		w.hr.Update("4711", WithPassword).Is("updated", "password")
		tokens := w.NewApp(access.Registration{}, w.hr.Tenant).SignIn("ada", "")
		w.Get("/v1/users/"+id, tokens.Auth()).Want(200, "work@example.com")
		w.idp.Patch("/Users/"+id, set("active", "false")).Want(200)
		w.Get("/v1/me", tokens.Auth()).Want(401)
	})
}

func TestWhatWasSentReadsBackWhileTheRecordAgrees(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		id := w.idp.Provision("Ada ", numbered("E1"), `"title": "R&D lead", "externalId": "x1", "preferredLanguage": "en-GB"`,
			`"emails": [{"value": "a@example.com", "type": "work", "primary": true}, {"value": "b@example.com", "type": "home"}]`,
			`"addresses": [{"type": "work", "country": "Belgium", "locality": "Ghent"}]`)
		Says(t, w.lastCall().Message, "Warning", "title: An ampersand", `addresses[type eq "work"].region`, "state=optional")
		Equal(t, "left out", w.stored(id).Title+w.stored(id).WorkAddress.City, "")
		shows(t, w.read(id),
			"userName", `"Ada "`, "title", `"R&D lead"`, "addresses.0.country", `"Belgium"`, "preferredLanguage", `"en-GB"`)

		const inJapan = "<workAddress><country>JPN</country></workAddress>"
		w.hr.Update("E1", Tag("email", "hr@example.com"), Tag("mobile", "7"), inJapan, Tag("title", "Buyer")).Want(200)
		shows(t, w.read(id), "title", `"Buyer"`, "emails.0.value", `"hr@example.com"`, "emails.1.value", `"b@example.com"`,
			`phoneNumbers[type eq "mobile"].value`, `"7"`, "addresses.0", `{"country":"JP","type":"work"}`,
			"preferredLanguage", `"en-GB"`, "externalId", `"x1"`)
		shows(t, w.hr.SCIM("GET", "/Users/"+id, "").Want(200),
			"userName", `"Ada"`, "emails.length", "1", "externalId", "null", enterprise+":employeeNumber", `"E1"`)
		Equal(t, "by an address that is gone", w.idp.Find("/Users", `emails eq "a@example.com"`), nil)
		Equal(t, "by the second", w.idp.Find("/Users", `emails.value eq "B@example.com"`), []string{id})
	})
}

func TestAnEntryThatIsNamedOnlyByItsDisplayMatchesNoOther(t *testing.T) {
	w := start(t)
	id := w.idp.Provision("ada", `"emails": [{"value": "a@example.com"}, {"value": "b@example.com", "display": "Old"}]`)
	w.idp.Patch("/Users/"+id, `{"op": "remove", "path": "emails", "value": [{"display": "Old"}]}`).Want(200)
	shows(t, w.read(id), "emails.length", "1", "emails.0.value", `"a@example.com"`)
}

func TestRefusalsNameTheRule(t *testing.T) {
	w := start(t)
	id := w.idp.Provision("ada")
	for body, want := range map[string][]string{
		`{"name": {"givenName": "A", "familyName": "B"}}`:                  {"invalidValue", "userName: A value is required"},
		`{"userName": "x", "name": {"givenName": "A", "familyName": " "}}`: {"invalidValue", "name.familyName", "names=one"},
		`{"userName": "x"}`: {"invalidValue", "names=one"},
		`{"userName": "x", "name": {"givenName": "A&B", "familyName": "C"}}`:     {"invalidValue", "name.givenName", "ampersands=allow"},
		`{"userName": "x\u0000", "name": {"givenName": "A", "familyName": "B"}}`: {"invalidValue", "control character"},
		`{"userName": "x", "name": "A B"}`:                                       {"invalidValue", "name must be an object"},
		`{"userName": "x", "active": "maybe"}`:                                   {"invalidValue", "true or false"},
		`{"userName": `:                                                          {"invalidSyntax", "not valid JSON"},
		`{"a": ` + strings.Repeat("[", 40) + `}`:                                 {"invalidSyntax", "32 deep"},
	} {
		w.idp.SCIM("POST", "/Users", body).Want(400, want...)
		w.idp.SCIM("PUT", "/Users/"+id, body).Want(400, want...)
	}
	w.idp.SCIM("POST", "/Users", `{"title": "`+strings.Repeat("x", 1<<20)+`"}`).Want(413, `"status":"413"`, "1 MiB")

	before := w.read(id).Body
	for operation, want := range map[string]string{
		`{"op": "move"}`: "invalidSyntax", `{"op": "remove"}`: "noTarget",
		set("emails[", "1"): "invalidPath", set(`emails[type co "w"].value`, `"x"`): "noTarget",
		set("userName", `""`): "invalidValue", set("roles", "["+strings.Repeat(`"r",`, 250)+`"r"]`): "250 entries",
	} {
		w.idp.Patch("/Users/"+id, set("title", `"Lead"`), operation).Want(400, want)
	}
	w.idp.Provision("bob")
	w.idp.Patch("/Users/"+id, set("title", `"Lead"`), set("userName", `"BOB"`)).Want(409, "uniqueness", "userName")
	Equal(t, "after the refusals", w.read(id).Body, before)
}

func TestADeactivationAlwaysSucceeds(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.idp.Provision("taken")
		for i, beside := range []string{
			set("userName", `"`+strings.Repeat("0f", 16)+`ada0"`), set("userName", `"`+strings.Repeat("x", 99)+`"`),
			set("name", "null"), set("name.familyName", `"?"`),
			set("emails[", "1"), `{"op": "move"}`, set("title", `{"a": 1}`), set("department", `"R&D"`),
			`{"op": "remove", "path": "userName"}`,
		} {
			id := w.idp.Provision(fmt.Sprint("ada", i), `"title": "Lead"`)
			before := w.stored(id).Record
			shows(t, w.idp.Patch("/Users/"+id, beside, set("active", `"False"`)).Want(200), "active", "false")
			Equal(t, beside, w.stored(id).State.IsActive(), false)
			shows(t, w.idp.Patch("/Users/"+id, set("active", "true")).Want(200), "active", "true", "userName", fmt.Sprintf(`"ada%d"`, i))
			Equal(t, beside, w.stored(id).Record, before)
		}
		id := w.idp.Provision("put", `"title": "Lead"`)
		for _, request := range [][2]string{
			{"PUT", `{"active": false}`}, {"PATCH", `{"Operations": [{"op": "replace", "value": [{"active": false}]}]}`},
			{"PATCH", `{"Operations": {"op": "replace", "path": "active", "value": {"active": false}}}`},
		} {
			shows(t, w.idp.SCIM(request[0], "/Users/"+id, request[1]).Want(200), "active", "false", "title", `"Lead"`)
			w.idp.Patch("/Users/"+id, set("active", "true")).Want(200)
		}
		w.idp.SCIM("PUT", "/Users/"+id, `{"active": false, "userName": "taken", "name": 5}`).Want(200)
		Equal(t, "where two have one userName", len(w.idp.Find("/Users", `userName eq "taken"`)), 1)
		w.idp.Patch("/Users/"+id, set("active", "true")).Want(409)

		Check(t, w.Suspend(t.Context(), w.hr.Tenant, id, true))
		w.idp.Patch("/Users/"+id, set("active", "true"), set("userName", `"free"`)).Want(200)
		Equal(t, "suspended", w.stored(id).Suspended, true)
	})
}

func TestWhomAFeedSeesAndWhatAPostMeans(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		working, left := w.hr.Create("E1").Is("created").ID, w.hr.Create("E2", `<skills><skill name="Go"/></skills>`).Is("created").ID
		w.idp.SCIM("DELETE", "/Users/"+left, "").Want(204)
		own := w.idp.Provision("own", `"active": false`)
		machine := w.NewApp(access.Registration{}, w.hr.Tenant).Machine("tenant=acme")
		w.Do("POST", "/v1/constituents", `{"lastName": "Donor"}`, machine.Auth()).Want(201)
		Equal(t, "seen", w.idp.Find("/Users", ""), []string{working, own})
		shows(t, w.idp.SCIM("GET", "/Users?count=0", ""), "totalResults", "2", "Resources", "[]")
		Equal(t, "seen by the other", w.hr.Find("/Users", "userName pr"), []string{working})
		Equal(t, "a key with no number", w.stored(own).ExternalID, own)
		shows(t, w.read(own), enterprise, "null")

		post := func(userName, number string) *Response {
			body := `{"userName": "` + userName + `", "name": {"givenName": "A", "familyName": "B"}, ` + numbered(number) + `}`
			return w.idp.SCIM("POST", "/Users", body)
		}
		post("LOGIN.e1", "").Want(409, "uniqueness", "userName", "Match to that user")
		post("own", "").Want(409)
		post("other", "E1").Want(409, "employeeNumber")
		shows(t, post("login.E2", "E2").Want(201), "id", `"`+left+`"`, "active", "true")
		Equal(t, "a rehire", w.lastCall().Counts, store.Counts{Reactivated: 1})
		post("odd", "A&B").Want(201, "A&B")
		Says(t, w.lastCall().Message, "employeeNumber: An ampersand")

		w.idp.Patch("/Users/"+left, set("employeeNumber", `"E3"`)).Want(200)
		Equal(t, "the key", w.stored(left).ExternalID, "E2")
		Equal(t, "by the new number", w.idp.Find("/Users", `employeeNumber eq "E3"`), []string{left})
		Says(t, w.lastCall().Message, "have an admin change their key")
		post("another", "E3").Want(409)
		w.idp.Patch("/Users/"+left, set("active", "false")).Want(200)
		shows(t, post("another", "E3").Want(201), "id", `"`+left+`"`)

		w.idp.ProvisionGroup("All", left)
		w.idp.SCIM("DELETE", "/Users/"+left, "").Want(204)
		w.idp.SCIM("DELETE", "/Users/"+left, "").Want(404)
		Equal(t, "a deleted user", fmt.Sprint(w.stored(left).State.IsActive(), w.stored(left).Memberships), "false []")
	})
}

func TestWritesLeaveAloneWhatSCIMDoesNotCarry(t *testing.T) {
	w := start(t)
	id := w.hr.Create("E1", WithPassword, Tag("jobFunction", "Buying"), `<skills><skill name="Go"/></skills>`, Tag("language", "fr"),
		"<workAddress><country>XKX</country><stateOrProvince>P</stateOrProvince><city>Peja</city>"+
			"<county>C</county><address2>Only the second</address2></workAddress>",
		`<memberships><membership group="1" category="Department" title="Sales"/><membership group="2" category="Department" title="Ops"/>`+
			`<membership group="3" category="Location" title="Oslo"/></memberships>`).Is("created").ID
	before := w.stored(id)
	before.Provenance.AddSender(Must(w.Store.In(w.hr.Tenant.Key).Feed(t.Context(), "idp"))(t).Key)
	for range 2 {
		w.idp.SCIM("PUT", "/Users/"+id, w.read(id).Body).Want(200)
		Equal(t, "after a PUT of what was read", w.stored(id), before)
	}
	w.idp.Patch("/Users/"+id, set("department", `"Ops"`), set(`addresses[type eq "work"].locality`, `"Prizren"`)).Want(200)
	before.WorkAddress.City = "Prizren"
	before.Memberships = []person.Membership{before.Memberships[2], before.Memberships[1]}
	Equal(t, "after a PATCH", w.stored(id).Record, before.Record)
}

func TestOtherFormsOfARequest(t *testing.T) {
	w := start(t, "names=one")
	body := "\ufeff" + `{"Schemas": [], "UserName": "ada+hr@example.com", "Name": {"FamilyName": " ", "givenname": "Ada"},
		"externalId": "` + strings.Repeat("e", 64) + `", ` +
		`"Emails": [{"Type": "other", "Value": "ada@example.com", "Primary": "True"}], "favourite": {"a": [1]},
		"` + strings.ToUpper(enterprise) + `": {"Department": "Sales"}, "department": null}`
	res := w.Do("POST", "/scim/v2/Users/?aadOptscim062020", body, Basic(w.idp.Username, w.idp.Password)).Want(201)
	id := JSON[struct{ ID string }](res).ID
	Equal(t, "Location", res.Header.Get("Location"), w.URL+"/scim/v2/Users/"+id)
	Equal(t, "Content-Type", res.Header.Get("Content-Type"), "application/scim+json; charset=utf-8")
	ada := w.stored(id)
	Equal(t, "record", fmt.Sprint(ada.FirstName+ada.LastName, ada.Email, ada.Memberships), "Adaada@example.com[{Sales Department Sales}]")
	for _, query := range []string{
		`/?filter=userName+eq+%22ada%2Bhr@example.com%22`,
		`?FILTER=userName%20EQ%20"ada+hr@example.com"`,
		`?filter=userName+eq+'ada%2Bhr@example.com'+or+title+eq+"a;b"`,
	} {
		shows(t, w.idp.SCIM("GET", "/Users"+query, "").Want(200), "totalResults", "1")
	}
	search := `{"filter": "name.givenName sw \"a\"", "attributes": ["name.givenName", "` + enterprise + `"], "count": 5}`
	shows(t, w.idp.SCIM("POST", "/Users/.search", search).Want(200),
		"Resources.0.name", `{"givenName":"Ada"}`, "Resources.0.userName", "null", "Resources.0."+enterprise, `{"department":"Sales"}`)

	res = w.idp.Patch("/Users/"+id,
		`{"op": "replace", "value": {"name.familyName": "Okafor", "`+enterprise+`:division": "North", `+
			`"emails[type eq \"work\"].value": "w@example.com", "id": "x"}}`,
		`{"op": "Add", "path": "emails", "value": {"value": "new@example.com", "primary": true}}`,
		`{"op": "add", "path": "manager", "value": {"value": "m", "displayName": "Max"}}`,
		set("title", `[{"$ref": null, "value": "Lead"}]`),
		`{"op": "remove", "path": "`+enterprise+`:department"}`).Want(200)
	shows(t, res, "name", `{"familyName":"Okafor","givenName":"Ada"}`, "emails.0.primary", "false", "emails.length", "3", "title", `"Lead"`,
		enterprise, `{"division":"North","manager":{"value":"m","displayName":"Max"}}`)
	Equal(t, "email", w.stored(id).Email, "new@example.com")
	res = w.idp.Patch("/Users/"+id+"?excludedAttributes=title,name.givenName",
		set("manager.value", `"n"`),
		`{"op": "remove", "path": "emails", "value": [{"value": "NEW@example.com"}]}`)
	shows(t, res, enterprise+":manager", `{"value":"n"}`, "emails.length", "2", "title", "null", "name", `{"familyName":"Okafor"}`)

	desk := JSON[struct{ ID string }](w.idp.SCIM("POST", "/Users", `{"userName": "desk", "displayName": "Front Desk"}`))
	Equal(t, "with no name", w.stored(desk.ID).LastName, "Front Desk")
	robot := JSON[struct{ ID string }](w.idp.SCIM("POST", "/Users", `{"userName": "robot"}`))
	Equal(t, "with no displayName", w.stored(robot.ID).LastName, "robot")
}

func TestIfMatchIsHonoured(t *testing.T) {
	w := start(t)
	id := w.idp.Provision("ada", numbered("E1"))
	group := w.idp.ProvisionGroup("Some")
	for path, change := range map[string]func(){
		"/Users/" + id:       func() { w.hr.Update("E1", Tag("title", "Lead")) },
		"/Users/" + id + "?": func() { w.idp.Patch("/Users/"+id, set("nickName", `"A"`)) },
		"/Groups/" + group:   func() { w.idp.Patch("/Groups/"+w.idp.Find("/Groups", "")[0], set("members", MemberList(id))) },
	} {
		tag := w.idp.SCIM("GET", path, "").Header.Get("ETag")
		w.idp.SCIM("GET", path, "", "If-None-Match: "+tag).Want(304)
		change()
		w.idp.SCIM("PATCH", path, `{"Operations": []}`, "If-Match: "+tag).Want(412, `"status":"412"`)
		w.idp.SCIM("DELETE", path, "", "If-Match: "+tag).Want(412)
		now := w.idp.SCIM("GET", path, "")
		w.idp.SCIM("PUT", path, now.Body, "If-Match: "+now.Header.Get("ETag")).Want(200)
	}
}

func TestErasureReachesWhatSCIMKeeps(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		id := w.idp.Provision("zebedee",
			`"nickName": "Zebedee", "externalId": "zebedee1", "title": "Zebedee & co", "emails": ["zebedee at home"]`)
		report := w.idp.Provision("ada", `"manager": {"value": "`+id+`", "displayName": "Zebedee"}`)
		w.idp.Provision("bob", `"manager": {"value": "ZEBEDEE1", "displayName": "Zebedee"}`)
		w.idp.Provision("cy", `"manager": {"$ref": "../Users/`+id+`", "displayName": "Zebedee"}`)
		w.idp.SCIM("POST", "/Users", `{"userName": "zebedee", "name": {"givenName": "Ada", "familyName": "Okafor"}}`).Want(409)
		w.idp.Patch("/Users/"+id, set("name.givenName", `"Zebedee?&"`)).Want(400)
		group := w.idp.ProvisionGroup("All", id)
		w.idp.Patch("/Groups/"+group, `{"op": "add", "path": "members", "value": "zebedee@example.com"}`).Want(204)
		Says(t, strings.ToLower(Dump(t, w.Database)), "zebedee")
		Must(w.Erase(t.Context(), w.hr.Tenant, id))(t)
		Hides(t, strings.ToLower(Dump(t, w.Database)), "zebedee")
		shows(t, w.read(report), enterprise, "null")
	})
}
