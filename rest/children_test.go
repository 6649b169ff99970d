package rest_test

import (
	"fmt"
	"os"
	"path"
	"testing"

	"rosterd/internal/person/child"
	. "rosterd/internal/rostertest"
)

func TestEveryKindHasTheSameLife(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		owner := w.create("/v1/constituents", `{"lastName": "Oak"}`)
		other := w.create("/v1/constituents", `{"lastName": "Ash", "isSolicitor": true}`)
		for _, kind := range child.Kinds {
			list := owner + "/" + kind.Name
			example := os.Expand(kind.Examples[0].JSON, func(string) string { return path.Base(other) })
			if len(problems(w.do("POST", list, `{}`), 422)) == 0 {
				t.Errorf("%s: an empty one names no field", kind.Name)
			}
			entry := w.create(list, "%s", example)
			w.get(other + "/webaddresses/" + path.Base(entry)).Want(404)
			created := w.get(entry).Want(200, `"readOnly":false`)
			sentBack := w.change("PUT", entry, "%s", created.Body).Want(204)
			Equal(t, "ETag after sending it back", sentBack.Header.Get("ETag"), created.Header.Get("ETag"))
			Equal(t, "unknown", problems(w.patch(entry, `{"colour": "red"}`), 422), []string{"colour unknown"})

			label := "type"
			if kind == child.Educations {
				label = "status"
			}
			w.do("PATCH", entry, `{}`).Want(412)
			w.patch(entry, `{%q: "R&D"}`, label).Want(204)
			w.get(list).Want(200, `"totalCount":1`, fmt.Sprintf(`%q:"R&D"`, label))
			w.do("DELETE", entry, "", "If-Match: "+created.Header.Get("ETag")).Want(412)
			w.change("PUT", entry, "%s", example).Want(204)
			Hides(t, w.get(entry).Body, "R&D")
			w.do("DELETE", entry, "").Want(204)
			w.get(entry).Want(404)
			w.get(other+"/"+kind.Name).Want(200, `"totalCount":0`)
		}
	})
}

func TestRulesOfTheKinds(t *testing.T) {
	w := start(t)
	id, other := w.hire("Ada"), w.hire("Bob")
	for _, c := range []struct {
		kind, body string
		want       []string
	}{
		{"addresses", `{"country": "US", "postalCode": "2134", "primary": "yes"}`,
			[]string{"primary format", "country country", "postalCode zip"}},
		{"addresses", `{"country": "NOR", "city": "Oslo"}`, []string{"stateOrProvince required"}},
		{"emailaddresses", `{"address": "ada"}`, []string{"address format"}},
		{"webaddresses", `{"address": "javascript:alert(1)"}`, []string{"address format"}},
		{"phones", `{"number": "?"}`, []string{"number placeholder"}},
		{"educations", `{"school": "S", "classOf": "last year", "majors": ["a", "b\n\nc"]}`,
			[]string{"classOf format", "majors[1] format"}},
		{"relationships", `{"relationId": "` + id + `", "start": "2020-02-30"}`, []string{"start format", "relationId format"}},
		{"relationships", `{"relationId": "nobody", "start": "2020-02", "end": "2019"}`, []string{"end format", "relationId unknown"}},
		{"relationships", `{"relationId": "` + newWorld(t, w.s, "other").hire("Eve") + `"}`, []string{"relationId unknown"}},
		{"solicitors", `{"solicitorId": "` + other + `"}`, []string{"solicitorId format"}},
	} {
		Equal(t, c.body, problems(w.do("POST", constituents+id+"/"+c.kind, c.body), 422), c.want)
	}
	w.get(w.create(constituents+id+"/educations", `{"school": "S", "classOf": 2009}`)).Want(200, `"classOf":"2009"`, `"majors":[]`)
}

func TestOwnFieldsAreListedReadOnlyAndOneEntryIsPrimary(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		ada := constituents + w.hire("Ada", Tag("email", "ada@example.com"), Tag("homePhone", "1"), Tag("mobile", "2"),
			"<workAddress><postalCode>02134</postalCode></workAddress>")
		w.get(ada+"/emailaddresses").Want(200, `"address":"ada@example.com"`, `"readOnly":true`)
		w.get(ada+"/addresses/workAddress").Want(200, `"type":"work","postalCode":"02134"`)
		w.patch(ada+"/phones/mobile", `{"number": "3"}`).Want(403, "read-only")
		w.do("DELETE", ada+"/phones/mobile", "").Want(403, "read-only")

		Equal(t, "racing primaries", Race(6, func(i int) int {
			return w.do("POST", ada+"/phones", fmt.Sprintf(`{"number": "%d", "primary": true}`, i)).Status
		}), map[int]int{201: 6})
		kinds := func(query string) map[string]int {
			counts := map[string]int{}
			for _, i := range w.all(ada + "/phones?" + query) {
				counts[fmt.Sprint("readOnly ", i.ReadOnly, ", primary ", i.Primary)]++
			}
			return counts
		}
		want := map[string]int{"readOnly true, primary false": 2, "readOnly false, primary false": 5, "readOnly false, primary true": 1}
		Equal(t, "one by one", kinds("pageSize=1"), want)
		Equal(t, "in threes", kinds("pageSize=3"), want)
		Equal(t, "from an offset", len(w.all(ada+"/phones?offset=3&limit=2")), 5)

		w.feed.Deactivate("Ada")
		w.feed.Create("Ada").Is("reactivated")
		delete(want, "readOnly true, primary false")
		Equal(t, "a feed never touches the others", kinds(""), want)
	})
}

