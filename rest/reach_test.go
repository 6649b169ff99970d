package rest_test

import (
	"net/http"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/person/child"
	. "rosterd/internal/rostertest"
)

// TestEveryRouteWithEveryKindOfCaller is built from the router, so a new route
// is tried as soon as it exists. Each is aimed at a member of the manager's group.
func TestEveryRouteWithEveryKindOfCaller(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		member, peer := w.hire("Member", inSales), w.hire("Peer", inSales)
		w.hire("Plain", WithPassword)
		w.hire("Manager", WithPassword, managesSales)
		for _, id := range []string{member, peer} {
			w.patch(users+id, `{"isSolicitor": true}`).Want(204)
		}
		childIDs := map[string]string{}
		for _, kind := range child.Kinds {
			for _, example := range kind.Examples {
				body := os.Expand(example.JSON, func(string) string { return peer })
				childIDs[kind.Name] = path.Base(w.create(constituents+member+"/"+kind.Name, "%s", body))
			}
		}
		nobody := api{t, w.client, "X-None: 1"}
		scopeless, foreign := w.with(w.app.SignIn("login.Manager", "acme", "scope=openid")), newWorld(t, w.s, "other").api
		plain, manager, start := w.signIn("Plain"), w.signIn("Manager"), w.latest()

		hook, tried := NewReceiver(t).Subscribe(w.client, w.auth), 0
		for _, route := range w.s.Routes {
			if !strings.HasPrefix(route.Path, "/v1/") {
				continue
			}
			tried++
			childID := childIDs[path.Base(path.Dir(route.Path))]
			target := strings.NewReplacer("webhooks/:id", "webhooks/"+hook.ID, ":id", member, ":childId", childID).Replace(route.Path)
			read, aimed := route.Method == http.MethodGet, strings.Contains(route.Path, ":id")
			wrongScope := w.scoped("user-read constituent-read")
			switch {
			case read && strings.HasPrefix(target, "/v1/users"):
				wrongScope = w.scoped("constituent-write")
			case read && (strings.HasPrefix(target, "/v1/constituents") || strings.HasPrefix(target, "/v1/solicitors")):
				wrongScope = w.scoped("user-write")
			case read || strings.HasPrefix(target, "/v1/webhooks"):
				wrongScope = scopeless
			}

			// The statuses for no token, a wrong scope, another tenant, a plain user and the manager.
			var want [5]int
			switch {
			case target == "/v1/me":
				want = [5]int{401, 200, 403, 200, 200}
			case target == "/v1/tenants":
				want = [5]int{401, 403, 200, 403, 403}
			case strings.HasPrefix(target, hook.Path()):
				want = [5]int{401, 403, 404, 403, 403}
			case read && target == "/v1/webhooks":
				want = [5]int{401, 403, 200, 403, 403}
			case read && aimed:
				want = [5]int{401, 403, 404, 404, 200}
			case read:
				want = [5]int{401, 403, 200, 200, 200}
			case aimed:
				want = [5]int{401, 403, 404, 404, 403}
			default:
				want = [5]int{401, 403, 422, 403, 403}
			}
			var got [5]int
			for i, caller := range []api{nobody, wrongScope, foreign, plain, manager} {
				res := caller.do(route.Method, target, `{"title": "x", "type": "x"}`, "If-Match: *")
				if got[i] = res.Status; i < 4 && res.Status == 200 {
					Hides(t, res.Body, member, peer, hook.ID)
				}
				if i == 1 && want[1] == 403 && target != "/v1/tenants" {
					Says(t, res.Body, "needs the scope")
				}
			}
			Equal(t, route.Method+" "+route.Path, got, want)
		}
		Equal(t, "routes tried", tried, 79)
		Equal(t, "changes made", w.changes(start), nil)
	})
}

