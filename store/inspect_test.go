package store_test

import (
	"fmt"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestAnotherProgramsDatabaseIsLeftAlone(t *testing.T) {
	const goose = `CREATE TABLE goose_db_version (id INTEGER, version_id BIGINT, is_applied BOOLEAN);
		INSERT INTO goose_db_version VALUES (1, %d, TRUE)`
	for _, c := range []struct{ table, schema string }{
		{"goose_db_version", fmt.Sprintf(goose, 20240131)},
		{"goose_db_version", fmt.Sprintf(goose, 1)},
		{"accounts", `CREATE TABLE accounts (n INTEGER)`},
	} {
		t.Run(c.table, func(t *testing.T) {
			OnEachEmptyEngine(t, func(t *testing.T, database string) {
				db := bare(t, database, 0)
				Must(db.ExecContext(t.Context(), c.schema))(t)
				_, err := store.Open(t.Context(), database, time.Now)
				Says(t, fmt.Sprint(err), "another program", c.table)
				if _, err := db.ExecContext(t.Context(), `DELETE FROM tenants`); err == nil {
					t.Error("tables were made")
				}
			})
		})
	}
}

func TestPostgreSQLMustBeUTF8UnlessAReleaseHasWrittenToIt(t *testing.T) {
	t.Parallel()
	for _, encoding := range []string{"LATIN1", "SQL_ASCII"} {
		database := Postgres(t, "TEMPLATE template0 LOCALE 'C' ENCODING", encoding)
		_, err := store.Open(t.Context(), database, time.Now)
		Says(t, fmt.Sprint(err), encoding, "ENCODING 'UTF8'")

		load(t, database, 1).checkWhole(t, database)
		Says(t, open(t, database).Warning, encoding)
	}
}
