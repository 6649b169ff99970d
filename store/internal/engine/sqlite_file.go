package engine

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

const (
	// maxLog is the size past which the queue makes room for SQLite to empty its
	// log. SQLite tries by itself at 32 MiB, but never succeeds while reads overlap.
	maxLog = 40 << 20

	// SQLite's lock has no queue, so a busy writer would keep a command in another
	// process out for good. It lets go for a moment this often, and the other polls.
	maxStretch = 250 * time.Millisecond
	pause      = 2 * time.Millisecond
)

// sqliteFile is the care that the queue takes of a SQLite file. It belongs to the queue's goroutine.
type sqliteFile struct {
	path string
	// emptyAt is the size of the log at which to empty it.
	emptyAt int64
	// busySince is when the queue last began after a pause, and idleSince when it last ended.
	busySince, idleSince time.Time
}

func newSQLiteFile(path string) *sqliteFile {
	// The log lies beside the file itself.
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	return &sqliteFile{path: Describe(path), emptyAt: maxLog}
}

// whileBusy tries again for as long as another process has SQLite's file locked. One that is
// putting a new file into WAL mode makes the others fail at once, whatever their timeout.
func whileBusy(ctx context.Context, try func() error) error {
	for deadline := time.Now().Add(maxWait); ; time.Sleep(pause / 4) {
		err := try()
		e, ok := errors.AsType[*sqlite.Error](err)
		if !ok || e.Code()&0xff != sqlite3.SQLITE_BUSY || ctx.Err() != nil || time.Now().After(deadline) {
			return err
		}
	}
}

func (f *sqliteFile) afterCommit(ctx context.Context, db *Runner, began time.Time) {
	f.boundLog(ctx, db)
	if began.Sub(f.idleSince) >= pause {
		f.busySince = began
	}
	f.idleSince = time.Now()
	if f.idleSince.Sub(f.busySince) > maxStretch {
		time.Sleep(pause)
	}
}

func (f *sqliteFile) boundLog(ctx context.Context, db *Runner) {
	info, err := os.Stat(f.path + "-wal")
	if err != nil || info.Size() <= maxLog {
		f.emptyAt = maxLog
		return
	}
	if info.Size() < f.emptyAt {
		return
	}
	for range 3 {
		// A failure here is also the next write's, which reports it.
		if emptied, _ := truncateLog(ctx, db, 200*time.Millisecond); emptied {
			f.emptyAt = maxLog
			return
		}
	}
	// One long read, such as a backup, pins the log. Writes shouldn't all wait for it.
	f.emptyAt = info.Size() + maxLog/2
}

// truncateLog moves the log into the database, and reports whether the reads and
// writes in its way ended within patience. No write begins meanwhile.
func truncateLog(ctx context.Context, db *Runner, patience time.Duration) (bool, error) {
	if err := setBusyTimeout(ctx, db, patience); err != nil {
		return false, err
	}
	state, err := checkpoint(ctx, db, "TRUNCATE")
	return err == nil && !state.busy, errors.Join(err, setBusyTimeout(ctx, db, 0))
}

// logState is what a checkpoint reports: how many frames the log has, and how many of them are in the database too.
type logState struct {
	busy          bool
	frames, moved int64
}

// unknownFrames is reported by a checkpoint that couldn't start.
const unknownFrames int64 = -1

// checkpoint takes a mode of https://sqlite.org/pragma.html#pragma_wal_checkpoint.
func checkpoint(ctx context.Context, db *Runner, mode string) (state logState, err error) {
	scan := func(rows *sql.Rows) error { return rows.Scan(&state.busy, &state.frames, &state.moved) }
	err = db.Each(ctx, scan, `PRAGMA wal_checkpoint(`+mode+`)`)
	return state, err
}

// setBusyTimeout isn't kept prepared, since SQLite carries out a pragma as it prepares it.
func setBusyTimeout(ctx context.Context, db *Runner, d time.Duration) error {
	return db.RunScript(ctx, fmt.Sprintf(`PRAGMA busy_timeout = %d`, d.Milliseconds()))
}
