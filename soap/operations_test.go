package soap_test

import (
	"regexp"
	"strings"
	"testing"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/soap"
	"rosterd/store"
	"rosterd/wsdl"
)

func TestLifeOfAUser(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		people := s.Store.In(feed.Tenant.Key)

		id := feed.Create("E1", Tag("loginName", "Émile"), Tag("title", "Clerk"), Tag("language", "FR"),
			"<homeAddress><country>USA</country><city>Salem</city></homeAddress>").Is("created").ID
		feed.Create("E1").Fails("conflict", "externalID duplicate")
		feed.Create("e1", Tag("loginName", "éMILE")).Fails("conflict", "loginName duplicate")

		feed.Update("E1", "<homeAddress><postalCode>02134</postalCode></homeAddress><title>Lead</title><language/>").
			Is("updated", "homeAddress", "title", "language")
		got := feed.GetUser("E1")
		Says(t, got.User.XML, "<homeAddress><postalCode>02134</postalCode></homeAddress>", "<language>en</language>", "<loginName>Émile<")
		feed.Update("E1", `<lastName xsi:nil="true"/>`).Fails("invalid", "lastName required")

		before := Must(people.User(t.Context(), "E1"))(t)
		feed.Call("updateUser", "<user>", got.User.XML, "</user>").Is("unchanged")
		Equal(t, "after an unchanged update", Must(people.User(t.Context(), "E1"))(t), before)

		feed.Deactivate("E1").Is("deactivated")
		feed.Deactivate("E1").Is("unchanged")
		feed.Update("E1", Tag("company", "Gone")).Is("updated", "company")
		Equal(t, "active", feed.GetUser("E1").Active, false)

		feed.Create("E2", Tag("loginName", "émile")).Is("created")
		feed.Create("E1", Tag("loginName", "Émile")).Fails("conflict", "loginName duplicate")
		Equal(t, "id after a rehire", feed.Create("E1").Is("reactivated").ID, id)
		Hides(t, feed.GetUser("E1").User.XML, "Lead", "Gone", "homeAddress")

		var actions []store.Action
		history := Must(people.History(t.Context(), id, 99))(t)
		for _, event := range history {
			actions = append(actions, event.Action)
			Equal(t, "actor", event.Actor.String(), "feed hr")
		}
		Equal(t, "history", actions, []store.Action{"reactivated", "updated", "deactivated", "updated", "created"})
		Equal(t, "edit", history[3].Diffs[1], store.Diff{Field: "title", From: "Clerk", To: "Lead"})
		Equal(t, "headcount", Must(people.Headcount(t.Context()))(t), store.Headcount{ActiveUsers: 2})

		s.Stop()
		feed.Client = StartOn(t, database).Client
		Equal(t, "id after a restart", feed.GetUser("E1").ID, id)
	})
}

func TestPasswords(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	is := func(password string) bool {
		user := Must(s.Store.In(feed.Tenant.Key).User(t.Context(), "E1"))(t)
		return user.Password != "" && Must(s.Hasher.Verify(t.Context(), user.Password, password))(t)
	}
	feed.Create("E1", Tag("password", " first ")).Is("created")
	Equal(t, "not trimmed", is(" first "), true)
	Hides(t, feed.GetUser("E1").Body, "password", "argon")

	feed.Update("E1", "<password/>").Is("unchanged")
	feed.Update("E1", Tag("password", " first ")).Is("unchanged")
	feed.Update("E1", Tag("password", "second"), Tag("title", "Lead")).Is("updated", "password", "title")
	Equal(t, "changed", is("second"), true)
	Hides(t, feed.Update("E1", Tag("password", "third&\t")).Fails("invalid", "password format", "password ampersand").Body, "third")
	feed.Update("E1", `<password xsi:nil="true"/>`).Is("updated", "password")
	Equal(t, "removed", is("second"), false)

	feed.Update("E1", Tag("password", "fourth")).Is("updated", "password")
	feed.Deactivate("E1").Is("deactivated")
	feed.Update("E1", Tag("password", "fourth")).Is("unchanged")
	feed.Create("E1").Is("reactivated")
	Equal(t, "after a rehire", is("fourth"), false)
}

