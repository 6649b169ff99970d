//go:build e2e

package e2e

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"runtime"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// repeated yields text without end, and counts what has been taken.
type repeated struct {
	text  string
	taken atomic.Int64
}

func (r *repeated) Read(p []byte) (int, error) {
	n := copy(p, r.text[r.taken.Load()%int64(len(r.text)):])
	r.taken.Add(int64(n))
	return n, nil
}

func endless(unit string) *repeated { return &repeated{text: strings.Repeat(unit, 32<<10/len(unit))} }

func bomb(t *testing.T, start, unit string, size int64) io.Reader {
	t.Helper()
	var out bytes.Buffer
	w := Must(gzip.NewWriterLevel(&out, gzip.BestSpeed))(t)
	Must(io.Copy(w, io.MultiReader(strings.NewReader(start), io.LimitReader(endless(unit), size))))(t)
	Check(t, w.Close())
	return &out
}

// opening is an envelope up to the operation's content.
func opening(operation string) string { return strings.Split(Envelope(operation, "#"), "#")[0] }

// Quick means early: each refusal must come while nearly all of a 1 GiB upload is still unsent.
func TestInputPastALimitIsRefusedEarlyAndInBoundedMemory(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	feed, bearer := p.feed().Auth(), p.addApp("App").Machine("tenant=default").Auth()
	envelope, _, _ := strings.Cut(opening("x"), "<s:Body>")
	for _, c := range []struct{ path, auth, start, unit, says string }{
		{"/soap", feed, opening("createUser"), " <!---->", "1 MiB"},
		{"/soap", feed, envelope + "<s:Header>", "<a/>", "64 KiB"},
		{"/soap", feed, opening("syncUsers"), "<a>", "32 deep"},
		{"/soap", feed, opening("syncUsers") + "<user><title>", "x", "single tag or value"},
		{"/soap", feed, opening("syncUsers") + "<user ", `a="b" `, "single tag or value"},
		{"/soap", feed, "<!DOCTYPE a [", `<!ENTITY a "b">`, "1 MiB"},
		{"/v1/users", bearer, `{"title": "`, "x", "1 MiB"},
		{"/oauth/token", feed, "a=", "x", "128 KiB"},
		{"/soap/check", feed, "envelope=", "x", "1 MiB"},
	} {
		filler := endless(c.unit)
		body := io.MultiReader(strings.NewReader(c.start), io.LimitReader(filler, 1<<30))
		Says(t, Must(p.Try("POST", c.path, body, c.auth))(t).Body, c.says)
		if sent := filler.taken.Load(); sent > 256<<20 {
			t.Errorf("%s took %d MiB before it refused with %q", c.path, sent>>20, c.says)
		}
		Says(t, Must(p.Try("POST", c.path, bomb(t, c.start, c.unit, 64<<20), c.auth, "Content-Encoding: gzip"))(t).Body, c.says)
	}
	p.Get("/healthz", "X-Long: "+strings.Repeat("x", 100<<10)).Want(431)

	padding := "<!--" + strings.Repeat(" ", 1000) + "-->"
	padded := bomb(t, opening("syncUsers"), padding, 1<<30)
	Says(t, Must(p.Try("POST", "/soap", padded, feed, "Content-Encoding: gzip"))(t).Body, "too_large", "256 MiB")
	if peak := p.peakMiB(); peak > 150 {
		t.Errorf("peak memory %d MiB", peak)
	}

	for unit, says := range map[string]string{
		"<user/>": "200,000", "<deactivate/>": "200,000", "<user>" + strings.Repeat("<x/>", 30) + "</user>": "200,000",
	} {
		body := bomb(t, opening("syncUsers"), unit, 40<<20)
		Says(t, Must(p.Try("POST", "/soap", body, feed, "Content-Encoding: gzip"))(t).Body, "too_large", says)
	}
	t.Logf("peak memory %d MiB", p.peakMiB())
	if peak := p.peakMiB(); peak > 400 {
		t.Errorf("peak memory %d MiB", peak)
	}
	Equal(t, "stored", query(t, p.Database, "SELECT COUNT(*) FROM people"), "0")
}

func TestASyncAtItsLimitsIsAccepted(t *testing.T) {
	t.Parallel()
	feed := serve(t, SQLite(t)).feed()
	var users strings.Builder
	for i := range 200_000 {
		fmt.Fprintf(&users, "<user><externalID>%d</externalID><loginName>%[1]d</loginName>"+
			"<firstName>A</firstName><lastName>B</lastName></user>", i)
	}
	feed.Sync("<dryRun>1</dryRun>", users.String()).Counts(store.Counts{Created: 200_000})
	feed.Sync("<dryRun>1</dryRun>", users.String(), "<user/>").Fails("too_large")

	whole := Envelope("syncUsers", "")
	padded := whole + strings.Repeat("<!---->"+strings.Repeat(" ", 1017), 256<<10)[len(whole):]
	feed.Post(padded).Counts(store.Counts{})
	feed.Post(padded + " ").Fails("too_large")
}

func TestPasswordHashesPastTheBoundAreRefused(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	codes := Race(600, func(i int) string { return p.feed().Create(fmt.Sprint(i), WithPassword).Code })
	if len(codes) != 2 || codes[""] == 0 || codes["unavailable"] == 0 {
		t.Errorf("want some created and the rest unavailable, got %v", codes)
	}
	if peak := p.peakMiB(); peak > 100+60*min(runtime.GOMAXPROCS(0), 8) {
		t.Errorf("peak memory %d MiB", peak)
	}
}

func TestAHundredThousandFullRecordsLoadInOneCall(t *testing.T) {
	t.Parallel()
	const n = 100_000
	p := serve(t, SQLite(t))
	var users strings.Builder
	for i := range n {
		users.WriteString(fullUser(i))
	}
	loaded := make(chan *Reply, 1)
	go func() { loaded <- p.feed().Sync(users.String()) }()

	// A write that lands between two of the sync's is one that was answered meanwhile.
	for i := 0; len(loaded) == 0 && i < 100_000; i++ {
		p.feed().Create(fmt.Sprint("single", i)).Is("created")
		time.Sleep(20 * time.Millisecond)
	}
	(<-loaded).Counts(store.Counts{Created: n})
	meanwhile := query(t, p.Database, fmt.Sprintf(`SELECT COUNT(*) FROM people WHERE external_id LIKE 'single%%'
		AND seq BETWEEN (SELECT seq FROM people WHERE external_id = 'E0') AND (SELECT seq FROM people WHERE external_id = 'E%d')`, n-1))
	p.feed().Sync(users.String()).Counts(store.Counts{Unchanged: n})

	t.Logf("%d MiB of XML, peak memory %d MiB, %s single creates during the writes", users.Len()>>20, p.peakMiB(), meanwhile)
	if p.peakMiB() >= 400 || Must(strconv.Atoi(meanwhile))(t) < 10 {
		t.Error("want under 400 MiB, and single requests answered throughout")
	}
}
