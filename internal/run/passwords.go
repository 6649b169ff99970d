package run

import (
	"context"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
)

// hasInitialPassword reports whether the step is a joiner or rehire with a password that has yet to be hashed.
func (s *step) hasInitialPassword() bool {
	return s.hires && s.writes && s.Change.Sent(person.Password) != ""
}

func (r *run) checkPasswords() error {
	if n := len(those(r.steps, (*step).hasInitialPassword)); n > MaxPasswords {
		return fault.New(fault.TooLarge, "The call has %d new users with a password, and one call hashes at most 1,000. "+
			"Nothing was changed. Send those users in several calls, without %s.", n, r.Words.DeactivateMissing)
	}
	return nil
}

func (r *run) hashPasswords(ctx context.Context) error {
	return r.hash(ctx, those(r.steps, (*step).hasInitialPassword))
}

// hash hashes one at a time, which leaves the hasher room for sign-ins.
func (r *run) hash(ctx context.Context, steps []*step) (err error) {
	for i := 0; err == nil && i < len(steps); i++ {
		steps[i].password, err = r.service.hasher.HashPatiently(ctx, steps[i].Change.Value(person.Password))
		if err == nil && i%100 == 99 {
			err = r.task.beat(ctx, r.Call)
		}
	}
	return err
}

// hashForLater hashes the passwords that an approval may need, since none is kept readable. A rejected
// joiner may pass by then, under another setting. If their password can't come along they stay rejected.
func (r *run) hashForLater(ctx context.Context) error {
	wanted := those(r.steps, (*step).hasInitialPassword)
	for _, s := range r.steps {
		password := s.Change.Value(person.Password)
		if s.Status != roster.Rejected || s.holds != "" || password == "" {
			continue
		}
		if len(wanted) < MaxPasswords && person.Password.Check(new(fault.List), "", password, r.Caller.Tenant.Settings) {
			wanted = append(wanted, s)
		} else if !r.repeated[s.key] {
			s.Refused = true
			s.Change.Problems = s.Problems
		}
	}
	return r.hash(ctx, wanted)
}
