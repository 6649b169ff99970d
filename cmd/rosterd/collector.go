package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollector sets, after each collection, how far the heap may grow before the next, unless GOGC is set.
// Go's own rule, to twice what is live, would collect a server's small heap hundreds of times a second, and double a sync's.
// So it grows by 12 MiB or a fifth, and in any case to 32 MiB. While it shrinks, it uses what it had before.
func paceCollector(lastGoal int) {
	if os.Getenv("GOGC") != "" {
		return
	}
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	// Go never counts a heap as less than 4 MiB.
	live := max(4, int(sample[0].Value.Uint64()>>20))
	goal := max(32, live+max(12, live/5), min(lastGoal, 2*live))
	debug.SetGCPercent(100 * (goal - live) / live)
	runtime.AddCleanup(new(*int), paceCollector, goal)
}
