package store_test

import (
	"context"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func browsed(t *testing.T, from store.TenantReader, b store.Browse) (keys []string, total int64) {
	t.Helper()
	b.Limit = max(b.Limit, 3)
	people, total, err := from.Browse(t.Context(), b)
	Check(t, err)
	for _, p := range people {
		keys = append(keys, p.ExternalID)
	}
	return keys, total
}

func TestSearch(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		auth := s.NewApp(access.Registration{}, feed.Tenant).Machine("tenant=acme").Auth()
		create := func(key, first, last string, extras ...string) {
			feed.Create(key, append(extras, Tag("firstName", first), Tag("lastName", last))...).Is("created")
		}
		create("0002", "Leonie", "Köhler", Tag("email", "lk+hr@surf.example"))
		create("A-7", "Bjørn", "O’Brien-Weiß")
		create("B", "Işıl", "van der Berg", Tag("middleName", "Łucja"))
		create("#", "花子", "山田")
		create("Old", "Leon", "Former", Tag("middleName", "D'Angelo dʼArc"))
		feed.Update("Old", Tag("lastName", "Latter")).Is("updated", "lastName")
		s.NewTenant("other").Create("X", Tag("lastName", "Köhler")).Is("created")

		check := func() {
			for text, want := range map[string]string{
				"kohler": "0002", "KÖH leo": "0002", "leon": "0002 Old",
				"lk+hr@surf.example": "0002", "surf": "0002", "000": "0002", "login.0002": "0002",
				"bjorn weiss": "A-7", "O'Brien": "A-7", "obri": "A-7", "brien": "A-7", "a-7": "A-7",
				"ISIL berg": "B", "İşil lucja": "B", "山": "#", "#": "#",
				"latter": "Old", "former": "", "ohler": "", "leonie weiss": "", "%": "", "_": "", "'": "",
				"angelo arc": "Old", "dangelo darc": "Old",
			} {
				Equal(t, "q="+text, strings.Join(keysFound(s, auth, "q", text), " "), want)
				keys, total := browsed(t, s.Store.In(feed.Tenant.Key), store.Browse{Search: text})
				wanted := len(strings.Fields(want))
				Equal(t, "in the console: "+text, fmt.Sprint(len(keys), total), fmt.Sprint(wanted, wanted))
			}
			for name, want := range map[string]string{
				"Leonie Köh": "0002", "kohl": "0002", "leon": "0002 Old", "o'brien-w": "A-7", "o'brien-": "A-7", "isil": "B",
				"van der b": "B", "山": "#", "berg": "", "köhler leonie": "", "surf": "", "lucja": "", "'": "",
			} {
				Equal(t, "name="+name, strings.Join(keysFound(s, auth, "name", name), " "), want)
			}
		}
		check()
		// The end of a run puts everyone in the index.
		feed.Sync(User("Z", Tag("firstName", "Zed"))).Counts(store.Counts{Created: 1})
		check()
		s.Get("/v1/users?q="+url.QueryEscape(strings.Repeat("é x1 ", 2000)+"\x00\xff"), auth).Want(200, `"totalCount":0`)
	})
}

func TestAReleasedDatabaseIsSearchedAndCounted(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		load(t, database, 1)
		s := open(t, database)
		from := s.In(Must(s.Tenant(t.Context(), "acme"))(t).Key)
		keys, _ := browsed(t, from, store.Browse{Search: "okafor zoe"})
		Equal(t, "found", keys, []string{"E1"})
		Equal(t, "members", Must(from.Groups(t.Context(), "depart", store.Page{Limit: 9}))(t)[0].Members, 1)
	})
}

