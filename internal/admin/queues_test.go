package admin_test

import (
	"errors"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestOnPostgreSQLAnAdminWaitsOnlyForTheirOwnTenant(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	s, ctx := StartOn(t, database), t.Context()
	feed, busy := s.NewTenant("acme"), s.NewTenant("busy")
	acme, ada := feed.Tenant, feed.Create("E1").Is("created").ID
	app := s.NewApp(access.Registration{})
	end := HoldWrite(t, database, busy.Tenant.Key)

	Must(s.SetSettings(ctx, acme.Key, "names=one"))(t)
	Must(s.AddTerm(ctx, acme, person.Skill, "Go"))(t)
	Must(s.RotateFeed(ctx, acme.Key, s.NewFeed(acme, "second").Username, 0))(t)
	Check(t, s.Activate(ctx, acme, app.ClientID, access.DataScopes, true))
	Check(t, s.Deactivate(ctx, acme.Key, app.ClientID))
	Equal(t, "invitations", len(Must(s.InviteAll(ctx, acme))(t)), 1)
	Check(t, s.SetUserPassword(ctx, acme, ada, Password))
	Check(t, s.ResetFactor(ctx, store.Identity{Subject: ada, Tenant: acme.Key}))
	Check(t, s.Suspend(ctx, acme, ada, true))

	done := make(chan error)
	go func() {
		_, err := s.AddTerm(ctx, busy.Tenant, person.Skill, "Go")
		done <- err
	}()
	AwaitWaiting(t, database, 1)
	// An erasure waits for all, or a failed sign-in could be logged of someone whose entries it has just removed.
	go func() {
		_, err := s.Erase(ctx, acme, ada)
		done <- err
	}()
	AwaitWaiting(t, database, 2)
	end()
	Check(t, errors.Join(<-done, <-done))
}
