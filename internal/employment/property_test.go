package employment_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

var keys = []string{"A", "B", "C"}

// company is a world beside its model.
type company struct {
	*world
	rt      *rapid.T
	workers map[string]*worker
	// listsEveryone has the feeds that have sent a full export.
	listsEveryone map[string]bool
	runs          []*pastRun
	met           map[string]bool
}

// pastRun is one that can be undone, with what has happened since.
type pastRun struct {
	id, feed      string
	day           int
	before, after map[string]*worker
	// stoppedSince has "key party" for each new stop, and touched the keys of those whom anything was about.
	stoppedSince, touched map[string]bool
}

func dayOf(t time.Time) int { return int(t.Unix() / 86400) }

func dateOf(day int) string {
	if day <= 0 {
		return ""
	}
	return string(person.DayOf(time.Unix(int64(day)*86400, 0).UTC()))
}

func numberOf(day person.Day) int {
	if day == "" {
		return 0
	}
	return dayOf(day.Begins(time.UTC))
}

func (c *company) today() int { return dayOf(c.Store.Now()) }

func (c *company) drawDay(others ...int) int {
	today := c.today()
	return rapid.SampledFrom(append(others, 0, today-2, today-1, today, today+1, today+2)).Draw(c.rt, "day")
}

func dates(start, end int) (elements []string) {
	if start != keep {
		elements = append(elements, starts(dateOf(start)))
	}
	if end != keep {
		elements = append(elements, ends(dateOf(end)))
	}
	return elements
}

func (c *company) snapshot() map[string]*worker {
	all := map[string]*worker{}
	for key, m := range c.workers {
		all[key] = m.clone()
	}
	return all
}

// stored returns the users as the model would have them.
func (c *company) stored() (map[string]*worker, map[string]*store.Person) {
	from := c.Store.In(c.hr.Tenant.Key)
	feeds := map[access.FeedKey]string{}
	for _, feed := range Must(from.Feeds(c.t.Context()))(c.rt) {
		feeds[feed.Key] = feed.Name
	}
	people, all := Must(from.Users(c.t.Context(), keys))(c.rt), map[string]*worker{}
	for key, p := range people {
		m, said := newWorker(feeds[p.Feed]), &p.Provenance
		m.Start, m.End, m.FormerEnd = numberOf(p.StartDate), numberOf(p.EndDate), numberOf(said.FormerEnd)
		m.LastDay, m.EndBy, m.Suspended = numberOf(said.LastDay()), feeds[said.EndBy], p.Suspended
		for _, s := range said.Stops {
			if party := map[bool]string{true: feeds[s.Feed], false: string(s.Role)}[s.Feed != 0]; s.LastDay == "" {
				m.Stops[party] = stop{dayOf(s.Said()), s.Cause == employment.Missing, s.Cause == employment.Late}
			}
		}
		for _, lifted := range said.Lifted {
			m.Overruled[feeds[lifted.Feed]] = numberOf(lifted.End)
		}
		all[key] = m
	}
	return all, people
}

func (c *company) check(*rapid.T) {
	stored, people := c.stored()
	Equal(c.rt, "the users", stored, c.workers)
	for key, p := range people {
		m := c.workers[key]
		Equal(c.rt, "the state of "+key, string(p.State), m.state(c.today()))
		c.met[string(p.State)] = true
		isBarred := len(m.Stops) > 0 || c.today() < m.Start || m.end() != 0 && m.end() < c.today() ||
			m.LastDay != 0 && m.LastDay < c.today()
		if isBarred && (p.CanSignIn(c.Store.Now()) || c.hr.GetUser(key).Active) {
			c.rt.Fatalf("%s has access: %+v", key, m)
		}
	}
}

// twice makes a feed's call, and sees that making it again changes nothing.
func (c *company) twice(call func() *Response) *Response {
	head := func() store.Cursor {
		latest := store.ChangeQuery{After: store.Cursor{Seq: store.FromLatest}}
		return Must(c.Store.In(c.hr.Tenant.Key).Changes(c.t.Context(), latest))(c.rt).Cursor
	}
	first := call()
	once, _ := c.stored()
	history := head()
	call()
	again, _ := c.stored()
	Equal(c.rt, "after a repeat", again, once)
	Equal(c.rt, "the history after a repeat", head(), history)
	return first
}

