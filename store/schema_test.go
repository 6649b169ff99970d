package store_test

import (
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
	"rosterd/store"
)

// fixture goes with a dump in testdata/schema: how to get into that database, and what it answered.
type fixture struct {
	// Migration is the SHA-256 of the migration that made this version.
	Migration secret.Digest
	Taken     time.Time
	Rows      map[string]int
	Feed      admin.Credentials
	App       admin.AppCredentials
	Tokens    Tokens
	// User is getUser's answer for E1, and Answers has the REST API's by path.
	User    string
	Answers map[string]json.RawMessage
}

// frozen runs a server at the fixture's time and address.
func (f *fixture) frozen(c *server.Config) {
	c.PublicURL, c.Now = "http://rosterd.example", func() time.Time { return f.Taken }
}

func bare(t *testing.T, database string, version int64) *sql.DB {
	t.Helper()
	db := Must(store.OpenAt(t.Context(), database, version))(t)
	t.Cleanup(func() { _ = db.Close() })
	return db
}

func migrationFiles(t *testing.T) []string { return Must(filepath.Glob("migrations/*.sql"))(t) }

func fixturePath(version int, extension string) string {
	return fmt.Sprintf("../testdata/schema/%04d.%s", version, extension)
}

// load fills a new database from the fixture of a schema version.
func load(t *testing.T, database string, version int) *fixture {
	t.Helper()
	f := new(fixture)
	Check(t, json.Unmarshal(Must(os.ReadFile(fixturePath(version, "json")))(t), f))
	// A checkout on Windows may have changed the line ends.
	migration := strings.ReplaceAll(string(Must(os.ReadFile(migrationFiles(t)[version-1]))(t)), "\r\n", "\n")
	Equal(t, "the migration's digest (a released one is never edited)", secret.Sum(migration), f.Migration)

	db := bare(t, database, int64(version))
	Must(db.ExecContext(t.Context(), string(Must(os.ReadFile(fixturePath(version, "sql")))(t))))(t)
	if store.IsPostgres(database) {
		const skipAhead = `SELECT setval(oid::regclass, 1000) FROM pg_class WHERE relkind = 'S' AND relname NOT LIKE 'goose%'`
		Must(db.ExecContext(t.Context(), skipAhead))(t)
	}
	Check(t, db.Close())
	return f
}

// checkWhole serves a database that came from the fixture, and uses it as its clients did.
func (f *fixture) checkWhole(t *testing.T, database string) {
	t.Helper()
	open(t, database)
	db := bare(t, database, 1)
	for table, want := range f.Rows {
		var got int
		Check(t, db.QueryRowContext(t.Context(), "SELECT COUNT(*) FROM "+table).Scan(&got))
		Equal(t, "rows of "+table, got, want)
	}
	s := StartOn(t, database, f.frozen)
	feed, app := &Feed{Client: s.Client, Credentials: f.Feed}, &App{Client: s.Client, AppCredentials: f.App}
	Equal(t, "getUser", feed.GetUser("E1").User.XML, f.User)
	for path, answer := range f.Answers {
		Keeps(t, path, s.Get(path, f.Tokens.Auth()).Want(200).Body, string(answer))
	}
	app.Refresh(f.Tokens.RefreshToken).Want(200)
	app.SignIn("login.E1", "acme")

	cursor := JSON[struct{ Cursor string }](s.Get("/v1/changes?after=latest", f.Tokens.Auth())).Cursor
	id := feed.Create("New").Is("created").ID
	s.Get("/v1/changes?after="+cursor, f.Tokens.Auth()).Want(200, id)
}

func TestEverySchemaVersionOpensWhole(t *testing.T) {
	t.Parallel()
	for i := range migrationFiles(t) {
		t.Run(fmt.Sprint(i+1), func(t *testing.T) {
			OnEachEmptyEngine(t, func(t *testing.T, database string) { load(t, database, i+1).checkWhole(t, database) })
		})
	}
}

func TestADatabaseFromANewerReleaseIsRefused(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		Must(bare(t, database, 1).ExecContext(t.Context(), `INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, TRUE)`))(t)
		_, err := store.Open(t.Context(), database, time.Now)
		Says(t, fmt.Sprint(err), "newer rosterd", "9999", "restore a backup")
	})
}

func TestCopyKeepsIDsCredentialsAndTokens(t *testing.T) {
	t.Parallel()
	source, target := SQLite(t), Postgres(t)
	f := load(t, source, len(migrationFiles(t)))
	from, to := open(t, source), open(t, target)

	err := from.CopyTo(t.Context(), to, func(p store.Progress) {
		if p.Table == "people" {
			Check(t, from.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error { return tx.RetireSigningKeys(ctx) }))
		}
	})
	Says(t, fmt.Sprint(err), "stop the server")
	Equal(t, "empty after a failed copy", Must(to.IsEmpty(t.Context()))(t), true)

	var last store.Progress
	Check(t, from.CopyTo(t.Context(), to, func(p store.Progress) { last = p }))
	Equal(t, "progress", last.Done > 0 && last.Done == last.Total, true)
	Says(t, fmt.Sprint(from.CopyTo(t.Context(), to, nil)), "has data already")
	f.checkWhole(t, target)
}

func TestCopyKnowsEveryTable(t *testing.T) {
	database := SQLite(t)
	open(t, database)
	const query = `SELECT group_concat(name, ' ') FROM sqlite_schema
		WHERE type = 'table' AND name NOT IN ('sqlite_sequence', 'goose_db_version')`
	var names string
	Check(t, bare(t, database, 1).QueryRowContext(t.Context(), query).Scan(&names))
	Equal(t, "tables", slices.Sorted(slices.Values(store.Tables)), slices.Sorted(strings.FieldsSeq(names)))
}

func TestFilesArePrivateAndABackupIsWhole(t *testing.T) {
	t.Parallel()
	database := filepath.Join(t.TempDir(), "people #1?%41.db")
	f, backup := load(t, database, len(migrationFiles(t))), database+".backup"
	open(t, database)
	Check(t, store.Backup(t.Context(), database, backup))
	Says(t, fmt.Sprint(store.Backup(t.Context(), database, backup)), "exists already")

	names := Must(filepath.Glob(filepath.Join(filepath.Dir(database), "*")))(t)
	Equal(t, "the database, its two logs and the backup", len(names), 4)
	for _, name := range names {
		Equal(t, name, Must(os.Stat(name))(t).Mode().Perm(), 0o600)
	}
	f.checkWhole(t, backup)
}

// The fixture has a row in every table, so a new table that a removal misses fails here.
func TestARemovedTenantLeavesOnlyWhatTheServerOwns(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		load(t, database, len(migrationFiles(t)))
		s := admin.Admin{Store: open(t, database)}
		Check(t, s.RemoveTenant(t.Context(), new(Must(s.Store.Tenant(t.Context(), "acme"))(t))))
		db := bare(t, database, 1)
		serversOwn := strings.Fields("accounts sessions apps audit signing_keys revoked_tokens installation throttles signins")
		for _, table := range store.Tables {
			query := "SELECT COUNT(*) FROM " + table
			if table == "jobs" {
				query += " WHERE tenant <> 0"
			}
			var rows int
			Check(t, db.QueryRowContext(t.Context(), query).Scan(&rows))
			if rows > 0 && !slices.Contains(serversOwn, table) {
				t.Errorf("%s keeps %d rows", table, rows)
			}
		}
		for _, entry := range Must(s.Store.SignIns(t.Context(), store.SignInFilter{Limit: 10}))(t) {
			Equal(t, "who signed in", entry.Who(), "admin@example.com")
		}
	})
}