// Thousands of candidates take another way through the store than a few do.
func TestBrowsingByNameAmongFewAndMany(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		const n = 5100
		var users strings.Builder
		for i := range n {
			groups := `<membership group="all" category="Site" title="Everyone"/>`
			if i%1000 == 0 {
				groups += `<membership group="20" category="Dept" title="Finance"/>`
			}
			users.WriteString(User(fmt.Sprint(i), Tag("firstName", fmt.Sprintf("N%04d", n-i)), "<memberships>"+groups+"</memberships>"))
		}
		feed.Sync(users.String()).Counts(store.Counts{Created: n})
		Check(t, s.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error { return tx.In(feed.Tenant.Key).IndexNewPeople(ctx) }))
		feed.Deactivate("4000").Is("deactivated")
		feed.Update("3000", "<memberships/>").Is("updated", "memberships")
		Must(s.Erase(ctx, feed.Tenant, feed.GetUser("2000").ID))(t)
		s.NewFeed(feed.Tenant, "other").Create("Z").Is("created")

		from := s.Store.In(feed.Tenant.Key)
		groups := Must(from.Groups(ctx, "", store.Page{Limit: 9}))(t)
		Equal(t, "active members", []int64{groups[0].Members, groups[1].Members}, []int64{3, n - 3})
		finance, all, hr := groups[0].Seq, groups[1].Seq, Must(from.Feed(ctx, "hr"))(t).Key
		after := Must(from.User(ctx, "5098"))(t).Key
		for name, want := range map[string]int64{"okaf": n, "n000": 9} {
			Equal(t, "name="+name, Must(from.CountPeople(ctx, &store.Filter{Name: name}, 0))(t), want)
		}
		for _, c := range []struct {
			browse store.Browse
			want   string
		}{
			{store.Browse{}, "[Z 5099 5098] 5100"},
			{store.Browse{Feed: hr, After: after}, "[5097 5096 5095] 5099"},
			{store.Browse{Active: new(false)}, "[4000] 1"},
			{store.Browse{Group: finance, Active: new(true)}, "[5000 1000 0] 3"},
			{store.Browse{Group: all, After: after}, "[5097 5096 5095] -1"},
			{store.Browse{Search: "okaf n"}, "[5099 5098 5097] -1"},
			{store.Browse{Search: "okaf", Group: finance}, "[5000 4000 1000] 4"},
			{store.Browse{Search: "okaf n000", Group: all, After: after}, "[5097 5096 5095] 9"},
		} {
			Equal(t, fmt.Sprint(c.browse), fmt.Sprint(browsed(t, from, c.browse)), c.want)
		}
	})
}

func TestASearchFindsPeopleBeforeAndAfterTheirWordsAreIndexed(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed, other := s.NewTenant("acme"), s.NewTenant("other")
		finds := func(text, want string) {
			t.Helper()
			Equal(t, text, fmt.Sprint(browsed(t, s.Store.In(feed.Tenant.Key), store.Browse{Search: text})), want)
		}
		indexed := func() (n int) {
			const query = `SELECT COUNT(*) FROM words WHERE word IN ('lovelace', 'byron', 'king', 'gone')`
			Check(t, bare(t, database, 1).QueryRowContext(ctx, query).Scan(&n))
			return n
		}
		other.Create("Theirs", Tag("lastName", "Byron")).Is("created")
		feed.Create("Ada", Tag("lastName", "Lovelace")).Is("created")
		feed.Update("Ada", Tag("lastName", "Byron")).Is("updated", "lastName")
		Must(s.Erase(ctx, feed.Tenant, feed.Create("G", Tag("lastName", "Gone")).Is("created").ID))(t)
		finds("byr", "[Ada] 1")
		finds("lovel", "[] 0")
		Equal(t, "words in the index", indexed(), 0)

		var crowd strings.Builder
		for i := range 2100 {
			crowd.WriteString(User(fmt.Sprint(i)))
		}
		feed.Sync(crowd.String()).Counts(store.Counts{Created: 2100})
		Equal(t, "words in the index", indexed(), 1)
		finds("byr", "[Ada] 1")
		feed.Update("Ada", Tag("lastName", "King")).Is("updated", "lastName")
		feed.Create("New", Tag("lastName", "Kingston")).Is("created")
		finds("byr", "[] 0")
		finds("king", "[Ada New] 2")
		Equal(t, "words in the index", indexed(), 1)
	})
}

func TestTheIndexLosesTheWordsThatWereStored(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		feed.Create("Renamed").Is("created")
		erased := feed.Create("Erased").Is("created").ID
		// Another release may have cut their names into other words.
		Must(bare(t, database, 0).ExecContext(ctx, `UPDATE people SET words = ' oldspelling'`))(t)
		Check(t, s.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error { return tx.In(feed.Tenant.Key).IndexNewPeople(ctx) }))

		feed.Update("Renamed", Tag("lastName", "King")).Is("updated", "lastName")
		Must(s.Erase(ctx, feed.Tenant, erased))(t)
		Hides(t, Dump(t, database), "oldspelling")
		keys, _ := browsed(t, s.Store.In(feed.Tenant.Key), store.Browse{Search: "ada king"})
		Equal(t, "found", keys, []string{"Renamed"})
	})
}

func TestPeopleWhoComeWithNoRunAreIndexedInBatches(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		tenant := s.NewTenant("acme").Tenant.Key
		for n := range 11 {
			saves := make([]store.Save, 200)
			for i := range saves {
				saves[i].Next = &store.Person{ID: fmt.Sprint(n, "-", i), Record: person.Record{LastName: "Okafor"}}
				saves[i].Next.State = employment.Active
			}
			Check(t, s.Store.WriteIn(ctx, tenant, func(ctx context.Context, tx *store.Tx) error {
				return tx.In(tenant).SavePeople(ctx, saves...)
			}))
		}
		var indexed int
		Check(t, bare(t, database, 0).QueryRowContext(ctx, `SELECT COUNT(*) FROM words`).Scan(&indexed))
		Equal(t, "people in the index", indexed, 2200)
	})
}
