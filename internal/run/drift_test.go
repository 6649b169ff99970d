package run_test

import (
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestADriftedKeyMakesNoTwin(t *testing.T) {
	t.Parallel()
	s := Start(t)
	whole, email := Tag("deactivateMissing", "true"), Tag("email", "rd@example.com")
	for i, c := range []struct {
		stored, sent string
		extras       []string
		drifted      bool
	}{
		{"0977", "977", []string{Tag("loginName", "RDiaz")}, true},
		{"977", "000977", []string{Tag("email", "RD@example.com")}, true},
		{"0977", "977.0", []string{email}, true},
		{"e977", "E977", []string{email}, true},
		{"0977", "977", []string{email, Tag("title", "R&D")}, true},
		{"0977", "977", nil, false},
		{"977", "9770", []string{email}, false},
		{"977", "977.01", []string{Tag("loginName", "rdiaz")}, false},
	} {
		feed := s.NewTenant(fmt.Sprint("t", i))
		feed.Sync(User("1"), User(c.stored, Tag("loginName", "rdiaz"), email)).Counts(store.Counts{Created: 2})
		reply := feed.Sync(whole, User("1"), User(c.sent, c.extras...))
		Equal(t, c.stored+" stays beside "+c.sent, feed.GetUser(c.stored).Active, c.drifted)
		if c.drifted {
			Equal(t, "statuses", reply.Statuses(), []string{"1 unchanged", c.sent + " rejected"})
			Equal(t, "problem", Brief(reply.Results[1].Problems)[0], "externalID duplicate")
			Says(t, reply.Results[1].Problems[0].Message, `"`+c.stored+`"`)
		}
	}

	feed := s.NewTenant("acme")
	var padded, bare strings.Builder
	for i := range 30 {
		padded.WriteString(named(fmt.Sprintf("%04d", i), fmt.Sprint("u", i)))
		bare.WriteString(named(fmt.Sprint(i), fmt.Sprint("u", i)))
	}
	feed.Sync(padded.String()).Counts(store.Counts{Created: 30})
	feed.Sync(whole, bare.String()).Counts(store.Counts{Rejected: 30})
	feed.Sync(whole, bare.String(), leaver("0007")).Counts(store.Counts{Created: 1, Deactivated: 1, Rejected: 29})
}
