package store

import (
	"context"
	"time"

	"rosterd/store/internal/engine"
)

// Lag is a person whose events, from one on, have yet to reach a webhook because that one has failed.
type Lag struct {
	PersonID string
	Event    int64
	Attempts int
	Due      time.Time
}

// Lags lists a webhook's.
func (t TenantReader) Lags(ctx context.Context, w *Webhook) ([]Lag, error) {
	return many(ctx, t.db, func(l *Lag) []any { return []any{&l.PersonID, &l.Event, &l.Attempts, millis{&l.Due}} },
		`SELECT person_id, event, attempts, due FROM lags WHERE webhook = $1`, w.Seq)
}

var (
	lagKeys = engine.NewShape("lags", `webhook bigint, person_id text`)
	lagRows = engine.NewShape("lags", `webhook bigint, person_id text, event bigint, attempts bigint, due bigint`)
)

// PutLags replaces the lags of some people. A nil one has caught up.
func (t *TenantTx) PutLags(ctx context.Context, w *Webhook, byPerson map[string]*Lag) error {
	old, rows := engine.NewSet(lagKeys), engine.NewSet(lagRows)
	for id, lag := range byPerson {
		old.Add(w.Seq, id)
		if lag != nil {
			rows.Add(w.Seq, id, lag.Event, lag.Attempts, lag.Due.UnixMilli())
		}
	}
	if err := t.db.RunSet(ctx, old.Remove, &old); err != nil {
		return err
	}
	return t.db.RunSet(ctx, rows.Insert, &rows)
}

// RetryLags makes a webhook's lags due now, with all their retries before them. Those past what it has reached go, as it will come to them.
func (t *TenantTx) RetryLags(ctx context.Context, w *Webhook) error {
	if err := t.db.Run(ctx, `DELETE FROM lags WHERE webhook = $1 AND event > $2`, w.Seq, w.Reached); err != nil {
		return err
	}
	return t.db.Run(ctx, `UPDATE lags SET attempts = 0, due = 0 WHERE webhook = $1`, w.Seq)
}

// Delivery is one attempt to send an event.
type Delivery struct {
	Seq             int64
	MessageID, Type string
	At              time.Time
	// Status is 0 if there was no answer, and Error is empty for a success.
	Status int
	Error  string
	Millis int64
	// NextTry is zero if there will be none.
	NextTry time.Time
}

// KeptDeliveries is how many a webhook keeps.
const KeptDeliveries = 100

var deliveryRows = engine.NewShape("deliveries",
	`webhook bigint, message_id text, type text, at bigint, status bigint, error text, millis bigint, next_try bigint`)

// AddDeliveries notes attempts, and forgets the oldest.
func (t *TenantTx) AddDeliveries(ctx context.Context, w *Webhook, attempts ...Delivery) error {
	if len(attempts) == 0 {
		return nil
	}
	rows := engine.NewSet(deliveryRows)
	for _, d := range attempts {
		rows.Add(w.Seq, d.MessageID, d.Type, d.At.UnixMilli(), d.Status, d.Error, d.Millis, inMillis(d.NextTry))
	}
	if err := t.db.RunSet(ctx, rows.Insert, &rows); err != nil {
		return err
	}
	return t.db.Run(ctx, `DELETE FROM deliveries
		WHERE webhook = $1 AND seq <= (SELECT seq FROM deliveries WHERE webhook = $1 ORDER BY seq DESC LIMIT 1 OFFSET $2)`,
		w.Seq, KeptDeliveries)
}

// Deliveries lists a webhook's, newest first.
func (t TenantReader) Deliveries(ctx context.Context, w *Webhook) ([]Delivery, error) {
	return many(ctx, t.db, func(d *Delivery) []any {
		return []any{&d.Seq, &d.MessageID, &d.Type, millis{&d.At}, &d.Status, &d.Error, &d.Millis, millis{&d.NextTry}}
	}, `SELECT seq, message_id, type, at, status, error, millis, next_try FROM deliveries WHERE webhook = $1 ORDER BY seq DESC`, w.Seq)
}
