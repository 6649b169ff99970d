package main

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/soap"
	"rosterd/store"
)

// shell runs commands on one database.
type shell struct {
	t     *testing.T
	db    string
	stdin string
}

func (s shell) run(line string) (status int, stdout, stderr string) {
	var out, errOut strings.Builder
	status = runLine(s.t.Context(), append(strings.Fields(line), "--db", s.db), strings.NewReader(s.stdin), &out, &errOut)
	return status, out.String(), errOut.String()
}

func (s shell) ok(line string, phrases ...string) string {
	s.t.Helper()
	status, stdout, stderr := s.run(line)
	if status != 0 {
		s.t.Fatalf("%s: status %d: %s", line, status, stderr)
	}
	Says(s.t, stdout, phrases...)
	return stdout
}

func (s shell) fails(line string, phrases ...string) {
	s.t.Helper()
	status, stdout, stderr := s.run(line)
	if status == 0 || stdout != "" {
		s.t.Errorf("%s: want a failure with nothing on standard output, got status %d: %s", line, status, stdout)
	}
	Says(s.t, stderr, phrases...)
}

func decode[V any](s shell, line string) (v V) {
	s.t.Helper()
	decoder := json.NewDecoder(strings.NewReader(s.ok(line + " --json")))
	decoder.DisallowUnknownFields()
	Check(s.t, decoder.Decode(&v))
	return v
}

// serve runs the serve command until the returned function is called.
func serve(t *testing.T, db string, flags ...string) (welcomeJSON, func()) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	output, stdout := io.Pipe()
	status, log := make(chan int, 1), new(Buffer)
	go func() {
		status <- runLine(ctx, append([]string{"serve", "--json", "--addr", "127.0.0.1:0", "--db", db}, flags...), nil, stdout, log)
		_ = stdout.Close()
	}()
	var welcome welcomeJSON
	if err := json.NewDecoder(output).Decode(&welcome); err != nil {
		t.Fatalf("%v: %s", err, log)
	}
	go func() { _, _ = io.Copy(io.Discard, output) }()
	return welcome, func() {
		cancel()
		Equal(t, "exit status", <-status, 0)
	}
}

func TestFirstRunHappensOnce(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		first, stop := serve(t, database)
		Equal(t, "tenant", first.Tenant, "default")
		feed := &Feed{Client: NewClient(t, first.URL), Credentials: *first.Feed}
		feed.Create("E1").Is("created")
		stop()

		second, stop := serve(t, database)
		defer stop()
		Equal(t, "second run", second, welcomeJSON{URL: second.URL, Database: store.Describe(database)})
		feed.Client = NewClient(t, second.URL)
		feed.GetUser("E1").Want(200)
	})
}

func TestServeReportsEveryMistakeAtOnce(t *testing.T) {
	t.Parallel()
	sh := shell{t: t, db: SQLite(t)}
	sh.fails("serve --addr 8080 --public-url people.example.com --tls-cert c.pem --trusted-proxy proxy --access-ttl 0s",
		"--addr", "--public-url", "--tls-key", "--trusted-proxy", "--access-ttl")
	sh.fails("tenant list", "no database at", "--db")
	sh.fails("serve --addr "+strings.TrimPrefix(Start(t).URL, "http://"), "choose another address")
	sh.fails("tenant list", "no database at")
	sh.fails("tenant frobnicate", "--help")
	shell{t: t, db: "mysql://x"}.fails("tenant list", "postgres://")
	shell{t: t, db: filepath.Join(t.TempDir(), "missing", "x.db")}.fails("tenant add acme", "folder that exists")
}

