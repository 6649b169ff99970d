package webhook_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
)

func hang(_ http.ResponseWriter, req *http.Request, _ *Notice) { <-req.Context().Done() }

// drip writes raw bytes, and then more until the sender hangs up.
func drip(first, more string, pause time.Duration) func(http.ResponseWriter, *http.Request, *Notice) {
	return func(res http.ResponseWriter, _ *http.Request, _ *Notice) {
		conn, _, err := http.NewResponseController(res).Hijack()
		if err != nil {
			panic(err)
		}
		defer conn.Close()
		for _, err = fmt.Fprint(conn, first); err == nil; time.Sleep(pause) {
			_, err = fmt.Fprint(conn, more)
		}
	}
}

func TestAnUnrulyReceiverIsCutOff(t *testing.T) {
	t.Parallel()
	const notHTTP = "The connection failed, or the answer was not HTTP."
	const ok = "HTTP/1.1 200 OK\r\n"
	for name, c := range map[string]struct {
		answer func(http.ResponseWriter, *http.Request, *Notice)
		want   string
	}{
		"it hangs":              {hang, "It didn't answer within 3s."},
		"its headers trickle":   {drip(ok+"X: ", "x", 20*time.Millisecond), "It didn't answer within 3s."},
		"its headers never end": {drip(ok, "X: "+strings.Repeat("x", 4000)+"\r\n", 0), notHTTP},
		"its body trickles":     {drip(ok+"\r\n", "x", 20*time.Millisecond), ""},
		"its body never ends":   {drip(ok+"\r\n", strings.Repeat("x", 64<<10), 0), ""},
		"it speaks no HTTP":     {drip("220 inner.example ESMTP\r\n", "\r\n", 20*time.Millisecond), notHTTP},
	} {
		t.Run(name, func(t *testing.T) {
			w := start(t, new(stoppedClock).use, func(config *server.Config) { config.Patience = 3 * time.Second })
			hungUp := make(chan struct{}, 1)
			w.to.Answer(func(res http.ResponseWriter, req *http.Request, n *Notice) {
				c.answer(res, req, n)
				hungUp <- struct{}{}
			})
			w.feed.Create("E1").Is("created")
			Equal(t, "error", w.attempts(1)[0].Error, c.want)
			Await(t, "the connection to be closed", func() bool { return len(hungUp) == 1 })
		})
	}
}

func TestAReceiverThatHangsHasEightAtOnceAndDelaysNoOther(t *testing.T) {
	w := start(t)
	var held, most atomic.Int64
	release := make(chan struct{})
	w.to.Answer(func(http.ResponseWriter, *http.Request, *Notice) {
		if n := held.Add(1); n > 8 {
			most.Store(n)
		}
		<-release
		held.Add(-1)
	})
	other := NewReceiver(t)
	other.Subscribe(w.Client, w.auth())
	w.load(40)
	other.Await(40)
	w.to.Await(8)
	close(release)
	w.settle(w.auth())
	Equal(t, "more than eight at once", most.Load(), 0)
}

func TestNoRedirectIsFollowedAndNoCertificateTakenOnTrust(t *testing.T) {
	w := start(t)
	elsewhere := NewReceiver(t)
	w.to.Answer(func(res http.ResponseWriter, req *http.Request, _ *Notice) {
		http.Redirect(res, req, elsewhere.URL, http.StatusTemporaryRedirect)
	})
	w.call("POST", "/test", "").Want(200, `"status":307`, "no redirect is followed")
	Equal(t, "notices elsewhere", len(elsewhere.Notices()), 0)

	selfSigned := httptest.NewTLSServer(http.NotFoundHandler())
	defer selfSigned.Close()
	w.call("PATCH", "", `{"url": "`+selfSigned.URL+`"}`).Want(200)
	w.call("POST", "/test", "").Want(200, "TLS certificate")
}

func TestAnAddressIsJudgedWhenItIsDialled(t *testing.T) {
	w := start(t)
	w.Stop()
	w.Server = StartOn(t, w.Database)
	w.app.Client = w.Client
	w.call("POST", "/test", "").Want(200, "Its address is not public")
	Equal(t, "notices", len(w.to.Notices()), 0)
}
