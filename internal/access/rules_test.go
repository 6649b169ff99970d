package access_test

import (
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

func TestWhichRedirectURIsCanBeRegistered(t *testing.T) {
	for uri, want := range map[string]bool{
		"https://app.example.com/cb?x=1":  true,
		"http://localhost:3000/cb":        true,
		"http://[::1]/cb":                 true,
		"com.example.app:/cb":             true,
		"http://app.example.com/cb":       false,
		"http://localhost.example.com/cb": false,
		"https://app.example.com/cb#top":  false,
		"https://*.example.com/cb":        false,
		"https://me@app.example.com/cb":   false,
		"https://bücher.example/cb":       false,
		"javascript:alert(1)":             false,
		"/cb":                             false,
	} {
		r := access.Registration{Name: "Giving", RedirectURIs: []string{uri}}
		if err := r.Check(); (err == nil) != want {
			t.Errorf("%s: got %v, want allowed = %t", uri, err, want)
		}
	}
}

func TestARedirectMatchesExactlyButForALoopbackPort(t *testing.T) {
	var app access.App
	app.RedirectURIs = []string{"https://app.example.com/cb", "http://127.0.0.1/cb", "http://localhost:3000/cb"}
	for uri, want := range map[string]bool{
		"https://app.example.com/cb":      true,
		"http://127.0.0.1:50123/cb":       true,
		"http://localhost:3000/cb":        true,
		"http://localhost:3001/cb":        false,
		"https://app.example.com:8443/cb": false,
		"https://app.example.com/cb/":     false,
		"https://APP.example.com/cb":      false,
		"http://127.0.0.1:50123/other":    false,
		"http://me@127.0.0.1:50123/cb":    false,
	} {
		if got := app.AllowsRedirect(uri); got != want {
			t.Errorf("AllowsRedirect(%s) = %t", uri, got)
		}
	}
}

func TestScopesWithinALimit(t *testing.T) {
	for _, c := range []struct {
		asked, limit, want string
		covered            bool
	}{
		{"user-read", "user-write", "user-read", true},
		{"user-write", "user-read", "user-read", false},
		{"user-write offline_access", "user-write", "user-write", true},
		{"openid constituent-write", "user-write", "", false},
		{"user-write constituent-write", "user-write constituent-read", "user-write constituent-read", false},
	} {
		asked, askedErr := access.ParseScopes(c.asked)
		limit, limitErr := access.ParseScopes(c.limit)
		if askedErr != nil || limitErr != nil {
			t.Fatal(askedErr, limitErr)
		}
		if got := asked.Within(limit).String(); got != c.want || limit.Covers(asked) != c.covered {
			t.Errorf("%q within %q is %q and covered = %t, want %q and %t", c.asked, c.limit, got, limit.Covers(asked), c.want, c.covered)
		}
	}
}

func TestSlugs(t *testing.T) {
	for slug, want := range map[string]bool{
		"Acme-EMEA":             true,
		"7":                     true,
		strings.Repeat("a", 60): true,
		strings.Repeat("a", 61): false,
		"":                      false,
		"acme-":                 false,
		"acme.emea":             false,
		access.NewID():          false,
	} {
		var problems fault.List
		if access.CheckSlug(&problems, access.CleanSlug(slug)); (len(problems) == 0) != want {
			t.Errorf("%q: got %v, want allowed = %t", slug, problems, want)
		}
	}
}

func TestFeedUsernames(t *testing.T) {
	if got := access.FeedUsername("acme", "Workday (EU): nightly"); got != "acme.workday-eu-nightly" {
		t.Errorf("got %s", got)
	}
	one := access.FeedUsername("acme", "人事")
	other := access.FeedUsername("acme", "給与")
	if one == other || !strings.HasPrefix(one, "acme.feed-") {
		t.Errorf("names with no Latin letters got %s and %s", one, other)
	}
}
