package server_test

import (
	"bufio"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/internal/server"
)

func TestTLS(t *testing.T) {
	t.Parallel()
	// httptest has a certificate for loopback, and a client that trusts it.
	donor := httptest.NewUnstartedServer(nil)
	donor.EnableHTTP2 = true
	donor.StartTLS()
	defer donor.Close()
	save := func(kind string, der []byte) string {
		name := filepath.Join(t.TempDir(), "pem")
		Check(t, os.WriteFile(name, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}), 0o600))
		return name
	}
	s := Start(t, func(c *server.Config) {
		c.TLSCert = save("CERTIFICATE", donor.Certificate().Raw)
		key := Must(x509.MarshalPKCS8PrivateKey(donor.TLS.Certificates[0].PrivateKey))(t)
		c.TLSKey = save("PRIVATE KEY", key)
	})
	s.URL, s.HTTP = strings.Replace(s.URL, "http:", "https:", 1), donor.Client()
	s.Get("/soap?wsdl").Want(200, s.URL+"/soap")
	feed := s.NewTenant("acme")
	feed.Create("E1").Is("created")
	feed.Call("createUser", strings.Repeat(" ", 3<<20)).Fails("too_large")
	Says(t, s.Get("/console/signin").Header.Get("Set-Cookie"), "Secure")
}

func TestPlainHTTPOffLoopbackWarnsUnlessAProxyAddsTLS(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		addr, publicURL string
		warns           bool
	}{{"127.0.0.1:0", "", false}, {":0", "", true}, {":0", "https://people.example", false}} {
		s := Start(t, func(config *server.Config) { config.Addr, config.PublicURL = c.addr, c.publicURL })
		Equal(t, c.addr+" "+c.publicURL, strings.Contains(s.Log.String(), "plain HTTP"), c.warns)
	}
}

func TestMetricsAndLogsHoldNoSecretsOrPersonalValues(t *testing.T) {
	t.Parallel()
	s := Start(t, func(c *server.Config) { c.MetricsAddr = "127.0.0.1:0" })
	s.Get("/healthz").Want(200)
	s.Get("/readyz").Want(200)
	s.Get("/metrics").Want(404)
	feed := s.NewTenant("acme")
	id := feed.Sync(User("Zebedee1", WithPassword), User("Zebedee2", Tag("email", "zebedee"))).Results[0].ID
	feed.GetUser("Zebedee3").Fails("not_found")
	app := s.NewApp(access.Registration{}, feed.Tenant)
	tokens := app.SignIn("login.Zebedee1", "", "state=Zebedee")
	s.Get("/v1/users?email=Zebedee@example.com", tokens.Auth()).Want(200)
	s.Get("/v1/users/"+id, tokens.Auth()).Want(200)
	s.Do("ZEBEDEE", "/Zebedee", "").Want(404)
	s.Get("/healthz")

	metrics := s.Get("http://"+s.MetricsAddr+"/metrics").Want(200,
		`rosterd_http_requests_total{method="GET",route="/v1/users/:id",status="200"} 1`,
		`rosterd_http_request_duration_seconds_count{route="/soap"} 2`,
		`rosterd_soap_calls_total{operation="getUser",outcome="not_found"} 1`,
		`rosterd_soap_records_total{status="rejected"} 1`,
		"go_goroutines")
	Says(t, s.Log.String(), `"route":"/v1/users/:id"`)
	observed := strings.ToLower(metrics.Body + s.Log.String())
	Hides(t, observed, "zebedee", id, Password, strings.ToLower(feed.Password), strings.ToLower(tokens.AccessToken))
}

// upload is a POST that the test sends piece by piece.
type upload struct {
	net.Conn
	t       *testing.T
	replies *bufio.Reader
}

// beginUpload returns once the handler has begun to read the body.
func beginUpload(t *testing.T, feed *Feed, length int) upload {
	t.Helper()
	return beginPost(t, feed.Client, "/soap", feed.Auth(), length)
}

func beginPost(t *testing.T, c *Client, path, auth string, length int) upload {
	t.Helper()
	conn := Must(new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(c.URL, "http://")))(t)
	t.Cleanup(func() { _ = conn.Close() })
	u := upload{conn, t, bufio.NewReader(conn)}
	u.send(fmt.Sprintf("POST %s HTTP/1.1\r\nHost: x\r\n%s\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n", path, auth, length))
	Equal(t, "interim response", u.reply(), "")
	return u
}

