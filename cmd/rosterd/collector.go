package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// ballast is never touched, so it takes no memory, but the collector counts it.
// A server's own heap is so small that it would be collected hundreds of times a second.
var ballast = make([]byte, 16<<20)

// paceCollector sets, after each collection, how far the heap may grow before the next, unless GOGC is set.
// Go's own rule, to twice what is live, would double a sync's. So it grows by 12 MiB or a fifth, and in any
// case to 32 MiB. While it shrinks, it uses what it had before. It is never laxer than Go, since this may run late.
func paceCollector(lastGoal int) {
	if os.Getenv("GOGC") != "" {
		return
	}
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	unused := len(ballast) >> 20
	live := max(0, int(sample[0].Value.Uint64()>>20)-unused)
	goal := max(32, live+max(12, live/5), min(lastGoal, 2*live))
	debug.SetGCPercent(min(100, 100*(goal-live)/(live+unused)))
	runtime.AddCleanup(new(*int), paceCollector, goal)
}
