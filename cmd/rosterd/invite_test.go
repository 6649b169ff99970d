package main

import (
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
)

func TestInvitationsAndTheSignInLog(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		s, sh := StartOn(t, database), shell{t: t, db: database}
		feed := s.NewTenant("acme")
		ada := feed.Sync(User("E1"), User("E2"), User("E3", WithPassword)).Results[0].ID
		accept := func(made admin.Invitation) *Page {
			return s.NewBrowser().Open(made.URL).Press("Set password", "password="+Password)
		}

		sh.fails("user invite --tenant acme", "--all")
		sh.ok("user invite E1 --tenant acme --public-url https://people.example/",
			"Pass this link on to Ada Okafor", "https://people.example/oauth/password/")
		accept(decode[admin.Invitation](sh, "user invite E1 --tenant acme")).Shows(200, "login.E1")
		rest := decode[[]admin.Invitation](sh, "user invite --all --tenant acme")
		Equal(t, "those without a password", convert(rest, func(i *admin.Invitation) string { return i.ExternalID }), []string{"E2"})
		accept(decode[admin.Invitation](sh, "account invite boss@example.com --admin acme")).Shows(200, "Acme")
		s.NewBrowser().Open("/console").SignIn("login.E2", "").Shows(422)

		sh.ok("signins", "boss@example.com", "Ada Okafor", "Signed in.")
		Hides(t, sh.ok("signins --tenant acme", "Ada Okafor"), "boss@")
		Hides(t, sh.ok("signins --accounts", "boss@"), "Okafor")
		failed := decode[[]signInJSON](sh, "signins --failed")
		reasons := convert(failed, func(s *signInJSON) string { return s.ExternalID + " " + string(s.Reason) })
		Equal(t, "failures", reasons, []string{"E2 no_password"})

		machine := s.NewApp(access.Registration{}, feed.Tenant).Machine("tenant=acme").Auth()
		s.Do("PATCH", "/v1/users/"+ada, `{"email": "ada@example.com"}`, machine, "If-Match: *").Want(204)
		sh.ok("user show E1 --tenant acme --json", `"emailConfirmed": false`)
		sh.ok("user confirm-email E1 --tenant acme", "ada@example.com")
		sh.ok("user show E1 --tenant acme --json", `"emailConfirmed": true`)
		sh.ok("user reset-2fa E1 --tenant acme")
		sh.ok("account reset-2fa boss@example.com")
		sh.ok("audit --tenant acme",
			"user invited", "user email confirmed", "user second factor reset", "account second factor reset", "account password changed")
	})
}