// draw picks someone to do something to, who may not exist yet.
func (c *company) draw(mustExist bool) (string, *worker) {
	key := rapid.SampledFrom(keys).Draw(c.rt, "key")
	if mustExist && c.workers[key] == nil {
		c.hr.Create(key).Is("created")
		c.workers[key] = newWorker(soapFeed)
	}
	c.touch(key)
	return key, c.workers[key]
}

func (c *company) touch(key string) {
	for _, r := range c.runs {
		r.touched[key] = true
	}
}

func (c *company) stop(key, party string, inRun, missing bool) {
	if c.workers[key].stop(party, c.today(), inRun, missing) {
		for _, r := range c.runs {
			r.stoppedSince[key+" "+party] = true
		}
	}
}

func (c *company) hire(key, feed string, start, end int) {
	m := newWorker(feed)
	m.setDates(feed, start, end)
	// A file skips someone new who has left.
	if feed != fileFeed || m.state(c.today()) != "left" {
		c.workers[key] = m
	}
}

// export is a run: a sync, or a file of the other feed.
func (c *company) export(feed string) {
	isFull, before := rapid.Bool().Draw(c.rt, "full"), c.snapshot()
	envelope, file := "", "id,login,First name,Last name,Status,startDate,endDate\nZ,z,Zoë,Quill,active,,\n"
	for _, key := range keys {
		m, kind := c.workers[key], rapid.SampledFrom([]string{"listed", "listed", "dated", "leaver", "absent"}).Draw(c.rt, key)
		start, end := keep, keep
		if m != nil && feed == fileFeed {
			start, end = m.Start, m.End
		}
		if kind == "dated" {
			start, end = c.drawDay(start, start), c.drawDay(end)
		}
		if feed == fileFeed {
			start, end = max(0, start), max(0, end)
		}
		switch row := key + ",login." + key + ",Ada,Okafor,"; {
		case kind == "absent" && isFull && m != nil && m.Feed == feed:
			c.stop(key, feed, true, true)
		case kind == "absent", kind == "leaver" && m == nil:
			continue
		case kind == "leaver":
			envelope, file = envelope+leaver(key), file+row+"terminated,,\n"
			c.stop(key, feed, true, false)
		default:
			envelope, file = envelope+User(key, dates(start, end)...), file+row+"active,"+dateOf(start)+","+dateOf(end)+"\n"
			if m == nil {
				c.hire(key, feed, start, end)
			} else if m.send(feed, start, end, c.today(), false) && isFull && !c.listsEveryone[m.Feed] {
				m.Feed = feed
			}
		}
		c.touch(key)
	}
	c.listsEveryone[feed] = c.listsEveryone[feed] || isFull
	res := c.twice(func() *Response {
		if feed == fileFeed {
			return c.other.Import(file, fmt.Sprint("deactivateMissing=", isFull), "maxDeactivations=9").Want(200, `"rejected":0`)
		}
		return c.hr.Sync(Tag("deactivateMissing", fmt.Sprint(isFull)), Tag("maxDeactivations", "9"), envelope).Want(200, "<rejected>0<")
	})
	id := res.Header.Get("X-Request-Id")
	c.runs = append(c.runs, &pastRun{id, feed, c.today(), before, c.snapshot(), map[string]bool{}, map[string]bool{}})
}

func (c *company) singleCall(*rapid.T) {
	kind := rapid.SampledFrom([]string{"create", "update", "deactivate"}).Draw(c.rt, "call")
	key, m := c.draw(kind != "create")
	start, end := c.drawDay(keep, keep, keep), c.drawDay(keep, keep)
	switch {
	case kind == "deactivate":
		c.twice(func() *Response { return c.hr.Deactivate(key).Want(200) })
		c.stop(key, soapFeed, false, false)
	case kind == "update":
		c.twice(func() *Response { return c.hr.Update(key, dates(start, end)...).Want(200) })
		m.update(soapFeed, start, end, c.today())
	case m == nil:
		c.twice(func() *Response { return c.hr.Create(key, dates(start, end)...).Response })
		c.hire(key, soapFeed, start, end)
	default:
		c.twice(func() *Response { return c.hr.Create(key, dates(start, end)...).Response })
		m.send(soapFeed, start, end, c.today(), true)
	}
}

