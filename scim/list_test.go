package scim_test

import (
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestFilters(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		ids := map[rune]string{
			'a': w.idp.Provision("Ärne", `"title": "Lead", "externalId": "X", `+
				`"emails": [{"type": "work", "value": "a@one.example"}, {"type": "home", "value": "a@two.example"}]`, numbered("7")),
			'b': w.idp.Provision(`CORP\\bob`, `"title": "O'Malley \"B\"", `+
				`"emails": [{"type": "work", "value": "b@two.example", "primary": true}], "active": false`),
			'c': w.hr.Create("E1").Is("created").ID,
		}
		later := w.Now().Add(time.Hour).In(time.FixedZone("", 7200)).Format(time.RFC3339)
		for filter, who := range map[string]string{
			`userName eq "äRNE"`: "a", `USERNAME Eq "\u00c4rne"`: "a", `userName eq "CORP\\bob"`: "b",
			`externalId eq "x"`: "", `externalId eq X`: "a",
			`urn:ietf:params:scim:schemas:core:2.0:User:userName sw "log"`: "c",

			enterprise + `:employeeNumber eq 7`: "a", `employeeNumber eq "E1"`: "c",
			`title pr`: "ab", `not (title pr)`: "c", `title eq null`: "c", `title ne "lead"`: "bc",
			`title co "malley \"b"`: "b", `title gt "m"`: "b", `title le "lead"`: "a",
			`active eq false`: "b", `active eq "True" and name.familyName ew "for"`: "ac",
			`emails co "two."`: "ab", `emails pr`: "ab", `emails[primary eq true]`: "b",
			`emails[type eq "work" and value co "two."]`: "b", `emails.type eq "work" and emails.value co "two."`: "ab",
			`emails[type eq "home"].value eq "a@two.example"`: "a", `emails[type eq "work"].value eq "a@two.example"`: "",
			`title eq "lead" or title pr and active eq false`: "ab", `(title eq "lead" or title pr) and active eq false`: "b",
			`userName eq "ärne" or id eq "` + ids['c'] + `" or emails eq "a@one.example"`: "ac",

			`meta.lastModified lt "` + later + `"`: "abc", `meta.created gt "` + later + `"`: "",
			`schemas eq "` + enterprise + `"`: "ac", "userName eq \"\x00\xff\"": "",
			strings.Repeat("(", 32) + "title pr" + strings.Repeat(")", 32): "ab",
		} {
			var want []string
			for _, letter := range who {
				want = append(want, ids[letter])
			}
			Equal(t, filter, w.idp.Find("/Users", filter), want)
		}
		for filter, want := range map[string]string{
			`userName`: "character 9", `userName is "x"`: "one of eq", `userName eq "x`: "closing quote",
			`(title pr`: "or )", `title pr title pr`: "the end", `shoeSize eq 9`: "shoeSize",
			`active gt true`: "eq or ne", `meta.created gt "soon"`: "a time",
			`name eq "x"`: "sub-attribute", `emails[a[b pr]]`: "character 9",
			strings.Repeat("(", 33) + "title pr" + strings.Repeat(")", 33): "32 deep",
			strings.Repeat("title pr or ", 342) + "id pr":                  "4 KiB",
		} {
			w.idp.SCIM("GET", "/Users?filter="+url.QueryEscape(filter), "").Want(400, `"scimType":"invalidFilter"`, want)
		}
	})
}

func TestPagingThroughALongListMissesNobody(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		want := w.hire(1300)
		second := *w.idp
		second.Client = StartOn(t, w.Database).Client
		page := func(f *Feed, query string) (ids []string, total int) {
			list := JSON[struct {
				TotalResults int
				Resources    []struct{ ID string }
			}](f.SCIM("GET", "/Users?attributes=id&"+query, "").Want(200))
			for _, r := range list.Resources {
				ids = append(ids, r.ID)
			}
			return ids, list.TotalResults
		}
		for _, filter := range []string{"", "active+eq+true"} {
			var got []string
			for total := 1; len(got) < total; {
				var ids []string
				idp := []*Feed{w.idp, &second}[len(got)/300%2]
				ids, total = page(idp, fmt.Sprintf("count=300&startIndex=%d&filter=%s", len(got)+1, filter))
				if got = append(got, ids...); len(got) == 600 {
					want = append(want, w.idp.Provision("newcomer"+filter))
				}
			}
			Equal(t, "walk with the filter "+filter, got, want)
			for _, start := range []int{1200, 7, 900, 5000} {
				ids, total := page(w.idp, fmt.Sprintf("count=2&startIndex=%d&filter=%s", start, filter))
				Equal(t, "a jump", ids, want[min(start-1, len(want)):min(start+1, len(want))])
				Equal(t, "its total", total, len(want))
			}
		}
		for query, n := range map[string]int{
			"": 100, "count=5000": 1000, "count=-1": 0, "startIndex=-3&count=1": 1, "startIndex=99999999999999999999": 0,
		} {
			ids, _ := page(w.idp, query)
			Equal(t, query, ids, want[:n])
		}
		w.idp.SCIM("GET", "/Users?count=many", "").Want(400, "count must be a whole number")
	})
}

