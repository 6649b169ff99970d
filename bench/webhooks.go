package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"time"
)

// subscribe adds a webhook, and returns its path.
func (in *installation) subscribe(url, events string) (string, error) {
	var hook struct{ ID string }
	reply, err := in.asApp("POST", "/v1/webhooks", fmt.Sprintf(`{"url": %q, "events": [%s]}`, url, events))
	if err == nil {
		err = json.Unmarshal(reply, &hook)
	}
	return "/v1/webhooks/" + hook.ID, err
}

func (in *installation) asApp(method, path, body string) ([]byte, error) {
	auth, err := in.bearer()
	if err != nil {
		return nil, err
	}
	return once(in.addr, call{method, path, auth + "Content-Type: application/json\r\n", []byte(body), ""})
}

// listenForLeavers has the server watch its history for a webhook, while it is measured.
func (in *installation) listenForLeavers() error {
	in.receiver = httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	_, err := in.subscribe(in.receiver.URL, `"person.deactivated"`)
	return err
}

const (
	backlog = 20_000
	// Each load of creates has records of its own, this far apart.
	stride = 2_000_000
)

func (in *installation) webhooks(ctx context.Context) error {
	if !in.wants(drainRate) {
		return nil
	}
	arrivals := make(chan struct{}, backlog)
	receiver := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, req *http.Request) {
		_, _ = io.Copy(io.Discard, req.Body)
		arrivals <- struct{}{}
	}))
	defer receiver.Close()
	await := func(n int) error {
		for timeout := time.After(5 * time.Minute); n > 0; n-- {
			select {
			case <-arrivals:
			case <-timeout:
				return errors.New("notices are missing")
			}
		}
		return nil
	}
	var hook string
	change := func(method, body string) func() error {
		return func() error { _, err := in.asApp(method, hook, body); return err }
	}
	return inTurn(
		func() (err error) { hook, err = in.subscribe(receiver.URL, ""); return err },
		func() error { return in.timeNotices(await) },
		change("PATCH", `{"enabled": false}`),
		func() error { _, _, err := in.fill(stride, stride+backlog); return err },
		func() error {
			began := time.Now()
			err := inTurn(change("PATCH", `{"enabled": true}`), func() error { return await(backlog) })
			in.record(drainRate, backlog/time.Since(began).Seconds())
			return err
		},
		change("DELETE", ""),
		func() error { return in.load(ctx, createUnheard, createCall(in.feed, 2*stride)) },
		func() error {
			// The port is our own, and nothing listens on it any more.
			receiver.Close()
			for range 3 {
				if _, err := in.subscribe(receiver.URL, ""); err != nil {
					return err
				}
			}
			return in.load(ctx, createDown, createCall(in.feed, 3*stride))
		},
	)
}

// timeNotices records the longest time from sending a deactivation to its notice.
func (in *installation) timeNotices(await func(n int) error) error {
	var longest time.Duration
	for n := range 20 {
		time.Sleep(time.Duration(100+7*n) * time.Millisecond)
		leaver := wrap("deactivateUser", key(recordOf(in.users-1-n)))
		began := time.Now()
		if _, err := once(in.addr, call{"POST", "/soap", in.feed, leaver, ">deactivated<"}); err != nil {
			return err
		}
		if err := await(1); err != nil {
			return err
		}
		longest = max(longest, time.Since(began))
	}
	in.record(noticeTime, longest.Seconds()*1000)
	return nil
}
