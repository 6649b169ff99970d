// Package roster owns the one write path: one change to one person. Every protocol hands it
// the same person.Change; it merges, validates, stores and records the history
// in one transaction, and ends access where a change calls for it. Package run does so for many.
package roster

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Roster changes people in a store.
type Roster struct {
	store   *store.Store
	hasher  *secret.Hasher
	guesses guesses
	waiting coalescer
}

// New returns a Roster over s.
func New(s *store.Store, hasher *secret.Hasher) *Roster {
	return &Roster{
		store: s, hasher: hasher,
		guesses: guesses{byFeed: map[access.FeedKey]*feedGuesses{}},
		waiting: coalescer{open: map[credential]*operationSet{}},
	}
}

// Caller is who asks for a change, and in which tenant.
type Caller struct {
	Tenant    access.Tenant
	Actor     access.Actor
	RequestID string
	// Feed is set when the caller is one, and Provider when that calls by SCIM.
	Feed     access.FeedKey
	Provider bool
}

// Status is the fate of one record.
type Status string

// The statuses, as feeds are told them.
const (
	Created     Status = "created"
	Updated     Status = "updated"
	Unchanged   Status = "unchanged"
	Reactivated Status = "reactivated"
	Deactivated Status = "deactivated"
	Rejected    Status = "rejected"
	// Skipped is only for a row of a file, and is in no Counts.
	Skipped Status = "skipped"
)

// Result is what became of one record.
type Result struct {
	ExternalID string
	// ID is empty for a person who isn't stored.
	ID     string
	Status Status
	// Changed lists the fields that an update changed.
	Changed  []*person.Field
	Problems []fault.Problem
}

// Statuses lists the statuses in the order of a summary.
var Statuses = []Status{Created, Updated, Unchanged, Reactivated, Deactivated, Rejected}

// In returns the count of this status in c.
func (s Status) In(c *store.Counts) *int {
	if s == Skipped {
		return new(int)
	}
	return [...]*int{&c.Created, &c.Updated, &c.Unchanged, &c.Reactivated, &c.Deactivated, &c.Rejected}[slices.Index(Statuses, s)]
}

// Summary puts counts in words, such as "2 created, 1 rejected".
func Summary(c store.Counts) string {
	var parts []string
	for _, s := range Statuses {
		if n := *s.In(&c); n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, s))
		}
	}
	return strings.Join(parts, ", ")
}

// Writer applies one caller's changes inside a transaction.
type Writer struct {
	// TenantTx is there to read from. Writes to people go through the Writer's own methods.
	*store.TenantTx
	Decider *Decider

	tx     *store.Tx
	caller Caller
}

// NewWriter returns a Writer inside a transaction that has other work too.
func NewWriter(tx *store.Tx, caller Caller) *Writer {
	w := &Writer{TenantTx: tx.In(caller.Tenant.Key), tx: tx, caller: caller}
	w.Decider = &Decider{Catalog: w.Catalog(), caller: &w.caller, from: w.TenantReader, now: tx.Now}
	return w
}

// Now is the time of the transaction.
func (w *Writer) Now() time.Time { return w.tx.Now }

// Audit adds to the tenant's audit trail.
func (w *Writer) Audit(ctx context.Context, actor access.Actor, action, target, detail string) error {
	return w.tx.Audit(ctx, w.caller.Tenant.Key, actor, action, target, detail)
}

// Write runs work in a transaction, under the terms of store.WriteIn.
func (r *Roster) Write(ctx context.Context, caller Caller, work func(context.Context, *Writer) error) error {
	return r.store.WriteIn(ctx, caller.Tenant.Key, func(ctx context.Context, tx *store.Tx) error {
		return work(ctx, NewWriter(tx, caller))
	})
}