// The routes come from the router, so a new one is tried as soon as it exists.
func TestEveryRouteWithEveryKindOfCaller(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		user := w.idp.Provision("ada", `"externalId": "x"`)
		group, foreign := w.idp.ProvisionGroup("All", user), w.NewTenant("other")
		rotated, removed := w.NewFeed(w.hr.Tenant, "rotated"), w.NewFeed(w.hr.Tenant, "removed")
		Must(w.RotateFeed(t.Context(), w.hr.Tenant.Key, "rotated", 0))(t)
		Check(t, w.RemoveFeed(t.Context(), w.hr.Tenant.Key, "removed"))
		w.NewAccount("boss@example.com", w.hr.Tenant)
		app := w.NewApp(access.Registration{}, w.hr.Tenant)
		strangers := []string{
			"X-None: 1",
			"Authorization: Bearer",
			app.Machine("tenant=acme").Auth(),
			app.SignIn("boss@example.com", "").Auth(),
			Basic(app.ClientID, app.ClientSecret),
			"Authorization: Bearer " + rotated.Password,
			"Authorization: Bearer " + removed.Password,
			Basic(w.idp.Username, foreign.Password),
		}
		before, tried := w.read(user).Body, 0
		for _, route := range w.Routes {
			path, ours := strings.CutPrefix(route.Path, "/scim/v2")
			if !ours {
				continue
			}
			tried++
			path = strings.NewReplacer("Users/:id", "Users/"+user, "Groups/:id", "Groups/"+group).Replace(path)
			for _, stranger := range strangers {
				res := w.Do(route.Method, "/scim/v2"+path, "{}", stranger).Want(401, `"status":"401"`)
				Says(t, res.Header.Get("WWW-Authenticate"), "Bearer")
			}
			body := `{"displayName": "Ours", "members": ` + MemberList(user) + `, "Operations": [` + set("active", "false") + `]}`
			res := foreign.SCIM(route.Method, path, body)
			if Hides(t, res.Body, user, group); strings.Contains(route.Path, ":id") {
				res.Want(404)
			}
		}
		Equal(t, "routes", tried, 20)
		Equal(t, "users by any lookup", foreign.Find("/Users", `id eq "`+user+`" or userName eq ada or externalId eq x`), nil)
		Equal(t, "groups by a member", foreign.Find("/Groups", `members eq "`+user+`"`), nil)
		Equal(t, "the user", w.read(user).Body, before)
		w.Get("/v1/users", "Authorization: Bearer "+w.idp.Password).Want(401)

		Must(w.RotateFeed(t.Context(), w.hr.Tenant.Key, "idp", time.Hour))(t)
		w.idp.Provision("during a rotation")
		w.Advance(time.Hour)
		w.idp.SCIM("GET", "/Users", "").Want(401)
	})
}

func TestDiscoverySaysWhatIsTrueForTheTenant(t *testing.T) {
	w := start(t)
	const user = "/Schemas/urn:ietf:params:scim:schemas:core:2.0:User"
	shows(t, w.idp.SCIM("GET", user, "").Want(200),
		"attributes.1.name", `"name"`, "attributes.1.required", "true", "attributes.1.subAttributes.1.required", "true")
	Equal(t, "the first read is logged", w.lastCall().Operation, "scimDiscover")
	shows(t, w.NewTenant("other", "names=one").SCIM("GET", user, ""), "attributes.0.required", "true", "attributes.1.required", "false")
	shows(t, w.idp.SCIM("GET", "/ServiceProviderConfig", ""),
		"bulk.supported", "false", "sort.supported", "false", "filter.maxResults", "1000")
	shows(t, w.idp.SCIM("GET", "/ResourceTypes", ""), "totalResults", "2", "Resources.1.endpoint", `"/Groups"`)
	w.idp.SCIM("POST", "/Bulk", "{}").Want(501, `"status":"501"`)
	w.idp.SCIM("GET", "/People", "").Want(404, "api:messages:2.0:Error")
	w.idp.SCIM("DELETE", "/Users", "").Want(405, "GET")
}
