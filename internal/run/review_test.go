package run_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/store"
)

func rowsOf(t *testing.T, s *Server, feed *Feed, run *store.Run, round int) []store.RunRow {
	t.Helper()
	return Must(s.Store.In(feed.Tenant.Key).RunRows(t.Context(), store.Rows{Run: run.Seq, Round: round}, store.RowFilter{Limit: 999}))(t)
}

func TestAFeedWithNoReviewIsAppliedAndReported(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		feed.Sync(workers(20, 0, nil)).Counts(store.Counts{Created: 20})
		Equal(t, "rows of a run that changes nothing", rowsOf(t, s, feed, s.RunOf(feed, feed.Sync(workers(20, 0, nil))), 0), nil)

		risky := s.RunOf(feed, feed.Sync(workers(20, 20, with("<memberships/>"))).Counts(store.Counts{Updated: 20}))
		Equal(t, "risks", run.RiskSentences(risky), []string{"20 of 20 people lost their groups."})
		Equal(t, "alerts", s.Alerts(feed), []store.AlertKind{store.AlertRisky})
		Must(s.Review(feed).Undo(t.Context(), risky))(t)
		Equal(t, "alerts after the undo", s.Alerts(feed), nil)
		machine := s.NewApp(access.Registration{}, feed.Tenant).Machine("tenant=acme").Auth()
		s.Get("/v1/users?group=Sales", machine).Want(200, `"totalCount":20`)

		cut := deactivateMissing + workers(5, 0, nil)
		feed.Sync(dryRun, cut).Fails("too_many_deactivations")
		Equal(t, "alerts after a dry run", s.Alerts(feed), nil)
		guarded := s.RunOf(feed, feed.Sync(cut).Fails("too_many_deactivations"))
		Equal(t, "state", guarded.State, store.Held)
		Check(t, s.Review(feed).Approve(t.Context(), guarded))
		Equal(t, "approved", guarded.Counts, store.Counts{Unchanged: 5, Deactivated: 15})
		logged := Must(s.Store.In(feed.Tenant.Key).Request(t.Context(), guarded.Request))(t)
		Equal(t, "its entry in the log", fmt.Sprint(logged.RequestID, logged.Outcome, logged.Message, logged.Counts),
			fmt.Sprint(guarded.RequestID, "ok", guarded.Counts))
	})
}

func TestAHeldRunIsSupersededOrExpires(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		other := s.NewFeed(feed.Tenant, "other")
		applied := feed.Sync(User("E0"))
		s.SetReview(feed, access.ReviewAlways)
		first := feed.Sync(User("E1")).Fails("held")
		feed.Sync(dryRun, User("E2")).Counts(store.Counts{Created: 1})
		other.Sync(User("E3")).Want(200)
		Equal(t, "after a dry run, and another feed's", s.RunOf(feed, first).State, store.Held)

		second := feed.Sync(User("E2")).Fails("held")
		Says(t, fmt.Sprint(s.Review(feed).Approve(ctx, s.RunOf(feed, first))), "superseded")
		Equal(t, "its rows", rowsOf(t, s, feed, s.RunOf(feed, first), 1), nil)

		s.Advance(store.RunLife - time.Minute)
		s.Trim(s.Now().AddDate(0, 0, -90))
		Equal(t, "just in time", s.RunOf(feed, second).State, store.Held)
		preview := Must(s.Review(feed).PreviewUndo(ctx, s.RunOf(feed, applied)))(t)
		Equal(t, "an undo just in time", preview.Counts, store.Counts{Deactivated: 1})
		s.Advance(time.Minute)
		Says(t, fmt.Sprint(s.Review(feed).Approve(ctx, s.RunOf(feed, second))), "expired")
		_, err := s.Review(feed).Undo(ctx, s.RunOf(feed, applied))
		Says(t, fmt.Sprint(err), "14 days")
		s.Trim(s.Now().AddDate(0, 0, -90))
		Equal(t, "rows kept", len(rowsOf(t, s, feed, s.RunOf(feed, second), 1))+len(rowsOf(t, s, feed, s.RunOf(feed, applied), 0)), 0)

		third := feed.Sync(User("E4")).Fails("held")
		Check(t, s.RemoveFeed(ctx, feed.Tenant.Key, "hr"))
		Equal(t, "without its feed", s.RunOf(feed, third).State, store.Discarded)
		s.Trim(s.Now().Add(time.Minute))
		Equal(t, "past retention", Must(s.Review(feed).Runs(ctx, 0, 9))(t), nil)
	})
}

func TestAHeldRunKeepsPasswordsOnlyAsHashes(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Create("Old").Is("created")
	s.SetReview(feed, access.ReviewAlways)
	run := s.RunOf(feed, feed.Sync(User("Old", WithPassword), User("New", WithPassword), User("Later", WithPassword, Tag("lastName", "")),
		User("Never", Tag("password", Password+strings.Repeat("!", 128)))))
	Hides(t, fmt.Sprint(rowsOf(t, s, feed, run, 1)), Password)

	Must(s.SetSettings(t.Context(), feed.Tenant.Key, "names=one"))(t)
	Check(t, s.Review(feed).Approve(t.Context(), run))
	Equal(t, "counts", run.Counts, store.Counts{Created: 2, Unchanged: 1, Rejected: 1})
	filter := store.RejectionFilter{Page: store.Page{Limit: 9}}
	rejections := Must(s.Store.In(feed.Tenant.Key).Rejections(t.Context(), run.Request, filter))(t)
	Equal(t, "rejections", len(rejections), 1)
	app := s.NewApp(access.Registration{}, feed.Tenant)
	app.SignIn("login.New", "acme")
	app.SignIn("login.Later", "acme")
}

