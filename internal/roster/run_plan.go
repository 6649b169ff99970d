package roster

import (
	"context"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// chunkSize is how many steps one query reads, and how much work one transaction does.
const chunkSize = 1000

// plan decides the fate of every row, and refuses the batch if it goes past a limit.
func (r *run) plan(ctx context.Context) error {
	if err := r.respell(ctx); err != nil {
		return err
	}
	r.index()
	group, groupCtx := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.GOMAXPROCS(0), 4))
	for chunk := range slices.Chunk(r.steps, chunkSize) {
		group.Go(func() error { return r.planChunk(groupCtx, r.from, chunk) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	if err := r.planLeavers(ctx); err != nil {
		return err
	}
	if err := r.planLogins(ctx, r.from, r.steps, r.byKey); err != nil {
		return err
	}
	return r.checkPasswords()
}

// respell gives back a key its invisible characters, where only they tell a stored user from another.
func (r *run) respell(ctx context.Context) error {
	sent := func(s *step) string { return person.Clean(s.Change.Sent(person.ExternalID)) }
	odd := slices.DeleteFunc(slices.Clone(r.steps), func(s *step) bool { return sent(s) == s.key })
	for chunk := range slices.Chunk(odd, chunkSize) {
		keys := make([]string, len(chunk))
		for i, s := range chunk {
			keys[i] = sent(s)
		}
		stored, err := r.from.Users(ctx, slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !usable(key) }))
		if err != nil {
			return err
		}
		for i, s := range chunk {
			if stored[keys[i]] != nil {
				s.key = keys[i]
			}
		}
	}
	return nil
}

// index fills in byKey and repeated.
func (r *run) index() {
	r.byKey = make(map[string]*step, len(r.steps))
	r.repeated = map[string]bool{}
	for _, s := range r.steps {
		if r.byKey[s.key] == nil {
			r.byKey[s.key] = s
		} else if usable(s.key) {
			r.repeated[s.key] = true
		}
	}
}

// decideEach decides steps against the users as from has them, and hands each
// to visit with its decision or with the reason to reject it.
func (r *run) decideEach(ctx context.Context, from store.TenantReader, steps []*step, visit func(*step, *Decision, error) error) error {
	stored, err := from.Users(ctx, slices.DeleteFunc(keysOf(steps), func(key string) bool { return !usable(key) }))
	if err != nil {
		return err
	}
	catalog := from.NewCatalogCache()
	for _, s := range steps {
		old := stored[s.key]
		var d Decision
		e, refusal := s.edit(old)
		if refusal == nil {
			d, refusal = decide(ctx, &r.caller, catalog, old, e)
		}
		if refusal != nil && !fault.IsClient(refusal) {
			return refusal
		}
		d.Old = old
		if !r.caller.Tenant.Settings.ClosedCatalog {
			// The steps that follow spell a new term as this one does.
			catalog.Known.Learn(&d.Person.Record)
		}
		if err := visit(s, &d, refusal); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) planChunk(ctx context.Context, from store.TenantReader, chunk []*step) error {
	return r.decideEach(ctx, from, chunk, func(s *step, d *Decision, refusal error) error {
		s.holds = ""
		if d.Old != nil {
			s.ID = d.Old.ID
			s.ExternalID = d.Old.ExternalID
			s.holds = d.Old.LoginKey()
		}
		switch {
		case r.repeated[s.key]:
			r.reject(s, alsoRepeated(refusal, s.ExternalID))
		case refusal != nil:
			r.reject(s, refusal)
		default:
			s.Status = d.Status
			s.Changed = d.result().Changed
			s.writes = d.writes()
			s.wants = d.Person.LoginKey()
			s.work = d.work()
		}
		return nil
	})
}

// alsoRepeated puts the problem of a repeated externalID before a record's own, if it has any.
func alsoRepeated(own error, externalID string) error {
	repeated := fault.From(Repeated(externalID))
	if own != nil {
		repeated.Problems = append(repeated.Problems, fault.From(own).Problems...)
	}
	return repeated
}

// edit turns a step into the single operation that it stands for, given the stored user.
func (s *step) edit(old *store.Person) (*Edit, error) {
	switch {
	case s.Leaver && len(s.Change.Problems) > 0:
		return nil, s.Change.Problems.Err()
	case s.Leaver && old == nil:
		return nil, fault.Field(fault.NotFound, person.ExternalID.Name, fault.Unknown,
			"No user has the externalID %s, so there is nobody to deactivate. Check the ID, or leave it out.", fault.Quote(s.ExternalID))
	case s.Leaver:
		return leave(), nil
	case old == nil || !old.Active:
		e := hire(s.Change)
		e.password = s.password
		return e, nil
	}
	e := &Edit{Change: s.Change, User: true}
	e.Change.IgnorePassword()
	return e, nil
}

// initialPassword returns the password that a joiner or rehire comes with, or "".
func (s *step) initialPassword() string {
	if s.Status != Created && s.Status != Reactivated {
		return ""
	}
	return s.Change.Value(person.Password)
}

func (r *run) checkPasswords() error {
	n := 0
	for _, s := range r.steps {
		if s.initialPassword() != "" {
			n++
		}
	}
	if n > MaxPasswords {
		return fault.New(fault.TooLarge, "The call has %d new users with a password, and one call hashes at most 1,000. "+
			"Nothing was changed. Send those users in several calls, without %s.", n, r.words.DeactivateMissing)
	}
	return nil
}

// hashPasswords hashes one at a time, which leaves the hasher room for sign-ins.
func (r *run) hashPasswords(ctx context.Context) (err error) {
	for _, s := range r.steps {
		password := s.initialPassword()
		if password == "" {
			continue
		}
		if s.password, err = r.roster.hasher.HashPatiently(ctx, password); err != nil {
			return err
		}
	}
	return nil
}
