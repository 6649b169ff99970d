package main

import (
	"context"
	"errors"
	"io"
	"log/slog"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/internal/server"
	"rosterd/store"
)

type serveCmd struct {
	Addr      string `env:"ROSTERD_ADDR" default:"127.0.0.1:8080" help:"Address to listen on."`
	PublicURL string `name:"public-url" env:"ROSTERD_PUBLIC_URL" placeholder:"URL" help:"${public_url_help}"`
	TLSCert   string `name:"tls-cert" env:"ROSTERD_TLS_CERT" placeholder:"FILE" help:"Certificate chain, in PEM."`
	TLSKey    string `name:"tls-key" env:"ROSTERD_TLS_KEY" placeholder:"FILE" help:"Private key, in PEM."`

	TrustedProxy []string `env:"ROSTERD_TRUSTED_PROXY" placeholder:"CIDR" help:"Addresses or ranges whose X-Forwarded-For is believed."`

	AccessTTL    time.Duration `name:"access-ttl" env:"ROSTERD_ACCESS_TTL" default:"60m" help:"Life of an access token."`
	RefreshTTL   time.Duration `name:"refresh-ttl" env:"ROSTERD_REFRESH_TTL" default:"60d" help:"Life of a refresh token."`
	RefreshGrace time.Duration `env:"ROSTERD_REFRESH_GRACE" default:"30s" help:"How long a used refresh token gives the same successor."`
	RateLimit    float64       `env:"ROSTERD_RATE_LIMIT" default:"100" help:"REST requests a second per app and tenant; 0 is off."`
	Retention    time.Duration `env:"ROSTERD_RETENTION" default:"90d" help:"How long the request and sign-in logs and history are kept."`
	AllowSignup  bool          `env:"ROSTERD_ALLOW_SIGNUP" help:"Let developers register themselves."`
	Require2FA   bool          `name:"require-2fa" env:"ROSTERD_REQUIRE_2FA" help:"Make every account set up an authenticator app."`

	SMTPURL  string `name:"smtp-url" env:"ROSTERD_SMTP_URL" placeholder:"URL" help:"${smtp_url_help}"`
	MailFrom string `env:"ROSTERD_MAIL_FROM" placeholder:"ADDRESS" help:"Whom mail is from, such as 'People <people@example.com>'."`

	WebhookAllow []string `env:"ROSTERD_WEBHOOK_ALLOW" placeholder:"CIDR" help:"${webhook_allow_help}"`
	Demo         bool     `env:"ROSTERD_DEMO" help:"Add sample people and an app to the tenant default."`

	MetricsAddr string `env:"ROSTERD_METRICS_ADDR" placeholder:"HOST:PORT" help:"Serve Prometheus metrics at /metrics on this address."`

	LogLevel  slog.Level `env:"ROSTERD_LOG_LEVEL" default:"info" help:"debug, info, warn or error."`
	LogFormat string     `env:"ROSTERD_LOG_FORMAT" enum:"auto,text,json" default:"auto" help:"${log_format_help}"`
}

func (c *serveCmd) Run(e *env) error {
	config := server.Config{
		Addr: c.Addr, PublicURL: c.PublicURL, TLSCert: c.TLSCert, TLSKey: c.TLSKey,
		TrustedProxies: c.TrustedProxy, MetricsAddr: c.MetricsAddr, WebhookAllow: c.WebhookAllow,
		AccessTTL: c.AccessTTL, RefreshTTL: c.RefreshTTL, RefreshGrace: c.RefreshGrace,
		RateLimit: c.RateLimit, Retention: c.Retention, AllowSignup: c.AllowSignup, Require2FA: c.Require2FA,
		SMTPURL: c.SMTPURL, MailFrom: c.MailFrom,
		Patience: 30 * time.Second, HashCost: secret.FullCost, Version: version(), Log: c.logger(e.stderr), Now: time.Now,
	}
	if err := config.Check(); err != nil {
		return err
	}
	if err := e.create(); err != nil {
		return err
	}
	// The address is bound first, so that a taken port doesn't use up the first run's secrets.
	srv, err := server.Listen(e.ctx, config, e.Store)
	if err != nil {
		return err
	}
	if e.Store.Created {
		// In the log's format, which is what reads a server's standard error.
		config.Log.Log(e.ctx, max(slog.LevelWarn, c.LogLevel), "created a new database", "database", store.Describe(e.location))
	}
	if e.Store.Upgraded {
		config.Log.Warn(upgradeNotice)
	}
	e.announced = true
	ctx, stop := context.WithCancel(e.ctx)
	defer stop()
	if err = c.welcome(e, srv.URL); err != nil {
		stop()
	}
	return errors.Join(err, srv.Serve(ctx))
}

func (c *serveCmd) logger(w io.Writer) *slog.Logger {
	options := &slog.HandlerOptions{Level: c.LogLevel}
	if c.LogFormat == "text" || c.LogFormat == "auto" && isTerminal(w) {
		return slog.New(slog.NewTextHandler(w, options))
	}
	return slog.New(slog.NewJSONHandler(w, options))
}
