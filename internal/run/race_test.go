package run

import (
	"context"
	"path/filepath"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// These tests step through a sync by hand, to put another request between its plan and its writes.
type stage struct {
	t     *testing.T
	store *store.Store
	feed  access.Feed
}

func newStage(t *testing.T) *stage {
	t.Helper()
	db, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "db"), time.Now)
	s := &stage{t: t, store: db}
	s.check(err)
	t.Cleanup(func() { s.check(db.Close()) })
	tenant := access.Tenant{Slug: "acme"}
	s.check(db.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error { return tx.AddTenant(ctx, &tenant) }))
	s.check(db.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
		return tx.In(tenant.Key).AddFeed(ctx, &access.Feed{Name: "hr", Username: "hr"})
	}))
	s.feed, err = db.FeedByUsername(t.Context(), "hr")
	s.check(err)
	return s
}

func (s *stage) check(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *stage) call() *roster.Call {
	return roster.New(s.store, nil).Call(&s.feed, access.NewID(), &roster.Vocabulary{})
}

func (s *stage) newRun(call *roster.Call, batch *Batch) *run {
	return New(s.store, roster.New(s.store, nil), nil, "").newRun(call, batch)
}

func user(externalID, login string) person.Change {
	return person.ChangeTo(&person.Record{ExternalID: externalID, LoginName: login, FirstName: "Ada", LastName: "Okafor"})
}

func (s *stage) create(externalID, login string) {
	s.t.Helper()
	_, err := s.call().Create(s.t.Context(), user(externalID, login))
	s.check(err)
}

func (s *stage) erase(externalID string) {
	s.t.Helper()
	caller := roster.Caller{Tenant: s.feed.Tenant}
	s.check(roster.New(s.store, nil).Write(s.t.Context(), caller, func(ctx context.Context, w *roster.Writer) error {
		p, err := w.User(ctx, externalID)
		if err != nil {
			return err
		}
		return w.Erase(ctx, &p)
	}))
}

func TestSomeoneErasedAfterThePlanStaysErased(t *testing.T) {
	for _, held := range []bool{false, true} {
		s, ctx := newStage(t), t.Context()
		gone := []string{"GoneChanged", "GoneRejected", "GoneMissing"}
		for _, key := range append(gone, "Stays") {
			s.create(key, key)
		}
		r := s.newRun(s.call(), &Batch{DeactivateMissing: true, Rows: []Row{
			{Change: user("GoneChanged", "new")}, {Change: user("GoneRejected", "a&b")}, {Change: user("Stays", "renamed")},
		}})
		s.check(r.plan(ctx))
		s.check(r.begin(ctx, !held))
		for _, key := range gone {
			s.erase(key)
		}
		if held {
			s.check(r.hold(ctx))
		} else {
			s.check(r.complete(ctx, nil))
		}

		users, err := r.from.Users(ctx, gone)
		s.check(err)
		rows, err := r.from.RunRows(ctx, r.stored.Shown(), store.RowFilter{Limit: 9})
		s.check(err)
		rejections, err := r.from.Rejections(ctx, r.stored.Request, store.RejectionFilter{Page: store.Page{Limit: 9}})
		s.check(err)
		if len(users) > 0 || len(rows) != 1 || len(rejections) > 0 {
			t.Errorf("held %t: got the users %v, the rows %v and the rejections %v; want one row and no more",
				held, users, rows, rejections)
		}
	}
}

func TestASyncAdjustsToChangesMadeAfterItsPlan(t *testing.T) {
	s, ctx := newStage(t), t.Context()
	s.create("A", "a")
	s.create("B", "b")
	s.create("Leaver", "l")
	s.create("Mover", "m")

	joiner := person.ChangeTo(&person.Record{
		ExternalID: "Joiner", LoginName: "m", FirstName: "Ada", LastName: "Okafor", Skills: []string{"Go"},
	})
	batch := &Batch{Rows: []Row{{Change: user("A", "b")}, {Change: user("B", "c")}, {Change: user("D", "d")}, {Change: user("E", "e")},
		{Change: joiner}, {Change: user("Mover", "l")}, {Change: user("Leaver", ""), Leaver: true}}}
	r := s.newRun(s.call(), batch)
	s.check(r.plan(ctx))
	s.check(r.begin(ctx, true))
	s.create("C", "c")
	s.create("E", "e")
	// The joiner's skill was allowed when the plan was made.
	r.Caller.Tenant.Settings.ClosedCatalog = true
	s.check(r.apply(ctx))

	var got []roster.Status
	for _, result := range r.results() {
		got = append(got, result.Status)
	}
	want := []roster.Status{
		roster.Rejected, roster.Rejected, roster.Created, roster.Unchanged, roster.Rejected, roster.Updated, roster.Deactivated,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("statuses (-want +got):\n%s", diff)
	}
	for login, want := range map[string]string{"a": "A", "b": "B", "c": "C", "d": "D", "e": "E", "l": "Mover"} {
		if holder, err := r.from.UserByLogin(ctx, login); err != nil || holder.ExternalID != want {
			t.Errorf("login %s is held by %q (%v), want %s", login, holder.ExternalID, err, want)
		}
	}
}

func TestARunThatFallsSilentCountsAsCutShort(t *testing.T) {
	s, ctx := newStage(t), t.Context()
	s.create("A", "a")
	r := s.newRun(s.call(), &Batch{Rows: []Row{{Change: user("B", "b")}}})
	s.check(r.plan(ctx))
	s.check(r.begin(ctx, true))
	stored, err := r.from.Run(ctx, r.Caller.RequestID)
	s.check(err)
	for silence, want := range map[time.Duration]bool{time.Minute: false, 3 * time.Minute: true} {
		if got := CutShort(&stored, time.Now().Add(silence)); got != want {
			t.Errorf("cut short after %s: got %t, want %t", silence, got, want)
		}
	}
}

func TestAnApprovalOutlastsTheRotationOfTheSecret(t *testing.T) {
	s, ctx := newStage(t), t.Context()
	call := roster.New(s.store, nil).AdminCall(&s.feed, access.NewID(), &roster.Vocabulary{})
	r := s.newRun(call, &Batch{Rows: []Row{{Change: user("A", "a")}}})
	s.check(r.plan(ctx))
	s.check(r.begin(ctx, true))
	s.check(s.store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		return tx.In(s.feed.Tenant.Key).SetFeedSecret(ctx, s.feed.Key, "another", secret.Retired{})
	}))
	s.check(r.complete(ctx, nil))
	feed, err := r.from.FeedByKey(ctx, s.feed.Key)
	s.check(err)
	if feed.LastSuccess.IsZero() || r.stored.Counts.Created != 1 {
		t.Errorf("the feed is %+v after the run %+v, want a success with one user", feed, r.stored)
	}
}
