package signin_test

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
	"rosterd/store"
)

// phone is an authenticator app, with the recovery codes that came with it.
type phone struct {
	s        *Server
	key      string
	recovery []string
}

// code moves the server's clock on to a code that hasn't been used, and returns it as a field.
func (p *phone) code() string {
	p.s.Advance(30 * time.Second)
	return "code=" + Must(totp.GenerateCode(p.key, p.s.Now()))(p.s.T)
}

// enrol finishes the page that offers a key, and goes on.
func enrol(s *Server, offer *Page) (*phone, *Page) {
	s.T.Helper()
	_, fields := offer.Form("Turn on")
	p := &phone{s: s, key: fields.Get("key")}
	done := offer.Press("Turn on", p.code()).Shows(200, "recovery codes")
	p.recovery = regexp.MustCompile(`(\w{4}-){3}\w{4}`).FindAllString(done.Text(), -1)
	return p, done.Follow("Continue")
}

func enrolled(s *Server, login string) *phone {
	s.T.Helper()
	p, _ := enrol(s, s.NewBrowser().Open(form).SignIn(login, "").Follow("Set up an authenticator app"))
	return p
}

func TestNoWayInSkipsTheSecondFactor(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		box := NewMailbox(t)
		s, ctx := StartOn(t, database, box.Use), t.Context()
		feed := s.NewTenant("acme")
		id := feed.Create("E1", WithPassword, Tag("email", "ada@example.com")).Is("created").ID
		s.NewAccount("boss@example.com", feed.Tenant)
		app := s.NewApp(access.Registration{Implicit: true}, feed.Tenant)
		short := s.NewApp(access.Registration{Public: true, ShortForm: true}, feed.Tenant)
		app.SignIn("login.E1", "")
		earlier := s.NewBrowser()
		earlier.Open(form).SignIn("login.E1", "").Shows(200, "Your account")
		ada, boss := enrolled(s, "login.E1"), enrolled(s, "boss@example.com")
		earlier.Open("/console/account").Shows(200, "Sign in")

		through := func(path, login string) func(*Browser) *Page {
			return func(b *Browser) *Page { return b.Open(path).SignIn(login, "") }
		}
		for name, way := range map[string]struct {
			phone *phone
			enter func(*Browser) *Page
		}{
			"console":    {boss, through("/console", "boss@example.com")},
			"code":       {ada, through(app.AuthorizeURL(), "login.E1")},
			"form_post":  {ada, through(app.AuthorizeURL("response_mode=form_post"), "ada@example.com")},
			"implicit":   {boss, through(app.AuthorizeURL("response_type=token"), "boss@example.com")},
			"short form": {ada, through("/oauth/authorize?clientId="+short.ClientID+"&redirectUri="+RedirectURI, "login.E1")},
			"reset":      {ada, func(b *Browser) *Page { askForReset(s, "login.E1"); return choose(b, box.Next().Link(), Password) }},
			"invitation": {ada, func(b *Browser) *Page {
				Must(s.InviteUser(ctx, feed.Tenant, id))(t)
				return choose(b, box.Next().Link(), Password)
			}},
		} {
			t.Log(name)
			b := s.NewBrowser()
			asked := way.enter(b).Shows(200, "Enter your code")

			// Left half done, it is no sign-in, and no way to another authenticator.
			Equal(t, "silently", b.Open(app.AuthorizeURL("prompt=none")).Callback().Get("error"), "login_required")
			b.Open("/console/account").Shows(200, "Login name or email")
			b.Open("/oauth/enrol").Shows(409)
			asked.Press("Verify", "code=").Shows(422, "wrong")
			asked.Press("Verify", way.phone.code())
			b.Open("/console/account").Shows(200, "Your latest sign-ins", "Password and code")
		}
		app.Call("token", "grant_type=password", "username=login.E1", "password="+Password).Want(400, "unsupported_grant_type")

		challenge := s.NewBrowser().Open(app.AuthorizeURL("scope=openid", "prompt=consent")).SignIn("login.E1", "")
		consent := challenge.Press("Verify", ada.code())
		back := consent.Press("Allow").Callback()
		tokens := JSON[Tokens](app.Exchange(back.Get("code")).Want(200))
		_, amr := idClaims(t, JSON[Tokens](app.Refresh(tokens.RefreshToken).Want(200)))
		Equal(t, "amr", amr, []string{"pwd", "otp", "mfa"})
	})
}

func TestAHalfDoneSignInEnds(t *testing.T) {
	t.Parallel()
	s, ctx := Start(t), t.Context()
	feed := s.NewTenant("acme")
	id := feed.Create("E1", WithPassword).Is("created").ID
	ada := enrolled(s, "login.E1")
	for name, end := range map[string]func(){
		"time":     func() { s.Advance(10 * time.Minute) },
		"password": func() { Check(t, s.SetUserPassword(ctx, feed.Tenant, id, Password)) },
		"suspension": func() {
			Check(t, s.Suspend(ctx, feed.Tenant, id, true))
			Check(t, s.Suspend(ctx, feed.Tenant, id, false))
		},
		"leaving": func() { feed.Deactivate("E1"); feed.Create("E1", WithPassword) },
		"passwords off": func() {
			Must(s.SetSettings(ctx, feed.Tenant.Key, "signin=upstream"))(t)
			Must(s.SetSettings(ctx, feed.Tenant.Key, "signin=any"))(t)
		},
	} {
		asked := s.NewBrowser().Open(form).SignIn("login.E1", "").Shows(200, "Enter your code")
		end()
		Equal(t, name, asked.Press("Verify", ada.code()).Status, 403)
	}
}

