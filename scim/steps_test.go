package scim_test

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
)

func TestMain(m *testing.M) { MainWithSeed(m) }

const enterprise = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"

// checks are JSON values by their paths, as testdata/README.md describes them.
type checks map[string]json.RawMessage

type step struct {
	Note, Method, Path, Save string
	Body                     json.RawMessage
	Expect                   struct {
		Status []int
		Reply  checks
		Get    *struct {
			Path   string
			Status int
			Shows  checks
		}
	}
}

func TestWhatProvidersSend(t *testing.T) {
	for _, provider := range []string{"entra", "okta"} {
		t.Run(provider, func(t *testing.T) {
			OnEachEngine(t, func(t *testing.T, database string) {
				feed := StartOn(t, database).NewTenant("acme", "names=one", "ampersands=allow")
				var steps []json.RawMessage
				Check(t, json.Unmarshal(Must(os.ReadFile("../testdata/scim/"+provider+".json"))(t), &steps))
				var saved []string
				for _, raw := range steps {
					read := func() (s step) {
						Check(t, json.Unmarshal([]byte(strings.NewReplacer(saved...).Replace(string(raw))), &s))
						return s
					}
					s := read()
					res := feed.SCIM(s.Method, s.Path, strings.TrimPrefix(string(s.Body), "null"))
					if !slices.Contains(s.Expect.Status, res.Status) {
						t.Fatalf("%s: status %d: %s", s.Note, res.Status, res.Body)
					}
					if s.Save != "" {
						saved = append(saved, "{{"+s.Save+"}}", JSON[struct{ ID string }](res).ID)
						s = read()
					}
					s.Expect.Reply.verify(t, s.Note, res)
					if get := s.Expect.Get; get != nil {
						get.Shows.verify(t, s.Note, feed.SCIM("GET", get.Path, "").Want(get.Status))
					}
				}
			})
		})
	}
}

func (c checks) verify(t *testing.T, note string, res *Response) {
	t.Helper()
	for path, want := range c {
		got := at(res.Body, path)
		if strings.HasSuffix(path, "members") && want[0] == '[' && got != "null" {
			var ids []string
			Check(t, json.Unmarshal(want, &ids))
			Equal(t, note, slices.Sorted(slices.Values(memberIDs(t, got))), slices.Sorted(slices.Values(ids)))
		} else {
			Equal(t, note+" "+path, got, string(want))
		}
	}
}

func memberIDs(t *testing.T, list string) (ids []string) {
	var members []struct{ Value string }
	Check(t, json.Unmarshal([]byte(list), &members))
	for _, m := range members {
		ids = append(ids, m.Value)
	}
	return ids
}

var pathSteps = regexp.MustCompile(regexp.QuoteMeta(enterprise) + `|\[type eq "\w+"\]|[$\w]+`)

// at returns the JSON at a dotted path, or null.
func at(text, path string) string {
	for _, name := range pathSteps.FindAllString(path, -1) {
		var members map[string]json.RawMessage
		var items []json.RawMessage
		if json.Unmarshal([]byte(text), &items) != nil && json.Unmarshal([]byte(text), &members) == nil && members[name] != nil {
			text = string(members[name])
			continue
		}
		index, err := strconv.Atoi(name)
		if err != nil {
			index = slices.IndexFunc(items, func(item json.RawMessage) bool { return name == "[type eq "+at(string(item), "type")+"]" })
		}
		switch {
		case name == "length":
			return fmt.Sprint(len(items))
		case index < 0 || index >= len(items):
			return "null"
		}
		text = string(items[index])
	}
	return text
}

// shows checks pairs of a path and the JSON that a response has there.
func shows(t *testing.T, res *Response, pairs ...string) {
	t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		Equal(t, pair[0], at(res.Body, pair[0]), pair[1])
	}
}
