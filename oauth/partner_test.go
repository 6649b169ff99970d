package oauth_test

import (
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestFormPost(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	feed.Create("E1", WithPassword).Is("created")
	app := s.NewApp(access.Registration{}, feed.Tenant)
	const state = `"><b>&`
	consent := s.NewBrowser().Open(app.AuthorizeURL("response_mode=form_post", "state="+state)).SignIn("login.E1", "")
	for decision, want := range map[string]string{"Allow": "code", "Deny": "error"} {
		back := consent.Press(decision).Shows(200)
		action, fields := back.Form("Continue")
		Equal(t, "the form", []string{action, fields.Get("state"), fields.Get("iss"), back.Header.Get("Cache-Control")}, []string{RedirectURI, state, s.URL, "no-store"})
		Equal(t, "has "+want, fields.Has(want), true)
		if want == "code" {
			app.Exchange(fields.Get("code")).Want(200)
		}
	}
}
