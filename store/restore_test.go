package store_test

import (
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
	"rosterd/store"
)

func TestAfterARestoreNoCursorOrETagMeansSomethingElse(t *testing.T) {
	t.Parallel()
	database, backup := SQLite(t), SQLite(t)
	sameURL := func(c *server.Config) { c.PublicURL = "http://rosterd.example" }
	s := StartOn(t, database, sameURL)
	feed := s.NewTenant("acme")
	auth := s.NewApp(access.Registration{}, feed.Tenant).Machine("tenant=acme").Auth()
	latest := func() string { return JSON[struct{ Cursor string }](s.Get("/v1/changes?after=latest", auth)).Cursor }

	empty := latest()
	ada := "/v1/users/" + feed.Create("E1").Is("created").ID
	erased := feed.Create("E2").Is("created").ID
	kept := latest()
	Check(t, store.Backup(t.Context(), database, backup))
	feed.Update("E1", Tag("title", "Lost")).Is("updated", "title")
	lost, lostTag := latest(), s.Get(ada, auth).Header.Get("ETag")
	s.Stop()

	s = StartOn(t, backup, sameURL)
	s.Advance(time.Second)
	feed.Client = s.Client
	s.Get("/v1/changes?after="+lost, auth).Want(410)
	feed.Sync(User("E1", Tag("title", "Kept")), User("E3")).Counts(store.Counts{Updated: 1, Created: 1})
	s.Get("/v1/changes?after="+lost, auth).Want(410, "restored")
	s.Get(ada, auth, "If-None-Match: "+lostTag).Want(200, "Kept")

	// What came before the backup holds, even where its event has been erased.
	Must(s.Erase(t.Context(), feed.Tenant, erased))(t)
	for _, cursor := range []string{empty, kept} {
		s.Get("/v1/changes?after="+cursor, auth).Want(200, `"title"`, `"erased"`)
	}
}
