//go:build e2e

package e2e

import (
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// freeAddress is for a program that can't be told to pick a port itself.
func freeAddress(t *testing.T) string {
	t.Helper()
	listener := Must(new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0"))(t)
	Check(t, listener.Close())
	return listener.Addr().String()
}

// sharedFolder is one that a daemon can still read once it has given up root.
func sharedFolder(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := Must(os.MkdirTemp("", "rosterd-daemon"))(t) //nolint:usetesting // A test's own folder is private.
	t.Cleanup(func() { _ = os.RemoveAll(folder) })
	Check(t, os.Chmod(folder, 0o755)) //nolint:gosec // As said.
	for name, text := range files {
		Check(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644)) //nolint:gosec // As said.
	}
	return folder
}

// daemon runs a program in a folder until the test ends, and waits until it listens.
func daemon(t *testing.T, folder, address, program string, args ...string) {
	t.Helper()
	cmd, log := exec.Command(program, args...), new(Buffer)
	cmd.Dir, cmd.Stderr = folder, log
	Check(t, cmd.Start())
	ended := make(chan struct{})
	go func() { _ = cmd.Wait(); close(ended) }()
	t.Cleanup(func() { _ = cmd.Process.Signal(syscall.SIGTERM); <-ended })
	Await(t, program, func() bool {
		select {
		case <-ended:
			t.Fatalf("%s ended: %s", program, log)
		default:
		}
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
		return err == nil && conn.Close() == nil
	})
}

// behindNginx starts a server behind the docs' own nginx block, at a path or at the root.
func behindNginx(t *testing.T, path string) *process {
	t.Helper()
	blocks := regexp.MustCompile("(?s)```nginx\n(.*?)```").FindAllStringSubmatch(string(Must(os.ReadFile("../docs/operating.md"))(t)), -1)
	block := blocks[0][1]
	if path != "" {
		block = regexp.MustCompile(`location / \{.*`).ReplaceAllString(block, blocks[1][1])
	}
	address := freeAddress(t)
	database := SQLite(t)
	args := serveArgs(database, "--public-url=https://"+address+path, "--trusted-proxy=127.0.0.1")
	p := launch(t, database, exec.Command(binary, args...))
	upstream := p.readyAt().URL

	// The standard library's test certificate is valid for loopback.
	donor := httptest.NewTLSServer(nil)
	donor.Close()
	certificate := donor.TLS.Certificates[0]
	block = strings.NewReplacer("listen 443", "listen "+address, "/etc/ssl/", "", "http://127.0.0.1:8080", upstream).Replace(block)
	temporary := ""
	for _, kind := range []string{"client_body", "proxy", "fastcgi", "uwsgi", "scgi"} {
		temporary += kind + "_temp_path " + kind + ";"
	}
	key := Must(x509.MarshalPKCS8PrivateKey(certificate.PrivateKey))(t)
	folder := sharedFolder(t, map[string]string{
		"nginx.conf": "daemon off; pid nginx.pid; events {} http {" + temporary + block + "}",
		"people.pem": string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate.Certificate[0]})),
		"people.key": string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})),
	})
	daemon(t, folder, address, "/usr/sbin/nginx", "-e", "stderr", "-p", folder, "-c", "nginx.conf")

	roots := x509.NewCertPool()
	roots.AddCert(donor.Certificate())
	p.URL = "https://" + address + path
	p.HTTP.Transport = &http.Transport{TLSClientConfig: &tls.Config{RootCAs: roots, MinVersion: tls.VersionTLS12}}
	return p.process
}

func TestBehindTheDocumentedNginxBlock(t *testing.T) {
	t.Parallel()
	p := behindNginx(t, "")
	p.feed().Create("E1", WithPassword).Is("created")
	app := p.addApp("Giving", "--redirect-uri", RedirectURI)
	// Each of these bytes is escaped in a URL, and again in the sign-in form's.
	for _, state := range []string{strings.Repeat("s", 3000), strings.Repeat("/", 3000)} {
		form := p.NewBrowser().Open(app.AuthorizeURL("state="+state, "prompt=consent"))
		back := form.SignIn("login.E1", "default").Press("Allow").Callback()
		Equal(t, "state", back.Get("state"), state)
	}

	auth, huge := app.Machine("tenant=default").Auth(), strings.Repeat(" ", 20<<20)
	// Go's client closes the connection on an early answer, and may then report its own cut write in place of that answer.
	post := func(path string, headers ...string) *Response {
		res, err := p.Try("POST", path, strings.NewReader(huge), headers...)
		for tries := 0; errors.Is(err, net.ErrClosed) && tries < 5; tries++ {
			res, err = p.Try("POST", path, strings.NewReader(huge), headers...)
		}
		return Must(res, err)(t)
	}
	for range 10 {
		post("/v1/users", auth).Want(413, "1 MiB")
		post("/oauth/token").Want(413, "128 KiB")
	}
}

func TestBehindNginxAtAPath(t *testing.T) {
	t.Parallel()
	p := behindNginx(t, "/hr")
	issuer := `"issuer":"` + p.URL + `"`
	p.Get("/.well-known/openid-configuration").Want(200, issuer)
	root := strings.TrimSuffix(p.URL, "/hr")
	res := p.Get(root+"/.well-known/oauth-authorization-server/hr", "Origin: https://app.example").Want(200, issuer)
	Equal(t, "cross-origin", res.Header.Get("Access-Control-Allow-Origin"), "*")
	p.feed().Create("E1").Is("created")
}

func TestThroughPgBouncer(t *testing.T) {
	t.Parallel()
	database, address := Must(url.Parse(Postgres(t)))(t), freeAddress(t)
	folder := sharedFolder(t, map[string]string{
		"users.txt": fmt.Sprintf("%q \"\"\n", database.User.Username()),
		"pgbouncer.ini": fmt.Sprintf("[databases]\n* = host=%s port=%s\n"+
			"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = %s\nunix_socket_dir =\n"+
			"auth_type = trust\nauth_file = users.txt\npool_mode = session\ndefault_pool_size = 48\n",
			database.Hostname(), database.Port(), strings.TrimPrefix(address, "127.0.0.1:")),
	})
	args := []string{"pgbouncer.ini"}
	if os.Geteuid() == 0 {
		args = append(args, "--user=nobody") // It refuses to run as root.
	}
	daemon(t, folder, address, "/usr/sbin/pgbouncer", args...)

	database.Host = address
	servers, feeds := cluster(t, database.String(), 2)
	counts := Race(2, func(i int) store.Counts {
		return store.Counts(feeds[i].Sync(fullUser(1), fullUser(2)).Summary)
	})
	Equal(t, "two syncs, one after the other", counts, map[store.Counts]int{{Created: 2}: 1, {Unchanged: 2}: 1})
	Says(t, servers[0].command("user", "list", "--tenant=default"), "François")
}
