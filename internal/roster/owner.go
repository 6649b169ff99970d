package roster

import (
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// This file is whose value counts.

// othersOwning returns the owners whose values of a person count before the caller's. An admin is bound by none.
func (c *Caller) othersOwning(p *store.Person) (owners []access.Owner) {
	for _, o := range c.Tenant.Owners {
		if o.Feed != c.Feed && p.SentBy(o.Feed) && c.Party().Role != employment.Admin {
			owners = append(owners, o)
		}
	}
	return owners
}

// omitOwnedFields takes the fields that others own out of the change, so that no rule refuses a value which doesn't count anyway.
func (x *deciding) omitOwnedFields(owners []access.Owner) error {
	for _, o := range owners {
		if o.Of.Field == person.EndDate && x.startsAfterEnd(person.Day(x.Change.Value(person.StartDate))) {
			x.Change.Omit(person.StartDate)
			if err := x.overruleFor(o); err != nil {
				return err
			}
		}
		if o.Of.Category != "" || !x.Change.Has(o.Of.Field) {
			continue
		}
		if slices.Contains(x.Change.Touches(&x.was.Record), o.Of.Field) {
			if err := x.overruleFor(o); err != nil {
				return err
			}
		}
		x.Change.Omit(o.Of.Field)
	}
	return nil
}

// keepOwnedCategories puts back the groups of the categories that others own.
func (x *deciding) keepOwnedCategories(owners []access.Owner) error {
	for _, o := range owners {
		// A feed that leaves a category out has sent no value for it.
		named := slices.ContainsFunc(x.next.Memberships, o.Of.Has) || x.party.Role != employment.HR
		if o.Of.Category != "" && o.Of.Keep(&x.next.Record, &x.was.Record) && named {
			if err := x.overruleFor(o); err != nil {
				return err
			}
		}
	}
	return nil
}

func (x *deciding) overruleFor(o access.Owner) error {
	return x.overrule(o.Of.String(), "The feed "+fault.Quote(o.Name)+" owns "+o.Of.String()+", so it is changed there.")
}

// overrule refuses an app's value. A feed's is accepted, since feeds retry a refusal or stop at it.
func (x *deciding) overrule(field, why string) error {
	if x.party.Role == employment.App {
		return fault.Field(fault.Forbidden, person.JSONName(field), fault.Overruled, "%s", why)
	}
	x.Warnings.Add(field, fault.Overruled, "The value was not applied. %s", why)
	return nil
}
