package store_test

import (
	"sync/atomic"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestBatchesTakeTurnsAcrossProcesses(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		stores := []*store.Store{open(t, database), open(t, database), open(t, database)}
		var inside atomic.Int32
		together := Race(18, func(i int) int32 {
			_, release, err := stores[i%3].LockBatch(t.Context(), 1)
			if err != nil {
				t.Error(err)
				return 0
			}
			defer release()
			defer inside.Add(-1)
			inside.Add(1)
			time.Sleep(5 * time.Millisecond)
			return inside.Load()
		})
		Equal(t, "batches at once", together, map[int32]int{1: 18})
	})
}
