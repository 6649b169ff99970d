package server

import (
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/internal/mail"
)

// Config is everything that a server can be told.
type Config struct {
	Addr string
	// PublicURL is where clients reach the server. It defaults to the address
	// listened on, and never comes from a request.
	PublicURL       string
	TLSCert, TLSKey string
	// TrustedProxies are the addresses or CIDR ranges whose X-Forwarded-For is believed.
	TrustedProxies []string
	MetricsAddr    string

	AccessTTL, RefreshTTL, RefreshGrace time.Duration
	// RateLimit is the REST requests a second for each app and tenant. Zero is no limit.
	RateLimit   float64
	Retention   time.Duration
	AllowSignup bool
	// Require2FA makes every account enrol a second factor.
	Require2FA bool
	// SMTPURL and MailFrom are empty if no mail is sent.
	SMTPURL, MailFrom string

	// WebhookAllow are the addresses or CIDR ranges that webhooks may go to although they are not public.
	WebhookAllow []string

	// Patience is how long a client may leave a request or response unmoved.
	Patience time.Duration
	// HashCost is that of new passwords.
	HashCost secret.Cost
	Version  string
	Log      *slog.Logger
	Now      func() time.Time
}

// Check reports every mistake in the configuration at once.
func (c *Config) Check() error {
	var mistakes []error
	if _, _, err := net.SplitHostPort(c.Addr); err != nil {
		mistakes = append(mistakes, fmt.Errorf("--addr %q is not HOST:PORT, such as 127.0.0.1:8080", c.Addr))
	}
	if c.PublicURL != "" {
		u, err := url.Parse(c.PublicURL)
		if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" ||
			u.User != nil || strings.ContainsAny(c.PublicURL, "?#") {
			mistakes = append(mistakes, errors.New("--public-url must be an http or https URL with no query or credentials, "+
				"such as https://people.example.com"))
		}
	}
	if (c.TLSCert == "") != (c.TLSKey == "") {
		mistakes = append(mistakes, errors.New("--tls-cert and --tls-key go together: give both or neither"))
	}
	if _, err := parseRanges("trusted-proxy", c.TrustedProxies); err != nil {
		mistakes = append(mistakes, err)
	}
	if _, err := parseRanges("webhook-allow", c.WebhookAllow); err != nil {
		mistakes = append(mistakes, err)
	}
	if _, err := c.sender(); err != nil {
		mistakes = append(mistakes, err)
	}
	for _, d := range []struct {
		flag  string
		value time.Duration
	}{{"access-ttl", c.AccessTTL}, {"refresh-ttl", c.RefreshTTL}, {"retention", c.Retention}} {
		if d.value < time.Second {
			mistakes = append(mistakes, fmt.Errorf("--%s must be at least 1s", d.flag))
		}
	}
	if c.RefreshGrace < 0 || c.RateLimit < 0 {
		mistakes = append(mistakes, errors.New("--refresh-grace and --rate-limit can't be negative: use 0 for none"))
	}
	return errors.Join(mistakes...)
}

// sender returns nil if no mail is sent.
func (c *Config) sender() (sender *mail.Sender, err error) {
	switch {
	case (c.SMTPURL == "") != (c.MailFrom == ""):
		err = errors.New("--smtp-url and --mail-from go together: give both or neither")
	case c.SMTPURL != "":
		sender, err = mail.NewSender(c.SMTPURL, c.MailFrom, c.Log)
	}
	return sender, err
}

// parseRanges reads the addresses or CIDR ranges of a flag.
func parseRanges(flag string, texts []string) ([]netip.Prefix, error) {
	var ranges []netip.Prefix
	for _, text := range texts {
		if addr, err := netip.ParseAddr(text); err == nil {
			text = netip.PrefixFrom(addr.Unmap(), addr.Unmap().BitLen()).String()
		}
		network, err := netip.ParsePrefix(text)
		if err != nil {
			return nil, fmt.Errorf("--%s %q is not an IP address or a CIDR range, such as 10.0.0.0/8", flag, text)
		}
		ranges = append(ranges, network.Masked())
	}
	return ranges, nil
}

// publicURL returns the URL of a server that listens on addr, with no trailing slash.
func (c *Config) publicURL(addr *net.TCPAddr) string {
	if c.PublicURL != "" {
		return strings.TrimRight(c.PublicURL, "/")
	}
	host, _, _ := net.SplitHostPort(c.Addr)
	if addr.IP.IsUnspecified() {
		host = "127.0.0.1"
	}
	scheme := "http"
	if c.TLSCert != "" {
		scheme = "https"
	}
	return scheme + "://" + net.JoinHostPort(host, fmt.Sprint(addr.Port))
}
