package main

import (
	"bytes"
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

// core measures syncs, creates, tokens and reads.
func (in *installation) core(ctx context.Context) []func() error {
	var ids []string
	var auth, last string
	get := func(path, want string) call { return call{"GET", path, auth, nil, want} }
	// Lookups are spread over all the users.
	read := func(m measure, next func(someone int) call) func() error {
		return func() error { return in.load(ctx, m, func(n int) call { return next(scatter(n, in.users)) }) }
	}
	return []func() error{
		in.listenForLeavers,
		func() (err error) { ids, err = in.timeSync(); return err },
		in.timeRepeat,
		in.timeChange,
		func() error { return in.restart(ctx) },
		read(token, func(int) call { return tokenCall(in.app) }),
		func() (err error) { auth, last, err = in.lastPage(); return err },
		read(readOne, func(n int) call { return get("/v1/users/"+ids[n], ids[n]) }),
		read(firstPage, func(int) call { return get("/v1/users", fmt.Sprintf(`"totalCount":%d,`, in.users)) }),
		read(lastPage, func(int) call { return get(last, ids[in.users-1]) }),
		read(byEmail, func(n int) call { return get("/v1/users?email="+recordOf(n).email, ids[n]) }),
		read(byExternalID, func(n int) call { return get("/v1/users?externalID="+recordOf(n).externalID, ids[n]) }),
		read(byGroup, func(n int) call { return get("/v1/users?group="+recordOf(n).group, ids[n-n%groupSize]) }),
		func() error { return in.load(ctx, create, createCall(in.feed, in.users)) },
		func() error { return in.createInMany(ctx) },
	}
}

// features measures searches, SCIM, webhooks and the console.
func (in *installation) features(ctx context.Context) []func() error {
	var ids []string
	return []func() error{
		func() (err error) { _, ids, err = in.fill(0, in.users); return err },
		func() error { return in.questions(ctx, in.users, amongAll) },
		func() error { return in.scim(ctx, ids) },
		func() error { return in.webhooks(ctx) },
		// By now the request log is long too.
		func() error { return in.lists(ctx) },
	}
}

// employment measures a sync and creates with dates and a manager. The release has neither, and is sent the records without them.
func (in *installation) employment(ctx context.Context) []func() error {
	records := func(operation string, first, end int) []byte {
		if in.version == release {
			return envelope(operation, first, end)
		}
		return envelopeWith(operation, first, end, employment)
	}
	users := min(in.users, syncSize)
	return []func() error{
		in.listenForLeavers,
		func() error {
			body := records("syncUsers", 0, users)
			began := time.Now()
			_, err := once(in.addr, call{"POST", "/soap", in.feed, body, fmt.Sprintf("<created>%d</", users)})
			in.record(syncDated, float64(users)/time.Since(began).Seconds())
			return err
		},
		func() error {
			return in.load(ctx, createDated, func(n int) call {
				return call{"POST", "/soap", in.feed, records("createUser", users+n, users+n+1), ">created<"}
			})
		},
	}
}

// small has a tenth of the users, to show what grows with their number.
func (in *installation) small(ctx context.Context) []func() error {
	return []func() error{
		func() error {
			rate, _, err := in.fill(0, in.users/10)
			in.record(syncSmall, rate)
			return err
		},
		func() error { return in.questions(ctx, in.users/10, amongTenth) },
	}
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

// timeSync stores the users, times the last call, and returns everyone's ids.
func (in *installation) timeSync() ([]string, error) {
	rate, ids, err := in.fill(0, in.users)
	in.record(syncNew, rate)
	return ids, errors.Join(err, in.recordMemory(loadMemory, "VmHWM"))
}

func (in *installation) timeRepeat() error {
	if !in.wants(syncAgain) {
		return nil
	}
	rate, _, err := in.sync(max(0, in.users-syncSize), in.users, "unchanged")
	in.record(syncAgain, rate)
	return errors.Join(err, in.recordMemory(syncMemory, "VmHWM"))
}

// timeChange gives a fifth of the users another job title.
func (in *installation) timeChange() error {
	if !in.wants(syncChanged) {
		return nil
	}
	changed := min(in.users, syncSize) / 5
	body := bytes.ReplaceAll(envelope("syncUsers", 0, changed), []byte("<title>"), []byte("<title>Senior "))
	began := time.Now()
	_, err := once(in.addr, call{"POST", "/soap", in.feed, body, fmt.Sprintf("<updated>%d</", changed)})
	in.record(syncChanged, float64(changed)/time.Since(began).Seconds())
	return err
}

func (in *installation) restart(ctx context.Context) error {
	if !in.wants(idleMemory) {
		return nil
	}
	in.stop()
	began := time.Now()
	if err := in.serve(ctx); err != nil {
		return err
	}
	in.record(startTime, time.Since(began).Seconds()*1000)
	time.Sleep(2 * time.Second)
	return in.recordMemory(idleMemory, "VmRSS")
}

// lastPage returns a token, and the link to the last page of users.
func (in *installation) lastPage() (auth, path string, err error) {
	if auth, err = in.bearer(); err != nil {
		return "", "", err
	}
	var page struct {
		Links struct{ Next struct{ Href string } } `json:"_links"`
	}
	reply, err := once(in.addr, call{"GET", fmt.Sprint("/v1/users?offset=", in.users-50), auth, nil, "next"})
	if err != nil {
		return "", "", err
	}
	err = json.Unmarshal(reply, &page)
	return auth, strings.TrimPrefix(page.Links.Next.Href, "http://"+in.addr), err
}

// createInMany spreads creates evenly over new tenants.
func (in *installation) createInMany(ctx context.Context) error {
	if !in.wants(createMany) {
		return nil
	}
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
	hasher := secret.NewHasher(secret.FullCost, 1, 0)
	began := time.Now()
	for range n {
		if _, err := hasher.Hash(ctx, "a password"); err != nil {
			return err
		}
	}
	b.results.add(hashTime, time.Since(began).Seconds()*1000/n)
	return nil
}