func TestWhoComesBackHasTheirWayInButNotTheirOldAccess(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		app := s.NewApp(access.Registration{}, feed.Tenant)
		id := feed.Create("E1", WithPassword).Is("created").ID
		feed.Create("E2").Is("created")
		upstream := access.Upstream{Issuer: "https://idp.example", ClientID: "rosterd", ClientSecret: "unused"}
		Check(t, s.SetUpstream(ctx, feed.Tenant.Key, upstream))
		Check(t, s.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
			return tx.In(feed.Tenant.Key).LinkUser(ctx, id, "https://idp.example", "1")
		}))
		tokens, machine := app.SignIn("login.E1", "acme"), app.Machine("tenant=acme").Auth()

		// Three nights in a row, taken back from the last.
		runs := []*store.Run{
			s.RunOf(feed, feed.Sync(deactivateMissing, User("E2"))),
			s.RunOf(feed, feed.Sync(User("E1", Tag("title", "Temp")))),
			s.RunOf(feed, feed.Sync(User("E1", Tag("title", "Lead")))),
		}
		cursor := JSON[struct{ Cursor string }](s.Get("/v1/changes?after=latest", machine)).Cursor
		for i := range runs {
			Equal(t, "left", Must(s.Review(feed).Undo(ctx, runs[len(runs)-1-i]))(t).Left, nil)
		}
		s.Get("/v1/changes?after="+cursor, machine).Want(200, `"updated"`, `"deactivated"`, `"reactivated"`)
		Hides(t, feed.GetUser("E1").User.XML, "title")
		Equal(t, "link", Must(s.Store.In(feed.Tenant.Key).LinkOf(ctx, id))(t), "1 at https://idp.example")
		s.Get("/v1/me", tokens.Auth()).Want(401)
		app.Refresh(tokens.RefreshToken).Want(400)
		s.NewBrowser().Open(app.AuthorizeURL()).SignIn("login.E1", "acme").Shows(200, "Allow")

		// An undo is a run, and can be undone.
		latest := Must(s.Review(feed).Runs(ctx, 0, 1))(t)[0]
		redo := Must(s.Review(feed).Undo(ctx, &latest))(t)
		Equal(t, "a redo", redo.Counts, store.Counts{Deactivated: 1})
	})
}

func TestErasureReachesHeldRunsAndWhatUndoKeeps(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		id := feed.Create("Zebedee1", WithPassword, Tag("lastName", "Zebedee")).Is("created").ID
		applied := s.RunOf(feed, feed.Sync(User("E1"), User("Zebedee1", Tag("lastName", "Zebedeeson"))))
		s.SetReview(feed, access.ReviewAlways)
		held := s.RunOf(feed, feed.Sync(User("E2"), User("Zebedee1", Tag("title", "Lead")), User("Zebedee2"), User("Zebedee3")))

		Must(s.Erase(ctx, feed.Tenant, id))(t)
		Must(s.EraseRejected(ctx, feed.Tenant, "Zebedee2"))(t)
		Must(s.Erase(ctx, feed.Tenant, feed.Create("Zebedee3").Is("created").ID))(t)
		Hides(t, fmt.Sprint(rowsOf(t, s, feed, applied, 0), rowsOf(t, s, feed, held, 1)), "Zebedee")

		Check(t, s.Review(feed).Approve(ctx, held))
		Equal(t, "approved", held.Counts, store.Counts{Created: 1})
		Equal(t, "undone", Must(s.Review(feed).Undo(ctx, applied))(t).Counts, store.Counts{Deactivated: 1})
		feed.GetUser("Zebedee1").Fails("not_found")
	})
}

func TestErasureReachesAHeldRecordThatHasNoKey(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		id := feed.Create("E0", Tag("loginName", "Quill")).Is("created").ID
		s.SetReview(feed, access.ReviewAlways)
		keyless := func(name string) string { return User("", Tag("loginName", name), Tag("lastName", name)) }
		held := s.RunOf(feed, feed.Sync(keyless("Zebedee"), User("E1"), keyless("Quill"), keyless("Stays")))

		zebedee := Must(s.Store.In(feed.Tenant.Key).RejectedPeople(ctx, "zebedee", 1))(t)[0]
		Must(s.EraseKeyless(ctx, feed.Tenant, zebedee.Request, zebedee.Position))(t)
		Must(s.Erase(ctx, feed.Tenant, id))(t)
		Hides(t, Dump(t, database), "Zebedee", "Quill")

		Check(t, s.Review(feed).Approve(ctx, held))
		Equal(t, "approved", held.Counts, store.Counts{Created: 1, Rejected: 1})
	})
}

func TestUndoLeavesAFieldThatWasChangedAndChangedBack(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Create("E1", Tag("title", "Analyst")).Is("created")
	promotion := s.RunOf(feed, feed.Sync(User("E1", Tag("title", "Lead"), Tag("lastName", "Quill"))))
	feed.Update("E1", Tag("title", "Chief")).Is("updated", "title")
	feed.Update("E1", Tag("title", "Lead")).Is("updated", "title")
	Equal(t, "left", Must(s.Review(feed).Undo(t.Context(), promotion))(t).Left, []run.Left{{ExternalID: "E1", Field: "title"}})
	Says(t, feed.GetUser("E1").User.XML, "Lead", "Okafor")
}
