package main

import (
	"fmt"
	"strings"
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestRenamingAndRemovingATenant(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		s, sh := StartOn(t, database), shell{t: t, db: database}
		acme, globex := s.NewTenant("acme"), s.NewTenant("globex")
		app := s.NewApp(access.Registration{}, acme.Tenant, globex.Tenant)
		// More than one transaction removes.
		var users strings.Builder
		for i := range 2100 {
			users.WriteString(User(fmt.Sprint("S", i), `<skills><skill name="Go"/></skills>`))
		}
		acme.Sync(users.String()).Want(200)
		acme.Create("E1", WithPassword).Is("created")
		globex.Create("E1", `<skills><skill name="Go"/></skills>`).Is("created")

		sh.ok("tenant rename acme Initech", "now called Initech")
		sh.fails("tenant rename nope X", "no tenant")
		user := app.SignIn("login.E1", "acme")
		Equal(t, "name", user.TenantName, "Initech")
		machine := app.Machine("tenant=acme")

		sh.fails("tenant remove acme", "2101", "--yes")
		sh.ok("tenant remove acme --yes", "Removed")
		sh.fails("tenant remove acme --yes", "no tenant")
		acme.GetUser("E1").Want(401)
		s.Get("/v1/me", user.Auth()).Want(401)
		s.Get("/v1/users", machine.Auth()).Want(401)
		app.Refresh(user.RefreshToken).Want(400)
		s.Get("/v1/users?skill=Go", app.Machine("tenant=globex").Auth()).Want(200, `"totalCount":1`)
		sh.ok("audit", "tenant removed", "Acme to Initech (in the removed tenant acme)")

		s.NewTenant("acme").GetUser("E1").Fails("not_found")
	})
}
