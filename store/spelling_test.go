package store_test

import (
	"net/url"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// keysFound lists the externalIDs that a filter of the REST API finds.
func keysFound(s *Server, auth, filter, value string) (keys []string) {
	page := JSON[struct {
		Users []struct{ ExternalID string } `json:"_embedded"`
	}](s.Get("/v1/users?"+filter+"="+url.QueryEscape(value), auth).Want(200))
	for _, user := range page.Users {
		keys = append(keys, user.ExternalID)
	}
	return keys
}

func TestInvisibleCharactersAreDroppedFromIdentifiers(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		app := s.NewApp(access.Registration{}, feed.Tenant)
		auth := app.Machine("tenant=acme").Auth()
		const persian = "علی\u200cرضا"
		feed.Create("E\u200b1", Tag("loginName", "\u200emnovak"), WithPassword,
			Tag("email", "m\u00adn@example.com\u2060"), Tag("firstName", persian)).Is("created")
		clean := User("E1", Tag("loginName", "mnovak"), Tag("email", "mn@example.com"), Tag("firstName", persian))
		Says(t, feed.GetUser("E1").User.XML, ">E1<", ">mnovak<", ">mn@example.com<", persian)

		invisibles := []string{"\u200b", "\u200c", "\u200f", "\u202a", "\u2066", "\ufeff", "\u00ad", "\ufe0f", "\u3164", "\U000e0001"}
		for _, invisible := range invisibles {
			key, login, email := "E"+invisible+"1", invisible+" MNo"+invisible+"vak", "mn@exam"+invisible+"ple.com"
			lookalike := User(key, Tag("loginName", "mnovak"+invisible), Tag("email", email), Tag("firstName", persian))
			feed.Sync(Tag("deactivateMissing", "true"), lookalike).Is("unchanged")
			feed.Sync(clean, User(key)).Counts(store.Counts{Rejected: 2})
			feed.Create("E2", Tag("loginName", login)).Fails("conflict", "loginName duplicate")
			feed.Create(invisible, Tag("loginName", "other")).Fails("invalid", "externalID required")
			for filter, value := range map[string]string{"externalID": key, "lookupID": key, "loginName": login, "email": email} {
				Equal(t, filter, keysFound(s, auth, filter, value), []string{"E1"})
			}
		}
		app.SignIn("mno\u200bvak", "\u200eacme")
		s.NewAccount("ad\u200bmin@example.com", feed.Tenant)
		app.SignIn("admin@example.com\u200f", "")
	})
}

func TestTheCatalogTakesLookalikesForOneTerm(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		auth := s.NewApp(access.Registration{}, feed.Tenant).Machine("tenant=acme").Auth()
		user := func(key, space string) string {
			return User(key, `<skills><skill name="First`+space+`Aid"/><skill name="first aid"/></skills>`,
				`<memberships><membership group="New`+space+`York" category="Sales`+space+`office" title="NY"/></memberships>`)
		}
		everyone := user("E1", "\u00a0") + user("E2", " ") + user("E3", "\u202f\u200b")
		feed.Sync(everyone).Counts(store.Counts{Created: 3})
		feed.Sync(everyone).Counts(store.Counts{Unchanged: 3})
		Must(s.AddTerm(t.Context(), feed.Tenant, person.Skill, "First Aid"))(t)
		Must(s.AddTerm(t.Context(), feed.Tenant, person.GroupTerm, "New York", "Sales office", "NYC"))(t)
		s.Get("/v1/skills", auth).Want(200, `"totalCount":1`)
		s.Get("/v1/groups", auth).Want(200, `"totalCount":1`, "NYC")
		for filter, value := range map[string]string{"skill": "FIRST\u00a0AID", "group": "New York", "category": "Sales office"} {
			Equal(t, filter, keysFound(s, auth, filter, value), []string{"E1", "E2", "E3"})
		}
	})
}