func TestTheDocumentHasEveryRouteAndNoOther(t *testing.T) {
	w := start(t)
	var served, documented []string
	for _, route := range w.s.Routes {
		if strings.HasPrefix(route.Path, "/v1") {
			served = append(served, route.Method+" "+route.Path)
		}
	}
	for template, item := range documentOf(t, w.client).Paths.Map() {
		for method := range item.Operations() {
			documented = append(documented, method+" "+strings.NewReplacer("{", ":", "}", "").Replace(template))
		}
	}
	Equal(t, "routes", slices.Sorted(slices.Values(documented)), slices.Sorted(slices.Values(served)))
	email := documentOf(t, w.client).Components.Schemas["Constituent"].Value.Properties["email"].Value
	Equal(t, "a limit from the field table", *email.MaxLength, 225)
}

func TestWhatUsersChangeOnTheirOwnRecord(t *testing.T) {
	w := start(t)
	id, other := w.hire("Ada", WithPassword, `<metaData><meta key="a"/><meta key="b"/></metaData>`), w.hire("Bob")
	ada, own := w.signIn("Ada"), constituents+id
	ada.patch(own, `{"homePhone": "1", "officePhone": "1", "mobile": "1", "fax": "1", `+
		`"homeAddress": {"address1": "x"}, "workAddress": {"address1": "x"},
		"volunteerHoursGoal": 1, "canProvideTransportation": true, "anonymous": true, "sendExternalEmail": false, `+
		`"shirtSize": "M", "availability": "W",
		"causes": ["a"], "skills": ["b"], "language": "fr", "metadata": {"k": 1}}`).Want(204)
	ada.change("PUT", own, "%s", strings.Replace(ada.get(own).Body, `"fr"`, `"de"`, 1)).Want(204)
	for _, body := range []string{
		`"email": "a@example.com"`, `"email": "bad"`, `"loginName": "root"`, `"externalID": "X"`,
		`"lastName": null`, `"title": "CEO"`, `"gender": true`, `"isSolicitor": true`,
		`"managerships": [{"group": "1", "category": "Dept", "title": "Sales"}]`,
		`"customFields": [{"key": "a"}, {"key": "a"}]`, `"active": false`,
	} {
		ada.patch(own, `{"mobile": "lost", %s}`, body).Want(403)
	}
	ada.do("DELETE", own, "").Want(403)
	Hides(t, ada.get(own).Body, "lost")
	ada.create(own+"/phones", `{"number": "1"}`)
	ada.do("POST", own+"/relationships", `{"relationId": "`+other+`"}`).Want(403)
	ada.do("POST", own+"/solicitors", `{"solicitorId": "`+other+`"}`).Want(403)
}

func TestListsCountsRelationshipsAndChangesObeyReach(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		start := w.latest()
		boss, member := w.hire("Boss", WithPassword, managesSales), w.hire("Member", inSales)
		outsider := w.hire("Outsider", `<memberships><membership group="1" category="Site" title="HQ"/></memberships>`)
		hidden := w.create(constituents+boss+"/relationships", `{"relationId": %q, "isSpouse": true}`, outsider)
		w.create(constituents+boss+"/relationships", `{"relationId": %q}`, member)
		manager := w.signIn("Boss")

		Equal(t, "people", manager.names("/v1/constituents"), "Boss Member")
		Equal(t, "filtered", manager.names("/v1/users?externalID=Outsider"), "")
		Hides(t, manager.get(constituents+boss+"/relationships").Want(200, `"totalCount":1`).Body, outsider)
		manager.get(hidden).Want(404)
		manager.get(constituents + boss + "/spouse").Want(404)
		Hides(t, manager.get("/v1/changes?after="+start).Want(200, member).Body, outsider)
		Equal(t, "changes, but for the hidden link", manager.changes(start),
			[]string{"created", "created", "updated relationships", "updated relationships"})

		leaver, before := w.hire("Leaver", inSales), w.latest()
		for _, id := range []string{leaver, outsider} {
			Must(w.s.Erase(t.Context(), w.feed.Tenant, id))(t)
		}
		Hides(t, manager.get("/v1/changes?after="+before).Want(200, leaver).Body, outsider, boss)
		Equal(t, "the whole tenant's changes", w.changes(before), []string{"erased", "updated relationships", "erased"})

		w.feed.Update("Boss", "<managerships/>").Is("updated", "managerships")
		manager.get(users + member).Want(404)

		w.s.NewAccount("admin@example.com", w.feed.Tenant)
		Equal(t, "an admin", w.with(w.app.SignIn("admin@example.com", "")).names("/v1/users"), "Boss Member")
	})
}

