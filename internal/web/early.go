package web

import (
	"bytes"
	"io"
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"
)

const (
	// maxDiscard is how much of an unread body net/http reads before it answers. With more it closes the connection.
	maxDiscard = 256 << 10
	// maxLinger is how much of a refused body is read after the answer: twice the largest that anything takes.
	maxLinger = 512 << 20
)

// earlyWriter sees that a refusal reaches a client who is still sending. Most
// clients and proxies read no reply until they have sent everything, and would
// see only a broken connection. So the refusal goes out whole, with its length,
// and the rest of the request is discarded for as long as it keeps coming.
type earlyWriter struct {
	*pacedWriter
	body *pacedBody
	// large is false if net/http can be left to discard the body.
	large bool

	// status is set once a refusal is being held back, to learn its length.
	status  int
	pending bytes.Buffer
}

// RefuseAtOnce keeps a refusal from waiting for even a small body.
func RefuseAtOnce(c echo.Context) {
	if w, ok := c.Response().Writer.(*earlyWriter); ok {
		w.large = true
	}
}

func (w *earlyWriter) WriteHeader(status int) {
	if status >= http.StatusBadRequest && w.large && w.body.err == nil {
		w.status = status
		return
	}
	w.pacedWriter.WriteHeader(status)
}

func (w *earlyWriter) Write(p []byte) (int, error) {
	if w.status != 0 {
		return w.pending.Write(p)
	}
	return w.pacedWriter.Write(p)
}

func (w *earlyWriter) finish() {
	if w.status == 0 {
		return
	}
	_ = w.control.EnableFullDuplex() // HTTP/2 always is.
	w.Header().Set(echo.HeaderConnection, "close")
	w.Header().Set(echo.HeaderContentLength, strconv.Itoa(w.pending.Len()))
	w.pacedWriter.WriteHeader(w.status)
	if _, err := w.pacedWriter.Write(w.pending.Bytes()); err != nil || w.control.Flush() != nil {
		return
	}
	w.body.patience = min(w.body.patience, 2*time.Second)
	w.body.credit = w.body.patience
	_, _ = io.CopyN(io.Discard, w.body, maxLinger)
}
