package employment_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/store"
)

func TestMain(m *testing.M) { MainWithSeed(m) }

// world is a tenant with an HR feed, a second one, a provider and an app. Its clock begins at now.
type world struct {
	*Server
	t              *testing.T
	hr, other, idp *Feed
	app            *App
}

func newWorld(t *testing.T, s *Server, slug string, settings ...string) *world {
	w := &world{Server: s, t: t, hr: s.NewTenant(slug, settings...)}
	w.other, w.idp = s.NewFeed(w.hr.Tenant, "other"), s.NewFeed(w.hr.Tenant, "idp")
	w.app = s.NewApp(access.Registration{}, w.hr.Tenant)
	return w
}

func inWorld(t *testing.T, test func(t *testing.T, w *world)) {
	OnEachEngine(t, func(t *testing.T, database string) {
		test(t, newWorld(t, StartOn(t, database, StartingAt(now)), "acme"))
	})
}

// Parts of a sync.
var everyone = Tag("deactivateMissing", "true") + Tag("maxDeactivations", "999")

func starts(day string) string { return Tag("startDate", day) }
func ends(day string) string   { return Tag("endDate", day) }
func leaver(key string) string { return Tag("deactivate", key) }

func groups(pairs ...string) string {
	var list strings.Builder
	for _, pair := range pairs {
		category, group, _ := strings.Cut(pair, ":")
		fmt.Fprintf(&list, `<membership group=%q category=%q title=%[1]q/>`, group, category)
	}
	return "<memberships>" + list.String() + "</memberships>"
}

func (w *world) user(key string) *store.Person { return w.UserOf(w.hr, key) }

func (w *world) is(key string, want employment.State) {
	w.t.Helper()
	Equal(w.t, "the state of "+key, w.user(key).State, want)
}

func (w *world) await(key string, want employment.State) {
	w.t.Helper()
	Await(w.t, key+" to be "+string(want), func() bool { return w.user(key).State == want })
}

func (w *world) groupsOf(key string) (names []string) {
	for _, m := range w.user(key).Memberships {
		names = append(names, m.Category+":"+m.Title)
	}
	return names
}

func (w *world) auth() string { return w.app.Machine("tenant=" + w.hr.Tenant.Slug).Auth() }

// rest sends an app's request about a user.
func (w *world) rest(method, key, body string) *Response {
	return w.Do(method, "/v1/users/"+w.user(key).ID, body, w.auth(), "If-Match: *")
}

// provide sends the provider's PATCH of one attribute.
func (w *world) provide(key, path, value string) *Response {
	return w.idp.Patch("/Users/"+w.user(key).ID, fmt.Sprintf(`{"op": "replace", "path": %q, "value": %s}`, path, value))
}

func (w *world) setActive(key string, active bool) error {
	return w.SetActive(w.t.Context(), w.hr.Tenant, w.user(key).ID, active)
}

// edit is an admin's, of one field.
func (w *world) edit(key string, f *person.Field, value string) {
	w.t.Helper()
	p := w.user(key)
	Check(w.t, w.EditPerson(w.t.Context(), w.hr.Tenant, p.ID, p.Version, new(person.Builder).Set(f, value).Build()))
}

func (w *world) undo(reply *Reply) []run.Left {
	w.t.Helper()
	return Must(w.Review(w.hr).Undo(w.t.Context(), w.RunOf(w.hr, reply)))(w.t).Left
}

// heard returns what apps have heard of a user, each as its action and what changed.
func (w *world) heard(key string) (events []string) {
	changes := JSON[struct {
		Embedded []struct {
			ID, Action string
			Changed    []string
		} `json:"_embedded"`
	}](w.Get("/v1/changes?limit=100", w.auth()).Want(200))
	for _, c := range changes.Embedded {
		if c.ID == w.user(key).ID {
			events = append(events, strings.Join(append([]string{c.Action}, c.Changed...), " "))
		}
	}
	return events
}

func at(text string) time.Time {
	t, err := time.Parse(time.RFC3339, text)
	if err != nil {
		panic(err)
	}
	return t
}