func TestWritingAUserTakesUserWriteOnEitherPath(t *testing.T) {
	w := start(t)
	id, donor := w.hire("Ada"), w.create("/v1/constituents", `{"lastName": "Donor"}`)
	constituentOnly, userOnly := w.scoped("constituent-write"), w.scoped("user-write")
	const anyTag, asUser = "If-Match: *", `{"externalID": "E2", "loginName": "e2", "firstName": "A", "lastName": "B"}`

	constituentOnly.patch(donor, `{"title": "Chair"}`).Want(204)
	for _, res := range []*Response{
		constituentOnly.do("PATCH", constituents+id, `{"title": "Lead"}`, anyTag), constituentOnly.do("DELETE", constituents+id, ""),
		constituentOnly.do("POST", "/v1/constituents", asUser), constituentOnly.do("PATCH", donor, asUser, anyTag),
		constituentOnly.do("PATCH", users+id, `{}`, anyTag), constituentOnly.do("PATCH", constituents+id, `{"title": "Lead"}`),
		constituentOnly.do("PATCH", users+id, `{"metadata": {}, "title": "Lead"}`, anyTag),
	} {
		Says(t, res.Want(403, "user-write").Header.Get("WWW-Authenticate"), `error="insufficient_scope"`)
	}
	for _, caller := range []api{constituentOnly, userOnly} {
		for _, target := range []string{users + id, constituents + id} {
			caller.do("PATCH", target, `{"id": "x", "lastName": "Ada", "metadata": {"k": 1}}`, anyTag).Want(204)
		}
	}
	userOnly.do("PATCH", donor, `{"metadata": {"k": 1}}`, anyTag).Want(404)
}

func TestSubscriptionKeys(t *testing.T) {
	w := start(t)
	const header = "bb-api-subscription-key: "
	strictApp := w.s.NewApp(access.Registration{RequireKey: true}, w.feed.Tenant)
	strict := w.with(strictApp.Machine("tenant=acme"))
	strict.get("/v1/users").Want(401, "key is missing")
	w.get("/v1/users", header+strictApp.SubscriptionKeys[0]).Want(401, "key is invalid")
	strict.get("/v1/users", header+strictApp.SubscriptionKeys[0]).Want(200)

	fresh := Must(w.s.Regenerate(t.Context(), strictApp.ClientID, "primary-key", 0))(t)
	strict.get("/v1/users", header+strictApp.SubscriptionKeys[0]).Want(401)
	strict.get("/v1/users", header+strictApp.SubscriptionKeys[1]).Want(200)
	strict.get("/v1/users", header+fresh).Want(200)
}

// Near its cursor a user's feed is read in order, and further on by the people in their reach.
func TestAUsersChangesAreTheSameHoweverFarApart(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		noise := func(round string) {
			var others []string
			for _, letter := range "abcdefghijklmnopqrstuvwxyz0123456789" {
				others = append(others, User(round+string(letter)))
			}
			w.feed.Sync(others...).Want(200)
		}
		w.hire("Boss", WithPassword, managesSales)
		noise("1")
		w.hire("Member", inSales)
		leaver := w.hire("Leaver", inSales)
		noise("2")
		w.feed.Update("Boss", Tag("title", "Head")).Is("updated", "title")
		Must(w.s.Erase(t.Context(), w.feed.Tenant, leaver))(t)
		Must(w.s.Erase(t.Context(), w.feed.Tenant, w.hire("Outsider")))(t)
		noise("3")
		w.feed.Deactivate("Member").Is("deactivated")
		noise("4")

		manager := w.signIn("Boss")
		for _, limit := range []string{"1", "2", "25"} {
			var got []string
			for _, change := range manager.all("/v1/changes?limit=" + limit) {
				got = append(got, change.Action)
			}
			Equal(t, "in pages of "+limit, got, []string{"created", "created", "updated", "erased", "deactivated"})
		}
	})
}
