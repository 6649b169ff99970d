//go:build e2e

package e2e

import (
	"encoding/json"
	"fmt"
	"os/exec"
	"regexp"
	"testing"

	. "rosterd/internal/rostertest"
)

// The servers of one installation share a public URL. Nothing is ever fetched from this one.
const sharedURL = "--public-url=http://rosterd.example"

// readyAt is ready for a server whose public URL doesn't tell where it listens.
func (s starting) readyAt() *process {
	s.t.Helper()
	p := s.ready()
	Await(s.t, "the address in the log", func() bool { return listening.MatchString(p.Log.String()) })
	p.URL = "http://" + listening.FindStringSubmatch(p.Log.String())[1]
	return p
}

var listening = regexp.MustCompile(`"msg":"listening","addr":"([^"]+)"`)

// cluster starts servers together on one database, and returns them with the feed that the first run made.
func cluster(t *testing.T, database string, n int, flags ...string) (servers []*process, feeds []*Feed) {
	t.Helper()
	var started []starting
	for range n {
		started = append(started, launch(t, database, exec.Command(binary, serveArgs(database, append(flags, sharedURL)...)...)))
	}
	var firstRuns []*process
	for _, s := range started {
		if servers = append(servers, s.readyAt()); s.Welcome.Feed.Username != "" {
			firstRuns = append(firstRuns, s.process)
		}
	}
	if len(firstRuns) != 1 {
		t.Fatalf("%d servers did the first run", len(firstRuns))
	}
	for _, p := range servers {
		feeds = append(feeds, &Feed{Client: p.Client, Credentials: firstRuns[0].Welcome.Feed})
	}
	return servers, feeds
}

func TestServersOnOnePostgreSQLShareSignInsAndHaveOneWinner(t *testing.T) {
	t.Parallel()
	servers, feeds := cluster(t, Postgres(t), 3)
	for round := range 10 {
		codes := Race(12, func(i int) string {
			return feeds[i%3].Create(fmt.Sprint(round, "-", i), Tag("loginName", fmt.Sprint("wanted", round))).Code
		})
		Equal(t, "racing creates", codes, map[string]int{"": 1, "conflict": 11})
	}

	feeds[0].Create("E1", WithPassword).Is("created")
	app, b := servers[0].addApp("App", "--redirect-uri="+RedirectURI), servers[0].NewBrowser()
	on := func(i int) *App { return &App{Client: servers[i].Client, AppCredentials: app.AppCredentials} }
	form := b.Open(app.AuthorizeURL("scope=openid"))
	b.URL = servers[1].URL // A browser's cookies don't go by port.
	consent := form.SignIn("login.E1", "")
	b.URL = servers[2].URL
	first := JSON[Tokens](on(0).Exchange(consent.Press("Allow").Callback().Get("code")).Want(200))
	successors := Race(6, func(i int) string { return JSON[Tokens](on(i % 3).Refresh(first.RefreshToken).Want(200)).RefreshToken })
	Equal(t, "successors", len(successors), 1)
	code := b.Open(app.AuthorizeURL("scope=openid")).Callback().Get("code")
	Equal(t, "exchanges", Race(32, func(i int) int { return on(i % 3).Exchange(code).Status }), map[int]int{200: 1, 400: 31})

	servers[1].Get("/v1/me", first.Auth()).Want(200)
	feeds[2].Deactivate("E1").Is("deactivated")
	servers[1].Get("/v1/me", first.Auth()).Want(401)
}

func TestKillingOneServerLosesNothingAndTheFeedSkipsNothing(t *testing.T) {
	t.Parallel()
	database, writes := Postgres(t), new(ledger)
	servers, feeds := cluster(t, database, 2)
	auth := servers[1].addApp("App").Machine("tenant=default").Auth()
	stopDoomed, stopSurvivor := writes.write(t, feeds[0], "a", 6), writes.write(t, feeds[1], "b", 6)

	followed, after := 0, ""
	follow := func() (more bool) {
		page := JSON[struct {
			Cursor string
			Items  []json.RawMessage `json:"_embedded"`
		}](servers[1].Get("/v1/changes?limit=100"+after, auth).Want(200))
		followed, after = followed+len(page.Items), "&after="+page.Cursor
		return len(page.Items) > 0
	}
	Await(t, "changes from both", func() bool { follow(); return followed > 1500 })
	servers[0].kill()
	stopDoomed()
	Await(t, "changes from the survivor", func() bool { follow(); return followed > 2200 })
	Equal(t, "refusals", stopSurvivor(), 0)
	Await(t, "the end of the feed", func() bool { return !follow() })

	Equal(t, "changes followed", fmt.Sprint(followed), query(t, database, "SELECT COUNT(*)::text FROM history"))
	writes.verify(t, database)
}

func TestCopyMovesAnInstallation(t *testing.T) {
	t.Parallel()
	database, target := SQLite(t), Postgres(t)
	old := launch(t, database, exec.Command(binary, serveArgs(database, sharedURL, "--demo")...)).readyAt()
	app := &App{Client: old.Client, AppCredentials: old.Welcome.Demo.AppCredentials}
	auth := app.Machine("tenant=default").Auth()
	people := old.Get("/v1/constituents?pageSize=100", auth).Want(200).Body
	old.stop()

	out := Must(exec.CommandContext(t.Context(), binary, "copy", "--db", database, "--to", target).CombinedOutput())(t)
	Says(t, string(out), "Copying 100%", "Copied ")
	moved := launch(t, target, exec.Command(binary, serveArgs(target, sharedURL)...)).readyAt()
	Equal(t, "the same people, by the same token", moved.Get("/v1/constituents?pageSize=100", auth).Body, people)
	(&Feed{Client: moved.Client, Credentials: old.Welcome.Feed}).Create("E1").Is("created")
}
