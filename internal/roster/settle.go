package roster

import (
	"context"

	"rosterd/internal/employment"
	"rosterd/internal/person"
	"rosterd/store"
)

// Settle returns the decision that takes old to next, which has been changed by other means than an Edit.
func (k *Decider) Settle(ctx context.Context, old, next *store.Person) (*Decision, error) {
	d := &Decision{Old: old, Person: *next, Changed: person.Diff(&old.Record, &next.Record)}
	return d, k.settle(ctx, d, true)
}

// settle gives the person of a decision their state, which nothing else sets, and the decision its status.
func (k *Decider) settle(ctx context.Context, d *Decision, mayWait bool) error {
	next := &d.Person
	facts, err := k.Facts(ctx, next)
	if err != nil {
		return err
	}
	// Whoever has waited for their login name has another try.
	wait := employment.Stop{Party: employment.Party{Role: employment.Server}, Cause: employment.LoginTaken, At: k.now}
	earlier, hasWaited := facts.Find(wait)
	facts.Lift(wait.Is)
	next.Verdict = facts.Judge(k.now)

	if d.MayWait = mayWait && d.Returns() && next.IsUser(); d.MayWait {
		taken, err := k.isLoginTaken(ctx, next)
		if err != nil {
			return err
		}
		if taken {
			if hasWaited {
				wait = earlier
			}
			facts.Put(wait)
			facts.Undecided = facts.Undecided || !hasWaited
			next.Verdict = facts.Judge(k.now)
		}
	}
	facts.Undecided = facts.Undecided && next.State == employment.Disabled
	if !next.State.HoldsLogin() {
		next.Password = ""
	}
	d.name()
	return nil
}

func (k *Decider) isLoginTaken(ctx context.Context, p *store.Person) (bool, error) {
	if k.LoginTaken != nil {
		return k.LoginTaken(), nil
	}
	login := p.LoginKey()
	if id, found := k.returned[login]; found {
		return id != p.ID, nil
	}
	holders, err := k.from.Holders(ctx, []string{login})
	if err != nil || len(holders) > 0 {
		return true, err
	}
	if k.returned == nil {
		k.returned = map[string]string{}
	}
	k.returned[login] = p.ID
	return false, nil
}

// Facts returns those of a person, whose Provenance they point to. The tenant's zone
// is read for the first who needs it, since the caller's may be older than a change of zone.
func (k *Decider) Facts(ctx context.Context, p *store.Person) (employment.Facts, error) {
	hasDates := p.StartDate != "" || p.EndDate != "" || p.Provenance.LastDay() != ""
	if k.zone == nil && hasDates && p.Timezone == "" {
		tenant, err := k.from.Tenant(ctx)
		if err != nil {
			return employment.Facts{}, err
		}
		k.zone = tenant.Settings.Zone()
	}
	if k.zone == nil {
		return p.Facts(k.caller.Tenant.Settings.Zone()), nil
	}
	return p.Facts(k.zone), nil
}

// Why says why someone has no access, and who can change that.
func (k *Decider) Why(ctx context.Context, p *store.Person) (string, error) {
	facts, err := k.Facts(ctx, p)
	if err != nil {
		return "", err
	}
	return facts.Why(k.now), nil
}
