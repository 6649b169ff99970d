package rest

import (
	"net/http"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/internal/person/child"
)

// route is one method on one path: how it is served, and how it is described.
type route struct {
	method, path string
	handle       func(*call) error
	// scopes lets in a token that has any one of them. With none, the handler decides.
	scopes access.Scopes

	id, tag, summary string
	// schema names what the route sends or takes.
	schema   string
	shape    shape
	examples []child.Example
	// status and takes are for a command: the status of its success, and the schema of its body if it has one.
	status int
	takes  string
}

// shape is the kind of exchange that a route has.
type shape int

const (
	getOne shape = iota
	getPage
	getPeople // a page, with the filters on people
	getChanges
	create
	replace
	patch
	remove
	command // a POST or PATCH that answers with an object
)

const anyRead = access.UserRead | access.ConstituentRead

// resource is a collection that can be listed, added to, and changed one member at a time.
type resource struct {
	path, member, tag, schema string
	// noun is what one member is called, with its article.
	noun        string
	read, write access.Scopes
	listShape   shape
	examples    []child.Example

	list, get, create, change, remove func(*call) error
}

func (r *resource) routes() []*route {
	member := r.path + "/{" + r.member + "}"
	name := strings.ToUpper(r.tag[:1]) + r.tag[1:]
	all := []*route{
		{method: http.MethodGet, path: r.path, handle: r.list, shape: r.listShape, id: "list", summary: "List " + r.tag},
		{method: http.MethodPost, path: r.path, handle: r.create, shape: create, id: "create", summary: "Create " + r.noun},
		{method: http.MethodGet, path: member, handle: r.get, shape: getOne, id: "get", summary: "Read " + r.noun},
		{method: http.MethodPatch, path: member, handle: r.change, shape: patch, id: "patch", summary: "Change part of " + r.noun},
		{method: http.MethodPut, path: member, handle: r.change, shape: replace, id: "replace", summary: "Replace " + r.noun},
		{method: http.MethodDelete, path: member, handle: r.remove, shape: remove, id: "delete", summary: "Delete " + r.noun},
	}
	for _, rt := range all {
		rt.id += name
		rt.tag = r.tag
		rt.schema = r.schema
		rt.examples = r.examples
		rt.scopes = r.write
		if rt.method == http.MethodGet {
			rt.scopes = r.read
		}
	}
	return all
}

const constituentPath = Prefix + "/constituents/{id}"

func routes() []*route {
	users := people{usersOnly: true}.resource("users", "a user", access.UserRead, access.UserWrite, userExamples)
	constituents := people{}.resource("constituents", "a constituent", access.ConstituentRead, access.ConstituentWrite, constituentExamples)
	all := slices.Concat(users.routes(), constituents.routes())
	for _, kind := range child.Kinds {
		all = append(all, children{kind}.resource().routes()...)
	}
	get := func(path string, handle func(*call) error, scopes access.Scopes, s shape, schema, tag, id, summary string) {
		all = append(all, &route{
			method: http.MethodGet, path: path, handle: handle, scopes: scopes, shape: s,
			schema: schema, tag: tag, id: id, summary: summary,
		})
	}
	const read = access.ConstituentRead
	get(constituentPath+"/spouse", getSpouse, read, getOne, recordSchema, "relationships", "getSpouse", "Read the spouse or partner")
	get(constituentPath+"/primarybusiness", getPrimaryBusiness, read, getOne, recordSchema, "relationships",
		"getPrimaryBusiness", "Read the primary business")
	get(Prefix+"/solicitors", listSolicitors, read, getPeople, recordSchema, "solicitors",
		"listAllSolicitors", "List the constituents who are solicitors")
	get(Prefix+"/solicitors/{id}/constituents", listSolicited, read, getPeople, recordSchema, "solicitors",
		"listSolicited", "List the constituents whom a solicitor asks")
	get(Prefix+"/groups", listTerms(person.GroupTerm), anyRead, getPage, "Group", "catalog", "listGroups", "List groups")
	get(Prefix+"/causes", listTerms(person.Cause), anyRead, getPage, "Term", "catalog", "listCauses", "List causes")
	get(Prefix+"/skills", listTerms(person.Skill), anyRead, getPage, "Term", "catalog", "listSkills", "List skills")
	get(Prefix+"/changes", listChanges, anyRead, getChanges, "Changes", "changes", "listChanges", "Follow changes in commit order")
	get(mePath, getMe, 0, getOne, "Me", "token", "getMe", "Read whom a person's token acts for")
	get(Prefix+"/tenants", listTenants, 0, getPage, "Tenant", "token",
		"listTenants", "List the tenants that activated the app, with client credentials")
	return append(all, webhookRoutes()...)
}

var (
	userExamples = []child.Example{{Name: "user", JSON: `{"externalID": "E2001", "loginName": "jlindqvist2001", ` +
		`"email": "jo.lindqvist2001@example.com",
		"firstName": "Jo", "lastName": "Lindqvist", "title": "Analyst", "isSolicitor": true,
		"homeAddress": {"country": "SWE", "postalCode": "114 55", "stateOrProvince": "Stockholm", "city": "Stockholm"}}`}}
	constituentExamples = []child.Example{
		{Name: "constituent", JSON: `{"firstName": "Robin", "lastName": "Oak", "lookupID": "C2001", "metadata": {"tier": "gold"}}`},
		{Name: "organization", JSON: `{"type": "organization", "company": "Oak Foundation"}`},
	}
)
