package soap_test

import (
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/soap"
)

// The limits are written out here, so that a slip in the field table fails.
func TestEachLengthAtItsEdgeAndOnePast(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	type limit struct {
		path, format string
		max          int
	}
	limits := []limit{
		{"causes[0].name", `<causes><cause name="%s"/></causes>`, 255},
		{"skills[0].name", `<skills><skill name="%s"/></skills>`, 255},
		{"metaData[0].key", `<metaData><meta key="%s"/></metaData>`, 255},
		{"metaData[0].value", `<metaData><meta key="k">%s</meta></metaData>`, 4000},
		{"email", "<email>%s@例.jp</email>", 225 - 5},
	}
	for name, n := range map[string]int{
		"externalID": 60, "loginName": 60, "password": 128, "firstName": 50, "middleName": 50, "lastName": 100,
		"homePhone": 50, "officePhone": 50, "mobile": 50, "fax": 50,
		"shirtSize": 2, "availability": 3, "jobFunction": 300, "title": 100, "company": 255, "language": 2,
	} {
		limits = append(limits, limit{name, Tag(name, "%s"), n})
	}
	for _, address := range []string{"homeAddress", "workAddress"} {
		for name, n := range map[string]int{
			"postalCode": 50, "stateOrProvince": 50, "city": 75, "county": 75, "address1": 150, "address2": 150,
		} {
			state := ""
			if name == "city" {
				state = Tag("stateOrProvince", "京都")
			}
			element := "<" + address + "><country>JPN</country>" + state + Tag(name, "%s") + "</" + address + ">"
			limits = append(limits, limit{address + "." + name, element, n})
		}
	}
	for _, entry := range []string{"membership", "managership"} {
		for name, n := range map[string]int{"group": 60, "category": 60, "title": 255} {
			attributes := strings.Replace(`group="x" category="x" title="x"`, name+`="x"`, name+`="%s"`, 1)
			element := "<" + entry + "s><" + entry + " " + attributes + "/></" + entry + "s>"
			limits = append(limits, limit{entry + "s[0]." + name, element, n})
		}
	}

	for i, l := range limits {
		// One character of four bytes, then decomposed ones that count once each.
		text := func(n int) string { return "𠮷" + strings.Repeat("e\u0301", n-1) }
		feed.Create(fmt.Sprint(i), fmt.Sprintf(l.format, text(l.max+1))).Fails("invalid", l.path+" too_long")
		feed.Create(fmt.Sprint(i), fmt.Sprintf(l.format, text(l.max))).Is("created")
	}
}

func TestEnvelopeLimitsAtTheirEdgeAndOnePast(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	feed.Create("E1").Is("created")
	get := Envelope("getUser", Tag("externalID", "E1"))
	withHeader := func(content string) string {
		return strings.Replace(get, "<s:Body>", "\n<s:Header>"+content+"</s:Header><s:Body>", 1)
	}
	for name, build := range map[string]func(past int) string{
		"1 MiB": func(past int) string { return get + strings.Repeat(" ", soap.MaxSingle-len(get)+past) },
		"64 KiB": func(past int) string {
			return withHeader(strings.Repeat(" ", soap.MaxHeader-len("<s:Header></s:Header>")+past))
		},
		"32 deep": func(past int) string {
			return withHeader(strings.Repeat("<a>", 30+past) + strings.Repeat("</a>", 30+past))
		},
	} {
		feed.Post(build(0)).Want(200)
		Says(t, feed.Post(build(1)).Fails("too_large").FaultText, name)
		feed.Post(gzipped(t, build(0)), "Content-Encoding: gzip").Want(200)
		Says(t, feed.Post(gzipped(t, build(1)), "Content-Encoding: gzip").Fails("too_large").FaultText, name)
	}
	feed.Sync(strings.Repeat("\n", 3<<20), User("E1")).Is("unchanged")
	Says(t, feed.Sync(User("E2", Tag("title", strings.Repeat("x", 2<<20)))).Fails("too_large").FaultText, "single tag or value")
}

func TestAFloodOfProblemsGetsABoundedReply(t *testing.T) {
	t.Parallel()
	reply := Start(t).NewTenant("acme").Call("createUser", "<user>", strings.Repeat("<x/>", 20_000), "</user>")
	Equal(t, "problems", len(reply.Problems), 101)
	Says(t, reply.FaultText, "more problems than the 100 listed")
}
