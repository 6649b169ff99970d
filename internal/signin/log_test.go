package signin_test

import (
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func signIns(t *testing.T, s *Server) []store.SignIn {
	t.Helper()
	return Must(s.Store.SignIns(t.Context(), store.SignInFilter{Limit: 100}))(t)
}

func lastSignIn(t *testing.T, s *Server) store.SignIn {
	t.Helper()
	return signIns(t, s)[0]
}

func TestTheLogSaysWhyAndKeepsNothingThatWasTyped(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		feed, other := s.NewTenant("acme"), s.NewTenant("other")
		id := feed.Create("E1", WithPassword).Is("created").ID
		feed.Create("E2", Tag("lastName", "Passwordless"))
		Check(t, s.Suspend(ctx, feed.Tenant, feed.Create("E3", WithPassword, Tag("lastName", "Suspended")).Is("created").ID, true))
		other.Create("E1", WithPassword, Tag("lastName", "Outsider"))
		s.NewAccount("boss@example.com", feed.Tenant)
		app := s.NewApp(access.Registration{}, feed.Tenant)

		for login, want := range map[string]access.Reason{
			"login.E1":                     access.WrongPassword,
			"login.E2":                     access.NoPassword,
			"login.E3":                     access.IsSuspended,
			"my secret in the wrong field": access.UnknownLogin,
		} {
			s.NewBrowser().Open(form).Press("Sign in", "login="+login, "password=a near miss", "organization=acme").Shows(422)
			Equal(t, login, lastSignIn(t, s).Reason, want)
		}
		app.SignIn("login.E1", "acme")
		got := lastSignIn(t, s)
		logged := []string{got.Subject, string(got.Method), got.App, got.Address, string(got.Reason)}
		Equal(t, "a success", logged, []string{id, "password", "Giving", "127.0.0.1", ""})
		s.NewBrowser().Open(form).SignIn("login.E1", "other").Shows(200, "Your record", "Outsider", "Your latest sign-ins", "Signed in")

		boss := s.NewBrowser().Open(form).SignIn("boss@example.com", "")
		log := boss.Follow("Sign-ins").Shows(200, "Ada Passwordless", "Invite them", "Nobody known", "Giving")
		Hides(t, log.Text(), "Outsider", "boss@example.com")
		Hides(t, log.Follow("Only refusals").Shows(200, "Passwordless").Text(), "Giving")
		Hides(t, log.Follow("Ada Okafor").Follow("See their sign-ins").Shows(200, "Giving").Text(), "Passwordless")
		Hides(t, log.Body+s.Log.String(), "my secret", "near miss")

		before := len(signIns(t, s))
		Must(s.Erase(ctx, feed.Tenant, id))(t)
		Equal(t, "entries that erasure took", before-len(signIns(t, s)), 2)
		s.Trim(s.Now().Add(time.Second))
		Equal(t, "entries past retention", len(signIns(t, s)), 0)
	})
}
