package rostertest

import (
	"context"
	"log/slog"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/admin"
	"rosterd/internal/alert"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/internal/server"
	"rosterd/store"
)

// Server is the product, running in the test's process on a loopback port.
type Server struct {
	*Client
	// Admin changes things as the command line does.
	admin.Admin
	Database string
	Log      *Buffer
	// MetricsAddr is where metrics are served, if they are.
	MetricsAddr string
	Routes      []*echo.Route
	// Stop shuts the server down, which otherwise happens when the test ends.
	Stop func()

	t    testing.TB
	skew atomic.Int64
}

// Start runs a server on a new SQLite database.
func Start(t testing.TB, options ...func(*server.Config)) *Server {
	t.Helper()
	return StartOn(t, MigratedSQLite(t), options...)
}

// StartOn runs a server on the given database.
func StartOn(t testing.TB, database string, options ...func(*server.Config)) *Server {
	t.Helper()
	s := &Server{t: t, Database: database, Log: new(Buffer)}
	config := server.Config{
		Addr: "127.0.0.1:0", AccessTTL: time.Hour, RefreshTTL: 1440 * time.Hour, RefreshGrace: 30 * time.Second,
		Retention: 2160 * time.Hour, Patience: time.Minute, Version: "test", Now: s.Now,
		// At the full cost, hashing would be half the time of many tests.
		HashCost: secret.Cost{MemoryKiB: 64, Passes: 1},
		Log:      slog.New(slog.NewJSONHandler(s.Log, &slog.HandlerOptions{Level: slog.LevelDebug})),
	}
	for _, option := range options {
		option(&config)
	}
	ctx, cancel := context.WithCancel(context.Background())
	db := Must(store.Open(ctx, database, config.Now))(t)
	srv := Must(server.Listen(ctx, config, db))(t)
	s.Routes = srv.Routes()
	s.MetricsAddr = srv.MetricsAddr
	s.Client = NewClient(t, "http://"+srv.Addr())
	s.Admin = admin.Admin{Store: db, Hasher: srv.Hasher, Actor: access.Actor{Kind: access.ByCommand, Name: "test"}}

	served := make(chan error, 1)
	go func() { served <- srv.Serve(ctx) }()
	s.Stop = sync.OnceFunc(func() {
		s.HTTP.CloseIdleConnections()
		cancel()
		Check(t, <-served)
		Check(t, db.Close())
	})
	t.Cleanup(func() {
		s.Stop()
		for line := range strings.Lines(s.Log.String()) {
			if strings.Contains(line, `"level":"ERROR"`) {
				t.Errorf("the server logged an error: %s", line)
			}
		}
	})
	return s
}

// Now is the server's clock.
func (s *Server) Now() time.Time { return time.Now().Add(time.Duration(s.skew.Load())) }

// Advance moves the server's clock forward.
func (s *Server) Advance(d time.Duration) { s.skew.Add(int64(d)) }

// StartingAt is the option of a server whose clock begins at a time, which Store.Now then tells.
func StartingAt(start time.Time) func(*server.Config) {
	return func(c *server.Config) {
		now, offset := c.Now, time.Until(start)
		c.Now = func() time.Time { return now().Add(offset) }
	}
}

// AdvanceTo moves the server's clock forward to a time.
func (s *Server) AdvanceTo(t time.Time) { s.Advance(t.Sub(s.Store.Now())) }

// UserOf returns a user of a feed's tenant as they are stored.
func (s *Server) UserOf(feed *Feed, externalID string) *store.Person {
	s.t.Helper()
	return new(Must(s.Store.In(feed.Tenant.Key).User(s.t.Context(), externalID))(s.t))
}

// LastCall returns the newest entry in the request log of a feed's tenant.
func (s *Server) LastCall(feed *Feed) store.Request {
	s.t.Helper()
	return Must(s.Store.In(feed.Tenant.Key).Requests(s.t.Context(), store.RequestFilter{Limit: 1}))(s.t)[0]
}

// Trim removes at once what the server's jobs would, if its retention ended at cutoff.
func (s *Server) Trim(cutoff time.Time) {
	s.t.Helper()
	for _, tenant := range Must(s.Store.Tenants(s.t.Context()))(s.t) {
		Check(s.t, s.Store.Trim(s.t.Context(), tenant.Key, cutoff))
	}
	Check(s.t, s.Store.Trim(s.t.Context(), store.NoTenant, cutoff))
}

// NewTenant creates a tenant with the given settings, and returns its first feed.
func (s *Server) NewTenant(slug string, settings ...string) *Feed {
	s.t.Helper()
	tenant := Must(s.AddTenant(s.t.Context(), slug, strings.ToUpper(slug[:1])+slug[1:]))(s.t)
	tenant = Must(s.SetSettings(s.t.Context(), tenant.Key, settings...))(s.t)
	return s.NewFeed(&tenant, "hr")
}

// NewFeed adds a feed to a tenant.
func (s *Server) NewFeed(tenant *access.Tenant, name string) *Feed {
	s.t.Helper()
	credentials := Must(s.AddFeed(s.t.Context(), tenant, name, access.FeedSettings{Review: access.ReviewNever}))(s.t)
	return &Feed{Client: s.Client, Tenant: tenant, Credentials: credentials}
}

// SetReview says which of a feed's runs are held.
func (s *Server) SetReview(feed *Feed, review access.Review) {
	s.t.Helper()
	Check(s.t, s.SetFeed(s.t.Context(), feed.Tenant.Key, feed.Username, func(settings *access.FeedSettings) { settings.Review = review }))
}

// Runs carries out runs as the command line does.
func (s *Server) Runs() *run.Service {
	return run.New(s.Store, roster.New(s.Store, s.Hasher), s.Hasher, "")
}

// Review returns the runs of a feed's tenant, as the command line deals with them.
func (s *Server) Review(feed *Feed) *run.Review {
	tenant := Must(s.Store.Tenant(s.t.Context(), feed.Tenant.ID))(s.t)
	return s.Runs().Review(&tenant, s.Actor)
}

// RunOf returns the run that a reply answered, as it is now.
func (s *Server) RunOf(feed *Feed, reply *Reply) *store.Run {
	s.t.Helper()
	return new(Must(s.Review(feed).Run(s.t.Context(), reply.Header.Get("X-Request-Id")))(s.t))
}

// Alerts returns the kinds of those that show in a feed's tenant.
func (s *Server) Alerts(feed *Feed) (kinds []store.AlertKind) {
	s.t.Helper()
	for _, a := range Must(alert.Watch(s.t.Context(), s.Store, feed.Tenant.Key))(s.t) {
		kinds = append(kinds, a.Kind)
	}
	return kinds
}
