// Package mail owns the sending of the mail that the store has queued. A message
// is removed only once a server has taken it, so after a crash one may arrive twice.
package mail

import (
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"log/slog"
	"net/mail"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"

	"rosterd/internal/access"
	"rosterd/store"
)

const (
	// patience bounds each step with the mail server, and lease is longer than all those of one message.
	patience = 10 * time.Second
	lease    = time.Minute
)

// Sender sends through one SMTP server.
type Sender struct {
	client *gomail.Client
	from   *mail.Address
	log    *slog.Logger
	// failures counts the connections that have failed in a row, and notBefore is when to try another.
	failures  int
	notBefore time.Time
}

// NewSender takes an smtp:// or smtps:// URL. Its errors never quote that, since it may hold a password.
func NewSender(smtpURL, from string, log *slog.Logger) (*Sender, error) {
	u, err := url.Parse(smtpURL)
	if err != nil || u.Scheme != "smtp" && u.Scheme != "smtps" || u.Hostname() == "" || u.RawQuery != "" || len(u.Path) > 1 {
		return nil, errors.New("--smtp-url must be smtp://USER:PASSWORD@HOST:587 for STARTTLS, or smtps://USER:PASSWORD@HOST:465, with special characters percent-encoded")
	}
	s := &Sender{log: log}
	if s.from, err = mail.ParseAddress(from); err != nil {
		return nil, fmt.Errorf("--mail-from %q is not an address, such as 'People <people@example.com>'", from)
	}
	options := []gomail.Option{gomail.WithTimeout(patience)}
	port := "587"
	switch {
	case u.Scheme == "smtps":
		options = append(options, gomail.WithSSL())
		port = "465"
	case access.IsLoopback(u.Hostname()):
		// Nothing leaves the machine in clear.
		options = append(options, gomail.WithTLSPolicy(gomail.TLSOpportunistic))
	default:
		options = append(options, gomail.WithTLSPolicy(gomail.TLSMandatory))
	}
	if password, _ := u.User.Password(); u.User != nil {
		options = append(options, gomail.WithUsername(u.User.Username()), gomail.WithPassword(password),
			gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlain, gomail.SMTPAuthLogin, gomail.SMTPAuthSCRAMSHA256, gomail.SMTPAuthCramMD5))
	}
	number, _ := strconv.Atoi(cmp.Or(u.Port(), port)) // The client refuses a port that is none.
	if s.client, err = gomail.NewClient(u.Hostname(), append(options, gomail.WithPort(number))...); err != nil {
		return nil, fmt.Errorf("--smtp-url: %w", err)
	}
	return s, nil
}

// Flush sends what is due, on one connection. Any number of servers may do so at once. Its error is the store's.
func (s *Sender) Flush(ctx context.Context, from *store.Store) error {
	if from.Now().Before(s.notBefore) {
		return nil
	}
	if due, err := from.MailIsDue(ctx, from.Now()); err != nil || !due {
		return err
	}
	// Nothing is claimed until there is a connection, so another server is free to try.
	if err := s.client.DialWithContext(ctx); err != nil {
		s.unreachable(ctx, from.Now(), err)
		return nil
	}
	defer func() { _ = s.client.Close() }() // What was sent has been taken.
	for s.failures = 0; ctx.Err() == nil; {
		claimed, err := from.ClaimMail(ctx, lease)
		if err != nil || len(claimed) == 0 {
			return err
		}
		m := &claimed[0]
		if err := s.client.Send(s.compose(m)); err != nil {
			// The connection's state is unknown, so the next message gets another.
			return s.refused(context.WithoutCancel(ctx), from, m, err)
		}
		if err := from.RemoveMail(context.WithoutCancel(ctx), m.Seq); err != nil {
			return err
		}
	}
	return nil
}

// backoff doubles from a second up to a limit.
func backoff(failures int, limit time.Duration) time.Duration {
	return min(limit, time.Second<<min(failures-1, 20))
}

// unreachable waits with all the mail, since none would fare better.
func (s *Sender) unreachable(ctx context.Context, now time.Time, err error) {
	s.failures++
	s.notBefore = now.Add(backoff(s.failures, 15*time.Second))
	if s.failures%40 == 1 && ctx.Err() == nil {
		s.log.Warn("the mail server can't be reached, so mail waits", "error", err.Error())
	}
}

// refused drops a message whose recipient or content is refused for good. The log has only codes, as a server's words quote the address.
func (s *Sender) refused(ctx context.Context, from *store.Store, m *store.Mail, err error) error {
	refusal, ok := errors.AsType[*gomail.SendError](err)
	if !ok {
		refusal = new(gomail.SendError)
	}
	final := refusal.ErrorCode() >= 500 && refusal.Reason != gomail.ErrSMTPMailFrom
	s.log.Warn("the mail server didn't take a message", "step", refusal.Reason.String(), "code", refusal.ErrorCode(), "attempts", m.Attempts, "dropped", final)
	if final {
		return from.RemoveMail(ctx, m.Seq)
	}
	return from.PostponeMail(ctx, m.Seq, backoff(m.Attempts, 15*time.Minute))
}

func (s *Sender) compose(m *store.Mail) *gomail.Msg {
	message := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	message.FromMailAddress(s.from)
	message.ToMailAddress(&mail.Address{Name: strings.ReplaceAll(m.Name, "=?", "= ?"), Address: m.Address})
	message.SetGenHeaderPreformatted(gomail.HeaderSubject, encodeHeader(m.Title))
	message.SetGenHeader("Auto-Submitted", "auto-generated")
	message.SetBodyString(gomail.TypeTextPlain, m.Body)
	return message
}

// encodeHeader folds text into encoded words (RFC 2047), unless it is plain and can't be taken for one.
func encodeHeader(text string) string {
	if len(text) < 900 && !strings.Contains(text, "=?") && !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text
	}
	var words []string
	for chunk := range slices.Chunk([]rune(text), 11) {
		words = append(words, "=?utf-8?b?"+base64.StdEncoding.EncodeToString([]byte(string(chunk)))+"?=")
	}
	return strings.Join(words, "\r\n ")
}
