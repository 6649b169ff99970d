package store_test

import (
	"context"
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestTheLogStaysBoundedWhileReadsOverlap(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	s, db := open(t, database), bare(t, database, 1)
	reading, stop := context.WithCancel(t.Context())
	var readers sync.WaitGroup
	defer readers.Wait()
	defer stop()
	// Each read begins before the last one ends, so there is never a moment without one.
	readers.Go(func() {
		end := func() error { return nil }
		for reading.Err() == nil {
			rows, err := db.QueryContext(t.Context(), `SELECT name FROM sqlite_schema`)
			if err != nil || !rows.Next() || rows.Err() != nil {
				t.Errorf("reading: %v", err)
				break
			}
			_ = end()
			end = rows.Close //nolint:sqlclosecheck // The next round closes it.
		}
		_ = end()
	})

	var largest int64
	for range 120 {
		Check(t, s.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
			return tx.Audit(ctx, 0, access.Actor{}, "filled", "", strings.Repeat("x", 1<<20))
		}))
		largest = max(largest, Must(os.Stat(database+"-wal"))(t).Size())
	}
	if largest > 70<<20 {
		t.Errorf("120 MiB of writes made a log of %d MiB", largest>>20)
	}
}

func TestAnotherProcessGetsItsTurnWithABusyWriter(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	server, command := open(t, database), open(t, database)
	busy, stop := context.WithCancel(t.Context())
	var writers sync.WaitGroup
	defer writers.Wait()
	defer stop()
	for range 4 {
		writers.Go(func() {
			for busy.Err() == nil {
				_ = server.Write(busy, addTenant(access.NewID()))
			}
		})
	}
	for i := range 5 {
		Check(t, command.Write(t.Context(), addTenant(fmt.Sprint("t", i))))
	}
}
