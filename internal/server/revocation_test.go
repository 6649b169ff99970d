package server_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestCredentialsAreCheckedAgainAfterAnUpload(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, ctx := StartOn(t, database), t.Context()
		revocations := []func(*Feed) error{
			func(f *Feed) error { _, err := s.RotateFeed(ctx, f.Tenant.Key, "hr", 0); return err },
			func(f *Feed) error { return s.RemoveFeed(ctx, f.Tenant.Key, "hr") },
			func(f *Feed) error { return s.RemoveTenant(ctx, f.Tenant) },
		}
		calls := [][2]string{
			{"createUser", User("E2")},
			{"getUser", Tag("externalID", "E1")},
			{"syncUsers", User("E2")},
			{"syncUsers", Tag("dryRun", "true") + User("E1")},
		}
		for i, revoke := range revocations {
			feed := s.NewTenant(fmt.Sprint("t", i))
			feed.Create("E1").Is("created")
			var uploads []upload
			var rests []string
			for _, call := range calls {
				envelope := Envelope(call[0], strings.Repeat(" ", 8<<10)+call[1])
				u := beginUpload(t, feed, len(envelope))
				u.send(envelope[:4<<10])
				uploads = append(uploads, u)
				rests = append(rests, envelope[4<<10:])
			}
			// The outcome is the same either way, but the first check should have passed by then.
			time.Sleep(50 * time.Millisecond)
			Check(t, revoke(feed))
			for n, u := range uploads {
				u.send(rests[n])
				Says(t, u.reply(), "<code>unauthorized</code>")
			}
			_, err := s.Store.In(feed.Tenant.Key).User(ctx, "E2")
			Says(t, fmt.Sprint(err), "No user")
		}

		tenant := s.NewTenant("acme").Tenant
		app := s.NewApp(access.Registration{}, tenant)
		token, body := app.Machine("tenant=acme"), `{"lastName": "Oak"}`
		u := beginPost(t, s.Client, "/v1/constituents", token.Auth(), len(body))
		app.Call("revoke", "token="+token.AccessToken).Want(200)
		u.send(body)
		Says(t, u.reply(), `"statusCode":401`)
	})
}
