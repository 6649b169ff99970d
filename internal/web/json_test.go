package web_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/internal/web"
)

func TestMembers(t *testing.T) {
	for object, want := range map[string]string{
		`{}`:                           "",
		`{"a": 1, "A": [2], "a": 3}`:   "a=1 A=[2] a=3",
		`{"n": 1.50, "o": {"a":null}}`: `n=1.50 o={"a":null}`,
		`[ ]`:                          "",
		`[1]`:                          "not a JSON object",
		`{"a": 1`:                      "unexpected end of JSON input",
		`{"a": 1} {}`:                  "invalid character '{' after top-level value",
	} {
		members, err := web.Members([]byte(object))
		var got []string
		for _, m := range members {
			got = append(got, m.Name+"="+string(m.Value))
		}
		if err != nil {
			got = append(got, err.Error())
		}
		if got := strings.Join(got, " "); got != want {
			t.Errorf("Members(%s) = %s, want %s", object, got, want)
		}
	}
}

// FuzzMembers holds the splitting of an object, and of each array in it, to what encoding/json makes of them.
func FuzzMembers(f *testing.F) {
	f.Add(` { "a\"\\" : [ "],", {"b": [1, 2]}, null ] , "\u00e9:": "}", "": [ ], "c":-1.0e3}` + "\n")
	f.Add("{\"\xff\": [[], {}]}")
	f.Fuzz(func(t *testing.T, object string) {
		members, err := web.Members([]byte(object))
		var want map[string]json.RawMessage
		if json.Unmarshal([]byte(object), &want) != nil || want == nil {
			Equal(t, "members of what is no object", len(members), 0)
			return
		}
		Check(t, err)
		got := map[string]json.RawMessage{}
		for _, m := range members {
			got[m.Name] = m.Value
			if items := []json.RawMessage(nil); m.Value[0] == '[' {
				Check(t, json.Unmarshal(m.Value, &items))
				Equal(t, "items", fmt.Sprintf("%q", web.Pieces(m.Value)), fmt.Sprintf("%q", items))
			}
		}
		Equal(t, "members", got, want)
	})
}
