package rostertest

import (
	"net/http"
	"net/url"
	"strings"
)

// SCIM sends a request to a path under /scim/v2, with the feed's secret as the token.
func (f *Feed) SCIM(method, path, body string, headers ...string) *Response {
	f.T.Helper()
	usual := []string{"Authorization: Bearer " + f.Password, "Content-Type: application/scim+json"}
	return f.Do(method, "/scim/v2"+path, body, append(usual, headers...)...)
}

// Provision creates a user by SCIM, with any further members, and returns their id.
func (f *Feed) Provision(userName string, members ...string) string {
	f.T.Helper()
	further := strings.Join(append([]string{""}, members...), ", ")
	body := `{"userName": "` + userName + `", "name": {"givenName": "Ada", "familyName": "Okafor"}` + further + `}`
	return JSON[struct{ ID string }](f.SCIM(http.MethodPost, "/Users", body).Want(http.StatusCreated)).ID
}

// ProvisionGroup creates a group by SCIM, and returns its id.
func (f *Feed) ProvisionGroup(name string, members ...string) string {
	f.T.Helper()
	body := `{"displayName": "` + name + `", "members": ` + MemberList(members...) + `}`
	return JSON[struct{ ID string }](f.SCIM(http.MethodPost, "/Groups", body).Want(http.StatusCreated)).ID
}

// MemberList returns some ids as the value of a group's members.
func MemberList(ids ...string) string {
	if len(ids) == 0 {
		return "[]"
	}
	return `[{"value": "` + strings.Join(ids, `"}, {"value": "`) + `"}]`
}

// Patch sends operations, each a JSON object.
func (f *Feed) Patch(path string, operations ...string) *Response {
	f.T.Helper()
	return f.SCIM(http.MethodPatch, path, `{"Operations": [`+strings.Join(operations, ", ")+`]}`)
}

// Find returns the ids of the resources at an endpoint that a filter matches.
func (f *Feed) Find(endpoint, filter string) (ids []string) {
	f.T.Helper()
	res := f.SCIM(http.MethodGet, endpoint+"?count=1000&attributes=id&filter="+url.QueryEscape(filter), "").Want(http.StatusOK)
	for _, r := range JSON[struct{ Resources []struct{ ID string } }](res).Resources {
		ids = append(ids, r.ID)
	}
	return ids
}
