package main

import (
	"fmt"
	"strings"
	"testing"

	"rosterd/internal/admin"
	"rosterd/internal/roster/sample"
	. "rosterd/internal/rostertest"
)

func TestAccountCommands(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s, sh := StartOn(t, database), shell{t: t, db: database, stdin: "short\n"}
	s.NewTenant("acme")
	console := func() *Page { return s.NewBrowser().Open("/console").SignIn("kim@example.com", "") }

	sh.fails("account add kim --password-stdin", "not an email address", "at least 8")
	sh.fails("account add kim@example.com", "--password-stdin")
	sh.fails("account add kim@example.com --password-stdin --admin nope", `no tenant "nope"`)
	sh.stdin = "\uFEFF" + Password + "\r\n"
	kim := decode[struct{ ID, Email string }](sh, "account add kim@example.com --password-stdin --operator --admin acme")
	Equal(t, "email", kim.Email, "kim@example.com")
	console().Shows(200, "Overview of the tenant acme")

	sh.ok("account revoke KIM@example.com --admin acme")
	console().Shows(200, "All tenants")
	sh.fails("account revoke kim@example.com --operator", "only operator")
	sh.ok("account grant kim@example.com --admin acme")
	sh.ok("account list", "kim@example.com  yes       acme")
	sh.stdin = "another password"
	sh.ok("account password kim@example.com --password-stdin")
	console().Shows(422)
	sh.ok("audit --tenant acme", "admin removed", "admin added")
}

func TestAppAndUserCommands(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s, sh := StartOn(t, database), shell{t: t, db: database, stdin: Password}
	feed := s.NewTenant("acme")
	feed.Create("E1")

	sh.fails("app add Bad --scope admin", "user-read")
	sh.fails("app add Bad --redirect-uri http://app.example --short-form", "use https", "only for public apps")
	addApp := "app add Giving --scope user-read --redirect-uri " + RedirectURI + " --redirect-uri https://app.example/a,b"
	app := &App{Client: s.Client, AppCredentials: decode[admin.AppCredentials](sh, addApp)}
	Equal(t, "keys", len(app.SubscriptionKeys), 2)
	sh.fails("app activate nope --tenant acme", "rosterd app list")
	sh.ok("app activate " + app.ClientID + " --tenant acme")
	app.Call("token", "grant_type=client_credentials", "tenant=acme").Want(400)
	sh.ok("app set " + app.ClientID + " --scope constituent-read --name Perks")
	sh.ok("app activate " + app.ClientID + " --tenant acme --machine")
	Equal(t, "scope", app.Machine("tenant=acme").Scope, "constituent-read")
	sh.ok("app list --json", `"Perks"`, `"https://app.example/a,b"`, `"acme"`)
	app.ClientSecret = decode[admin.AppCredentials](sh, "app regenerate "+app.ClientID+" secret").ClientSecret

	sh.ok("user password E1 --tenant acme --password-stdin")
	tokens := app.SignIn("login.E1", "")
	sh.ok("user suspend E1 --tenant acme")
	s.Get("/v1/me", tokens.Auth()).Want(401)
	sh.ok("user list --tenant acme --search oka --json", `"suspended": true`)
	sh.ok("user unsuspend E1 --tenant acme")
	tokens = app.SignIn("login.E1", "")
	sh.ok("app deactivate " + app.ClientID + " --tenant acme")
	s.Get("/v1/me", tokens.Auth()).Want(401)

	sh.ok("app unapprove " + app.ClientID)
	sh.fails("app activate "+app.ClientID+" --tenant acme", "approve it first")
	sh.ok("app approve " + app.ClientID)
	sh.ok("keys rotate")
	Equal(t, "retired keys", strings.Count(sh.ok("keys list --json"), `"current": false`), 1)
	sh.ok("app remove " + app.ClientID)
	sh.ok("app list", "There are none")

	sh.ok("upstream set --tenant acme --issuer " + s.URL + " --client-id c --secret-stdin --trust-email")
	Hides(t, sh.ok("upstream show --tenant acme --json", s.URL, `"trust_email": true`), Password)
	status, _, warning := sh.run("upstream set --tenant acme --issuer " + s.URL + "/typo --client-id c --secret-stdin")
	Says(t, fmt.Sprint(status, warning), "0rosterd: warning: Discovery", "404")
	for _, c := range []struct {
		line  string
		warns bool
	}{
		{"tenant set acme signin=upstream", false},
		{"upstream remove --tenant acme", true},
		{"tenant set acme signin=upstream", true},
		{"tenant set acme signin=any", false},
	} {
		status, _, warning := sh.run(c.line)
		Equal(t, c.line, fmt.Sprint(status, strings.Contains(warning, "can't sign in")), fmt.Sprint(0, c.warns))
	}
	sh.fails("upstream show --tenant acme", "no upstream provider")
}

func TestDemoIsAddedOnce(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	first, stop := serve(t, database, "--demo")
	app := &App{Client: NewClient(t, first.URL), AppCredentials: first.Demo.AppCredentials}
	app.Get("/v1/users", app.Machine("tenant=default").Auth()).Want(200, `"totalCount":60`, "JPN", "李")
	signIn := app.NewBrowser().Open("/console")
	signIn.Press("Sign in", "login="+sample.ManagerLogin, "password="+first.Demo.User.Password).Shows(200, "Your account")
	stop()
	second, stop := serve(t, database, "--demo")
	stop()
	Equal(t, "second run", second.Demo, nil)
}

func TestErasingSomeoneWhoWasOnlyEverRejected(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		feed, sh := StartOn(t, database).NewTenant("acme"), shell{t: t, db: database}
		feed.Create("Leonie", Tag("email", "leonie at home")).Fails("invalid", "email format")
		feed.Sync(User("Leonie", Tag("email", "leonie at work")), User("E2", Tag("email", "bad"))).Want(200)
		sh.fails("user erase Leonie --tenant acme", "--yes")
		sh.fails("user erase Leonie --tenant nope --yes", "no tenant")
		sh.ok("user erase Leonie --tenant acme --yes", "Erased")
		Hides(t, sh.ok("log --tenant acme", "E2")+sh.ok("audit", "rejected records erased"), "eonie")
		sh.fails("user erase Leonie --tenant acme --yes", "No user")
	})
}
