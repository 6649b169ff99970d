package run_test

import (
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestMain(m *testing.M) { MainWithSeed(m) }

const (
	dryRun            = "<dryRun>true</dryRun>"
	deactivateMissing = "<deactivateMissing>true</deactivateMissing>"
)

func named(externalID, login string) string { return User(externalID, Tag("loginName", login)) }

func leaver(externalID string) string { return Tag("deactivate", externalID) }

func TestSyncGivesAResultPerRecord(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		feed.Sync(Staff(1, 8, Tag("title", "Clerk"))).Counts(store.Counts{Created: 7})
		feed.Deactivate("E3").Is("deactivated")

		reply := feed.Sync(deactivateMissing,
			User("E9"), User("E1"), User("E2", Tag("title", "Lead")), User("E3"), User("E4", Tag("email", "bad")),
			User("E5"), leaver("E6"), leaver("E5"), leaver("nobody"))
		reply.Counts(store.Counts{Created: 1, Updated: 1, Unchanged: 1, Reactivated: 1, Deactivated: 2, Rejected: 4})
		Equal(t, "results", reply.Statuses(), []string{
			"E9 created", "E1 unchanged", "E2 updated", "E3 reactivated", "E4 rejected",
			"E5 rejected", "E6 deactivated", "E5 rejected", "nobody rejected", "E7 deactivated",
		})
		Equal(t, "changed", reply.Results[2].Changed, []string{"title"})
		Equal(t, "invalid", Brief(reply.Results[4].Problems), []string{"email format"})
		Equal(t, "twice", Brief(reply.Results[5].Problems), []string{"externalID duplicate"})
		Equal(t, "unknown", Brief(reply.Results[8].Problems), []string{"externalID unknown"})
		Equal(t, "id of the missing", reply.Results[9].ID, feed.GetUser("E7").ID)
		Says(t, feed.GetUser("E1").User.XML, "Clerk")
		Hides(t, feed.GetUser("E3").User.XML, "Clerk")
		Equal(t, "a rejected user is not missing", feed.GetUser("E4").Active, true)
	})
}

func TestLoginNamesChangeHands(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		feed := StartOn(t, database).NewTenant("acme")
		feed.Sync(named("A", "a"), named("B", "b"), named("C", "c"), named("D", "d")).Counts(store.Counts{Created: 4})
		feed.Sync(named("A", "B"), named("B", "c"), named("C", "a")).Counts(store.Counts{Updated: 3})
		feed.Sync(named("J", "d"), leaver("D")).Counts(store.Counts{Created: 1, Deactivated: 1})
		feed.Sync(deactivateMissing, named("K", "d"), named("A", "B"), named("B", "c"), named("C", "a")).
			Counts(store.Counts{Created: 1, Unchanged: 3, Deactivated: 1})

		broken := feed.Sync(named("A", "c"), User("B", Tag("loginName", "b"), Tag("email", "bad")), named("L", "b"))
		Equal(t, "a chain with a bad link", broken.Statuses(), []string{"A rejected", "B rejected", "L rejected"})
		Says(t, broken.Results[0].Problems[0].Message, `stays with the user "B"`)
		Says(t, broken.Results[2].Problems[0].Message, `stays with the user "A"`)
		Says(t, feed.GetUser("A").User.XML, "<loginName>B<")
	})
}

func TestAChainLongerThanATransactionCommitsWhole(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	const n = 1100
	feed.Sync(Staff(0, n)).Counts(store.Counts{Created: n})
	var rotated []string
	for i := range n {
		rotated = append(rotated, named(fmt.Sprint("E", i), fmt.Sprint("login.E", (i+1)%n)))
	}
	feed.Sync(rotated...).Counts(store.Counts{Updated: n})
}

