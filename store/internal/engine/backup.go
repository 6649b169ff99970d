package engine

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Backup writes a consistent copy of a SQLite database, which may be in use,
// to a new file that only its owner can read. It leaves the schema as it is,
// so a newer release can take the backup from which to go back.
func Backup(ctx context.Context, location, path string) (err error) {
	if IsURL(location) {
		return errors.New("backup copies SQLite databases: use pg_dump for PostgreSQL")
	}
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s exists already, or can't be reached: choose a new file name", path)
	}
	read, db, err := openSQLite(location)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, read.Close(), db.Close()) }()
	// The copy gets its name only when it is whole and on disk.
	partial, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.partial")
	if err != nil {
		return fmt.Errorf("can't write the backup: %w; choose a folder that exists and is writable", err)
	}
	defer func() {
		if err != nil {
			_ = os.Remove(partial.Name())
		}
	}()
	// An absolute name can't be mistaken for a file: URI.
	target, err := filepath.Abs(partial.Name())
	if err == nil {
		// The pragma reaches only the copy. With auto_vacuum, that couldn't be scrubbed after an erasure.
		_, err = db.ExecContext(ctx, `PRAGMA auto_vacuum = NONE; VACUUM INTO $1`, target)
	}
	if err = errors.Join(err, partial.Sync(), partial.Close()); err != nil {
		return fmt.Errorf("write the backup: %w", err)
	}
	if err = os.Rename(partial.Name(), path); err != nil {
		return err
	}
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_ = folder.Sync() // Not every system can sync a folder.
		_ = folder.Close()
	}
	return nil
}
