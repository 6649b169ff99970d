package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

const (
	connections = 32
	// warmUp is driven but not counted, so that Node's compiler and every cache have settled.
	warmUp = time.Second
)

// worker is one connection. do makes request n, and returns errRefused for a reply that isn't a success.
type worker interface {
	io.Closer
	do(n int) error
}

var errRefused = errors.New("unsuccessful reply")

// drive keeps every connection busy, and records the successful replies a second.
func (b *bench) drive(ctx context.Context, m measure, dial func() (worker, error)) error {
	var next, succeeded, refused atomic.Int64
	start := time.Now().Add(warmUp)
	end := start.Add(b.duration)
	group, ctx := errgroup.WithContext(ctx)
	for range connections {
		group.Go(func() error {
			w, err := dial()
			if err != nil {
				return err
			}
			defer w.Close()
			for now := time.Now(); now.Before(end) && ctx.Err() == nil; {
				err := w.do(int(next.Add(1)))
				switch now = time.Now(); {
				case errors.Is(err, errRefused):
					if refused.Add(1) == 1 {
						fmt.Fprintf(os.Stderr, "%s: %v\n", m, err)
					}
				case err != nil:
					return fmt.Errorf("%s: %w", m, err)
				case now.After(start) && now.Before(end):
					succeeded.Add(1)
				}
			}
			return ctx.Err()
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	if refused.Load() > 0 {
		fmt.Fprintf(os.Stderr, "%s: %d unsuccessful replies are not counted\n", m, refused.Load())
	}
	b.results.add(m, float64(succeeded.Load())/b.duration.Seconds())
	return nil
}

// call is an HTTP request, and what a successful reply holds beside a status of 2xx.
type call struct {
	method, path, headers string
	body                  []byte
	want                  string
}

// httpWorker writes requests straight to its connection. net/http's client
// would take a good share of the cores that it shares with the server.
type httpWorker struct {
	net.Conn
	replies *bufio.Reader
	buf     bytes.Buffer
	next    func(n int) call
}

func dialHTTP(addr string, next func(n int) call) (*httpWorker, error) {
	conn, err := net.Dial("tcp", addr)
	if err != nil {
		return nil, err
	}
	w := &httpWorker{Conn: conn, replies: bufio.NewReaderSize(conn, 32<<10), next: next}
	// No load lasts this long; a server that hangs ends the benchmark.
	return w, conn.SetDeadline(time.Now().Add(20 * time.Minute))
}

func (w *httpWorker) do(n int) error {
	c := w.next(n)
	w.buf.Reset()
	fmt.Fprintf(&w.buf, "%s %s HTTP/1.1\r\nHost: %s\r\n%sContent-Length: %d\r\n\r\n",
		c.method, c.path, w.RemoteAddr(), c.headers, len(c.body))
	w.buf.Write(c.body)
	if _, err := w.buf.WriteTo(w.Conn); err != nil {
		return err
	}
	res, err := http.ReadResponse(w.replies, nil)
	if err != nil {
		return err
	}
	defer res.Body.Close()
	if _, err := w.buf.ReadFrom(res.Body); err != nil {
		return err
	}
	if res.StatusCode/100 != 2 || !bytes.Contains(w.buf.Bytes(), []byte(c.want)) {
		return fmt.Errorf("%w: status %d: %.300s", errRefused, res.StatusCode, &w.buf)
	}
	return nil
}

func (b *bench) driveHTTP(ctx context.Context, m measure, addr string, next func(n int) call) error {
	return b.drive(ctx, m, func() (worker, error) { return dialHTTP(addr, next) })
}

// once makes one call, and returns the body of its reply.
func once(addr string, c call) ([]byte, error) {
	w, err := dialHTTP(addr, func(int) call { return c })
	if err != nil {
		return nil, err
	}
	defer w.Close()
	err = w.do(0)
	return w.buf.Bytes(), err
}
