package rest_test

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
)

func TestFilters(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.hire("Åberg", Tag("email", "Åsa@example.com"), Tag("firstName", "Åsa"), inSales, `<causes><cause name="Arts"/></causes>`)
		const atTwoSites = `<memberships><membership group="1" category="Site" title="HQ"/>` +
			`<membership group="2" category="Site" title="Lab"/></memberships>`
		w.hire("Baker", atTwoSites, `<skills><skill name="Go"/></skills>`)
		w.hire("Gone", inSales)
		w.hire("Boss", managesSales)
		w.feed.Deactivate("Gone")
		newWorld(t, w.s, "other").hire("Baker", inSales)
		w.s.Advance(10 * time.Minute)
		w.create("/v1/constituents", `{"type": "organization", "company": "Bank", "lookupID": "L1"}`)

		for query, want := range map[string]string{
			"": "Åberg Baker Boss Bank", "active=false": "Gone", "active=ALL&group=1": "Åberg Baker Gone",
			"email=%C3%A5SA@example.com": "Åberg", "externalID=Baker": "Baker", "externalID=baker": "",
			"lookupID=Baker": "Baker", "lookupID=L1": "Bank",
			"loginName=LOGIN.baker": "Baker", "loginName=login.gone&active=all": "Gone",
			"name=ba": "Baker Bank", "name=%C3%A5sa+%C3%A5": "Åberg", "name=aker": "", "name=%25": "", "name=_": "",
			"group=1&category=Dept": "Åberg", "category=Site": "Baker", "category=site": "",
			"cause=ARTS": "Åberg", "skill=go": "Baker", "skill=Arts": "",
			"modifiedFrom=" + w.s.Now().Add(-time.Minute).UTC().Format(time.RFC3339): "Bank",
		} {
			Equal(t, query, w.names("/v1/constituents?"+query), want)
		}
		w.feed.Update("Baker", "<skills/>", inSales).Is("updated", "skills", "memberships")
		Equal(t, "the department after a move", w.names("/v1/users?category=Dept"), "Åberg Baker")
		Equal(t, "the sites after a move", w.names("/v1/users?category=Site"), "")
		Equal(t, "the skill after a move", w.names("/v1/users?skill=go"), "")

		for _, query := range []string{
			"externalId=1", "email=", "email=+", "email=a&email=b", "active=maybe", "modifiedFrom=yesterday",
			"pageSize=101", "pageSize=0", "pageNumber=0", "offset=-1", "pageNumber=1&offset=1", "cursor=x", "a=%zz",
		} {
			w.get("/v1/users?" + query).Want(400)
		}
		w.get("/v1/users?externalId=1").Want(400, "It is spelled externalID")
		w.get("/v1/groups?pageSize=2&pageNumber=2").Want(200, `"totalCount":3`, `"group":"2","category":"Site","title":"Lab"`)
		w.get("/v1/causes").Want(200, `"name":"Arts"`)
		w.get("/v1/skills?name=Go").Want(400)
	})
}

func hireMany(w *world, prefix string, n int) {
	var batch strings.Builder
	for i := range n {
		batch.WriteString(User(fmt.Sprint(prefix, i), Tag("lastName", fmt.Sprint(prefix, i))))
	}
	w.feed.Sync(batch.String()).Want(200)
}

func TestPaging(t *testing.T) {
	w := start(t)
	hireMany(w, "U", 60)
	summary := func(p page) string {
		first := "none"
		if len(p.Items) > 0 {
			first = p.Items[0].LastName
		}
		return fmt.Sprintf("size %d, page %d of %d, %d of %d from %s, next %t",
			p.PageSize, p.PageNumber, p.PageCount, len(p.Items), p.TotalCount, first, p.Links.Next.Href != "")
	}
	for query, want := range map[string]string{
		"":                         "size 25, page 1 of 3, 25 of 60 from U0, next true",
		"pageNumber=3":             "size 25, page 3 of 3, 10 of 60 from U50, next false",
		"pageNumber=2&pageSize=30": "size 30, page 2 of 2, 30 of 60 from U30, next false",
		"offset=7&limit=5":         "size 5, page 2 of 12, 5 of 60 from U7, next true",
		"pageNumber=9":             "size 25, page 9 of 3, 0 of 60 from none, next false",
		"name=nobody":              "size 25, page 1 of 0, 0 of 0 from none, next false",
	} {
		Equal(t, query, summary(w.page("/v1/users?"+query)), want)
	}
	next := w.page("/v1/users?name=U1&offset=2&limit=4").Links.Next.Href
	Equal(t, "next keeps the filter", summary(w.page(next)), "size 4, page 2 of 3, 4 of 11 from U15, next true")
}

