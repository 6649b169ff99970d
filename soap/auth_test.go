package soap_test

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/store"
)

const wsse = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd"

func withToken(envelope, username, password string) string {
	return strings.Replace(envelope, "<s:Body>", `<s:Header><Security xmlns="`+wsse+`"><UsernameToken>`+
		Tag("Username", username)+Tag("Password", password)+`</UsernameToken></Security></s:Header><s:Body>`, 1)
}

func TestCredentials(t *testing.T) {
	t.Parallel()
	s := Start(t)
	acme, other := s.NewTenant("acme"), s.NewTenant("other")
	create := Envelope("createUser", User("E1"))

	for _, c := range []struct{ body, header, says string }{
		{create, "X-None: 1", "Credentials are required"},
		{create, Basic(acme.Username, other.Password), "is wrong"},
		{create, Basic("nobody\x00", ""), "is wrong"},
		{"", "X-None: 1", "Credentials are required"},
		// The Body is not parsed, so its flaws go unmentioned.
		{Envelope("createUser", "<a>&"), "X-None: 1", "Credentials are required"},
	} {
		reply := ParseReply(s.Do("POST", "/soap", c.body, c.header).Want(401, c.says)).Fails("unauthorized")
		Equal(t, "challenge", reply.Header.Get("WWW-Authenticate"), `Basic realm="rosterd"`)
		Hides(t, reply.Body, "ampersand")
	}
	Equal(t, "logged", len(Must(s.Store.In(acme.Tenant.Key).Requests(t.Context(), store.RequestFilter{Limit: 9}))(t)), 0)

	acme.Post(withToken(create, acme.Username, "wrong")).Fails("unauthorized").Want(500)
	acme.Post(withToken(create, other.Username, other.Password)).Is("created")
	acme.GetUser("E1").Fails("not_found")
	other.GetUser("E1").Want(200)

	rotated := Must(s.RotateFeed(t.Context(), other.Tenant.Key, "hr", 0))(t)
	other.GetUser("E1").Want(401)
	other.Credentials = rotated
	other.GetUser("E1").Want(200)
	Check(t, s.RemoveFeed(t.Context(), other.Tenant.Key, "hr"))
	other.GetUser("E1").Want(401)
	Hides(t, s.Log.String(), acme.Password, other.Password)
}

// An old toolkit writes its whole request before it reads anything.
func TestAClientThatSendsEverythingFirstGetsItsAnswer(t *testing.T) {
	t.Parallel()
	s := Start(t)
	feed := s.NewTenant("acme")
	conn := Must(new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(s.URL, "http://")))(t)
	defer conn.Close()
	replies := bufio.NewReader(conn)
	send := func(header, body string) int {
		Must(fmt.Fprintf(conn, "POST /soap HTTP/1.1\r\nHost: x\r\n%s\r\nContent-Length: %d\r\n\r\n%s", header, len(body), body))(t)
		res, err := http.ReadResponse(replies, nil)
		Check(t, err)
		defer res.Body.Close()
		Must(io.Copy(io.Discard, res.Body))(t)
		return res.StatusCode
	}
	padding := strings.Repeat(" ", 20<<20)
	Equal(t, "challenge", send("X-None: 1", Envelope("syncUsers", padding)), 401)
	Equal(t, "retry on the same connection", send(feed.Auth(), Envelope("syncUsers", User("E1"))), 200)
	Equal(t, "too large", send(feed.Auth(), Envelope("createUser", padding)), 500)
}