func TestEveryFlagOfServeHasAVariable(t *testing.T) {
	for _, command := range newParser(new(cli)).Model.Children {
		for _, flag := range command.Flags {
			if command.Name == "serve" {
				Equal(t, flag.Name, flag.Envs, []string{"ROSTERD_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))})
			}
		}
	}
	t.Setenv("ROSTERD_DB", SQLite(t))
	Equal(t, "status", runLine(t.Context(), []string{"tenant", "add", "acme"}, nil, io.Discard, io.Discard), 0)
	shell{t: t, db: os.Getenv("ROSTERD_DB")}.ok("tenant list", "acme")
}

func TestCommandsTakeEffectOnARunningServer(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		s, sh := StartOn(t, database), shell{t: t, db: database}
		tenant := decode[struct{ ID, Slug, Name string }](sh, "tenant add Acme --name ACME")
		Equal(t, "tenant", tenant.Slug+" "+tenant.Name, "acme ACME")
		sh.fails("tenant add acme", "exists already")
		sh.fails("tenant add a_b", "letters a-z")
		sh.fails("feed add hr --tenant nope", `no tenant "nope"`, "rosterd tenant list")

		feed := &Feed{Client: s.Client, Credentials: decode[admin.Credentials](sh, "feed add hr --tenant acme")}
		sh.fails("feed add HR --tenant acme", "exists already")
		Hides(t, sh.ok("feed list --tenant acme", "acme.hr"), feed.Password)

		feed.Create("E1", Tag("company", "R&D")).Fails("invalid", "company ampersand")
		sh.fails("tenant set acme ampersands=yes", "ampersands=allow")
		sh.ok("tenant set acme ampersands=allow catalog=closed --json", `"ampersands": "allow"`, `"order": "strict"`)
		sh.ok("catalog add group 10 --category Dept --title R&D --tenant acme")
		sh.ok("catalog add skill Go --tenant acme")
		sh.fails("catalog add group 11 --tenant acme", "category", "title")
		feed.Create("E1", Tag("company", "R&D"), `<skills><skill name="go"/></skills>`).Is("created")
		sh.ok("catalog remove skill GO --tenant acme")
		Equal(t, "catalog", decode[[]termJSON](sh, "catalog list --tenant acme"), []termJSON{{"group", "10", "Dept", "R&D"}})

		sh.ok("log --tenant acme", "createUser  E1  ok  1 created")
		failed := decode[[]logEntry](sh, "log --tenant acme --failed --external-id E1")
		Equal(t, "failed", len(failed), 1)
		Equal(t, "problem", failed[0].Rejections[0].Problems[0].Field, "company")
		feed.Sync(User("E1", Tag("title", "Lead"))).Is("updated", "title")
		sh.ok("log --tenant acme --external-id E1", "this user: updated title", "this user: created")
		sh.ok("log --tenant acme --external-id E2", "No calls match")

		rotated := decode[admin.Credentials](sh, "feed rotate hr --tenant acme")
		feed.GetUser("E1").Want(401)
		feed.Credentials = rotated
		feed.GetUser("E1").Want(200)
		sh.ok("feed remove hr --tenant acme")
		feed.GetUser("E1").Want(401)
	})
}

func TestCheck(t *testing.T) {
	t.Parallel()
	sh := shell{t: t, db: SQLite(t), stdin: soap.Sample("syncUsers")}
	sh.ok("check -", "no problems")
	file := filepath.Join(t.TempDir(), "hr.xml")
	Check(t, os.WriteFile(file, []byte(Envelope("createUser", "\n"+User("E1", Tag("company", "R&D")))), 0o600))
	status, stdout, _ := sh.run("check " + file)
	Equal(t, "status", status, 1)
	Says(t, stdout, "hr.xml:2: company:", "[ampersand]")
	sh.fails("check missing.xml", "missing.xml")
	sh.fails("check "+file+" --tenant acme", "no database")

	sh.ok("tenant add acme")
	sh.ok("tenant set acme ampersands=allow catalog=closed")
	Equal(t, "records", decode[fault.Inspection](sh, "check "+file+" --tenant acme").Records, 1)
	_, stdout, _ = sh.run("check - --tenant acme")
	Says(t, stdout, "not in the catalog")
}

func TestHelpAndVersion(t *testing.T) {
	t.Parallel()
	sh := shell{t: t, db: SQLite(t)}
	Equal(t, "--version", sh.ok("--version"), sh.ok("version", "rosterd ", "go1."))
	sh.ok("help", "Usage: rosterd <command>", "serve")
	sh.ok("help feed add", "Usage: rosterd feed add", "--tenant")
	for _, setting := range person.AllSettings {
		sh.ok("help tenant set", setting.Key+"="+setting.Values[0]+"|"+setting.Values[1])
	}
	sh.ok("tenant help", "Usage: rosterd tenant <command>")
	sh.ok("--json help", "Usage: rosterd <command>")
	sh.ok("tenant add help", "Added the tenant help")
	sh.fails("help frobnicate", "frobnicate")
}

func TestDurationsTakeDays(t *testing.T) {
	t.Setenv("ROSTERD_REFRESH_TTL", "1d12h")
	var c cli
	Must(newParser(&c).Parse([]string{"serve", "--retention", "30d"}))(t)
	Equal(t, "durations", []time.Duration{c.Serve.Retention, c.Serve.RefreshTTL}, []time.Duration{720 * time.Hour, 36 * time.Hour})
	shell{t: t, db: SQLite(t)}.fails("serve --retention 90", "--retention", "such as 90d")
}
