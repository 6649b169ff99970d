package rest_test

import (
	"fmt"
	"io"
	"net/http"
	"path"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestMain(m *testing.M) { MainWithSeed(m) }

var document struct {
	sync.Once
	*openapi3.T
}

// documentOf loads the served OpenAPI document, made strict: a response may hold nothing that it doesn't declare.
func documentOf(t *testing.T, c *Client) *openapi3.T {
	t.Helper()
	document.Do(func() {
		document.T = Must(openapi3.NewLoader().LoadFromData([]byte(c.Get("/openapi.json").Want(200).Body)))(t)
		Check(t, document.Validate(t.Context()))
		var closeUp func(s *openapi3.SchemaRef)
		closeUp = func(s *openapi3.SchemaRef) {
			if s == nil {
				return
			}
			if len(s.Value.Properties) > 0 {
				s.Value.WithoutAdditionalProperties()
			}
			closeUp(s.Value.Items)
			for _, property := range s.Value.Properties {
				closeUp(property)
			}
		}
		for _, s := range document.Components.Schemas {
			closeUp(s)
		}
	})
	return document.T
}

// api calls the REST API with one token, and checks each response against the OpenAPI document.
type api struct {
	t      *testing.T
	client *Client
	auth   string
}

var idSegments = regexp.MustCompile(`^(/v1/(?:users|constituents|solicitors|webhooks))/[^/]+`)

func (a api) do(method, target, body string, headers ...string) *Response {
	a.t.Helper()
	res := a.client.Do(method, target, body, append([]string{a.auth}, headers...)...)
	req := Must(http.NewRequestWithContext(a.t.Context(), method, target, nil))(a.t)
	template := idSegments.ReplaceAllString(req.URL.EscapedPath(), "$1/{id}")
	if strings.Count(template, "/") == 5 {
		template = path.Dir(template) + "/{childId}"
	}
	doc := documentOf(a.t, a.client)
	err := openapi3filter.ValidateResponse(a.t.Context(), &openapi3filter.ResponseValidationInput{
		RequestValidationInput: &openapi3filter.RequestValidationInput{
			Request: req, Route: &routers.Route{Spec: doc, Operation: doc.Paths.Value(template).GetOperation(method)},
		},
		Status: res.Status, Header: res.Header, Body: io.NopCloser(strings.NewReader(res.Body)),
		Options: &openapi3filter.Options{IncludeResponseStatus: true},
	})
	if err != nil || res.Status >= 500 {
		a.t.Errorf("%s %s with %.300s: status %d breaks the document: %.600v", method, target, body, res.Status, err)
	}
	return res
}

func (a api) get(target string, headers ...string) *Response {
	a.t.Helper()
	return a.do("GET", target, "", headers...)
}

// create posts a body and returns the new object's path.
func (a api) create(collection, body string, args ...any) string {
	a.t.Helper()
	res := a.do("POST", collection, fmt.Sprintf(body, args...)).Want(201)
	Equal(a.t, "body of a 201", res.Body, "")
	return strings.TrimPrefix(res.Header.Get("Location"), a.client.URL)
}

// change sends a PATCH or PUT with the object's present ETag.
func (a api) change(method, target, body string, args ...any) *Response {
	a.t.Helper()
	return a.do(method, target, fmt.Sprintf(body, args...), "If-Match: "+a.tag(target))
}

func (a api) patch(target, body string, args ...any) *Response {
	a.t.Helper()
	return a.change("PATCH", target, body, args...)
}

func (a api) tag(target string) string {
	a.t.Helper()
	return a.get(target).Want(200).Header.Get("ETag")
}

// item has the members that tests read from any listed object.
type item struct {
	ID, LastName, Company, Type, Name, Action, Cursor string
	Changed                                           []string
	Primary, ReadOnly                                 bool
}

type page struct {
	PageSize, PageNumber, PageCount, TotalCount int
	Cursor                                      string
	Items                                       []item                               `json:"_embedded"`
	Links                                       struct{ Next struct{ Href string } } `json:"_links"`
}

func (a api) page(target string) page {
	a.t.Helper()
	return JSON[page](a.get(target).Want(200))
}

// all follows next links to the end.
func (a api) all(target string) (items []item) {
	a.t.Helper()
	for target != "" {
		p := a.page(target)
		items, target = append(items, p.Items...), p.Links.Next.Href
	}
	return items
}

// names lists the people at target, and checks that totalCount agrees.
func (a api) names(target string) string {
	a.t.Helper()
	var names []string
	for _, i := range a.all(target) {
		names = append(names, i.LastName+i.Company)
	}
	Equal(a.t, target+" totalCount", a.page(target).TotalCount, len(names))
	return strings.Join(names, " ")
}

// changes lists the feed after a cursor, each as "action changed".
func (a api) changes(after string) (brief []string) {
	a.t.Helper()
	for _, i := range a.all("/v1/changes?after=" + after) {
		brief = append(brief, strings.TrimSpace(i.Action+" "+strings.Join(i.Changed, ",")))
	}
	return brief
}

func (a api) latest() string { return a.page("/v1/changes?after=latest").Cursor }

// problems lists an error's problems as "field code".
func problems(res *Response, status int) []string {
	return Brief(JSON[struct{ Errors []Problem }](res.Want(status)).Errors)
}

// world is a tenant with a feed and an app, whose machine token the embedded api uses.
type world struct {
	api
	s    *Server
	feed *Feed
	app  *App
}

func newWorld(t *testing.T, s *Server, slug string) *world {
	t.Helper()
	w := &world{s: s, feed: s.NewTenant(slug)}
	w.app = s.NewApp(access.Registration{}, w.feed.Tenant)
	w.api = api{t, s.Client, w.app.Machine("tenant=" + slug).Auth()}
	return w
}

func start(t *testing.T) *world {
	t.Helper()
	t.Parallel()
	return newWorld(t, Start(t), "acme")
}

func onEachEngine(t *testing.T, test func(*testing.T, *world)) {
	t.Helper()
	OnEachEngine(t, func(t *testing.T, database string) { test(t, newWorld(t, StartOn(t, database, AllowLoopback), "acme")) })
}

func (w *world) with(tokens Tokens) api { return api{w.t, w.client, tokens.Auth()} }

func (w *world) scoped(scope string) api {
	return w.with(w.app.Machine("tenant="+w.feed.Tenant.Slug, "scope="+scope))
}

func (w *world) anotherApp() api {
	return w.with(w.s.NewApp(access.Registration{}, w.feed.Tenant).Machine("tenant=" + w.feed.Tenant.Slug))
}

// hire creates a user over SOAP, whose externalID and last name are name, and returns their id.
func (w *world) hire(name string, extras ...string) string {
	w.t.Helper()
	return w.feed.Create(name, append([]string{Tag("lastName", name)}, extras...)...).Is("created").ID
}

func (w *world) signIn(name string) api {
	return w.with(w.app.SignIn("login."+name, w.feed.Tenant.Slug))
}

const (
	inSales      = `<memberships><membership group="1" category="Dept" title="Sales"/></memberships>`
	managesSales = `<managerships><managership group="1" category="Dept" title="Sales"/></managerships>`
	users        = "/v1/users/"
	constituents = "/v1/constituents/"
)
