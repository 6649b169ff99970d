//go:build e2e

package e2e

import (
	"os/exec"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// checkOlderServer upgrades a database by a command while a release still serves it.
func checkOlderServer(t *testing.T, r release, database string) {
	old := launch(t, database, exec.Command(r.binary, serveArgs(database)...)).ready()
	feed := old.feed()
	feed.Create("Before").Is("created")

	notice := Must(exec.CommandContext(t.Context(), binary, "tenant", "list", "--db", database).CombinedOutput())(t)
	Says(t, string(notice), "can no longer write")
	feed.Create("After").Want(500)
	feed.Sync(User("After")).Want(500)
	feed.Update("Before", Tag("lastName", "After")).Want(500)
	old.stop()

	p := serve(t, database)
	feed.Client = p.Client
	feed.Sync(User("Before"), User("After")).Counts(store.Counts{Unchanged: 1, Created: 1})
	Says(t, p.command("user", "list", "--tenant=default", "--search=after"), "After")
}

// checkMended has one release upgrade a database under another, which goes on writing, and then opens it with today's.
func checkMended(t *testing.T, serving, upgrading release, database string) {
	old := launch(t, database, exec.Command(serving.binary, serveArgs(database)...)).ready()
	feed := old.feed()
	feed.Create("E1", Tag("lastName", "Lovelace")).Is("created")
	execute(t, upgrading.binary, "tenant", "list", "--db", database)
	feed.Update("E1", Tag("lastName", "Byron")).Is("updated", "lastName")
	feed.Create("E2", Tag("lastName", "Köhler")).Is("created")
	old.stop()
	search := func(program, text string) string {
		return execute(t, program, "user", "list", "--tenant=default", "--search", text, "--db", database)
	}
	Hides(t, search(upgrading.binary, "byron")+search(upgrading.binary, "kohler"), "E1", "E2")

	Says(t, search(binary, "byron"), "E1")
	Says(t, search(binary, "kohler"), "E2")
	Hides(t, search(binary, "lovelace"), "E1")
}
