//go:build e2e

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
)

// releases lists the released commits. Every later one keeps both promises to each of them.
var releases = []string{"eecdc3a", "24df775"}

// release is a released commit, checked out and built.
type release struct{ source, binary string }

func buildRelease(t *testing.T, commit string) release {
	t.Helper()
	r := release{source: t.TempDir(), binary: filepath.Join(t.TempDir(), "rosterd")}
	archive := filepath.Join(t.TempDir(), "source.tar")
	execute(t, "git", "-C", "..", "archive", "--output", archive, commit)
	execute(t, "tar", "-xf", archive, "-C", r.source)
	r.goTool(t, "build", "-o", r.binary, "./cmd/rosterd")
	return r
}

func (r release) goTool(t *testing.T, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Dir = r.source
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0")
	return finish(t, cmd)
}

func TestThePromisesToEachRelease(t *testing.T) {
	t.Parallel()
	built := map[string]release{}
	for _, commit := range releases {
		built[commit] = buildRelease(t, commit)
	}
	t.Run("writes beside an upgrade by a release", func(t *testing.T) {
		OnEachEmptyEngine(t, func(t *testing.T, database string) { checkMended(t, built["eecdc3a"], built["24df775"], database) })
	})
	for commit, r := range built {
		t.Run(commit, func(t *testing.T) {
			t.Run("routes", func(t *testing.T) {
				var today []string
				for _, route := range Start(t).Routes {
					today = append(today, routeName(route.Method+" "+route.Path))
				}
				lacks(t, today, r.routes(t), 150)
			})
			t.Run("commands", func(t *testing.T) { lacks(t, commandLine(t, binary), commandLine(t, r.binary), 250) })
			t.Run("replies", func(t *testing.T) {
				Equal(t, "a feed with no new setting", riskyReplies(t, binary), riskyReplies(t, r.binary))
			})
			if commit == "eecdc3a" {
				t.Run("lookalikes", func(t *testing.T) {
					OnEachEmptyEngine(t, func(t *testing.T, database string) { checkLookalikes(t, r, database) })
				})
			}
			if commit == "24df775" {
				t.Run("leavers", func(t *testing.T) {
					OnEachEmptyEngine(t, func(t *testing.T, database string) { checkLeavers(t, r, database) })
				})
			}
			t.Run("killed upgrade", func(t *testing.T) {
				OnEachEmptyEngine(t, func(t *testing.T, database string) { checkKilledUpgrade(t, r, database) })
			})
			t.Run("still running", func(t *testing.T) {
				OnEachEmptyEngine(t, func(t *testing.T, database string) { checkOlderServer(t, r, database) })
			})
			t.Run("database", func(t *testing.T) {
				OnEachEmptyEngine(t, func(t *testing.T, database string) { checkUpgrade(t, r, database) })
			})
		})
	}
}

// lacks reports what a release had and today hasn't. A release had at least so many, or they were misread.
func lacks(t *testing.T, today, released []string, least int) {
	t.Helper()
	if len(released) < least {
		t.Fatalf("read only %d from the release: %q", len(released), released)
	}
	for _, item := range released {
		if !slices.Contains(today, item) {
			t.Errorf("%s is gone", item)
		}
	}
}

// routeName leaves out the names of parameters, which no client sees.
func routeName(route string) string { return regexp.MustCompile(`:\w+`).ReplaceAllString(route, ":") }

// routes asks the release's own router, through a test added to its rostertest.
func (r release) routes(t *testing.T) (routes []string) {
	t.Helper()
	folder := strings.TrimSpace(r.goTool(t, "list", "-f", `{{if eq .Name "rostertest"}}{{.Dir}}{{end}}`, "./..."))
	Check(t, os.WriteFile(filepath.Join(folder, "routes_test.go"), []byte(`package rostertest

		import ("fmt"; "testing")

		func TestRoutes(t *testing.T) {
			for _, r := range Start(t).Routes {
				fmt.Println("route", r.Method, r.Path)
			}
		}`), 0o600))
	for line := range strings.Lines(r.goTool(t, "test", "-vet=off", "-v", "-run", "^TestRoutes$", folder)) {
		if route, ok := strings.CutPrefix(strings.TrimSpace(line), "route "); ok {
			routes = append(routes, routeName(route))
		}
	}
	return routes
}

var (
	// In a command's help: its flags, whether they take a value, their variables, and its arguments in order.
	helpItem    = regexp.MustCompile(`(?m)^  (?:-\w, |    )--[\w-]+=?|\$ROSTERD_\w+|^Usage: [^-\[\n]*[^-\[\n ]`)
	helpCommand = regexp.MustCompile(`(?m)^  ((?:[a-z-]+ )+) `)
)

// commandLine lists all that a binary's help offers for a command and those under it.
func commandLine(t *testing.T, program string, command ...string) (items []string) {
	t.Helper()
	help := execute(t, program, slices.Concat(command, []string{"--help"})...)
	own, subcommands, _ := strings.Cut(help, "\nCommands:\n")
	for _, item := range helpItem.FindAllString(own, -1) {
		items = append(items, strings.Join(command, " ")+": "+strings.TrimSpace(item))
	}
	for _, match := range helpCommand.FindAllStringSubmatch(subcommands, -1) {
		words := strings.Fields(match[1])
		items = append(items, commandLine(t, program, slices.Concat(command, words[len(words)-1:])...)...)
	}
	return items
}
