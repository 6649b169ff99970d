package roster

import (
	"context"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// claims reports whether the entry takes a login name that it doesn't hold.
func (s *step) claims() bool { return s.wants != "" && s.wants != s.holds }

// planLogins settles who gets each login name. The first entry to claim a name
// gets it if nobody holds it, or if its holder gives it up in this call.
func (r *run) planLogins(ctx context.Context) error {
	claimant := map[string]int{}
	var claimed []string
	var late []int
	for i := range r.steps {
		r.steps[i].chain = i
		if s := &r.steps[i]; !s.claims() {
			continue
		} else if _, taken := claimant[s.wants]; taken {
			late = append(late, i)
		} else {
			claimant[s.wants] = i
			claimed = append(claimed, s.wants)
		}
	}
	var holders []store.Holder
	for keys := range slices.Chunk(claimed, chunkSize) {
		found, err := r.from.Holders(ctx, keys)
		if err != nil {
			return err
		}
		holders = append(holders, found...)
	}

	for _, i := range late {
		r.refuseLogin(i, claimant, LoginClaimed(r.loginName(i)))
	}
	for _, h := range holders {
		i := claimant[h.LoginKey]
		switch j, listed := r.index[h.ExternalID]; {
		case listed && r.results[j].Status == Rejected:
			r.refuseLogin(i, claimant, r.staysWith(j, i))
		case !listed || r.steps[j].wants == h.LoginKey:
			r.refuseLogin(i, claimant, store.LoginTaken(r.loginName(i)))
		}
	}
	for _, h := range holders {
		if i := claimant[h.LoginKey]; r.steps[i].claims() {
			r.link(i, r.index[h.ExternalID])
		}
	}
	return nil
}

// refuseLogin rejects an entry. Its user then keeps their old login name, so
// whoever was to take that is rejected too, and so on along the chain.
func (r *run) refuseLogin(i int, claimant map[string]int, why error) {
	for r.steps[i].claims() {
		r.reject(i, why)
		next, wanted := claimant[r.steps[i].holds]
		if !wanted {
			return
		}
		i, why = next, r.staysWith(i, next)
	}
}

func (r *run) staysWith(holder, claimant int) error {
	return fault.Field(fault.Conflict, person.LoginName.Name, fault.Duplicate,
		"The login name %s stays with the user %s, whose record was rejected. Fix that record, and send both again.",
		fault.Quote(r.loginName(claimant)), fault.Quote(r.results[holder].ExternalID))
}

func (r *run) loginName(i int) string { return r.entries[i].Change.Value(person.LoginName) }

// link puts two entries in one chain. Chains are a disjoint-set forest, whose roots are their own chain.
func (r *run) link(i, j int) { r.steps[r.root(i)].chain = r.root(j) }

func (r *run) root(i int) int {
	for r.steps[i].chain != i {
		r.steps[i].chain = r.steps[r.steps[i].chain].chain
		i = r.steps[i].chain
	}
	return i
}
