package store_test

import (
	"bytes"
	"context"
	"errors"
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
	feed.Sync(User("Stays"), User("Zebedee1", Tag("email", "zebedee at home")), User("Clashes", Tag("loginName", "login.Zebedee1"))).Want(200)
	feed.Sync(Tag("deactivateMissing", "true"), User("Stays"), User("ZEBEDEE1", Tag("email", "zebedee@example,com"))).Counts(store.Counts{Unchanged: 1, Rejected: 1})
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
	Equal(t, "in the console", Must(s.Erase(t.Context(), feed.Tenant, ids[0]))(t), admin.Erasure{})
	Equal(t, "by a command", Must(command.Erase(t.Context(), feed.Tenant, ids[1]))(t), admin.Erasure{})
	stop()
	syncs.Wait()
	Equal(t, "traces", bytes.Count(onDisk(t, database), []byte("zebedee")), 0)
	checkIntegrity(t, database)
}

func TestAServerFinishesAnErasureThatWasCutShort(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s := StartOn(t, database)
	feed := s.NewTenant("acme")
	feed.Create("Zebedee", Tag("email", "bad")).Fails("invalid", "email format")

	backup := Must(bare(t, database, 1).QueryContext(t.Context(), `SELECT slug FROM tenants`))(t)
	defer backup.Close()
	backup.Next()
	Check(t, s.Store.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
		_, err := tx.In(feed.Tenant.Key).EraseMentions(ctx, "Zebedee")
		return err
	}))
	Equal(t, "scrubbed beside a long read", Must(s.Store.Scrub(t.Context(), 0))(t), false)
	Check(t, errors.Join(backup.Err(), backup.Close()))

	StartOn(t, database).Advance(store.ScrubWait)
	Await(t, "the copies to go", func() bool { return !bytes.Contains(onDisk(t, database), []byte("zebedee")) })
}
