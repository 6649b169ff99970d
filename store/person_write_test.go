package store

import (
	"reflect"
	"slices"
	"testing"

	"rosterd/internal/employment"
	"rosterd/internal/person"
)

func TestChangesKeysSeesEveryFieldThatAKeyIsMadeOf(t *testing.T) {
	changing := 0
	for _, kind := range []string{"", person.Organization} {
		old := Person{Record: person.Record{Type: kind, FirstName: "Ada", LastName: "Okafor", LoginName: "ada"}}
		old.State = employment.Active
		for _, field := range reflect.VisibleFields(reflect.TypeFor[Person]()) {
			next := old
			switch value := reflect.ValueOf(&next).Elem().FieldByIndex(field.Index); {
			case !value.CanSet():
			case value.Kind() == reflect.String:
				value.SetString("other")
			case value.Kind() == reflect.Bool:
				value.SetBool(!value.Bool())
			case value.CanInt():
				value.SetInt(7)
			}
			if slices.Equal(old.keys(), next.keys()) {
				continue
			}
			changing++
			if !(Save{Old: &old, Next: &next}).changesKeys() {
				t.Errorf("%s of %s changes the keys unnoticed", field.Name, kind)
			}
		}
	}
	if changing < 20 {
		t.Errorf("only %d changes reached the keys", changing)
	}
}
