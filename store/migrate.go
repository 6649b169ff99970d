package store

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"

	"github.com/pressly/goose/v3"
)

// A released migration is never edited: a change of schema is a new file.
//
//go:embed migrations/*.sql
var migrationFiles embed.FS

// afterMigration has, by version, the work of a migration that SQL can't do. It is never edited either.
var afterMigration = map[int64]func(context.Context, *runner) error{2: indexLookalikes, 4: indexWords, 8: indexNames}

func newProvider(db *sql.DB, d *dialect) (*goose.Provider, error) {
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
			if _, err := tx.ExecContext(ctx, d.schema.Replace(string(text))); err != nil || afterMigration[version] == nil {
				return err
			}
			return afterMigration[version](ctx, newRunner(tx, d))
		}
		all = append(all, goose.NewGoMigration(version, &goose.GoFunc{RunTx: up}, nil))
	}
	return goose.NewProvider(d.goose, db, nil, goose.WithGoMigrations(all...), goose.WithDisableGlobalRegistry(true))
}

// migrate brings the schema up to date, and returns what it found before.
func migrate(ctx context.Context, db *sql.DB, d *dialect) (found inspection, err error) {
	provider, err := newProvider(db, d)
	if err != nil {
		return found, err
	}
	if err := db.PingContext(ctx); err != nil {
		return found, fmt.Errorf("can't open the database: %w; check --db", err)
	}
	if d == postgresDialect {
		// Servers that start together take turns here.
		// Should the lock be lost, a migration is still one transaction.
		release, err := holdAdvisoryLock(ctx, db, migrationLock, func(error) {})
		if err != nil {
			return found, fmt.Errorf("wait for another server's upgrade: %w", err)
		}
		defer release()
	}
	if found, err = inspect(ctx, newRunner(db, d)); err != nil {
		return found, fmt.Errorf("can't read the database: %w; check --db", err)
	}
	if err := found.check(); err != nil {
		return found, err
	}
	err = upgrade(ctx, provider)
	// SQLite has no lock to hold meanwhile. If another process got to a
	// migration first, our transaction failed whole and the next try passes it by.
	for range provider.ListSources() {
		if err != nil && d == sqliteDialect {
			err = upgrade(ctx, provider)
		}
	}
	return found, err
}

func upgrade(ctx context.Context, provider *goose.Provider) error {
	have, want, err := provider.GetVersions(ctx)
	switch {
	case err != nil:
		return fmt.Errorf("read the schema version: %w", err)
	case have > want:
		return fmt.Errorf("the database was written by a newer rosterd (schema version %d; this one knows %d): run the newer release, or restore a backup made before it", have, want)
	case have < want:
		if _, err := provider.Up(ctx); err != nil {
			return fmt.Errorf("upgrade the schema from version %d to %d: %w", have, want, err)
		}
	}
	return nil
}
