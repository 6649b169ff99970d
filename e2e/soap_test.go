//go:build e2e

package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

// Debian's Python has Debian's modules, whatever else is on the PATH.
const python = "/usr/bin/python3"

// Each client in clients/ runs the same steps, and prints what it read back.
const (
	singleSteps = `create created
get Zoë 02134 Arts 007 true
update updated middleName,title
fault invalid homeAddress.country:country,company:ampersand
deactivate deactivated
`
	syncSteps = `sync created=1 rejected=1 email:format
guard too_many_deactivations
`
	employmentSteps = `2020-01-06 2098-12-31 Europe/Oslo B1 Zo Contractor
unchanged
deactivated
`
	sharedSteps = `created 2
references 7
get 02134 Go Sales
`
)

// jaxws follows a folder of classes on Java's class path.
const jaxws = ":/usr/share/java/jaxws-rt.jar:/usr/share/java/jaxws-api.jar:/usr/share/java/jaxb-api.jar"

// employmentFields end a user element.
const employmentFields = `<startDate>2020-01-06</startDate><endDate>2098-12-31</endDate><timezone>Europe/Oslo</timezone>` +
	`<manager>B1</manager><preferredName>Zo</preferredName><employeeType>Contractor</employeeType>`

func TestSOAPToolkits(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	wsdlURL := p.URL + "/soap?wsdl"
	// The WSDL with one binding needs no -extension.
	classes := t.TempDir()
	path := classes + jaxws
	Hides(t, execute(t, "wsimport", "-p", "rosterd.client", "-d", classes, wsdlURL+"=soap11"), "WARNING")
	execute(t, "wsimport", "-extension", "-quiet", "-p", "rosterd.client", "-d", classes, wsdlURL)
	execute(t, "javac", "-encoding", "UTF-8", "-cp", path, "-d", classes, "clients/Client.java", "clients/Employment.java")
	java := func(features string) []string {
		return []string{"java", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dfeatures=" + features, "-cp", path, "Client"}
	}
	for name, c := range map[string]struct {
		command []string
		want    string
	}{
		"zeep-11":               {[]string{python, "clients/zeep_client.py", "UserSoap11"}, singleSteps + syncSteps},
		"zeep-12":               {[]string{python, "clients/zeep_client.py", "UserSoap12"}, singleSteps + syncSteps},
		"suds":                  {[]string{python, "clients/suds_client.py"}, singleSteps},
		"php-11":                {[]string{"php", "clients/client.php", "1.1"}, singleSteps},
		"php-12":                {[]string{"php", "clients/client.php", "1.2"}, singleSteps},
		"php-11-shared":         {[]string{"php", "clients/shared.php", "1.1"}, sharedSteps},
		"php-12-shared":         {[]string{"php", "clients/shared.php", "1.2"}, sharedSteps},
		"node":                  {[]string{"node", "clients/soap_client.js"}, singleSteps + syncSteps},
		"jaxws":                 {java(""), singleSteps},
		"jaxws-mtom-addressing": {java("mtom,addressing"), singleSteps},
		"jaxws-addressing-2004": {java("submission"), singleSteps},
		"zeep-employment":       {[]string{python, "clients/employment.py", "zeep"}, employmentSteps},
		"suds-employment":       {[]string{python, "clients/employment.py", "suds"}, employmentSteps},
		"jaxws-employment":      {[]string{"java", "-cp", path, "Employment"}, employmentSteps},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p.command("tenant", "add", name)
			feed := commandJSON[struct{ Username, Password string }](p, "feed", "add", "hr", "--tenant", name)
			Equal(t, "steps", execute(t, c.command[0], append(c.command[1:], wsdlURL, feed.Username, feed.Password)...), c.want)
		})
	}
}

func TestResponsesAreValidAgainstTheServedXSD(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	checkReplies(t, p.feed(), p.Get("/soap?xsd").Want(200).Body)
}

