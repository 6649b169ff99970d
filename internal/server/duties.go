package server

import (
	"context"
	"time"

	"rosterd/internal/webhook"
)

// duty is background work that is done at start and then regularly. Any number of servers may do it at once.
type duty struct {
	name  string
	every time.Duration
	do    func(context.Context) error
}

func (s *Server) duties() []duty {
	sender, _ := s.config.sender() // Listen has checked it.
	watchEvery := time.Minute
	if sender != nil {
		// An alert that is mailed is worth raising soon.
		watchEvery = 5 * time.Second
	}
	all := []duty{
		{"trimming old records", min(time.Hour, max(time.Second, s.config.Retention/10)), func(ctx context.Context) error {
			return s.store.Trim(ctx, s.config.Now().Add(-s.config.Retention))
		}},
		{"delivering webhooks", webhook.PollEvery, s.webhooks.Dispatch},
		{"moving the members of groups", 5 * time.Second, s.roster.FinishAllMoves},
		{"counting wrong secrets", time.Minute, s.roster.SaveWrongSecrets},
		{"watching the feeds", watchEvery, func(ctx context.Context) error { return s.eachAlert(ctx, func(alertLabels) {}) }},
		{"finishing an erasure", time.Minute, func(ctx context.Context) error {
			_, err := s.store.Scrub(ctx, time.Second)
			return err
		}},
	}
	if sender != nil {
		all = append(all, duty{"sending mail", time.Second / 2, func(ctx context.Context) error { return sender.Flush(ctx, s.store) }})
	}
	return all
}

func (s *Server) repeat(ctx context.Context, d duty) {
	ticker := time.NewTicker(d.every)
	defer ticker.Stop()
	for {
		if err := d.do(ctx); err != nil && ctx.Err() == nil {
			s.logFailure(d.name+" failed, and will be tried again", err)
			// A duty that is done often would flood the log while the database is away.
			ticker.Reset(max(d.every, 2*time.Second))
		} else {
			ticker.Reset(d.every)
		}
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return
		}
	}
}

func (s *Server) logFailure(message string, err error) {
	s.config.Log.Error(message, "error", causeText(err))
}
