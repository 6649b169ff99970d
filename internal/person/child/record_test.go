package child_test

import (
	"strings"
	"testing"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/person/child"
)

// record takes fields as name=value, with a bar between the values of a list.
func record(kind *child.Kind, fields ...string) child.Record {
	r := kind.New()
	for _, field := range fields {
		name, values, _ := strings.Cut(field, "=")
		r.Set(name, strings.Split(values, "|")...)
	}
	return r
}

func TestRules(t *testing.T) {
	for _, c := range []struct {
		record child.Record
		want   string
	}{
		{record(child.Addresses, "country=USA", "stateOrProvince=ME", "postalCode=04609"), ""},
		{record(child.Addresses, "country=USA", "stateOrProvince=ME", "postalCode=4609"), "postalCode zip"},
		{record(child.Addresses, "type=summer"), "address1 required"},
		{record(child.EmailAddresses, "address=robin"), "address format"},
		{record(child.Phones), "number required"},
		{record(child.WebAddresses, "address=javascript:alert(1)"), "address format"},
		{record(child.NameFormats, "formattedName=Mr. & Mrs. Oak"), ""},
		{record(child.Relationships, "relationId=1", "start=2015-06-20", "end=2015"), ""},
		{record(child.Relationships, "relationId=1", "start=2015-06-20", "end=2015-05"), "end format"},
		{record(child.Relationships, "relationId=1", "start=2015-02-30"), "start format"},
		{record(child.Educations, "school=MIT", "classOf=09"), "classOf format"},
		{record(child.Educations, "school=MIT", "majors=Art|"+strings.Repeat("x", 101)), "majors[1] too_long"},
		{record(child.Educations, "school=MIT", "majors="+strings.Repeat("Art|", 21)), "majors too_long"},
	} {
		var problems fault.List
		c.record.Check(&problems, person.Settings{})
		var got []string
		for _, p := range problems {
			got = append(got, p.Field+" "+string(p.Code))
		}
		if got := strings.Join(got, ", "); got != c.want {
			t.Errorf("%s %s: got %q, want %q", c.record.Kind.Name, c.record.Display(), got, c.want)
		}
		if stored, err := c.record.Kind.Decode(c.record.Encode()); err != nil || !stored.Equal(&c.record) {
			t.Errorf("%s is stored as %s (%v)", c.record.Display(), stored.Display(), err)
		}
	}
}

func TestARelationshipFromTheOtherSide(t *testing.T) {
	mine := record(child.Relationships, "relationId=firm", "type=employer", "reciprocalType=employee", "isPrimaryBusiness=true")
	want := record(child.Relationships, "relationId=me", "type=employee", "reciprocalType=employer")
	if got, ok := mine.Mirror("me", nil); !ok || !got.Equal(&want) {
		t.Errorf("got %s, want %s", got.Display(), want.Display())
	}
}
