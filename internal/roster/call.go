package roster

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Call is one request by an authenticated feed, however it arrived. Its methods
// are the operations; each write logs its own success, and Fail logs any failure.
type Call struct {
	roster *Roster
	caller Caller
	words  *Vocabulary
	logged store.Request
}

// Call begins a feed's call.
func (r *Roster) Call(feed *access.Feed, requestID string, words *Vocabulary) *Call {
	return &Call{
		roster: r,
		caller: Caller{Tenant: feed.Tenant, Actor: access.Actor{Kind: access.ByFeed, Name: feed.Name}, RequestID: requestID, Feed: feed.Key},
		words:  words,
		logged: store.Request{Feed: feed.Name, RequestID: requestID},
	}
}

// Describe tells the log what the call is, as far as it could be read.
func (c *Call) Describe(operation, externalID string) {
	c.logged.Operation, c.logged.ExternalID = operation, fault.Clip(externalID)
}

// LogRead logs a call that succeeded and changed nothing.
func (c *Call) LogRead(ctx context.Context) error {
	return c.log(ctx, func(ctx context.Context, w *Writer) error { return c.logSuccess(ctx, w, "") })
}

// log makes a write that is only for the log. It doesn't hold the answer up for long if the writer is stuck.
func (c *Call) log(ctx context.Context, write func(context.Context, *Writer) error) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
	defer cancel()
	return c.roster.Write(ctx, c.caller, write)
}

func (c *Call) logSuccess(ctx context.Context, w *Writer, status Status) error {
	c.logged.Outcome = store.OutcomeOK
	if status != "" {
		*status.In(&c.logged.Counts) = 1
	}
	_, err := w.AddRequest(ctx, &c.logged)
	return err
}

// Fail logs the call as refused, even if its client has gone.
func (c *Call) Fail(ctx context.Context, failure *fault.Error) error {
	logged := &c.logged
	logged.Outcome, logged.Message, logged.Counts = string(failure.Code), failure.Message, store.Counts{}
	if len(failure.Problems) > 0 && logged.ExternalID != "" {
		logged.Counts.Rejected = 1
	}
	if logged.Seq != 0 && !logged.DryRun {
		// Part of the sync may have been applied.
		logged.Outcome = store.OutcomeIncomplete
	}
	return c.log(ctx, func(ctx context.Context, w *Writer) error {
		if logged.Seq != 0 {
			return w.FinishRequest(ctx, logged)
		}
		seq, err := w.AddRequest(ctx, logged)
		if err != nil || len(failure.Problems) == 0 {
			return err
		}
		return w.AddRejections(ctx, seq, store.Rejection{ExternalID: logged.ExternalID, Problems: failure.Problems})
	})
}

// Logged returns the call as it was logged.
func (c *Call) Logged() store.Request { return c.logged }
