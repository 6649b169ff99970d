package signin_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
)

func choose(b *Browser, link, password string) *Page {
	return b.Open(link).Press("Set password", "password="+password)
}

func TestAnInvitationWorksOnceOnAnyServer(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, second := StartOn(t, database), StartOn(t, database)
		feed := s.NewTenant("acme")
		made := Must(s.InviteUser(t.Context(), feed.Tenant, feed.Create("E1").Is("created").ID))(t)
		Equal(t, "days", made.Expires.Sub(s.Now()).Round(time.Hour), 7*24*time.Hour)
		path := strings.TrimPrefix(made.URL, second.URL)

		s.NewBrowser().Open(path).Shows(200, "login.E1")
		choose(s.NewBrowser(), path, "short").Shows(422, "8")
		pages := []*Page{
			s.NewBrowser().Open(path), second.NewBrowser().Open(path),
			s.NewBrowser().Open(path), second.NewBrowser().Open(path),
		}
		setPassword := func(i int) int { return pages[i].Press("Set password", "password="+Password).Status }
		Equal(t, "answers", Race(len(pages), setPassword), map[int]int{200: 1, 410: 3})
		s.NewBrowser().Open(form).SignIn("login.E1", "").Shows(200, "Your account")
		Hides(t, s.Log.String()+second.Log.String(), strings.TrimPrefix(path, admin.LinkPath))
	})
}

func TestWhatEndsAnInvitation(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed := s.NewTenant("acme")
		for key, end := range map[string]func(key, id string){
			"deactivation": func(key, _ string) { feed.Deactivate(key); feed.Create(key).Is("reactivated") },
			"suspension": func(_, id string) {
				Check(t, s.Suspend(ctx, feed.Tenant, id, true))
				Check(t, s.Suspend(ctx, feed.Tenant, id, false))
			},
			"email":    func(key, _ string) { feed.Sync(User(key, Tag("email", "new@example.com"))) },
			"newer":    func(_, id string) { Must(s.InviteUser(ctx, feed.Tenant, id))(t) },
			"password": func(key, _ string) { feed.Update(key, WithPassword) },
			"erasure":  func(_, id string) { Must(s.Erase(ctx, feed.Tenant, id))(t) },
			"time":     func(string, string) { s.Advance(2 * time.Hour) },
		} {
			id := feed.Create(key).Is("created").ID
			link := Must(s.InviteUser(ctx, feed.Tenant, id))(t).URL
			s.Advance(7*24*time.Hour - time.Hour)
			feed.Update(key, Tag("title", "Lead"))
			open := s.NewBrowser().Open(link).Shows(200)
			end(key, id)
			Equal(t, key, open.Press("Set password", "password="+Password).Status, 410)
		}
	})
}

func TestInvitingEveryoneAndANewAdmin(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		box := NewMailbox(t)
		s := StartOn(t, database, box.Use)
		feed := s.NewTenant("acme")
		feed.Sync(
			User("new", Tag("email", "new@example.com")),
			User("unreachable"),
			User("set", WithPassword, Tag("email", "set@example.com")),
			User("left", Tag("email", "left@example.com")),
		)
		feed.Deactivate("left")

		_, made, err := s.InviteAccount(t.Context(), admin.NewAccount{Email: "boss@example.com", AdminOf: []access.Tenant{*feed.Tenant}})
		Check(t, err)
		s.NewBrowser().Open(form).Press("Sign in", "login=boss@example.com", "password=").Shows(422)
		Equal(t, "link", box.Next().Link(), made.URL)
		boss := choose(s.NewBrowser(), made.URL, Password).Shows(200, "Acme", "password is set")
		question := boss.Follow("Sign-ins").Press("Invite everyone without a password")
		question.Press("Send invitations").Shows(200, "on their way: 1", "their pages: 1")
		invitation := box.Next()
		Equal(t, "recipient", invitation.To.Address, "new@example.com")
		choose(s.NewBrowser(), invitation.Link(), Password).Shows(200, "login.new")
	})
}

func askForReset(s *Server, login string) *Page {
	return s.NewBrowser().Open(form).Follow("Forgot your password?").Press("Send link", "login="+login)
}

