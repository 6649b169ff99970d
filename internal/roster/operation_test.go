package roster_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// together keeps the tenant's queue busy until the calls have all been sent, so that they wait for it as one set.
func together(t *testing.T, s *Server, feed *Feed, calls ...func() string) map[string]int {
	t.Helper()
	began, sent := make(chan struct{}), make(chan struct{}, len(calls))
	go func() {
		Check(t, s.Store.WriteIn(t.Context(), feed.Tenant.Key, func(context.Context, *store.Tx) error {
			close(began)
			for range calls {
				<-sent
			}
			// A read takes about as long as the last of them needs to arrive.
			for range 20 {
				s.Get("/readyz").Want(200)
			}
			return nil
		}))
	}()
	<-began
	return Race(len(calls), func(i int) string {
		sent <- struct{}{}
		return calls[i]()
	})
}

func TestOperationsThatWaitTogetherHaveTheOutcomesOfEachAlone(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		feed.Sync(User("Old"), User("Leaver"), User("Same")).Want(200)
		as := func(label string, call func() *Reply) func() string {
			return func() string {
				reply := call()
				if reply.Code != "" {
					return label + " " + reply.Code
				}
				event := Must(s.Store.In(feed.Tenant.Key).History(t.Context(), reply.Results[0].ID, 1))(t)[0]
				own := event.RequestID == reply.Header.Get("X-Request-Id")
				return fmt.Sprint(label, " ", reply.Results[0].Status, " ", own)
			}
		}
		in := func(cause string) string { return `<causes><cause name="` + cause + `"/></causes>` }
		Equal(t, "outcomes", together(t, s, feed,
			as("a", func() *Reply { return feed.Create("A", in("Arts")) }),
			as("b", func() *Reply { return feed.Create("B", in("ARTS")) }),
			as("c", func() *Reply { return feed.Create("C", in("Health")) }),
			as("bad", func() *Reply { return feed.Create("Bad", Tag("email", "bad")) }),
			as("twice", func() *Reply { return feed.Create("Twice") }),
			as("twice", func() *Reply { return feed.Create("Twice") }),
			as("old", func() *Reply { return feed.Update("Old", Tag("title", "Lead")) }),
			as("same", func() *Reply { return feed.Update("Same") }),
			as("leaver", func() *Reply { return feed.Deactivate("Leaver") }),
			as("nobody", func() *Reply { return feed.Deactivate("Nobody") }),
		), map[string]int{
			"a created true": 1, "b created true": 1, "c created true": 1, "bad invalid": 1, "twice created true": 1, "twice conflict": 1,
			"old updated true": 1, "same unchanged false": 1, "leaver deactivated true": 1, "nobody not_found": 1,
		})
		hasArts := func(key string) bool { return strings.Contains(feed.GetUser(key).Body, "Arts") }
		Equal(t, "a new cause has one spelling", hasArts("A"), hasArts("B"))

		// A set that the database refuses is tried again one by one.
		wants := func(key string) func() string {
			return as("x", func() *Reply { return feed.Create(key, Tag("loginName", "wanted")) })
		}
		Equal(t, "outcomes", together(t, s, feed, wants("X1"), wants("X2"), as("y", func() *Reply { return feed.Create("Y") })),
			map[string]int{"x created true": 1, "x conflict": 1, "y created true": 1})
		entries := Must(s.Store.In(feed.Tenant.Key).Requests(t.Context(), store.RequestFilter{Limit: 99}))(t)
		Equal(t, "entries in the log", len(entries), 1+10+2+3)
	})
}
