package signin

import (
	"context"
	"encoding/json"
	"errors"
	"path/filepath"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// The exchange with a real provider is tested in e2e. This covers whom its assertions match.
func TestWhomAnAssertionMatches(t *testing.T) {
	s, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "db"), time.Now)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	err = s.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
		tenant, other := access.Tenant{Slug: "acme"}, access.Tenant{Slug: "other"}
		errs := []error{tx.AddTenant(ctx, &tenant), tx.AddTenant(ctx, &other), tx.In(tenant.Key).AddFeed(ctx, &access.Feed{Name: "hr", Username: "hr"})}
		feed, app := roster.NewWriter(tx, roster.Caller{Tenant: tenant, Feed: 1}), roster.NewWriter(tx, roster.Caller{Tenant: tenant})
		names := map[string]string{}
		put := func(w *roster.Writer, name, email string, active bool) {
			var old *store.Person
			if found, err := w.User(ctx, name); err == nil {
				old = &found
			}
			change := person.ChangeTo(&person.Record{ExternalID: name, LoginName: name, FirstName: "A", LastName: "B", Email: email})
			o, err := w.Apply(ctx, old, &roster.Edit{Change: change, Active: &active})
			names[o.Person.ID], errs = name, append(errs, err)
		}
		expect := func(in access.Tenant, subject, email, verified, want string) {
			who, err := (&assertion{Subject: subject, Email: email, EmailVerified: json.RawMessage(verified)}).match(ctx, tx, in.Key, "https://idp.example")
			if got := names[who.Subject]; want == "" && !errors.Is(err, errNoMatch) || want != "" && (err != nil || got != want) {
				t.Errorf("%s with %s: got %q, %v; want %q", subject, email, got, err, want)
			}
		}

		put(feed, "ada", "ada@example.com", true)
		expect(tenant, "1", "ada@example.com", "false", "")
		expect(other, "1", "ada@example.com", "true", "")
		expect(tenant, "1", "ADA@example.com", `"true"`, "ada")
		expect(tenant, "1", "renamed@example.com", "false", "ada")
		expect(tenant, "2", "ada@example.com", "true", "")
		put(feed, "ada", "ada@example.com", false)
		expect(tenant, "1", "ada@example.com", "true", "")
		put(feed, "ada", "ada@example.com", true)
		expect(tenant, "2", "ada@example.com", "true", "ada")

		put(feed, "bob", "bob@example.com", true)
		put(app, "bob", "mallory@example.com", true)
		expect(tenant, "3", "mallory@example.com", "true", "")
		put(feed, "bob", "mallory@example.com", true)
		expect(tenant, "3", "mallory@example.com", "true", "")

		put(feed, "twin1", "shared@example.com", true)
		put(feed, "twin2", "shared@example.com", true)
		expect(tenant, "4", "shared@example.com", "true", "")
		put(feed, "anna", "anna@strasse.example", true)
		expect(tenant, "6", "anna@straße.example", "true", "")
		put(feed, "blank", "", true)
		expect(tenant, "5", "", "true", "")
		return errors.Join(errs...)
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestAStaleUpstreamSignInIsNoticed(t *testing.T) {
	now := time.Now()
	hourOld := assertion{AuthTime: float64(now.Add(-time.Hour).Unix())}
	for maxAge, want := range map[string]bool{"": false, "7200": false, "60": true, "0": true} {
		if got := hourOld.olderThan(maxAge, now); got != want {
			t.Errorf("max_age %q: got %t", maxAge, got)
		}
	}
}
