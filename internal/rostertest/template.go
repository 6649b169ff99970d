package rostertest

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/store"
)

// Migrating takes longer than most tests do, so their databases are copies of one that has been migrated.

func migrate(database string) error {
	s, err := store.Open(context.Background(), database, time.Now)
	if err != nil {
		return err
	}
	return s.Close()
}

var sqliteTemplate = sync.OnceValues(func() (content []byte, err error) {
	folder, err := os.MkdirTemp("", "rosterd-template")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	path := filepath.Join(folder, "rosterd.db")
	if err := migrate(path); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
})

// MigratedSQLite returns the path of a database that has today's schema and no rows.
func MigratedSQLite(t testing.TB) string {
	t.Helper()
	path := SQLite(t)
	Check(t, os.WriteFile(path, Must(sqliteTemplate())(t), 0o600))
	return path
}

// migratedPostgres leaves its template on the server, for other packages and later runs. Its name changes with the migrations.
func migratedPostgres(t testing.TB) string {
	t.Helper()
	ctx, conn := t.Context(), connectToServer(t)
	defer conn.Close(ctx)
	template := "rosterd_template_" + string(migrationsDigest(t))[:16]
	Must(conn.Exec(ctx, "SELECT pg_advisory_lock(1)"))(t)
	var exists bool
	Check(t, conn.QueryRow(ctx, "SELECT EXISTS (SELECT 1 FROM pg_database WHERE datname = $1)", template).Scan(&exists))
	if !exists {
		// It gets its name only once it is whole.
		Must(conn.Exec(ctx, "DROP DATABASE IF EXISTS rosterd_template"))(t)
		Must(conn.Exec(ctx, "CREATE DATABASE rosterd_template"))(t)
		Check(t, migrate(urlOf(t, "rosterd_template")))
		Must(conn.Exec(ctx, "ALTER DATABASE rosterd_template RENAME TO "+template))(t)
	}
	Must(conn.Exec(ctx, "SELECT pg_advisory_unlock(1)"))(t)
	return Postgres(t, "TEMPLATE", template)
}

func migrationsDigest(t testing.TB) secret.Digest {
	_, thisFile, _, _ := runtime.Caller(0)
	var all []byte
	for _, name := range Must(filepath.Glob(filepath.Join(filepath.Dir(thisFile), "../../store/migrations/*.sql")))(t) {
		all = append(all, Must(os.ReadFile(name))(t)...)
	}
	if all == nil {
		t.Fatal("the migrations are not beside the tests' source: build without -trimpath")
	}
	return secret.Sum(string(all))
}
