package main

import (
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestShowingListingAndRekeyingAUser(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		s, sh := StartOn(t, database), shell{t: t, db: database}
		feed := s.NewTenant("acme")
		app := s.NewApp(access.Registration{}, feed.Tenant)
		id := feed.Create("C7", WithPassword, Tag("lastName", "Köhler"), Tag("canProvideTransportation", "true")).Is("created").ID
		feed.Update("C7", Tag("email", "kohler at home")).Fails("invalid", "email format")
		feed.Create("E2").Is("created")
		tokens, machine := app.SignIn("login.C7", "acme"), app.Machine("tenant=acme").Auth()
		s.Do("POST", "/v1/constituents/"+id+"/phones", `{"number": "555", "doNotCall": true}`, machine).Want(201)

		text := sh.ok("user show C7 --tenant acme", "Ada Köhler", "Can provide transportation", "Yes", "555, do not call", "Giving")
		Hides(t, text, "argon", "canProvide")
		shown := decode[profileJSON](sh, "user show C7 --tenant acme")
		Equal(t, "access", []string{shown.ID, shown.Feed, yesNo(shown.HasPassword), shown.Apps[0]}, []string{id, "hr", "yes", "Giving"})
		Hides(t, sh.ok("user list --tenant acme --search KOHL", "C7"), "E2")
		_, _, note := sh.run("user list --tenant acme --limit 1")
		Says(t, note, "first 1 of 2", "--limit 2")
		_, _, note = sh.run("user list --tenant acme --limit 2")
		Equal(t, "note", note, "")

		cursor := JSON[struct{ Cursor string }](s.Get("/v1/changes?after=latest", machine)).Cursor
		sh.fails("user rekey C7 E2 --tenant acme", "belongs to", "erase it first")
		sh.fails("user rekey C7 ? --tenant acme", "placeholder")
		sh.ok("user rekey C7 E9 --tenant acme", "E9", "feed")
		Equal(t, "id", feed.GetUser("E9").ID, id)
		feed.GetUser("C7").Fails("not_found")
		s.Get("/v1/me", tokens.Auth()).Want(200, id)
		s.Get("/v1/changes?after="+cursor, machine).Want(200, id, `"updated"`, `["externalID"]`)
		sh.ok("log --tenant acme --external-id E9", "this user: created", "kohler at home")
		sh.ok("user list --tenant acme --search e9", "Köhler")

		sh.ok("user erase E9 --tenant acme --yes")
		Hides(t, sh.ok("log --tenant acme"), "kohler")
	})
}

func TestStatesOwnersAndMovesByCommand(t *testing.T) {
	t.Parallel()
	s := Start(t, StartingAt(time.Now().AddDate(0, 0, -7)))
	sh, feed := shell{t: t, db: s.Database}, s.NewTenant("acme")
	s.NewFeed(feed.Tenant, "payroll")
	lastDay := s.Store.Now().AddDate(0, 0, 2).Format(time.DateOnly)
	feed.Create("E1", Tag("endDate", lastDay)).Is("created")
	s.Stop()

	// No server has been there to keep the clock.
	sh.ok("user show E1 --tenant acme", "Their last day was "+lastDay, "HR or an admin can move or clear")
	Equal(t, "state", decode[profileJSON](sh, "user show E1 --tenant acme").State, "left")
	sh.fails("user move E1 --tenant acme --feed nowhere", "no feed")
	sh.ok("user move E1 --tenant acme --feed payroll", "now belongs to the feed payroll")
	moved := decode[profileJSON](sh, "user show E1 --tenant acme")
	Equal(t, "after a move", []string{string(moved.State), moved.Feed, moved.Why}, []string{"active", "payroll", ""})

	sh.ok("feed set hr --tenant acme --owns title,group:Department")
	sh.ok("feed list --tenant acme", "title,group:Department")
	sh.fails("feed set payroll --tenant acme --owns title", `"hr" owns title`)
	sh.ok("feed set hr --tenant acme --owns=")
	sh.ok("feed set payroll --tenant acme --owns title")
	sh.ok("audit", "owns=title,group:Department", "user moved to another feed")
}
