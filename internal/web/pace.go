package web

import (
	"io"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"
)

// minRate is the slowest that a client may send, in bytes a second.
const minRate = 1024

// Pace returns middleware that ends a request whose client stops sending or
// reading for as long as patience, or trickles. A large, steady transfer may
// take any time, which a deadline on the whole request would not allow.
func Pace(patience time.Duration) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			res := c.Response()
			req := c.Request()
			control := http.NewResponseController(res.Writer)
			if req.Body != http.NoBody {
				// This also covers a body that no handler reads.
				_ = control.SetReadDeadline(time.Now().Add(patience))
				// A copy, because the server inspects the body of its own request afterwards.
				req = req.WithContext(req.Context())
				req.Body = &pacedBody{ReadCloser: req.Body, control: control, patience: patience, credit: patience}
				c.SetRequest(req)
			}
			w := &pacedWriter{ResponseWriter: res.Writer, control: control, patience: patience}
			res.Writer = w
			body, hasBody := req.Body.(*pacedBody)
			if !hasBody {
				return next(c)
			}
			early := &earlyWriter{pacedWriter: w, body: body, large: req.ContentLength < 0 || req.ContentLength > maxDiscard}
			res.Writer = early
			if err := next(c); err != nil {
				c.Error(err)
			}
			early.finish()
			return nil
		}
	}
}

// pacedBody spends credit while it waits for the client, and earns it back by the byte.
type pacedBody struct {
	io.ReadCloser
	control          *http.ResponseController
	patience, credit time.Duration
	err              error
}

func (b *pacedBody) Read(p []byte) (n int, err error) {
	// After the end of the body the server listens for the client to leave,
	// and a deadline would look like that.
	if b.err != nil {
		return 0, b.err
	}
	start := time.Now()
	_ = b.control.SetReadDeadline(start.Add(b.credit))
	n, b.err = b.ReadCloser.Read(p)
	b.credit = min(b.patience, b.credit-time.Since(start)+time.Duration(n)*time.Second/minRate)
	return n, b.err
}

type pacedWriter struct {
	http.ResponseWriter
	control  *http.ResponseController
	patience time.Duration
}

func (w *pacedWriter) Write(p []byte) (written int, err error) {
	const step = 64 << 10
	for err == nil && written < len(p) {
		_ = w.control.SetWriteDeadline(time.Now().Add(w.patience))
		var n int
		n, err = w.ResponseWriter.Write(p[written:min(len(p), written+step)])
		written += n
	}
	return written, err
}

func (w *pacedWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }
