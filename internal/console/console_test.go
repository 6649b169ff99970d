package console_test

import (
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
)

// world is a tenant acme with an admin and a user, an operator, and a developer with an approved app.
type world struct {
	*Server
	t    *testing.T
	feed *Feed
	user string
	dev  *access.Account
	app  *App
	// hook and sandboxHook are the paths of a webhook's page in acme and in dev's sandbox, once browsers has made them.
	hook, sandboxHook string
}

const acme = "/console/tenants/acme"

func newWorld(t *testing.T, database string) *world {
	t.Helper()
	s := StartOn(t, database, func(c *server.Config) { c.AllowSignup = true }, AllowLoopback)
	w := &world{Server: s, t: t, feed: s.NewTenant("acme"), dev: s.NewAccount("dev@example.com")}
	w.user = w.feed.Create("E1", WithPassword).Is("created").ID
	s.NewAccount("admin@example.com", w.feed.Tenant)
	Must(s.AddAccount(t.Context(), admin.NewAccount{Email: "operator@example.com", Password: Password, Operator: true}))(t)
	r := access.Registration{Name: "Giving", RedirectURIs: []string{RedirectURI}, Scopes: access.UserRead}
	w.app = &App{Client: s.Client, AppCredentials: Must(s.AddApp(t.Context(), r, w.dev))(t)}
	Check(t, s.Approve(t.Context(), w.app.ClientID, r.Fingerprint()))
	return w
}

func start(t *testing.T) *world {
	t.Helper()
	t.Parallel()
	return newWorld(t, SQLite(t))
}

// as signs in a new browser. A bare name is an account at example.com.
func (w *world) as(login string) *Browser {
	w.t.Helper()
	if !strings.Contains(login, ".") {
		login += "@example.com"
	}
	b := w.NewBrowser()
	b.Open("/console").SignIn(login, "acme").Shows(200)
	return b
}

func (w *world) audited() (actions []string) {
	for _, e := range Must(w.Store.AuditTrail(w.t.Context(), 0, 999))(w.t) {
		actions = append(actions, e.Actor.Name+": "+e.Action)
	}
	return actions
}
