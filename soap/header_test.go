package soap_test

import (
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
	"time"

	. "rosterd/internal/rostertest"
)

func withHeader(envelope, blocks string) string {
	return strings.Replace(envelope, "<s:Body>", "<s:Header>"+blocks+"</s:Header><s:Body>", 1)
}

func TestAddressing(t *testing.T) {
	t.Parallel()
	s := Start(t)
	elsewhere := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("the reply address was called") }))
	defer elsewhere.Close()
	for slug, v := range map[string]struct{ namespace, anonymous string }{
		"new": {"http://www.w3.org/2005/08/addressing", "/anonymous"},
		"old": {"http://schemas.xmlsoap.org/ws/2004/08/addressing", "/role/anonymous"},
	} {
		feed := s.NewTenant(slug)
		send := func(operation, content, mark, replyHeader, address string) *Reply {
			block := func(name, inner string) string {
				return `<a:` + name + ` xmlns:a="` + v.namespace + `" s:mustUnderstand="` + mark + `">` + inner + `</a:` + name + `>`
			}
			reply := feed.Post(withHeader(Envelope(operation, content), block("Action", "urn:any")+block("To", s.URL)+
				block("MessageID", " urn:uuid:1&lt;2 ")+block(replyHeader, "<a:Address>"+address+"</a:Address><a:ReferenceParameters/>")))
			Says(t, reply.Body, `<wsa:RelatesTo xmlns:wsa="`+v.namespace+`">urn:uuid:1&lt;2<`)
			Hides(t, reply.Body, "mustUnderstand=")
			return reply
		}
		anonymous := v.namespace + v.anonymous
		created := send("createUser", User("E1"), "1", "ReplyTo", anonymous)
		created.Is("created")
		Says(t, created.Body, ">urn:rosterd:user:v1:UserPort:createUserResponse<")
		Says(t, send("syncUsers", User("E1"), "1", "FaultTo", anonymous).Want(200).Body, ":syncUsersResponse</wsa:Action>")
		Says(t, send("getUser", Tag("externalID", "E2"), "1", "ReplyTo", anonymous).Fails("not_found").Body, ":getUser:Fault:UserFault<")

		for _, header := range []string{"ReplyTo", "FaultTo"} {
			Says(t, send("createUser", User("E2"), "1", header, elsewhere.URL).Fails("malformed").FaultText, header, anonymous)
		}
		send("createUser", User("E2"), "0", "ReplyTo", elsewhere.URL).Is("created")
	}
}

func TestAReplyHasATimestampOnlyIfItsRequestDoes(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	const oasis = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-"
	security := `<o:Security s:mustUnderstand="1" xmlns:o="` + oasis + `secext-1.0.xsd">` +
		`<u:Timestamp xmlns:u="` + oasis + `utility-1.0.xsd"><u:Created>2001-01-01T00:00:00Z</u:Created></u:Timestamp></o:Security>`
	timestamp := regexp.MustCompile(`<wsse:Security [^>]*><Timestamp xmlns="` + oasis + `utility-1.0.xsd">` +
		`<Created>(.*)</Created><Expires>(.*)</Expires>`)
	s.Advance(24 * time.Hour)
	for _, request := range []string{Envelope("createUser", User("E1")), Envelope("syncUsers", ""), Envelope("getUser", "")} {
		reply := feed.Post(withHeader(request, security))
		Hides(t, reply.Body, "mustUnderstand", "wsa:")
		times := timestamp.FindStringSubmatch(reply.Body)
		if times == nil {
			t.Fatalf("no Timestamp in %s", reply.Body)
		}
		created, expires := Must(time.Parse(time.RFC3339, times[1]))(t), Must(time.Parse(time.RFC3339, times[2]))(t)
		Equal(t, "made by the server's clock, and not expired", created.After(time.Now()) && expires.After(s.Now()), true)

		Hides(t, feed.Post(withToken(request, feed.Username, feed.Password)).Body, "Header")
	}
}