func TestRelationshipsShowOnBothSides(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		ada, bob, cy := constituents+w.hire("Ada"), constituents+w.hire("Bob"), constituents+w.hire("Cy")
		const marry = `{"relationId": %q, "type": "husband", "reciprocalType": "wife", "isSpouse": true}`
		w.get(ada + "/spouse").Want(404)
		mine := w.create(ada+"/relationships", marry, path.Base(bob))
		theirs := bob + "/relationships/" + path.Base(mine)
		w.get(theirs).Want(200, `"relationId":"`+path.Base(ada)+`","type":"wife","reciprocalType":"husband","isSpouse":true`)
		Equal(t, "spouse", w.get(bob+"/spouse").Body, w.get(ada).Body)
		for _, pair := range [][2]string{{ada, cy}, {cy, bob}} {
			res := w.do("POST", pair[0]+"/relationships", fmt.Sprintf(marry, path.Base(pair[1])))
			Equal(t, "a second spouse", problems(res, 409), []string{"isSpouse duplicate"})
		}
		w.get(cy+"/relationships").Want(200, `"totalCount":0`)

		stale := w.tag(mine)
		w.patch(theirs, `{"type": "partner"}`).Want(204)
		w.get(mine, "If-None-Match: "+stale).Want(200, `"reciprocalType":"partner"`)
		w.patch(mine, `{"relationId": %q}`, path.Base(cy)).Want(204)
		w.get(theirs).Want(404)
		w.get(cy+"/spouse").Want(200, `"lastName":"Ada"`)

		const employ = `{"relationId": %q, "isPrimaryBusiness": true}`
		mill := w.create("/v1/constituents", `{"type": "organization", "company": "Mill"}`)
		bank := w.create("/v1/constituents", `{"type": "organization", "company": "Bank"}`)
		w.create(ada+"/relationships", employ, path.Base(mill))
		w.create(bob+"/relationships", employ, path.Base(bank))
		job := w.create(ada+"/relationships", employ, path.Base(bank))
		w.patch(bank+"/relationships/"+path.Base(job), `{"position": "Teller"}`).Want(204)
		w.get(ada+"/primarybusiness").Want(200, "Bank")
		w.get(bob+"/primarybusiness").Want(200, "Bank")
		w.get(bank + "/primarybusiness").Want(404)

		Must(w.s.Erase(t.Context(), w.feed.Tenant, path.Base(ada)))(t)
		w.get(cy+"/relationships").Want(200, `"totalCount":0`)
	})
}

func TestSolicitors(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		ada, bob := w.hire("Ada"), w.hire("Bob")
		w.get("/v1/solicitors/" + ada + "/constituents").Want(404)
		w.patch(users+ada, `{"isSolicitor": true}`).Want(204)
		for range 2 {
			w.create(constituents+bob+"/solicitors", `{"solicitorId": %q}`, ada)
		}
		Equal(t, "solicitors", w.names("/v1/solicitors"), "Ada")
		Equal(t, "asked", w.names("/v1/solicitors/"+ada+"/constituents"), "Bob")
	})
}

func TestAStoredValueThatNowBreaksARuleBlocksNoOtherChange(t *testing.T) {
	w := start(t)
	ada, bob := constituents+w.hire("Ada"), w.hire("Bob")
	Must(w.s.SetSettings(t.Context(), w.feed.Tenant.Key, "state=optional"))(t)
	w.patch(users+bob, `{"isSolicitor": true}`).Want(204)
	address := w.create(ada+"/addresses", `{"country": "SGP", "city": "Singapore"}`)
	assignment := w.create(ada+"/solicitors", `{"solicitorId": %q}`, bob)

	Must(w.s.SetSettings(t.Context(), w.feed.Tenant.Key, "state=required"))(t)
	w.patch(users+bob, `{"isSolicitor": false}`).Want(204)
	w.patch(address, `{"doNotMail": true}`).Want(204)
	w.patch(assignment, `{"end": "2030-01-01"}`).Want(204)
}

func TestASideThatComesBackHasANewETag(t *testing.T) {
	w := start(t)
	ada, bob, cy := w.hire("Ada"), w.hire("Bob"), w.hire("Cy")
	mine := w.create(constituents+ada+"/relationships", `{"relationId": %q}`, bob)
	theirs := constituents + bob + "/relationships/" + path.Base(mine)
	old := w.tag(theirs)
	w.patch(mine, `{"relationId": %q}`, cy).Want(204)
	w.patch(mine, `{"relationId": %q, "reciprocalType": "friend"}`, bob).Want(204)
	w.get(theirs, "If-None-Match: "+old).Want(200, "friend")
}
