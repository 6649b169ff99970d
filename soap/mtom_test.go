package soap_test

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
)

func TestMTOM(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	const related = `Content-Type: multipart/related; type="application/xop+xml"; boundary="b 1"; start="<root>"; start-info="text/xml"`
	create := func(id string) string { return Envelope("createUser", User(id, Tag("firstName", "Zoë"))) }
	part := func(charset, headers, text string) string {
		return "--b 1\r\nContent-Type: application/xop+xml; charset=" + charset + "\r\nContent-ID: <root>\r\n" +
			headers + "\r\n" + text + "\r\n"
	}
	const end = "--b 1--\r\n"
	for i, c := range []struct{ contentType, body string }{
		{related, part("UTF-8", "Content-Transfer-Encoding: binary\r\n", create("E0")) + end},
		{related, "A preamble.\r\n" + part("ISO-8859-1", "", strings.ReplaceAll(create("E1"), "ë", "\xeb")) + "--b 1--"},
		{related, part("UTF-8", "Content-Transfer-Encoding: base64\r\n", base64.StdEncoding.EncodeToString([]byte(create("E2")))) + end},
		{"Content-Type: Multipart/Related;boundary=b1;type=text/xml;start=<root>",
			strings.NewReplacer("\r", "", "b 1", "b1").Replace(part("UTF-8", "", create("E3")) + end)},
	} {
		feed.Post(c.body, c.contentType).Is("created")
		Says(t, feed.GetUser(fmt.Sprint("E", i)).User.XML, "Zoë")
	}

	whole := part("UTF-8", "", create("Refused"))
	for body, says := range map[string]string{
		whole:                                    "cut short",
		whole + "--b 1":                          "cut short",
		create("Refused"):                        "boundary",
		whole + part("UTF-8", "", "photo") + end: "attachment",
	} {
		Says(t, feed.Post(body, related).Fails("malformed").FaultText, says)
	}
	Says(t, feed.Post(whole+end, "Content-Type: multipart/related").Fails("malformed").FaultText, "names no boundary")
	feed.Post(part("UTF-8", "", strings.Repeat(" ", 1<<20)+create("Refused"))+end, related).Fails("too_large")
	feed.GetUser("Refused").Fails("not_found")
}