func (c *company) providersCall(*rapid.T) {
	method, active := rapid.SampledFrom([]string{"POST", "PUT", "PATCH"}).Draw(c.rt, "method"), rapid.Bool().Draw(c.rt, "active")
	key, m := c.draw(method != "POST")
	whole := fmt.Sprintf(`{"userName": "login.%s", "employeeNumber": %[1]q, "name": {"givenName": "Ada", "familyName": "Okafor"},
		"active": %v}`, key, active || method == "POST")
	res := c.twice(func() *Response {
		switch method {
		case "POST":
			return c.idp.SCIM(method, "/Users", whole)
		case "PUT":
			return c.idp.SCIM(method, "/Users/"+c.user(key).ID, whole).Want(200)
		}
		return c.provide(key, "active", fmt.Sprint(active)).Want(200)
	})
	switch {
	case m == nil:
		c.workers[key] = newWorker(provider)
	case res.Status == 409:
	case active || method == "POST":
		m.resume(provider, c.today())
	case method == "PATCH" || m.isActive(c.today()):
		c.stop(key, provider, false, false)
	}
}

func (c *company) adminsWork(*rapid.T) {
	key, m := c.draw(true)
	switch rapid.SampledFrom([]string{"deactivate", "reactivate", "reactivate", "last day", "suspend"}).Draw(c.rt, "work") {
	case "deactivate":
		Check(c.rt, c.setActive(key, false))
		c.stop(key, anAdmin, false, false)
	case "reactivate":
		if err := c.setActive(key, true); !fault.Is(err, fault.Conflict) {
			Check(c.rt, err)
		}
		m.resume(anAdmin, c.today())
	case "last day":
		end := c.drawDay()
		c.edit(key, person.EndDate, dateOf(end))
		m.setDates(anAdmin, keep, end)
	default:
		m.Suspended = !m.Suspended
		Check(c.rt, c.Suspend(c.t.Context(), c.hr.Tenant, c.user(key).ID, m.Suspended))
	}
}

func (c *company) appsCall(*rapid.T) {
	if key, m := c.draw(true); rapid.Bool().Draw(c.rt, "active") {
		c.rest("PATCH", key, `{"active": true}`)
		m.resume(anApp, c.today())
	} else {
		c.rest("DELETE", key, "").Want(204)
		c.stop(key, anApp, false, false)
	}
}

// undoRun holds an undo to two rules, and takes its word for the rest.
func (c *company) undoRun(*rapid.T) {
	c.runs = slices.DeleteFunc(c.runs, func(r *pastRun) bool { return c.today()-r.day > 12 })
	if len(c.runs) == 0 {
		c.export(soapFeed)
	}
	at := rapid.IntRange(0, len(c.runs)-1).Draw(c.rt, "run")
	r := c.runs[at]
	c.runs = slices.Delete(c.runs, at, at+1)
	review := c.Review(c.hr)
	Must(review.Undo(c.t.Context(), new(Must(review.Run(c.t.Context(), r.id))(c.rt))))(c.rt)

	stored, _ := c.stored()
	for key, m := range stored {
		for party, s := range c.workers[key].Stops {
			if r.stoppedSince[key+" "+party] {
				Equal(c.rt, "a stop that came after the run", m.Stops[party], s)
				c.met["a stop since"] = true
			}
		}
		switch {
		case r.touched[key] || r.after[key] == nil:
		case r.before[key] == nil:
			Equal(c.rt, "the stops of someone whom it created", slices.Collect(maps.Keys(m.Stops)), []string{r.feed})
		default:
			Equal(c.rt, "someone whom only the run has touched", m, r.before[key])
			c.met["put back"] = true
		}
		c.touch(key)
	}
	c.workers = stored
}

func TestAnyOrderOfSourcesAgreesWithTheModel(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, tenants, met := StartOn(t, database, StartingAt(now)), 0, map[string]bool{}
		rapid.Check(t, func(rt *rapid.T) {
			tenants++
			c := &company{newWorld(t, s, fmt.Sprint("t", tenants)), rt, map[string]*worker{}, map[string]bool{}, nil, met}
			steps := map[string]func(*rapid.T){
				"sync": func(*rapid.T) { c.export(soapFeed) }, "file": func(*rapid.T) { c.export(fileFeed) },
				"single": c.singleCall, "provider": c.providersCall, "admin": c.adminsWork, "app": c.appsCall, "undo": c.undoRun,
				"clock": func(*rapid.T) {
					c.Advance(24 * time.Hour)
					c.tick()
				},
			}
			for range 16 {
				steps[rapid.SampledFrom(slices.Sorted(maps.Keys(steps))).Draw(rt, "step")](rt)
				c.check(rt)
			}
		})
		want := "a stop since,active,disabled,left,put back,starting,suspended"
		Equal(t, "cases met", strings.Join(slices.Sorted(maps.Keys(met)), ","), want)
	})
}
