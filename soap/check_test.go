package soap_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/soap"
)

func findings(envelope string) (brief []string) {
	for _, f := range soap.Check(strings.NewReader(envelope), "", person.Rules{}).Problems {
		brief = append(brief, strings.Join(strings.Fields(fmt.Sprint(f.Line, " ", f.ExternalID, " ", f.Field, " ", f.Code)), " "))
	}
	return brief
}

func TestCheckGivesEachProblemItsLine(t *testing.T) {
	Equal(t, "single", findings(read(t, "../testdata/soap/bare-ampersand.txt")), []string{"8 company ampersand"})
	update := Envelope("updateUser", "<user><externalID>E1</externalID>\n<lastName/></user>")
	Equal(t, "update", findings(update), []string{"2 E1 lastName required"})
	Equal(t, "batch", findings(Envelope("syncUsers", strings.Join([]string{
		"",
		"<dryRun>maybe</dryRun>",
		User("E1"),
		User("E2", "<homeAddress>\n<country>NOR</country><city>Oslo</city></homeAddress>",
			"<causes>\n<cause name='a'/>\n<cause/></causes>"),
		User("E3", Tag("loginName", "LOGIN.e1")),
		"<deactivate>E1</deactivate>",
	}, "\n"))), []string{
		"2 dryRun format", "3 E1 externalID duplicate", "4 E2 homeAddress.stateOrProvince required", "7 E2 causes[1].name required",
		"9 E1 externalID duplicate",
	})
	sync := Envelope("syncUsers", strings.Join([]string{
		"<deactivateMissing>1</deactivateMissing>",
		User("E1"),
		User("E2", Tag("loginName", "LOGIN.e1")),
		User(""),
	}, "\n"))
	Equal(t, "logins, and who is missing", findings(sync), []string{"1 invalid", "3 E2 loginName duplicate", "4 externalID required"})
	Equal(t, "cut", findings(strings.Split(Envelope("syncUsers", "\n"+User("E1")+"\n<user>#"), "#")[0]), []string{"3 malformed"})
}

// FuzzReader checks that any input gets a verdict that can be put in a reply.
func FuzzReader(f *testing.F) {
	for _, name := range append(files(f, "../testdata/captures/*.xml"), files(f, "../testdata/soap/*.txt")...) {
		request, _, _ := strings.Cut(read(f, name), "--- want")
		f.Add([]byte(request), "text/xml; charset=utf-8")
	}
	f.Fuzz(func(t *testing.T, body []byte, contentType string) {
		found := soap.Check(bytes.NewReader(body), contentType, person.Rules{})
		for _, p := range found.Problems {
			if p.Line < 1 || p.Message == "" || p.Code == "internal" || !utf8.ValidString(p.Message+p.Field) {
				t.Fatalf("unfit finding %+v", p)
			}
		}
		if len(found.Problems) == 0 && found.Operation == "" {
			t.Fatal("accepted a request with no operation")
		}
		if plain := utf8.Valid(body) && !bytes.ContainsAny(body, "\x00?"); plain && len(found.Problems) == 0 {
			Check(t, xml.Unmarshal(body, new(node)))
		}
	})
}
