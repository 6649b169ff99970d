package mail_test

import (
	"fmt"
	"log/slog"
	"strings"
	"testing"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/mail"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
)

func TestNamesStayText(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	s := Start(t, box.Use)
	feed := s.NewTenant("acme", "ampersands=allow")
	names := []string{`"Eve" <eve@evil.example>,`, "李 Zoë", `<b>a&b</b>\`, "Bcc: eve@evil.example", "=?utf-8?q?x=0D=0ABcc:y?=", "%s."}
	for i, name := range names {
		Must(s.RenameTenant(t.Context(), feed.Tenant.Key, name))(t)
		id := feed.Create(fmt.Sprint(i), Tag("lastName", name), Tag("email", "ada@example.com")).Is("created").ID
		Must(s.InviteUser(t.Context(), feed.Tenant, id))(t)
		m := box.Next()
		Equal(t, "recipient", strings.Replace(m.To.Name, "= ?", "=?", 1)+" at "+m.To.Address, "Ada "+name+" at ada@example.com")
		Equal(t, "subject", m.Subject, "Choose your password for "+name)
		Says(t, m.Body, "Hello Ada "+name+",")
		Says(t, m.Header.Get("Content-Type"), "text/plain")
		Equal(t, "Bcc", m.Header.Get("Bcc"), "")
	}
}

func TestTwoServersSendEachMessageOncePastOneThatBounces(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		box := NewMailbox(t)
		s, second := StartOn(t, database, box.Use), StartOn(t, database, box.Use)
		feed, users := s.NewTenant("acme"), []string{User("bounce", Tag("email", "bounce@example.com"))}
		for i := range 30 {
			users = append(users, User(fmt.Sprint(i), Tag("email", fmt.Sprint(i, "@example.com"))))
		}
		feed.Sync(users...)
		Must(s.InviteAll(t.Context(), feed.Tenant))(t)
		recipients := map[string]bool{}
		for range 30 {
			recipients[box.Next().To.Address] = true
		}
		Equal(t, "recipients", len(recipients), 30)
		Must(s.InviteUser(t.Context(), feed.Tenant, feed.Create("last", Tag("email", "last@example.com")).Is("created").ID))(t)
		Equal(t, "the next", box.Next().To.Address, "last@example.com")
		Says(t, s.Log.String()+second.Log.String(), `"code":550`)
		Hides(t, s.Log.String()+second.Log.String(), "bounce@")
	})
}

func TestAdminsHearOfAnAlertOnceAndOfItsEnd(t *testing.T) {
	t.Parallel()
	box, database := NewMailbox(t), SQLite(t)
	s := StartOn(t, database, box.Use)
	StartOn(t, database, box.Use, func(c *server.Config) { c.Now = s.Now })
	feed := s.NewTenant("acme")
	s.NewAccount("boss@example.com", feed.Tenant)
	s.NewAccount("outsider@example.com", s.NewTenant("other").Tenant)
	Check(t, s.SetFeed(t.Context(), feed.Tenant.Key, feed.Username, func(f *access.FeedSettings) { f.ExpectEvery = time.Hour }))
	feed.Create("E1")
	s.Advance(2 * time.Hour)

	alert := box.Next()
	Equal(t, "alert", alert.To.Address+" "+alert.Subject, "boss@example.com Acme: the feed hr is overdue")
	Says(t, alert.Link(), "/console/tenants/acme/feeds/acme.hr")
	feed.Create("E2")
	Equal(t, "the next", box.Next().Subject, "Acme: the feed hr is no longer overdue")
}

func TestMistakesInTheURLAreNamedWithoutItsPassword(t *testing.T) {
	urls := []string{"mail.example.com:587", "http://u:hush@h", "smtp://u:hush%@h", "smtp://u:hush@h?tls=no", "smtp://u:hush@h:99999"}
	for _, url := range urls {
		_, err := mail.NewSender(url, "people@example.com", slog.Default())
		Says(t, fmt.Sprint(err), "--smtp-url")
		Hides(t, fmt.Sprint(err), "hush")
	}
}
