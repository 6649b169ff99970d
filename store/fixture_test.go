package store_test

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/alert"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
	"rosterd/store"
)

var writeFixture = flag.Bool("write-fixture", false, "write the fixture of the newest schema version to testdata/schema")

// TestTheFixtureRecipeFillsEveryTable keeps the recipe in step with the schema.
// After adding a migration, run it with -write-fixture and commit the result.
func TestTheFixtureRecipeFillsEveryTable(t *testing.T) {
	t.Parallel()
	database, f := SQLite(t), &fixture{Rows: map[string]int{}, Answers: map[string]json.RawMessage{}}
	s := StartOn(t, database, func(c *server.Config) { c.PublicURL = "http://rosterd.example" })
	f.populate(t, s)
	s.Stop()
	leaveWork(t, database, f.App.ClientID)

	var dump strings.Builder
	db := bare(t, database, 1)
	for _, table := range store.Tables {
		if f.Rows[table] = dumpTable(t, &dump, db, table); f.Rows[table] == 0 {
			t.Errorf("the recipe leaves %s empty", table)
		}
	}
	if version := len(migrationFiles(t)); *writeFixture {
		f.Migration = secret.Sum(string(Must(os.ReadFile(migrationFiles(t)[version-1]))(t)))
		Check(t, os.WriteFile(fixturePath(version, "json"), append(Must(json.MarshalIndent(f, "", "  "))(t), '\n'), 0o600))
		const header = "-- Invented people. The keys and secrets here guard nothing.\n"
		Check(t, os.WriteFile(fixturePath(version, "sql"), []byte(header+dump.String()), 0o600))
	}
}

func (f *fixture) populate(t *testing.T, s *Server) {
	ctx, feed := t.Context(), s.NewTenant("acme", "ampersands=allow")
	const sales = ` group="10" category="Department" title="R&amp;D"/>`
	zoe := feed.Create("E1", WithPassword, Tag("email", "zoe@example.com"), Tag("firstName", "Zoë"), Tag("gender", "false"),
		"<homeAddress><country>USA</country><postalCode>02134</postalCode></homeAddress>", `<causes><cause name="Arts"/></causes>`,
		"<managerships><managership"+sales+"</managerships>",
		`<metaData><meta key="cc" sequence="1">007</meta></metaData>`).Is("created").ID
	member := User("E2", WithPassword, Tag("lastName", "李"), "<memberships><membership"+sales+"</memberships>")
	li := feed.Sync(member, User("E3"), User("E4", Tag("email", "bad"))).Results[0].ID
	feed.Update("E1", Tag("title", "Lead")).Is("updated", "title")
	feed.Deactivate("E3").Is("deactivated")

	s.NewAccount("admin@example.com", feed.Tenant)
	app := s.NewApp(access.Registration{}, feed.Tenant)
	f.Feed, f.App, f.Tokens = feed.Credentials, app.AppCredentials, app.SignIn("admin@example.com", "")
	app.Call("revoke", "token="+app.Machine().AccessToken).Want(200)
	upstream := access.Upstream{Issuer: "https://idp.example", ClientID: "rosterd", ClientSecret: "unused"}
	Check(t, s.SetUpstream(ctx, feed.Tenant.Key, upstream))
	Check(t, s.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		return tx.In(feed.Tenant.Key).LinkUser(ctx, zoe, "https://idp.example", "1")
	}))

	feed.ProvisionGroup("All", feed.Provision("sol", `"externalId": "x", "nickName": "Sol"`))

	// The guard holds a run, which raises an alert.
	feed.Sync(Tag("deactivateMissing", "true"), User("E5", WithPassword)).Fails("too_many_deactivations")
	Must(alert.Watch(ctx, s.Store, feed.Tenant.Key))(t)

	// An invitation whose mail waits, a second factor, a sign-in that is half done and one that failed.
	Check(t, s.Store.Install(ctx, store.Installation{PublicURL: "http://rosterd.example", SendsMail: true}))
	Must(s.InviteUser(ctx, feed.Tenant, zoe))(t)
	Check(t, s.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		who := store.Identity{Subject: li, Tenant: feed.Tenant.Key}
		return tx.AddFactor(ctx, who, "JBSWY3DPEHPK3PXP", 1, []secret.Digest{secret.Sum("recovery")})
	}))
	s.NewBrowser().Open("/console").SignIn("login.E2", "").Shows(200, "Enter your code")
	s.NewBrowser().Open("/console").SignIn("login.E3", "").Shows(422)

	auth := f.Tokens.Auth()
	const trust = `{"type": "organization", "company": "Oak Trust", "lookupID": "C1", "metadata": {"tier": "gold"}}`
	s.Do("POST", "/v1/constituents", trust, auth).Want(201)
	s.Do("POST", "/v1/constituents/"+zoe+"/relationships", `{"relationId": "`+li+`", "isSpouse": true}`, auth).Want(201)
	for _, path := range []string{
		"/v1/me", "/v1/constituents?active=all", "/v1/constituents?metadata.tier=gold", "/v1/users?group=10",
		"/v1/constituents/" + li + "/relationships", "/v1/groups", "/v1/changes",
	} {
		f.Answers[path] = json.RawMessage(s.Get(path, auth).Want(200).Body)
	}
	f.User, f.Taken = feed.GetUser("E1").User.XML, s.Now().UTC()
}

