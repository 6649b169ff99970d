package rest_test

import (
	"encoding/json"
	"fmt"
	"path"
	"regexp"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"rosterd/internal/person"
	"rosterd/internal/person/child"
	. "rosterd/internal/rostertest"
)

func TestTheWholeTrip(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		id := w.hire("Ada", WithPassword, Tag("title", `<"Lead">\`),
			"<homeAddress><country>USA</country><postalCode>02134</postalCode></homeAddress>",
			`<causes><cause name="Arts"/></causes>`, inSales, `<metaData><meta key="note">a`+"\n"+`b</meta></metaData>`)
		ada := w.signIn("Ada")
		res := ada.get(users + id).Want(200)
		stamps := regexp.MustCompile(`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ`)
		const want = `{"id":%q,"externalID":"Ada","loginName":"login.Ada","firstName":"Ada","lastName":"Ada",` +
			`"homeAddress":{"country":"USA","postalCode":"02134"},` +
			`"volunteerHoursGoal":0,"canProvideTransportation":false,"anonymous":false,"sendExternalEmail":true,` +
			`"title":"\u003c\"Lead\"\u003e\\","language":"en","causes":["Arts"],"skills":[],` +
			`"memberships":[{"group":"1","category":"Dept","title":"Sales"}],"managerships":[],` +
			`"customFields":[{"key":"note","sequence":0,"value":"a\u000ab"}],` +
			`"type":"individual","lookupID":"Ada","isSolicitor":false,"active":true,"state":"active",` +
			`"created":"T","modified":"T","metadata":{},"_eTag":%q}` + "\n"
		Equal(t, "JSON", stamps.ReplaceAllString(res.Body, "T"), fmt.Sprintf(want, id, res.Header.Get("ETag")))
		Equal(t, "as a constituent", ada.get(constituents+id).Body, res.Body)
		ada.get("/v1/me").Want(200, id, `"name":"Ada Ada"`, `"role":"user"`, `"slug":"acme"`)

		ada.patch(users+id, `{"mobile": "555", "homeAddress": {"city": "Allston", "postalCode": null}}`).Want(204)
		Says(t, w.feed.GetUser("Ada").User.XML, "<mobile>555</mobile><homeAddress><country>USA</country><city>Allston</city></homeAddress>")
		event := Must(w.s.Store.In(w.feed.Tenant.Key).History(t.Context(), id, 1))(t)[0]
		Equal(t, "actor", event.Actor.String()+" "+event.Actor.For, "app Giving "+id)

		w.feed.Deactivate("Ada").Is("deactivated")
		ada.get(users + id).Want(401)
	})
}

func TestCreate(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		const bob = `{"externalID": %q, "loginName": %q, "firstName": "Bob", "lastName": "Oak", "email": "bob@example.com", ` +
			`"id": "ignored", "lookupID": "ignored"}`
		post := func(collection, body string, args ...any) *Response {
			return w.do("POST", collection, fmt.Sprintf(body, args...))
		}
		first := w.create("/v1/users", bob, "E1", "bob")
		Equal(t, "the same person over SOAP", w.feed.GetUser("E1").ID, path.Base(first))
		Equal(t, "externalID", problems(post("/v1/constituents", bob, "E1", "other"), 409), []string{"externalID duplicate"})
		Equal(t, "login", problems(post("/v1/users", bob, "E2", "BOB"), 409), []string{"loginName duplicate"})
		known := post("/v1/constituents", `{"lastName": "Oak", "email": "BOB@example.com", "lookupID": "E1"}`)
		Equal(t, "known", problems(known, 409), []string{"email duplicate", "lookupID duplicate"})
		noUser := post("/v1/users", `{"lastName": "Oak"}`)
		Equal(t, "no user", problems(noUser, 422), []string{"externalID required", "loginName required", "firstName required"})

		w.do("DELETE", first, "").Want(204)
		post("/v1/users", bob, "E1", "bob").Want(409)
		donor := w.create("/v1/constituents", `{"lastName": "Oak", "email": "bob@example.com", "lookupID": "D1"}`)
		w.create("/v1/constituents", `{"type": "organization", "company": "Trust"}`)
		w.get(users + path.Base(donor)).Want(404)
		Equal(t, "constituents", w.names("/v1/constituents"), "Oak Trust")

		w.patch(donor, `{"externalID": "E3", "loginName": "bob", "firstName": "Bo"}`).Want(204)
		w.get(users+path.Base(donor)).Want(200, `"lookupID":"E3"`)
		Equal(t, "users", w.names("/v1/users"), "Oak")
		Equal(t, "reactivating", problems(w.patch(first, `{"active": true}`), 409), []string{"loginName duplicate"})
		w.patch(first, `{"active": true, "loginName": "bob2"}`).Want(204)
	})
}

func TestBadInputNamesEachFieldAndChangesNothing(t *testing.T) {
	w := start(t)
	ada := users + w.hire("Ada")
	before := w.get(ada).Body
	const bad = `{"title": "ok", "firstname": "x", "password": "x", "lastName": null, "mobile": 5, "anonymous": "true", "active": 1,
		"fax": "1", "fax": "2", "homeAddress": {"country": "US", "zip": "1"}, "workAddress": [1], ` +
		`"company": "R&D", "volunteerHoursGoal": 1.5, "externalID": "E9",
		"causes": ["ok", "?"], "skills": "Go", "memberships": [{"group": "1"}], "managerships": [1], "metadata": [1],
		"customFields": [{"key": "k", "value": "a"}, {"key": "k", "value": "b"}]}`
	Equal(t, "problems", problems(w.patch(ada, bad), 422), []string{
		"firstname unknown", "password unknown", "mobile format", "anonymous format", "active format", "fax duplicate",
		"homeAddress.zip unknown", "workAddress format", "skills format", "managerships[0] format", "metadata format",
		"homeAddress.country country", "volunteerHoursGoal format", "company ampersand", "causes[1] placeholder",
		"memberships[0].category required", "memberships[0].title required", "customFields[1] duplicate",
		"externalID format", "lastName required",
	})
	for body, says := range map[string]string{
		"":                     "not valid JSON",
		"{\n\"title\": 'x'}":   "line 2",
		`{} {}`:                "not valid JSON",
		`[1]`:                  "one JSON object",
		`null`:                 "one JSON object",
		"{\"title\":\"\xe9\"}": "not valid UTF-8",
		`{"title": "\ud83d"}`:  "surrogate",
		`{"metadata": ` + strings.Repeat(`{"a":`, 32) + "1" + strings.Repeat("}", 33): "32 deep",
	} {
		w.patch(ada, "%s", body).Want(400, says)
	}
	w.patch(ada, "{}%s", strings.Repeat(" ", 1<<20-1)).Want(413, "1 MiB")
	w.patch(ada, "{}%s", strings.Repeat(" ", 1<<20-2)).Want(204)
	Equal(t, "the record", w.get(ada).Body, before)

	for _, body := range []string{
		"\uFEFF" + `{"title": "Zoë \ud83d\ude00 \\ud83d"}`,
		Must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(`{"title": "Zoë 😀 \\ud83d"}`))(t),
	} {
		w.patch(ada, `{"title": null}`).Want(204)
		w.patch(ada, "%s", body).Want(204)
		w.get(ada).Want(200, `"title":"Zoë 😀 \\ud83d"`)
	}
}

func TestPutReplacesAndDeleteIsSoft(t *testing.T) {
	w := start(t)
	ada := users + w.hire("Ada", WithPassword, Tag("title", "Lead"), Tag("language", "fr"), inSales)
	w.patch(ada, `{"metadata": {"k": 1}}`).Want(204)
	before := w.get(ada)
	w.s.Advance(time.Minute)
	Equal(t, "ETag after sending it back", w.change("PUT", ada, "%s", before.Body).Want(204).Header.Get("ETag"), before.Header.Get("ETag"))
	Equal(t, "record after sending it back", w.get(ada).Body, before.Body)

	const minimal = `{"externalID": "Ada", "loginName": "login.Ada", "firstName": "A", "lastName": "B"}`
	w.change("PUT", ada, minimal).Want(204)
	Hides(t, w.get(ada).Want(200, `"language":"en"`, `"memberships":[]`, `"metadata":{"k":1}`).Body, "Lead")
	w.signIn("Ada").get("/v1/me").Want(200)

	w.do("DELETE", ada, "").Want(204)
	w.do("DELETE", ada, "").Want(204)
	w.change("PUT", ada, minimal).Want(204)
	w.get(ada).Want(200, `"active":false`)
	w.patch(ada, `{"active": true}`).Want(204)
	Equal(t, "active over SOAP", w.feed.GetUser("Ada").Active, true)
}

func TestETags(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		ada, bob := users+w.hire("Ada"), users+w.hire("Bob")
		tag := w.tag(ada)
		w.get(ada, `If-None-Match: "x", W/`+tag).Want(304)
		w.get(ada, `If-None-Match: "x"`).Want(200)
		w.do("PATCH", ada, `{}`).Want(412, "missing")
		w.do("PUT", ada, `{}`).Want(412, "missing")
		w.do("PATCH", ada, `{}`, "If-Match: "+w.tag(bob)).Want(412, "stale")
		w.feed.Update("Ada", WithPassword).Is("updated", "password")
		Equal(t, "after a new password", w.tag(ada), tag)

		statuses := Race(16, func(i int) int {
			return w.do("PATCH", ada, fmt.Sprintf(`{"title": "%d"}`, i), "If-Match: W/"+tag).Status
		})
		Equal(t, "16 parallel PATCHes", statuses, map[int]int{204: 1, 412: 15})
		w.do("DELETE", ada, "", "If-Match: "+tag).Want(412)
		Equal(t, "the new ETag", w.patch(ada, `{"title": "Lead"}`).Header.Get("ETag"), w.tag(ada))
	})
}

func TestMetadataIsPrivateToItsApp(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		ada, other := users+w.hire("Ada"), w.anotherApp()
		w.hire("Bob")
		theirs, mine, start := other.get(ada).Body, w.tag(ada), w.latest()
		w.s.Advance(time.Minute)
		w.patch(ada, `{"metadata": {"tier": "R&D", "n": 12345678901234567890, "deep": {"a": 1, "b": [null]}, "gone": true}}`).Want(204)
		w.patch(ada, `{"metadata": {"deep": {"a": null, "c": "\u0000"}, "gone": null}}`).Want(204)
		const merged = `"metadata":{"deep":{"b":[null],"c":"\u0000"},"n":12345678901234567890,"tier":"R&D"}`
		w.get(ada, "If-None-Match: "+mine).Want(200, merged)
		w.get("/v1/users").Want(200, merged)
		Equal(t, "another app's view", other.get(ada).Body, theirs)
		Equal(t, "another app's changes", other.changes(start), nil)
		Equal(t, "own changes", w.changes(start), []string{"updated metadata", "updated metadata"})

		for filter, want := range map[string]string{
			"tier=R%26D": "Ada", "n=12345678901234567890&metadata.tier=R%26D": "Ada", "tier=r%26d": "", "gone=true": "",
		} {
			Equal(t, filter, w.names("/v1/users?metadata."+filter), want)
			Equal(t, filter+" for another app", other.names("/v1/users?metadata."+filter), "")
		}

		w.patch(ada, `{"metadata": null}`).Want(204)
		w.patch(ada, `{"metadata": {"k": "%s"}}`, strings.Repeat("x", 16<<10-8)).Want(204)
		Equal(t, "past 16 KiB", problems(w.patch(ada, `{"title": "Lost", "metadata": {"l": 1}}`), 422), []string{"metadata too_long"})
		Hides(t, w.get(ada).Body, "Lost")
	})
}

// drawJSON draws a value that is often nearly right.
func drawJSON(t *rapid.T, names []string, id string, depth int) string {
	switch kind := rapid.IntRange(0, 5).Draw(t, "kind"); {
	case depth == 0 || depth < 3 && kind == 0:
		var members []string
		for range rapid.IntRange(0, 5).Draw(t, "members") {
			members = append(members, fmt.Sprintf("%q:%s", rapid.SampledFrom(names).Draw(t, "name"), drawJSON(t, names, id, depth+1)))
		}
		return "{" + strings.Join(members, ",") + "}"
	case depth < 3 && kind == 1:
		return "[" + drawJSON(t, names, id, depth+1) + "," + drawJSON(t, names, id, depth+1) + "]"
	case kind == 2:
		return string(Must(json.Marshal(rapid.String().Draw(t, "text")))(t))
	}
	values := []string{
		"null", "true", "false", "-1", "1e999", "2147483648", `""`, `"\u0000"`, `"USA"`, `"2020"`, `"x"`, "[]", "{}", `"` + id + `"`,
	}
	return rapid.SampledFrom(values).Draw(t, "value")
}

func TestNoInputCausesA500(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		ada, bob := constituents+w.hire("Ada"), w.hire("Bob")
		names := map[string][]string{
			"": append(person.Names(person.Fields), "customFields", "metadata", "active", "country", "key", "sequence", "group"),
		}
		for _, kind := range child.Kinds {
			for _, f := range kind.Fields {
				names["/"+kind.Name] = append(names["/"+kind.Name], f.Name)
			}
		}
		params := strings.Fields("email externalID lookupID loginName name active group category cause skill modifiedFrom metadata.k " +
			"pageNumber pageSize offset limit cursor after")
		oddities := []string{"%00", "%ff", "%25", "_%5C", "'", "-1", "99999999999999999999", "AAA", "_____________w", "0000-01-01", "%1f"}
		rapid.Check(t, func(t *rapid.T) {
			w.do("POST", "/v1/constituents", drawJSON(t, names[""], bob, 0))
			w.do(rapid.SampledFrom([]string{"PATCH", "PUT"}).Draw(t, "method"), ada, drawJSON(t, names[""], bob, 0), "If-Match: *")
			kind := "/" + rapid.SampledFrom(child.Kinds).Draw(t, "kind").Name
			w.do("POST", ada+kind, drawJSON(t, names[kind], bob, 0))
			odd := rapid.SampledFrom(oddities).Draw(t, "odd")
			list := rapid.SampledFrom([]string{"/v1/users", "/v1/changes", "/v1/groups", ada + kind}).Draw(t, "list")
			w.get(list + "?" + rapid.SampledFrom(params).Draw(t, "param") + "=" + odd)
			w.get(users + odd)
			w.get(ada + kind + "/" + odd)
		})
	})
}
