package rostertest

import (
	"flag"
	"os"
	"testing"
)

// MainWithSeed runs a package's tests with its property tests on a fixed seed,
// so that a run can be repeated. The flag -rapid.seed tries others.
func MainWithSeed(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "20261218", "rapid.nofailfile": "true", "rapid.checks": "60"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}
