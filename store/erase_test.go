package store_test

import (
	"bytes"
	"context"
	"database/sql"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/roster"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// onDisk returns the bytes of a SQLite database and its logs, in lower case. It reads them
// through another process, since closing a file would drop this one's locks on it.
func onDisk(t *testing.T, database string) []byte {
	t.Helper()
	cat := exec.CommandContext(t.Context(), "cat", Must(filepath.Glob(database+"*"))(t)...)
	return bytes.ToLower(Must(cat.Output())(t))
}

func checkIntegrity(t *testing.T, database string) {
	t.Helper()
	var result string
	Check(t, bare(t, database, 1).QueryRowContext(t.Context(), `PRAGMA integrity_check`).Scan(&result))
	Equal(t, "integrity", result, "ok")
}

// scattered returns users whose logins and emails come in no order, which makes SQLite move them between pages.
func scattered(first, end int) string {
	var users strings.Builder
	for i := first; i < end; i++ {
		name := fmt.Sprintf("%08x", uint32(i)*2654435761)
		users.WriteString(User("K"+name, Tag("loginName", "login"+name), Tag("email", "mail"+name+"@example.com")))
	}
	return users.String()
}

func TestErasureLeavesNoTraceInTheFiles(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s := StartOn(t, database)
	feed := s.NewTenant("acme")
	id := feed.Create("Zebedee1", Tag("lastName", "Zebedee"), Tag("email", "zebedee@example.com")).Is("created").ID
	feed.Update("Zebedee1", Tag("lastName", "Zebedeeson")).Is("updated", "lastName")
	badEmail := User("Zebedee1", Tag("email", "zebedee at home"))
	sameLogin := User("Clashes", Tag("loginName", "login.Zebedee1"))
	feed.Sync(User("Stays"), badEmail, sameLogin).Want(200)
	otherCase := User("ZEBEDEE1", Tag("email", "zebedee@example,com"))
	feed.Sync(Tag("deactivateMissing", "true"), User("Stays"), otherCase).Counts(store.Counts{Unchanged: 1, Rejected: 1})
	Equal(t, "erasure", Must(s.Erase(t.Context(), feed.Tenant, id))(t), admin.Erasure{})

	stored := string(onDisk(t, database))
	Says(t, stored, "login.stays", "stays with the user (erased)")
	Equal(t, "traces", strings.Count(stored, "zebedee"), 0)
}

func TestErasureReachesCopiesInTheUnusedPartOfPages(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s := StartOn(t, database)
	feed := s.NewTenant("acme")
	results := feed.Sync(scattered(0, 4000)).Counts(store.Counts{Created: 4000}).Results
	// Half of them go, which leaves no page empty.
	erased := map[string]bool{}
	Check(t, s.Store.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
		w := roster.NewWriter(tx, roster.Caller{Tenant: *feed.Tenant})
		for _, result := range results[:2000] {
			erased[result.ExternalID[1:]] = true
			p, err := w.Person(ctx, result.ID)
			if err == nil {
				err = w.Erase(ctx, &p)
			}
			if err != nil {
				return err
			}
		}
		return nil
	}))
	traces := func() (n int) {
		for _, match := range regexp.MustCompile(`(?:k|login|mail)([0-9a-f]{8})`).FindAllSubmatch(onDisk(t, database), -1) {
			if erased[string(match[1])] {
				n++
			}
		}
		return n
	}
	Must(bare(t, database, 1).ExecContext(t.Context(), `PRAGMA wal_checkpoint(TRUNCATE)`))(t)
	if traces() == 0 {
		t.Fatal("SQLite left no copies, so this test shows nothing")
	}
	Equal(t, "scrubbed", Must(s.Store.Scrub(t.Context(), time.Minute))(t), true)
	Equal(t, "traces", traces(), 0)
	checkIntegrity(t, database)
	feed.Sync(scattered(0, 4000)).Counts(store.Counts{Created: 2000, Unchanged: 2000})
}

