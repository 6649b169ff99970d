package main

import (
	"io"
	"os"
	"strings"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestANewDatabaseIsAnnouncedOnce(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		sh := shell{t: t, db: database}
		_, _, stderr := sh.run("tenant add acme")
		Equal(t, "first", stderr, "rosterd: created a new database at "+store.Describe(database)+"\n")
		_, _, stderr = sh.run("tenant add globex")
		Equal(t, "second", stderr, "")
	})
}

func TestAFailureLeavesNoDatabaseBehind(t *testing.T) {
	t.Chdir(t.TempDir())
	sh := shell{t: t, db: "typo.db", stdin: "short"}
	sh.fails("tenant add a_b", "not a slug")
	sh.fails("account add ada@example.com --password-stdin", "too short")
	sh.fails("serve --addr "+strings.TrimPrefix(Start(t).URL, "http://"), "choose another address")
	sh.fails("serve --tls-cert none.pem --tls-key none.key", "--tls-cert")
	for _, location := range []string{
		"host=db user=hr password=hunter2", "password = hunter2 dbname=hr", "Server=db;Password=hunter2", "postgres:/hr:hunter2@db/hr",
		"hr:hunter2@db", "postgres//hr:hunter2@db/hr", "localhost:5432", "jdbc:postgresql://db/hr?password=hunter2", "",
	} {
		for _, line := range []string{"tenant add acme", "tenant list", "backup x.db", "serve"} {
			status, _, stderr := shell{t: t, db: location}.run(line)
			Equal(t, location+": "+line, status, 1)
			Says(t, stderr, "postgres://USER:PASSWORD@HOST")
			Hides(t, stderr, "hunter2")
		}
	}
	reader, closed := io.Pipe()
	Check(t, reader.Close())
	Equal(t, "a first run that can't print", runLine(t.Context(), []string{"serve", "--addr=127.0.0.1:0"}, nil, closed, io.Discard), 1)
	Equal(t, "files", len(Must(os.ReadDir("."))(t)), 0)
}

func TestADatabaseInUseOrOddlyNamedStays(t *testing.T) {
	t.Chdir(t.TempDir())
	other := Must(store.Open(t.Context(), "a.db", time.Now))(t)
	Check(t, store.RemoveUnused("a.db"))
	Check(t, other.Close())
	Check(t, os.Rename("a.db", "host=db"))
	sh := shell{t: t, db: "host=db"}
	sh.fails("tenant add a_b", "not a slug")
	sh.ok("tenant list", "There are none")

	Check(t, os.Symlink("elsewhere.db", "link.db"))
	shell{t: t, db: "link.db"}.fails("tenant add a_b", "not a slug", "created a new database")
	Must(os.Readlink("link.db"))(t)
}

func TestAURLIsShownWithoutItsSecrets(t *testing.T) {
	for location, want := range map[string]string{
		"postgres://hr:hunter2@db:5432/people?password=hunter2": "postgres://db:5432/people",
		"postgres://hr:12/hunter2@db/people":                    "PostgreSQL",
	} {
		Equal(t, location, store.Describe(location), want)
	}
}
