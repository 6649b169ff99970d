package rostertest

import (
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"

	"rosterd/internal/server"
)

// Notice is one delivery of a webhook.
type Notice struct {
	Type, Timestamp string
	Data            struct {
		TenantID, ID, Cursor string
		Changed              []string
	}
	Header http.Header `json:"-"`
	Body   []byte      `json:"-"`
}

// ID is the same on every try.
func (n *Notice) ID() string { return n.Header.Get("Webhook-Id") }

// Receiver is a webhook's endpoint on loopback.
type Receiver struct {
	URL string

	t       testing.TB
	mu      sync.Mutex
	notices []*Notice
	answer  func(http.ResponseWriter, *http.Request, *Notice)
}

// AllowLoopback lets a server deliver to receivers.
func AllowLoopback(c *server.Config) { c.WebhookAllow = []string{"127.0.0.1"} }

// NewReceiver starts one that takes everything.
func NewReceiver(t testing.TB) *Receiver {
	r := &Receiver{t: t}
	listener := httptest.NewServer(http.HandlerFunc(r.receive))
	t.Cleanup(func() {
		listener.CloseClientConnections()
		listener.Close()
	})
	r.URL = listener.URL + "/hooks"
	return r
}

func (r *Receiver) receive(w http.ResponseWriter, req *http.Request) {
	body, err := io.ReadAll(req.Body)
	if err != nil {
		return // The sender was killed.
	}
	n := &Notice{Header: req.Header, Body: body}
	if err := json.Unmarshal(body, n); err != nil {
		r.t.Errorf("%v in the notice %q", err, body)
	}
	r.mu.Lock()
	r.notices = append(r.notices, n)
	answer := r.answer
	r.mu.Unlock()
	if answer != nil {
		answer(w, req, n)
	}
}

// Answer says how it deals with notices from now on.
func (r *Receiver) Answer(answer func(http.ResponseWriter, *http.Request, *Notice)) *Receiver {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.answer = answer
	return r
}

// AnswerWith is Answer with one status for all.
func (r *Receiver) AnswerWith(status int) *Receiver {
	return r.Answer(func(w http.ResponseWriter, _ *http.Request, _ *Notice) { w.WriteHeader(status) })
}

// Notices returns all that have come, whatever the answer was, in order of arrival.
func (r *Receiver) Notices() []*Notice {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.notices)
}

// Await returns the notices once there are at least n.
func (r *Receiver) Await(n int) []*Notice {
	r.t.Helper()
	Await(r.t, "notices", func() bool { return len(r.Notices()) >= n })
	return r.Notices()
}

// Webhook is an endpoint as the REST API shows it.
type Webhook struct {
	ID, URL, Secret, LastError, DisabledBy string
	Events                                 []string
	Enabled, Missed                        bool
	Pending                                int
}

// Path is where the REST API has it.
func (w Webhook) Path() string { return "/v1/webhooks/" + w.ID }

// Subscribe adds a webhook that leads to the receiver.
func (r *Receiver) Subscribe(c *Client, auth string, events ...string) Webhook {
	r.t.Helper()
	body := Must(json.Marshal(struct {
		URL    string   `json:"url"`
		Events []string `json:"events,omitempty"`
	}{r.URL, events}))(r.t)
	return JSON[Webhook](c.Do(http.MethodPost, "/v1/webhooks", string(body), auth).Want(http.StatusCreated))
}
