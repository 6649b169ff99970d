package engine

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/stdlib"
)

// Advisory locks, as a class ("rost" in ASCII, and the next) and a number in it.
const (
	writeLock       = "1919906676, 0"
	migrationLock   = "1919906676, 1"
	senderLock      = "1919906676, 2"
	batchLockClass  = "1919906677"
	tenantLockClass = "1919906678"
)

// Each statement after a lock must see what its last holder committed, hence the level.
const postgresBegin = "BEGIN ISOLATION LEVEL READ COMMITTED"

const postgresExclusive = "SELECT pg_advisory_xact_lock(" + writeLock + ")"

const postgresReaders = 16

// sessionSettings hold on every connection, unless the URL says otherwise.
var sessionSettings = map[string]string{
	// A server that freezes while it holds the write lock must not stop the others for long.
	"idle_in_transaction_session_timeout": "20s",
	// Every query is meant to use an index. A plan cached while a table was
	// small would otherwise scan it for as long as a first load grows it.
	"enable_seqscan": "off",
	// The planner overrates a lookup in a large table that has no statistics yet. Compiling
	// it, or starting workers for it, then takes a hundred times as long as the lookup.
	"jit":                             "off",
	"max_parallel_workers_per_gather": "0",
}

func openPostgres(location string) (read, write *sql.DB, err error) {
	config, err := pgx.ParseConfig(location)
	if err != nil {
		// The driver's message may quote the URL, password and all.
		return nil, nil, errors.New("the PostgreSQL URL can't be read: " +
			"write it as postgres://USER:PASSWORD@HOST:PORT/DATABASE, with special characters percent-encoded")
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = 5 * time.Second
	}
	if _, set := config.RuntimeParams["application_name"]; !set {
		config.RuntimeParams["application_name"] = "rosterd"
	}
	// They are set after connecting, since PgBouncer refuses startup parameters that it doesn't know.
	var statements []string
	for name, value := range sessionSettings {
		if _, set := config.RuntimeParams[name]; !set {
			statements = append(statements, "SET "+name+" = '"+value+"'")
		}
	}
	configure := stdlib.OptionAfterConnect(func(ctx context.Context, conn *pgx.Conn) error {
		_, err := conn.Exec(ctx, strings.Join(statements, "; "))
		return err
	})
	read = stdlib.OpenDB(*config, configure)
	read.SetMaxOpenConns(postgresReaders)
	read.SetMaxIdleConns(postgresReaders)
	return read, stdlib.OpenDB(*config, configure), nil
}

func postgresUnique(err error, column string) bool {
	e, ok := errors.AsType[*pgconn.PgError](err)
	return ok && e.Code == "23505" && strings.Contains(e.ConstraintName, column)
}

func postgresTransient(err error) bool {
	if _, ok := errors.AsType[*pgconn.ConnectError](err); ok {
		return true
	}
	if e, ok := errors.AsType[*pgconn.PgError](err); ok {
		// Connection, transaction state, rollback, resources, locks, operator intervention, system.
		switch e.Code[:2] {
		case "08", "25", "40", "53", "55", "57", "58":
			return true
		}
		return false
	}
	_, isNet := errors.AsType[net.Error](err)
	return isNet || pgconn.SafeToRetry(err) || errors.Is(err, driver.ErrBadConn) || errors.Is(err, sql.ErrConnDone) ||
		errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
}

// withPostgres lends the driver's own connection. The runner must be that of a single one.
func (r *Runner) withPostgres(use func(*pgx.Conn) error) error {
	conn, _ := r.conn.(*sql.Conn)
	return conn.Raw(func(driverConn any) error {
		pg, _ := driverConn.(*stdlib.Conn)
		return use(pg.Conn())
	})
}
