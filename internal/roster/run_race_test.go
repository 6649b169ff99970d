package roster

import (
	"context"
	"path/filepath"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/store"
)

// This test steps through a sync by hand, to put another request between its plan and its writes.
func TestASyncAdjustsToChangesMadeAfterItsPlan(t *testing.T) {
	ctx := t.Context()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	s, err := store.Open(ctx, filepath.Join(t.TempDir(), "db"), time.Now)
	check(err)
	defer s.Close()
	feed := access.Feed{Tenant: access.Tenant{Slug: "acme"}}
	check(s.Write(ctx, func(ctx context.Context, tx *store.Tx) error { return tx.AddTenant(ctx, &feed.Tenant) }))
	check(s.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		return tx.In(feed.Tenant.Key).AddFeed(ctx, &access.Feed{Name: "hr", Username: "hr"})
	}))
	feed, err = s.FeedByUsername(ctx, "hr")
	check(err)
	call := func() *Call { return New(s, nil, "").Call(&feed, "", &Vocabulary{}) }
	user := func(externalID, login string) person.Change {
		return person.ChangeTo(&person.Record{ExternalID: externalID, LoginName: login, FirstName: "Ada", LastName: "Okafor"})
	}
	create := func(externalID, login string) {
		_, err := call().Create(ctx, user(externalID, login))
		check(err)
	}
	create("A", "a")
	create("B", "b")
	create("Leaver", "l")
	create("Mover", "m")

	joiner := person.ChangeTo(&person.Record{ExternalID: "Joiner", LoginName: "m", FirstName: "Ada", LastName: "Okafor", Skills: []string{"Go"}})
	batch := &Batch{Rows: []Row{{Change: user("A", "b")}, {Change: user("B", "c")}, {Change: user("D", "d")}, {Change: user("E", "e")},
		{Change: joiner}, {Change: user("Mover", "l")}, {Change: user("Leaver", ""), Leaver: true}}}
	r := call().newRun(batch)
	check(r.plan(ctx))
	check(r.begin(ctx, true))
	create("C", "c")
	create("E", "e")
	// The joiner's skill was allowed when the plan was made.
	r.caller.Tenant.Settings.ClosedCatalog = true
	check(r.apply(ctx))

	var got []Status
	for _, result := range r.results() {
		got = append(got, result.Status)
	}
	if diff := cmp.Diff([]Status{Rejected, Rejected, Created, Unchanged, Rejected, Updated, Deactivated}, got); diff != "" {
		t.Errorf("statuses (-want +got):\n%s", diff)
	}
	for login, want := range map[string]string{"a": "A", "b": "B", "c": "C", "d": "D", "e": "E", "l": "Mover"} {
		if holder, err := r.from.UserByLogin(ctx, login); err != nil || holder.ExternalID != want {
			t.Errorf("login %s is held by %q (%v), want %s", login, holder.ExternalID, err, want)
		}
	}
}
