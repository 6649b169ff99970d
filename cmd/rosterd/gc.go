package main

import (
	"os"
	"runtime/debug"
)

// ballast is never touched, so it takes no memory, but the collector counts it as live.
// It is in pieces, since Go clears an object that overlaps memory which it has used before.
var ballast [64]*[1 << 20]byte

// tuneCollector lets the heap grow by 30% and some 20 MiB between collections, unless GOGC is set. Go's own rule
// lets it double. That collects a server's small heap hundreds of times a second, and is too much for a large sync.
func tuneCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(-1) // The ballast itself is no reason to collect.
	for i := range ballast {
		ballast[i] = new([1 << 20]byte)
	}
	debug.SetGCPercent(30)
}
