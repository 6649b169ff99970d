package run

import (
	"cmp"
	"context"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// claims reports whether the step takes a login name that it doesn't hold.
func (s *step) claims() bool { return s.wants != "" && s.wants != s.holds }

func (s *step) loginName() string { return cmp.Or(s.Change.Value(person.LoginName), s.wants) }

// goWithoutLogin has the step decided again, with the login name that it holds.
func (s *step) goWithoutLogin() {
	s.keepsLogin = true
	s.wants = s.holds
}

func (s *step) lacksLogin() bool { return s.keepsLogin }

func (r *run) planLogins(ctx context.Context) error {
	return r.settleLogins(ctx, r.from, r.steps, r.byKey)
}

// settleLogins settles who gets each login name. The first step to claim a name
// gets it if nobody holds it, or if its holder is one of the steps and gives it up.
func (r *run) settleLogins(ctx context.Context, from store.TenantReader, steps []*step, byKey map[string]*step) error {
	claimant := map[string]*step{}
	var claimed []string
	var late []*step
	for _, s := range steps {
		switch {
		case !s.claims():
		case claimant[s.wants] != nil:
			late = append(late, s)
		default:
			claimant[s.wants] = s
			claimed = append(claimed, s.wants)
		}
	}
	var holders []store.Holder
	for keys := range slices.Chunk(claimed, chunkSize) {
		found, err := from.Holders(ctx, keys)
		if err != nil {
			return err
		}
		holders = append(holders, found...)
	}

	for _, s := range late {
		r.refuseLogin(s, claimant, LoginClaimed(s.loginName()))
	}
	for _, h := range holders {
		taker, holder := claimant[h.LoginKey], byKey[h.ExternalID]
		switch {
		case holder != nil && holder.Status == roster.Rejected:
			r.refuseLogin(taker, claimant, staysWith(holder, taker))
		case holder == nil || holder.wants == h.LoginKey:
			r.refuseLogin(taker, claimant, store.LoginTaken(taker.loginName()))
		}
	}
	for _, h := range holders {
		if taker := claimant[h.LoginKey]; taker.claims() {
			holder := byKey[h.ExternalID]
			holder.yields = true
			taker.giver = holder
		}
	}
	// Where a step goes on without the login name, the rest of it may come out otherwise.
	return r.planChunk(ctx, from, those(steps, func(s *step) bool { return s.keepsLogin }))
}

// refuseLogin denies a step its login name. Its user then keeps their old one, so
// whoever was to take that is denied too, and so on along the chain.
func (r *run) refuseLogin(s *step, claimant map[string]*step, why error) {
	for s.claims() {
		r.source.denyLogin(s, why)
		next := claimant[s.holds]
		if next == nil {
			return
		}
		why = staysWith(s, next)
		s = next
	}
}

func staysWith(holder, taker *step) error {
	return fault.Field(fault.Conflict, person.LoginName.Name, fault.Duplicate,
		"The login name %s stays with the user %s, whose record was rejected. Fix that record, and send both again.",
		fault.Quote(taker.loginName()), fault.Quote(holder.ExternalID))
}

// chain returns the step after those who must give up a login name before it, but for any that an earlier chain
// has had. Each gives to one and takes from one, so they form a line, or a ring that comes back to the step.
func (s *step) chain() (steps []*step, isRing bool) {
	at := s
	for ; at != nil && at.writes && !at.chained; at = at.giver {
		steps = append(steps, at)
		at.chained = true
	}
	slices.Reverse(steps)
	return steps, at == s && len(steps) > 0
}
