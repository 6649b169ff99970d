// Package soap owns the SOAP endpoint: envelopes in, responses and faults out.
// It has no rules of its own about a person.
package soap

import (
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/beevik/etree"
	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/internal/web"
	"rosterd/store"
	"rosterd/wsdl"
)

// Path is where the service answers.
const Path = "/soap"

// Handler serves the SOAP endpoint.
type Handler struct {
	roster    *roster.Roster
	runs      *run.Service
	publicURL string
	observe   Observer
	now       func() time.Time
}

// Observer is told the outcome of each authenticated call, for metrics.
type Observer func(store.Request)

// New returns the endpoint of a server that clients reach at publicURL.
func New(runs *run.Service, publicURL string, observe Observer, now func() time.Time) *Handler {
	return &Handler{roster: runs.Roster, runs: runs, publicURL: publicURL, observe: observe, now: now}
}

// Register adds the routes. reference answers a GET that asks for no document.
func (h *Handler) Register(e *echo.Echo, reference echo.HandlerFunc) {
	e.POST(Path, h.post, web.Errors(func(c echo.Context, err error) error {
		return h.refuse(c, &head{version: versionOf(c.Request().Header.Get(echo.HeaderContentType))}, err)
	}))
	e.GET(Path, func(c echo.Context) error {
		for name := range c.QueryParams() {
			switch strings.ToLower(name) {
			case "wsdl", "singlewsdl":
				return c.Blob(http.StatusOK, soap11.contentType, wsdl.Document(h.publicURL+Path, c.QueryParam(name)))
			case "xsd":
				return c.Blob(http.StatusOK, soap11.contentType, wsdl.Schema())
			}
		}
		return reference(c)
	})
}

func (h *Handler) post(c echo.Context) error {
	req := c.Request()
	r := newReader(req.Body, req.Header.Get(echo.HeaderContentType), req.Header.Get(echo.HeaderContentEncoding))
	headErr := r.readHead()
	feed, err := h.authenticate(req, r.token, headErr)
	if err != nil {
		return h.refuse(c, &r.head, err)
	}
	r.settings = feed.Tenant.Settings
	call := h.roster.Call(&feed, web.RequestID(c), vocabulary)
	defer func() { h.observe(call.Entry) }()

	var operation string
	err = r.checkUnderstood()
	if err == nil {
		operation, err = r.readOperation()
	}
	call.Describe(operation, "")
	switch {
	case err != nil:
	case operation == wsdl.SyncUsers:
		err = h.sync(c, r, call)
	default:
		err = h.single(c, r, call, operation)
	}
	if err == nil || c.Response().Committed {
		return err
	}
	failure := web.Public(c, err)
	web.NoteCause(c, call.Fail(req.Context(), failure))
	if failure.Code == fault.Unauthorized && r.token == nil {
		err = errors.Join(err, errNoCredentials)
	}
	return h.send(c, &r.head, err, failure)
}

func (h *Handler) single(c echo.Context, r *reader, call *roster.Call, operation string) error {
	change, err := r.readSingle(operation)
	call.Describe(operation, change.Value(person.ExternalID))
	if err == nil && (operation == wsdl.GetUser || operation == wsdl.DeactivateUser) {
		err = roster.CheckKey(&change)
	}
	if err != nil {
		return err
	}

	ctx := c.Request().Context()
	externalID := change.Sent(person.ExternalID)
	var result roster.Result
	switch operation {
	case wsdl.CreateUser:
		result, err = call.Create(ctx, change)
	case wsdl.UpdateUser:
		result, err = call.Update(ctx, change)
	case wsdl.DeactivateUser:
		result, err = call.Deactivate(ctx, externalID)
	default:
		user, err := call.Get(ctx, externalID)
		if err != nil {
			return err
		}
		web.NoteCause(c, call.LogRead(ctx))
		return h.reply(c, &r.head, userResponse(&user, r.employment))
	}
	if err != nil {
		return err
	}
	return h.reply(c, &r.head, resultResponse(operation, result))
}

func (h *Handler) sync(c echo.Context, r *reader, call *roster.Call) error {
	release, err := h.runs.Begin(call)
	if err != nil {
		return err
	}
	defer release()
	if c.Request().ContentLength > MaxSync {
		return errSyncTooLarge
	}
	batch, err := r.readSync(func(*run.Row) {})
	if err != nil {
		call.Describe(wsdl.SyncUsers, r.culprit)
		return err
	}
	results, err := h.runs.Run(c.Request().Context(), call, batch)
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderContentType, r.version.contentType)
	// The sync is done, whether or not its client has stayed to hear.
	_ = r.version.writeResults(c.Response(), r.replyHeader(h.now(), false), results)
	return nil
}

func (h *Handler) reply(c echo.Context, to *head, body *etree.Element) error {
	return write(c, to.version, http.StatusOK, to.version.envelope(to.replyHeader(h.now(), false), body))
}

// write sends a message with its length, since some old toolkits can't read chunks.
func write(c echo.Context, v *version, status int, message []byte) error {
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(len(message)))
	return c.Blob(status, v.contentType, message)
}

func (h *Handler) refuse(c echo.Context, to *head, err error) error {
	return h.send(c, to, err, web.Public(c, err))
}

// send answers with a fault, and sees that a client who is still sending gets to read it.
func (h *Handler) send(c echo.Context, to *head, err error, failure *fault.Error) error {
	status, message := to.version.faultMessage(to.replyHeader(h.now(), true), err, failure, web.RequestID(c))
	if errors.Is(err, errNoCredentials) {
		// suds and Mono send no credentials until challenged, and reuse the connection.
		_, _ = io.CopyN(io.Discard, c.Request().Body, MaxSync+1)
		status = http.StatusUnauthorized
		c.Response().Header().Set(echo.HeaderWWWAuthenticate, `Basic realm="rosterd"`)
	}
	web.RefuseAtOnce(c)
	return write(c, to.version, status, message)
}
