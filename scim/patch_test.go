package scim_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	. "rosterd/internal/rostertest"
)

// paths are those that the property test changes, each with values that pass the rules and values that don't.
var paths = map[string][]string{
	"title": {"Lead", " lead ", "R&D"}, "nickName": {"Sol", "李"}, "externalId": {"x", "X"},
	"name.middleName": {"M", "É"}, "name.formatted": {"A. O."}, "preferredLanguage": {"de-CH", "fil-PH", "en"},
	enterprise + ":department": {"Sales", "sales", "R&D"}, enterprise + ":costCenter": {"7"},
	enterprise + ":organization": {"Acme"}, enterprise + ":employeeNumber": {"1", "2"}, enterprise + ":manager.value": {"m", "n"},
	`emails[type eq "work"].value`: {"a@example.com", "A@Example.com", "none"}, `emails[type eq "home"].value`: {"b@example.com"},
	`phoneNumbers[type eq "mobile"].value`: {"1", "2"}, `phoneNumbers[type eq "pager"].value`: {"3"}, `roles[type eq "app"].value`: {"r"},
	`addresses[type eq "work"].country`: {"US", "Belgium", "Atlantis"}, `addresses[type eq "work"].postalCode`: {"02134", "9000"},
	`addresses[type eq "work"].locality`: {"Ghent"}, `addresses[type eq "work"].streetAddress`: {"1 Main\nFloor 2"},
}

// operation draws one in any of the forms that say the same, and notes it in the model.
func operation(t *rapid.T, model map[string]string) string {
	path := rapid.SampledFrom(slices.Sorted(maps.Keys(paths))).Draw(t, "path")
	value, verb := rapid.SampledFrom(paths[path]).Draw(t, "value"), rapid.SampledFrom([]string{"add", "Replace"}).Draw(t, "verb")
	switch model[path] = value; rapid.IntRange(0, 5).Draw(t, "form") {
	case 0:
		model[path] = ""
		return fmt.Sprintf(`{"op": "remove", "path": %q}`, path)
	case 1:
		model[path] = ""
		return set(path, "null")
	case 2:
		return fmt.Sprintf(`{"op": %q, "value": {%q: %q}}`, verb, path, value)
	}
	return fmt.Sprintf(`{"op": %q, "path": %q, "value": %q}`, verb, path, value)
}

func TestPatchesLeaveWhatAPutOfTheirResultDoes(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		twin, n := &world{Server: w.Server, t: t, hr: w.NewTenant("twin")}, 0
		twin.idp = twin.hr
		rapid.Check(t, func(rt *rapid.T) {
			n++
			patched := w.idp.Provision(fmt.Sprint("u", n), numbered(fmt.Sprint("E", n)))
			put := twin.idp.Provision(fmt.Sprint("u", n), numbered(fmt.Sprint("E", n)))
			model := map[string]string{}
			for range rapid.IntRange(1, 4).Draw(rt, "requests") {
				var operations []string
				for range rapid.IntRange(1, 6).Draw(rt, "operations") {
					operations = append(operations, operation(rt, model))
				}
				result := w.idp.Patch("/Users/"+patched, operations...).Want(200).Body
				Equal(rt, "the answer and a read", w.read(patched).Body, result)
				for path, value := range model {
					var got string
					Check(rt, json.Unmarshal([]byte(at(result, path)), &got))
					Equal(rt, path, got, value)
				}

				again := twin.idp.SCIM("PUT", "/Users/"+put, result).Want(200).Body
				own := func(body string) []string {
					_, attributes, _ := strings.Cut(body, `"userName"`)
					return []string{attributes, at(body, "userName"), at(body, "externalId")}
				}
				Equal(rt, "the resource", own(again), own(result))
				Equal(rt, "the record", twin.stored(put).Record, w.stored(patched).Record)
			}
		})
	})
}
