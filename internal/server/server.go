// Package server assembles the product: its listeners, middleware, routes and
// lifecycle. The command line and the tests both start it from here.
package server

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"
	"golang.org/x/sync/errgroup"

	"rosterd/internal/access/secret"
	"rosterd/internal/console"
	"rosterd/internal/jobs"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/internal/webhook"
	"rosterd/store"
)

const (
	// drainTime is how long requests in flight get to finish at shutdown.
	drainTime = 60 * time.Second
	// hashQueue is how many password hashes may wait for each one that runs.
	hashQueue = 32
)

// Server is a bound, ready server.
type Server struct {
	// URL is the public URL, with no trailing slash.
	URL string
	// MetricsAddr is the address that metrics are served on, if they are.
	MetricsAddr string
	// Hasher is the server's one bound on password hashing.
	Hasher *secret.Hasher

	config    Config
	store     *store.Store
	roster    *roster.Roster
	runs      *run.Service
	webhooks  *webhook.Service
	console   *console.Console
	metrics   *metrics
	router    *echo.Echo
	endpoints []endpoint
}

type endpoint struct {
	listener net.Listener
	http     *http.Server
}

// Listen checks the configuration and binds the server's addresses. Nothing is
// answered before Serve, which must be called to release them.
func Listen(ctx context.Context, config Config, s *store.Store) (*Server, error) {
	if err := config.Check(); err != nil {
		return nil, err
	}
	var tlsConfig *tls.Config
	if config.TLSCert != "" {
		certificate, err := tls.LoadX509KeyPair(config.TLSCert, config.TLSKey)
		if err != nil {
			return nil, fmt.Errorf("can't use --tls-cert and --tls-key: %w", err)
		}
		tlsConfig = &tls.Config{Certificates: []tls.Certificate{certificate}, MinVersion: tls.VersionTLS12}
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", config.Addr)
	if err != nil {
		return nil, fmt.Errorf("%w; choose another address with --addr", err)
	}
	addr, _ := listener.Addr().(*net.TCPAddr)
	hashes := min(runtime.GOMAXPROCS(0), 8)
	hasher := secret.NewHasher(config.HashCost, hashes, hashQueue*hashes)
	srv := &Server{URL: config.publicURL(addr), Hasher: hasher, config: config, store: s}
	srv.roster = roster.New(s, srv.Hasher)
	srv.runs = run.New(s, srv.roster, srv.Hasher, srv.URL)
	allowed, _ := parseRanges("", config.WebhookAllow) // Check has passed them.
	srv.webhooks = webhook.New(s, webhook.Options{Allowed: allowed, Patience: min(webhook.MaxPatience, config.Patience), Log: config.Log})
	if tlsConfig == nil && !addr.IP.IsLoopback() && !strings.HasPrefix(srv.URL, "https:") {
		config.Log.Warn("serving plain HTTP off loopback, so secrets cross the network in clear: " +
			"set --tls-cert and --tls-key, or an https --public-url behind a proxy")
	}

	if s.Warning != "" {
		config.Log.Warn(s.Warning)
	}

	if err := s.Install(ctx, store.Installation{PublicURL: srv.URL, SendsMail: config.SMTPURL != ""}); err != nil {
		return nil, errors.Join(err, listener.Close())
	}
	if config.MetricsAddr != "" {
		metricsListener, err := new(net.ListenConfig).Listen(ctx, "tcp", config.MetricsAddr)
		if err != nil {
			return nil, errors.Join(fmt.Errorf("%w; choose another address with --metrics-addr", err), listener.Close())
		}
		srv.metrics = newMetrics(alertCollector{srv})
		srv.MetricsAddr = metricsListener.Addr().String()
		srv.endpoints = append(srv.endpoints, endpoint{metricsListener, srv.httpServer(srv.metrics.handler(), nil)})
	}
	srv.router = srv.routes()
	srv.endpoints = append(srv.endpoints, endpoint{listener, srv.httpServer(headAsGet(srv.router), tlsConfig)})
	return srv, nil
}

func (s *Server) httpServer(handler http.Handler, tlsConfig *tls.Config) *http.Server {
	return &http.Server{
		Handler:           handler,
		TLSConfig:         tlsConfig,
		ReadHeaderTimeout: min(10*time.Second, s.config.Patience),
		IdleTimeout:       2 * s.config.Patience,
		MaxHeaderBytes:    64 << 10,
		ErrorLog:          slog.NewLogLogger(s.config.Log.Handler(), slog.LevelDebug),
	}
}

// Addr is the address that the server listens on.
func (s *Server) Addr() string { return s.endpoints[len(s.endpoints)-1].listener.Addr().String() }

// Routes lists what the server answers.
func (s *Server) Routes() []*echo.Route {
	return slices.DeleteFunc(s.router.Routes(), func(r *echo.Route) bool { return r.Method == echo.RouteNotFound })
}

// Serve answers requests until ctx ends, and then lets those in flight finish.
func (s *Server) Serve(ctx context.Context) error {
	s.config.Log.Info("listening", "addr", s.Addr(), "url", s.URL, "metrics", s.MetricsAddr, "version", s.config.Version)
	group, ctx := errgroup.WithContext(ctx)
	for _, e := range s.endpoints {
		group.Go(e.serve)
		group.Go(func() error {
			<-ctx.Done()
			drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), drainTime)
			defer cancel()
			if err := e.http.Shutdown(drain); err != nil {
				return errors.Join(fmt.Errorf("requests were still running after %v: %w", drainTime, err), e.http.Close())
			}
			return nil
		})
	}
	for _, d := range s.duties() {
		group.Go(func() error {
			jobs.Repeat(ctx, d.pause, d.do, s.reporter(d.name))
			return nil
		})
	}
	err := group.Wait()
	if !s.console.Wait(drainTime) {
		s.config.Log.Warn("an approval or undo was cut short; its run shows as incomplete")
	}
	return err
}

func (e endpoint) serve() (err error) {
	if e.http.TLSConfig != nil {
		err = e.http.ServeTLS(e.listener, "", "")
	} else {
		err = e.http.Serve(e.listener)
	}
	if errors.Is(err, http.ErrServerClosed) {
		return nil
	}
	return err
}
