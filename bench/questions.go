package main

import (
	"context"
	"fmt"
	"net/url"
	"slices"
	"time"
)

// latency records the median time of some calls that are made one after the other.
func (in *installation) latency(m measure, unit time.Duration, calls int, next func(n int) call) error {
	if !in.wants(m) {
		return nil
	}
	w, err := dialHTTP(in.addr, next)
	if err != nil {
		return err
	}
	defer w.Close()
	return in.median(m, unit, calls, w.do)
}

func (in *installation) median(m measure, unit time.Duration, n int, work func(n int) error) error {
	times := make([]time.Duration, n)
	for i := range times {
		began := time.Now()
		if err := work(i); err != nil {
			return fmt.Errorf("%s: %w", m, err)
		}
		times[i] = time.Since(began)
	}
	slices.Sort(times)
	in.record(m, float64(times[n/2])/float64(unit))
	return nil
}

// hire creates a user who can sign in, and returns the Authorization header of their token.
func (in *installation) hire(ctx context.Context, login, more string) (string, error) {
	user := fmt.Sprintf(`<user><externalID>%s</externalID><loginName>%[1]s</loginName><password>%s</password>`+
		`<firstName>A</firstName><lastName>%[1]s</lastName>%[3]s</user>`, login, password, more)
	if _, err := once(in.addr, call{"POST", "/soap", in.feed, wrap("createUser", user), ">created<"}); err != nil {
		return "", err
	}
	return in.bearerOf(ctx, login)
}

// questions times the requests whose answer is the same however many users there are.
func (in *installation) questions(ctx context.Context, users int, size string) error {
	since := url.QueryEscape(time.Now().Format(time.RFC3339Nano))
	var app, plain, manager string
	if err := inTurn(
		func() (err error) { app, err = in.bearer(); return err },
		func() (err error) { plain, err = in.hire(ctx, "plain", ""); return err },
		func() (err error) {
			manager, err = in.hire(ctx, "manager", `<managerships><managership group="3" category="Team" title="Team 3"/></managerships>`)
			return err
		},
	); err != nil {
		return err
	}
	someone := func(n int) record { return recordOf(scatter(n, users)) }
	for _, question := range []struct {
		measure
		next func(n int) call
	}{
		{searchOne, func(n int) call {
			r := someone(n)
			return call{"GET", "/v1/users?q=" + url.QueryEscape(r.last+" "+r.first+" "+r.login), app, nil, `"totalCount":1,`}
		}},
		{byName, func(int) call { return call{"GET", "/v1/users?name=manag", app, nil, `"totalCount":1,`} }},
		{modifiedFrom, func(int) call { return call{"GET", "/v1/users?modifiedFrom=" + since, app, nil, `"totalCount":2,`} }},
		{managersPage, func(int) call {
			return call{"GET", "/v1/users", manager, nil, fmt.Sprintf(`"totalCount":%d,`, groupSize+1)}
		}},
		{ownChanges, func(int) call { return call{"GET", "/v1/changes", plain, nil, `"created"`} }},
		{dryLeaver, func(n int) call {
			dryRun := wrap("syncUsers", "<dryRun>true</dryRun><deactivate>"+someone(n).externalID+"</deactivate>")
			return call{"POST", "/soap", in.feed, dryRun, "<deactivated>1<"}
		}},
	} {
		if err := in.latency(question.of(size), time.Microsecond, 301, question.next); err != nil {
			return err
		}
	}
	return nil
}
