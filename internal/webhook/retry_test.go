package webhook_test

import (
	"net/http"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
)

type attempt struct {
	ID, Event, Error string
	Time, NextTry    time.Time
	Status           int
}

// attempts waits until n have been recorded, and returns them newest first.
func (w *world) attempts(n int) (all []attempt) {
	w.t.Helper()
	auth := w.auth()
	Await(w.t, "attempts to be recorded", func() bool {
		all = JSON[struct {
			Items []attempt `json:"_embedded"`
		}](w.Get(w.hook.Path()+"/deliveries?pageSize=100", auth).Want(200)).Items
		return len(all) >= n
	})
	return all
}

// stoppedClock moves only when a test sets it.
type stoppedClock struct{ atomic.Pointer[time.Time] }

func (c *stoppedClock) use(config *server.Config) {
	c.Store(new(time.Now().Truncate(time.Second)))
	config.Now = func() time.Time { return *c.Load() }
}

func (c *stoppedClock) advance(d time.Duration) { c.Store(new(c.Load().Add(d))) }

func TestRetriesFollowTheScheduleAndThenDisable(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		var clock stoppedClock
		mailbox := NewMailbox(t)
		w := newWorld(t, database, clock.use, mailbox.Use, func(c *server.Config) { c.MetricsAddr = "127.0.0.1:0" })
		w.NewAccount("admin@example.com", w.feed.Tenant)
		w.to.Answer(func(res http.ResponseWriter, _ *http.Request, _ *Notice) {
			http.Error(res, "inner secret", http.StatusInternalServerError)
		})
		w.feed.Create("E1").Is("created")
		w.feed.Deactivate("E1").Is("deactivated")

		const hour = time.Hour
		waits := []time.Duration{
			5 * time.Second, 5 * time.Minute, 30 * time.Minute, 2 * hour, 5 * hour, 10 * hour, 14 * hour, 20 * hour, 24 * hour,
		}
		for i, wait := range waits {
			all := w.attempts(i + 1)
			got := all[0].NextTry.Sub(all[0].Time)
			if len(all) != i+1 || got < wait || got > wait+wait/10 {
				t.Fatalf("after %d attempts the wait is %v; want %d, and %v with up to a tenth more", len(all), got, i+1, wait)
			}
			clock.advance(got + time.Second)
		}
		Equal(t, "a next try after the last", w.attempts(10)[0].NextTry, time.Time{})
		state := w.state()
		want := Webhook{
			ID: state.ID, URL: state.URL, Events: state.Events,
			DisabledBy: "failing", LastError: "It answered 500.", Pending: 2,
		}
		Equal(t, "the webhook", state, want)
		Hides(t, w.call("GET", "/deliveries", "").Body+Dump(t, database), "inner secret")

		tries, stamps := w.to.Notices(), map[string]bool{}
		for _, n := range tries {
			Equal(t, "a try", []string{n.ID(), string(n.Body)}, []string{tries[0].ID(), string(tries[0].Body)})
			stamps[n.Header.Get("Webhook-Timestamp")] = true
		}
		Equal(t, "timestamps", len(stamps), 10)
		Says(t, mailbox.Next().Body, "no longer hears of leavers", "failed on every retry")
		metrics := NewClient(t, "http://"+w.MetricsAddr)
		metrics.Get("/metrics").Want(200, `kind="webhook"`)

		w.feed.Create("E2").Is("created")
		w.to.AnswerWith(204)
		w.call("PATCH", "", `{"enabled": true}`).Want(200, `"missed":false`)
		w.settle(w.auth())
		Equal(t, "caught up", slices.Sorted(slices.Values(brief(w.to.Notices()[10:]))), []string{"created", "created", "deactivated"})
		Says(t, mailbox.Next().Body, "catches up")
		Hides(t, metrics.Get("/metrics").Body, `kind="webhook"`)
	})
}

