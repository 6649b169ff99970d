//go:build e2e

// Package e2e tests the built binary, as real processes, with clients that
// were written elsewhere. A missing tool fails a test; .ci/run installs them all.
package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
)

// binary is rosterd, built without cgo.
var binary string

func TestMain(m *testing.M) {
	os.Exit(func() int {
		if os.Getenv(PostgresVariable) == "" {
			fmt.Printf("the end-to-end tests need %s; .ci/run sets it up\n", PostgresVariable)
			return 1
		}
		folder, err := os.MkdirTemp("", "rosterd-e2e")
		if err != nil {
			panic(err)
		}
		defer os.RemoveAll(folder)
		install := exec.Command("go", "install", "rosterd/cmd/rosterd")
		install.Env = append(os.Environ(), "CGO_ENABLED=0", "GOBIN="+folder)
		if out, err := install.CombinedOutput(); err != nil {
			fmt.Printf("go install: %v\n%s", err, out)
			return 1
		}
		binary = filepath.Join(folder, "rosterd")
		return m.Run()
	}())
}

// execute runs a program to its end, and returns its standard output.
func execute(t *testing.T, name string, args ...string) string {
	t.Helper()
	return finish(t, exec.CommandContext(t.Context(), name, args...))
}

func finish(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var stderr strings.Builder
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%.6000s\n%.6000s", filepath.Base(cmd.Path), err, out, &stderr)
	}
	return string(out)
}

// process is a running rosterd serve.
type process struct {
	*Client
	Database string
	Log      *Buffer
	Welcome  struct {
		URL            string
		Operator, Feed admin.Credentials
		Demo           admin.Demo
	}

	t    *testing.T
	cmd  *exec.Cmd
	wait func() error
}

// serve starts a server on a free port, unless the flags name one.
func serve(t *testing.T, database string, flags ...string) *process {
	t.Helper()
	return launch(t, database, exec.Command(binary, serveArgs(database, flags...)...)).ready()
}

// serveArgs turns the rate limit off, so that no test depends on how fast it polls.
func serveArgs(database string, flags ...string) []string {
	return append([]string{"serve", "--json", "--addr=127.0.0.1:0", "--rate-limit=0", "--db", database}, flags...)
}

// starting is a process that may not have printed its welcome yet.
type starting struct {
	*process
	welcome *json.Decoder
}

func launch(t *testing.T, database string, cmd *exec.Cmd) starting {
	t.Helper()
	p := &process{t: t, Database: database, Log: new(Buffer), cmd: cmd, wait: sync.OnceValue(cmd.Wait)}
	cmd.Stderr, cmd.Dir = p.Log, t.TempDir()
	stdout := Must(cmd.StdoutPipe())(t)
	Check(t, cmd.Start())
	t.Cleanup(p.kill)
	return starting{p, json.NewDecoder(stdout)}
}

func (s starting) ready() *process {
	s.t.Helper()
	if err := s.welcome.Decode(&s.Welcome); err != nil {
		s.kill()
		s.t.Fatalf("the server didn't start: %v\n%s", err, s.Log)
	}
	s.Client = NewClient(s.t, s.Welcome.URL)
	return s.process
}

// kill is kill -9.
func (p *process) kill() {
	_ = p.cmd.Process.Kill()
	_ = p.wait()
}

// stop sends SIGTERM and expects a clean exit.
func (p *process) stop() {
	p.t.Helper()
	Check(p.t, p.cmd.Process.Signal(syscall.SIGTERM))
	if err := p.wait(); err != nil {
		p.t.Fatalf("exit: %v\n%s", err, p.Log)
	}
}

// feed is the feed that the first run made.
func (p *process) feed() *Feed { return &Feed{Client: p.Client, Credentials: p.Welcome.Feed} }

// command runs the server's binary beside it.
func (p *process) command(args ...string) string {
	p.t.Helper()
	return execute(p.t, p.cmd.Path, append(args, "--db", p.Database)...)
}

func commandJSON[V any](p *process, args ...string) (v V) {
	p.t.Helper()
	Check(p.t, json.Unmarshal([]byte(p.command(append(args, "--json")...)), &v))
	return v
}
