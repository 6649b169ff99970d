package sheet

import (
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/internal/sheet/grid"
	"rosterd/internal/web"
	"rosterd/store"
)

// Path is where a feed posts a file.
const Path = "/import"

// Handler serves Path.
type Handler struct {
	Store *store.Store
	Runs  *run.Service
}

// Register adds the route, whose errors render writes.
func (h *Handler) Register(e *echo.Echo, render func(echo.Context, error) error) {
	e.POST(Path, h.post, web.Errors(render))
}

func (h *Handler) post(c echo.Context) error {
	feed, err := h.authenticate(c)
	if err != nil {
		return err
	}
	call := h.Runs.Roster.Call(&feed, web.RequestID(c), ByHTTP.vocabulary())
	call.Describe(Operation, "")
	report, err := h.run(c, &feed, call)
	if err != nil {
		call.MarkRun()
		web.NoteCause(c, call.Fail(c.Request().Context(), web.Public(c, err)))
		return err
	}
	if report.State == store.Held {
		return c.JSON(http.StatusAccepted, report)
	}
	return c.JSON(http.StatusOK, report)
}

func (h *Handler) authenticate(c echo.Context) (access.Feed, error) {
	c.Response().Before(func() {
		if c.Response().Status == http.StatusUnauthorized {
			c.Response().Header().Set(echo.HeaderWWWAuthenticate, `Basic realm="rosterd"`)
		}
	})
	username, password, _ := c.Request().BasicAuth()
	feed, valid, err := h.Runs.Roster.Authenticate(c.Request().Context(), username, password)
	if err == nil && !valid {
		err = fault.New(fault.Unauthorized, "Send a feed's username and secret by HTTP Basic. An admin can rotate a secret that is lost.")
	}
	return feed, err
}

func (h *Handler) run(c echo.Context, feed *access.Feed, call *roster.Call) (*Report, error) {
	req := c.Request()
	o, dryRun, err := readQuery(req.URL.RawQuery)
	if dryRun {
		call.Rehearse()
	}
	if err != nil {
		return nil, err
	}
	release, err := h.Runs.Begin(call)
	if err != nil {
		return nil, err
	}
	defer release()
	if err := o.ForFeed(req.Context(), h.Store, feed); err != nil {
		return nil, err
	}
	body, err := upload(req)
	if err != nil {
		return nil, err
	}
	f, err := Open(body, o)
	if err != nil {
		return nil, err
	}
	batch, skipped, err := f.Batch()
	if err != nil {
		return nil, err
	}
	batch.DryRun = dryRun
	tally, err := h.Runs.Submit(req.Context(), call, batch)
	if err != nil {
		return nil, err
	}
	return f.report(web.RequestID(c), tally, skipped), nil
}

func upload(req *http.Request) (io.Reader, error) {
	switch {
	case req.ContentLength > grid.MaxSize:
		return nil, grid.ErrTooLarge
	case strings.HasPrefix(strings.ToLower(req.Header.Get(echo.HeaderContentType)), "multipart/"):
		return nil, fault.New(fault.Malformed,
			"The body is a form. Send the file itself as the body, as with curl --data-binary @people.csv.")
	}
	return web.NewBody(req.Body, req.Header.Get(echo.HeaderContentEncoding), grid.MaxSize, grid.ErrTooLarge), nil
}

var parameters = []string{"dryRun", "deactivateMissing", "maxDeactivations"}

// readQuery refuses whatever it can't read, since a misread parameter could turn a rehearsal into the real thing.
func readQuery(raw string) (o Options, dryRun bool, err error) {
	query, err := url.ParseQuery(raw)
	if err != nil {
		return o, false, fault.New(fault.Malformed, "The query can't be read. Separate parameters with & and percent-encode their values.")
	}
	o.Way = ByHTTP
	var problems fault.List
	for name, values := range query {
		yes, isBoolean := person.ParseBool(values[0])
		limit, notNumber := strconv.ParseUint(values[0], 10, 31)
		switch {
		case !slices.Contains(parameters, name):
			problems.Add(fault.Clip(name), fault.Unknown, "There is no such parameter. %s", fault.Hint(name, parameters))
		case len(values) > 1:
			problems.Add(name, fault.Duplicate, "The parameter is repeated. Send it once.")
		case name == "maxDeactivations" && notNumber != nil:
			problems.Add(name, fault.Format, "%s is not a whole number from 0.", fault.Quote(values[0]))
		case name == "maxDeactivations":
			o.MaxDeactivations = new(int(limit))
		case !isBoolean:
			problems.Add(name, fault.Format, "%s is not a boolean. Send true or false.", fault.Quote(values[0]))
		case name == "dryRun":
			dryRun = yes
		default:
			o.DeactivateMissing = yes
		}
	}
	if len(problems) > 0 {
		return o, dryRun, &fault.Error{Code: fault.Malformed, Problems: problems}
	}
	return o, dryRun, nil
}
