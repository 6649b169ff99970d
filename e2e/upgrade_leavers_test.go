//go:build e2e

package e2e

import (
	"os/exec"
	"strings"
	"testing"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// checkLeavers upgrades a database with leavers of every party, a provider, and a nightly file that has date columns.
func checkLeavers(t *testing.T, r release, database string) {
	old := launch(t, database, exec.Command(r.binary, serveArgs(database)...)).ready()
	newFeed := func(name string) *Feed {
		return &Feed{Client: old.Client, Credentials: commandJSON[admin.Credentials](old, "feed", "add", name, "--tenant=default")}
	}
	hr, idp, files := old.feed(), newFeed("idp"), newFeed("files")
	auth := old.addApp("App").Machine("tenant=default").Auth()
	const nightly = "id,Name,Status,Hire Date,Termination Date,Manager ID\n" +
		"F1,Ada Okafor,Active,03/04/2010,01/02/2012,F2\nF2,Bo Li,Active,01/02/2098,,\nF3,Cy Ito,Terminated,,,\n"
	files.Import(strings.Replace(nightly, "Terminated", "Active", 1)).Want(200)
	files.Import(nightly, "deactivateMissing=true").Want(200)

	ids := map[string]string{}
	for key := range strings.FieldsSeq("stays byHR byProvider deleted byApp byAdmin suspended missing") {
		ids[key] = hr.Create(key, WithPassword).Is("created").ID
	}
	const inactive = `{"op": "replace", "path": "active", "value": false}`
	hr.Deactivate("byHR").Is("deactivated")
	idp.Patch("/Users/"+ids["byProvider"], inactive).Want(200)
	idp.SCIM("DELETE", "/Users/"+ids["deleted"], "").Want(204)
	old.Do("DELETE", "/v1/users/"+ids["byApp"], "", auth).Want(204)
	operator := old.NewBrowser()
	operator.Open("/console").Press("Sign in", "login="+old.Welcome.Operator.Username, "password="+old.Welcome.Operator.Password)
	operator.Open("/console/tenants/default/people/" + ids["byAdmin"]).Press("Deactivate").Press("Deactivate").Shows(200)
	old.command("user", "suspend", "suspended", "--tenant=default")
	own := idp.Provision("own", `"employeeNumber": "own", "nickName": "Sol", "manager": "somebody"`)
	idp.Patch("/Users/"+own, inactive).Want(200)
	cut := hr.Sync(Tag("deactivateMissing", "true"), User("stays"), User("suspended")).Counts(store.Counts{Unchanged: 2, Deactivated: 1})
	old.command("run", "undo", hr.Sync(User("undone")).Header.Get("X-Request-Id"), "--tenant=default", "--apply")
	everyone := func(p *process) string { return p.Get("/v1/users?active=all", auth).Want(200).Body }
	before, provided := everyone(old), idp.SCIM("GET", "/Users", "").Want(200).Body
	old.stop()

	p := serve(t, database, "--addr="+strings.TrimPrefix(old.URL, "http://"))
	old.HTTP.CloseIdleConnections()
	Keeps(t, "after the upgrade", everyone(p), before)
	Keeps(t, "what the provider reads", idp.SCIM("GET", "/Users", "").Want(200).Body, provided)
	idp.SCIM("GET", "/Users/"+ids["deleted"], "").Want(404)
	files.Import(nightly, "deactivateMissing=true").Want(200, `"unchanged":3`, "unmapped_column", "--map 'Termination Date=endDate'")
	hr.Sync(User("stays"), User("byProvider"), User("deleted"), User("byAdmin")).Counts(store.Counts{Unchanged: 4})
	Keeps(t, "after the next night", everyone(p), before)

	for key, want := range map[string]string{
		"byHR": "left The HR feed starter", "byProvider": "disabled The provider idp", "deleted": "disabled The provider idp",
		"byApp": "disabled The app App", "byAdmin": "disabled An admin", "suspended": "suspended An admin suspended them on",
		"own": "left The provider idp", "undone": "left The HR feed starter", "F3": "left The HR feed files", "F2": "active ",
	} {
		shown := commandJSON[struct{ State, Why string }](p, "user", "show", key, "--tenant=default")
		Says(t, key+": "+shown.State+" "+shown.Why, want)
	}
	p.command("run", "undo", cut.Header.Get("X-Request-Id"), "--tenant=default", "--apply")
	p.NewBrowser().Open("/console").SignIn("login.missing", "default").Shows(200)
}
