package roster

import (
	"context"
	"errors"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Operation is a feed's single create, update or deactivation. It may be decided more than once.
type Operation struct {
	// ExternalID is the user whom it is about, and LoginName any that Decide looks for.
	ExternalID, LoginName string
	// Lookups are those by which Decide or Saved would look for others.
	Lookups []store.Lookup
	// Decide writes nothing.
	Decide func(context.Context, *Writer, Found) (*Decision, error)
	// Saved, if set, is called in the transaction that has stored the decision.
	Saved func(context.Context, *Writer, *Decision) error
}

// Found is what has been looked up for an Operation, together with the others that were waiting.
type Found struct {
	// User has its ExternalID, or is nil.
	User *store.Person
	// Others is false if its Lookups would find nobody else.
	Others bool
	// InSet is true if other operations are decided with it, whose users it can't see.
	InSet bool
}

// operation is one on its way to the store.
type operation struct {
	Operation
	*Call
	// left says why its client has stopped waiting, if it has.
	left func() error

	decision *Decision
	err      error
}

// ErrAlone is the outcome of an operation that can't be stored in its set. Decide may return it for one that is InSet.
var ErrAlone = errors.New("the operation must be tried by itself")

// Perform stores an operation and logs its success: with others if it can, and otherwise by itself.
func (c *Call) Perform(ctx context.Context, o Operation) (Result, error) {
	r, key := c.roster, credential{c.Feed.Key, c.Feed.Secret}
	op := &operation{Operation: o, Call: c, left: func() error { return context.Cause(ctx) }}
	set, first := r.waiting.join(key, op)
	if first {
		// It waits for the others' sake even if its own client leaves.
		r.storeAll(context.WithoutCancel(ctx), c.Caller, func() []*operation { return r.waiting.close(key, set) })
		close(set.done)
	}
	<-set.done
	if errors.Is(op.err, ErrAlone) {
		r.storeAll(ctx, c.Caller, func() []*operation { return []*operation{op} })
	}
	if op.err != nil {
		return Result{}, c.refusal(ctx, op.err)
	}
	return op.decision.Result(), nil
}

// storeAll gives each operation its outcome. It asks who they are when their turn has come.
func (r *Roster) storeAll(ctx context.Context, caller Caller, operations func() []*operation) {
	err := r.store.WriteCoalesced(ctx, caller.Tenant.Key, func(ctx context.Context, tx *store.Tx) error {
		return NewWriter(tx, caller).applyAll(ctx, operations())
	})
	if err == nil {
		return
	}
	all := operations()
	// A set's failure doesn't say whose it is. But after an Unavailable one, it may have been committed.
	if len(all) > 1 && !fault.Is(err, fault.Unavailable) {
		err = ErrAlone
	}
	for _, op := range all {
		op.err = err
	}
}

// applyAll stores the operations that pass, and logs their success. It fails if the feed may no longer write.
func (w *Writer) applyAll(ctx context.Context, operations []*operation) error {
	passed, err := w.decideAll(ctx, operations)
	if err != nil || len(passed) == 0 {
		return err
	}
	if err := passed[0].noteSuccess(ctx, w); err != nil {
		return err
	}
	var decisions []*Decision
	var unchanged []string
	for _, op := range passed {
		if op.decision.Writes() {
			decisions = append(decisions, op.decision)
		}
		if op.decision.Status == Unchanged {
			// A change hides an earlier rejection by being newer. An unchanged user's must be dropped.
			unchanged = append(unchanged, op.decision.Person.ExternalID)
		}
	}
	if err = w.Save(ctx, decisions...); err == nil && len(unchanged) > 0 {
		err = w.NoteAccepted(ctx, unchanged...)
	}
	entries := make([]*store.Request, len(passed))
	for i, op := range passed {
		entries[i] = op.succeeded(op.decision.Status)
		if err == nil && op.Saved != nil {
			err = op.Saved(ctx, w, op.decision)
		}
	}
	if err != nil {
		return err
	}
	return w.AddRequests(ctx, entries...)
}

func (w *Writer) lookUp(ctx context.Context, operations []*operation) ([]Found, error) {
	var keys []string
	var lookups []store.Lookup
	for _, op := range operations {
		keys = append(keys, op.ExternalID)
		lookups = append(lookups, op.Lookups...)
	}
	stored, err := w.UsersAsSent(ctx, keys)
	if err != nil {
		return nil, err
	}
	others, err := w.MayBeKnown(ctx, lookups)
	found := make([]Found, len(stored))
	for i, user := range stored {
		found[i] = Found{user, others, len(operations) > 1}
	}
	return found, err
}

// decideAll returns the operations that pass. None sees what another does, so
// one must go alone if it may be about the same user or login name as another, or brings other new terms than the first that has any.
func (w *Writer) decideAll(ctx context.Context, operations []*operation) (passed []*operation, err error) {
	found, err := w.lookUp(ctx, operations)
	if err != nil {
		return nil, err
	}
	users, logins := map[string]bool{}, map[string]bool{}
	var brought []person.Term
	claim := func(claimed map[string]bool, name string) bool {
		name = person.Fold(person.Visible(name))
		free := name == "" || !claimed[name]
		claimed[name] = true
		return free
	}
	for i, op := range operations {
		if op.err = op.left(); op.err != nil {
			continue
		}
		if !claim(users, op.ExternalID) || !claim(logins, op.LoginName) {
			op.err = ErrAlone
			continue
		}
		if op.decision, op.err = op.Decide(ctx, w, found[i]); fault.IsClient(op.err) || errors.Is(op.err, ErrAlone) {
			continue
		} else if op.err != nil {
			return nil, op.err
		}
		terms := op.decision.newTerms(w.Catalog().Known)
		if len(brought) == 0 {
			brought = terms
		}
		otherTerms := len(terms) > 0 && !slices.Equal(terms, brought)
		// Decide may have found its user by something other than the key, which nobody has claimed.
		otherUser := op.decision.Old != found[i].User && len(operations) > 1
		if otherTerms || otherUser {
			op.err = ErrAlone
			continue
		}
		op.decision.requestID = op.Caller.RequestID
		passed = append(passed, op)
	}
	return passed, nil
}
