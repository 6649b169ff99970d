package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"rosterd/internal/admin"
)

// version is the working tree, or a commit.
type version string

const (
	today   version = ""
	release version = "24df775"
)

// build returns the binary of a version, which it makes on first use.
func (b *bench) build(ctx context.Context, v version) (string, error) {
	binary := filepath.Join(b.folder, "rosterd"+string(v))
	source := "."
	if _, err := os.Stat(binary); err == nil {
		return binary, nil
	}
	var steps [][]string
	if v != today {
		source = filepath.Join(b.folder, string(v))
		steps = [][]string{
			{"git", "archive", "--prefix=" + string(v) + "/", "--output", source + ".tar", string(v)},
			{"tar", "-xf", source + ".tar", "-C", b.folder},
		}
	}
	for _, step := range append(steps, []string{"go", "build", "-C", source, "-trimpath", "-o", binary, "./cmd/rosterd"}) {
		if out, err := exec.CommandContext(ctx, step[0], step[1:]...).CombinedOutput(); err != nil {
			return "", fmt.Errorf("%s: %w\n%s", strings.Join(step, " "), err, out)
		}
	}
	return binary, nil
}

// installation is a rosterd database, set up from the command line, and its server while that runs.
type installation struct {
	*bench
	*process
	version                   version
	binary, scratch, database string
	// feed and app are Authorization headers.
	feed, app, clientID string
	// receiver takes the notices of leavers, once they are asked for.
	receiver *httptest.Server
}

// on returns the stage that does some work on a new installation of a version.
func (b *bench) on(v version, work func(*installation, context.Context) error) func(context.Context, string) error {
	return func(ctx context.Context, scratch string) (err error) {
		if scratch, err = os.MkdirTemp(scratch, ""); err != nil {
			return err
		}
		in := &installation{bench: b, version: v, scratch: scratch, database: filepath.Join(scratch, "rosterd.db")}
		if in.binary, err = b.build(ctx, v); err == nil && b.postgres {
			var drop func() error
			if in.database, drop, err = newPostgresDatabase(ctx, b.delay); err == nil {
				defer func() { err = errors.Join(err, drop()) }()
			}
		}
		if err == nil {
			err = in.install(ctx)
		}
		if err != nil {
			return err
		}
		defer in.close()
		return work(in, ctx)
	}
}

// scenario is the steps of a stage on one installation.
type scenario func(*installation, context.Context) []func() error

// paired returns the stage in which two versions take turns at each step, so that both meet the machine in the same state.
func (b *bench) paired(steps scenario) func(context.Context, string) error {
	return func(ctx context.Context, scratch string) error {
		return b.on(today, func(ours *installation, ctx context.Context) error {
			return b.on(b.against, func(theirs *installation, ctx context.Context) error {
				first, second := steps(ours, ctx), steps(theirs, ctx)
				if !b.todayFirst {
					first, second = second, first
				}
				for i := range first {
					if err := inTurn(first[i], second[i]); err != nil {
						return err
					}
				}
				return nil
			})(ctx, scratch)
		})(ctx, scratch)
	}
}

func (b *bench) wants(m measure) bool { return b.wanted.MatchString(string(m)) }

// printed has what the commands print that the benchmark needs.
type printed struct {
	admin.Credentials
	admin.AppCredentials
}

// commands runs one for each line, and returns what the last has printed.
func (in *installation) commands(ctx context.Context, lines ...string) (out []byte, err error) {
	for _, line := range lines {
		cmd := exec.CommandContext(ctx, in.binary, append(strings.Fields(line), "--json", "--db", in.database)...)
		var complaint strings.Builder
		cmd.Stdin = strings.NewReader(password)
		cmd.Stderr = &complaint
		if out, err = cmd.Output(); err != nil {
			return nil, fmt.Errorf("rosterd %s: %w: %s", line, err, &complaint)
		}
	}
	return out, nil
}

func (in *installation) credentials(ctx context.Context, lines ...string) (p printed, err error) {
	out, err := in.commands(ctx, lines...)
	if err == nil {
		err = json.Unmarshal(out, &p)
	}
	return p, err
}

// addTenant returns the Authorization header of the new tenant's feed.
func (in *installation) addTenant(ctx context.Context, slug string) (string, error) {
	feed, err := in.credentials(ctx, "tenant add "+slug, "feed add hr --tenant "+slug)
	return basic(feed.Username, feed.Password), err
}

func (in *installation) install(ctx context.Context) (err error) {
	if in.feed, err = in.addTenant(ctx, "default"); err != nil {
		return err
	}
	app, err := in.credentials(ctx,
		"account add "+adminEmail+" --admin default --password-stdin",
		"app add bench --scope user-read --redirect-uri "+redirectURI)
	if err != nil {
		return err
	}
	in.app = basic(app.ClientID, app.ClientSecret)
	in.clientID = app.ClientID
	if _, err := in.commands(ctx, "app activate "+app.ClientID+" --tenant default --machine"); err != nil {
		return err
	}
	return in.serve(ctx)
}

// serve starts the server with its defaults, request logging included, but no rate limit.
func (in *installation) serve(ctx context.Context) error {
	p, err := start(ctx, in.scratch,
		func(addr string) error { _, err := once(addr, call{method: "GET", path: "/readyz"}); return err },
		func(addr string) []string {
			return []string{in.binary, "serve", "--addr", addr, "--db", in.database, "--rate-limit", "0", "--webhook-allow", "127.0.0.1"}
		})
	if err == nil {
		in.process = p
	}
	return err
}

func (in *installation) close() {
	in.stop()
	if in.receiver != nil {
		in.receiver.Close()
	}
}

// bearer returns the Authorization header of a new machine token.
func (in *installation) bearer() (string, error) { return in.redeem(tokenCall(in.app)) }

func (in *installation) redeem(c call) (string, error) {
	var issued struct {
		Token string `json:"access_token"`
	}
	reply, err := once(in.addr, c)
	if err == nil {
		err = json.Unmarshal(reply, &issued)
	}
	return "Authorization: Bearer " + issued.Token + "\r\n", err
}

func (in *installation) record(m measure, figure float64) { in.results.add(m.by(in.version), figure) }

func (in *installation) load(ctx context.Context, m measure, next func(n int) call) error {
	if !in.wants(m) {
		return nil
	}
	return in.driveHTTP(ctx, m.by(in.version), in.addr, next)
}

// recordMemory records a figure of the server's, such as VmRSS.
func (in *installation) recordMemory(m measure, name string) error {
	mib, err := in.memory(name)
	in.record(m, mib)
	return err
}

// inTurn does steps until one fails.
func inTurn(steps ...func() error) error {
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}