// checkReplies draws every kind of reply from a feed that has no users yet, and validates each against a schema.
func checkReplies(t *testing.T, feed *Feed, schema string) {
	t.Helper()
	folder := t.TempDir()
	save := func(name, text string) string {
		name = filepath.Join(folder, name)
		Check(t, os.WriteFile(name, []byte(text), 0o600))
		return name
	}
	args := []string{"--noout", "--schema", save("users.xsd", schema)}

	full := fullUser(1)
	soap12 := strings.NewReplacer("http://schemas.xmlsoap.org/soap/envelope/", "http://www.w3.org/2003/05/soap-envelope")
	replies := []*Reply{
		feed.Call("createUser", strings.Replace(full, "</user>", employmentFields+"</user>", 1)), feed.GetUser("E1"),
		feed.Create("E2"), feed.GetUser("E2"),
		feed.Update("E2", Tag("title", "<Lead>"), Tag("gender", "0")), feed.Deactivate("E2"),
		feed.Sync(full, User("E2"), "<user/>", Tag("deactivate", "nobody")), feed.Sync(),
		feed.Create("E3", Tag("email", "<bad>")), feed.Post("not XML"), feed.Post(soap12.Replace(Envelope("getUser", ""))),
		feed.Create("E1"), feed.GetUser("nobody"), feed.Sync(Tag("deactivateMissing", "true")),
	}
	for _, f := range person.UserFields {
		if f != person.Password && !f.IsEmployment() {
			Says(t, replies[1].User.XML, "<"+f.Name+">")
		}
	}
	for i, reply := range replies {
		doc := etree.NewDocument()
		Check(t, doc.ReadFromString(reply.Body))
		doc.SetRoot(doc.FindElement("//*[@xmlns='urn:rosterd:user:v1']"))
		args = append(args, save(fmt.Sprint(i, ".xml"), Must(doc.WriteToString())(t)))
	}
	execute(t, "xmllint", args...)
}

// fullUser is a user element with every field but the password.
func fullUser(n int) string {
	address := `<country>CAN</country><postalCode>H2G 1A7</postalCode><stateOrProvince>Québec</stateOrProvince><city>Montréal</city>` +
		`<county>Rosemont–La Petite-Patrie</county><address1>%[1]d rue Bélanger</address1><address2>Appartement 12</address2>`
	return fmt.Sprintf(`<user><externalID>E%[1]d</externalID><loginName>user%[2]x</loginName><email>user%[2]x@example.com</email>`+
		`<firstName>François</firstName><middleName>Marie</middleName><lastName>Tremblay</lastName><homePhone>+1 514 555 0100</homePhone>`+
		`<officePhone>+1 514 555 0101</officePhone><mobile>+1 514 555 0102</mobile><fax>+1 514 555 0103</fax>`+
		`<homeAddress>`+address+`</homeAddress><workAddress>`+address+`</workAddress><volunteerHoursGoal>40</volunteerHoursGoal>`+
		`<canProvideTransportation>true</canProvideTransportation><anonymous>false</anonymous><sendExternalEmail>true</sendExternalEmail>`+
		`<shirtSize>XL</shirtSize><availability>WKD</availability><jobFunction>Financial planning and analysis</jobFunction>`+
		`<title>Senior Analyst</title><gender>true</gender><company>Example Industries Inc.</company><language>fr</language>`+
		`<causes><cause name="Arts"/><cause name="Education"/></causes>`+
		`<skills><skill name="Accounting"/><skill name="Mentoring"/></skills>`+
		`<memberships><membership group="%[3]d" category="Department" title="Department %[3]d"/>`+
		`<membership group="MTL" category="Location" title="Montréal"/></memberships>`+
		`<managerships><managership group="%[3]d" category="Team" title="Team %[3]d"/></managerships>`+
		`<metaData><meta key="costCentre">%[3]d</meta><meta key="badge" sequence="1">%[1]d</meta></metaData></user>`,
		n, uint32(n)*2654435761, n%50)
}