func TestGuard(t *testing.T) {
	t.Parallel()
	s := Start(t)
	for i, c := range []struct {
		active, leaving int
		option          string
		trips           bool
	}{
		{20, 10, "", false},
		{20, 11, "", true},
		{110, 11, "", false},
		{109, 11, "", true},
		{3, 3, "", true},
		{3, 3, "3", false},
		{20, 11, "11", false},
		{20, 2, "1", true},
		{20, 1, "0", true},
		{0, 0, "", false},
	} {
		feed := s.NewTenant(fmt.Sprint("t", i))
		feed.Sync(Staff(0, c.active))
		// Another feed's users neither count nor go missing.
		s.NewFeed(feed.Tenant, "contractors").Sync(Staff(500, 520))
		request := deactivateMissing + Tag("maxDeactivations", c.option) + Staff(c.leaving, c.active) + User("joiner")
		for _, rehearsal := range []string{dryRun, ""} {
			if reply := feed.Sync(rehearsal, request); c.trips {
				Says(t, reply.Fails("too_many_deactivations").FaultText, fmt.Sprint("deactivate ", c.leaving, " users"), "maxDeactivations")
				feed.GetUser("joiner").Fails("not_found")
			} else {
				reply.Counts(store.Counts{Created: 1, Unchanged: c.active - c.leaving, Deactivated: c.leaving})
			}
		}
	}

	feed := s.NewTenant("named")
	feed.Sync(Staff(0, 20))
	var leavers []string
	for i := range 11 {
		leavers = append(leavers, leaver(fmt.Sprint("E", i)))
	}
	feed.Sync(leavers...).Fails("too_many_deactivations")

	small := s.NewTenant("small")
	small.Sync(Staff(0, 3))
	small.Sync(deactivateMissing, leaver("E0")).Fails("too_many_deactivations")
	small.Sync(leaver("E0"), leaver("E1"), leaver("E2")).Counts(store.Counts{Deactivated: 3})
}

func TestARemovedFeedsUsersGoToTheNextThatSendsThem(t *testing.T) {
	t.Parallel()
	s := Start(t)
	old := s.NewTenant("acme")
	old.Sync(Staff(0, 3))
	Check(t, s.RemoveFeed(t.Context(), old.Tenant.Key, "hr"))
	next := s.NewFeed(old.Tenant, "new")
	next.Sync(deactivateMissing, Staff(0, 2)).Counts(store.Counts{Unchanged: 2})
	Equal(t, "results", next.Sync(deactivateMissing, Staff(0, 1)).Statuses(), []string{"E0 unchanged", "E1 deactivated"})
}

func TestPasswordsInASyncAreInitial(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	has := func(password string) bool {
		return Must(s.Hasher.Verify(t.Context(), Must(s.Store.In(feed.Tenant.Key).User(t.Context(), "E0"))(t).Password, password))(t)
	}
	feed.Sync(User("E0", Tag("password", "first"))).Is("created")
	feed.Sync(User("E0", Tag("password", "second&"))).Is("unchanged")
	feed.Sync(User("E0", `<password xsi:nil="true"/>`)).Is("unchanged")
	Equal(t, "kept", has("first"), true)
	feed.Deactivate("E0")
	feed.Sync(User("E0", Tag("password", "third"))).Is("reactivated")
	Equal(t, "set on a rehire", has("third"), true)

	feed.Sync(dryRun, Staff(0, 1001, Tag("password", "p"))).Counts(store.Counts{Created: 1000, Unchanged: 1})
	Says(t, feed.Sync(Staff(0, 1002, Tag("password", "p"))).Fails("too_large").FaultText, "1,000")
	feed.GetUser("E1").Fails("not_found")
}

func TestADryRunLeavesTheCatalogAlone(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Sync(dryRun, User("E1", `<causes><cause name="Arts"/></causes>`)).Is("created")
	Equal(t, "catalog", Must(s.Store.In(feed.Tenant.Key).WholeCatalog(t.Context()))(t), nil)
}

func TestACutUploadChangesNothing(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	whole := Envelope("syncUsers", Staff(0, 2))
	for cut := strings.Index(whole, "<user>"); cut < len(whole); cut += 7 {
		Says(t, feed.Post(whole[:cut]).Fails("malformed").FaultText, "cut short")
	}
	feed.GetUser("E0").Fails("not_found")
}

func TestTwoSyncsAtOnceLeaveOneOrTheOther(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		other := *feed
		if store.IsPostgres(database) {
			other.Client = StartOn(t, database).Client
		}
		const n = 1200
		summaries := Race(2, func(i int) store.Counts {
			return store.Counts([]*Feed{feed, &other}[i].Sync(Staff(0, n, Tag("title", fmt.Sprint(i)))).Summary)
		})
		Equal(t, "summaries", summaries, map[store.Counts]int{{Created: n}: 1, {Updated: n}: 1})
		title := Must(s.Store.In(feed.Tenant.Key).User(t.Context(), "E0"))(t).Title
		feed.Sync(Staff(0, n, Tag("title", title))).Counts(store.Counts{Unchanged: n})
	})
}

func TestChinookTwice(t *testing.T) {
	t.Parallel()
	envelope := string(OutsideFile(t, "people/chinook-sync.xml"))
	s := Start(t)
	for setting, good := range map[string]int{"required": 28, "optional": 57} {
		feed := s.NewTenant(setting, "state="+setting)
		feed.Post(envelope).Counts(store.Counts{Created: good, Rejected: 59 - good})
		feed.Post(envelope).Counts(store.Counts{Unchanged: good, Rejected: 59 - good})
	}
}
