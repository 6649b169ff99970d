package webhook

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"syscall"
	"time"

	"rosterd/store"
)

const (
	// MaxPatience is how long a receiver has to answer.
	MaxPatience = 15 * time.Second
	// A reply's body is read only so that its connection can be used again, and only if it is short and prompt.
	maxReply  = 4 << 10
	replyTime = 100 * time.Millisecond
)

// courier makes single attempts. It follows no redirect, and takes no proxy from the environment.
type courier struct {
	byScheme map[string]*http.Transport
	patience time.Duration
	now      func() time.Time
}

func newCourier(g *guard, patience time.Duration, now func() time.Time) *courier {
	transport := func(overTLS bool) *http.Transport {
		return &http.Transport{
			DialContext: g.dialer(overTLS).DialContext, TLSHandshakeTimeout: patience, DisableCompression: true,
			MaxIdleConns: 1024, MaxIdleConnsPerHost: MaxEndpoints * maxFlying, IdleConnTimeout: 30 * time.Second,
			MaxResponseHeaderBytes: 32 << 10,
		}
	}
	return &courier{map[string]*http.Transport{"https": transport(true), "http": transport(false)}, patience, now}
}

func (c *courier) closeIdle() {
	for _, transport := range c.byScheme {
		transport.CloseIdleConnections()
	}
}

// outcome is an attempt with the wait that its receiver asked for, if any.
type outcome struct {
	store.Delivery
	retryAfter time.Duration
}

func (c *courier) deliver(ctx context.Context, w *store.Webhook, m *notice) (o outcome) {
	o.Delivery = store.Delivery{MessageID: m.id, Type: m.Type, At: c.now()}
	began := time.Now()
	ctx, cancel := context.WithTimeout(ctx, c.patience)
	defer cancel()
	res, err := c.post(ctx, w, m)
	o.Millis = time.Since(began).Milliseconds()
	if err != nil {
		o.Error = c.explain(err)
		return o
	}
	defer time.AfterFunc(replyTime, cancel).Stop()
	_, _ = io.CopyN(io.Discard, res.Body, maxReply)
	_ = res.Body.Close()

	switch o.Status = res.StatusCode; o.Status / 100 {
	case 2:
		return o
	case 3:
		o.Error = fmt.Sprintf("It answered %d, and no redirect is followed.", o.Status)
	default:
		o.Error = fmt.Sprintf("It answered %d.", o.Status)
	}
	if seconds, err := strconv.ParseUint(res.Header.Get("Retry-After"), 10, 31); err == nil {
		o.retryAfter = max(time.Second, time.Duration(seconds)*time.Second)
	} else if at, err := http.ParseTime(res.Header.Get("Retry-After")); err == nil {
		o.retryAfter = max(time.Second, at.Sub(c.now()))
	}
	return o
}

func (c *courier) post(ctx context.Context, w *store.Webhook, m *notice) (*http.Response, error) {
	body, header := m.seal(w, c.now())
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, w.URL, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	// With this key, which isn't sent, net/http takes a new connection when a kept one turns out to be closed.
	header["Idempotency-Key"] = nil
	req.Header = header
	return c.byScheme[req.URL.Scheme].RoundTrip(req)
}

// explain uses none of an error's own words, which may quote the reply or tell of the network inside.
func (c *courier) explain(err error) string {
	_, isDNS := errors.AsType[*net.DNSError](err)
	_, isCertificate := errors.AsType[*tls.CertificateVerificationError](err)
	failure, isNet := errors.AsType[net.Error](err)
	switch {
	case errors.Is(err, errNotPermitted):
		return "Its address is not public, and the operator hasn't allowed it."
	case isDNS:
		return "Its host's name can't be found."
	case isNet && failure.Timeout():
		return fmt.Sprintf("It didn't answer within %v.", c.patience)
	case isCertificate:
		return "Its TLS certificate is not valid for the host, has expired or is not trusted."
	case errors.Is(err, syscall.ECONNREFUSED):
		return "The connection was refused."
	}
	return "The connection failed, or the answer was not HTTP."
}
