// Package webhook owns the signed notices that tell apps of changes, in the form of
// Standard Webhooks 1.0. They are read from the change feed after their commit, so
// a write costs no more for being watched, and an endpoint's state is little more than its place there.
package webhook

import (
	"context"
	"log/slog"
	"math"
	"net/netip"
	"strings"
	"sync"
	"time"

	"rosterd/internal/access"
	"rosterd/store"
)

// MaxEndpoints is how many one app has in one tenant.
const MaxEndpoints = 10

// Options are what the server was told.
type Options struct {
	// Allowed are the addresses that may be dialled although they are not public.
	Allowed []netip.Prefix
	// Patience is how long a receiver has to answer.
	Patience time.Duration
	Log      *slog.Logger
}

// Service manages endpoints, and delivers to them.
type Service struct {
	store   *store.Store
	log     *slog.Logger
	guard   *guard
	courier *courier
	// testing has the ID of each endpoint to which a test is on its way.
	testing sync.Map
}

// New returns the service over a store, whose clock it goes by.
func New(s *store.Store, o Options) *Service {
	g := newGuard(o.Allowed)
	return &Service{store: s, log: o.Log, guard: g, courier: newCourier(g, o.Patience, s.Now)}
}

// Endpoint is a webhook with how it fares.
type Endpoint struct {
	store.Webhook
	Pending int64
}

// describe counts what an endpoint has yet to get.
func describe(ctx context.Context, from store.TenantReader, w *store.Webhook) (e Endpoint, err error) {
	e.Webhook = *w
	if e.Missed {
		const note = " Some events passed their retention before they could be sent, so the app should read the records again."
		e.LastError = strings.TrimSpace(e.LastError + note)
	}
	e.Pending, err = from.Pending(ctx, w, math.MaxInt64)
	return e, err
}

// Manager deals with the endpoints of one tenant in one actor's name.
type Manager struct {
	*Service
	Tenant access.TenantKey
	// ClientID keeps it to those of one app. Without one it is a tenant's admin, who sees them all.
	ClientID string
	Actor    access.Actor
}

// List returns the endpoints in order of creation.
func (m Manager) List(ctx context.Context) ([]Endpoint, error) {
	from := m.store.In(m.Tenant)
	hooks, err := from.Webhooks(ctx, m.ClientID)
	all := make([]Endpoint, len(hooks))
	for i := 0; err == nil && i < len(hooks); i++ {
		all[i], err = describe(ctx, from, &hooks[i])
	}
	return all, err
}

// Get returns one.
func (m Manager) Get(ctx context.Context, id string) (Endpoint, error) {
	from := m.store.In(m.Tenant)
	w, err := from.Webhook(ctx, m.ClientID, id)
	if err != nil {
		return Endpoint{}, err
	}
	return describe(ctx, from, &w)
}

// Deliveries returns an endpoint's latest attempts, newest first.
func (m Manager) Deliveries(ctx context.Context, id string) ([]store.Delivery, error) {
	from := m.store.In(m.Tenant)
	w, err := from.Webhook(ctx, m.ClientID, id)
	if err != nil {
		return nil, err
	}
	return from.Deliveries(ctx, &w)
}
