package rest_test

import (
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
)

func TestAnEmptyArrayStandsForAnEmptyObject(t *testing.T) {
	w := start(t)
	ada := "/v1/users/" + w.hire("ada")
	tag := w.tag(ada)
	// As PHP sends back what it has decoded.
	w.change("PUT", ada, "%s", strings.Replace(w.get(ada).Body, `"metadata":{}`, `"metadata":[], "homeAddress":[ ]`, 1)).Want(204)
	w.patch(ada, `[]`).Want(204)
	Equal(t, "tag", w.tag(ada), tag)

	w.patch(ada, `{"metadata": {"tags": []}}`).Want(204)
	w.get(ada).Want(200, `"metadata":{"tags":[]}`)
	refused := w.patch(ada, `{"metadata": [1], "homeAddress": [1]}`)
	Equal(t, "problems", problems(refused, 422), []string{"metadata format", "homeAddress format"})
}

func TestABarePlusFindsAnAddress(t *testing.T) {
	w := start(t)
	w.hire("ada", Tag("loginName", "ada+hr@example.com"), Tag("email", "ada+hr@example.com"))
	w.hire("bob", Tag("loginName", "bob b@corp"))
	for _, query := range []string{
		"email=ada+hr@example.com", "email=ada%2Bhr%40example.com+", "loginName=ada+hr@example.com", "loginName=bob+b@corp",
	} {
		w.get("/v1/users?"+query).Want(200, `"totalCount":1`)
	}
}

func TestAWrongMethodIsToldTheRightOnes(t *testing.T) {
	t.Parallel()
	s := Start(t)
	for _, c := range []struct {
		method, path, accept string
		status               int
		allow                string
	}{
		{"DELETE", "/v1/users", "application/json", 405, "OPTIONS, GET, HEAD, POST"},
		{"OPTIONS", "/v1/groups", "*/*", 204, "OPTIONS, GET, HEAD"},
		{"PUT", "/soap", "text/html", 405, "OPTIONS, GET, HEAD, POST"},
		{"GET", "/console/signout", "text/html", 405, "OPTIONS, POST"},
		{"GET", "/nowhere", "text/html", 404, ""},
	} {
		res := s.Do(c.method, c.path, "", "Accept: "+c.accept).Want(c.status)
		Equal(t, c.method+" "+c.path, res.Header.Get("Allow"), c.allow)
		Equal(t, "a page", strings.HasPrefix(res.Header.Get("Content-Type"), "text/html"), c.accept == "text/html")
	}
}
