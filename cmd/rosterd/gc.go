package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// ballast is never touched, so it takes no memory, but the collector counts it.
// A server's own heap is so small that it would be collected hundreds of times a second.
// It is in pieces, since Go does clear one that overlaps memory which it has used before.
var ballast = func() (mebibytes [16]*[1 << 20]byte) {
	for i := range mebibytes {
		mebibytes[i] = new([1 << 20]byte)
	}
	return mebibytes
}()

// paceCollector sets, after each collection, how far the heap may grow before the next, unless GOGC is set.
// Go lets it reach twice what is live, which would double the memory of a large sync. Here that holds
// only up to 80 MiB; beyond, it grows by a fifth. The percentage never passes Go's 100, since this may run late.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	unused := len(ballast)
	live := max(0, int(sample[0].Value.Uint64()>>20)-unused)
	goal := max(32, min(2*live, 80), live+live/5)
	debug.SetGCPercent(min(100, 100*(goal-live)/(live+unused)))
	// The new object is garbage at once, so the next collection calls this again.
	runtime.AddCleanup(new(*int), func(struct{}) { paceCollector() }, struct{}{})
}
