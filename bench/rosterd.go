package main

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"rosterd/internal/access/secret"
	"rosterd/internal/admin"
)

const (
	smallSync = 10_000
	// syncSize is how many users go in one call.
	syncSize = 100_000
)

// installation is a rosterd database, set up from the command line, and its server while that runs.
type installation struct {
	*bench
	*process
	scratch, database string
	// feed and app are Authorization headers.
	feed, app string
}

func (b *bench) install(ctx context.Context, scratch string) (in *installation, err error) {
	in = &installation{bench: b, scratch: scratch, database: filepath.Join(scratch, "rosterd.db")}
	if b.postgres {
		if in.database, err = newPostgresDatabase(ctx); err != nil {
			return nil, err
		}
	}
	var printed struct {
		admin.Credentials
		admin.AppCredentials
	}
	command := func(line string) {
		if err == nil {
			var out []byte
			cmd := exec.CommandContext(ctx, b.binary(), append(strings.Fields(line), "--json", "--db", in.database)...)
			var complaint strings.Builder
			cmd.Stdin, cmd.Stderr = strings.NewReader(adminPassword), &complaint
			if out, err = cmd.Output(); err != nil {
				err = fmt.Errorf("rosterd %s: %w: %s", line, err, &complaint)
			}
			err = errors.Join(err, json.Unmarshal(out, &printed))
		}
	}
	command("tenant add default")
	command("account add " + adminEmail + " --admin default --password-stdin")
	command("feed add hr --tenant default")
	command("app add bench --scope user-read")
	command("app activate " + printed.ClientID + " --tenant default --machine")
	in.feed = basic(printed.Username, printed.Password)
	in.app = basic(printed.ClientID, printed.ClientSecret)
	if err != nil {
		return nil, err
	}
	return in, in.serve(ctx)
}

func newPostgresDatabase(ctx context.Context) (string, error) {
	server, err := url.Parse(os.Getenv("ROSTERD_BENCH_POSTGRES"))
	if err != nil || server.Host == "" {
		return "", errors.New("-postgres needs the throwaway server that bench/run starts")
	}
	conn, err := pgx.Connect(ctx, server.String())
	if err != nil {
		return "", err
	}
	server.Path = "bench_" + strings.ToLower(rand.Text())
	_, err = conn.Exec(ctx, "CREATE DATABASE "+server.Path)
	return server.String(), errors.Join(err, conn.Close(ctx))
}

// serve starts the server with its defaults, request logging included, but no rate limit.
func (in *installation) serve(ctx context.Context) error {
	p, err := start(ctx, in.scratch,
		func(addr string) error { _, err := once(addr, call{method: "GET", path: "/readyz"}); return err },
		func(addr string) []string {
			return []string{in.binary(), "serve", "--addr", addr, "--db", in.database, "--rate-limit", "0"}
		})
	if err == nil {
		in.process = p
	}
	return err
}

// sync sends records in one call, all of which must get the status, and returns their rate and the reply.
func (in *installation) sync(first, end int, status string) (float64, []byte, error) {
	body := envelope("syncUsers", first, end)
	began := time.Now()
	reply, err := once(in.addr, call{"POST", "/soap", in.feed, body, fmt.Sprintf("<%s>%d</", status, end-first)})
	return float64(end-first) / time.Since(began).Seconds(), reply, err
}

func (b *bench) smallSync(ctx context.Context, scratch string) error {
	in, err := b.install(ctx, scratch)
	if err != nil {
		return err
	}
	defer in.stop()
	rate, _, err := in.sync(0, smallSync, "created")
	if err != nil {
		return err
	}
	b.results.add(syncSmall, rate)
	return in.search(searchSmall, smallSync)
}

func (b *bench) rosterd(ctx context.Context, scratch string) error {
	in, err := b.install(ctx, scratch)
	if err != nil {
		return err
	}
	defer func() { in.stop() }()
	ids, err := in.load()
	if err == nil {
		err = in.restart(ctx)
	}
	if err == nil {
		err = b.driveHTTP(ctx, token, in.addr, func(int) call { return tokenCall(in.app) })
	}
	if err == nil {
		err = in.reads(ctx, ids)
	}
	if err == nil {
		err = in.search(searchOne, in.users)
	}
	if err == nil {
		err = b.driveHTTP(ctx, create, in.addr, b.createCall(in.feed))
	}
	if err != nil {
		return err
	}
	// By now the request log is long too.
	return in.lists()
}

