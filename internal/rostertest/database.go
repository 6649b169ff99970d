// Package rostertest starts the real product for tests, and gives them plain
// clients for its protocols. Nothing in it is a mock.
package rostertest

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"rosterd/internal/access"
	"rosterd/store"
)

// PostgresVariable names the URL of a PostgreSQL server on which tests may create databases.
const PostgresVariable = "ROSTERD_TEST_POSTGRES"

// SQLite returns the path of a database that doesn't exist yet.
func SQLite(t testing.TB) string { return filepath.Join(t.TempDir(), "rosterd.db") }

// Postgres returns the URL of a new, empty database, or skips the test if no server is configured.
// The options are those of CREATE DATABASE.
func Postgres(t testing.TB, options ...string) string {
	t.Helper()
	name := "rosterd_test_" + strings.ToLower(rand.Text())
	run := func(statement string) {
		conn := connectToServer(t)
		defer func() { Check(t, conn.Close(context.Background())) }()
		Must(conn.Exec(context.Background(), statement))(t)
	}
	run("CREATE DATABASE " + name + " " + strings.Join(options, " "))
	t.Cleanup(func() { run("DROP DATABASE " + name + " WITH (FORCE)") })
	return urlOf(t, name)
}

func connectToServer(t testing.TB) *pgx.Conn {
	t.Helper()
	server := os.Getenv(PostgresVariable)
	if server == "" {
		t.Skipf("set %s to run on PostgreSQL", PostgresVariable)
	}
	return Must(pgx.Connect(context.Background(), server))(t)
}

func urlOf(t testing.TB, database string) string {
	u := Must(url.Parse(os.Getenv(PostgresVariable)))(t)
	u.Path = database
	return u.String()
}

// WithSettings returns a PostgreSQL URL with more settings, each as NAME=VALUE.
func WithSettings(database string, settings ...string) string {
	separator := "?"
	if strings.Contains(database, "?") {
		separator = "&"
	}
	return database + separator + strings.Join(settings, "&")
}

// OnEachEngine runs a test in parallel on a database of each engine, which has today's schema and no rows.
func OnEachEngine(t *testing.T, test func(t *testing.T, database string)) {
	t.Helper()
	t.Parallel()
	t.Run("sqlite", func(t *testing.T) { t.Parallel(); test(t, MigratedSQLite(t)) })
	t.Run("postgres", func(t *testing.T) { t.Parallel(); test(t, migratedPostgres(t)) })
}

// OnEachEmptyEngine is OnEachEngine on databases that have no schema either.
func OnEachEmptyEngine(t *testing.T, test func(t *testing.T, database string)) {
	t.Helper()
	t.Parallel()
	t.Run("sqlite", func(t *testing.T) { t.Parallel(); test(t, SQLite(t)) })
	t.Run("postgres", func(t *testing.T) { t.Parallel(); test(t, Postgres(t)) })
}

// OutsideFile returns a file of reference material that isn't part of the
// repository, or skips the test if ROSTERD_TEST_REFERENCE names no folder.
func OutsideFile(t testing.TB, name string) []byte {
	t.Helper()
	folder := os.Getenv("ROSTERD_TEST_REFERENCE")
	if folder == "" {
		t.Skipf("set ROSTERD_TEST_REFERENCE to a folder that holds %s", name)
	}
	return Must(os.ReadFile(filepath.Join(folder, name)))(t)
}

// open connects to a database with no store between.
func open(t testing.TB, database string) (db *sql.DB, done func()) {
	t.Helper()
	if store.IsPostgres(database) {
		db = Must(sql.Open("pgx", database))(t)
	} else {
		db = Must(sql.Open("sqlite", database+"?_pragma=busy_timeout(30000)"))(t)
	}
	return db, func() { Check(t, db.Close()) }
}

// Exec runs a statement on a database directly, to damage it as no request can.
func Exec(t testing.TB, database, statement string) {
	t.Helper()
	db, done := open(t, database)
	defer done()
	Must(db.ExecContext(t.Context(), statement))(t)
}

// Dump returns the text of every row of every table that a database has, for a test of erasure to search.
func Dump(t testing.TB, database string) string {
	t.Helper()
	listing := `SELECT name FROM sqlite_schema WHERE type = 'table'`
	if store.IsPostgres(database) {
		listing = `SELECT tablename FROM pg_tables WHERE schemaname = current_schema()`
	}
	db, done := open(t, database)
	defer done()
	cells := func(query string) (all []string) {
		rows, err := db.QueryContext(t.Context(), query)
		Check(t, err)
		defer func() { _ = rows.Close() }()
		into := make([]any, len(Must(rows.Columns())(t)))
		for rows.Next() {
			values := make([]sql.NullString, len(into))
			for i := range into {
				into[i] = &values[i]
			}
			Check(t, rows.Scan(into...))
			for _, v := range values {
				all = append(all, v.String)
			}
		}
		Check(t, rows.Err())
		return all
	}
	var dump []string
	for _, table := range cells(listing) {
		dump = append(dump, cells("SELECT * FROM "+table)...)
	}
	return strings.Join(dump, "\n")
}

// HoldWrite opens a tenant's transaction on PostgreSQL as another server would, and keeps it open until end is called or the test is over.
// It has ended the access of any leavers, and so has their rows locked.
func HoldWrite(t testing.TB, database string, tenant access.TenantKey, leavers ...string) (end func()) {
	t.Helper()
	other := Must(store.Open(t.Context(), WithSettings(database, "idle_in_transaction_session_timeout=0"), time.Now))(t)
	began, ending, ended := make(chan struct{}), make(chan struct{}), make(chan error)
	go func() {
		ended <- other.WriteIn(t.Context(), tenant, func(ctx context.Context, tx *store.Tx) error {
			err := tx.EndAccess(ctx, leavers...)
			close(began)
			<-ending
			return err
		})
	}()
	end = sync.OnceFunc(func() {
		close(ending)
		if err := errors.Join(<-ended, other.Close()); err != nil {
			t.Error("the held write:", err)
		}
	})
	select {
	case <-began:
		t.Cleanup(end)
	case err := <-ended:
		t.Fatal(err)
	}
	return end
}

// AwaitWaiting returns once so many transactions on a PostgreSQL database are waiting for another.
func AwaitWaiting(t testing.TB, database string, want int) {
	t.Helper()
	db, done := open(t, database)
	defer done()
	const waiting = `SELECT COUNT(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()`
	Await(t, "writes to wait", func() bool {
		var n int
		Check(t, db.QueryRowContext(t.Context(), waiting).Scan(&n))
		return n >= want
	})
}
