package run_test

import (
	"fmt"
	"strings"
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/store"
)

// worker is the nth user of a feed, with some fields replaced.
func worker(n int, extras ...string) string {
	return User(fmt.Sprint("E", n), append([]string{
		Tag("email", fmt.Sprintf("e%d@example.com", n)), Tag("title", "Analyst"), Tag("language", "fr"), inGroup("Sales"),
		"<workAddress><country>USA</country><city>Boston</city><address2>Floor 2</address2></workAddress>",
	}, extras...)...)
}

func inGroup(name string) string {
	return `<memberships><membership group="` + name + `" category="Dept" title="` + name + `"/></memberships>`
}

// workers returns size users, the first odd of them as vary makes them.
func workers(size, odd int, vary func(n int) string) string {
	var all strings.Builder
	for n := range size {
		if n < odd {
			all.WriteString(vary(n))
		} else {
			all.WriteString(worker(n))
		}
	}
	return all.String()
}

func with(extras ...string) func(int) string {
	return func(n int) string { return worker(n, extras...) }
}

func TestEachRiskAtItsThresholdAndOnePast(t *testing.T) {
	t.Parallel()
	s := Start(t)
	for i, c := range []struct {
		risk string
		vary func(n, odd int) string
	}{
		{"deactivations", func(int, int) string { return "" }},
		{"cleared email", func(n, _ int) string { return worker(n, Tag("email", "")) }},
		{"cleared memberships", func(n, _ int) string { return worker(n, "<memberships/>") }},
		{"cleared language", func(n, _ int) string { return worker(n, "<language/>") }},
		{"cleared workAddress.city", func(n, _ int) string {
			return worker(n, "<workAddress><country>USA</country><address2>Floor 2</address2></workAddress>")
		}},
		{"identity", func(n, odd int) string { return worker(n, Tag("loginName", fmt.Sprint("login.E", (n+1)%odd))) }},
		{"identity", func(n, _ int) string { return worker(n, Tag("email", fmt.Sprintf("E%d@example.com", n+1))) }},
		{"identity", func(n, _ int) string { return worker(n, Tag("firstName", "Li"), Tag("lastName", "Wei")) }},
		{"twins", func(n, _ int) string {
			return worker(n) + User(fmt.Sprint("N", n), Tag("email", fmt.Sprintf("e%d@example.com", n)))
		}},
	} {
		// In the small feed the count decides, and in the large one the share.
		for size, threshold := range map[int]int{40: 10, 150: 15} {
			feed := s.NewTenant(fmt.Sprint("t", i, "-", size))
			feed.Sync(workers(size, 0, nil)).Counts(store.Counts{Created: size})
			s.SetReview(feed, access.ReviewAlways)
			export := func(odd int) string {
				return deactivateMissing + workers(size, odd, func(n int) string { return c.vary(n, odd) })
			}

			Equal(t, c.risk+" at its threshold", s.RunOf(feed, feed.Sync(export(threshold))).Risks, nil)
			risks := s.RunOf(feed, feed.Sync(export(threshold+1))).Risks
			if run.RiskCodes(risks) != c.risk || risks[0].Count != threshold+1 {
				t.Errorf("%d of %d users have the risks %v, want %s", threshold+1, size, risks, c.risk)
			}
		}
	}
}

func TestOrdinaryRunsHaveNoRisks(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	s.SetReview(feed, access.ReviewRisky)
	const size = 40
	for _, c := range []struct {
		name, export string
	}{
		{"a first load, with one mailbox for all", workers(size, size, with(Tag("email", "all@example.com")))},
		{"addresses of their own", workers(size, 0, nil)},
		{"a promotion for everyone", workers(size, size, with(Tag("title", "Lead")))},
		{"a reorganisation", workers(size, size, with(inGroup("Growth")))},
		{"a move", workers(size, size, with("<workAddress><country>USA</country><city>Salem</city></workAddress>"))},
		{"names in capitals", workers(size, size, with(Tag("firstName", "ADA"), Tag("lastName", "OKAFOR")))},
		{"a new domain", workers(size, size, func(n int) string {
			return worker(n, Tag("loginName", fmt.Sprint("new", n)), Tag("email", fmt.Sprintf("e%d@example.org", n)))
		})},
	} {
		run := s.RunOf(feed, feed.Sync(c.export))
		Equal(t, c.name, fmt.Sprint(run.State, run.Risks, run.Counts.Unchanged, run.Counts.Rejected), "applied[] 0 0")
	}
}

func TestRisksOfNewKeysAndOfAFeedWithNoUsersOfItsOwn(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		feed := s.NewTenant("acme")
		feed.Sync(workers(20, 0, nil)).Want(200)
		risks := func(feed *Feed, export string) string {
			return run.RiskCodes(s.RunOf(feed, feed.Sync(export)).Risks)
		}

		other := s.NewFeed(feed.Tenant, "other")
		Equal(t, "its first load", risks(other, workers(20, 20, with(Tag("title", "")))), "")
		Equal(t, "its second", risks(other, workers(20, 20, with(Tag("email", "")))), "cleared email")

		Equal(t, "new keys", risks(feed, deactivateMissing+Tag("maxDeactivations", "20")+workers(20, 20, func(n int) string {
			return User(fmt.Sprint("N", n), Tag("loginName", fmt.Sprint("login.E", n)))
		})), "identity")
	})
}
