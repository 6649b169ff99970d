package webhook

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"rosterd/internal/fault"
	"rosterd/internal/web/cursor"
	"rosterd/store"
)

const typePrefix = "person."

// Types returns the types of event that stand for some actions, or for all if there are none.
func Types(actions ...store.Action) (types []string) {
	if len(actions) == 0 {
		actions = store.FeedActions
	}
	for _, action := range actions {
		types = append(types, typePrefix+string(action))
	}
	return types
}

func actionsOf(problems *fault.List, types []string) (actions []store.Action) {
	for i, name := range types {
		if !slices.Contains(Types(), name) {
			field := fmt.Sprintf("events[%d]", i)
			problems.Add(field, fault.Unknown, "There is no event %s. %s", fault.Quote(name), fault.Hint(name, Types()))
		}
	}
	for _, action := range store.FeedActions {
		if slices.Contains(types, typePrefix+string(action)) {
			actions = append(actions, action)
		}
	}
	return actions
}

// notice is what an endpoint is sent about one event. It holds none of a person's values.
type notice struct {
	id        string
	Type      string `json:"type"`
	Timestamp string `json:"timestamp"`
	Data      struct {
		TenantID string   `json:"tenantId"`
		ID       string   `json:"id,omitempty"`
		Changed  []string `json:"changed,omitzero"`
		Cursor   string   `json:"cursor,omitempty"`
	} `json:"data"`
}

func newNotice(w *store.Webhook, kind string, at time.Time, identity string) *notice {
	sum := sha256.Sum256([]byte(w.ID + identity))
	m := &notice{id: fmt.Sprintf("msg_%x", sum[:16]), Type: kind, Timestamp: at.UTC().Format(time.RFC3339)}
	m.Data.TenantID = w.Tenant.ID
	return m
}

// noticeOf has the same id on every try. The time in it tells an event from one that had its number before a restore.
func noticeOf(w *store.Webhook, e *store.Event) *notice {
	m := newNotice(w, typePrefix+string(e.Action), e.At, fmt.Sprint(e.Seq, e.At.UnixMilli()))
	m.Data.ID = e.PersonID
	m.Data.Changed = e.Changed()
	m.Data.Cursor = cursor.OfChange(w.Tenant.ID, w.CursorAfter(e))
	return m
}

func testNotice(w *store.Webhook, now time.Time) *notice {
	return newNotice(w, "webhook.test", now, rand.Text())
}

const secretPrefix = "whsec_"

func newSecret() string {
	key := make([]byte, 32)
	_, _ = rand.Read(key) // It never fails.
	return secretPrefix + base64.StdEncoding.EncodeToString(key)
}

// seal returns the body and the headers of one try.
func (m *notice) seal(w *store.Webhook, now time.Time) ([]byte, http.Header) {
	body, _ := json.Marshal(m) // It is all text.
	timestamp := strconv.FormatInt(now.Unix(), 10)
	sign := func(secret string) string {
		key, _ := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, secretPrefix)) // newSecret made it.
		mac := hmac.New(sha256.New, key)
		_, _ = fmt.Fprintf(mac, "%s.%s.%s", m.id, timestamp, body)
		return "v1," + base64.StdEncoding.EncodeToString(mac.Sum(nil))
	}
	signature := sign(w.Secret)
	if now.Before(w.OldUntil) {
		signature += " " + sign(w.OldSecret)
	}
	return body, http.Header{
		"Content-Type": {"application/json"}, "User-Agent": {"rosterd"},
		"Webhook-Id": {m.id}, "Webhook-Timestamp": {timestamp}, "Webhook-Signature": {signature},
	}
}
