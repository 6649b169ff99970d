//go:build e2e

package e2e

import (
	"bufio"
	"fmt"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// installation is what the clients of a release hold when it is replaced.
type installation struct {
	feed, idle   *Feed
	app          *App
	user, robot  Tokens
	revoked      Tokens
	unspentCode  string
	operator     *Browser
	employee     *Browser
	zoe, li      string
	zoeTag       string
	changeCursor string
	nextPage     string
}

// checkUpgrade fills a database through a release, and then uses it through today's binary at the same address.
func checkUpgrade(t *testing.T, r release, database string) {
	old := launch(t, database, exec.Command(r.binary, serveArgs(database, "--demo")...)).ready()
	in := fill(old)
	schema := old.Get("/soap?xsd").Want(200).Body
	users := in.readUsers()
	before := in.readJSON(old)
	old.stop()

	p := serve(t, database, "--addr="+strings.TrimPrefix(old.URL, "http://"))
	Equal(t, "a second first run", p.Welcome.Feed, admin.Credentials{})
	old.HTTP.CloseIdleConnections()
	for name, today := range in.readJSON(p) {
		Keeps(t, name, today, before[name])
	}
	Equal(t, "getUser", in.readUsers(), users)
	in.useEveryCredential(p, old.Welcome.Operator)
	checkReplies(t, in.idle, schema)
}

func fill(p *process) *installation {
	in := &installation{feed: p.feed(), app: &App{Client: p.Client, AppCredentials: p.Welcome.Demo.AppCredentials}}
	p.command("tenant", "set", "default", "ampersands=allow")
	p.command("tenant", "add", "globex")
	in.idle = &Feed{Client: p.Client, Credentials: commandJSON[admin.Credentials](p, "feed", "add", "hr", "--tenant=globex")}
	p.command("app", "set", in.app.ClientID, "--redirect-uri", RedirectURI)
	in.robot = in.app.Machine("tenant=default")
	in.changeCursor = JSON[struct{ Cursor string }](p.Get("/v1/changes?after=latest", in.robot.Auth()).Want(200)).Cursor

	in.zoe = in.feed.Create("E1", WithPassword, Tag("firstName", "Zoë"), Tag("company", "R&D")).Is("created").ID
	in.li = in.feed.Sync(fullUser(2), fullUser(3), fullUser(4), User("E5", Tag("email", "bad"))).Results[0].ID
	in.feed.Update("E1", Tag("title", "Lead")).Is("updated", "title")
	in.feed.Deactivate("E3").Is("deactivated")
	in.feed.Create("E6", Tag("email", "bad")).Fails("invalid", "email format")
	p.command("user", "suspend", "E4", "--tenant=default")

	in.revoked = in.app.Machine("tenant=default")
	in.app.Call("revoke", "token="+in.revoked.AccessToken).Want(200)
	in.employee = p.NewBrowser()
	in.user = JSON[Tokens](in.app.Exchange(in.app.Code(in.employee, "login.E1", "default", "scope=openid profile user-read")).Want(200))
	in.operator = p.NewBrowser()
	in.operator.Open("/console").Press("Sign in", "login="+p.Welcome.Operator.Username, "password="+p.Welcome.Operator.Password).Shows(200)

	auth := in.robot.Auth()
	p.Do("PATCH", "/v1/users/"+in.zoe, `{"metadata": {"tier": "gold"}}`, auth, "If-Match: *").Want(204)
	p.Do("POST", "/v1/constituents/"+in.zoe+"/phones", `{"number": "+1 617 555 0142"}`, auth).Want(201)
	p.Do("POST", "/v1/constituents/"+in.zoe+"/relationships", `{"relationId": "`+in.li+`", "isSpouse": true}`, auth).Want(201)
	in.zoeTag = p.Get("/v1/users/"+in.zoe, auth).Want(200).Header.Get("ETag")
	in.nextPage = JSON[struct {
		Links struct{ Next struct{ Href string } } `json:"_links"`
	}](p.Get("/v1/users?limit=2", auth).Want(200)).Links.Next.Href
	in.unspentCode = in.app.Code(in.employee, "login.E1", "default", "scope=user-read")
	return in
}

func (in *installation) readUsers() (replies []string) {
	for n := range 4 {
		replies = append(replies, in.feed.GetUser(fmt.Sprint("E", n+1)).Want(200).Body)
	}
	return replies
}

// readJSON returns what REST and the commands say, by what was asked. It changes nothing.
func (in *installation) readJSON(p *process) map[string]string {
	answers := map[string]string{}
	for _, path := range []string{
		"/v1/constituents?active=all&limit=100", "/v1/users?metadata.tier=gold", "/v1/users?skill=mentoring", "/v1/users?name=trem",
		in.nextPage, "/v1/users/" + in.zoe, "/v1/constituents/" + in.zoe + "/phones", "/v1/constituents/" + in.li + "/relationships",
		"/v1/groups", "/oauth/jwks",
	} {
		answers[path] = p.Get(path, in.robot.Auth()).Want(200).Body
	}
	answers["me"] = p.Get("/v1/me", in.user.Auth()).Want(200).Body
	answers["userinfo"] = p.Get("/oauth/userinfo", in.user.Auth()).Want(200).Body
	answers["changes"] = p.Get("/v1/changes?after="+in.changeCursor, in.robot.Auth()).Want(200, in.li).Body
	for _, line := range []string{
		"tenant list", "account list", "app list", "keys list", "audit", "feed list --tenant=default", "user list --tenant=default",
		"catalog list --tenant=default", "log --tenant=default", "log --tenant=default --external-id=E2",
	} {
		answers[line] = p.command(strings.Fields(line + " --json")...)
	}
	return answers
}

func (in *installation) useEveryCredential(p *process, operator admin.Credentials) {
	auth := in.robot.Auth()
	p.Get("/v1/users", in.revoked.Auth()).Want(401)
	in.app.Exchange(in.unspentCode).Want(200)
	in.app.Refresh(in.user.RefreshToken).Want(200)
	p.Get("/v1/users", in.app.Machine("tenant=default").Auth(), "Bb-Api-Subscription-Key: "+in.app.SubscriptionKeys[1]).Want(200)
	p.Do("PATCH", "/v1/users/"+in.zoe, `{"mobile": "1"}`, auth, "If-Match: "+in.zoeTag).Want(204)

	in.operator.Open("/console/tenants/default/people/"+in.zoe).Shows(200, "Zoë", "Lead")
	if code := in.employee.Open(in.app.AuthorizeURL("scope=user-read", "prompt=none")).Callback().Get("code"); code == "" {
		p.t.Error("the employee's sign-in or consent is gone")
	}
	in.app.SignIn("login.E1", "default")
	p.NewBrowser().Open("/console").Press("Sign in", "login="+operator.Username, "password="+operator.Password).Shows(200, "Overview")

	Equal(p.t, "the same sync again", in.feed.Sync(fullUser(4)).Statuses(), []string{"E4 unchanged"})
	joiner := in.feed.Create("E7").Is("created").ID
	p.Get("/v1/changes?after="+in.changeCursor, auth).Want(200, joiner)
}

// riskyReplies sends a binary a run with each risk, and returns its replies without their ids.
func riskyReplies(t *testing.T, program string) (replies []string) {
	t.Helper()
	database := SQLite(t)
	feed := launch(t, database, exec.Command(program, serveArgs(database)...)).ready().feed()
	slipped := func(by int) string {
		return crowd(30, func(i int) []string {
			name := fmt.Sprint("u", (i+by)%30)
			return []string{Tag("loginName", name), Tag("email", name+"@example.com"), Tag("title", "Analyst")}
		})
	}
	whole := Tag("deactivateMissing", "true")
	twins := strings.NewReplacer("<externalID>E", "<externalID>N", "<loginName>u", "<loginName>n").Replace(slipped(1))
	for _, export := range []string{
		slipped(0), slipped(1), twins, crowd(30, titled("")),
		whole, whole + Tag("dryRun", "true"), whole + Tag("maxDeactivations", "5"), whole + slipped(0),
		whole + Tag("maxDeactivations", "30") + slipped(0),
	} {
		reply := feed.Sync(export)
		replies = append(replies, fmt.Sprint(reply.Status, regexp.MustCompile(`<id>[^<]*`).ReplaceAllString(reply.Body, "")))
	}
	return replies
}

// checkKilledUpgrade kills an upgrade at three points of its progress, and then lets one finish.
func checkKilledUpgrade(t *testing.T, r release, database string) {
	const n = 8000
	old := launch(t, database, exec.Command(r.binary, serveArgs(database)...)).ready()
	feed := old.feed()
	feed.Sync(crowd(n, titled("Analyst"))).Counts(store.Counts{Created: n})
	old.stop()
	for lines := 1; lines <= 3; lines++ {
		cmd := exec.CommandContext(t.Context(), binary, "tenant", "list", "--db", database)
		progress := bufio.NewReader(Must(cmd.StderrPipe())(t))
		Check(t, cmd.Start())
		line := ""
		for range lines {
			// A kill that came late has left nothing to do, and nothing to say.
			line, _ = progress.ReadString('\n')
		}
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
		if lines == 1 {
			Says(t, line, "Upgrading the database   0%  0 of 8000 people")
		}
	}
	p := serve(t, database)
	feed.Client = p.Client
	feed.Sync(crowd(n, titled("Analyst"))).Counts(store.Counts{Unchanged: n})
	Says(t, p.command("user", "list", "--tenant=default", "--search=e7999"), "E7999")
}
