package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"

	"rosterd/internal/access/secret"
)

const (
	// minUsers is the least that a small installation has: enough for several groups.
	minUsers = 1000
	// syncSize is how many users go in one call.
	syncSize = 100_000
	tenants  = 8
)

// core measures what every version can do.
func (in *installation) core(ctx context.Context) error {
	if in.version == today {
		stop, err := in.listenForLeavers()
		if err != nil {
			return err
		}
		defer stop()
	}
	var ids []string
	return inTurn(
		func() (err error) { ids, err = in.timeSyncs(); return err },
		func() error { return in.restart(ctx) },
		func() error { return in.load(ctx, token, func(int) call { return tokenCall(in.app) }) },
		func() error { return in.reads(ctx, ids) },
		func() error { return in.load(ctx, create, createCall(in.feed, in.users)) },
		func() error { return in.createInMany(ctx) },
	)
}

// features measures what the release lacks.
func (in *installation) features(ctx context.Context) error {
	var ids []string
	return inTurn(
		func() (err error) { _, ids, err = in.fill(0, in.users); return err },
		func() error { return in.questions(ctx, in.users, amongAll) },
		func() error { return in.scim(ctx, ids) },
		func() error { return in.webhooks(ctx) },
		// By now the request log is long too.
		func() error { return in.lists(ctx) },
	)
}

// small has a tenth of the users, to show what grows with their number.
func (in *installation) small(ctx context.Context) error {
	rate, _, err := in.fill(0, in.users/10)
	if err != nil {
		return err
	}
	in.record(syncSmall, rate)
	return in.questions(ctx, in.users/10, amongTenth)
}

// sync sends records in one call, all of which must get the status, and returns their rate and the reply.
func (in *installation) sync(first, end int, status string) (float64, []byte, error) {
	body := envelope("syncUsers", first, end)
	began := time.Now()
	reply, err := once(in.addr, call{"POST", "/soap", in.feed, body, fmt.Sprintf("<%s>%d</", status, end-first)})
	return float64(end-first) / time.Since(began).Seconds(), reply, err
}

var idPattern = regexp.MustCompile(`<id>([^<]+)</id>`)

// fill stores new users, and returns the rate of the last call and everyone's ids.
func (in *installation) fill(first, end int) (rate float64, ids []string, err error) {
	for ; err == nil && first < end; first += syncSize {
		var reply []byte
		rate, reply, err = in.sync(first, min(end, first+syncSize), "created")
		for _, match := range idPattern.FindAllSubmatch(reply, -1) {
			ids = append(ids, string(match[1]))
		}
	}
	return rate, ids, err
}

// timeSyncs stores the users, times the last call and its repeat, and returns everyone's ids.
func (in *installation) timeSyncs() ([]string, error) {
	rate, ids, err := in.fill(0, in.users)
	if err = errors.Join(err, in.recordMemory(loadMemory, "VmHWM")); err != nil {
		return nil, err
	}
	in.record(syncNew, rate)
	if rate, _, err = in.sync(max(0, in.users-syncSize), in.users, "unchanged"); err != nil {
		return nil, err
	}
	in.record(syncAgain, rate)
	return ids, in.recordMemory(syncMemory, "VmHWM")
}

func (in *installation) restart(ctx context.Context) error {
	in.stop()
	began := time.Now()
	if err := in.serve(ctx); err != nil {
		return err
	}
	in.record(startTime, time.Since(began).Seconds()*1000)
	time.Sleep(2 * time.Second)
	return in.recordMemory(idleMemory, "VmRSS")
}

// reads measures the REST API. Lookups are spread over all the users.
func (in *installation) reads(ctx context.Context, ids []string) error {
	auth, err := in.bearer()
	if err != nil {
		return err
	}
	get := func(path, want string) call { return call{"GET", path, auth, nil, want} }

	var page struct {
		Links struct{ Next struct{ Href string } } `json:"_links"`
	}
	reply, err := once(in.addr, get(fmt.Sprint("/v1/users?offset=", in.users-50), "next"))
	if err = errors.Join(err, json.Unmarshal(reply, &page)); err != nil {
		return err
	}
	last := strings.TrimPrefix(page.Links.Next.Href, "http://"+in.addr)
	total := fmt.Sprintf(`"totalCount":%d,`, in.users)

	for _, load := range []struct {
		measure
		next func(someone int) call
	}{
		{readOne, func(n int) call { return get("/v1/users/"+ids[n], ids[n]) }},
		{firstPage, func(int) call { return get("/v1/users", total) }},
		{lastPage, func(int) call { return get(last, ids[in.users-1]) }},
		{byEmail, func(n int) call { return get("/v1/users?email="+recordOf(n).email, ids[n]) }},
		{byExternalID, func(n int) call { return get("/v1/users?externalID="+recordOf(n).externalID, ids[n]) }},
		{byGroup, func(n int) call { return get("/v1/users?group="+recordOf(n).group, ids[n-n%groupSize]) }},
	} {
		if err := in.load(ctx, load.measure, func(n int) call { return load.next(n * 7919 % in.users) }); err != nil {
			return err
		}
	}
	return nil
}

// createInMany spreads creates evenly over new tenants.
func (in *installation) createInMany(ctx context.Context) error {
	var calls [tenants]func(int) call
	for i := range calls {
		feed, err := in.addTenant(ctx, fmt.Sprint("t", i))
		if err != nil {
			return err
		}
		calls[i] = createCall(feed, 0)
	}
	return in.load(ctx, createMany, func(n int) call { return calls[n%tenants](n / tenants) })
}

// upgrade fills a database through the release, and times the first command of today's on it.
func (in *installation) upgrade(ctx context.Context) (err error) {
	if _, _, err = in.fill(0, in.users); err != nil {
		return err
	}
	in.stop()
	if in.binary, err = in.build(ctx, today); err != nil {
		return err
	}
	began := time.Now()
	_, err = in.commands(ctx, "tenant list")
	in.results.add(upgradeTime, time.Since(began).Seconds())
	return err
}

func (b *bench) hashing(ctx context.Context, _ string) error {
	const n = 20
	hasher := secret.NewHasher(1, 0)
	began := time.Now()
	for range n {
		if _, err := hasher.Hash(ctx, "a password"); err != nil {
			return err
		}
	}
	b.results.add(hashTime, time.Since(began).Seconds()*1000/n)
	return nil
}
