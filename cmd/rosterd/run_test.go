package main

import (
	"fmt"
	"strings"
	"testing"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/store"
)

func TestReviewingAndUndoingRuns(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		s, sh := StartOn(t, database), shell{t: t, db: database}
		sh.ok("tenant add acme")
		sh.fails("feed add hr --tenant acme --review sometimes", "never, risky or always")
		credentials := decode[admin.Credentials](sh, "feed add hr --tenant acme --review risky --expect-every 1d2h")
		feed := &Feed{Client: s.Client, Credentials: credentials}
		everyone := func(title string) string {
			var users strings.Builder
			for i := range 12 {
				users.WriteString(User(fmt.Sprint("E", i), Tag("title", title)))
			}
			return users.String()
		}
		health := func() feedJSON { return decode[[]feedJSON](sh, "feed list --tenant acme")[0] }
		newFeed := feedJSON{Name: "hr", Username: "acme.hr", Created: health().Created, Review: "risky", ExpectEvery: "26h", Health: "new"}
		Equal(t, "a new feed", health(), newFeed)

		feed.Sync(everyone("Analyst")).Counts(store.Counts{Created: 12})
		first := feed.Sync(everyone("")).Fails("held").Header.Get("X-Request-Id") + " --tenant acme"
		Equal(t, "health", health().Health, "held")
		sh.ok("run show "+first,
			"is held", "12 of 12 people would lose their job title.", "E11  Ada Okafor  updated", "title: Analyst -> (empty)")
		shown := decode[struct {
			runJSON
			Changes []changeJSON
		}](sh, "run show "+first)
		Equal(t, "risks", shown.Risks, []store.Risk{{Code: "cleared", Field: "title", Count: 12}})
		Equal(t, "a change", shown.Changes[11], changeJSON{"E11", "Ada Okafor", "updated", []store.Diff{{Field: "title", From: "Analyst"}}})
		sh.fails("run undo "+first, "nothing to undo")
		Equal(t, "state", decode[runJSON](sh, "run discard "+first).State, "discarded")
		sh.fails("run approve "+first, "is discarded")

		second := feed.Sync(everyone("")).Fails("held").Header.Get("X-Request-Id") + " --tenant acme"
		for range 2 {
			Equal(t, "approved", decode[runJSON](sh, "run approve "+second).Counts, store.Counts{Updated: 12})
		}
		feed.Update("E3", Tag("title", "Lead")).Is("updated", "title")
		want := run.Undoing{Counts: store.Counts{Updated: 11, Unchanged: 1}, Left: []run.Left{{ExternalID: "E3", Field: "title"}}}
		sh.ok("run undo "+second, "11 updated", "--apply", "E3  title")
		Equal(t, "preview", decode[run.Undoing](sh, "run undo "+second), want)
		want.Applied = true
		Equal(t, "undo", decode[run.Undoing](sh, "run undo --apply "+second), want)
		sh.ok("run undo --apply "+second, "undone already")

		var states []store.RunState
		for _, run := range decode[[]runJSON](sh, "run list --tenant acme") {
			states = append(states, run.State)
		}
		Equal(t, "runs", states, []store.RunState{"applied", "undone", "discarded", "applied"})
		sh.ok("run list --tenant acme", "hr (undo)", "cleared title")
		sh.fails("run show nope --tenant acme", "rosterd run list")

		sh.fails("feed set hr --tenant acme", "--review")
		sh.ok("feed set hr --tenant acme --expect-every 0")
		sh.ok("feed list --tenant acme", "risky", " ok")
		sh.ok("audit --tenant acme", "run discarded", "run approved", "run undone", "review=risky expect-every=0")
	})
}
