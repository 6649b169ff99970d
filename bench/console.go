package main

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"
)

// The account that the benchmark signs in with.
const (
	adminEmail    = "admin@example.com"
	adminPassword = "only for the benchmark"
)

var csrfPattern = regexp.MustCompile(`name="csrf" value="([^"]+)"`)

// signIn returns the Cookie header of the tenant's admin.
func (in *installation) signIn() (string, error) {
	root := "http://" + in.addr
	jar, _ := cookiejar.New(nil) // It has no way to fail.
	browser := http.Client{Jar: jar}
	res, err := browser.Get(root + "/console/signin") //nolint:noctx // The server is our own.
	if err != nil {
		return "", err
	}
	form, err := io.ReadAll(res.Body)
	csrf := csrfPattern.FindSubmatch(form)
	if err = errors.Join(err, res.Body.Close()); err != nil || csrf == nil {
		return "", fmt.Errorf("no sign-in form: %w", err)
	}
	res, err = browser.PostForm(root+"/oauth/signin", url.Values{"csrf": {string(csrf[1])}, "login": {adminEmail}, "password": {adminPassword}}) //nolint:noctx // Likewise.
	if err != nil {
		return "", err
	}
	var pairs []string
	for _, cookie := range jar.Cookies(res.Request.URL) {
		pairs = append(pairs, cookie.Name+"="+cookie.Value)
	}
	return "Cookie: " + strings.Join(pairs, "; ") + "\r\n", res.Body.Close()
}

// latency records the median time of some calls that are made one after the other.
func (in *installation) latency(m measure, unit time.Duration, calls int, next func(n int) call) error {
	w, err := dialHTTP(in.addr, next)
	if err != nil {
		return err
	}
	defer w.Close()
	times := make([]time.Duration, calls)
	for n := range times {
		began := time.Now()
		if err := w.do(n); err != nil {
			return fmt.Errorf("%s: %w", m, err)
		}
		times[n] = time.Since(began)
	}
	slices.Sort(times)
	in.results.add(m, float64(times[calls/2])/float64(unit))
	return nil
}

// search times the search for one person by their name and login name, spread over so many users.
func (in *installation) search(m measure, users int) error {
	auth, err := in.bearer()
	if err != nil {
		return err
	}
	return in.latency(m, time.Microsecond, 1000, func(n int) call {
		r := recordOf(n * 7919 % users)
		return call{"GET", "/v1/users?q=" + url.QueryEscape(r.last+" "+r.first+" "+r.login), auth, nil, `"totalCount":1,`}
	})
}

// lists times each list of the console, in its cheap and its costly forms.
func (in *installation) lists() error {
	cookie, err := in.signIn()
	if err != nil {
		return err
	}
	someone := recordOf(in.users / 2)
	for _, list := range []struct{ name, path, want string }{
		{"overview", "", "Last run"},
		{"people", "/people", "Next page"},
		{"people, halfway", fmt.Sprint("/people?after=", in.users/2), "Next page"},
		{"people, one found", "/people?q=" + someone.login, someone.email},
		{"people, thousands found", "/people?q=" + url.QueryEscape(someone.last), "Next page"},
		{"people, by one letter", "/people?q=e", "Next page"},
		{"people of a group", "/people?status=active&group=1", "200 members"},
		{"people of a feed", "/people?feed=1", "Next page"},
		{"people, none inactive", "/people?status=inactive", "Nobody matches"},
		{"groups", "/groups", "200 members"},
		{"runs", "/runs", "unchanged"},
		{"request log", "/requests", "Next page"},
		{"request log, none of an operation", "/requests?operation=getUser", "No calls"},
		{"catalog", "/catalog", "Team"},
		{"audit trail", "/audit", "feed added"},
	} {
		if err := in.latency(measure("Console: "+list.name+", ms"), time.Millisecond, 21, func(int) call {
			return call{"GET", "/console/tenants/default" + list.path, cookie, nil, list.want}
		}); err != nil {
			return err
		}
	}
	return nil
}
