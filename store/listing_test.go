package store_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// SQLite's planner has no statistics here, so its plans hold at any size.
// PostgreSQL's are checked before and after it has any.
func TestLookupsUseAnIndex(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		var batch strings.Builder
		for i := range 1500 {
			batch.WriteString(User(fmt.Sprint("E", i), Tag("email", fmt.Sprintf("e%d@example.com", i)),
				fmt.Sprintf(`<memberships><membership group="%d" category="Dept" title="T"/></memberships>`, i%100)))
		}
		feed.Sync(batch.String()).Want(200)

		check := func() {
			for _, lookup := range []struct {
				index  string
				filter store.Filter
			}{
				{"people_email", store.Filter{Email: "e7@example.com"}},
				{"people_external_id", store.Filter{ExternalID: "E7"}},
				{"people_login_key", store.Filter{LoginName: "login.E7"}},
				{"people_lookup_id", store.Filter{LookupID: "E7"}},
				{"words", store.Filter{Search: "okafor E77"}},
				{"words", store.Filter{Name: "Ada Lovel"}},
				{"tags", store.Filter{Group: "7"}},
				{"managers", store.Filter{Reach: store.Reach{Viewer: 1}}},
			} {
				index, filter := lookup.index, lookup.filter
				filter.Active = new(true)
				plan := Must(s.Store.In(feed.Tenant.Key).PlanOf(t.Context(), &filter, store.Page{Limit: 26}))(t)
				if !strings.Contains(plan, index) && !strings.Contains(plan, "SEARCH g USING PRIMARY KEY") {
					t.Errorf("want %s in:\n%s", index, plan)
				}
				if index == "words" {
					// It also reads the newest few, by a seek.
					plan = regexp.MustCompile(`people_listing( \(tenant=\? AND seq>\?\)|.*\n.*\(seq > \$)`).ReplaceAllString(plan, "")
				}
				Hides(t, plan, "Seq Scan", "people_listing", "SCAN p", "SCAN g", "SCAN catalog", "SCAN words", "(tenant=? AND kind=?)")
			}
			next := store.Page{After: 1000, Limit: 26}
			plan := Must(s.Store.In(feed.Tenant.Key).PlanOf(t.Context(), &store.Filter{Active: new(true)}, next))(t)
			Hides(t, plan, "Seq Scan", "SCAN p", "TEMP B-TREE")
			if !strings.Contains(plan, "seq>?") && !strings.Contains(plan, "(seq > ") {
				t.Errorf("a next link doesn't seek:\n%s", plan)
			}
			plan = Must(s.Store.In(feed.Tenant.Key).PlanOfSync(t.Context()))(t)
			if !strings.Contains(plan, "(external_id=?)") && !strings.Contains(plan, "Index Cond: (external_id = ") {
				t.Errorf("a sync doesn't look its users up:\n%s", plan)
			}
		}
		check()
		if store.IsPostgres(database) {
			Must(bare(t, database, 1).ExecContext(t.Context(), "ANALYZE"))(t)
			check()
		}
	})
}

// A few who were modified are found by an index, and thousands by a walk that begins at the first of them.
func TestModifiedFromAmongFewAndMany(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		var times []time.Time
		for _, ends := range [][2]int{{0, 5001}, {5001, 10_002}, {9000, 9003}} {
			s.Advance(time.Minute)
			times = append(times, s.Now())
			var batch strings.Builder
			for i := ends[0]; i < ends[1]; i++ {
				batch.WriteString(User(fmt.Sprint(i), Tag("title", fmt.Sprint(len(times)))))
			}
			feed.Sync(batch.String()).Want(200)
		}
		for i, want := range []string{"0 1 of 10002, then 2", "5001 5002 of 5001, then 5003", "9000 9001 of 3, then 9002"} {
			from, filter := s.Store.In(feed.Tenant.Key), store.Filter{ModifiedFrom: times[i]}
			page, total, err := from.PeopleAndCount(ctx, new(filter), store.Page{Limit: 2}, 0)
			Check(t, err)
			next := Must(from.People(ctx, new(filter), store.Page{After: int64(page[1].Key), Limit: 2}))(t)
			Equal(t, "people", fmt.Sprintf("%s %s of %d, then %s", page[0].ExternalID, page[1].ExternalID, total, next[0].ExternalID), want)
		}
		plan := Must(s.Store.In(feed.Tenant.Key).PlanOf(ctx, &store.Filter{ModifiedFrom: times[2]}, store.Page{Limit: 26}))(t)
		Says(t, plan, "people_modified")
	})
}

// The costs in the URL have a small table seem as a large one does before it has statistics.
func TestPostgreSQLStartsNoWorkersForALookup(t *testing.T) {
	t.Parallel()
	s := StartOn(t, WithSettings(Postgres(t),
		"parallel_setup_cost=0", "parallel_tuple_cost=0", "min_parallel_table_scan_size=0", "min_parallel_index_scan_size=0"))
	feed := s.NewTenant("acme")
	for _, filter := range []store.Filter{{}, {Email: "e7@example.com"}, {LoginName: "login.E7"}, {Search: "okafor"}} {
		Hides(t, Must(s.Store.In(feed.Tenant.Key).PlanOf(t.Context(), &filter, store.Page{Limit: 26}))(t), "Gather")
	}
}
