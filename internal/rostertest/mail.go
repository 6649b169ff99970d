package rostertest

import (
	"io"
	"mime"
	"mime/quotedprintable"
	"net"
	"net/mail"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/emersion/go-smtp"

	"rosterd/internal/server"
)

// Mail is a message as its reader sees it.
type Mail struct {
	To            mail.Address
	Subject, Body string
	Header        mail.Header
}

// ParseMail decodes a message.
func ParseMail(t T, raw string) *Mail {
	t.Helper()
	message := Must(mail.ReadMessage(strings.NewReader(raw)))(t)
	return &Mail{
		To: *Must(mail.ParseAddress(message.Header.Get("To")))(t), Header: message.Header,
		Subject: Must(new(mime.WordDecoder).DecodeHeader(message.Header.Get("Subject")))(t),
		Body:    string(Must(io.ReadAll(quotedprintable.NewReader(message.Body)))(t)),
	}
}

// Link is the first URL in the body.
func (m *Mail) Link() string { return regexp.MustCompile(`https?://\S+`).FindString(m.Body) }

// Mailbox is an SMTP server on loopback. It refuses for good any recipient called bounce.
type Mailbox struct {
	t        testing.TB
	addr     string
	messages chan string
}

// NewMailbox starts one.
func NewMailbox(t testing.TB) *Mailbox {
	listener := Must(new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0"))(t)
	box := &Mailbox{t: t, addr: listener.Addr().String(), messages: make(chan string, 1000)}
	receiver := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return delivery(box.messages), nil }))
	go func() { _ = receiver.Serve(listener) }()
	t.Cleanup(func() { _ = receiver.Close() })
	return box
}

// Use is the option that has a server send its mail here.
func (b *Mailbox) Use(c *server.Config) {
	c.SMTPURL, c.MailFrom = "smtp://"+b.addr, "People <people@example.com>"
}

// Next waits for a message.
func (b *Mailbox) Next() *Mail {
	b.t.Helper()
	select {
	case raw := <-b.messages:
		return ParseMail(b.t, raw)
	case <-time.After(time.Minute):
		b.t.Fatal("no mail came")
		return nil
	}
}

// delivery is one connection to a Mailbox.
type delivery chan<- string

func (delivery) Reset()                               {}
func (delivery) Logout() error                        { return nil }
func (delivery) Mail(string, *smtp.MailOptions) error { return nil }

func (delivery) Rcpt(to string, _ *smtp.RcptOptions) error {
	if strings.HasPrefix(to, "bounce@") {
		return &smtp.SMTPError{Code: 550, Message: "no such mailbox: " + to}
	}
	return nil
}

func (d delivery) Data(r io.Reader) error {
	raw, err := io.ReadAll(r)
	d <- string(raw)
	return err
}
