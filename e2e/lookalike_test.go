//go:build e2e

package e2e

import (
	"net/url"
	"os/exec"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// checkLookalikes has a release that kept invisible characters store some, and sees that today's reaches each record.
func checkLookalikes(t *testing.T, r release, database string) {
	skills := func(name string) string { return `<skills><skill name="` + name + `"/></skills>` }
	people := []struct{ key, login, extra string }{
		{"E1", "ada", skills("First Aid")},
		{"E1\u200b", "ada\u200b", skills("First\u00a0Aid")}, // Both of these would now be the first's.
		{"\u202aE2\u202c", "bo\u00adb", skills("Sign\u00a0Language")},
		{"E3\u200b", "cy", Tag("email", "cy\u200b@example.com")},
		{"E3\u200e", "di", Tag("lastName", "??")},
		{"\u200e77", "cy\u200e", Tag("title", "Lead")}, // Only the login name collides.
		{"??", "ed", Tag("title", "Lead")},
	}
	export := Tag("deactivateMissing", "true")
	for _, who := range people {
		export += User(who.key, Tag("loginName", who.login), WithPassword, who.extra)
	}
	old := launch(t, database, exec.Command(r.binary, serveArgs(database, sharedURL)...)).readyAt()
	created := old.feed().Sync(export).Counts(store.Counts{Created: len(people)}).Results
	resent := old.feed().Sync(export).Body
	var stored []string
	for _, who := range people {
		stored = append(stored, old.feed().GetUser(who.key).Want(200).Body)
	}
	old.withInput(Password, "account", "add", "z\u200bz@example.com", "--password-stdin")
	old.stop()

	p := serve(t, database)
	feed := &Feed{Client: p.Client, Credentials: old.Welcome.Feed}
	app := p.addApp("Giving", "--redirect-uri", RedirectURI, "--scope=user-read")
	auth := app.Machine("tenant=default").Auth()
	finds := func(filter, value string, who int) {
		t.Helper()
		p.Get("/v1/users?"+filter+"="+url.QueryEscape(value), auth).Want(200, `"totalCount":1`, created[who].ID)
	}
	Equal(t, "the same export", feed.Sync(export).Body, resent)
	for i, who := range people {
		Equal(t, "getUser", feed.GetUser(who.key).Body, stored[i])
		finds("externalID", who.key, i)
		finds("loginName", who.login, i)
		p.Get("/v1/me", app.SignIn(who.login, "default").Auth()).Want(200, created[i].ID)
		Equal(t, "updated", feed.Update(who.key, Tag("title", "Chief")).Is("updated", "title").ID, created[i].ID)
	}

	// Where nothing collides, the clean spelling finds them too.
	finds("externalID", "E2", 2)
	finds("externalID", "77", 5)
	p.command("account", "grant", "zz@example.com", "--operator")
	finds("email", "cy@example.com", 3)
	finds("skill", "Sign Language", 2)
	app.SignIn("bob", "default")
	feed.Create("New", Tag("loginName", "bob")).Fails("conflict", "loginName duplicate")
	Equal(t, "a clean key", feed.Update("E2", skills("sign language")).Is("unchanged").ExternalID, people[2].key)
	feed.Create("New", skills("Sign Language")).Is("created")
	p.Get("/v1/skills", auth).Want(200, `"totalCount":3`)
	Says(t, p.command("log", "--tenant=default", "--external-id=E2"), "this user: created", "this user: updated title")

	twin := people[1].key
	Equal(t, "deactivated", feed.Deactivate(twin).Is("deactivated").ID, created[1].ID)
	Equal(t, "rehired", feed.Create(twin, Tag("loginName", people[1].login)).Is("reactivated").ID, created[1].ID)
	p.command("user", "erase", twin, "--tenant=default", "--yes")
	Equal(t, "the other", feed.GetUser("E1").ID, created[0].ID)
}
