package webhook

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

const (
	// saveEvery bounds what a crash has sent twice, and saveQuietly what it reads again that was not for this endpoint.
	saveEvery, saveQuietly = 200 * time.Millisecond, 10 * time.Second
	// grace is how long a sender that is stopping waits for the answers that it is owed.
	grace = 2 * time.Second
	// rest is how long an endpoint waits after the database has failed its sender.
	rest = time.Second
)

// sender delivers to one endpoint, by a schedule that it keeps in memory and saves a few times a second.
type sender struct {
	*Service
	schedule
	from store.TenantReader
	// hook is as it was last read, and is shared with the attempts.
	hook *store.Webhook
	// head is the newest row of history that is known of.
	head int64

	news    chan store.Listener
	results chan result
	ended   chan struct{}

	// These are what the next save writes.
	attempts  []store.Delivery
	lastError string
	off       store.Off
	saved     struct {
		reached int64
		at      time.Time
	}
}

type result struct {
	event *store.Event
	outcome
}

func newSender(s *Service, l store.Listener) *sender {
	return &sender{
		Service: s, from: s.store.In(l.Tenant), hook: &store.Webhook{ID: l.ID, Tenant: access.Tenant{Key: l.Tenant}},
		news: make(chan store.Listener, 1), results: make(chan result, maxFlying), ended: make(chan struct{}),
	}
}

// errSuperseded ends a sender whose endpoint has been changed, disabled or removed.
var errSuperseded = errors.New("the endpoint has changed")

func (s *sender) run(ctx context.Context) {
	defer close(s.ended)
	err := fault.Recovering(func() error { return s.send(ctx) })
	if err != nil && ctx.Err() == nil && !errors.Is(err, errSuperseded) && !fault.Is(err, fault.NotFound) {
		cause := fault.From(err).Cause
		s.log.Error("delivering to a webhook failed, and will be tried again", "webhook", s.hook.ID, "error", cmp.Or(cause, err).Error())
		time.Sleep(rest)
	}
}

func (s *sender) send(ctx context.Context) error {
	if err := s.begin(ctx); err != nil {
		return err
	}
	// Attempts outlast ctx by the grace, so that a clean stop sends nothing twice.
	lasting, abandon := context.WithCancel(context.WithoutCancel(ctx))
	defer abandon()
	err := s.loop(ctx, lasting)
	s.land()
	abandon()
	// Progress is saved however the loop has ended.
	if saveErr := s.save(context.WithoutCancel(ctx)); saveErr != nil {
		return saveErr
	}
	return err
}

// attempt delivers one event. A panic fails that attempt alone.
func (s *sender) attempt(ctx context.Context, w *store.Webhook, e *store.Event) (o outcome) {
	if err := fault.Recovering(func() error {
		o = s.courier.deliver(ctx, w, noticeOf(w, e))
		return nil
	}); err != nil {
		s.log.Error("delivering to a webhook failed, and will be tried again", "webhook", w.ID, "error", err.Error())
		o.Delivery = store.Delivery{At: s.store.Now(), Error: "The server failed to send it."}
	}
	return o
}

// begin takes the endpoint from any sender that may still think it has it.
func (s *sender) begin(ctx context.Context) error {
	return s.store.WriteIn(ctx, s.hook.Tenant.Key, func(ctx context.Context, tx *store.Tx) error {
		t := tx.In(s.hook.Tenant.Key)
		w, err := t.Webhook(ctx, "", s.hook.ID)
		if err != nil {
			return err
		}
		lags, err := t.Lags(ctx, &w)
		if err != nil {
			return err
		}
		w.Epoch++
		s.hook = &w
		s.head = w.Head
		s.lastError = w.LastError
		s.saved.reached = w.Reached
		s.schedule = newSchedule(w.Reached, lags)
		return t.PutWebhook(ctx, &w)
	})
}

func (s *sender) loop(ctx, lasting context.Context) error {
	for s.off == "" {
		if err := s.launch(ctx, lasting); err != nil {
			return err
		}
		if since := time.Since(s.saved.at); since >= saveQuietly || since >= saveEvery && len(s.attempts)+len(s.changed) > 0 {
			if err := s.save(ctx); err != nil {
				return err
			}
		}
		select {
		case r := <-s.results:
			for s.note(r); len(s.results) > 0; {
				s.note(<-s.results)
			}
		case l := <-s.news:
			// News from before begin has an older epoch.
			if l.ID == "" || l.Epoch > s.hook.Epoch {
				return errSuperseded
			}
			s.head = max(s.head, l.Head)
		case <-ctx.Done():
			return nil
		}
	}
	return nil
}

