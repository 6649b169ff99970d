package soap_test

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/soap"
)

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	Must(io.WriteString(w, text))(t)
	Check(t, w.Close())
	return out.String()
}

func declare(name string) string { return `<?xml version="1.0" encoding="` + name + `"?>` + "\n" }

func TestOrdinaryFormsGiveTheSameRecord(t *testing.T) {
	t.Parallel()
	s := Start(t)
	clean := Envelope("createUser", User("E1", "<firstName>Zoë</firstName>", "<lastName>O’Brien</lastName>", "<anonymous>true</anonymous>",
		`<metaData><meta key="note">one`+"\n"+`two</meta></metaData>`))
	reference := s.NewTenant("reference")
	reference.Post(clean).Is("created")
	want := reference.GetUser("E1").User.XML
	Says(t, want, "Zoë", "O’Brien", "one\ntwo")

	in := func(enc encoding.Encoding, text string) string { return Must(enc.NewEncoder().String(text))(t) }
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	latin1 := with("’", "&#8217;")
	prefixed := with("</s:", "</s:", "<s:", "<s:", "</", "</u:", "<", "<u:", "xmlns=", "xmlns:u=", " key=", " u:key=")
	header := func(blocks string) string { return with("<s:Body>", "<s:Header>"+blocks+"</s:Header><s:Body>") }

	for i, c := range []struct{ name, body, header string }{
		{"BOM", "\uFEFF" + declare("UTF-8") + clean, ""},
		{"BOM under another label", "\uFEFF" + declare("ISO-8859-1") + clean, ""},
		{"blank lines first", "\r\n \n" + declare("utf-8") + clean + "\n\n", ""},
		{"UTF-16LE", in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), declare("UTF-16")+clean), ""},
		{"UTF-16BE", in(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), clean), ""},
		{"UTF-16LE without BOM", in(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), clean),
			"Content-Type: text/xml; charset=utf-16"},
		{"UTF-16BE without BOM", in(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\n"+clean), ""},
		{"UTF-8 labelled utf-16", declare("utf-16") + clean, "Content-Type: text/xml; charset=utf-16"},
		{"ISO-8859-1 declared", in(charmap.ISO8859_1, "\n"+declare("ISO-8859-1")+latin1), ""},
		{"ISO-8859-1 in Content-Type", in(charmap.ISO8859_1, latin1), `Content-Type: text/xml; charset="ISO-8859-1"`},
		{"charset beside an unquoted action", in(charmap.ISO8859_1, latin1),
			"Content-Type: text/xml; Charset=iso-8859-1; action=urn:rosterd:user:v1:createUser"},
		{"line break around an attribute", with(`"note"`, "\"\nnote\t\""), ""},
		{"Windows-1252 declared", in(charmap.Windows1252, declare("Windows-1252")+clean), ""},
		{"Windows-1252 in Content-Type", in(charmap.Windows1252, `<?xml version="1.0"?>`+clean),
			"Content-Type: text/xml;charset=windows-1252"},
		{"Windows-1252 under a fixed header", in(charmap.Windows1252, declare("windows-1252")+clean),
			"Content-Type: text/xml; charset=utf-8"},
		{"UTF-8 under a stale declaration", declare("ISO-8859-1") + clean, "Content-Type: text/xml; charset=utf-8"},
		{"UTF-8 under a fixed header", declare("UTF-8") + clean, "Content-Type: text/xml; charset=ISO-8859-1"},
		{"prefixes and qualified attributes", prefixed, ""},
		{"unqualified children", with("<createUser xmlns=", "<u:createUser xmlns:u=", "</createUser", "</u:createUser"), ""},
		{"default envelope namespace", with("xmlns:s=", "xmlns=", "<s:", "<", "</s:", "</"), ""},
		{"CRLF and indentation", with("\n", "\r\n", "><", ">\r\n\t<"), ""},
		{"comments and CDATA", with("Zoë", "<!-- a & b -->Z<![CDATA[o]]><?pi?>&#235;"), ""},
		{"decomposed and padded", with("Zoë", " Zoe\u0308 "), ""},
		{"base64", with("<firstName>Zoë", `<firstName xsi:type="xsd:base64Binary">Wm/D`+"\n"+`qw==`), ""},
		{"boolean in capitals", with(">true<", ">TRUE<"), ""},
		{"boolean as a digit", with(">true<", ">1<"), ""},
		{"nil is false", with("<lastName>", `<lastName xsi:nil="false">`), ""},
		{"another operation's SOAPAction", clean, `SOAPAction: "urn:rosterd:user:v1:getUser"`},
		{"empty SOAPAction", clean, `SOAPAction: ""`},
		{"form content type", clean, "Content-Type: application/x-www-form-urlencoded"},
		{"gzip", gzipped(t, clean), "Content-Encoding: GZIP"},
		{"Expect", clean, "Expect: 100-continue"},
		{"optional header", header(`<t:Trace xmlns:t="urn:t" s:mustUnderstand="0"><a><b/></a></t:Trace>`), ""},
		{"header for another node", header(`<t:Trace xmlns:t="urn:t" s:mustUnderstand="1" s:actor="urn:gateway"/>`), ""},
		{"only a Timestamp", header(`<Security xmlns="` + wsse + `" mustUnderstand="1">` +
			`<Timestamp><Expires>2001-01-01T00:00:00Z</Expires></Timestamp></Security>`), ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			feed := s.NewTenant(fmt.Sprint("t", i))
			// A reader of unknown length makes the upload chunked.
			body := io.MultiReader(strings.NewReader(c.body))
			reply := ParseReply(Must(s.Try("POST", "/soap", body, feed.Auth(), cmp.Or(c.header, "Content-Type: text/xml")))(t))
			Equal(t, reply.FaultText, reply.Statuses(), []string{"E1 created"})
			Equal(t, "stored", feed.GetUser("E1").User.XML, want)
		})
	}

	t.Run("a byte at a time", func(t *testing.T) {
		body := declare("ISO-8859-1") + "<!--" + strings.Repeat(" ", 9000) + "-->" + with("Zoë", strings.Repeat("ë", 50))
		found := soap.Check(iotest.OneByteReader(strings.NewReader(body)), "text/xml; charset=utf-8", person.Rules{})
		Equal(t, "problems", found.Problems, nil)
	})
}

func TestBytesThatDoNotFitTheirEncoding(t *testing.T) {
	t.Parallel()
	feed := Start(t).NewTenant("acme")
	named := func(name string) string {
		return Envelope("createUser", "\n"+User("E1", "<firstName>"+name+"</firstName>"))
	}
	utf16 := Must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(named("Zo#")))(t)
	for encodingName, body := range map[string]string{
		"UTF-8":        named("Zo\xeb"),
		"windows-1252": declare("windows-1252") + named("Zo\x81"),
		"UTF-16":       strings.Replace(utf16, "#\x00", "\x00\xd8", 1),
	} {
		Says(t, feed.Post(body).Fails("malformed").FaultText, encodingName, "<firstName>")
	}
	Says(t, feed.Post(named("Ada"), "Content-Encoding: gzip").Fails("malformed").FaultText, "not valid gzip")
	Says(t, feed.Post(named("Ada"), "Content-Encoding: br").Fails("malformed").FaultText, `"br"`)
	zipped := gzipped(t, named("Ada"))
	Says(t, feed.Post(zipped[:len(zipped)-4], "Content-Encoding: gzip").Fails("malformed").FaultText, "cut short")
	feed.GetUser("E1").Fails("not_found")
	feed.Post(strings.Replace(utf16, "#\x00", "\xfd\xff", 1)).Is("created") // A real U+FFFD.
}
