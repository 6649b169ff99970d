package engine

import (
	"context"
	"fmt"
	"strconv"

	"github.com/jackc/pgx/v5"
	"github.com/pressly/goose/v3"

	"rosterd/internal/fault"
)

// A newer release may upgrade the schema while this process runs. What this one wrote
// from then on would lack whatever the new schema expects, so each transaction looks first.

// VersionQuery reads the schema's version.
const VersionQuery = `SELECT COALESCE(MAX(version_id), 0) FROM ` + goose.DefaultTablename

// CheckVersion fails if the schema is newer than this process knows.
func (s *DB) CheckVersion(ctx context.Context) error {
	found, err := scalar[int64](ctx, s.Reader, VersionQuery)
	if err != nil {
		return err
	}
	return checkVersion(found, s.queues.all.version)
}

func checkVersion(found, known int64) error {
	if found <= known {
		return nil
	}
	cause := fmt.Errorf("a newer rosterd has upgraded the schema from version %d to %d: "+
		"start that release in place of this one", known, found)
	return &fault.Error{
		Code:    fault.Unavailable,
		Message: "The server must be restarted before it can write. Send the request again later.",
		Cause:   cause,
	}
}

// beginOnPostgres runs the statements that begin a transaction, and reads the schema's version in the same round trip.
func (r *Runner) beginOnPostgres(ctx context.Context, opening string) (version int64, err error) {
	ctx, cancel := r.withDeadline(ctx)
	defer cancel()
	err = r.withPostgres(func(conn *pgx.Conn) error {
		results, err := conn.PgConn().Exec(ctx, opening+"; "+VersionQuery).ReadAll()
		if err != nil {
			return err
		}
		version, err = strconv.ParseInt(string(results[len(results)-1].Rows[0][0]), 10, 64)
		return err
	})
	return version, r.classify(err)
}
