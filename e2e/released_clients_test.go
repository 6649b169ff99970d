//go:build e2e

package e2e

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
)

func TestClientsOfTheReleasedWSDLWorkOnUsersWhoHaveEveryNewField(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	released := execute(t, "git", "-C", "..", "show", releases[len(releases)-1]+":wsdl/users.wsdl")
	Hides(t, released, "startDate")

	// The client is served the released WSDL, and another system gives its user every new field before each of its calls.
	start := func(t *testing.T, feed *Feed) (wsdlURL string) {
		proxy := httputil.NewSingleHostReverseProxy(Must(url.Parse(p.URL))(t))
		front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
			if req.Method == http.MethodGet {
				_, _ = io.WriteString(w, strings.ReplaceAll(released, "127.0.0.1:8080", req.Host))
				return
			}
			feed.Update("E1", employmentFields)
			proxy.ServeHTTP(w, req)
		}))
		t.Cleanup(front.Close)
		return front.URL + "/soap?wsdl"
	}

	classes := t.TempDir()
	source := strings.Replace(string(Must(os.ReadFile("clients/Client.java"))(t)), "/* employment */ null, ", "", 1)
	Check(t, os.WriteFile(filepath.Join(classes, "Client.java"), []byte(source), 0o600))
	execute(t, "wsimport", "-extension", "-quiet", "-p", "rosterd.client", "-d", classes, start(t, p.feed()))
	execute(t, "javac", "-encoding", "UTF-8", "-cp", classes+jaxws, "-d", classes, filepath.Join(classes, "Client.java"))

	for name, command := range map[string][]string{
		"zeep":  {python, "clients/zeep_client.py", "UserSoap11"},
		"suds":  {python, "clients/suds_client.py"},
		"jaxws": {"java", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-cp", classes + jaxws, "Client"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p.command("tenant", "add", name)
			feed := &Feed{Client: p.Client, Credentials: commandJSON[admin.Credentials](p, "feed", "add", "hr", "--tenant", name)}
			steps := execute(t, command[0], append(command[1:], start(t, feed), feed.Username, feed.Password)...)
			Equal(t, "steps", strings.TrimSuffix(steps, syncSteps), singleSteps)
			Says(t, feed.Call("getUser", Tag("externalID", "E1"), Tag("employment", "true")).User.XML, employmentFields)
		})
	}
}
