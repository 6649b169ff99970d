package main

import (
	"runtime"
	"runtime/debug"
)

// version is what the Go toolchain stamped from the repository's tags, if anything.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

type versionCmd struct{}

func (*versionCmd) Run(e *env) error {
	return show(e, struct {
		Version string `json:"version"`
		Go      string `json:"go"`
	}{version(), runtime.Version()}, "rosterd %s (%s)", version(), runtime.Version())
}