func TestErasureSucceedsDuringASync(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s := StartOn(t, database)
	feed := s.NewTenant("acme")
	command := admin.Admin{Store: open(t, database), Actor: access.Actor{Kind: access.ByCommand}}
	ids := []string{feed.Create("Zebedee1").Is("created").ID, feed.Create("Zebedee2").Is("created").ID}

	syncing, stop := context.WithCancel(t.Context())
	var syncs sync.WaitGroup
	syncs.Go(func() {
		for n := 0; syncing.Err() == nil; n += 3000 {
			feed.Sync(scattered(n, n+3000)).Counts(store.Counts{Created: 3000})
		}
	})
	for Must(s.Store.In(feed.Tenant.Key).Headcount(t.Context()))(t).ActiveUsers == 2 {
		time.Sleep(time.Millisecond)
	}
	for i, eraser := range []admin.Admin{s.Admin, command} {
		// On a slow machine, the sync's own reads may count as long ones.
		if Must(eraser.Erase(t.Context(), feed.Tenant, ids[i]))(t).Pending {
			Equal(t, "scrubbed", Must(eraser.Store.Scrub(t.Context(), time.Minute))(t), true)
		}
	}
	stop()
	syncs.Wait()
	Equal(t, "traces", bytes.Count(onDisk(t, database), []byte("zebedee")), 0)
	checkIntegrity(t, database)
}

// beginLongRead opens a read as a backup would, which lasts until end is called.
func beginLongRead(t *testing.T, database string) (end func()) {
	read := Must(bare(t, database, 0).BeginTx(t.Context(), &sql.TxOptions{ReadOnly: true}))(t)
	Check(t, read.QueryRowContext(t.Context(), `SELECT COUNT(*) FROM tenants`).Scan(new(int)))
	return func() { Check(t, read.Rollback()) }
}

func TestAServerFinishesAnErasureOnceALongReadHasEnded(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s := StartOn(t, database)
	feed := s.NewTenant("acme")
	feed.Create("Zebedee", Tag("email", "bad")).Fails("invalid", "email format")
	traces := func() bool { return bytes.Contains(onDisk(t, database), []byte("zebedee")) }

	endRead := beginLongRead(t, database)
	Equal(t, "erasure", Must(s.EraseRejected(t.Context(), feed.Tenant, "Zebedee"))(t), admin.Erasure{Pending: true})
	endRead()
	s.Stop()
	StartOn(t, database).Advance(store.ScrubWait)
	Await(t, "the copies to go", func() bool { return !traces() })
	Await(t, "the job to end", func() bool { return !strings.Contains(Dump(t, database), string(store.ScrubJob)) })
}

func TestAScrubThatWaitsForALongReadLocksNoWriterOut(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s := open(t, database)
	impatient := Must(bare(t, database, 0).Conn(t.Context()))(t)
	defer impatient.Close()
	Must(impatient.ExecContext(t.Context(), `PRAGMA busy_timeout = 0`))(t)
	endRead := beginLongRead(t, database)
	Check(t, s.Write(t.Context(), addTenant("acme")))

	var scrub sync.WaitGroup
	scrub.Go(func() { Equal(t, "scrubbed", Must(s.Scrub(t.Context(), time.Minute))(t), true) })
	defer scrub.Wait()
	defer endRead()
	for range 200 {
		Must(impatient.ExecContext(t.Context(), `BEGIN IMMEDIATE; COMMIT`))(t)
		time.Sleep(time.Millisecond)
	}
}

func TestTheAdviceForADatabaseWithAutoVacuumWorks(t *testing.T) {
	t.Parallel()
	database, backup := SQLite(t), SQLite(t)
	s := StartOn(t, database)
	feed := s.NewTenant("acme")
	first, second := feed.Create("Zebedee1").Is("created").ID, feed.Create("Zebedee2").Is("created").ID
	s.Stop()
	Must(bare(t, database, 0).ExecContext(t.Context(), `PRAGMA auto_vacuum = FULL; VACUUM`))(t)

	_, err := admin.Admin{Store: open(t, database)}.Erase(t.Context(), feed.Tenant, first)
	Says(t, fmt.Sprint(err), "auto_vacuum", "rosterd backup")
	Check(t, store.Backup(t.Context(), database, backup))
	Equal(t, "erasure", Must(admin.Admin{Store: open(t, backup)}.Erase(t.Context(), feed.Tenant, second))(t), admin.Erasure{})
	Equal(t, "traces", bytes.Count(onDisk(t, backup), []byte("zebedee")), 0)
	checkIntegrity(t, database)
}