func TestRetryAfterIsHeeded(t *testing.T) {
	var clock stoppedClock
	w := start(t, clock.use)
	began := *clock.Load()
	asked := []string{"120", began.Add(time.Hour).UTC().Format(http.TimeFormat), strconv.Itoa(1e9), "soon"}
	w.to.Answer(func(res http.ResponseWriter, _ *http.Request, _ *Notice) {
		res.Header().Set("Retry-After", asked[len(w.to.Notices())-1])
		res.WriteHeader(http.StatusTooManyRequests)
	})
	w.feed.Create("E1").Is("created")
	for i, at := range []time.Duration{2 * time.Minute, time.Hour, 25 * time.Hour} {
		next := w.attempts(i + 1)[0].NextTry
		Equal(t, "the try after Retry-After: "+asked[i], next.Sub(began), at)
		clock.Store(&next)
	}
	last := w.attempts(4)[0]
	Equal(t, "hours, by the schedule", int(last.NextTry.Sub(last.Time).Hours()), 2)
}

func TestAFailingEventHoldsUpOnlyThatPerson(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		var clock stoppedClock
		w := newWorld(t, database, clock.use)
		stuck := w.feed.Create("Stuck").Is("created").ID
		w.settle(w.auth())
		w.to.Answer(func(res http.ResponseWriter, _ *http.Request, n *Notice) {
			if n.Data.ID == stuck {
				res.WriteHeader(http.StatusBadRequest)
			}
		})
		w.feed.Update("Stuck", Tag("title", "Lead")).Is("updated", "title")
		w.feed.Deactivate("Stuck").Is("deactivated")
		w.load(600)
		Await(t, "everyone else's", func() bool { return w.state().Pending == 2 })
		Equal(t, "notices", len(w.to.Notices()), 602)

		// The wait and what it holds up outlast the server.
		w.Stop()
		w.Server = StartOn(t, database, AllowLoopback, func(c *server.Config) { c.Now = func() time.Time { return *clock.Load() } })
		w.app.Client = w.Client
		Equal(t, "last error", w.state().LastError, "It answered 400.")
		w.to.AnswerWith(200)
		clock.advance(6 * time.Second)
		w.settle(w.auth())
		Equal(t, "the rest", brief(w.to.Notices()[602:]), []string{"updated title", "deactivated"})
		Equal(t, "last error", w.state().LastError, "")
	})
}

func TestGoneDisablesAndCatchingUpSaysWhatRetentionTook(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.to.AnswerWith(410)
		leavers := NewReceiver(t).Subscribe(w.Client, w.auth(), "person.deactivated")
		w.Do("PATCH", leavers.Path(), `{"enabled": false}`, w.auth()).Want(200)
		w.feed.Create("Old").Is("created")
		Await(t, "the webhook to be disabled", func() bool { return w.state().DisabledBy == "gone" })
		w.Advance(48 * time.Hour)
		kept := w.feed.Create("Kept").Is("created").ID
		w.Trim(w.Now().Add(-time.Hour))

		w.to.AnswerWith(200)
		w.call("PATCH", "", `{"enabled": true}`).Want(200, `"missed":true`, "passed their retention")
		w.settle(w.auth())
		heard := w.to.Notices()
		Equal(t, "notices", len(heard), 2)
		Equal(t, "caught up on", heard[1].Data.ID, kept)
		Equal(t, "missed", w.state().Missed, true)
		w.call("PATCH", "", `{"enabled": true}`).Want(200, `"missed":false`, `"lastError":null`)
		w.Do("PATCH", leavers.Path(), `{"enabled": true}`, w.auth()).Want(200, `"missed":false`)
	})
}

func TestReplaySendsAgainWithTheSameIDs(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.feed.Create("E1").Is("created")
		w.feed.Update("E1", Tag("title", "Lead")).Is("updated", "title")
		w.feed.Deactivate("E1").Is("deactivated")
		w.settle(w.auth())
		first := w.to.Notices()
		replay := `{"after": "` + first[0].Data.Cursor + `"}`
		w.call("POST", "/replay", replay).Want(202)
		again := w.to.Await(5)[3:]
		Equal(t, "ids", []string{again[0].ID(), again[1].ID()}, []string{first[1].ID(), first[2].ID()})

		for _, body := range []string{`{}`, `{"after": "latest"}`, `{"after": 7}`, `{"after": "nonsense"}`} {
			w.call("POST", "/replay", body).Want(422, "not a cursor")
		}
		w.Advance(48 * time.Hour)
		w.Trim(w.Now().Add(-time.Hour))
		w.call("POST", "/replay", replay).Want(410)
	})
}