func TestCodesWorkOnceAndGuessesAreThrottledAcrossServers(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		servers := []*Server{s, StartOn(t, database, func(c *server.Config) { c.Now = s.Now })}
		s.NewAccount("boss@example.com")
		boss := enrolled(s, "boss@example.com")
		Equal(t, "recovery codes", len(boss.recovery), 10)
		asked := func(i int) *Page { return servers[i%2].NewBrowser().Open(form).SignIn("boss@example.com", "") }

		for _, code := range []string{boss.code(), "code= " + strings.ToUpper(boss.recovery[3])} {
			pages := []*Page{asked(0), asked(1), asked(2), asked(3)}
			Equal(t, code, Race(4, func(i int) int { return pages[i].Press("Verify", code).Status }), map[int]int{200: 1, 422: 3})
		}
		asked(0).Press("Verify", boss.code()).Shows(200, "Recovery codes left: 9")

		pages := []*Page{asked(0), asked(1)}
		guessCode := func(i int) int { return pages[i%2].Press("Verify", "code=12345").Status }
		Equal(t, "guesses", Race(16, guessCode), map[int]int{422: 10, 429: 6})
		asked(1).Press("Verify", boss.code()).Shows(429, "too many attempts")
		s.Advance(5 * time.Minute)
		asked(1).Press("Verify", boss.code()).Shows(200, "Your account")

		forms := []*Page{servers[0].NewBrowser().Open(form), servers[1].NewBrowser().Open(form)}
		guessPassword := func(i int) int { return forms[i%2].Press("Sign in", "login=boss@example.com", "password=wrong").Status }
		Equal(t, "passwords", Race(14, guessPassword), map[int]int{422: 10, 429: 4})
	})
}

func TestRequiringASecondFactorOfAccounts(t *testing.T) {
	t.Parallel()
	database := SQLite(t)
	lax, s := StartOn(t, database), StartOn(t, database, func(c *server.Config) { c.Require2FA, c.AllowSignup = true, true })
	feed := s.NewTenant("acme")
	feed.Create("E1", WithPassword)
	account := s.NewAccount("boss@example.com", feed.Tenant)
	s.NewBrowser().Open(form).SignIn("login.E1", "").Shows(200, "Your account")

	b := lax.NewBrowser()
	b.Open(form).SignIn("boss@example.com", "").Shows(200, "Your account")
	b.URL = s.URL
	offer := b.Open("/console/account").SignIn("boss@example.com", "").Shows(200, "requires one")
	b.Open("/console/account").Shows(200, "Login name or email")
	offer.Press("Turn on", "code=000000").Shows(422, "not the code")
	boss, landed := enrol(s, offer)
	landed.Shows(200, "Recovery codes left: 10").Press("Remove authenticator app", "code=1").Shows(422)
	_, landed = enrol(s, landed.Press("Remove authenticator app", boss.code()).SignIn("boss@example.com", ""))

	Check(t, s.ResetFactor(t.Context(), store.Identity{Subject: account.ID}))
	_, landed = enrol(s, landed.Follow("Your account").SignIn("boss@example.com", ""))
	landed.Follow("Audit trail").Shows(200, "account second factor reset", "account second factor added", "account second factor removed")
	s.NewBrowser().Open("/console/signup").Press("Create account", "email=dev@example.com", "password="+Password).Shows(200, "requires one")
}

func TestEnrollingLongAfterSigningInTakesThePassword(t *testing.T) {
	t.Parallel()
	s := Start(t)
	s.NewAccount("boss@example.com")
	account := s.NewBrowser().Open(form).SignIn("boss@example.com", "")
	s.Advance(time.Hour)
	offer := account.Follow("Set up an authenticator app")
	_, fields := offer.Form("Turn on")
	app := phone{s: s, key: fields.Get("key")}
	refused := offer.Press("Turn on", app.code(), "password=wrong").Shows(422, "current password")
	refused.Press("Turn on", app.code(), "password="+Password).Shows(200, "recovery codes")
}

func TestAHalfDoneSignInIsLoggedAndPassesToNobody(t *testing.T) {
	t.Parallel()
	s := Start(t)
	s.NewAccount("ann@example.com")
	s.NewAccount("bob@example.com")
	ann, b := enrolled(s, "ann@example.com"), s.NewBrowser()
	s.NewBrowser().Open(form).SignIn("ann@example.com", "").Press("Verify", ann.code()).Shows(200)
	Equal(t, "failures", len(Must(s.Store.SignIns(t.Context(), store.SignInFilter{Failed: true, Limit: 1}))(t)), 0)

	b.Open(form).SignIn("ann@example.com", "").Shows(200, "Enter your code")
	Equal(t, "reason", lastSignIn(t, s).Reason, access.NoCode)
	b.Open(form).SignIn("bob@example.com", "").Follow("Set up an authenticator app").Shows(200)
	b.Open("/oauth/code").Shows(403, "has ended")
}
