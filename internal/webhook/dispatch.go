package webhook

import (
	"context"
	"sync"
	"time"

	"rosterd/store"
)

// PollEvery is how often the change feeds are looked at. Nothing tells of a write, which any process may make.
const PollEvery = 80 * time.Millisecond

// Dispatch delivers for as long as there are enabled endpoints, or until ctx ends. One server does so
// at a time: any other waits here, and takes over when that one stops or dies.
func (s *Service) Dispatch(ctx context.Context) error {
	if listeners, err := s.listeners(ctx); err != nil || len(listeners) == 0 {
		return err
	}
	locked, release, err := s.store.LockSending(ctx)
	if err != nil {
		return err
	}
	defer release()
	defer s.courier.closeIdle()
	locked, stop := context.WithCancel(locked)
	defer context.AfterFunc(ctx, stop)()

	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	senders := map[string]*sender{}
	ticker := time.NewTicker(PollEvery)
	defer ticker.Stop()
	for {
		listeners, err := s.listeners(locked)
		if err != nil || len(listeners) == 0 {
			return err
		}
		s.tend(locked, &running, senders, listeners)
		select {
		case <-ticker.C:
		case <-locked.Done():
			return context.Cause(locked)
		}
	}
}

// listeners fails if this server can no longer write, so that it leaves the sending to one that can.
func (s *Service) listeners(ctx context.Context) ([]store.Listener, error) {
	listeners, err := s.store.Listeners(ctx)
	if err != nil || len(listeners) == 0 {
		return nil, err
	}
	return listeners, s.store.Ping(ctx)
}

// tend starts a sender for each enabled endpoint, and passes each its news.
// One whose endpoint is off or gone gets the zero Listener, which ends it.
func (s *Service) tend(ctx context.Context, running *sync.WaitGroup, senders map[string]*sender, listeners []store.Listener) {
	news := make(map[string]store.Listener, len(listeners))
	for _, l := range listeners {
		news[l.ID] = l
		if senders[l.ID] == nil {
			fresh := newSender(s, l)
			senders[l.ID] = fresh
			running.Go(func() { fresh.run(ctx) })
		}
	}
	for id, sender := range senders {
		select {
		case <-sender.ended:
			delete(senders, id)
		case sender.news <- news[id]:
		default:
		}
	}
}
