package scim_test

import (
	"testing"
	"time"

	. "rosterd/internal/rostertest"
)

func TestFormsThatProvidersSend(t *testing.T) {
	w := start(t, "names=one")
	const draft = "urn:scim:schemas:extension:enterprise:2.0"
	ada := w.idp.Provision("ada", `"emails": [{"type": "work", "value": "ada@example.com"}]`, `"`+draft+`": {"department": "Sales"}`)
	bo := w.idp.Provision("bo", `"externalId": "x"`)
	w.idp.Patch("/Users/"+ada, set(draft+":organization", `"Acme"`)).Want(200, `"department":"Sales"`, `"organization":"Acme"`)

	for filter, want := range map[string][]string{
		`externalId eq ""`: nil, `title eq ""`: nil, `externalId eq null`: {ada}, `externalId ne ""`: {bo},
		`emails[type eq "work"] eq "ADA@example.com"`: {ada}, `emails[type eq "home"] eq "ada@example.com"`: nil,
		`emails[type eq "work"] pr or userName eq "bo"`: {ada, bo},
	} {
		Equal(t, filter, w.idp.Find("/Users", filter), want)
	}
	w.idp.SCIM("GET", "//Users/"+ada, "").Want(200)
	Hides(t, w.idp.Patch("/Users/"+ada, set("name", `{"givenName": "", "familyName": "?"}`)).Want(400).Body, "names=one")
}

func TestASearchAtTheRootHasUsersAndThenGroups(t *testing.T) {
	w := start(t)
	ada, bo := w.idp.Provision("ada"), w.idp.Provision("bo", `"displayName": "All"`)
	all, some := w.idp.ProvisionGroup("All"), w.idp.ProvisionGroup("Some")
	for search, want := range map[string][]string{
		`{}`:                                   {ada, bo, all, some},
		`{"startIndex": 2, "count": 2}`:        {bo, all},
		`{"startIndex": 4}`:                    {some},
		`{"filter": "userName eq \"ada\""}`:    {ada},
		`{"filter": "displayName eq \"All\""}`: {bo, all},
	} {
		var ids []string
		for _, r := range JSON[struct{ Resources []struct{ ID string } }](w.idp.SCIM("POST", "/.search", search).Want(200)).Resources {
			ids = append(ids, r.ID)
		}
		Equal(t, search, ids, want)
	}
	shows(t, w.idp.SCIM("POST", "/.search", `{"count": 1}`), "totalResults", "4")
	w.idp.SCIM("POST", "/.search", `{"filter": "shoe eq 1"}`).Want(400, "invalidFilter")
}

func TestARequestChangesNothingThatItDoesNotName(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		id := w.hr.Create("E1", Tag("officePhone", "tel:+1-555-0100")).Is("created").ID
		w.idp.Patch("/Users/"+id, set("title", `"Lead"`), set(`phoneNumbers[type eq "mobile"].value`, `"1"`)).Want(200)
		w.idp.SCIM("PUT", "/Users/"+id, w.read(id).Body).Want(200)
		Equal(t, "HR's phone", w.stored(id).OfficePhone, "tel:+1-555-0100")

		path := "/Groups/" + w.idp.ProvisionGroup("All", id)
		before := w.idp.SCIM("GET", path, "").Body
		w.Advance(time.Minute)
		w.idp.Patch(path, adding(id)).Want(204)
		w.idp.SCIM("PUT", path, before).Want(200)
		Equal(t, "the group", w.idp.SCIM("GET", path, "").Body, before)
		Equal(t, "once it is emptied", at(w.idp.SCIM("PUT", path, `{"displayName": "All", "members": []}`).Body, "meta.lastModified") ==
			at(before, "meta.lastModified"), false)
	})
}