func TestADeadEndpointCostsABoundedNumberOfRequestsAndRows(t *testing.T) {
	var clock stoppedClock
	w := start(t, clock.use)
	w.to.AnswerWith(503)
	witness := NewReceiver(t)
	witness.Subscribe(w.Client, w.auth())
	const people, tries = 1500, 70
	w.load(people)
	witness.Await(people)
	w.attempts(64)
	if got := len(w.to.Notices()); got > tries {
		t.Errorf("%d requests went to an endpoint that took none", got)
	}
	Equal(t, "pending", w.state().Pending, people)
	tenant := w.Store.In(w.feed.Tenant.Key)
	if lags := Must(tenant.Lags(t.Context(), new(Must(tenant.Webhook(t.Context(), "", w.hook.ID))(t))))(t); len(lags) > tries {
		t.Errorf("%d people have a row", len(lags))
	}

	w.to.AnswerWith(200)
	clock.advance(time.Minute)
	w.settle(w.auth())
	ids := map[string]bool{}
	for _, n := range w.to.Notices() {
		ids[n.ID()] = true
	}
	Equal(t, "events that arrived", len(ids), people)
	w.call("GET", "/deliveries", "").Want(200, `"totalCount":100`)
}

func TestManyFailingEventsHoldUpNoLeaver(t *testing.T) {
	for _, status := range []int{400, 500} {
		t.Run(strconv.Itoa(status), func(t *testing.T) {
			var clock stoppedClock
			w := start(t, clock.use)
			w.feed.Create("Leaver").Is("created")
			w.settle(w.auth())
			w.to.Answer(func(res http.ResponseWriter, _ *http.Request, n *Notice) {
				if n.Type == "person.created" {
					res.WriteHeader(status)
				}
			})
			w.load(200)
			w.attempts(65)
			w.feed.Deactivate("Leaver").Is("deactivated")
			Await(t, "the leaver's notice", func() bool {
				if status == 500 {
					clock.advance(5 * time.Second)
				}
				return slices.Contains(brief(w.to.Notices()), "deactivated")
			})
			tried := map[string]bool{}
			for _, n := range w.to.Notices() {
				tried[n.ID()] = true
			}
			// One that answers 500 is taken to be down, and only probed.
			Equal(t, "all were tried first", len(tried) > 190, status == 400)
		})
	}
}

func TestARestartWithAllTheLagsThereMayBeGoesOn(t *testing.T) {
	w := start(t, new(stoppedClock).use)
	var first atomic.Bool
	w.to.Answer(func(res http.ResponseWriter, req *http.Request, n *Notice) {
		if !first.Swap(true) {
			hang(res, req, n)
		}
		res.WriteHeader(http.StatusBadRequest)
	})
	w.load(1100)
	w.to.Await(1001)
	w.Stop()

	w.to.AnswerWith(200)
	w.Server = StartOn(t, w.Database, AllowLoopback)
	w.app.Client = w.Client
	w.Advance(time.Minute)
	w.settle(w.auth())
}

func TestAnErasureDoesNotWaitForTheRetryOfWhatItRemoved(t *testing.T) {
	w := start(t, new(stoppedClock).use)
	w.to.AnswerWith(500)
	id := w.feed.Create("E1").Is("created").ID
	w.attempts(1)
	w.to.AnswerWith(200)
	Must(w.Erase(t.Context(), w.feed.Tenant, id))(t)
	Equal(t, "notices", brief(w.to.Await(2)), []string{"created", "erased"})
	Await(t, "the error to be forgotten", func() bool { return w.state().LastError == "" })
}
