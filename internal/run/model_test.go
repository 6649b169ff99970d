package run_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	. "rosterd/internal/rostertest"
)

// employee is a user in the model.
type employee struct {
	Login, Title string
	Active       bool
	Feed         int
	// Stopped has the feeds whose stop stands, and Overruled those whose stop the other has lifted.
	Stopped, Overruled [2]bool
}

// row is one record of a batch.
type row struct {
	id, login, title     string
	leaver, bad, omitted bool
}

func (r row) xml() string {
	if r.leaver {
		return leaver(r.id)
	}
	email := "<email/>"
	if r.bad {
		email = Tag("email", "bad")
	}
	return User(r.id, Tag("loginName", r.login), email, Tag("title", r.title))
}

// model states the rules of syncUsers as plainly as it can, with no care for speed.
type model struct {
	users map[string]employee
	// order has the externalIDs in order of creation.
	order []string
	// listsEveryone has the feeds that have sent a sync with deactivateMissing.
	listsEveryone [2]bool
}

// sync returns each result as "externalID status", or false if the guard trips.
func (m *model) sync(feed int, rows []row, missing bool, limit int) ([]string, bool) {
	rejected := make([]bool, len(rows))
	m.listsEveryone[feed] = m.listsEveryone[feed] || missing
	takesOver := missing && !m.listsEveryone[1-feed]
	listed := map[string]int{}
	for _, r := range rows {
		listed[r.id]++
	}
	for i, r := range rows {
		_, exists := m.users[r.id]
		rejected[i] = listed[r.id] > 1 || r.bad && !r.leaver || r.leaver && !exists
	}
	named, namedOwn, owned, omitted := 0, 0, 0, 0
	for i, r := range rows {
		if r.leaver && !rejected[i] && m.users[r.id].Active && !m.users[r.id].Overruled[feed] {
			if named++; m.users[r.id].Feed == feed {
				namedOwn++
			}
		}
	}
	for _, id := range m.order {
		if u := m.users[id]; u.Active && u.Feed == feed {
			owned++
			if missing && listed[id] == 0 {
				omitted++
				rows, rejected = append(rows, row{id: id, leaver: true, omitted: true}), append(rejected, false)
			}
		}
	}
	total := named + omitted
	if limit >= 0 && total > limit || limit < 0 && (total > 10 && total*10 > owned || omitted > 0 && omitted+namedOwn == owned) {
		return nil, false
	}
	for id, u := range m.users {
		if missing && listed[id] == 0 && u.Feed == feed && !u.Active {
			u.Stopped[feed], u.Overruled[feed] = true, false
			m.users[id] = u
		}
	}

	// A login name goes to the first record that asks for it, unless someone still has it afterwards.
	takes := func(i int) bool {
		u := m.users[rows[i].id]
		return !rejected[i] && !rows[i].leaver && (!u.Active || !strings.EqualFold(u.Login, rows[i].login))
	}
	asked := map[string]bool{}
	for i, r := range rows {
		if takes(i) {
			rejected[i], asked[strings.ToLower(r.login)] = asked[strings.ToLower(r.login)], true
		}
	}
	for settled := false; !settled; {
		settled = true
		after := m.after(feed, rows, rejected)
		for i, r := range rows {
			for id, u := range after {
				if takes(i) && id != r.id && u.Active && strings.EqualFold(u.Login, r.login) {
					rejected[i], settled = true, false
				}
			}
		}
	}

	after := m.after(feed, rows, rejected)
	var results []string
	for i, r := range rows {
		results = append(results, r.id+" "+m.status(r.id, after[r.id], rejected[i]))
		if !rejected[i] && !slices.Contains(m.order, r.id) {
			m.order = append(m.order, r.id)
		}
	}
	for i, r := range rows {
		if u := after[r.id]; takesOver && !r.leaver && !rejected[i] {
			u.Feed = feed
			after[r.id] = u
		}
	}
	m.users = after
	return results, true
}

func (m *model) after(feed int, rows []row, rejected []bool) map[string]employee {
	after := maps.Clone(m.users)
	for i, r := range rows {
		u := after[r.id]
		switch {
		case rejected[i], r.leaver && !r.omitted && u.Overruled[feed]:
			continue
		case r.leaver:
			u.Active, u.Stopped[feed] = false, true
		case u.Active:
			u.Login, u.Title = r.login, r.title
		default:
			other := u.Overruled[1-feed] || u.Stopped[1-feed]
			u = employee{Login: r.login, Title: r.title, Active: true, Feed: feed, Overruled: [2]bool{other, other}}
		}
		u.Overruled[feed] = false
		after[r.id] = u
	}
	return after
}