func TestSettingsAndCatalog(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme", "order=any")
		catalog := func() (names []string) {
			for _, term := range Must(s.Store.In(feed.Tenant.Key).WholeCatalog(t.Context()))(t) {
				names = append(names, term.Name)
			}
			return names
		}
		sales := `<memberships><membership group="1" category="Dept" title="Sales"/></memberships>`
		feed.Create("E1", `<causes><cause name="Arts"/></causes>`, sales).Is("created")
		feed.Update("E1", Tag("title", "Lead"), Tag("firstName", "Bo")).Is("updated", "firstName", "title")
		feed.Create("E2", `<skills><skill name="Lost"/></skills>`, Tag("email", "bad")).Fails("invalid", "email format")
		feed.Create("E2", `<skills><skill name="Lost"/></skills>`, Tag("loginName", "login.E1")).Fails("conflict", "loginName duplicate")
		feed.Update("E1", `<memberships><membership group="1" category="Dept" title="Revenue"/></memberships>`).Is("updated", "memberships")
		Equal(t, "catalog", catalog(), []string{"Arts", "Revenue"})

		Must(s.SetSettings(t.Context(), feed.Tenant.Key, "catalog=closed"))(t)
		feed.Create("E2", `<causes><cause name="ARTS"/></causes>`, sales).Is("created")
		Says(t, feed.GetUser("E2").User.XML, `<cause name="Arts"/>`, `title="Sales"`)
		feed.Update("E2", `<skills><skill name="Arts"/></skills>`,
			`<managerships><managership group="1" category="dept" title="Sales"/></managerships>`).
			Fails("invalid", "skills[0].name unknown", "managerships[0].group unknown")

		Check(t, s.RemoveTerm(t.Context(), feed.Tenant.Key, person.NameKey(person.Cause, "arts")))
		Must(s.AddTerm(t.Context(), feed.Tenant, person.Cause, "Music"))(t)
		feed.Update("E2", `<causes><cause name="arts"/><cause name="music"/></causes>`).Is("updated", "causes")
		feed.Create("E3", `<causes><cause name="Arts"/></causes>`).Fails("invalid", "causes[0].name unknown")
		Equal(t, "catalog", catalog(), []string{"Music", "Revenue"})
	})
}

func TestRacingCreatesOfOneLoginNameHaveOneWinner(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		feed := StartOn(t, database).NewTenant("acme")
		codes := Race(24, func(i int) string { return feed.Create(string(rune('a'+i)), Tag("loginName", "ada")).Code })
		Equal(t, "outcomes", codes, map[string]int{"": 1, "conflict": 23})
	})
}

func TestEverySampleIsAccepted(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	for _, op := range wsdl.Operations {
		feed.Post(soap.Sample(op.Name)).Want(200, "<"+op.Name+"Response")
	}
}

// The Chinook sample database has real-world addresses from 24 countries.
func TestChinookOneByOne(t *testing.T) {
	t.Parallel()
	users := regexp.MustCompile(`<user:user>.*?</user:user>`).FindAllString(string(OutsideFile(t, "people/chinook-sync.xml")), -1)
	values := regexp.MustCompile(`>[^<>]*[^<>\s]`)
	s := Start(t)
	for slug, want := range map[string]map[string]int{
		"required": {"created": 28, "homeAddress.stateOrProvince required": 29, "0020 zip": 1, "0023 zip": 1},
		"optional": {"created": 57, "0020 zip": 1, "0023 zip": 1},
	} {
		feed, got := s.NewTenant(slug, "state="+slug), map[string]int{}
		for _, user := range users {
			externalID := values.FindString(user)[1:]
			fields := user[len("<user:user>") : len(user)-len("</user:user>")]
			reply := feed.Call("createUser", `<user xmlns:user="urn:rosterd:user:v1">`, fields, "</user>")
			switch {
			case reply.Code == "":
				got[reply.Results[0].Status]++
				Says(t, feed.GetUser(externalID).User.XML, values.FindAllString(user, -1)...)
			case reply.Problems[0].Code == "zip":
				got[externalID+" zip"]++
			default:
				got[Brief(reply.Problems)[0]]++
			}
		}
		Equal(t, slug, got, want)
	}
}

func TestTheWSDLWithOneBinding(t *testing.T) {
	t.Parallel()
	s := Start(t)
	s.Get("/soap?wsdl").Want(200, "UserSoap11", "UserSoap12")
	Hides(t, strings.ToLower(s.Get("/soap?WSDL=soap11").Want(200, "UserSoap11").Body), "soap12")
	Hides(t, s.Get("/soap?wsdl=soap12").Want(200, "UserSoap12").Body, "UserSoap11")
}

func TestAPersonWithOneName(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		noFirst, noLast := Tag("firstName", ""), Tag("lastName", "")
		Says(t, feed.Create("E1", noLast).Fails("invalid", "lastName required").FaultText, "names=one")

		Must(s.SetSettings(t.Context(), feed.Tenant.Key, "names=one"))(t)
		feed.Create("E1", noLast).Is("created")
		feed.Create("E2", noFirst).Is("created")
		feed.Create("E3", noFirst, noLast).Fails("invalid", "firstName required")
		feed.Update("E1", noFirst).Fails("invalid", "firstName required")

		Must(s.SetSettings(t.Context(), feed.Tenant.Key, "names=both"))(t)
		feed.Sync(User("E1", noLast, Tag("firstName", "Wulandari"))).Is("updated", "firstName")
		feed.Deactivate("E2").Is("deactivated")
		feed.Update("E1", noFirst, Tag("lastName", "Wulandari")).Fails("invalid", "firstName required")
	})
}