func TestAResetGoesOnlyToAnAddressThatAFeedOrAdminGave(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		box := NewMailbox(t)
		s := StartOn(t, database, box.Use)
		feed := s.NewTenant("acme")
		victim := feed.Create("victim", WithPassword, Tag("email", "victim@example.com")).Is("created").ID
		feed.Create("left", Tag("email", "left@example.com"))
		feed.Deactivate("left")
		feed.Create("E1", WithPassword, Tag("email", "ada@example.com"))
		Must(s.AddAccount(t.Context(), admin.NewAccount{Email: "self@example.com", Password: Password, SelfMade: true}))(t)
		app := s.NewApp(access.Registration{}, feed.Tenant)

		askForReset(s, "login.victim")
		earlier := box.Next().Link()
		s.Do("PATCH", "/v1/users/"+victim, `{"email": "thief@example.com"}`, app.Machine("tenant=acme").Auth(), "If-Match: *").Want(204)
		s.NewBrowser().Open(earlier).Shows(410)
		Equal(t, "an invitation is mailed", Must(s.InviteUser(t.Context(), feed.Tenant, victim))(t).Mailed, false)

		// Nor does a rehire that the app has brought about vouch for it.
		s.Do("DELETE", "/v1/users/"+victim, "", app.Machine("tenant=acme").Auth(), "If-Match: *").Want(204)
		feed.Create("victim", Tag("email", "thief@example.com")).Is("reactivated")

		tokens, answers := app.SignIn("login.E1", ""), map[string]bool{}
		for _, login := range []string{
			"login.victim", "thief@example.com", "victim@example.com", "login.left", "nobody", "self@example.com", "ADA@example.com",
		} {
			answers[askForReset(s, login).Shows(200, "Check your mail").Text()] = true
		}
		Equal(t, "different answers", len(answers), 1)
		// Mail leaves in order, so none went to those before.
		reset := box.Next()
		Equal(t, "recipient", reset.To.Address, "ada@example.com")
		s.Get("/v1/me", tokens.Auth()).Want(200)
		choose(s.NewBrowser(), reset.Link(), "a new password").Shows(200, "Your account")
		s.Get("/v1/me", tokens.Auth()).Want(401)

		askForReset(s, "login.E1")
		late := box.Next().Link()
		s.Advance(time.Hour + time.Second)
		s.NewBrowser().Open(late).Shows(410)
	})
}

func TestResetsAreThrottled(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	s := Start(t, box.Use)
	s.NewTenant("acme").Sync(User("E1", Tag("email", "ada@example.com")), User("E2", Tag("email", "bob@example.com")))
	var last string
	for range 3 {
		askForReset(s, "login.E1")
		last = box.Next().Link()
	}
	askForReset(s, "login.E1").Shows(200, "Check your mail")
	askForReset(s, "login.E2")
	Equal(t, "the next recipient", box.Next().To.Address, "bob@example.com")
	s.NewBrowser().Open(last).Shows(200)
	for i := 0; askForReset(s, fmt.Sprint("nobody", i)).Status != 429; i++ {
		if i > 80 {
			t.Fatal("one address may ask without end")
		}
	}
}

func TestWithoutMailThePageSaysWhomToAsk(t *testing.T) {
	t.Parallel()
	s := Start(t)
	s.NewBrowser().Open(form).Shows(200, "Ask your admin for a link")
	s.NewBrowser().Open("/oauth/reset").Shows(404, "sends no mail")
}

func TestAnInvitationGoesToNoAccountThatOnlyReadsAlike(t *testing.T) {
	t.Parallel()
	s := Start(t)
	Must(s.AddAccount(t.Context(), admin.NewAccount{Email: "kim@straße.example", Password: Password, SelfMade: true}))(t)
	_, _, err := s.InviteAccount(t.Context(), admin.NewAccount{Email: "kim@strasse.example", Operator: true})
	Says(t, fmt.Sprint(err), "another mailbox")

	_, made, err := s.InviteAccount(t.Context(), admin.NewAccount{Email: "KIM@straße.example", Operator: true})
	Check(t, err)
	s.NewBrowser().Open(form).SignIn("kim@straße.example", "").Shows(422)
	choose(s.NewBrowser(), made.URL, Password).Shows(200, "Tenants")
}

func TestAResetWithNoOrganizationSaysThatOneMayBeNeeded(t *testing.T) {
	t.Parallel()
	s := Start(t, NewMailbox(t).Use)
	s.NewTenant("acme")
	s.NewTenant("globex")
	askForReset(s, "ada@example.com").Shows(200, "enter your organization too")
	askForReset(s, "ada").Shows(422, "Enter your organization too")
}
