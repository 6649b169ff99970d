// Package rest owns the JSON API under /v1 and the documents that describe it.
// One table of routes gives the router, the scope checks and the OpenAPI document.
package rest

import (
	"context"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/internal/web"
	"rosterd/internal/webhook"
	"rosterd/oauth"
	"rosterd/store"
)

// The paths of the API and of its descriptions.
const (
	Prefix      = "/v1"
	OpenAPIPath = "/openapi.json"
	PostmanPath = "/postman.json"
)

// API serves the REST resources.
type API struct {
	store     *store.Store
	roster    *roster.Roster
	tokens    *oauth.Server
	webhooks  *webhook.Service
	publicURL string
	now       func() time.Time
	limiter   *limiter
}

// New returns the API. rateLimit is the requests a second for each app and tenant, or 0 for no limit.
func New(
	s *store.Store, r *roster.Roster, tokens *oauth.Server, webhooks *webhook.Service,
	publicURL string, rateLimit float64, now func() time.Time,
) *API {
	return &API{store: s, roster: r, tokens: tokens, webhooks: webhooks, publicURL: publicURL, now: now, limiter: newLimiter(rateLimit)}
}

// Register adds the routes.
func (a *API) Register(e *echo.Echo) {
	errorsAsJSON := web.Errors(a.RenderError)
	for _, rt := range routes() {
		path := strings.NewReplacer("{", ":", "}", "").Replace(rt.path)
		e.Add(rt.method, path, a.serve(rt), errorsAsJSON)
		if rt.shape == remove && rt.path != constituentPath && rt.path != webhookPath {
			// Echo lets a parameter with no route below it swallow the rest of the path.
			e.RouteNotFound(path+"/*", func(echo.Context) error { return echo.ErrNotFound })
		}
	}
	// The documents are built on first request, which keeps start-up quick.
	document := sync.OnceValues(func() ([]byte, error) { return openAPI(a.publicURL).MarshalJSON() })
	collection := sync.OnceValues(func() ([]byte, error) { return postman(openAPI(a.publicURL)) })
	for path, build := range map[string]func() ([]byte, error){OpenAPIPath: document, PostmanPath: collection} {
		e.GET(path, func(c echo.Context) error {
			body, err := build()
			if err != nil {
				return err
			}
			return c.JSONBlob(http.StatusOK, body)
		}, errorsAsJSON)
	}
}

// call is one authenticated request.
type call struct {
	echo.Context
	*API
	route  *route
	bearer *oauth.Bearer
	// people reads the token's tenant.
	people store.TenantReader
}

func (c *call) ctx() context.Context { return c.Request().Context() }

// serve puts what every route shares before a route's handler.
func (a *API) serve(rt *route) echo.HandlerFunc {
	return func(ec echo.Context) error {
		ec.Response().Header().Set(echo.HeaderCacheControl, "no-store")
		if err := negotiate(ec, versions, a.now()); err != nil {
			return err
		}
		bearer, err := a.tokens.Authenticate(ec)
		if err != nil {
			return err
		}
		c := &call{Context: ec, API: a, route: rt, bearer: bearer, people: a.store.In(bearer.Tenant.Key)}
		for _, check := range []func() error{c.checkKey, c.checkRate, c.checkScope} {
			if err := check(); err != nil {
				return err
			}
		}
		return rt.handle(c)
	}
}

// keyHeader carries a subscription key.
const keyHeader = "bb-api-subscription-key"

func (c *call) checkKey() error {
	switch key := c.Request().Header.Get(keyHeader); {
	case key == "" && c.bearer.RequireKey:
		return fault.New(fault.Unauthorized,
			"The subscription key is missing. This app must send one of its keys in the header %s.", keyHeader)
	case key != "" && !c.bearer.Keys[0].Matches(key) && !c.bearer.Keys[1].Matches(key):
		return fault.New(fault.Unauthorized,
			"The subscription key is invalid. Send one of this app's two keys in the header %s.", keyHeader)
	}
	return nil
}

// write runs work in a transaction, in the app's name.
func (c *call) write(work func(context.Context, *roster.Writer) error) error {
	actor := access.Actor{Kind: access.ByApp, Name: c.bearer.AppName}
	if c.bearer.HasPerson() {
		actor.For = c.bearer.Subject
	}
	return c.roster.Write(c.ctx(), roster.Caller{Tenant: c.bearer.Tenant, Actor: actor, RequestID: web.RequestID(c)}, work)
}

// created answers a POST.
func (c *call) created(id string, tag eTag) error {
	c.Response().Header().Set(echo.HeaderLocation, c.publicURL+c.Request().URL.EscapedPath()+"/"+id)
	return c.noBody(http.StatusCreated, tag)
}

func (c *call) noBody(status int, tag eTag) error {
	c.Response().Header().Set(eTagHeader, string(tag))
	return c.NoContent(status)
}

// single answers a GET of one object.
func (c *call) single(tag eTag, fill func(*object)) error {
	if tag.in(c.Request().Header.Values("If-None-Match")) {
		return c.noBody(http.StatusNotModified, tag)
	}
	c.Response().Header().Set(eTagHeader, string(tag))
	return c.send(fill)
}

func (c *call) send(fill func(*object)) error { return c.sendAs(http.StatusOK, fill) }

func (c *call) sendAs(status int, fill func(*object)) error {
	body := newObject()
	defer body.release()
	fill(body)
	return c.JSONBlob(status, body.finish())
}
