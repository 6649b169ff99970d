//go:build e2e

package e2e

import (
	"database/sql"
	"fmt"
	"maps"
	"os"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// marked is a user whose fields, and whose group, all carry one mark. A record that was half written would mix two.
func marked(externalID, mark string) string {
	return User(externalID, Tag("firstName", mark), Tag("company", mark),
		`<memberships><membership group="`+mark+`" category="C" title="T"/></memberships>`)
}

// ledger is what the servers have acknowledged: each user's last mark, as a number that only rises.
type ledger struct {
	mu    sync.Mutex
	marks map[string]int
	count atomic.Int64
}

// write keeps creating and updating users, until stop is called or the server dies.
// refusals counts the faults that invited a retry; any other fault fails the test.
func (l *ledger) write(t *testing.T, feed *Feed, prefix string, workers int) (stop func() (refusals int64)) {
	var stopped atomic.Bool
	var refused atomic.Int64
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			for n, done := 0, 0; !stopped.Load() && n < 100_000; n++ {
				externalID := fmt.Sprint(prefix, "-", worker, "-", done/3)
				operation := []string{"createUser", "updateUser", "updateUser"}[done%3]
				envelope := Envelope(operation, marked(externalID, fmt.Sprint(done%3)))
				res, err := feed.Try("POST", "/soap", strings.NewReader(envelope), feed.Auth())
				switch {
				case err != nil:
					return
				case res.Status == 200:
					l.acknowledge(externalID, done%3)
					done++
				case strings.Contains(res.Body, "<code>unavailable</code>") && res.Header.Get("Retry-After") != "":
					refused.Add(1)
					done += 3 - done%3 // It may have been committed all the same.
					time.Sleep(10 * time.Millisecond)
				default:
					t.Errorf("%s: %s", operation, res.Body)
					return
				}
			}
		})
	}
	return func() int64 {
		stopped.Store(true)
		group.Wait()
		return refused.Load()
	}
}

func (l *ledger) acknowledge(externalID string, mark int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.marks == nil {
		l.marks = map[string]int{}
	}
	l.marks[externalID] = mark
	l.count.Add(1)
}

func (l *ledger) snapshot() *ledger {
	l.mu.Lock()
	defer l.mu.Unlock()
	return &ledger{marks: maps.Clone(l.marks)}
}

// awaitMore returns when n more writes have been acknowledged.
func (l *ledger) awaitMore(t *testing.T, n int64) {
	t.Helper()
	target := l.count.Load() + n
	Await(t, "writes to be acknowledged", func() bool { return l.count.Load() >= target })
}

// verify checks that every acknowledged write is in the database, and that every record there is whole.
func (l *ledger) verify(t *testing.T, database string) {
	t.Helper()
	s := Must(store.Open(t.Context(), database, time.Now))(t)
	defer s.Close()
	people := s.In(Must(s.Tenant(t.Context(), "default"))(t).Key)
	stored := map[string]int{}
	for _, p := range Must(people.People(t.Context(), &store.Filter{}, store.Page{Limit: 1e9}))(t) {
		if len(p.Memberships) != 1 || p.Company != p.FirstName || p.Memberships[0].Group != p.FirstName {
			t.Fatalf("half written: %+v", p.Record)
		}
		stored[p.ExternalID] = Must(strconv.Atoi(p.FirstName))(t)
	}
	for externalID, mark := range l.marks {
		if got, found := stored[externalID]; !found || got < mark {
			t.Fatalf("%s was acknowledged with mark %d; stored: %t, %d", externalID, mark, found, got)
		}
	}
	Equal(t, "headcount", Must(people.Headcount(t.Context()))(t).ActiveUsers, int64(len(stored)))
	// Each mark from 0 to 2 is one more event. A sync's users have another mark, and one event.
	Equal(t, "people whose history or index disagrees", query(t, database, `SELECT CAST(COUNT(*) AS TEXT) FROM people p
		WHERE (SELECT COUNT(*) FROM history h WHERE h.person_id = p.id)
				<> CASE WHEN record LIKE '%"company":"1"%' THEN 2 WHEN record LIKE '%"company":"2"%' THEN 3 ELSE 1 END
			OR NOT EXISTS (SELECT 1 FROM catalog c JOIN tags g ON g.term = c.seq `+
		`WHERE g.person = p.seq AND p.record LIKE '%"group":"' || c.term_key || '"%')`), "0")
	if !store.IsPostgres(database) {
		Equal(t, "integrity", query(t, database, "PRAGMA integrity_check"), "ok")
	}
}

// query returns one value straight from the database.
func query(t *testing.T, database, statement string) (result string) {
	t.Helper()
	driver := "pgx"
	if !store.IsPostgres(database) {
		driver, database = "sqlite", database+"?_pragma=busy_timeout(30000)"
	}
	db := Must(sql.Open(driver, database))(t)
	defer db.Close()
	Check(t, db.QueryRowContext(t.Context(), statement).Scan(&result))
	return result
}

// peakMiB is the most memory that the process has held.
func (p *process) peakMiB() int {
	status := Must(os.ReadFile(fmt.Sprintf("/proc/%d/status", p.cmd.Process.Pid)))(p.t)
	return Must(strconv.Atoi(string(regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(status)[1])))(p.t) >> 10
}