func (m *model) status(id string, next employee, rejected bool) string {
	old, existed := m.users[id]
	switch {
	case rejected:
		return "rejected"
	case !existed:
		return "created"
	case old.Login == next.Login && old.Title == next.Title && old.Active == next.Active:
		return "unchanged"
	case old.Active == next.Active:
		return "updated"
	case next.Active:
		return "reactivated"
	}
	return "deactivated"
}

// drawRows draws from few IDs and login names, so that swaps, chains and clashes are common.
func drawRows(t *rapid.T, m *model) []row {
	ids := rapid.Permutation(strings.Split("ABCDEFGHIJKLMNOP", "")).Draw(t, "ids")[:rapid.IntRange(0, 16).Draw(t, "size")]
	rows := make([]row, len(ids))
	for i, id := range ids {
		rows[i] = row{id: id, login: m.users[id].Login, title: rapid.SampledFrom([]string{"Clerk", "Clerk", "Lead"}).Draw(t, "title")}
		if rows[i].login == "" {
			rows[i].login = strings.ToLower(id)
		}
	}
	for i := range rows {
		other := &rows[rapid.IntRange(0, len(rows)-1).Draw(t, "other")]
		switch rapid.SampledFrom(strings.Fields("keep keep keep keep swap swap take rename leave bad repeat")).Draw(t, "twist") {
		case "swap":
			rows[i].login, other.login = other.login, rows[i].login
		case "take":
			rows[i].login = strings.ToUpper(other.login)
		case "rename":
			rows[i].login = rapid.StringMatching(`[a-z]`).Draw(t, "login")
		case "leave":
			rows[i].leaver = true
		case "bad":
			rows[i].bad = true
		case "repeat":
			rows[i].id = other.id
		}
	}
	return rows
}

func TestSyncAgreesWithTheModel(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		runs, seen := 0, map[string]bool{}
		rapid.Check(t, func(t *rapid.T) {
			runs++
			first := s.NewTenant(fmt.Sprint("t", runs))
			feeds := []*Feed{first, s.NewFeed(first.Tenant, "second")}
			m := &model{users: map[string]employee{}}
			for range 5 {
				feed, rows := rapid.IntRange(0, 1).Draw(t, "feed"), drawRows(t, m)
				missing, limit := rapid.Bool().Draw(t, "deactivateMissing"), rapid.SampledFrom([]int{-1, -1, 2, 99}).Draw(t, "max")
				request := Tag("deactivateMissing", fmt.Sprint(missing))
				if limit >= 0 {
					request += Tag("maxDeactivations", fmt.Sprint(limit))
				}
				for _, r := range rows {
					request += r.xml()
				}

				rehearsal := feeds[feed].Sync(dryRun, request)
				agree(t, s, first, m)
				reply := feeds[feed].Sync(request)
				want, passes := m.sync(feed, rows, missing, limit)
				Equal(t, "results", reply.Statuses(), want)
				Equal(t, "guard", reply.Code == "too_many_deactivations", !passes)
				agree(t, s, first, m)

				seen[reply.Code] = true
				for i, result := range reply.Results {
					if seen[result.Status] = true; result.Status == "created" {
						reply.Results[i].ID = "" // A dry run makes up no id.
					}
				}
				Equal(t, "dry run's results", rehearsal.Results, reply.Results)
				Equal(t, "dry run's summary", rehearsal.Summary, reply.Summary)
				Equal(t, "dry run's fault", rehearsal.FaultText, reply.FaultText)
			}
		})
		Equal(t, "outcomes met", slices.Sorted(maps.Keys(seen)),
			[]string{"", "created", "deactivated", "reactivated", "rejected", "too_many_deactivations", "unchanged", "updated"})
	})
}

// agree compares the store with the model, and adopts the store's order of
// creation, which a chain of login names is free to change.
func agree(t *rapid.T, s *Server, first *Feed, m *model) {
	people := s.Store.In(first.Tenant.Key)
	firstKey := Must(people.Feed(t.Context(), "hr"))(t).Key
	stored := Must(people.Users(t.Context(), strings.Split("ABCDEFGHIJKLMNOP", "")))(t)
	got, active := map[string]employee{}, int64(0)
	for id, p := range stored {
		u := employee{Login: p.LoginName, Title: p.Title, Active: p.Active(), Feed: int(p.Feed - firstKey)}
		for _, stop := range p.Provenance.Stops {
			u.Stopped[stop.Feed-firstKey] = true
		}
		for _, lifted := range p.Provenance.Lifted {
			u.Overruled[lifted.Feed-firstKey] = true
		}
		got[id] = u
		if p.Active() {
			active++
		}
	}
	Equal(t, "store", got, m.users)
	Equal(t, "headcount", Must(people.Headcount(t.Context()))(t).ActiveUsers, active)
	m.order = slices.SortedFunc(maps.Keys(stored), func(a, b string) int { return int(stored[a].Key - stored[b].Key) })
}
