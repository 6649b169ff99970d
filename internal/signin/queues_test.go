package signin_test

import (
	"context"
	"sync"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestOnPostgreSQLNoSignInWaitsForAnotherTenant(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	f := federate(t, database)
	f.feed.Update("E1", WithPassword)
	f.NewAccount("boss@example.com", f.feed.Tenant)
	app := f.NewApp(access.Registration{}, f.feed.Tenant)
	HoldWrite(t, database, f.NewTenant("busy").Tenant.Key)

	for _, login := range []string{"login.E1", "boss@example.com"} {
		open := func() *Page { return f.NewBrowser().Open(form) }
		open().Press("Sign in", "login="+login, "password=wrong", "organization=acme").Shows(422)
		tokens := JSON[Tokens](app.Refresh(app.SignIn(login, "acme").RefreshToken).Want(200))
		app.Call("revoke", "token="+tokens.AccessToken).Want(200)
		app.Call("revoke", "token="+tokens.RefreshToken).Want(200)
		app.Refresh(tokens.RefreshToken).Want(400, "invalid_grant")
		open().SignIn(login, "acme").Press("Withdraw access from Giving").Press("Withdraw access").Shows(200, "no longer acts for you")
		phone, _ := enrol(f.Server, open().SignIn(login, "acme").Follow("Set up an authenticator app"))
		open().SignIn(login, "acme").Press("Verify", phone.code()).Shows(200, "Your account").Press("Sign out").Shows(200, "signed out")
	}
	authorize := app.AuthorizeURL("tenant=acme", "prompt=consent")
	f.idp.signIn(f.NewBrowser(), authorize, verified("1", "ada@example.com"), "").Shows(200, "Allow")
	f.idp.signIn(f.NewBrowser(), authorize, verified("2", "nobody@example.com"), "").Shows(403, "matches no one")
}

func TestOnPostgreSQLNoSignInWaitsForTheRowsOfAnotherTenantsLeaver(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	s, ctx := StartOn(t, database), t.Context()
	acme, busy := s.NewTenant("acme"), s.NewTenant("busy")
	acme.Create("E1", WithPassword)
	leaver := store.Identity{Subject: busy.Create("E2", WithPassword).ID, Tenant: busy.Tenant.Key}
	leaving, shared := s.NewBrowser().Open(form).SignIn("login.E2", "busy"), s.NewBrowser()
	shared.Open(form).SignIn("login.E2", "busy").Shows(200, "Your account")
	Check(t, s.Store.WriteIn(ctx, leaver.Tenant, func(ctx context.Context, tx *store.Tx) error {
		expires := tx.Now.Add(time.Hour)
		if err := tx.AddTicket(ctx, store.LinkTicket, "link", leaver, expires); err != nil {
			return err
		}
		return tx.QueueMail(ctx, &store.Mail{Link: "link", Expires: expires})
	}))
	end := HoldWrite(t, database, leaver.Tenant, leaver.Subject)

	var waiting sync.WaitGroup
	defer waiting.Wait()
	defer end()
	Check(t, s.Store.RemoveMail(ctx, Must(s.Store.ClaimDueJob(ctx, store.MailJob, time.Minute))(t).Subject))
	waiting.Go(func() { leaving.Press("Sign out") })
	AwaitWaiting(t, database, 1)
	shared.Open(form).SignIn("login.E1", "acme").Shows(200, "login.E1")
}

// Otherwise a session or a token could be made while its user's deactivation is being committed, and outlive that.
func TestOnPostgreSQLEveryWayInWaitsForItsOwnTenant(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	f := federate(t, database)
	f.feed.Update("E1", WithPassword)
	app, b := f.NewApp(access.Registration{}, f.feed.Tenant), f.NewBrowser()
	waits := func(step func()) {
		end, done := HoldWrite(t, database, f.feed.Tenant.Key), make(chan struct{})
		go func() {
			defer close(done)
			step()
		}()
		AwaitWaiting(t, database, 1)
		end()
		<-done
	}
	var page *Page
	var tokens Tokens
	var ada *phone
	waits(func() { page = b.Open(app.AuthorizeURL()).SignIn("login.E1", "").Shows(200, "Allow") })
	waits(func() { page = page.Press("Allow") })
	waits(func() { tokens = JSON[Tokens](app.Exchange(page.Callback().Get("code")).Want(200)) })
	waits(func() { app.Refresh(tokens.RefreshToken).Want(200) })
	waits(func() { app.Call("revoke", "token="+tokens.RefreshToken).Want(200) })
	waits(func() { f.try(t, verified("1", "ada@example.com"), "", "") })
	waits(func() { ada, _ = enrol(f.Server, b.Open("/console/account").Follow("Set up an authenticator app")) })
	page = f.NewBrowser().Open(form).SignIn("login.E1", "")
	waits(func() { page.Press("Verify", ada.code()).Shows(200, "Your account") })
}
