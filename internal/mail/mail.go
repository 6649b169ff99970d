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
	"rosterd/internal/fault"
	"rosterd/internal/jobs"
	"rosterd/store"
)

// patience bounds each step with the mail server.
const patience = 10 * time.Second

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
		return nil, errors.New("--smtp-url must be smtp://USER:PASSWORD@HOST:587 for STARTTLS, " +
			"or smtps://USER:PASSWORD@HOST:465, with special characters percent-encoded")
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
		auth := gomail.WithOpportunisticSMTPAuth(
			gomail.SMTPAuthPlain, gomail.SMTPAuthLogin, gomail.SMTPAuthSCRAMSHA256, gomail.SMTPAuthCramMD5)
		options = append(options, gomail.WithUsername(u.User.Username()), gomail.WithPassword(password), auth)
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
	if due, err := from.HasDueJob(ctx, store.MailJob); err != nil || !due {
		return err
	}
	// Nothing is claimed until there is a connection, so another server is free to try.
	if err := s.client.DialWithContext(ctx); err != nil {
		s.unreachable(ctx, from.Now(), err)
		return nil
	}
	defer func() { _ = s.client.Close() }() // What was sent has been taken.
	s.failures = 0
	// After a refusal the connection's state is unknown, so the next message gets another.
	for refused := false; !refused && ctx.Err() == nil; {
		ran, err := jobs.RunNext(ctx, from, store.MailJob, func(ctx context.Context, job *store.Job) error {
			m, err := from.Mail(ctx, job.Subject)
			if err != nil {
				return fault.IgnoreNotFound(err)
			}
			refusal := s.client.Send(s.compose(&m))
			if refused = refusal != nil; refused && !s.isFinal(refusal, job.Tries) {
				return jobs.Later(jobs.Backoff(job.Tries, 15*time.Minute))
			}
			return from.RemoveMail(context.WithoutCancel(ctx), m.Seq)
		})
		if !ran || err != nil && !jobs.IsLater(err) {
			return err
		}
	}
	return nil
}

// unreachable waits with all the mail, since none would fare better.
func (s *Sender) unreachable(ctx context.Context, now time.Time, err error) {
	s.failures++
	s.notBefore = now.Add(jobs.Backoff(s.failures, 15*time.Second))
	if s.failures%40 == 1 && ctx.Err() == nil {
		s.log.Warn("the mail server can't be reached, so mail waits", "error", err.Error())
	}
}

// isFinal logs a refusal, and reports whether the message's recipient or content is refused for good.
// The log has only codes, as a server's words quote the address.
func (s *Sender) isFinal(err error, tries int) bool {
	refusal, ok := errors.AsType[*gomail.SendError](err)
	if !ok {
		refusal = new(gomail.SendError)
	}
	final := refusal.ErrorCode() >= 500 && refusal.Reason != gomail.ErrSMTPMailFrom
	s.log.Warn("the mail server didn't take a message",
		"step", refusal.Reason.String(), "code", refusal.ErrorCode(), "attempts", tries, "dropped", final)
	return final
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
