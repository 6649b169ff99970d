//go:build e2e

package e2e

import (
	"encoding/base64"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
)

// mailServer is aiosmtpd, with a certificate of its own.
type mailServer struct {
	t                *testing.T
	url, certificate string
	tell             func(string) string
}

func newMailServer(t *testing.T, scheme string) *mailServer {
	t.Helper()
	m, key := &mailServer{t: t, certificate: filepath.Join(t.TempDir(), "cert.pem")}, filepath.Join(t.TempDir(), "key.pem")
	execute(t, "openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=mail",
		"-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", m.certificate)
	m.tell = converse(t, "clients/smtp_server.py", scheme, m.certificate, key)
	m.url = scheme + "://people:p%40ss%20word@127.0.0.1:" + m.tell("")
	return m
}

// serve starts a rosterd that sends through it, and trusts the certificates in a file.
func (m *mailServer) serve(database, trusted string, flags ...string) *process {
	m.t.Helper()
	cmd := exec.Command(binary, serveArgs(database, append(flags, "--mail-from=People <people@example.com>")...)...)
	cmd.Env = append(os.Environ(), "ROSTERD_SMTP_URL="+m.url, "SSL_CERT_FILE="+trusted)
	return launch(m.t, database, cmd).ready()
}

func (m *mailServer) next() *Mail {
	m.t.Helper()
	return ParseMail(m.t, string(Must(base64.StdEncoding.DecodeString(m.tell("next")))(m.t)))
}

// oathtool returns a field with the code of a key, so many seconds from now.
func oathtool(t *testing.T, key, seconds string) string {
	t.Helper()
	return "code=" + strings.TrimSpace(execute(t, "oathtool", "--totp", "--base32", "--now=+"+seconds+" seconds", key))
}

func (c *chromium) offeredKey() string {
	return drive(c, chromedp.Evaluate[string](`document.querySelector('#secret').textContent`))
}

func TestANewEmployeeGoesFromAnInvitationToAnAppAndThroughAReset(t *testing.T) {
	t.Parallel()
	mail, callback := newMailServer(t, "smtp"), callbackServer(t)
	p := mail.serve(SQLite(t), mail.certificate)
	const name = `Köhler, "Leo" <x@evil.example>`
	id := p.feed().Create("E1", Tag("firstName", "Leonie"), Tag("lastName", name),
		Tag("email", "leonie@example.com"), Tag("title", "Buyer")).Is("created").ID
	app := p.addApp("Giving", "--redirect-uri="+callback)

	boss := p.asOperator("/console/tenants/default/people/" + id)
	boss.press("Invite").sees("on its way").audit("invitation")
	invitation := mail.next()
	Equal(t, "recipient", invitation.To.Name+" at "+invitation.To.Address, "Leonie "+name+" at leonie@example.com")
	Says(t, invitation.Body, "Hello Leonie "+name+",")
	p.Get(invitation.Link()).Want(200) // A mail scanner.

	c := newChromium(t).open(invitation.Link()).audit("link")
	c.fill("password="+Password).press("Set password").sees("Your password is set", "Buyer")
	key := c.press("Set up an authenticator app").audit("enrol").offeredKey()
	c.fill(oathtool(t, key, "0")).press("Turn on").audit("recovery")
	recovery := drive(c, chromedp.Evaluate[string](`document.querySelector('pre').textContent`))
	c.press("Continue").sees("Recovery codes left: 10").audit("account-user")

	c.open(p.URL+app.AuthorizeURL("redirect_uri="+callback, "prompt=login")).signIn("leonie@example.com", Password).audit("code")
	back := Must(url.Parse(c.fill(oathtool(t, key, "30")).press("Verify").press("Allow").location()))(t)
	exchange := app.Call("token", "grant_type=authorization_code", "code="+back.Query().Get("code"), "redirect_uri="+callback)
	tokens := JSON[Tokens](exchange.Want(200))
	p.Get("/v1/me", tokens.Auth()).Want(200, id)

	// The reset is asked for while the mail server is down, and outlasts a kill.
	mail.tell("down")
	c.open(p.URL + "/console/signin").press("Forgot your password?").audit("reset")
	c.fill("login=leonie@example.com").press("Send link").sees("Check your mail")
	Await(t, "a failure to send", func() bool { return strings.Contains(p.Log.String(), "mail waits") })
	p.kill()
	Hides(t, p.Log.String(), "p@ss", "p%40ss", "leonie@", invitation.Link()[len(p.URL+admin.LinkPath):])
	p = mail.serve(p.Database, mail.certificate, "--addr="+strings.TrimPrefix(p.URL, "http://"))
	mail.tell("up")
	c.open(mail.next().Link()).fill("password=another horse").press("Set password").sees("Enter your code")
	c.fill("code=" + strings.Fields(recovery)[0]).press("Verify").sees("Recovery codes left: 9")
	p.Get("/v1/me", tokens.Auth()).Want(401)

	p.NewBrowser().Open("/console").SignIn("login.E1", "").Shows(422)
	boss.press("Continue").audit("person-access")
	boss.press("See their sign-ins").sees("Password and recovery code", "Giving", "The password was wrong").audit("signins")
}

func TestMailGoesOverTLSOnlyToATrustedServer(t *testing.T) {
	t.Parallel()
	mail := newMailServer(t, "smtps")
	p := mail.serve(Postgres(t), os.DevNull)
	made := commandJSON[admin.Invitation](p, "account", "invite", "boss@example.com", "--admin=default")
	Await(t, "the certificate to be refused", func() bool { return strings.Contains(p.Log.String(), "certificate") })
	p.stop()

	p = mail.serve(p.Database, mail.certificate, "--addr="+strings.TrimPrefix(p.URL, "http://"), "--require-2fa")
	Equal(t, "link", mail.next().Link(), made.URL)
	offer := p.NewBrowser().Open(made.URL).Press("Set password", "password="+Password).Shows(200, "requires one")
	_, fields := offer.Form("Turn on")
	offer.Press("Turn on", oathtool(t, fields.Get("key"), "0")).Follow("Continue").Shows(200, "Default")
	challenge := p.NewBrowser().Open("/console").SignIn("boss@example.com", "")
	challenge.Press("Verify", oathtool(t, fields.Get("key"), "30")).Shows(200, "Default")
}
