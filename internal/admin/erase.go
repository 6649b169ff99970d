package admin

import (
	"cmp"
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/jobs"
	"rosterd/internal/roster"
	"rosterd/store"
)

// Erasure is how far an erasure has come when it returns.
type Erasure struct {
	// Pending is true if the database's log still has old copies, because a long read needs it.
	Pending bool
}

// Note says what is left to happen, after a space, or is empty.
func (e Erasure) Note() string {
	if e.Pending {
		return " A long read, such as a backup, keeps old copies in the database's log; " +
			"the server overwrites them within a minute of its end."
	}
	return ""
}

// Erase removes a person for good, with their history.
func (a Admin) Erase(ctx context.Context, tenant *access.Tenant, personID string) (Erasure, error) {
	erase := func(ctx context.Context, w *roster.Writer, p *store.Person) error { return w.Erase(ctx, p) }
	// Failed sign-ins are logged outside their tenant's writes, so this must wait for all.
	if err := a.write(ctx, func(ctx context.Context, tx transaction) error {
		return tx.withPerson(ctx, tenant, personID, "person erased", erase)
	}); err != nil {
		return Erasure{}, err
	}
	return a.scrub(ctx)
}

// EraseRejected removes what is kept of someone whom a feed has sent, but who never became a user.
func (a Admin) EraseRejected(ctx context.Context, tenant *access.Tenant, externalID string) (Erasure, error) {
	if err := a.write(ctx, func(ctx context.Context, tx transaction) error {
		_, noUser := tx.In(tenant.Key).User(ctx, externalID)
		if noUser == nil {
			return fault.New(fault.Conflict,
				"A user has the externalID %s. Erase that user, and their entries in the log go too.", fault.Quote(externalID))
		} else if !fault.Is(noUser, fault.NotFound) {
			return noUser
		}
		if found, err := tx.In(tenant.Key).EraseMentions(ctx, externalID); err != nil || !found {
			return cmp.Or(err, noUser)
		}
		// The trail can't name them: their key is all that there is to erase them by.
		return tx.audit(ctx, tenant.Key, "rejected records erased", "", "")
	}); err != nil {
		return Erasure{}, err
	}
	return a.scrub(ctx)
}

// EraseKeyless removes what is kept of someone whose rejected record had no externalID.
func (a Admin) EraseKeyless(ctx context.Context, tenant *access.Tenant, request int64, position int) (Erasure, error) {
	if err := a.write(ctx, func(ctx context.Context, tx transaction) error {
		found, err := tx.In(tenant.Key).EraseKeyless(ctx, request, position)
		if err != nil {
			return err
		}
		if !found {
			return fault.New(fault.NotFound, "There is no such rejection. It may have been erased already.")
		}
		return tx.audit(ctx, tenant.Key, "rejected records erased", "", "")
	}); err != nil {
		return Erasure{}, err
	}
	return a.scrub(ctx)
}

func (a Admin) scrub(ctx context.Context) (Erasure, error) {
	err := jobs.RunNow(ctx, a.Store, store.JobKey{Kind: store.ScrubJob}, jobs.Scrub(a.Store))
	if jobs.IsLater(err) {
		return Erasure{Pending: true}, nil
	}
	return Erasure{}, err
}
