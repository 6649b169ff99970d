// Package scim owns SCIM 2.0 (RFC 7643 and 7644): users and groups from an identity
// provider, as one more kind of feed call. It takes what real providers send
// where that departs from the RFCs, and what it sends follows them.
package scim

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/internal/web"
	"rosterd/store"
)

// Prefix is the path under which SCIM is served.
const Prefix = "/scim/v2"

const contentType = "application/scim+json; charset=utf-8"

// Service answers providers.
type Service struct {
	store  *store.Store
	roster *roster.Roster
	// root is the public URL of Prefix.
	root      string
	bookmarks bookmarks
}

// New returns the service of a server at a public URL.
func New(s *store.Store, r *roster.Roster, publicURL string) *Service {
	return &Service{store: s, roster: r, root: publicURL + Prefix, bookmarks: newBookmarks()}
}

type route struct {
	method, path string
	// operation is what the request log calls it.
	operation string
	handle    func(*call) error
}

// The operations that change nothing.
const (
	readUsers  = "scimReadUsers"
	readGroups = "scimReadGroups"
	discover   = "scimDiscover"
)

var routes = []route{
	{http.MethodPost, "/Users", "scimCreateUser", createUser},
	{http.MethodPut, "/Users/:id", "scimReplaceUser", replaceUser},
	{http.MethodPatch, "/Users/:id", "scimPatchUser", patchUser},
	{http.MethodDelete, "/Users/:id", "scimDeleteUser", deleteUser},
	{http.MethodGet, "/Users/:id", readUsers, getUser},
	{http.MethodGet, "/Users", readUsers, listUsers},
	{http.MethodPost, "/Users/.search", readUsers, listUsers},

	{http.MethodPost, "/Groups", "scimCreateGroup", createGroup},
	{http.MethodPut, "/Groups/:id", "scimReplaceGroup", replaceGroup},
	{http.MethodPatch, "/Groups/:id", "scimPatchGroup", patchGroup},
	{http.MethodDelete, "/Groups/:id", "scimDeleteGroup", deleteGroup},
	{http.MethodGet, "/Groups/:id", readGroups, getGroup},
	{http.MethodGet, "/Groups", readGroups, listGroups},
	{http.MethodPost, "/Groups/.search", readGroups, listGroups},

	{http.MethodPost, "/.search", readUsers, searchAll},
	{http.MethodGet, "/ServiceProviderConfig", discover, getConfig},
	{http.MethodGet, "/ResourceTypes", discover, getResourceTypes},
	{http.MethodGet, "/ResourceTypes/:id", discover, getResourceTypes},
	{http.MethodGet, "/Schemas", discover, getSchemas},
	{http.MethodGet, "/Schemas/:id", discover, getSchemas},
}

// Operations lists the names that SCIM's calls have in the request log.
func Operations() (names []string) {
	for _, r := range routes {
		if !slices.Contains(names, r.operation) {
			names = append(names, r.operation)
		}
	}
	return names
}

// Register adds the routes.
func (s *Service) Register(e *echo.Echo) {
	e.Pre(withSingleSlash)
	for _, r := range routes {
		e.Add(r.method, Prefix+r.path, func(c echo.Context) error { return s.serve(c, &r) }, web.Errors(RenderError))
	}
}

// withSingleSlash serves a provider that was given the URL with a slash at its end, and adds one of its own.
func withSingleSlash(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		u := c.Request().URL
		for _, path := range []*string{&u.Path, &u.RawPath} {
			if rest, found := strings.CutPrefix(*path, Prefix+"//"); found {
				*path = Prefix + "/" + strings.TrimLeft(rest, "/")
			}
		}
		return next(c)
	}
}

// call is one request by an authenticated feed.
type call struct {
	echo.Context
	*Service
	feed  access.Feed
	log   *roster.Call
	query query
	// warnings are what a change to a group has left out.
	warnings fault.List
}

// readLogEvery is how often a successful read is logged. A provider reads before each write, and
// only the feed's health needs to hear of that.
const readLogEvery = time.Minute

func (s *Service) serve(ec echo.Context, r *route) (err error) {
	c := &call{Context: ec, Service: s}
	c.Response().Header().Set(echo.HeaderCacheControl, "no-store")
	if c.feed, err = s.authenticate(c.Request()); err != nil {
		return err
	}
	c.log = s.roster.ProviderCall(&c.feed, web.RequestID(c))
	c.log.Describe(r.operation, "")
	if c.query, err = parseQuery(c.Request().URL.RawQuery); err == nil {
		err = r.handle(c)
	}
	isRead := r.operation == readUsers || r.operation == readGroups || r.operation == discover
	switch {
	case err != nil:
		web.NoteCause(c, c.log.Fail(c.ctx(), web.Public(c, err)))
	case isRead && (c.feed.WrongSecrets > 0 || s.store.Now().Sub(c.feed.LastCall) > readLogEvery):
		web.NoteCause(c, c.log.LogRead(c.ctx()))
	}
	return err
}

func (s *Service) authenticate(req *http.Request) (feed access.Feed, err error) {
	var valid bool
	if username, password, isBasic := req.BasicAuth(); isBasic {
		feed, valid, err = s.roster.Authenticate(req.Context(), username, password)
	} else if words := strings.Fields(req.Header.Get(echo.HeaderAuthorization)); len(words) > 0 {
		// Some providers send the header just as an admin typed it: with no scheme, or with Bearer twice.
		feed, valid, err = s.roster.AuthenticateSecret(req.Context(), words[len(words)-1])
	}
	if err == nil && !valid {
		err = fault.New(fault.Unauthorized,
			"Send a feed's secret as the bearer token. An admin of the tenant can add a feed, or rotate a secret that is lost.")
	}
	return feed, err
}

func (c *call) ctx() context.Context { return c.Request().Context() }

func (c *call) tenant() store.TenantReader { return c.store.In(c.feed.Tenant.Key) }

// body reads the request's JSON object.
func (c *call) body() (object, error) { return web.ReadObject(c.Request()) }

// answer sends one resource, with the attributes that were asked for.
func (c *call) answer(status int, r *resource) error {
	header := c.Response().Header()
	header.Set("ETag", r.version())
	if status == http.StatusCreated {
		header.Set(echo.HeaderLocation, r.text(metaAttr, "location"))
	}
	if c.Request().Method == http.MethodGet && hasTag(c.Request().Header.Get("If-None-Match"), r.version()) {
		return c.NoContent(http.StatusNotModified)
	}
	return c.Blob(status, contentType, r.appendJSON(nil, c.query.selection(r.resourceType)))
}

// checkVersion honours If-Match, which is never required.
func (c *call) checkVersion(r *resource) error {
	if tags := c.Request().Header.Get("If-Match"); tags != "" && !hasTag(tags, r.version()) {
		return fault.New(fault.Stale, "It has changed since the version in If-Match. Read it again, or leave the header out.")
	}
	return nil
}

// hasTag compares weakly, as RFC 7644 does in section 3.14. A * stands for any tag, even in quotes or after W/.
func hasTag(header, tag string) bool {
	for given := range strings.SplitSeq(header, ",") {
		if web.SameTag(given, "*") || web.SameTag(given, tag) {
			return true
		}
	}
	return false
}

// id returns the one in the request's path.
func (c *call) id() string {
	if id, err := url.PathUnescape(c.Param("id")); err == nil && c.Request().URL.RawPath != "" {
		return id
	}
	return c.Param("id")
}
