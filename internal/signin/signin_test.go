package signin_test

import (
	"fmt"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
)

const form = "/console/signin?next=/console/account"

func TestWhoALoginMeans(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		acme, globex := s.NewTenant("acme"), s.NewTenant("globex")
		acme.Create("E1", Tag("loginName", "Émile"), WithPassword, Tag("lastName", "OfAcme"))
		globex.Create("E1", Tag("loginName", "émile"), WithPassword, Tag("lastName", "OfGlobex"))
		acme.Create("E2", Tag("loginName", "both@example.com"), WithPassword)
		acme.Create("E3", Tag("loginName", "user@example.com"), Tag("password", "the user's"))
		s.NewAccount("both@example.com")
		s.NewAccount("user@example.com")

		open := func() *Page { return s.NewBrowser().Open(form).Shows(200, "Organization") }
		open().SignIn("ÉMILE", " Acme ").Shows(200, "OfAcme")
		open().SignIn("ÉMILE", "globex").Shows(200, "OfGlobex")
		open().SignIn("ÉMILE", "").Shows(422, "Enter your organization")
		Hides(t, open().SignIn("both@example.com", "acme").Shows(200, "both@example.com").Text(), "Okafor")
		open().Press("Sign in", "login=user@example.com", "password=the user's", "organization=acme").Shows(200, "Okafor")

		app, b := s.NewApp(access.Registration{}, acme.Tenant, globex.Tenant), s.NewBrowser()
		app.Code(b, "émile", "acme")
		_, fields := b.Open(app.AuthorizeURL("tenant=" + globex.Tenant.ID)).Form("Sign in")
		Equal(t, "prefilled for a user of another tenant", fields.Get("organization"), "globex")
	})
}

func TestFailuresLookAlike(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Create("known", WithPassword)
	feed.Create("passwordless")
	feed.Create("gone", WithPassword)
	feed.Deactivate("gone")
	s.NewAccount("boss@example.com")
	texts := map[string]bool{}
	for _, attempt := range [][3]string{
		{"login.known", "wrong", "acme"},
		{"login.known", Password, "nowhere"},
		{"nobody", Password, "acme"},
		{"login.passwordless", "", "acme"},
		{"login.gone", Password, "acme"},
		{"boss@example.com", "wrong", ""},
		{"nobody@example.com", "wrong", ""},
		{"", "", ""},
		{"\x00\xff", "x", "\x00"},
	} {
		p := s.NewBrowser().Open(form).Press("Sign in", "login="+attempt[0], "password="+attempt[1], "organization="+attempt[2]).Shows(422)
		texts[p.Text()] = true
		Hides(t, p.Body, Password)
	}
	Equal(t, "different answers", len(texts), 1)
}

func TestGuessesAreThrottledByLogin(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Create("E1", WithPassword)
	feed.Create("E2", WithPassword)
	p := s.NewBrowser().Open(form)
	for _, login := range []string{"login.E1", "nobody"} {
		for i := range 10 {
			// Naming the only tenant, or not, is the same login.
			p.Press("Sign in", "login="+login, "password=wrong", "organization="+[]string{"", "acme"}[i%2]).Shows(422)
		}
		if p.SignIn(login, "").Shows(429, "too many attempts").Header.Get("Retry-After") == "" {
			t.Error("no Retry-After")
		}
	}
	s.NewBrowser().Open(form).SignIn("login.E2", "").Shows(200)
	s.Advance(time.Minute)
	p.SignIn("login.E1", "").Shows(200)
}

func TestGuessesAreThrottledByAddress(t *testing.T) {
	t.Parallel()
	for name, trusted := range map[string][]string{"behind a proxy": {"127.0.0.1"}, "direct": nil} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			frozen := time.Now()
			s := Start(t, func(c *server.Config) { c.TrustedProxies, c.Now = trusted, func() time.Time { return frozen } })
			b := s.NewBrowser()
			action, values := b.Open(form).Form("Sign in")
			guess := func(i int, from string) int {
				values.Set("login", fmt.Sprint("user", i))
				return b.Post(action, values, "X-Forwarded-For: "+from).Status
			}
			for i := range 50 {
				Equal(t, "guess", guess(i, fmt.Sprintf("2001:db8::%x", i)), 422)
			}
			Equal(t, "the same network", guess(50, "2001:db8::ffff"), 429)
			Equal(t, "another address, believed only from a trusted proxy", guess(51, "192.0.2.1") == 422, trusted != nil)
		})
	}
}