func TestFollowingMissesNothingDuringConcurrentWrites(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, StartOn(t, database), "acme")
		// The writers use a second server, so that commit order is the database's doing.
		writer := *w.feed
		writer.Client = StartOn(t, database).Client
		hireMany(w, "Stays", 40)
		hireMany(w, "Leaves", 20)
		cursor := w.latest()

		var writers sync.WaitGroup
		for n := range 4 {
			writers.Go(func() {
				feed := []*Feed{&writer, w.feed}[n%2]
				for i := n; i < 20; i += 4 {
					feed.Deactivate(fmt.Sprint("Leaves", i))
					feed.Create(fmt.Sprint("Joins", i))
					feed.Update(fmt.Sprint("Stays", i), Tag("title", "Lead"))
				}
			})
		}
		done := make(chan struct{})
		go func() { writers.Wait(); close(done) }()

		actions := map[string]int{}
		for finished := false; !finished; {
			select {
			case <-done:
				finished = true
			default:
			}
			seen, stayers := map[string]bool{}, 0
			for _, i := range w.all("/v1/users?pageSize=7") {
				if seen[i.ID] {
					t.Fatalf("%s is repeated", i.LastName)
				}
				if seen[i.ID] = true; strings.HasPrefix(i.LastName, "Stays") {
					stayers++
				}
			}
			Equal(t, "stayers listed", stayers, 40)
			for more := true; more; {
				p := w.page("/v1/changes?limit=3&after=" + cursor)
				for _, i := range p.Items {
					actions[i.Action]++
				}
				cursor, more = p.Cursor, p.Links.Next.Href != ""
			}
		}
		Equal(t, "changes", actions, map[string]int{"created": 20, "updated": 20, "deactivated": 20})
	})
}

func TestNextSkipsNothingWhenEarlierRecordsLeave(t *testing.T) {
	w := start(t)
	hireMany(w, "U", 4)
	first := w.page("/v1/users?pageSize=2")
	w.feed.Deactivate("U0")
	Must(w.s.Erase(t.Context(), w.feed.Tenant, first.Items[1].ID))(t)
	Equal(t, "second page starts at", w.page(first.Links.Next.Href).Items[0].LastName, "U2")
}

func TestChangeFeed(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		start := w.latest()
		ada := w.hire("Ada")
		w.feed.Update("Ada", WithPassword)
		w.feed.Update("Ada", Tag("password", "other"), Tag("title", "Lead"), `<metaData><meta key="k"/></metaData>`)
		w.feed.Update("Ada", Tag("title", "Lead")).Is("unchanged")
		Check(t, w.s.Suspend(t.Context(), w.feed.Tenant, ada, true))
		w.create(constituents+ada+"/phones", `{"number": "1"}`)
		donor := w.create("/v1/constituents", `{"lastName": "Donor"}`)
		w.feed.Deactivate("Ada")
		w.patch(users+ada, `{"active": true}`).Want(204)

		want := []string{
			"created", "updated title,customFields", "updated state", "updated phones", "created", "deactivated", "reactivated",
		}
		Equal(t, "all", w.changes(start), want)
		Equal(t, "with user scopes only", w.scoped("user-read").changes(start), slices.Delete(slices.Clone(want), 3, 5))
		events := w.all("/v1/changes?limit=2")
		Equal(t, "after an entry's own cursor", w.changes(events[4].Cursor), want[5:])
		w.get("/v1/changes?after=17").Want(400)
		w.get("/v1/changes?after=" + newWorld(t, w.s, "other").latest()).Want(400)

		w.s.Advance(10 * time.Minute)
		recent := w.latest()
		Must(w.s.Erase(t.Context(), w.feed.Tenant, strings.TrimPrefix(donor, constituents)))(t)
		Equal(t, "a non-user's erasure, with user scopes", w.scoped("user-read").changes(recent), nil)
		w.s.Trim(w.s.Now().Add(-time.Minute))
		w.get("/v1/changes?after="+events[3].Cursor).Want(410, "after=latest")
		Equal(t, "from the last trimmed", w.changes(recent), []string{"erased"})
		Equal(t, "oldest kept", len(w.all("/v1/changes")), 1)

		end := w.latest()
		w.s.Trim(w.s.Now().Add(time.Minute))
		Equal(t, "an idle cursor when nothing is kept", w.changes(w.page("/v1/changes?after="+end).Cursor), nil)
	})
}

func TestNextFindsAGroupsMembersHoweverTheyAreSpread(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.hire("Boss", WithPassword, managesSales)
		hireMany(w, "U", 400)
		members := []string{"U0", "U1", "U2", "U11", "U12", "U13", "U14", "U99", "U399"}
		for _, name := range members {
			w.feed.Update(name, inSales).Is("updated", "memberships")
		}
		Equal(t, "by group", w.names("/v1/users?group=1&pageSize=2"), strings.Join(members, " "))
		Equal(t, "as their manager", w.signIn("Boss").names("/v1/users?pageSize=1"), "Boss "+strings.Join(members, " "))
		Equal(t, "totalCount of a later page", w.page(w.page("/v1/users?group=1&pageSize=2").Links.Next.Href).TotalCount, len(members))
	})
}
