package alert_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/alert"
	"rosterd/internal/roster"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
	"rosterd/store"
)

func healthOf(t *testing.T, s *Server, feed *Feed) alert.FeedHealth {
	t.Helper()
	return Must(alert.Feeds(t.Context(), s.Store, feed.Tenant.Key))(t)[0]
}

func TestHealthIsTheFirstThatFits(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database, func(c *server.Config) { c.MetricsAddr = "127.0.0.1:0" })
		feed := s.NewTenant("acme")
		stale := *feed
		stale.Password = "wrong"
		is := func(after string, want alert.Health) {
			t.Helper()
			Equal(t, "after "+after, healthOf(t, s, feed).Health, want)
			var alerts []store.AlertKind
			if metrics := s.Get("http://" + s.MetricsAddr + "/metrics").Body; want == "held" || want == "overdue" || want == "failing" {
				alerts = append(alerts, store.AlertKind(want))
				Says(t, metrics, `rosterd_alerts{feed="hr",kind="`+string(want)+`",tenant="acme"} 1`)
			} else {
				Hides(t, metrics, "rosterd_alerts{")
			}
			Equal(t, "alerts after "+after, s.Alerts(feed), alerts)
		}
		is("nothing", "new")
		feed.Sync(Tag("dryRun", "true"), User("E1")).Want(200)
		is("a dry run", "new")
		feed.Sync(User("E1"), User("E2", Tag("email", "bad"))).Want(200)
		is("a rejection", "rejections")
		feed.Create("E3").Is("created")
		is("a single call", "rejections")
		feed.Sync(User("E1"), "<cut").Fails("malformed")
		is("a cut upload", "failing")
		feed.Sync(User("E1")).Want(200)
		feed.Create("E1").Fails("conflict", "externalID duplicate")
		is("a clean run", "ok")
		stale.Sync(User("E1")).Want(401)
		is("a wrong secret", "failing")
		feed.GetUser("E1").Want(200)
		is("the right one", "ok")

		Check(t, s.SetFeed(t.Context(), feed.Tenant.Key, "hr", func(f *access.FeedSettings) {
			*f = access.FeedSettings{Review: access.ReviewAlways, ExpectEvery: 26 * time.Hour}
		}))
		s.Advance(26*time.Hour - time.Minute)
		is("less than it is given", "ok")
		s.Advance(time.Minute)
		stale.Sync(User("E1")).Want(401)
		is("more", "overdue")
		held := feed.Sync(User("E4")).Fails("held")
		is("a held run", "held")
		Check(t, s.Review(feed).Approve(t.Context(), s.RunOf(feed, held)))
		is("its approval", "ok")
	})
}

func TestAFloodOfWrongSecretsCostsFewWrites(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	people := roster.New(s.Store, nil)
	for range 1000 {
		_, valid, err := people.Authenticate(t.Context(), feed.Username, "wrong")
		Check(t, err)
		Equal(t, "valid", valid, false)
	}
	// Each write so far has counted one.
	if written := healthOf(t, s, feed).WrongSecrets; written == 0 || written > 10 {
		t.Errorf("%d writes", written)
	}
	Check(t, people.SaveWrongSecrets(t.Context()))
	Equal(t, "counted", healthOf(t, s, feed).WrongSecrets, 1000)
}

func TestManySingleLeaversRaiseAnAlertAndStillLeave(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		for size, threshold := range map[int]int{40: 10, 151: 15} {
			feed := s.NewTenant(fmt.Sprint("t", size))
			feed.Sync(Staff(0, size)).Want(200)
			s.SetReview(feed, access.ReviewAlways)
			feed.Deactivate("E39").Is("deactivated")
			s.Advance(time.Hour)
			for n := range threshold {
				feed.Deactivate(fmt.Sprint("E", n)).Is("deactivated")
			}
			Equal(t, "at the threshold", s.Alerts(feed), nil)
			feed.Deactivate("E38").Is("deactivated")
			Equal(t, "one past it", s.Alerts(feed), []store.AlertKind{store.AlertLeavers})

			s.Advance(12 * time.Hour)
			Equal(t, "next morning", s.Alerts(feed), []store.AlertKind{store.AlertLeavers})
			Check(t, s.DismissAlert(t.Context(), feed.Tenant.Key, Must(s.Store.In(feed.Tenant.Key).Alerts(t.Context()))(t)[0].Seq))
			Equal(t, "once dismissed", s.Alerts(feed), nil)
		}
	})
}

func TestARunThatDiesMakesItsFeedFailing(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Create("E1").Is("created")
	begun := store.Run{RequestID: access.NewID(), Feed: healthOf(t, s, feed).Key, State: store.Incomplete}
	Check(t, s.Store.WriteIn(t.Context(), feed.Tenant.Key, func(ctx context.Context, tx *store.Tx) error {
		return tx.In(feed.Tenant.Key).AddRun(ctx, &begun)
	}))
	s.Advance(time.Minute)
	Equal(t, "after a minute", healthOf(t, s, feed).Health, alert.HealthOK)
	s.Advance(2 * time.Minute)
	Equal(t, "after three", healthOf(t, s, feed).Health, alert.HealthFailing)
}

func TestATenantThatKeepsFailingHidesNoOthersAlerts(t *testing.T) {
	t.Parallel()
	s := Start(t)
	for _, slug := range []string{"a", "b"} {
		feed := s.NewTenant(slug)
		feed.Sync(User("E1")).Want(200)
		feed.Sync("<cut").Fails("malformed")
	}
	s.Stop()
	Exec(t, s.Database, `UPDATE runs SET summary = 'damaged' WHERE tenant = (SELECT seq FROM tenants WHERE slug = 'a')`)
	db := Must(store.Open(t.Context(), s.Database, time.Now))(t)
	defer db.Close()

	showing, err := alert.WatchAll(t.Context(), db)
	Says(t, fmt.Sprint(err), "summary")
	Equal(t, "alerts", showing, map[alert.Label]int{{Tenant: "b", Source: "hr", Kind: "failing"}: 1})
}
