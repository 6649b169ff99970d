package scim_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"rosterd/internal/person"
	"rosterd/internal/roster"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func (w *world) members(group string) []string {
	w.t.Helper()
	return memberIDs(w.t, at(w.idp.SCIM("GET", "/Groups/"+group, "").Want(200).Body, "members"))
}

// hire has HR send so many users, and returns their ids.
func (w *world) hire(n int, extras ...string) (ids []string) {
	var users strings.Builder
	for i := range n {
		users.WriteString(User(fmt.Sprint("E", i), extras...))
	}
	for _, result := range w.hr.Sync(users.String()).Counts(store.Counts{Created: n}).Results {
		ids = append(ids, result.ID)
	}
	return ids
}

func adding(ids ...string) string {
	return `{"op": "add", "path": "members", "value": ` + MemberList(ids...) + `}`
}

func TestChangingAGroupsMembers(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		u := w.hire(4)
		group := w.idp.ProvisionGroup("Buyers", u[0], "nobody")
		path := "/Groups/" + group
		Says(t, w.lastCall().Message, "Warning", `"nobody"`)
		Equal(t, "record", w.stored(u[0]).Memberships, []person.Membership{{Group: group, Category: "Group", Title: "Buyers"}})
		shows(t, w.read(u[0]), "groups.0.display", `"Buyers"`)

		for _, c := range []struct {
			operations []string
			want       []string
		}{
			{[]string{adding(u[1], strings.ToUpper(u[2])), `{"op": "remove", "path": "members[value eq \"` + u[1] + `\"]"}`},
				[]string{u[0], u[2]}},
			{[]string{`{"op": "remove", "path": "members"}`, adding(u[2], u[3])}, u[2:]},
			{[]string{`{"op": "add", "value": {"members": [{"$ref": "../Users/` + u[0] + `"}]}}`}, []string{u[0], u[2], u[3]}},
			{[]string{`{"op": "remove", "path": "members[value ne \"` + u[3] + `\"]"}`}, u[3:]},
			{[]string{`{"op": "remove", "path": "members", "value": []}`}, u[3:]},
			{[]string{`{"op": "replace", "value": {"schemas": [], "id": "` + group + `", "displayName": "BUYERS", ` +
				`"members": ` + MemberList(u[:2]...) + `}}`}, u[:2]},
		} {
			w.idp.Patch(path, c.operations...).Want(204)
			Equal(t, fmt.Sprint(c.operations), w.members(group), c.want)
		}
		Equal(t, "title", w.stored(u[0]).Memberships[0].Title, "BUYERS")

		other := w.idp.ProvisionGroup("Others", u[1])
		w.idp.Patch(path, adding(u[3]), set("displayName", `"others"`)).Want(409, "uniqueness")
		w.idp.Patch(path, adding(u[3]), set("displayName", `"R&D"`)).Want(400, "ampersands=allow")
		w.idp.SCIM("PUT", path, `{"displayName": "Buyers", "externalId": "b"}`).Want(200)
		w.hr.Deactivate("E0")
		Equal(t, "members", w.members(group), u[1:2])
		for filter, want := range map[string][]string{
			`members[value eq "` + u[1] + `"]`: {group, other}, `members.value eq "` + u[3] + `"`: nil,
			`externalId eq "b"`: {group}, `members pr`: {group, other},
			`not (members eq "` + u[2] + `") and displayName sw "o"`: {other}, `members[not (value eq "` + u[2] + `")]`: {group, other},
		} {
			Equal(t, filter, w.idp.Find("/Groups", filter), want)
		}
	})
}

func TestAGroupThatHRMadeIsSCIMsToo(t *testing.T) {
	w := start(t, "catalog=open")
	const group = ` group="a/b %c" category="Group" title="Odd"/>`
	u := w.hire(1, "<memberships><membership"+group+"</memberships>", "<managerships><managership"+group+"</managerships>")
	location := JSON[struct {
		Resources []struct{ Meta struct{ Location string } }
	}](w.idp.SCIM("GET", "/Groups", "")).Resources[0].Meta.Location
	path := strings.TrimPrefix(location, w.URL+"/scim/v2")
	w.idp.Patch(path, set("displayName", `"Even"`)).Want(204)
	Equal(t, "managed", w.stored(u[0]).Managerships[0].Title, "Even")
	w.idp.SCIM("DELETE", path, "").Want(204)
	Equal(t, "left", len(w.stored(u[0]).Managerships)+len(w.stored(u[0]).Memberships), 0)
}

