package soap_test

import (
	"path/filepath"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
)

// zoe is the person that every captured create describes, as getUser returns her.
func zoe(client string) string {
	return `<externalID>E-` + client + `</externalID><loginName>zquill.` + client + `</loginName><email>zoe@example.com</email>` +
		`<firstName>Zoë</firstName><middleName>M</middleName><lastName>Quill</lastName>` +
		`<homeAddress><country>USA</country><postalCode>02134</postalCode><city>Allston</city></homeAddress>` +
		`<workAddress><country>USA</country><city>Salem</city></workAddress><volunteerHoursGoal>12</volunteerHoursGoal>` +
		`<canProvideTransportation>false</canProvideTransportation><anonymous>true</anonymous><sendExternalEmail>true</sendExternalEmail>` +
		`<company>Reed &amp; Quill</company><language>en</language><causes><cause name="Arts"/></causes>` +
		`<memberships><membership group="10" category="2" title="Finance"/></memberships>` +
		`<metaData><meta key="cc" sequence="1">007</meta></metaData>`
}

func TestCapturedRequests(t *testing.T) {
	t.Parallel()
	s := Start(t)
	for _, path := range files(t, "../testdata/captures/*.xml") {
		name := strings.TrimSuffix(filepath.Base(path), ".xml")
		client, kind, _ := strings.Cut(name, "-")
		client = strings.TrimSuffix(client, "050")
		t.Run(name, func(t *testing.T) {
			feed := s.NewTenant(name)
			body := strings.NewReplacer(">hr<", ">"+feed.Username+"<", ">s3cret<", ">"+feed.Password+"<").Replace(read(t, path))
			headers := strings.Split(strings.TrimSpace(read(t, strings.TrimSuffix(path, "xml")+"headers")), "\n")
			if kind != "wsse" && kind != "digest" {
				headers = append(headers, feed.Auth())
			}
			send := func() *Reply { return ParseReply(s.Do("POST", "/soap", body, headers...)) }
			existing := func() {
				feed.Create("E-"+client, Tag("middleName", "M"), Tag("fax", "1"),
					"<homeAddress><postalCode>02134</postalCode></homeAddress>",
					Tag("volunteerHoursGoal", "12"), Tag("anonymous", "true"), Tag("gender", "true"),
					`<causes><cause name="Arts"/></causes>`, `<skills><skill name="Go"/></skills>`).Is("created")
			}

			switch kind {
			case "create", "soap12", "wsse":
				status, contentType := 500, "text/xml; charset=utf-8"
				if kind == "soap12" {
					status, contentType = 400, "application/soap+xml; charset=utf-8"
				}
				send().Fails("invalid", "company ampersand").Want(status)
				Must(s.SetSettings(t.Context(), feed.Tenant.Key, "ampersands=allow"))(t)
				reply := send()
				reply.Is("created")
				Equal(t, "type", reply.Header.Get("Content-Type"), contentType)
				Equal(t, "stored", feed.GetUser("E-"+client).User.XML, zoe(client))
			case "digest":
				Says(t, send().Fails("unauthorized").FaultText, "PasswordText")
			case "update":
				existing()
				send().Is("updated", "middleName", "volunteerHoursGoal", "anonymous", "title", "causes")
			case "null":
				existing()
				cleared := map[string][]string{
					"node": {"fax", "homeAddress", "gender", "skills"},
					"perl": {"fax", "gender"},
					"php":  {"homeAddress", "volunteerHoursGoal", "gender"},
				}[client]
				send().Is("updated", cleared...)
				Hides(t, feed.GetUser("E-"+client).User.XML, "<gender>", "<"+cleared[0]+">")
			case "all-nillable":
				existing()
				send().Fails("invalid", "loginName required", "firstName required", "lastName required")
			default:
				t.Fatal("no expectation for this capture")
			}
		})
	}
}