func TestSignInLeadsOnlyWithinTheSite(t *testing.T) {
	t.Parallel()
	s := Start(t)
	s.NewAccount("dev@example.com")
	for _, next := range []string{"https://evil.example", "//evil.example", `/\evil.example`, "/\t/evil.example", `/./\evil.example`} {
		landed := s.NewBrowser().Open(form).Press("Sign in", "login=dev@example.com", "password="+Password, "next="+next)
		Equal(t, next, landed.Path, "/console/apps")
	}
}

func TestANamesakeCannotClearAnAccountsThrottle(t *testing.T) {
	t.Parallel()
	frozen := time.Now()
	s := Start(t, func(c *server.Config) { c.Now = func() time.Time { return frozen } })
	s.NewAccount("boss@example.com")
	s.NewTenant("acme").Create("E1", Tag("loginName", "boss@example.com"), Tag("password", "the user's"))
	attempt := func(password string) *Page {
		return s.NewBrowser().Open(form).Press("Sign in", "login=boss@example.com", "password="+password)
	}
	for range 10 {
		attempt("wrong").Shows(422)
		attempt("the user's").Shows(200, "Okafor")
	}
	attempt(Password).Shows(429)
	attempt("the user's").Shows(200, "Okafor")
}

func TestAFormLeftOpenInAnotherTabCanBeSentAgain(t *testing.T) {
	t.Parallel()
	s := Start(t)
	s.NewAccount("dev@example.com")
	b := s.NewBrowser()
	first, second := b.Open(form), b.Open(form)
	first.SignIn("dev@example.com", "").Shows(200)
	second.SignIn("dev@example.com", "").Shows(403, "expired").SignIn("dev@example.com", "").Shows(200, "Your account")
}

func TestSigningInWithAnEmailAddress(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		for key, email := range map[string]string{
			"Alone": "ada@example.com", "Twin1": "twin@example.com", "Twin2": "twin@example.com", "Shadowed": "taken@example.com",
		} {
			feed.Create(key, WithPassword, Tag("lastName", key), Tag("email", email)).Is("created")
		}
		feed.Create("Holder", WithPassword, Tag("lastName", "Holder"), Tag("loginName", "taken@example.com")).Is("created")
		as := func(login string) *Page { return s.NewBrowser().Open(form).SignIn(login, "") }

		as("\u200eADA@exam\u00adple.com\u200b ").Shows(200, "Ada Alone")
		as("taken@example.com").Shows(200, "Ada Holder")
		as("twin@example.com").Shows(422)
		Equal(t, "reason", lastSignIn(t, s).Reason, access.EmailShared)
		feed.Deactivate("Twin1")
		as("twin@example.com").Shows(200, "Ada Twin2")
	})
}

func TestTheOrganizationIsAskedForOnlyWhereItIsNeeded(t *testing.T) {
	t.Parallel()
	s := Start(t)
	acme := s.NewTenant("acme")
	acme.Create("E1", WithPassword)
	s.NewAccount("dev@example.com")
	s.NewBrowser().Open(form).SignIn("dev@example.com", "").Follow("Sandbox").Shows(200, "Your private tenant")
	Hides(t, s.NewBrowser().Open(form).Text(), "Organization")

	globex := s.NewTenant("globex")
	s.NewBrowser().Open(form).Shows(200, "Organization")
	s.NewBrowser().Open(s.NewApp(access.Registration{}, acme.Tenant, globex.Tenant).AuthorizeURL()).Shows(200, "Organization")
	onlyAtAcme := s.NewBrowser().Open(s.NewApp(access.Registration{}, acme.Tenant).AuthorizeURL())
	Hides(t, onlyAtAcme.Text(), "Organization")
	onlyAtAcme.Press("Sign in", "login=login.E1", "password="+Password).Shows(200, "Allow")
}

func TestSuccessUsesUpNoThrottle(t *testing.T) {
	t.Parallel()
	frozen := time.Now()
	s := Start(t, func(c *server.Config) { c.Now = func() time.Time { return frozen } })
	s.NewAccount("dev@example.com")
	for range 52 {
		s.NewBrowser().Open(form).SignIn("dev@example.com", "").Shows(200, "Your account")
	}
}
