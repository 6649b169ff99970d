package soap_test

import (
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func TestAnElementSentOnceAndThenReferredTo(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	const (
		boston = "<country>USA</country><postalCode>02134</postalCode>"
		sales  = ` group="1" category="Dept" title="Sales"`
		enc    = ` xmlns:enc="http://www.w3.org/2003/05/soap-encoding" `
	)
	feed.Sync(
		User("Plain", "<homeAddress>"+boston+"</homeAddress>", "<workAddress>"+boston+"</workAddress>",
			`<skills><skill name="Go"/></skills>`,
			"<memberships><membership"+sales+"/></memberships>", "<managerships><managership"+sales+"/></managerships>",
			`<metaData><meta key="k">v</meta></metaData>`),
		User("First", `<homeAddress id="ref1">`+boston+"</homeAddress>", `<workAddress href="#ref1"/>`,
			`<skills`+enc+`enc:id="ref2"><skill name="Go"/></skills>`,
			`<memberships><membership id="ref3"`+sales+"/></memberships>", `<managerships><managership href="#ref3"/></managerships>`,
			`<metaData><meta key="k" id="ref4">v</meta></metaData>`),
		User("Second", `<homeAddress href="#ref1"/>`, `<workAddress href="#ref1"/>`, `<skills`+enc+`enc:ref="#ref2"/>`,
			`<memberships><membership href="#ref3"/></memberships>`, `<managerships><managership href="#ref3"/></managerships>`,
			`<metaData><meta href="#ref4"/></metaData>`),
	).Counts(store.Counts{Created: 3})
	for _, id := range []string{"First", "Second"} {
		Equal(t, id, feed.GetUser(id).User.XML, strings.ReplaceAll(feed.GetUser("Plain").User.XML, "Plain", id))
	}

	home := `<homeAddress id="a">` + boston + "</homeAddress>"
	feed.Update("First", `<homeAddress href="#later"/>`).Fails("invalid", "homeAddress format")
	feed.Update("First", home, `<skills href="#a"/>`).Fails("invalid", "skills format")
	feed.Update("First", home, `<workAddress href="#a">`+boston+`</workAddress>`).Fails("invalid", "workAddress format")
	feed.Update("First", home, `<title href="#a"/>`).Fails("invalid", "title format")
	reply := feed.Sync(User("First", `<homeAddress id="a"><zip>1</zip></homeAddress>`), User("Second", `<homeAddress href="#a"/>`))
	Equal(t, "a reference to what was misread", Brief(reply.Results[1].Problems), []string{"homeAddress format"})
}

func TestReferencesCountAgainstTheSizeOfARequest(t *testing.T) {
	t.Parallel()
	entries := fmt.Sprintf(`<meta key="k" id="a">%s</meta>`, strings.Repeat("x", 4000)) + strings.Repeat(`<meta href="#a"/>`, 300)
	Start(t).NewTenant("acme").Create("E1", "<metaData>"+entries+"</metaData>").Fails("too_large")
}
