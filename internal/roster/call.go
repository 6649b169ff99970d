package roster

import (
	"cmp"
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Call is one request by an authenticated feed, however it arrived. Its methods
// are the operations; each write logs its own success, and Fail logs any failure.
type Call struct {
	Caller Caller
	// Feed is as it was when the call began, with the secret that was presented. It is nil for an undo.
	Feed  *access.Feed
	Words *Vocabulary
	// Entry is the call in the request log, as it has been or will be written.
	Entry store.Request

	roster *Roster
	// subject is the record of a single operation, for its rejection to name.
	subject *person.Change
	// warnings say what a single operation has left out.
	warnings []fault.Problem
	// isRun is true for a batch, whose end counts toward the feed's health.
	isRun bool
	// byAdmin is true if the call rests on an admin's word and not on a secret.
	byAdmin bool
	// resumed is true if it goes on with a call that was held.
	resumed bool
	// ended is true once the log has the outcome.
	ended bool
}

// Call begins a feed's call.
func (r *Roster) Call(feed *access.Feed, requestID string, words *Vocabulary) *Call {
	actor := access.Actor{Kind: access.ByFeed, Name: feed.Name}
	return &Call{
		Caller: Caller{Tenant: feed.Tenant, Actor: actor, RequestID: requestID, Feed: feed.Key},
		Feed:   feed,
		Words:  words,
		Entry:  store.Request{Feed: feed.Name, RequestID: requestID},
		roster: r,
	}
}

// ProviderCall is Call for a feed that calls by SCIM.
func (r *Roster) ProviderCall(feed *access.Feed, requestID string) *Call {
	c := r.Call(feed, requestID, nil)
	c.Caller.Provider = true
	return c
}

// AdminCall is Call for an admin who acts in a feed's name.
func (r *Roster) AdminCall(feed *access.Feed, requestID string, words *Vocabulary) *Call {
	c := r.Call(feed, requestID, words)
	c.byAdmin = true
	return c
}

// ResumeCall goes on, at an admin's word, with the call of a run that was held.
func (r *Roster) ResumeCall(feed *access.Feed, entry store.Request) *Call {
	c := r.AdminCall(feed, entry.RequestID, &Vocabulary{})
	c.Entry = entry
	c.isRun, c.resumed = true, true
	return c
}

// CallOfNoFeed begins work that goes into the request log though no feed has asked for it, such as an undo.
func (r *Roster) CallOfNoFeed(caller Caller, entry store.Request) *Call {
	return &Call{Caller: caller, Entry: entry, roster: r}
}

// MarkRun says that the call is a run, so that its end counts toward the feed's health.
func (c *Call) MarkRun() { c.isRun = true }

var errRevoked = fault.New(fault.Unauthorized,
	"The feed's secret was rotated, or the feed removed, while the call was under way. Send it again with valid credentials.")

// CheckSecret fails if the feed's secret has been rotated, or the feed removed,
// since the call began. An upload may take minutes, and so may a run.
func (c *Call) CheckSecret(ctx context.Context, from store.TenantReader) error {
	if c.Feed == nil {
		return nil
	}
	if c.byAdmin {
		// It is enough that the feed is there.
		feed, err := from.FeedByKey(ctx, c.Feed.Key)
		c.Feed.Secret = feed.Secret
		return err
	}
	if valid, err := from.FeedHasSecret(ctx, c.Feed.Key, c.Feed.Secret, c.roster.store.Now()); err != nil || valid {
		return err
	}
	return errRevoked
}

// refusal is what the feed hears of a failure. One that has been shut out hears only that, and nothing of the tenant's users.
func (c *Call) refusal(ctx context.Context, err error) error {
	if err == nil {
		return nil
	}
	if shutOut := c.CheckSecret(ctx, c.roster.store.In(c.Caller.Tenant.Key)); shutOut != nil {
		return shutOut
	}
	return err
}

// Write runs work in a transaction, if the feed may still write.
func (c *Call) Write(ctx context.Context, work func(context.Context, *Writer) error) error {
	return c.roster.store.WriteIn(ctx, c.Caller.Tenant.Key, c.ifAllowed(work))
}

// WriteBulk is Write under the terms of store.WriteBulk.
func (c *Call) WriteBulk(ctx context.Context, work func(context.Context, *Writer) error) error {
	return c.roster.store.WriteBulk(ctx, c.Caller.Tenant.Key, c.ifAllowed(work))
}

func (c *Call) ifAllowed(work func(context.Context, *Writer) error) func(context.Context, *store.Tx) error {
	return func(ctx context.Context, tx *store.Tx) error {
		w := NewWriter(tx, c.Caller)
		if err := c.CheckSecret(ctx, w.TenantReader); err != nil {
			return err
		}
		return work(ctx, w)
	}
}

// noteEnd tells the feed's health how the call has ended, and reports whether its secret still holds.
func (c *Call) noteEnd(ctx context.Context, w *Writer) (bool, error) {
	if c.Feed == nil {
		return true, nil
	}
	inEarnest := !c.Entry.DryRun
	end := store.CallEnd{Called: !c.resumed, Succeeded: inEarnest && c.Entry.Outcome == store.OutcomeOK}
	switch {
	case !c.isRun || !inEarnest:
	case end.Succeeded && c.Entry.Counts.Rejected > 0:
		end.Run = access.RunRejections
	case end.Succeeded, c.Entry.Outcome == string(fault.Held):
		end.Run = access.RunClean
	default:
		end.Run = access.RunRefused
	}
	return w.NoteCallEnd(ctx, c.Feed.Key, c.Feed.Secret, end)
}

// Describe tells the log what the call is, as far as it could be read.
func (c *Call) Describe(operation, externalID string) {
	c.Entry.Operation = operation
	c.Entry.ExternalID = fault.Clip(externalID)
}

// Rehearse says that the call is a dry run, so that its failure leaves the feed's health alone.
func (c *Call) Rehearse() { c.Entry.DryRun = true }

// LogRead logs a call that succeeded and changed nothing.
func (c *Call) LogRead(ctx context.Context) error {
	c.Entry.Outcome = store.OutcomeOK
	ctx, cancel := Briefly(ctx)
	defer cancel()
	return c.Finish(ctx, nil, nil)
}

// Briefly bounds the logging of a call that changed nothing, whose answer
// shouldn't wait long for a stuck queue. The end of a run waits like any write.
func Briefly(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
}

// succeeded fills in and returns the log entry of a single operation that went through.
func (c *Call) succeeded(status Status) *store.Request {
	if len(c.warnings) > 0 {
		c.Entry.Message = "Warning: not everything was stored. " + (&fault.Error{Problems: c.warnings}).Error()
	}
	c.Entry.Outcome, c.Entry.Counts = store.OutcomeOK, store.Counts{}
	*status.In(&c.Entry.Counts) = 1
	return &c.Entry
}

// noteSuccess tells the feed's health of a single operation, in the transaction that carries it out.
// It fails if the feed may no longer write.
func (c *Call) noteSuccess(ctx context.Context, w *Writer) error {
	c.Entry.Outcome = store.OutcomeOK
	if valid, err := c.noteEnd(ctx, w); err != nil || valid {
		return err
	}
	return errRevoked
}

// Fail logs the call as refused, even if its client has gone.
func (c *Call) Fail(ctx context.Context, failure *fault.Error) error {
	if c.ended {
		return nil
	}
	logged := &c.Entry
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
		rejections = []store.Rejection{RejectionOf(cmp.Or(c.subject, new(person.Change)), logged.ExternalID, failure.Problems)}
	}
	ctx, cancel := Briefly(ctx)
	defer cancel()
	return c.Finish(ctx, rejections, nil)
}

