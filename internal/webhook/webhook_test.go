package webhook_test

import (
	"bytes"
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
	"rosterd/store"
)

// world is a tenant with a feed, and an app that has one webhook.
type world struct {
	*Server
	t    *testing.T
	feed *Feed
	app  *App
	to   *Receiver
	hook Webhook
}

func newWorld(t *testing.T, database string, options ...func(*server.Config)) *world {
	t.Helper()
	w := &world{t: t, to: NewReceiver(t)}
	w.Server = StartOn(t, database, append(options, AllowLoopback)...)
	w.feed = w.NewTenant("acme")
	w.app = w.NewApp(access.Registration{}, w.feed.Tenant)
	w.hook = w.to.Subscribe(w.Client, w.auth())
	return w
}

func start(t *testing.T, options ...func(*server.Config)) *world {
	t.Helper()
	t.Parallel()
	return newWorld(t, MigratedSQLite(t), options...)
}

func onEachEngine(t *testing.T, test func(*testing.T, *world)) {
	t.Helper()
	OnEachEngine(t, func(t *testing.T, database string) { test(t, newWorld(t, database)) })
}

// auth is a new token each time, since tests move the clock by days.
func (w *world) auth() string { return w.app.Machine("tenant=acme").Auth() }

func (w *world) call(method, path, body string) *Response {
	w.t.Helper()
	return w.Do(method, w.hook.Path()+path, body, w.auth())
}

func (w *world) state() Webhook { return JSON[Webhook](w.call("GET", "", "").Want(200)) }

// settle waits until nothing is pending for any of an app's webhooks.
func (w *world) settle(auth string) {
	w.t.Helper()
	Await(w.t, "all to be delivered", func() bool {
		all := JSON[struct {
			Items []Webhook `json:"_embedded"`
		}](w.Get("/v1/webhooks", auth).Want(200)).Items
		return !slices.ContainsFunc(all, func(h Webhook) bool { return h.Pending > 0 })
	})
}

func (w *world) load(n int) {
	users := make([]string, n)
	for i := range users {
		users[i] = User(fmt.Sprint("L", i))
	}
	w.feed.Sync(users...).Want(200)
}

// brief gives each notice as "action changed".
func brief(notices []*Notice) (all []string) {
	for _, n := range notices {
		all = append(all, strings.TrimSpace(strings.TrimPrefix(n.Type, "person.")+" "+strings.Join(n.Data.Changed, ",")))
	}
	return all
}

func TestEveryWayOfWritingIsHeardAsTheFeedShowsIt(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		auth := w.auth()
		id := w.feed.Create("E1", Tag("lastName", "Lovelace")).Is("created").ID
		w.Do("PATCH", "/v1/users/"+id, `{"title": "Countess"}`, auth, "If-Match: *").Want(204)
		w.feed.Patch("/Users/"+id, `{"op": "replace", "path": "active", "value": false}`).Want(200)
		Check(t, w.SetActive(t.Context(), w.feed.Tenant, id, true))
		run := w.RunOf(w.feed, w.feed.Sync(Tag("deactivate", "E1")))
		Must(w.Review(w.feed).Undo(t.Context(), run))(t)
		w.settle(auth)
		Must(w.Erase(t.Context(), w.feed.Tenant, id))(t)
		w.settle(auth)

		heard := w.to.Notices()
		want := []string{"created", "updated title", "deactivated", "reactivated", "deactivated", "reactivated", "erased"}
		Equal(t, "notices", brief(heard), want)
		for _, n := range heard {
			Equal(t, "whose", []string{n.Data.TenantID, n.Data.ID}, []string{w.feed.Tenant.ID, id})
			Must(time.Parse(time.RFC3339, n.Timestamp))(t)
			Says(t, string(n.Body), `"changed":[`)
			Hides(t, string(n.Body), "Lovelace", "Countess", "E1")
		}
		w.Get("/v1/changes?after="+heard[5].Data.Cursor, auth).Want(200, `"erased"`, heard[6].Data.Cursor)
	})
}

func TestTheStandardLibraryVerifiesDeliveriesThroughARotation(t *testing.T) {
	w := start(t)
	verifies := func(secret string, n *Notice) bool {
		return Must(standard.NewWebhook(secret))(t).VerifyIgnoringTimestamp(n.Body, n.Header) == nil
	}
	w.feed.Create("E1").Is("created")
	first := w.to.Await(1)[0]
	Check(t, Must(standard.NewWebhook(w.hook.Secret))(t).Verify(first.Body, first.Header))

	fresh := JSON[Webhook](w.call("POST", "/rotate", "").Want(200)).Secret
	w.Advance(24*time.Hour - 10*time.Minute)
	w.feed.Create("E2").Is("created")
	w.to.Await(2)
	w.Advance(10 * time.Minute)
	w.call("POST", "/test", "").Want(200, `"status":200`)

	var got [][2]bool
	for _, n := range w.to.Await(3) {
		got = append(got, [2]bool{verifies(w.hook.Secret, n), verifies(fresh, n)})
	}
	Equal(t, "the old and the new secret verify", got, [][2]bool{{true, false}, {true, true}, {false, true}})
	Equal(t, "the test's type", w.to.Notices()[2].Type, "webhook.test")
	Hides(t, w.Log.String()+w.call("GET", "", "").Body+w.Get("/v1/webhooks", w.auth()).Body, w.hook.Secret, fresh)
}

