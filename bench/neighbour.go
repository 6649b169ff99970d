package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"rosterd/internal/sheet/grid"
)

// neighbour records the longest that another tenant's createUser takes during each kind of long work.
func (in *installation) neighbour(ctx context.Context) error {
	other, err := in.addTenant(ctx, "other")
	if err != nil {
		return err
	}
	w, err := dialHTTP(in.addr, createCall(other, 0))
	if err != nil {
		return err
	}
	defer w.Close()
	sent := 0
	during := func(what string, work func() error) func() error {
		return func() error {
			ended := make(chan error, 1)
			longest := time.Duration(0)
			go func() { ended <- work() }()
			for ; len(ended) == 0; sent++ {
				time.Sleep(10 * time.Millisecond)
				began := time.Now()
				if err := w.do(sent); err != nil {
					return errors.Join(err, <-ended)
				}
				longest = max(longest, time.Since(began))
			}
			in.record(longestWait.of(what), longest.Seconds()*1000)
			return <-ended
		}
	}
	post := func(c call) func() error { return func() error { _, err := once(in.addr, c); return err } }
	postSOAP := func(body []byte, want string) func() error { return post(call{"POST", "/soap", in.feed, body, want}) }
	undo := func() error { return in.undoLastRun(ctx) }

	var ids []string
	var group string
	csv, err := file(grid.CSV, syncSize, 2*syncSize)
	if err != nil {
		return err
	}
	return inTurn(
		during("a sync of 100,000", func() (err error) { _, ids, err = in.fill(0, syncSize); return err }),
		during("a sync that hands on 20,000 login names in a line", postSOAP(handOn(0, 20_000, 3*syncSize), "<updated>20000<")),
		during("the same in a ring", postSOAP(handOn(20_000, 40_000, 20_000), "<updated>20000<")),
		during("a sync of 500 users with 1,000 groups each", postSOAP(inManyGroups(500, 1000), "<created>500<")),
		during("its undo", undo),
		func() (err error) { group, err = in.addGroup(ids[:syncSize/2]); return err },
		during("the rename of a group of 50,000", func() error {
			return post(in.patchGroup(group, "replace", "displayName", `"Renamed"`))()
		}),
		during("an import of 100,000", post(call{"POST", "/import", in.feed, csv, `"created":100000,`})),
		during("the undo of that", undo),
	)
}

func (in *installation) undoLastRun(ctx context.Context) error {
	var runs []struct{ RequestID string }
	out, err := in.commands(ctx, "run list --tenant default")
	if err != nil {
		return err
	}
	if err := json.Unmarshal(out, &runs); err != nil {
		return err
	}
	_, err = in.commands(ctx, "run undo "+runs[0].RequestID+" --tenant default --apply")
	return err
}

// handOn is a sync in which each user from first up to end takes the next one's login name, and the last that of record n.
func handOn(first, end, n int) []byte {
	var users strings.Builder
	for i := first; i < end; i++ {
		giver := i + 1
		if giver == end {
			giver = n
		}
		fmt.Fprintf(&users, `<user>%s<loginName>%s</loginName></user>`, key(recordOf(i)), recordOf(giver).login)
	}
	return wrap("syncUsers", users.String())
}

func inManyGroups(n, groups int) []byte {
	var memberships, users strings.Builder
	for g := range groups {
		fmt.Fprintf(&memberships, `<membership group="%d" category="List" title="List %[1]d"/>`, g)
	}
	for i := range n {
		fmt.Fprintf(&users, `<user><externalID>M%d</externalID><loginName>m%[1]d</loginName>`+
			`<firstName>A</firstName><lastName>B</lastName><memberships>%s</memberships></user>`, i, &memberships)
	}
	return wrap("syncUsers", users.String())
}