// land notes the answers that come within the grace. The rest will be sent again.
func (s *sender) land() {
	for limit := time.After(grace); len(s.flying) > 0; {
		select {
		case r := <-s.results:
			s.note(r)
		case <-limit:
			return
		}
	}
}

// launch starts what attempts it may.
func (s *sender) launch(ctx, lasting context.Context) error {
	now := s.store.Now()
	due := s.dueLags(now)
	wantsMore := s.mayStart(now) && len(s.queue) < readAhead/2 && s.read < s.head
	if len(due) == 0 && !wantsMore && !s.hasNext(now) {
		return nil
	}
	// Events are read before the endpoint is, so none from after the end of its access is ever sent.
	var ready []*store.Event
	for _, lag := range due {
		upTo := s.read
		if lag.Attempts > 0 {
			// After a restart, the event that failed may lie ahead of what has been read.
			upTo = max(upTo, lag.Event)
		}
		switch e, err := s.from.NextNotice(ctx, s.hook, lag, upTo); {
		case fault.Is(err, fault.NotFound):
			s.caughtUp(lag)
			if lag.Attempts > 0 && !s.anyFailing() {
				s.lastError = ""
			}
		case err != nil:
			return err
		default:
			ready = append(ready, &e)
		}
	}
	var fresh []store.Event
	if wantsMore && s.hook.Hears() {
		var err error
		if fresh, err = s.from.Notices(ctx, s.hook, s.read, s.head, readAhead); err != nil {
			return err
		}
	}
	if err := s.reread(ctx); err != nil || !s.hook.Hears() {
		s.head = s.read
		return err
	}
	if wantsMore {
		s.enqueue(fresh, s.head)
	}
	for _, e := range s.take(ready, now) {
		w := s.hook
		go func() { s.results <- result{e, s.attempt(lasting, w, e)} }()
	}
	return nil
}

// reread takes up a new URL or secret.
func (s *sender) reread(ctx context.Context) error {
	w, err := s.from.Webhook(ctx, "", s.hook.ID)
	if err != nil {
		return err
	} else if w.Off != "" || w.Epoch != s.hook.Epoch || !w.HearsAs(s.hook) {
		return errSuperseded
	}
	s.hook = &w
	return nil
}

func (s *sender) note(r result) {
	switch {
	case r.Error == "":
		s.succeeded(r.event)
		if !s.anyFailing() {
			s.lastError = ""
		}
	case r.Status == http.StatusGone:
		s.failed(r.event, s.store.Now(), &r.outcome)
		s.off, s.lastError = store.OffGone, r.Error
	default:
		s.lastError = r.Error
		if r.NextTry = s.failed(r.event, s.store.Now(), &r.outcome); r.NextTry.IsZero() {
			s.off = cmp.Or(s.off, store.OffFailing)
		}
	}
	s.attempts = append(s.attempts[max(0, len(s.attempts)+1-store.KeptDeliveries):], r.Delivery)
}

// save stores the sender's progress, unless the endpoint has been taken from it.
func (s *sender) save(ctx context.Context) error {
	reached := s.reached()
	if reached == s.saved.reached && len(s.attempts)+len(s.changed) == 0 {
		return nil
	}
	if err := s.store.WriteIn(ctx, s.hook.Tenant.Key, func(ctx context.Context, tx *store.Tx) error {
		t := tx.In(s.hook.Tenant.Key)
		w, err := t.Webhook(ctx, "", s.hook.ID)
		if err != nil {
			return err
		}
		if err := t.AddDeliveries(ctx, &w, s.attempts...); err != nil || w.Epoch != s.hook.Epoch {
			return err
		}
		w.Reached, w.LastError = reached, s.lastError
		if s.off != "" && w.Off == "" {
			if err := disableItself(ctx, tx, &w, s.off); err != nil {
				return err
			}
		}
		if err := t.PutLags(ctx, &w, s.changed); err != nil {
			return err
		}
		return t.PutWebhook(ctx, &w)
	}); err != nil {
		return err
	}
	s.attempts = nil
	s.saved.reached = reached
	s.saved.at = time.Now()
	clear(s.changed)
	return nil
}
