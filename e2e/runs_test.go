//go:build e2e

package e2e

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"
	"time"

	"rosterd/internal/roster/sample"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/store"
)

type runJSON struct {
	State  string
	Counts store.Counts
}

func idOf(reply *Reply) string { return reply.Header.Get("X-Request-Id") }

// crowd returns n users, each with the fields that vary gives them.
func crowd(n int, vary func(i int) []string) string {
	var users strings.Builder
	for i := range n {
		users.WriteString(User(fmt.Sprint("E", i), vary(i)...))
	}
	return users.String()
}

func titled(title string) func(int) []string {
	return func(int) []string { return []string{Tag("title", title)} }
}

func TestAHeldRunAndAnUndoHalfDoneSurviveKills(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		const n = 12_000
		p := serve(t, database)
		feed := p.feed()
		p.command("feed", "set", "starter", "--tenant=default", "--review=risky")
		feed.Sync(crowd(n, titled("Analyst"))).Counts(store.Counts{Created: n})
		id := idOf(feed.Sync(crowd(n, titled(""))).Fails("held"))
		p.kill()

		p = serve(t, database)
		approved := commandJSON[runJSON](p, "run", "approve", id, "--tenant=default")
		Equal(t, "approved", approved, runJSON{"applied", store.Counts{Updated: n}})
		undo := exec.CommandContext(t.Context(), binary, "run", "undo", id, "--tenant=default", "--apply", "--db", database)
		Check(t, undo.Start())
		restored := func() string { return query(t, database, `SELECT COUNT(*) FROM people WHERE record LIKE '%Analyst%'`) }
		Await(t, "the undo to begin writing", func() bool {
			return query(t, database, `SELECT COUNT(*) FROM run_rows WHERE undone AND position = 0`) == "1"
		})
		Check(t, undo.Process.Kill())
		_ = undo.Wait()

		second := commandJSON[run.Undoing](p, "run", "undo", id, "--tenant=default", "--apply")
		if second.Counts.Updated == 0 || second.Counts.Updated == n {
			t.Errorf("the kill didn't fall in the middle: the second try restored %d", second.Counts.Updated)
		}
		Equal(t, "restored", restored(), fmt.Sprint(n))
		Equal(t, "events", query(t, database, `SELECT COUNT(*) FROM history`), fmt.Sprint(3*n))
		Equal(t, "runs", commandJSON[[]runJSON](p, "run", "list", "--tenant=default")[:3], []runJSON{
			{"applied", second.Counts},
			{"incomplete", store.Counts{Updated: n - second.Counts.Updated}},
			{"undone", store.Counts{Updated: n}},
		})
	})
}

func TestASyncCutShortByAKillCanBeUndone(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	feed := p.feed()
	go func() {
		_, _ = feed.Try("POST", "/soap", strings.NewReader(Envelope("syncUsers", crowd(30_000, titled("Analyst")))), feed.Auth())
	}()
	active := func() string { return query(t, p.Database, `SELECT COUNT(*) FROM people WHERE active`) }
	Await(t, "the sync to begin writing", func() bool { return active() != "0" })
	p.kill()

	killed := commandJSON[[]struct{ RequestID, State string }](p, "run", "list", "--tenant=default")[0]
	Equal(t, "state", killed.State, "incomplete")
	stored := active()
	undone := commandJSON[run.Undoing](p, "run", "undo", killed.RequestID, "--tenant=default", "--apply")
	Equal(t, "undone", fmt.Sprint(undone.Counts.Deactivated), stored)
	Equal(t, "active", active(), "0")
}

func TestTwoServersApprovingAtOnceApplyARunOnce(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		servers, feeds := cluster(t, database, 2)
		servers[0].command("feed", "set", "starter", "--tenant=default", "--review=always")
		servers[0].withInput(Password, "account", "add", "admin@example.com", "--password-stdin", "--admin=default")
		path := "/console/tenants/default/runs/" + idOf(feeds[0].Sync(crowd(1500, titled("Analyst"))).Fails("held"))
		var pages []*Page
		for _, p := range servers {
			pages = append(pages, p.NewBrowser().Open(path).SignIn("admin@example.com", "").Shows(200, "Nothing looks odd"))
		}
		Equal(t, "statuses", Race(2, func(i int) int { return pages[i].Press("Approve and apply").Status }), map[int]int{200: 2})
		for _, p := range servers {
			p.stop()
		}
		Equal(t, "events", query(t, database, `SELECT COUNT(*) FROM history`), "1500")
		Equal(t, "approvals", query(t, database, `SELECT COUNT(*) FROM audit WHERE action = 'run approved'`), "1")
	})
}

