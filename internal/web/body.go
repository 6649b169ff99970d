package web

import (
	"compress/gzip"
	"errors"
	"io"
	"net/http"
	"os"
	"strings"

	"rosterd/internal/fault"
)

// Body is a request body after decompression, with a limit on its size.
// Every error that it returns, but io.EOF, is a fault that names the cause.
type Body struct {
	// Limit is the most bytes allowed, and TooLarge the error past it. Both may change between reads.
	Limit    int64
	TooLarge error

	raw      countingReader
	encoding string
	decoded  io.Reader
	size     int64
}

type countingReader struct {
	io.Reader
	n int64
	// exceeded ends a compressed stream that grows without inflating to anything.
	exceeded func() error
}

func (c *countingReader) Read(p []byte) (int, error) {
	if err := c.exceeded(); err != nil {
		return 0, err
	}
	n, err := c.Reader.Read(p)
	c.n += int64(n)
	return n, err
}

// NewBody reads raw, which has the given Content-Encoding.
func NewBody(raw io.Reader, encoding string, limit int64, tooLarge error) *Body {
	b := &Body{Limit: limit, TooLarge: tooLarge, encoding: strings.ToLower(strings.TrimSpace(encoding))}
	b.raw = countingReader{Reader: raw, exceeded: func() error {
		if b.raw.n > 2*b.Limit {
			return b.TooLarge
		}
		return nil
	}}
	return b
}

func (b *Body) Read(p []byte) (int, error) {
	if b.decoded == nil {
		if err := b.open(); err != nil {
			return 0, err
		}
	}
	if b.size > b.Limit {
		return 0, b.TooLarge
	}
	n, err := b.decoded.Read(p[:min(int64(len(p)), b.Limit+1-b.size)])
	b.size += int64(n)
	if b.size > b.Limit {
		return n, b.TooLarge
	}
	return n, explain(err)
}

// Charge counts n more bytes as read, for content that stands for more than its own size.
func (b *Body) Charge(n int64) error {
	b.size += n
	if b.size > b.Limit {
		return b.TooLarge
	}
	return nil
}

func (b *Body) open() error {
	switch b.encoding {
	case "", "identity":
		b.decoded = &b.raw
	case "gzip", "x-gzip":
		unzipped, err := gzip.NewReader(&b.raw)
		if err != nil {
			return explain(err)
		}
		b.decoded = unzipped
	default:
		return fault.New(fault.Malformed,
			"The Content-Encoding %s is not supported. Send the body as it is, or with gzip.", fault.Quote(b.encoding))
	}
	return nil
}

func explain(err error) error {
	switch {
	case err == nil || errors.Is(err, io.EOF) || fault.IsClient(err):
		return err
	case errors.Is(err, os.ErrDeadlineExceeded):
		return fault.New(fault.Malformed, "The upload stalled, so it was cut off. Nothing was changed. Send it again.")
	case errors.Is(err, gzip.ErrHeader) || errors.Is(err, gzip.ErrChecksum):
		return fault.New(fault.Malformed, "The body is not valid gzip, though Content-Encoding says so. Nothing was changed.")
	}
	return fault.New(fault.Malformed, "The upload was cut short or damaged (%v). Nothing was changed. Send all of it again.", err)
}

// ReadBody returns a whole body of at most limit bytes, which what names.
func ReadBody(req *http.Request, limit int64, what string) ([]byte, error) {
	tooLarge := &fault.Error{Code: fault.TooLarge, Message: "The request body is larger than " + what + ". Send a smaller one."}
	if req.ContentLength > limit {
		return nil, tooLarge
	}
	return io.ReadAll(NewBody(req.Body, req.Header.Get("Content-Encoding"), limit, tooLarge))
}
