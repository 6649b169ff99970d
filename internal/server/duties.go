package server

import (
	"context"
	"time"

	"rosterd/internal/alert"
	"rosterd/internal/jobs"
	"rosterd/internal/webhook"
	"rosterd/store"
)

// duty is what a server does at its start and then again after each pause. Any number of servers may do it at once.
type duty struct {
	name  string
	pause time.Duration
	do    func(context.Context) error
}

func (s *Server) duties() []duty {
	sender, _ := s.config.sender() // Listen has checked it.
	watchEvery := time.Minute
	if sender != nil {
		// An alert that is mailed is worth raising soon.
		watchEvery = 5 * time.Second
	}
	trimming := s.jobsOf(store.TrimJob, "trimming old records", func(ctx context.Context, job *store.Job) error {
		return s.store.Trim(ctx, job.Tenant, s.config.Now().Add(-s.config.Retention))
	})
	all := []duty{
		trimming,
		s.jobsOf(store.ClockJob, "starting and ending access by dates", func(ctx context.Context, job *store.Job) error {
			return s.roster.Tick(ctx, job.Tenant)
		}),
		s.jobsOf(store.ScrubJob, "finishing an erasure", jobs.Scrub(s.store)),
		s.jobsOf(store.MovesJob, "moving the members of a group", func(ctx context.Context, job *store.Job) error {
			return s.roster.FinishMoves(ctx, job.Tenant, job.Subject)
		}),
		{"queueing the trims", min(time.Hour, max(time.Second, s.config.Retention/10)), func(ctx context.Context) error {
			if err := s.store.QueueTrims(ctx); err != nil {
				return err
			}
			return trimming.do(ctx)
		}},
		{"delivering webhooks", webhook.PollEvery, s.webhooks.Dispatch},
		{"counting wrong secrets", time.Minute, s.roster.SaveWrongSecrets},
		{"watching the feeds", watchEvery, func(ctx context.Context) error {
			_, err := alert.WatchAll(ctx, s.store)
			return err
		}},
	}
	if sender != nil {
		all = append(all, duty{"sending mail", jobs.PollEvery, func(ctx context.Context) error { return sender.Flush(ctx, s.store) }})
	}
	return all
}

// jobsOf returns the duty of doing the jobs of a kind as they fall due.
func (s *Server) jobsOf(kind store.JobKind, name string, work jobs.Work) duty {
	return duty{name, jobs.PollEvery, func(ctx context.Context) error { return jobs.RunDue(ctx, s.store, kind, work, s.reporter(name)) }}
}

func (s *Server) reporter(duty string) func(error) {
	return func(err error) { s.logFailure(duty+" failed, and will be tried again", err) }
}

func (s *Server) logFailure(message string, err error) {
	s.config.Log.Error(message, "error", causeText(err))
}
