package server_test

import (
	"strings"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
	"rosterd/store"
)

func TestATenantWhoseTrimKeepsFailingStarvesNoOther(t *testing.T) {
	t.Parallel()
	s := Start(t)
	s.NewTenant("a").Create("E1").Is("created")
	later := s.NewTenant("b")
	later.Create("E1").Is("created")
	s.Stop()
	Exec(t, s.Database, `CREATE TRIGGER trouble BEFORE DELETE ON requests WHEN old.tenant = 1 BEGIN SELECT RAISE(ABORT, 'trouble'); END`)

	s = StartOn(t, s.Database, func(c *server.Config) { c.Now = func() time.Time { return time.Now().AddDate(1, 0, 0) } })
	Await(t, "the later tenant's log to be trimmed", func() bool {
		return len(Must(s.Store.In(later.Tenant.Key).Requests(t.Context(), store.RequestFilter{Limit: 1}))(t)) == 0
	})
	Await(t, "the failure to be logged", func() bool { return strings.Contains(s.Log.String(), "trouble") })
	s.Stop()
	Says(t, s.Log.Take(), "trimming old records failed")
}