// leaveWork adds what a running server would soon have dealt with. It changes nothing that a client sees.
func leaveWork(t *testing.T, database, clientID string) {
	s := Must(store.Open(t.Context(), database, time.Now))(t)
	defer s.Close()
	Check(t, s.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
		acme := tx.In(Must(tx.Tenant(ctx, "acme"))(t).Key)
		Check(t, acme.IndexNewPeople(ctx))
		// The webhook is off, so that no server that opens the fixture dials it.
		hook := store.Webhook{ID: access.NewID(), URL: "https://app.example/hooks", Secret: "whsec_dW51c2Vk"}
		Check(t, acme.AddWebhook(ctx, Must(tx.Activation(ctx, clientID, Must(acme.Tenant(ctx))(t).ID))(t).ID, &hook))
		hook = Must(acme.Webhook(ctx, "", hook.ID))(t)
		hook.Off, hook.LastError = store.OffByApp, "It answered 500."
		Check(t, acme.PutWebhook(ctx, &hook))
		Check(t, acme.PutLags(ctx, &hook, map[string]*store.Lag{"someone": {Event: 1, Attempts: 1, Due: tx.Now}}))
		failed := store.Delivery{MessageID: "msg_1", Type: "person.created", At: tx.Now, Status: 500, Error: hook.LastError}
		Check(t, acme.AddDeliveries(ctx, &hook, failed))
		group := Must(acme.SCIMGroupPage(ctx, store.Page{Limit: 1}))(t)[0].Seq
		Check(t, acme.MoveAlong(ctx, group, store.Origin{}))
		return tx.QueueJob(ctx, store.JobKey{Kind: store.MovesJob, Tenant: hook.Tenant.Key, Subject: group}, tx.Now, tx.Now)
	}))
}

// dumpTable writes a table as statements that both engines take, and returns how many.
func dumpTable(t *testing.T, out *strings.Builder, db *sql.DB, table string) (n int) {
	rows, err := db.QueryContext(t.Context(), "SELECT * FROM "+table) //nolint:gosec // The name comes from the schema.
	Check(t, err)
	defer rows.Close()
	columns := Must(rows.ColumnTypes())(t)
	out.WriteString("\n")
	for ; rows.Next(); n++ {
		values, into := make([]sql.NullString, len(columns)), make([]any, len(columns))
		for i := range values {
			into[i] = &values[i]
		}
		Check(t, errors.Join(rows.Scan(into...), rows.Err()))
		var names, literals []string
		for i, v := range values {
			literal := v.String
			switch kind := columns[i].DatabaseTypeName(); {
			case !v.Valid:
				literal = "NULL"
			case kind == "BOOLEAN":
				literal = fmt.Sprint(literal == "1" || literal == "true")
			case kind == "TEXT":
				literal = "'" + strings.ReplaceAll(literal, "'", "''") + "'"
			}
			names, literals = append(names, columns[i].Name()), append(literals, literal)
		}
		fmt.Fprintf(out, "INSERT INTO %s (%s)\n    VALUES (%s);\n", table, strings.Join(names, ", "), strings.Join(literals, ", "))
	}
	Check(t, rows.Err())
	return n
}