// Every row slips by one, which makes one chain of all the login names.
func TestAHundredThousandChangedUsersAreHeldReviewedAndUndone(t *testing.T) {
	t.Parallel()
	const n = 100_000
	p := serve(t, SQLite(t))
	feed := p.feed()
	slipped := func(by int) string {
		return crowd(n, func(i int) []string {
			name := fmt.Sprintf("%x", uint32((i+by)%n)*2654435761)
			return []string{
				Tag("loginName", name), Tag("email", name+"@example.com"), Tag("firstName", "A"+name), Tag("lastName", "B"+name),
			}
		})
	}
	feed.Sync(slipped(1)).Counts(store.Counts{Created: n})
	feed.Sync(slipped(0)).Counts(store.Counts{Updated: n})
	ofASync := p.peakMiB()
	p.command("feed", "set", "starter", "--tenant=default", "--review=risky")
	path := "/console/tenants/default/runs/" + idOf(feed.Sync(slipped(1)).Fails("held"))

	b := p.NewBrowser()
	page := b.Open(path).Press("Sign in", "login="+p.Welcome.Operator.Username, "password="+p.Welcome.Operator.Password)
	watch := func(page *Page, doing, until string) *Page {
		Equal(t, "Refresh", page.Shows(200, doing).Header.Get("Refresh"), "2")
		Await(t, until, func() bool {
			time.Sleep(200 * time.Millisecond)
			page = b.Open(path)
			return strings.Contains(page.Text(), until)
		})
		return page
	}
	page.Shows(200, "100,000 of 100,000 people would get a colleague's")
	page = watch(page.Press("Approve and apply"), "Applying", "approved and applied")
	watch(page.Follow("Undo").Shows(200, "100,000").Press("Undo run"), "Undoing", "It has been undone")
	peak := p.peakMiB()
	feed.Sync(slipped(0)).Counts(store.Counts{Unchanged: n})

	t.Logf("peak memory: %d MiB after a sync, %d MiB after holding, approving and undoing", ofASync, peak)
	if peak > ofASync*5/4 {
		t.Error("want the memory of a sync, give or take the collector's timing")
	}
}

func TestAnAdminApprovesDiscardsAndUndoesInChromium(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	feed := p.feed()
	p.command("feed", "set", "starter", "--tenant=default", "--review=risky", "--expect-every=26h")
	export := func(first, end int, vary func(i int) string) (users string) {
		for i := first; i < end; i++ {
			r := sample.User(i + 1)
			users += User(r.ExternalID, Tag("loginName", r.LoginName), Tag("email", r.Email),
				Tag("firstName", r.FirstName), Tag("lastName", r.LastName), Tag("title", r.Title), vary(i))
		}
		return Tag("deactivateMissing", "true") + users
	}
	feed.Sync(export(0, 56, companyEvery(99))).Counts(store.Counts{Created: 56})

	feed.Sync(export(3, 58, func(i int) string {
		if i%9 == 0 {
			return Tag("title", "Senior Analyst")
		}
		return Tag("email", "")
	})).Fails("held")
	c := p.asOperator("/console").sees("waits for review").audit("overview-alert")
	tenant := c.location()
	c.press("Review the run").sees("47 of 56 people would lose their email.", "Who would leave", sample.User(1).LastName).audit("run-held")
	c.press("Discard").press("Discard run").sees("changed nobody")
	Says(t, feed.GetUser(sample.ExternalID(5)).User.XML, "@example.com")

	feed.Sync(export(20, 56, companyEvery(99))).Fails("too_many_deactivations")
	c.open(tenant + "/feeds").audit("feeds-held")
	c.press("Review the run").sees("20 of 56 people would be deactivated.")
	c.press("Approve and apply").sees("Who left")
	Equal(t, "active", feed.GetUser(sample.ExternalID(1)).Active, false)

	third := idOf(feed.Sync(export(20, 56, companyEvery(2))))
	feed.Update(sample.ExternalID(21), Tag("company", "Other")).Is("updated", "company")
	c.open(tenant + "/runs/" + third).audit("run-applied")
	c.press("Undo").sees("Left as they are").audit("undo")
	c.press("Undo run").sees("It has been undone")
	Hides(t, feed.GetUser(sample.ExternalID(23)).User.XML, "Globex")
	c.open(p.URL + "/console/operator/tenants/default/edit").audit("tenant")
	c.open(tenant + "/runs").audit("runs").open(tenant + "/feeds/default.starter").audit("feed")
}

// companyEvery gives every nth user another company.
func companyEvery(n int) func(int) string {
	return func(i int) string { return Tag("company", map[bool]string{true: "Globex", false: "Acme"}[i%n == 0]) }
}
