package web_test

import (
	"strings"
	"testing"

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
