package roster_test

import (
	"strings"
	"testing"
	"time"

	"rosterd/internal/roster"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestRequestLog(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		log := s.Store.In(feed.Tenant.Key)
		entries := func(f store.RequestFilter) (brief []string) {
			f.Limit = 99
			for _, r := range Must(log.Requests(t.Context(), f))(t) {
				words := strings.Fields(r.Operation + " " + r.ExternalID + " " + r.Outcome + " " + roster.Summary(r.Counts))
				brief = append(brief, strings.Join(words, " "))
			}
			return brief
		}

		s.NewTenant("other").Sync(User("E1", Tag("email", "bad")), User("E2"))
		feed.Create("E1", Tag("email", "bad"))
		s.Advance(time.Hour)
		sync := feed.Sync(User("E1"), User("E2", Tag("password", "hunter&2")))
		feed.Sync(User("E1"))
		feed.GetUser("E1")
		feed.Post(Envelope("syncUsers", "<user>"))

		rejected, mixed, read := "createUser E1 invalid 1 rejected", "syncUsers ok 1 created, 1 rejected", "getUser E1 ok"
		Equal(t, "all", entries(store.RequestFilter{}), []string{"syncUsers malformed", read, "syncUsers ok 1 unchanged", mixed, rejected})
		Equal(t, "failed", entries(store.RequestFilter{Failed: true}), []string{"syncUsers malformed", mixed, rejected})
		Equal(t, "E1", entries(store.RequestFilter{ExternalID: "E1"}), []string{read, mixed, rejected})
		Equal(t, "E1 failed", entries(store.RequestFilter{ExternalID: "E1", Failed: true}), []string{rejected})

		entry := Must(log.Requests(t.Context(), store.RequestFilter{ExternalID: "E2", Limit: 9}))(t)[0]
		Equal(t, "request id", entry.RequestID, sync.Header.Get("X-Request-Id"))
		Equal(t, "feed", entry.Feed, "hr")
		Equal(t, "older", entries(store.RequestFilter{Before: entry.Seq}), []string{rejected})
		rejections := Must(log.Rejections(t.Context(), entry.Seq, store.RejectionFilter{ExternalID: "E2", Page: store.Page{Limit: 9}}))(t)
		problem := rejections[0].Problems[0]
		Says(t, problem.String(), "password", "ampersand")
		Hides(t, problem.String()+s.Log.String(), "hunter")

		id := feed.GetUser("E1").ID
		s.Trim(s.Now().Add(-time.Minute))
		Equal(t, "after trimming", entries(store.RequestFilter{Failed: true}), []string{"syncUsers malformed", mixed})
		Equal(t, "history within retention", len(Must(log.History(t.Context(), id, 9))(t)), 1)
		s.Trim(s.Now().Add(time.Minute))
		Equal(t, "log past retention", entries(store.RequestFilter{}), nil)
		Equal(t, "history past retention", len(Must(log.History(t.Context(), id, 9))(t)), 0)
		feed.GetUser("E1").Want(200)
	})
}
