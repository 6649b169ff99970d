package roster

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// chunkSize is how many entries are read by one query or written by one transaction.
const chunkSize = 1000

// plan decides the fate of every entry, and refuses the call if it goes past a limit.
func (r *run) plan(ctx context.Context) error {
	r.results, r.steps = make([]Result, len(r.entries)), make([]step, len(r.entries))
	r.index = make(map[string]int, len(r.entries))
	repeated := map[string]bool{}
	for i := range r.entries {
		externalID := r.entries[i].Change.Value(person.ExternalID)
		r.results[i].ExternalID = externalID
		if _, seen := r.index[externalID]; !seen {
			r.index[externalID] = i
		} else if usable(externalID) {
			repeated[externalID] = true
		}
	}

	group, groupCtx := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.GOMAXPROCS(0), 4))
	for start := 0; start < len(r.entries); start += chunkSize {
		group.Go(func() error { return r.planChunk(groupCtx, start, min(start+chunkSize, len(r.entries)), repeated) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	if err := r.planLeavers(ctx); err != nil {
		return err
	}
	if err := r.planLogins(ctx); err != nil {
		return err
	}
	return r.planPasswords()
}

func (r *run) planChunk(ctx context.Context, start, end int, repeated map[string]bool) error {
	externalIDs := make([]string, 0, end-start)
	for i := start; i < end; i++ {
		if usable(r.results[i].ExternalID) {
			externalIDs = append(externalIDs, r.results[i].ExternalID)
		}
	}
	stored, err := r.from.Users(ctx, externalIDs)
	if err != nil {
		return err
	}
	catalog := r.from.NewCatalogCache()
	for i := start; i < end; i++ {
		externalID := r.results[i].ExternalID
		old := stored[externalID]
		if old != nil {
			r.results[i].ID, r.steps[i].holds = old.ID, old.LoginKey()
		}
		var d Decision
		e, err := r.edit(i, old)
		if err == nil {
			d, err = decide(ctx, &r.caller, catalog, old, e)
		}
		switch {
		case err != nil && !fault.IsClient(err):
			return err
		case repeated[externalID]:
			r.reject(i, alsoRepeated(err, externalID))
		case err != nil:
			r.reject(i, err)
		default:
			r.results[i].Status, r.results[i].Changed = d.Status, d.result().Changed
			r.steps[i].writes, r.steps[i].wants = d.writes(old), d.Person.LoginKey()
		}
	}
	return nil
}

// alsoRepeated puts the problem of a repeated externalID before a record's own, if it has any.
func alsoRepeated(own error, externalID string) error {
	repeated := fault.From(Repeated(externalID))
	if own != nil {
		repeated.Problems = append(repeated.Problems, fault.From(own).Problems...)
	}
	return repeated
}

// edit turns an entry into the single operation that it stands for, given the stored user.
func (r *run) edit(i int, old *store.Person) (*Edit, error) {
	entry := &r.entries[i]
	switch {
	case entry.Leaver && len(entry.Change.Problems) > 0:
		return nil, entry.Change.Problems.Err()
	case entry.Leaver && old == nil:
		return nil, fault.Field(fault.NotFound, person.ExternalID.Name, fault.Unknown,
			"No user has the externalID %s, so there is nobody to deactivate. Check the ID, or leave it out.", fault.Quote(r.results[i].ExternalID))
	case entry.Leaver:
		return leave(), nil
	case old == nil || !old.Active:
		e := hire(entry.Change)
		e.password = r.passwords[i]
		return e, nil
	}
	e := &Edit{Change: entry.Change, User: true}
	e.Change.IgnorePassword()
	return e, nil
}

// planPasswords notes the joiners and rehires that come with a password.
func (r *run) planPasswords() error {
	r.passwords = map[int]secret.PasswordHash{}
	for i, result := range r.results {
		if (result.Status == Created || result.Status == Reactivated) && r.entries[i].Change.Value(person.Password) != "" {
			r.passwords[i] = ""
		}
	}
	if len(r.passwords) > MaxPasswords {
		return fault.New(fault.TooLarge, "The call has %d new users with a password, and one call hashes at most 1,000. "+
			"Nothing was changed. Send those users in several calls, without deactivateMissing.", len(r.passwords))
	}
	return nil
}

// hashPasswords hashes one at a time, which leaves the hasher room for sign-ins.
func (r *run) hashPasswords(ctx context.Context) (err error) {
	for i := range r.passwords {
		if r.passwords[i], err = r.roster.hasher.HashPatiently(ctx, r.entries[i].Change.Value(person.Password)); err != nil {
			return err
		}
	}
	return nil
}
