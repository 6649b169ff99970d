package store

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"

	"github.com/pressly/goose/v3"

	"rosterd/store/internal/engine"
)

// A released migration is never edited: a change of schema is a new file.
//
//go:embed migrations/*.sql
var migrationFiles embed.FS

// afterMigration has, by version, the work of a migration that SQL can't do. It is never edited either.
// Those that take long report how many people they have done.
var afterMigration = map[int64]func(ctx context.Context, db *engine.Runner, report func(people int64)) error{
	2: indexLookalikes, 4: indexWords, 8: indexNames, 11: repair, 12: queuePendingScrub, 13: findStops,
}

// SchemaVersion is that of the newest migration.
func SchemaVersion() int64 {
	files, _ := migrationFiles.ReadDir("migrations") // It is embedded.
	return int64(len(files))
}

func newProvider(db *engine.DB, report func(people int64)) (*goose.Provider, error) {
	names, err := fs.Glob(migrationFiles, "migrations/*.sql")
	if err != nil {
		return nil, err
	}
	var all []*goose.Migration
	for _, name := range names {
		version, versionErr := goose.NumericComponent(name)
		text, readErr := migrationFiles.ReadFile(name)
		if err := errors.Join(versionErr, readErr); err != nil {
			return nil, err
		}
		up := func(ctx context.Context, tx *sql.Tx) error {
			runner := engine.NewRunner(tx, db.Dialect)
			// An older server may be in the middle of a write.
			script := db.Dialect.Exclusive + ";\n" + db.Dialect.Schema.Replace(string(text))
			if err := runner.RunScript(ctx, script); err != nil || afterMigration[version] == nil {
				return err
			}
			return afterMigration[version](ctx, runner, report)
		}
		all = append(all, goose.NewGoMigration(version, &goose.GoFunc{RunTx: up}, nil))
	}
	return goose.NewProvider(db.Dialect.Goose, db.WritePool, nil, goose.WithGoMigrations(all...), goose.WithDisableGlobalRegistry(true))
}

// migrate brings the schema up to date, and returns what it found before.
func migrate(ctx context.Context, db *engine.DB, report func(Progress)) (found inspection, err error) {
	var people int64
	progress := func(done int64) {
		if people >= manyPeople {
			report(Progress{Table: "people", Done: done, Total: people})
		}
	}
	provider, err := newProvider(db, func(done int64) { progress(min(done, people-1)) })
	if err != nil {
		return found, err
	}
	if err := db.Connect(ctx); err != nil {
		return found, fmt.Errorf("can't open the database: %w; check --db", err)
	}
	release, err := db.LockUpgrade(ctx)
	if err != nil {
		return found, fmt.Errorf("wait for another server's upgrade: %w", err)
	}
	defer release()
	reader := engine.NewRunner(db.WritePool, db.Dialect)
	if found, err = inspect(ctx, reader); err != nil {
		return found, fmt.Errorf("can't read the database: %w; check --db", err)
	}
	if err := found.check(); err != nil {
		return found, err
	}
	if pending, _ := provider.HasPending(ctx); pending && found.ours {
		// Trouble here is the upgrade's too, which reports it.
		people, _ = value[int64](ctx, reader, `SELECT COALESCE(SUM(people), 0) FROM headcounts`)
		progress(0)
	}
	err = upgrade(ctx, provider)
	// SQLite has no lock to hold meanwhile. If another process got to a
	// migration first, our transaction failed whole and the next try passes it by.
	for range provider.ListSources() {
		if err != nil && db.Dialect == engine.SQLite {
			err = upgrade(ctx, provider)
		}
	}
	if err == nil {
		progress(people)
	}
	return found, err
}

// manyPeople is how many it takes for an upgrade to last long enough to report its progress.
const manyPeople = 5000

func upgrade(ctx context.Context, provider *goose.Provider) error {
	have, want, err := provider.GetVersions(ctx)
	switch {
	case err != nil:
		return fmt.Errorf("read the schema version: %w", err)
	case have > want:
		return fmt.Errorf("the database was written by a newer rosterd (schema version %d; this one knows %d): "+
			"run the newer release, or restore a backup made before it", have, want)
	case have < want:
		if _, err := provider.Up(ctx); err != nil {
			return fmt.Errorf("upgrade the schema from version %d to %d: %w", have, want, err)
		}
	}
	return nil
}
