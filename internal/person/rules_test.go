package person_test

import (
	"slices"
	"strconv"
	"testing"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

func field(name string) *person.Field {
	return person.Fields[slices.Index(person.Names(person.Fields), name)]
}

func ada() person.Record {
	r := person.Blank()
	r.ExternalID, r.LoginName, r.FirstName, r.LastName = "E1", "ada", "Ada", "Okafor"
	return r
}

// set changes one field of base, and returns the record, the problems as "field code", and their text.
func set(base person.Record, rules person.Rules, name string, cells ...string) (record person.Record, brief []string, text string) {
	change := new(person.Builder).Set(field(name), cells...).Build()
	_, err := change.Apply(&record, &base, rules)
	if err == nil {
		return record, nil, ""
	}
	for _, p := range fault.From(err).Problems {
		brief = append(brief, p.Field+" "+string(p.Code))
	}
	return record, brief, err.Error()
}

func TestValuesAreStoredInNormalForm(t *testing.T) {
	for _, c := range []struct{ field, sent, stored string }{
		{"firstName", "  Jose\u0301\u00a0\n", "José"},
		{"firstName", "\uFEFFO'Brien <李>", "O'Brien <李>"},
		{"title", "Why?", "Why?"},
		{"email", "stanisław.wójcik+hr@bücher.example", "stanisław.wójcik+hr@bücher.example"},
		{"email", "O'Brien@Example.COM", "O'Brien@Example.COM"},
		{"language", "DE", "de"},
		{"language", "", "en"},
		{"anonymous", "TRUE", "true"},
		{"anonymous", " 1 ", "true"},
		{"sendExternalEmail", "False", "false"},
		{"sendExternalEmail", "", "true"},
		{"gender", "0", "false"},
		{"gender", "", ""},
		{"volunteerHoursGoal", "+0012", "12"},
		{"volunteerHoursGoal", "9999999999", "9999999999"},
	} {
		record, problems, _ := set(ada(), person.Rules{}, c.field, c.sent)
		Equal(t, c.field+" problems", problems, nil)
		Equal(t, c.field, field(c.field).Display(&record), c.stored)
	}
}

func TestBadValuesNameTheirFix(t *testing.T) {
	for _, c := range []struct{ field, sent, code, says string }{
		{"lastName", " ", "required", "not empty"},
		{"loginName", "", "required", "not empty"},
		{"externalID", "E2", "format", "can't change"},
		{"company", "R&D", "ampersand", "ampersands=allow"},
		{"password", "a&b", "ampersand", "ampersands=allow"},
		{"title", " ? ", "placeholder", "template"},
		{"anonymous", "?", "placeholder", "template"},
		{"title", "a\tb", "format", "U+0009"},
		{"title", "a\u0085b", "format", "U+0085"},
		{"title", "a\uFFFFb", "format", "U+FFFF"},
		{"title", "a\xffb", "format", "UTF-8"},
		{"email", "ada", "format", "no @"},
		{"email", "a@b.com;c@d.com", "format", "more than one @"},
		{"email", "Ada <a@b.com>", "format", "before the @"},
		{"email", "a..b@c.com", "format", "before the @"},
		{"email", "ada@localhost", "format", "after the @"},
		{"email", "ada@example.com.", "format", "after the @"},
		{"email", "ada@10.0.0.1", "format", "after the @"},
		{"language", "e", "format", "two-letter"},
		{"language", "en-US", "too_long", "Shorten it to 2"},
		{"anonymous", "yes", "format", "true, false, 1 or 0"},
		{"volunteerHoursGoal", "-1", "format", "from 0"},
		{"volunteerHoursGoal", "1,000", "format", "digits only"},
		{"volunteerHoursGoal", "10000000000", "too_long", "9999999999"},
		{"volunteerHoursGoal", "99999999999999999999999", "too_long", "9999999999"},
		{"type", "organization", "format", "individual"},
	} {
		_, problems, text := set(ada(), person.Rules{}, c.field, c.sent)
		Equal(t, c.sent, problems, []string{c.field + " " + c.code})
		Says(t, text, c.says)
	}
}

func TestAddresses(t *testing.T) {
	type a = person.Address
	for _, c := range []struct {
		address  a
		problems []string
		says     string
	}{
		{a{Country: "usa", PostalCode: "02134-1234", City: "Allston"}, nil, ""},
		{a{Country: "CAN", PostalCode: "H2G 1A7", StateOrProvince: "Île-d’Orléans (Qc.)", City: "Montréal"}, nil, ""},
		{a{Country: "JPN", StateOrProvince: "東京都", City: "港区"}, nil, ""},
		{a{Country: "DEU", PostalCode: "1"}, nil, ""},
		{a{PostalCode: "02134"}, nil, ""},
		{a{PostalCode: "SW1V 3EN"}, []string{"postalCode zip"}, "send its country"},
		{a{Country: "USA", PostalCode: "2134"}, []string{"postalCode zip"}, "leading zero: send 02134"},
		{a{Country: "USA", PostalCode: "501-1234"}, []string{"postalCode zip"}, "send 00501-1234"},
		{a{Country: "USA", PostalCode: "021341234"}, []string{"postalCode zip"}, "dash: send 02134-1234"},
		{a{Country: "USA", PostalCode: "０２１３４"}, []string{"postalCode zip"}, "12345-6789"},
		{a{Country: "US", PostalCode: "2134", City: "Allston"}, []string{"country country", "postalCode zip"}, "should be USA"},
		{a{Country: "Germany"}, []string{"country country"}, "should be DEU"},
		{a{Country: "ZZZ", City: "Pristina"}, []string{"country country"}, "three letters"},
		{a{Country: "?", City: "?"}, []string{"country placeholder", "city placeholder"}, "template"},
		{a{City: "Allston"}, []string{"country required"}, "with a city"},
		{a{Country: "NOR", City: "Oslo"}, []string{"stateOrProvince required"}, "state=optional"},
		{a{Country: "FRA", StateOrProvince: "75"}, []string{"stateOrProvince format"}, "letters"},
		{a{Address1: "B&Q"}, []string{"address1 ampersand"}, "and"},
	} {
		_, problems, text := set(ada(), person.Rules{}, "workAddress", c.address.Cells()...)
		for i := range c.problems {
			c.problems[i] = "workAddress." + c.problems[i]
		}
		Equal(t, text, problems, c.problems)
		Says(t, text, c.says)
	}
}

func TestLists(t *testing.T) {
	catalog := person.Catalog{}
	catalog.Add(Must(person.NewTerm(person.Cause, person.Settings{}, "Straße"))(t))
	open := person.Rules{Catalog: catalog}
	record, problems, _ := set(ada(), open, "causes", "STRASSE", "Arts", "arts", "Arts")
	Equal(t, "problems", problems, nil)
	Equal(t, "causes", record.Causes, []string{"Straße", "Arts"})

	reordered := new(person.Builder).Set(field("causes"), "ARTS", "straße").Build()
	changed, err := reordered.Apply(new(person.Record), &record, open)
	Check(t, err)
	Equal(t, "changed by order and case", person.Names(changed), nil)

	_, problems, _ = set(ada(), open, "metaData", "k", "", "a\r\nb", "k", "0", "a\r\nb", "k", "1", "c", "k", "01", "d", "", "x", "?")
	Equal(t, "metaData", problems, []string{
		"metaData[3] duplicate", "metaData[4].key required", "metaData[4].sequence format", "metaData[4].value placeholder",
	})
	_, problems, _ = set(ada(), open, "memberships", "1", "A", "One", "1", "a", "Other", "1", "A", "Uno", "2", "", "")
	Equal(t, "memberships", problems, []string{
		"memberships[2] duplicate", "memberships[3].category required", "memberships[3].title required",
	})

	closed := person.Rules{Catalog: catalog, Settings: person.Settings{ClosedCatalog: true}}
	_, problems, text := set(ada(), closed, "causes", "straße", "Arts")
	Equal(t, "closed catalog", problems, []string{"causes[1].name unknown"})
	Says(t, text, "catalog=open")

	names := []string{"0"}
	for i := range person.MaxEntries {
		names = append(names, strconv.Itoa(i))
	}
	_, problems, _ = set(ada(), open, "skills", names...)
	Equal(t, "1,000 entries and a repeat", problems, nil)
	_, problems, _ = set(ada(), open, "skills", append(names, "one more")...)
	Equal(t, "1,001 entries", problems, []string{"skills too_long"})
}

func TestTighteningBlocksNoOtherChange(t *testing.T) {
	stored := ada()
	stored.Company, stored.Causes = "R&D", []string{"Arts & Crafts"}
	stored.HomeAddress = person.Address{Country: "NOR", City: "Oslo"}
	strict := person.Rules{Settings: person.Settings{ClosedCatalog: true}}

	resent := stored
	resent.Title = "Lead"
	change := person.ChangeTo(&resent)
	changed, err := change.Apply(new(person.Record), &stored, strict)
	Check(t, err)
	Equal(t, "changed", person.Names(changed), []string{"title"})

	_, problems, _ := set(stored, strict, "company", "Q&A")
	Equal(t, "a new value", problems, []string{"company ampersand"})
}

func TestConstituentsNeedLess(t *testing.T) {
	for _, c := range []struct {
		field, value string
		problems     []string
	}{
		{"lastName", "Oak", nil},
		{"firstName", "Ada", []string{"lastName required"}},
		{"type", "Organization", []string{"company required"}},
		{"loginName", "ada", []string{"externalID required", "firstName required", "lastName required"}},
	} {
		_, problems, _ := set(person.Blank(), person.Rules{}, c.field, c.value)
		Equal(t, c.field, problems, c.problems)
	}
}

func TestFoldIgnoresCaseInAnyScript(t *testing.T) {
	for _, pair := range [][2]string{
		{"ADA", "ada"}, {"ÉMILE", "e\u0301mile"}, {"ΟΔΥΣΣΕΥΣ", "οδυσσευς"}, {"ИВАН", "иван"}, {"STRASSE", "straße"},
	} {
		Equal(t, pair[0], person.Fold(pair[0]), person.Fold(pair[1]))
	}
	if person.Fold("émile") == person.Fold("emile") {
		t.Error("an accent is not letter case")
	}
}

func TestSettingsApplyWholeOrNotAtAll(t *testing.T) {
	var s person.Settings
	Check(t, s.Set("Ampersands=ALLOW", "state=optional"))
	err := s.Set("order=any", "catalog=shut", "colour=red")
	Says(t, err.Error(), "catalog=open or catalog=closed", "ampersands, order, state, catalog")
	Equal(t, "settings", s.String(), "ampersands=allow order=strict state=optional catalog=open names=both signin=any timezone=UTC")
}

func TestWhatALossyExportLeavesIsAPlaceholder(t *testing.T) {
	for _, lost := range []string{"??", "?? ???", "?\u200f?", "\uFFFD", "\uFFFD?\u3000\uFFFD"} {
		for _, c := range []struct {
			field, path string
			cells       []string
		}{
			{"lastName", "lastName", []string{lost}},
			{"skills", "skills[0].name", []string{lost}},
			{"homeAddress", "homeAddress.country", []string{lost, "", "", "", "", "", ""}},
			{"homeAddress", "homeAddress.city", []string{"USA", "", "", lost, "", "", ""}},
		} {
			_, problems, text := set(ada(), person.Rules{}, c.field, c.cells...)
			Equal(t, lost, problems, []string{c.path + " placeholder"})
			Says(t, text, "UTF-8")
		}
	}
	stored := ada()
	stored.LastName = "??"
	_, problems, _ := set(stored, person.Rules{}, "lastName", "??")
	Equal(t, "a value that is stored already", problems, nil)
	_, problems, _ = set(ada(), person.Rules{}, "password", "????????")
	Equal(t, "a password", problems, nil)
}

func TestKosovo(t *testing.T) {
	record, problems, _ := set(ada(), person.Rules{}, "homeAddress", "xkx", "10000", "", "", "", "", "")
	Equal(t, "problems", problems, nil)
	Equal(t, "country", record.HomeAddress.Country, "XKX")
	for _, sent := range []string{"XK", "Kosovo", "RKS"} {
		_, _, text := set(ada(), person.Rules{}, "homeAddress", sent, "", "", "", "", "", "")
		Says(t, text, "It should be XKX, for Kosovo")
	}
}

func TestAStreetOnSeveralLinesIsJoined(t *testing.T) {
	for _, c := range []struct{ sent, stored string }{
		{"12 Elm Row\r\nSuite 4", "12 Elm Row, Suite 4"},
		{"12 Elm Row, \n\n  Suite 4\rRear\n", "12 Elm Row, Suite 4, Rear"},
		{"12 \t\tElm Row", "12 Elm Row"},
		{"12  Elm Row,Rear", "12  Elm Row,Rear"},
	} {
		record, problems, _ := set(ada(), person.Rules{}, "workAddress", "", "", "", "", "", c.sent, c.sent)
		Equal(t, "problems", problems, nil)
		Equal(t, c.sent, record.WorkAddress, person.Address{Address1: c.stored, Address2: c.stored})
	}
}

func TestTimezones(t *testing.T) {
	for name, want := range map[string]string{
		"Europe/Berlin": "Europe/Berlin", "america/new york": "America/New_York", "utc": "UTC", "Etc/GMT+5": "Etc/GMT+5",
		"Local": "", "Mars/Base": "", "../zone": "",
	} {
		var s person.Settings
		if err := s.Set("TimeZone=" + name); (err == nil) != (want != "") || err == nil && s.Zone().String() != want {
			t.Errorf("%s: got %s, %v", name, s.Zone(), err)
		}
	}
}

func TestEveryFieldHasALabelAndOneSection(t *testing.T) {
	placed := []*person.Field{person.Password}
	for _, s := range person.Sections {
		placed = append(placed, s.Fields...)
	}
	Equal(t, "fields", person.Names(person.InOrder(placed)), person.Names(person.Fields))
	for _, f := range person.Fields {
		for _, part := range append([]person.Part{f.Part}, f.Parts...) {
			Equal(t, part.Name+" has a label", part.Label != "", true)
		}
	}
}
