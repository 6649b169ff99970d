package rostertest

import (
	"encoding/json"
	"regexp"
	"slices"
)

// tagDigest is the end of the ETag of a record with metadata, without which two apps had the same tag.
var tagDigest = regexp.MustCompile(`\.[0-9a-f]{16}\\"`)

// Keeps fails the test unless the JSON of today has all that a release's had. It may have more members.
func Keeps(t T, what, today, released string) {
	t.Helper()
	var got, want any
	Check(t, json.Unmarshal([]byte(tagDigest.ReplaceAllString(today, `\"`)), &got))
	Check(t, json.Unmarshal([]byte(tagDigest.ReplaceAllString(released, `\"`)), &want))
	if !holds(got, want) {
		t.Errorf("%s: got %.3000s, want %.3000s", what, today, released)
	}
}

func holds(got, want any) bool {
	switch want := want.(type) {
	case map[string]any:
		object, _ := got.(map[string]any)
		for name, value := range want {
			if !holds(object[name], value) {
				return false
			}
		}
		return object != nil
	case []any:
		array, _ := got.([]any)
		return slices.EqualFunc(array, want, holds)
	}
	return got == want
}
