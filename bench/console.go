package main

import (
	"context"
	"fmt"
	"net/url"
	"time"
)

// lists times each list of the console, in its cheap and its costly forms.
func (in *installation) lists(ctx context.Context) error {
	cookie, err := in.adminCookie(ctx)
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
		{"people, a few inactive", "/people?status=inactive", recordOf(in.users - 1).email},
		{"groups", "/groups", "200 members"},
		{"runs", "/runs", "created"},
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