var idPattern = regexp.MustCompile(`<id>([^<]+)</id>`)

// load stores the users, times the last call and its repeat, and returns everyone's ids.
func (in *installation) load() (ids []string, err error) {
	var rate float64
	var reply []byte
	first := 0
	for end := 0; end < in.users; {
		first = end
		end = min(in.users, end+syncSize)
		if rate, reply, err = in.sync(first, end, "created"); err != nil {
			return nil, err
		}
		if first == 0 {
			peak, err := in.memory("VmHWM")
			if err != nil {
				return nil, err
			}
			in.results.add(loadMemory, peak)
		}
		for _, match := range idPattern.FindAllSubmatch(reply, -1) {
			ids = append(ids, string(match[1]))
		}
	}
	in.results.add(syncNew, rate)
	if rate, _, err = in.sync(first, in.users, "unchanged"); err != nil {
		return nil, err
	}
	in.results.add(syncAgain, rate)
	peak, err := in.memory("VmHWM")
	in.results.add(syncMemory, peak)
	return ids, err
}

func (in *installation) restart(ctx context.Context) error {
	in.stop()
	began := time.Now()
	if err := in.serve(ctx); err != nil {
		return err
	}
	in.results.add(startTime, time.Since(began).Seconds()*1000)
	time.Sleep(2 * time.Second)
	idle, err := in.memory("VmRSS")
	in.results.add(idleMemory, idle)
	return err
}

// bearer returns the Authorization header of a new token.
func (in *installation) bearer() (string, error) {
	var issued struct {
		Token string `json:"access_token"`
	}
	reply, err := once(in.addr, tokenCall(in.app))
	err = errors.Join(err, json.Unmarshal(reply, &issued))
	return "Authorization: Bearer " + issued.Token + "\r\n", err
}

// reads measures the REST API. Lookups are spread over all the users.
func (in *installation) reads(ctx context.Context, ids []string) error {
	auth, err := in.bearer()
	if err != nil {
		return err
	}
	get := func(path, want string) call { return call{"GET", path, auth, nil, want} }

	var page struct {
		Links struct{ Next struct{ Href string } } `json:"_links"`
	}
	reply, err := once(in.addr, get(fmt.Sprint("/v1/users?offset=", in.users-50), "next"))
	if err = errors.Join(err, json.Unmarshal(reply, &page)); err != nil {
		return err
	}
	last := strings.TrimPrefix(page.Links.Next.Href, "http://"+in.addr)
	total := fmt.Sprintf(`"totalCount":%d,`, in.users)

	for _, load := range []struct {
		measure
		next func(someone int) call
	}{
		{readOne, func(n int) call { return get("/v1/users/"+ids[n], ids[n]) }},
		{firstPage, func(int) call { return get("/v1/users", total) }},
		{lastPage, func(int) call { return get(last, ids[in.users-1]) }},
		{byEmail, func(n int) call { return get("/v1/users?email="+recordOf(n).email, ids[n]) }},
		{byExternalID, func(n int) call { return get("/v1/users?externalID="+recordOf(n).externalID, ids[n]) }},
		{byGroup, func(n int) call { return get("/v1/users?group="+recordOf(n).group, ids[n-n%groupSize]) }},
	} {
		if err := in.driveHTTP(ctx, load.measure, in.addr, func(n int) call { return load.next(n * 7919 % in.users) }); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) hashing(ctx context.Context, _ string) error {
	const n = 20
	hasher := secret.NewHasher(1, 0)
	began := time.Now()
	for range n {
		if _, err := hasher.Hash(ctx, "a password"); err != nil {
			return err
		}
	}
	b.results.add(hashTime, time.Since(began).Seconds()*1000/n)
	return nil
}
