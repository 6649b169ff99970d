package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
)

// release is set by packaging/build, with the linker's -X.
var release string

// version names the tag or commit that the binary was built from. The Go
// toolchain stamps either in a clone, but not with go run or -buildvcs=false.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

func versionLine() string { return fmt.Sprintf("rosterd %s (%s)", version(), runtime.Version()) }

type versionCmd struct{}

func (*versionCmd) Run(e *env) error {
	return show(e, struct {
		Version string `json:"version"`
		Go      string `json:"go"`
	}{version(), runtime.Version()}, "%s", versionLine())
}