// rejectionsPerWrite is how many one transaction stores.
const rejectionsPerWrite = 1000

// Finish writes the call's entry as it now stands, with its rejections. The
// outcome goes in with the last of them, so a finished entry has them all,
// and so does whatever else is to happen then.
func (c *Call) Finish(ctx context.Context, rejections []store.Rejection, also func(context.Context, *Writer) error) error {
	c.Entry.Kinds = ProblemKinds(rejections)
	for len(rejections) > rejectionsPerWrite {
		if err := c.roster.Write(ctx, c.Caller, func(ctx context.Context, w *Writer) error {
			return w.AddRejections(ctx, c.Entry.Seq, c.Entry.DryRun, rejections[:rejectionsPerWrite]...)
		}); err != nil {
			return err
		}
		rejections = rejections[rejectionsPerWrite:]
	}
	err := c.roster.Write(ctx, c.Caller, func(ctx context.Context, w *Writer) (err error) {
		seq := c.Entry.Seq
		if seq == 0 {
			seq, err = w.AddRequest(ctx, &c.Entry)
		} else {
			err = w.FinishRequest(ctx, &c.Entry)
		}
		if err == nil {
			_, err = c.noteEnd(ctx, w)
		}
		if err == nil && also != nil {
			err = also(ctx, w)
		}
		if err != nil {
			return err
		}
		return w.AddRejections(ctx, seq, c.Entry.DryRun, rejections...)
	})
	c.ended = err == nil
	return err
}