func TestConcurrentPatchesLoseNoMember(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		second := *w.idp
		second.Client = StartOn(t, w.Database).Client
		u, group := w.hire(40), w.idp.ProvisionGroup("All")
		Equal(t, "answers", Race(len(u), func(i int) int {
			idp := []*Feed{w.idp, &second}[i%2]
			return idp.Patch("/Groups/"+group, adding(u[i]), set("displayName", fmt.Sprintf(`"All %d"`, i%3))).Status
		}), map[int]int{204: 40})
		Equal(t, "members", w.members(group), u)
		name := at(w.idp.SCIM("GET", "/Groups/"+group, "").Body, "displayName")
		for _, id := range u {
			shows(t, w.read(id), "groups.0.display", name)
		}
	})
}

func TestALargeChangeIsWholeAtOnceAndSurvivesItsServer(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		u := w.hire(2300)
		id := w.idp.ProvisionGroup("Before", u[:2200]...)
		titles := func(s *Server) map[string]int {
			counts := map[string]int{}
			for _, p := range Must(s.Store.In(w.hr.Tenant.Key).People(t.Context(), &store.Filter{}, store.Page{Limit: 9999}))(t) {
				for _, m := range p.Memberships {
					counts[m.Title]++
				}
			}
			return counts
		}
		Equal(t, "titles", titles(w.Server), map[string]int{"Before": 2200})
		w.idp.SCIM("PUT", "/Groups/"+id, `{"displayName": "Between", "members": `+MemberList(u[1100:]...)+`}`).Want(200)
		Equal(t, "titles", titles(w.Server), map[string]int{"Between": 1200})

		// This is what a server leaves that dies just after accepting a change.
		w.Stop()
		db := Must(store.Open(t.Context(), w.Database, w.Now))(t)
		defer db.Close()
		caller := roster.Caller{Tenant: *w.hr.Tenant}
		Check(t, roster.New(db, nil).Write(t.Context(), caller, func(ctx context.Context, tx *roster.Writer) error {
			g := Must(tx.SCIMGroup(ctx, id))(t)
			g.Name = "After"
			Check(t, tx.PutSCIMGroup(ctx, &g, true))
			Check(t, tx.MoveAlong(ctx, g.Seq, tx.Origin()))
			Check(t, tx.AddMoves(ctx, g.Seq, store.Join, []store.PersonKey{Must(tx.Person(ctx, u[0]))(t).Key}, tx.Origin()))
			Check(t, tx.AddMoves(ctx, g.Seq, store.Leave, []store.PersonKey{Must(tx.Person(ctx, u[2299]))(t).Key}, tx.Origin()))
			ahead := Must(tx.Members(ctx, 0, g.Seq))(t)
			Equal(t, "members before the moves", []string{ahead[0].ID, ahead[len(ahead)-1].ID}, []string{u[0], u[2298]})
			_, _, err := tx.BeginMoves(ctx, g.Seq)
			return err
		}))
		s := StartOn(t, w.Database)
		s.Advance(time.Minute)
		Await(t, "the moves", func() bool { return titles(s)["Between"] == 0 })
		Equal(t, "titles", titles(s), map[string]int{"After": 1200})

		w.idp.Client = s.Client
		Equal(t, "members", w.members(id), slices.Concat(u[:1], u[1100:2299]))
		w.idp.SCIM("DELETE", "/Groups/"+id, "").Want(204)
		Equal(t, "titles", titles(s), nil)
	})
}

func TestHRLeavesAProvidersGroupsAlone(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		const sales = `<memberships><membership group="10" category="Department" title="Sales"/></memberships>`
		u := w.hire(2, sales)
		group := w.idp.ProvisionGroup("VPN", u...)
		w.hr.Sync(User("E0", sales), User("E1", "<memberships/>")).Counts(store.Counts{Unchanged: 1, Updated: 1})
		w.hr.Update("E0", sales).Is("unchanged")
		Equal(t, "members", w.members(group), u)
		w.hr.Update("E1", "<memberships/>").Is("updated", "memberships")

		// A leaver is out of the provider's sight, but it can still take them out.
		w.hr.Deactivate("E0")
		w.idp.Patch("/Groups/"+group, `{"op": "remove", "path": "members", "value": `+MemberList(u[0])+`}`).Want(204)
		Check(t, w.SetActive(t.Context(), w.hr.Tenant, u[0], true))
		Equal(t, "members", w.members(group), nil)
		w.idp.Patch("/Groups/"+group, set("members", `[{"id": "`+u[0]+`"}]`)).Want(400, "needs a value")
	})
}
