package soap_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestMain(m *testing.M) { MainWithSeed(m) }

// TestRefusals runs the cases in testdata/soap, whose format testdata/README.md gives.
func TestRefusals(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	for _, name := range files(t, "../testdata/soap/*.txt") {
		t.Run(filepath.Base(name), func(t *testing.T) {
			request, want, _ := strings.Cut(read(t, name), "--- want\n")
			reply := feed.Post(request)
			var problems []string
			for line := range strings.Lines(want) {
				switch kind, rest, _ := strings.Cut(strings.TrimSpace(line), " "); kind {
				case "fault":
					Equal(t, reply.FaultText, fmt.Sprint(reply.Status, " ", reply.FaultCode, " ", reply.Code), rest)
				case "problem":
					problems = append(problems, rest)
				case "says":
					Says(t, reply.FaultText, rest)
				case "hides":
					Hides(t, reply.Body, rest)
				default:
					t.Fatalf("unknown line %q", line)
				}
			}
			Equal(t, reply.FaultText, Brief(reply.Problems), problems)
			for _, p := range reply.Problems {
				Says(t, reply.FaultText, p.Field, p.Message)
			}
		})
	}
	Equal(t, "stored", Must(s.Store.In(feed.Tenant.Key).Headcount(t.Context()))(t), store.Headcount{})
}

func files(t testing.TB, pattern string) []string {
	t.Helper()
	names := Must(filepath.Glob(pattern))(t)
	if len(names) == 0 {
		t.Fatalf("no files match %s", pattern)
	}
	return names
}

func read(t testing.TB, name string) string {
	t.Helper()
	return string(Must(os.ReadFile(name))(t))
}
