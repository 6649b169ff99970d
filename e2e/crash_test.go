//go:build e2e

package e2e

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestKillsLoseNoAcknowledgedWrite(t *testing.T) {
	t.Parallel()
	const kills, batchSize = 24, 3000
	database := SQLite(t)
	p, writes, cutShort := serve(t, database), new(ledger), 0
	feed := p.feed()
	for round := range kills {
		var batch strings.Builder
		for i := range batchSize {
			batch.WriteString(marked(fmt.Sprint("sync", round, "-", i), "7"))
		}
		stop, synced := writes.write(t, feed, fmt.Sprint("single", round), 8), make(chan struct{})
		go func() {
			defer close(synced)
			_, _ = feed.Try("POST", "/soap", strings.NewReader(Envelope("syncUsers", batch.String())), feed.Auth())
		}()
		// Two kills in three fall after the sync's first commit; the others wherever it has got to.
		if writes.awaitMore(t, int64(5+round)); round%3 != 0 {
			Await(t, "the sync to begin writing", func() bool {
				return query(t, database, fmt.Sprintf("SELECT COUNT(*) FROM people WHERE external_id = 'sync%d-0'", round)) == "1"
			})
		}
		p.kill()
		stop()
		<-synced

		p = serve(t, database)
		feed.Client = p.Client
		again := feed.Sync(batch.String()).Summary
		Equal(t, "sending it again finishes it", again.Created+again.Unchanged, batchSize)
		if again.Created > 0 && again.Unchanged > 0 {
			cutShort++
		}
	}
	p.stop()
	writes.verify(t, database)
	t.Logf("%d kills, %d in the middle of a sync's writes, %d writes acknowledged", kills, cutShort, writes.count.Load())
	if cutShort == 0 {
		t.Error("no kill fell in the middle of a sync")
	}
	Says(t, p.command("log", "--tenant=default", "--failed"), "incomplete")
}

func TestAFullDiskGivesCleanErrorsAndPasses(t *testing.T) {
	t.Parallel()
	p, writes := serve(t, SQLite(t)), new(ledger)
	feed, app := p.feed(), p.addApp("App")
	auth := app.Machine("tenant=default").Auth()
	limit := func(bytes string) {
		execute(t, "prlimit", "--pid", fmt.Sprint(p.cmd.Process.Pid), "--fsize="+bytes+":")
	}
	stop := writes.write(t, feed, "w", 4)
	writes.awaitMore(t, 50)

	limit("4096")
	Says(t, feed.Call("createUser", marked("refused", "0")).Fails("unavailable").FaultText, "again", "Request id")
	feed.Sync(marked("refused", "0")).Fails("unavailable")
	res := p.Do("POST", "/v1/constituents", `{"lastName": "Oak"}`, auth).Want(503, "again")
	Equal(t, "Retry-After", res.Header.Get("Retry-After"), "5")
	Hides(t, res.Body, "disk", "SQL")
	p.Get("/v1/users", auth).Want(200)
	feed.GetUser("w-0-0").Want(200)

	limit("unlimited")
	writes.awaitMore(t, 50)
	Equal(t, "the writers were refused meanwhile", stop() > 0, true)
	feed.GetUser("refused").Fails("not_found")
	writes.verify(t, p.Database)
	Says(t, p.Log.String(), `"level":"ERROR"`, "disk")
}

func TestARestartOfPostgreSQLGivesCleanErrorsAndPasses(t *testing.T) {
	t.Parallel()
	// Not under t.TempDir, whose parent the postgres user can't enter.
	cluster := Must(os.MkdirTemp("", "rosterd-postgres"))(t) //nolint:usetesting // See above.
	t.Cleanup(func() { _ = exec.Command("./postgres.sh", "stop", cluster).Run(); _ = os.RemoveAll(cluster) })
	p, writes := serve(t, strings.TrimSpace(execute(t, "./postgres.sh", "create", cluster))), new(ledger)
	feed, app := p.feed(), p.addApp("App")
	auth := app.Machine("tenant=default").Auth()
	stop := writes.write(t, feed, "w", 8)

	for range 3 {
		writes.awaitMore(t, 50)
		execute(t, "./postgres.sh", "stop", cluster)
		feed.GetUser("w-0-0").Fails("unavailable")
		Equal(t, "Retry-After", p.Get("/v1/users", auth).Want(503, "again").Header.Get("Retry-After"), "5")
		app.Call("token", "grant_type=client_credentials").Want(503, "temporarily_unavailable")
		p.NewBrowser().Open("/console").Shows(503, "Try again")
		p.Get("/readyz").Want(503)
		p.Get("/healthz").Want(200)
		execute(t, "./postgres.sh", "start", cluster)
		Await(t, "readiness", func() bool { return p.Get("/readyz").Status == 200 })
	}
	writes.awaitMore(t, 50)
	stop()
	p.Get("/v1/users", auth).Want(200)
	writes.verify(t, p.Database)
}

func TestABackupTakenUnderLoadRestoresAndServes(t *testing.T) {
	t.Parallel()
	p, writes := serve(t, SQLite(t)), new(ledger)
	stop := writes.write(t, p.feed(), "w", 8)
	writes.awaitMore(t, 1000)
	before, backup := writes.snapshot(), filepath.Join(t.TempDir(), "backup.db")
	p.command("backup", backup)
	writes.awaitMore(t, 50)
	Equal(t, "refusals", stop(), 0)

	Equal(t, "mode", Must(os.Stat(backup))(t).Mode().Perm(), 0o600)
	before.verify(t, backup)
	feed := p.feed()
	feed.Client = serve(t, backup).Client
	feed.GetUser("w-0-0").Want(200)
	feed.Sync(marked("after", "1")).Counts(store.Counts{Created: 1})
}

func TestSIGTERMDrainsARequestInFlight(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	conn := Must(new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(p.URL, "http://")))(t)
	defer conn.Close()
	envelope, replies := Envelope("syncUsers", User("E1")), bufio.NewReader(conn)
	const head = "POST /soap HTTP/1.1\r\nHost: x\r\n%s\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n"
	Must(fmt.Fprintf(conn, head, p.feed().Auth(), len(envelope)))(t)
	Says(t, Must(replies.ReadString('\n'))(t), "100 Continue")

	Check(t, p.cmd.Process.Signal(syscall.SIGTERM))
	Await(t, "the listener to close", func() bool { _, err := p.Try("GET", "/healthz", nil); return err != nil })
	Must(io.WriteString(conn, envelope))(t)
	Says(t, string(Must(io.ReadAll(replies))(t)), "<status>created</status>")
	Check(t, p.wait())
	Equal(t, "files left after a clean stop", Must(filepath.Glob(p.Database+"*"))(t), []string{p.Database})
}