func TestAnAppHearsOnlyWhatItMayRead(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		auth, other := w.auth(), w.NewTenant("other")
		Check(t, w.Activate(t.Context(), other.Tenant, w.app.ClientID, access.DataScopes, true))
		before := w.feed.Create("Before").Is("created").ID
		usersOnly, leavers := NewReceiver(t), NewReceiver(t)
		narrow := w.NewApp(access.Registration{Scopes: access.UserRead}, w.feed.Tenant).Machine("tenant=acme").Auth()
		usersOnly.Subscribe(w.Client, narrow)
		leavers.Subscribe(w.Client, narrow, "person.deactivated")

		other.Create("Elsewhere").Is("created")
		w.Do("POST", "/v1/constituents", `{"lastName": "Donor"}`, auth).Want(201)
		w.Do("PATCH", "/v1/users/"+before, `{"metadata": {"tier": "gold"}}`, auth, "If-Match: *").Want(204)
		w.feed.Deactivate("Before").Is("deactivated")
		w.settle(auth)
		w.settle(narrow)
		heard := slices.Sorted(slices.Values(brief(w.to.Notices())))
		Equal(t, "the app that wrote", heard, []string{"created", "created", "deactivated", "updated metadata"})
		Equal(t, "an app of users only", brief(usersOnly.Notices()), []string{"deactivated"})
		Equal(t, "a webhook of leavers only", brief(leavers.Notices()), []string{"deactivated"})
	})
}

func TestNothingIsHeardAfterAccessEnds(t *testing.T) {
	for name, end := range map[string]func(*world) error{
		"the activation ends": func(w *world) error { return w.Deactivate(w.t.Context(), w.feed.Tenant.Key, w.app.ClientID) },
		"machine access ends": func(w *world) error {
			return w.Activate(w.t.Context(), w.feed.Tenant, w.app.ClientID, access.DataScopes, false)
		},
	} {
		t.Run(name, func(t *testing.T) {
			onEachEngine(t, func(t *testing.T, w *world) {
				witness, auth := NewReceiver(t), w.NewApp(access.Registration{}, w.feed.Tenant).Machine("tenant=acme").Auth()
				witness.Subscribe(w.Client, auth)
				w.feed.Create("E1").Is("created")
				w.settle(w.auth())

				Check(t, end(w))
				w.feed.Create("E2").Is("created")
				w.settle(auth)
				Check(t, w.Activate(t.Context(), w.feed.Tenant, w.app.ClientID, access.DataScopes, true))
				w.feed.Create("E3").Is("created")
				w.settle(auth)
				Equal(t, "notices", []int{len(w.to.Notices()), len(witness.Notices())}, []int{1, 3})
				w.call("GET", "", "").Want(404)
			})
		})
	}
}

func TestANarrowedScopeIsHeededAtOnce(t *testing.T) {
	w := start(t)
	writer := w.NewApp(access.Registration{}, w.feed.Tenant).Machine("tenant=acme").Auth()
	w.Do("POST", "/v1/constituents", `{"lastName": "Heard"}`, writer).Want(201)
	w.settle(w.auth())
	usersOnly := access.Registration{Name: "Giving", RedirectURIs: []string{RedirectURI}, Scopes: access.UserRead}
	Check(t, w.EditApp(t.Context(), w.app.ClientID, usersOnly))
	w.Do("POST", "/v1/constituents", `{"lastName": "Unheard"}`, writer).Want(201)
	id := w.feed.Create("E1").Is("created").ID
	w.settle(w.auth())
	heard := w.to.Notices()
	Equal(t, "notices", len(heard), 2)
	Equal(t, "the last", heard[len(heard)-1].Data.ID, id)
}

func TestDeliveryGoesOnAfterAPanic(t *testing.T) {
	for _, inside := range []string{"(*courier).deliver", "(*sender).launch"} {
		t.Run(inside, func(t *testing.T) {
			var armed atomic.Bool
			w := start(t, func(c *server.Config) {
				now := c.Now
				c.Now = func() time.Time {
					if armed.Load() && bytes.Contains(debug.Stack(), []byte(inside)) && armed.Swap(false) {
						panic("a bug")
					}
					return now()
				}
			})
			armed.Store(true)
			w.feed.Create("E1").Is("created")
			Await(t, "the notice", func() bool {
				w.Advance(time.Second)
				return !armed.Load() && w.state().Pending == 0
			})
			w.Stop()
			Says(t, w.Log.Take(), "panic: a bug")
		})
	}
}

func TestAServerThatIsOlderThanTheSchemaLeavesTheSendingToAnother(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		w.feed.Create("E1").Is("created")
		w.settle(w.auth())
		Exec(t, w.Database, fmt.Sprintf(`INSERT INTO goose_db_version (version_id, is_applied) VALUES (%d, TRUE)`, store.SchemaVersion()+1))

		patience, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		_, release, err := w.Store.LockSending(patience)
		Check(t, err)
		release()
		w.Stop()
		w.Log.Take()
	})
}
