//go:build e2e

package e2e

import (
	"bufio"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"rosterd/internal/admin"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

func TestThePrintedCurlCommandCreatesAUserWhoSurvivesARestart(t *testing.T) {
	t.Parallel()
	cmd := exec.CommandContext(t.Context(), binary, "serve", "--addr=127.0.0.1:0")
	cmd.Dir = t.TempDir()
	lines := bufio.NewScanner(Must(cmd.StdoutPipe())(t))
	Check(t, cmd.Start())
	var curl string
	for !strings.HasPrefix(curl, "curl ") && lines.Scan() {
		curl = lines.Text()
	}
	Says(t, execute(t, "sh", "-c", curl), "<status>created</status>")
	Check(t, cmd.Process.Signal(syscall.SIGTERM))
	Check(t, cmd.Wait())

	username, password, _ := strings.Cut(strings.Split(curl, "'")[1], ":")
	again := serve(t, filepath.Join(cmd.Dir, "rosterd.db"))
	feed := &Feed{Client: again.Client, Credentials: admin.Credentials{Username: username, Password: password}}
	feed.GetUser("E1001").Want(200, "Okafor")
	// The servers of other tests hash at a small cost.
	Says(t, query(t, again.Database, `SELECT password_hash FROM accounts`), "$argon2id$v=19$m=19456,t=2,")
}

func TestAPlainInstallNamesItsTagOrCommit(t *testing.T) {
	t.Parallel()
	clone, bin := t.TempDir(), t.TempDir()
	execute(t, "git", "clone", "--quiet", "--no-tags", "..", clone)
	installed := func() string {
		install := exec.CommandContext(t.Context(), "go", "install", "./cmd/rosterd")
		install.Dir = clone
		// Go's own default, whatever this machine has set.
		install.Env = append(os.Environ(), "GOFLAGS=-buildvcs=auto", "CGO_ENABLED=0", "GOBIN="+bin)
		finish(t, install)
		return execute(t, filepath.Join(bin, "rosterd"), "version")
	}
	Says(t, installed(), execute(t, "git", "-C", clone, "rev-parse", "HEAD")[:12])
	execute(t, "git", "-C", clone, "tag", "v1.2.3")
	Says(t, installed(), "rosterd v1.2.3 ")
}

func TestCountriesAreThoseOfDebiansISOCodesAndKosovo(t *testing.T) {
	var file struct {
		Countries []struct {
			Code string `json:"alpha_3"`
		} `json:"3166-1"`
	}
	Check(t, json.Unmarshal(Must(os.ReadFile("/usr/share/iso-codes/json/iso_3166-1.json"))(t), &file))
	want := []string{"XKX"}
	for _, c := range file.Countries {
		want = append(want, c.Code)
	}
	slices.Sort(want)
	Equal(t, "countries", person.Countries(), want)
	Equal(t, "count", len(want), 250)
}
