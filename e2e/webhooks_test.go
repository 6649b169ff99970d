//go:build e2e

package e2e

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	. "rosterd/internal/rostertest"
)

const allowLoopback = "--webhook-allow=127.0.0.1"

// documentedReceiver runs the receiver of the docs as it is written there, and returns what it prints.
func documentedReceiver(t *testing.T, address, secret string) *Buffer {
	t.Helper()
	script := regexp.MustCompile("(?s)```js\n(.*?)```").FindSubmatch(Must(os.ReadFile("../docs/webhooks.md"))(t))[1]
	node, printed := exec.CommandContext(t.Context(), "node", "--input-type=module", "--eval", string(script)), new(Buffer)
	node.Env = append(os.Environ(), "SECRET="+secret, "PORT="+strings.TrimPrefix(address, "127.0.0.1:"))
	node.Stdout, node.Stderr = printed, printed
	Check(t, node.Start())
	t.Cleanup(func() { _ = node.Wait() })
	Await(t, "the receiver to listen", func() bool {
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
		return err == nil && conn.Close() == nil
	})
	return printed
}

func TestTheReceiverOfTheDocsVerifiesWithNpmsLibrary(t *testing.T) {
	t.Parallel()
	p, address := serve(t, SQLite(t), allowLoopback), freeAddress(t)
	auth := p.addApp("App").Machine("tenant=default").Auth()
	hook := JSON[Webhook](p.Do("POST", "/v1/webhooks", `{"url": "http://`+address+`"}`, auth).Want(201))
	hears := func(printed *Buffer, key string) {
		line := "person.created " + p.feed().Create(key).Is("created").ID
		Await(t, line, func() bool { return strings.Contains(printed.String(), line) })
	}
	moveTo := func(secret string) *Buffer {
		address = freeAddress(t)
		printed := documentedReceiver(t, address, secret)
		p.Do("PATCH", hook.Path(), `{"url": "http://`+address+`"}`, auth).Want(200)
		return printed
	}

	old := documentedReceiver(t, address, hook.Secret)
	hears(old, "Before")
	fresh := JSON[Webhook](p.Do("POST", hook.Path()+"/rotate", "", auth).Want(200)).Secret
	hears(old, "During")
	hears(moveTo(fresh), "After")
	moveTo("whsec_d3Jvbmc=")
	p.Do("POST", hook.Path()+"/test", "", auth).Want(200, `"status":400`)
}

// taken is what a receiver has answered with a success.
type taken struct {
	mu      sync.Mutex
	notices []*Notice
}

// failing returns an answer that fails at random, in one of every n tries.
func (k *taken) failing(n int) func(http.ResponseWriter, *http.Request, *Notice) {
	random := rand.New(rand.NewPCG(1, 2))
	return func(w http.ResponseWriter, _ *http.Request, notice *Notice) {
		k.mu.Lock()
		defer k.mu.Unlock()
		if random.IntN(n) == 0 {
			w.Header().Set("Retry-After", "1")
			w.WriteHeader(http.StatusServiceUnavailable)
			return
		}
		k.notices = append(k.notices, notice)
	}
}

func awaitDelivery(p *process, hook Webhook, auth string) {
	Await(p.t, "all to be delivered", func() bool { return JSON[Webhook](p.Get(hook.Path(), auth).Want(200)).Pending == 0 })
}

// checkHeard compares notices with the change feed: each event has come, with one id, and each person's came first in order.
func checkHeard(p *process, auth string, notices []*Notice) (events int) {
	p.t.Helper()
	want, got, ids := map[string][]string{}, map[string][]string{}, map[string]string{}
	for after, more := "", true; more; {
		var page struct {
			Cursor string
			Items  []struct{ ID, Cursor string } `json:"_embedded"`
		}
		Check(p.t, json.Unmarshal([]byte(p.Get("/v1/changes?limit=100"+after, auth).Want(200).Body), &page))
		for _, e := range page.Items {
			want[e.ID], events = append(want[e.ID], e.Cursor), events+1
		}
		after, more = "&after="+page.Cursor, len(page.Items) > 0
	}
	for _, n := range notices {
		if person := n.Data.ID; !slices.Contains(got[person], n.Data.Cursor) {
			got[person] = append(got[person], n.Data.Cursor)
		}
		ids[n.ID()] = n.Data.Cursor
	}
	Equal(p.t, "each person's events", got, want)
	Equal(p.t, "ids", len(ids), events)
	return events
}

