package engine

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"
)

// Progress is how far a copy or an upgrade has come, in rows.
type Progress struct {
	Table       string
	Done, Total int64
}

// CopyTo copies the tables of a SQLite database, in order and with their keys, into an empty
// PostgreSQL one. It is one transaction there, so a failure leaves it empty.
// It fails if the source is written to meanwhile, since that write would be left behind.
func (s *DB) CopyTo(ctx context.Context, target *DB, tables []string, report func(Progress)) error {
	if s.Dialect != SQLite || target.Dialect != Postgres {
		return errors.New("copy goes from a SQLite file, named by --db, to a postgres:// URL")
	}
	source, err := s.pool.Conn(ctx)
	if err != nil {
		return err
	}
	defer discard(source)
	conn, err := target.queues.all.pool.Conn(ctx)
	if err != nil {
		return err
	}
	defer discard(conn)

	c := &copier{from: NewRunner(source, SQLite), to: NewRunner(conn, Postgres), tables: tables, report: report}
	before, err := scalar[int64](ctx, c.from, `PRAGMA data_version`)
	if err != nil {
		return err
	}
	if err := c.run(ctx); err != nil {
		return err
	}
	if after, err := scalar[int64](ctx, c.from, `PRAGMA data_version`); err != nil || after != before {
		const written = "the database was written to during the copy, so nothing was kept: stop the server, and copy again"
		return errors.Join(err, errors.New(written))
	}
	_, err = conn.ExecContext(ctx, `ANALYZE; COMMIT`)
	return err
}

type copier struct {
	from, to *Runner
	tables   []string
	progress Progress
	report   func(Progress)
}

// run copies one snapshot of the source, and leaves the target's transaction open.
func (c *copier) run(ctx context.Context) error {
	if err := c.from.Run(ctx, `BEGIN`); err != nil {
		return err
	}
	if err := c.to.Run(ctx, Postgres.begin); err != nil {
		return err
	}
	for _, table := range c.tables {
		rows, err := scalar[int64](ctx, c.from, `SELECT COUNT(*) FROM `+table)
		c.progress.Total += rows
		if err != nil {
			return err
		}
		if used, err := scalar[bool](ctx, c.to, `SELECT EXISTS (SELECT 1 FROM `+table+`)`); err != nil || used {
			const notEmpty = "the PostgreSQL database has data already: create an empty one, and copy before any server starts on it"
			return errors.Join(err, errors.New(notEmpty))
		}
	}
	for _, table := range c.tables {
		c.progress.Table = table
		if err := c.to.withPostgres(func(conn *pgx.Conn) error { return c.copyTable(ctx, conn, table) }); err != nil {
			return fmt.Errorf("copy %s: %w", table, err)
		}
		c.report(c.progress)
	}
	// Keys carry on from the last one ever used, so that no cursor comes to mean something else.
	if err := c.from.Each(ctx, func(rows *sql.Rows) error {
		var table string
		var last int64
		if err := rows.Scan(&table, &last); err != nil {
			return err
		}
		return c.to.Run(ctx, `SELECT setval(pg_get_serial_sequence($1, 'seq'), $2)`, table, last)
	}, `SELECT name, seq FROM sqlite_sequence WHERE name NOT LIKE 'goose%' AND seq > 0`); err != nil {
		return err
	}
	return c.from.Run(ctx, `COMMIT`)
}

func (c *copier) copyTable(ctx context.Context, to *pgx.Conn, table string) error {
	described, err := to.Prepare(ctx, "", `SELECT * FROM `+table)
	if err != nil {
		return err
	}
	names := make([]string, len(described.Fields))
	row := make([]any, len(described.Fields))
	for i, column := range described.Fields {
		// Scanning into the target's type turns SQLite's 0 and 1 into booleans.
		names[i] = column.Name
		switch column.DataTypeOID {
		case pgtype.BoolOID:
			row[i] = new(sql.NullBool)
		case pgtype.Int8OID:
			row[i] = new(pgtype.Int8)
		default:
			row[i] = new(pgtype.Text)
		}
	}
	rows, err := c.from.conn.QueryContext(ctx, `SELECT `+strings.Join(names, ", ")+` FROM `+table)
	if err != nil {
		return err
	}
	defer rows.Close()
	_, err = to.CopyFrom(ctx, pgx.Identifier{table}, names, pgx.CopyFromFunc(func() ([]any, error) {
		if !rows.Next() {
			return nil, rows.Err()
		}
		c.progress.Done++
		if c.progress.Done%5000 == 0 {
			c.report(c.progress)
		}
		return row, rows.Scan(row...)
	}))
	return err
}
