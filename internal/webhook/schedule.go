package webhook

import (
	"cmp"
	"math/rand/v2"
	"net/http"
	"slices"
	"time"

	"rosterd/store"
)

const (
	// maxFlying is how many attempts an endpoint has at once, each for another person.
	maxFlying = 8
	// readAhead is how many events are read at a time.
	readAhead = 512
	// maxLags is how many people may wait for a retry. Past that, nothing new is tried.
	maxLags = 1000

	// A first try costs an endpoint one credit, and a success earns it some. With none left it is taken
	// to be down, and gets one new event at a time, ever more seldom, until something succeeds.
	firstCredit, maxCredit, reward = 64, 256, 3
	firstProbe, lastProbe          = 5 * time.Second, 5 * time.Minute
)

// retries are the waits between an event's attempts.
var retries = []time.Duration{
	5 * time.Second, 5 * time.Minute, 30 * time.Minute,
	2 * time.Hour, 5 * time.Hour, 10 * time.Hour, 14 * time.Hour, 20 * time.Hour, 24 * time.Hour,
}

// schedule decides what one endpoint is sent next. Each event that it hears of, up to read, is
// delivered, in the queue, flying, or one of a lagging person's. Those are found again in their history.
type schedule struct {
	read  int64
	queue []*store.Event
	// flying and lags are by person, and changed has the lags that have yet to be saved: nil for one that is over.
	flying        map[string]*store.Event
	lags, changed map[string]*store.Lag

	credit    int
	probeAt   time.Time
	probeWait time.Duration
}

func newSchedule(reached int64, lags []store.Lag) schedule {
	s := schedule{
		read: reached, credit: max(0, firstCredit-len(lags)),
		flying: map[string]*store.Event{}, lags: map[string]*store.Lag{}, changed: map[string]*store.Lag{},
	}
	for i := range lags {
		s.lags[lags[i].PersonID] = &lags[i]
	}
	return s
}

// reached is the row of history up to which nothing would be lost by a crash, once the lags are saved.
func (s *schedule) reached() int64 {
	reached := s.read
	if len(s.queue) > 0 {
		reached = min(reached, s.queue[0].Seq-1)
	}
	for id, e := range s.flying {
		if s.lags[id] == nil {
			reached = min(reached, e.Seq-1)
		}
	}
	return reached
}

// enqueue takes the events that were read up to a row of history, or as far as readAhead of them went.
func (s *schedule) enqueue(events []store.Event, upTo int64) {
	if len(events) == readAhead {
		upTo = events[readAhead-1].Seq
	}
	for i := range events {
		if lag := s.lags[events[i].PersonID]; lag == nil {
			s.queue = append(s.queue, &events[i])
		} else if events[i].Action == store.Erased {
			// The event that it waits for has gone with the person.
			lag.Due = time.Time{}
		}
	}
	s.read = max(s.read, upTo)
}

// dueLags returns those that can be tried now, oldest first.
func (s *schedule) dueLags(now time.Time) (due []*store.Lag) {
	for id, lag := range s.lags {
		if s.flying[id] == nil && !lag.Due.After(now) {
			due = append(due, lag)
		}
	}
	slices.SortFunc(due, func(a, b *store.Lag) int { return cmp.Compare(a.Event, b.Event) })
	return due[:min(len(due), maxFlying-len(s.flying))]
}

// mayStart reports whether an event may have its first try.
func (s *schedule) mayStart(now time.Time) bool {
	return len(s.flying) < maxFlying && len(s.lags) < maxLags && (s.credit > 0 || len(s.flying) == 0 && !now.Before(s.probeAt))
}

func (s *schedule) isFree(e *store.Event) bool { return s.flying[e.PersonID] == nil }

func (s *schedule) hasNext(now time.Time) bool {
	return s.mayStart(now) && slices.ContainsFunc(s.queue, s.isFree)
}

// take returns what to send now: the events of some lags, and what there is room for from the queue.
func (s *schedule) take(ofLags []*store.Event, now time.Time) []*store.Event {
	for _, e := range ofLags {
		s.flying[e.PersonID] = e
		if s.lags[e.PersonID].Event != e.Seq {
			s.setLag(&store.Lag{PersonID: e.PersonID, Event: e.Seq})
		}
	}
	taken := ofLags
	for s.hasNext(now) {
		at := slices.IndexFunc(s.queue, s.isFree)
		if s.credit == 0 {
			// The oldest are likely to be of the kind that has been failing, so a probe is for the newest person.
			newest := s.queue[len(s.queue)-1]
			at = slices.IndexFunc(s.queue, func(e *store.Event) bool { return e.PersonID == newest.PersonID })
		}
		e := s.queue[at]
		s.queue = slices.Delete(s.queue, at, at+1)
		s.flying[e.PersonID] = e
		s.credit = max(0, s.credit-1)
		taken = append(taken, e)
	}
	return taken
}

func (s *schedule) setLag(lag *store.Lag) { s.lags[lag.PersonID], s.changed[lag.PersonID] = lag, lag }

func (s *schedule) caughtUp(lag *store.Lag) {
	delete(s.lags, lag.PersonID)
	s.changed[lag.PersonID] = nil
}

func (s *schedule) anyFailing() bool {
	for _, lag := range s.lags {
		if lag.Attempts > 0 {
			return true
		}
	}
	return false
}

func (s *schedule) succeeded(e *store.Event) {
	delete(s.flying, e.PersonID)
	s.credit = min(maxCredit, s.credit+reward)
	s.probeWait = 0
	if s.lags[e.PersonID] != nil {
		s.setLag(&store.Lag{PersonID: e.PersonID, Event: e.Seq + 1})
	}
}

// failed returns when the event is tried next, or the zero time if its retries have run out.
func (s *schedule) failed(e *store.Event, now time.Time, o *outcome) time.Time {
	delete(s.flying, e.PersonID)
	if o.Status == http.StatusBadRequest || o.Status == http.StatusUnprocessableEntity {
		// It is up, and objects to this event.
		s.credit = min(maxCredit, s.credit+1)
	}
	lag := store.Lag{PersonID: e.PersonID, Event: e.Seq, Attempts: 1}
	if old := s.lags[e.PersonID]; old != nil {
		lag.Attempts += old.Attempts
	} else {
		s.queue = slices.DeleteFunc(s.queue, func(later *store.Event) bool { return later.PersonID == e.PersonID })
		if s.credit == 0 && !now.Before(s.probeAt) {
			s.probeWait = min(lastProbe, max(firstProbe, 2*s.probeWait))
			s.probeAt = now.Add(s.probeWait)
		}
	}
	if lag.Attempts <= len(retries) {
		wait := retries[lag.Attempts-1]
		wait += rand.N(wait / 10) //nolint:gosec // Jitter needs no secrecy.
		if o.retryAfter > 0 {
			wait = min(o.retryAfter, slices.Max(retries))
		}
		lag.Due = now.Add(wait)
	}
	s.setLag(&lag)
	return lag.Due
}
