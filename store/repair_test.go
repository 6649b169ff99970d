package store_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestAServerStopsWritingOnceTheSchemaIsNewer(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		feed.Create("E1").Is("created")
		upgrade := `INSERT INTO goose_db_version (version_id, is_applied) VALUES ($1, TRUE)`
		Must(bare(t, database, 0).ExecContext(t.Context(), upgrade, store.SchemaVersion()+1))(t)

		feed.Create("E2").Fails("unavailable")
		s.Get("/readyz").Want(503)
		Equal(t, "people", Must(s.Store.In(feed.Tenant.Key).Headcount(t.Context()))(t).Total(), 1)
		s.Stop()
		Says(t, s.Log.Take(), "a newer rosterd has upgraded the schema")
	})
}

// Each script leaves what a server of schema 1 would, had it gone on writing to the released database.
func TestAnUpgradeMendsWhatAnOlderServerWrote(t *testing.T) {
	for name, c := range map[string]struct{ script, search, want string }{
		"a new user": {
			`UPDATE people SET words = '' WHERE external_id = 'E1'; DELETE FROM words WHERE person = 1`, "zoe", "[E1] 1",
		},
		"a new name": {
			`UPDATE people SET record = REPLACE(record, 'Zoë', 'Grace')`, "grace", "[E1] 1",
		},
		"a new name, and then an edit by the release": {
			`UPDATE words SET word = 'gonebefore' WHERE word = 'zoe'`, "zoe", "[E1] 1",
		},
		"an erasure": {
			`INSERT INTO words (tenant, word, person) VALUES (1, 'gonebefore', 999);
			INSERT INTO factors (subject, tenant, secret, last_step) VALUES ('gonebefore', 1, 'x', 0);
			INSERT INTO signins (tenant, at, subject, method, app, address, reason) VALUES (1, 0, 'gonebefore', '', '', '', '')`,
			"gone", "[] 0",
		},
		"an erasure of someone who was not indexed yet": {
			`INSERT INTO factors (subject, tenant, secret, last_step) VALUES ('gonebefore', 1, 'x', 0)`, "gone", "[] 0",
		},
		"a group": {
			`UPDATE catalog SET words = '', name_key = '', members = 7`, "zoe", "[E1] 1",
		},
	} {
		t.Run(name, func(t *testing.T) {
			OnEachEmptyEngine(t, func(t *testing.T, database string) {
				ctx := t.Context()
				load(t, database, 10)
				Must(bare(t, database, 0).ExecContext(ctx, c.script))(t)

				s := open(t, database)
				from := s.In(Must(s.Tenant(ctx, "acme"))(t).Key)
				Equal(t, "found", fmt.Sprint(browsed(t, from, store.Browse{Search: c.search})), c.want)
				Equal(t, "members", Must(from.Groups(ctx, "depart", store.Page{Limit: 9}))(t)[0].Members, 1)
				Equal(t, "groups by title", len(Must(from.GroupsTitled(ctx, "Department", "r&d"))(t)), 1)
				Hides(t, Dump(t, database), "gonebefore")
				if strings.Contains(c.script, "gonebefore") && !store.IsPostgres(database) {
					Equal(t, "a scrub is due", Must(s.HasDueJob(ctx, store.ScrubJob))(t), true)
				}
			})
		})
	}
}

func TestTheWorkThatAReleaseLeftPendingBecomesJobs(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		ctx := t.Context()
		f := load(t, database, 10)
		kinds := map[store.JobKind]bool{store.MailJob: true, store.MovesJob: true, store.ScrubJob: !store.IsPostgres(database)}
		if kinds[store.ScrubJob] {
			Must(bare(t, database, 0).ExecContext(ctx, `PRAGMA user_version = 2`))(t)
		}
		s := Must(store.Open(ctx, database, func() time.Time { return f.Taken }))(t)
		defer s.Close()
		for kind, want := range kinds {
			Equal(t, string(kind), Must(s.HasDueJob(ctx, kind))(t), want)
		}
		mail := Must(s.ClaimDueJob(ctx, store.MailJob, time.Minute))(t)
		Equal(t, "recipient", Must(s.Mail(ctx, mail.Subject))(t).Address, "zoe@example.com")
		moves := Must(s.ClaimDueJob(ctx, store.MovesJob, time.Minute))(t)
		Equal(t, "moves", len(Must(s.In(moves.Tenant).Moves(ctx, moves.Subject, 9))(t)), 1)
	})
}