func TestEveryEventArrivesThroughKillsAndFailures(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		start := func() *process {
			return launch(t, database, exec.Command(binary, serveArgs(database, sharedURL, allowLoopback)...)).readyAt()
		}
		p, heard := start(), new(taken)
		feed, auth, to := p.feed(), p.addApp("App").Machine("tenant=default").Auth(), NewReceiver(t).Answer(heard.failing(8))
		hook := to.Subscribe(p.Client, auth)
		for round := range 20 {
			// The rounds grow, so that kills fall before, between and after the saves of progress and the retries.
			writes := new(ledger)
			stop := writes.write(t, feed, fmt.Sprint("w", round), 2)
			writes.awaitMore(t, int64(10+10*round))
			to.Await(len(to.Notices()) + 1 + 5*round)
			p.kill()
			stop()
			p = start()
			feed.Client = p.Client
		}
		awaitDelivery(p, hook, auth)
		p.stop()
		events := checkHeard(start(), auth, heard.notices)
		t.Logf("%d events, %d successes, %d tries", events, len(heard.notices), len(to.Notices()))
		Equal(t, "some tries failed", len(to.Notices()) > len(heard.notices), true)
	})
}

func TestTwoServersDeliverOnceAndKillingEitherLosesNothing(t *testing.T) {
	t.Parallel()
	database, to := Postgres(t), NewReceiver(t)
	servers, feeds := cluster(t, database, 3, allowLoopback)
	survivor := servers[2]
	auth := survivor.addApp("App").Machine("tenant=default").Auth()
	hook := to.Subscribe(survivor.Client, auth)
	stopFirst, stopSecond := new(ledger).write(t, feeds[0], "a", 3), new(ledger).write(t, feeds[1], "b", 3)
	to.Await(600)
	stopFirst()
	stopSecond()
	awaitDelivery(survivor, hook, auth)
	Equal(t, "notices", len(to.Notices()), checkHeard(survivor, auth, to.Notices()))

	// Whichever server is sending, it dies in the middle of it.
	for i, doomed := range servers {
		feed := feeds[2]
		feed.Client = launch(t, database, exec.Command(binary, serveArgs(database, sharedURL, allowLoopback)...)).readyAt().Client
		stop := new(ledger).write(t, feed, fmt.Sprint("k", i), 3)
		to.Await(len(to.Notices()) + 100)
		doomed.kill()
		to.Await(len(to.Notices()) + 100)
		stop()
	}
	survivor.Client = feeds[2].Client
	awaitDelivery(survivor, hook, auth)
	checkHeard(survivor, auth, to.Notices())
}

func TestThePagesOfWebhooks(t *testing.T) {
	t.Parallel()
	p, to := serve(t, SQLite(t), allowLoopback), NewReceiver(t)
	auth := p.addApp("Payroll").Machine("tenant=default").Auth()
	working, gone := to.Subscribe(p.Client, auth), NewReceiver(t).AnswerWith(410).Subscribe(p.Client, auth, "person.deactivated")
	p.feed().Create("E1").Is("created")
	p.feed().Deactivate("E1").Is("deactivated")
	awaitDelivery(p, working, auth)
	Await(t, "one to be disabled", func() bool { return !JSON[Webhook](p.Get(gone.Path(), auth)).Enabled })

	c := p.asOperator("/console/tenants/default/webhooks")
	c.sees("no longer hears of leavers", to.URL).audit("webhooks").press("See the webhook").sees("It answered 410").audit("webhook")

	c.open(p.URL+"/console/apps/new").fill("name=Mine", "redirect_uris="+RedirectURI).click(`input[value=user-read]`).press("Register")
	c.open(p.URL + "/console/sandbox").press("Its webhooks")
	c.fill("url=" + to.URL).audit("webhooks-sandbox")
	c.press("Add webhook").sees("whsec_")
	c.press("Continue").press("Send a test").sees("The test arrived").audit("webhook-sandbox")
}
