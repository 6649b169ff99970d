package engine

import (
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

func openSQLite(path string) (read, write *sql.DB, err error) {
	if err := CheckLocation(path); err != nil {
		return nil, nil, err
	}
	if path, err = filepath.Abs(path); err != nil {
		return nil, nil, err
	}
	// SQLite gives its log files the permissions of the database file.
	if err := createPrivate(path); err != nil && !errors.Is(err, fs.ErrExist) {
		return nil, nil, fmt.Errorf("can't create the database: %w; choose a folder that exists and is writable", err)
	}
	// fdatasync is as durable as fsync, and is what SQLite's own builds use. Where there is none, fsync stays.
	_, _ = sqlite.Fdatasync(true)
	// The driver's allocator takes twice the size of the cache.
	// secure_delete overwrites what an erased person leaves in the file. fullfsync makes macOS flush the drive too.
	write, err = sql.Open("sqlite", sqliteDSN(path,
		"journal_mode(WAL)", "synchronous(FULL)", "fullfsync(ON)", "foreign_keys(ON)", "secure_delete(ON)", "temp_store(MEMORY)",
		"cache_size(-8192)", "wal_autocheckpoint(8192)", fmt.Sprintf("journal_size_limit(%d)", maxLog)))
	if err != nil {
		return nil, nil, err
	}
	if read, err = sql.Open("sqlite", sqliteDSN(path, "query_only(ON)")); err != nil {
		return nil, nil, errors.Join(err, write.Close())
	}
	// More than one per core, so that a long scan doesn't hold up lookups.
	readers := max(8, 2*runtime.GOMAXPROCS(0))
	read.SetMaxOpenConns(readers)
	read.SetMaxIdleConns(readers)
	return read, write, nil
}

func sqliteDSN(path string, pragmas ...string) string {
	query := url.Values{"_pragma": append([]string{"busy_timeout(30000)"}, pragmas...), "_txlock": {"immediate"}}
	path = filepath.ToSlash(path)
	if !strings.HasPrefix(path, "/") {
		path = "/" + path // A Windows drive letter.
	}
	return (&url.URL{Scheme: "file", Path: path, RawQuery: query.Encode()}).String()
}

// createPrivate creates an empty file that only its owner can read.
func createPrivate(path string) error {
	f, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600) //nolint:gosec // The operator names the file.
	if err != nil {
		return err
	}
	return f.Close()
}

func sqliteUnique(err error, column string) bool {
	e, ok := errors.AsType[*sqlite.Error](err)
	// SQLite names the columns only in the text, as table.column.
	return ok && e.Code() == sqlite3.SQLITE_CONSTRAINT_UNIQUE && strings.Contains(e.Error(), "."+column)
}

func sqliteTransient(err error) bool {
	e, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return false
	}
	switch e.Code() & 0xff { // The low byte is the primary code.
	case sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED, sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR,
		sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_NOMEM, sqlite3.SQLITE_PROTOCOL:
		return true
	}
	return false
}
