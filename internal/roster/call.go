package roster

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Call is one request by an authenticated feed, however it arrived. Its methods
// are the operations; each write logs its own success, and Fail logs any failure.
type Call struct {
	roster *Roster
	caller Caller
	// secret is the one that the feed presented.
	secret secret.Digest
	words  *Vocabulary
	logged store.Request
}

// Call begins a feed's call.
func (r *Roster) Call(feed *access.Feed, requestID string, words *Vocabulary) *Call {
	return &Call{
		roster: r,
		caller: Caller{Tenant: feed.Tenant, Actor: access.Actor{Kind: access.ByFeed, Name: feed.Name}, RequestID: requestID, Feed: feed.Key},
		secret: feed.Secret,
		words:  words,
		logged: store.Request{Feed: feed.Name, RequestID: requestID},
	}
}

// checkSecret fails if the feed's secret has been rotated, or the feed removed,
// since the call began. An upload may take minutes, and so may a run.
func (c *Call) checkSecret(ctx context.Context, from store.TenantReader) error {
	valid, err := from.FeedHasSecret(ctx, c.caller.Feed, c.secret)
	if err != nil || valid {
		return err
	}
	return fault.New(fault.Unauthorized, "The feed's secret was rotated, or the feed removed, while the call was under way. Send it again with valid credentials.")
}

// write runs work in a transaction, if the feed may still write.
func (c *Call) write(ctx context.Context, work func(context.Context, *Writer) error) error {
	return c.roster.Write(ctx, c.caller, func(ctx context.Context, w *Writer) error {
		if err := c.checkSecret(ctx, w.TenantReader); err != nil {
			return err
		}
		return work(ctx, w)
	})
}

// Describe tells the log what the call is, as far as it could be read.
func (c *Call) Describe(operation, externalID string) {
	c.logged.Operation = operation
	c.logged.ExternalID = fault.Clip(externalID)
}

// LogRead logs a call that succeeded and changed nothing.
func (c *Call) LogRead(ctx context.Context) error {
	c.logged.Outcome = store.OutcomeOK
	ctx, cancel := briefly(ctx)
	defer cancel()
	return c.finish(ctx, nil)
}

// briefly bounds the logging of a call that changed nothing, whose answer
// shouldn't wait long for a stuck writer. The end of a run waits like any write.
func briefly(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
}

// logSuccess logs a single operation in the transaction that carries it out.
func (c *Call) logSuccess(ctx context.Context, w *Writer, status Status) error {
	c.logged.Outcome = store.OutcomeOK
	*status.In(&c.logged.Counts) = 1
	_, err := w.AddRequest(ctx, &c.logged)
	return err
}

// Fail logs the call as refused, even if its client has gone.
func (c *Call) Fail(ctx context.Context, failure *fault.Error) error {
	logged := &c.logged
	logged.Outcome = string(failure.Code)
	logged.Message = failure.Message
	logged.Counts = store.Counts{}
	if len(failure.Problems) > 0 && logged.ExternalID != "" {
		logged.Counts.Rejected = 1
	}
	if logged.Seq != 0 && !logged.DryRun {
		// Part of the sync may have been applied.
		logged.Outcome = store.OutcomeIncomplete
	}
	if failure.Code == fault.Unauthorized && logged.Seq == 0 {
		// It is no feed's call any more, and its tenant may be gone.
		return nil
	}
	var rejections []store.Rejection
	if logged.Seq == 0 && len(failure.Problems) > 0 {
		rejections = []store.Rejection{{ExternalID: logged.ExternalID, Problems: failure.Problems}}
	}
	ctx, cancel := briefly(ctx)
	defer cancel()
	return c.finish(ctx, rejections)
}

// finish writes the call's entry as it now stands, with its rejections. The
// outcome goes in with the last of them, so a finished entry has them all.
func (c *Call) finish(ctx context.Context, rejections []store.Rejection) error {
	for len(rejections) > chunkSize {
		if err := c.roster.Write(ctx, c.caller, func(ctx context.Context, w *Writer) error {
			return w.AddRejections(ctx, c.logged.Seq, rejections[:chunkSize]...)
		}); err != nil {
			return err
		}
		rejections = rejections[chunkSize:]
	}
	return c.roster.Write(ctx, c.caller, func(ctx context.Context, w *Writer) (err error) {
		seq := c.logged.Seq
		if seq == 0 {
			seq, err = w.AddRequest(ctx, &c.logged)
		} else {
			err = w.FinishRequest(ctx, &c.logged)
		}
		if err != nil {
			return err
		}
		return w.AddRejections(ctx, seq, rejections...)
	})
}

// Logged returns the call as it was logged.
func (c *Call) Logged() store.Request { return c.logged }