func (u upload) send(text string) { Must(io.WriteString(u, text))(u.t) }

func (u upload) reply() string {
	res, err := http.ReadResponse(u.replies, nil)
	Check(u.t, err)
	defer res.Body.Close()
	return string(Must(io.ReadAll(res.Body))(u.t))
}

func TestSlowClientsAreCutOffButASteadyUploadIsNot(t *testing.T) {
	t.Parallel()
	const patience = 2 * time.Second
	feed := Start(t, func(c *server.Config) { c.Patience = patience }).NewTenant("acme")
	envelope := Envelope("syncUsers", User("E1")+strings.Repeat(" ", 100<<10))
	// drip sends the rest of the envelope in pieces, ten a second, until it ends or is refused.
	drip := func(u upload, size int) {
		for piece := range slices.Chunk([]byte(envelope[2048:]), size) {
			if _, err := u.Write(piece); err != nil {
				return
			}
			time.Sleep(100 * time.Millisecond)
		}
	}
	for name, c := range map[string]struct {
		piece int
		want  string
	}{"stalled": {0, "stalled"}, "trickling": {1, "stalled"}, "steady": {2048, "<status>created</status>"}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			u := beginUpload(t, feed, len(envelope))
			if u.send(envelope[:2048]); c.piece > 0 {
				go drip(u, c.piece)
			}
			Says(t, u.reply(), c.want)
		})
	}
	silentAfter := map[string]string{
		"unfinished header": "GET /healthz HTTP/1.1\r\n",
		"idle":              "GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n",
	}
	for name, sent := range silentAfter {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			conn := Must(new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(feed.URL, "http://")))(t)
			defer conn.Close()
			Must(io.WriteString(conn, sent))(t)
			Check(t, conn.SetReadDeadline(time.Now().Add(time.Minute)))
			Must(io.ReadAll(conn))(t) // It ends without error only if the server closes the connection.
		})
	}
}

func TestShutdownLetsARequestInFlightFinish(t *testing.T) {
	t.Parallel()
	s := Start(t)
	envelope := Envelope("createUser", User("E1"))
	u := beginUpload(t, s.NewTenant("acme"), len(envelope))
	go s.Stop()
	for _, err := s.Try("GET", "/healthz", nil); err == nil; _, err = s.Try("GET", "/healthz", nil) {
		time.Sleep(time.Millisecond)
	}
	u.send(envelope)
	Says(t, u.reply(), "<status>created</status>")
}

func TestBatchesPastTheBoundAreRefusedAtOnce(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	envelope := Envelope("syncUsers", strings.Repeat(" ", 8<<10))
	replies := make(chan string)
	var uploads []upload
	for range run.MaxBatches + 1 {
		u := beginUpload(t, feed, len(envelope))
		u.send(envelope[:4<<10])
		uploads = append(uploads, u)
		go func() { replies <- u.reply() }()
	}
	Says(t, <-replies, "<code>unavailable</code>", "soap:Server")
	Equal(t, "Retry-After", feed.Sync().Fails("unavailable").Header.Get("Retry-After"), "5")
	feed.Create("E1").Is("created")

	for _, u := range uploads {
		_, _ = io.WriteString(u, envelope[4<<10:]) // The refused one may be closed.
	}
	for range run.MaxBatches {
		Says(t, <-replies, "<summary>")
	}
}

// A proxy sends the whole body before it reads, and answers 502 if it can't.
func TestARefusalReachesAClientThatSendsEverythingFirst(t *testing.T) {
	t.Parallel()
	s := Start(t)
	token := s.NewApp(access.Registration{}, s.NewTenant("acme").Tenant).Machine("tenant=acme")
	body := strings.Repeat(" ", 16<<20)
	refusals := map[string]string{"/v1/users": "1 MiB", "/oauth/token": "128 KiB", "/oauth/signin": "128 KiB", "/nowhere": "no such route"}
	for path, want := range refusals {
		conn := Must(new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(s.URL, "http://")))(t)
		u := upload{conn, t, bufio.NewReader(conn)}
		u.send(fmt.Sprintf("POST %s HTTP/1.1\r\nHost: x\r\n%s\r\nContent-Length: %d\r\n\r\n%s", path, token.Auth(), len(body), body))
		Says(t, u.reply(), want)
		Check(t, conn.Close())
	}
}
