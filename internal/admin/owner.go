package admin

import (
	"context"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// SetOwned makes a feed the owner of the fields and categories in a list that is separated by commas, and of no others.
func (a Admin) SetOwned(ctx context.Context, tenant access.TenantKey, feedName, list string) error {
	var portions []person.Portion
	for name := range strings.SplitSeq(list, ",") {
		if person.Clean(name) == "" {
			continue
		}
		portion, err := person.ParsePortion(name)
		if err != nil {
			return fault.Field(fault.Invalid, "owns", fault.Unknown, "%v", err)
		}
		if !slices.Contains(portions, portion) {
			portions = append(portions, portion)
		}
	}
	return a.writeIn(ctx, tenant, func(ctx context.Context, tx transaction) error {
		feed, err := tx.In(tenant).Feed(ctx, person.Clean(feedName))
		if err != nil {
			return err
		}
		before, others := feed.Tenant.OwnedBy(feed.Key), ownersBeside(&feed)
		feed.Tenant.Owners = slices.Clone(others)
		for _, portion := range portions {
			if at := slices.IndexFunc(others, func(o access.Owner) bool { return o.Of.Overlaps(portion) }); at >= 0 {
				return fault.Field(fault.Conflict, "owns", fault.Duplicate,
					"The feed %s owns %s, and a field has one owner. Take it from that feed first.",
					fault.Quote(others[at].Name), others[at].Of)
			}
			feed.Tenant.Owners = append(feed.Tenant.Owners, access.Owner{Of: portion, Feed: feed.Key, Name: feed.Name})
		}
		after := feed.Tenant.OwnedBy(feed.Key)
		if slices.Equal(before, after) {
			return nil
		}
		if err := tx.In(tenant).SetOwners(ctx, feed.Tenant.Owners); err != nil {
			return err
		}
		return tx.audit(ctx, tenant, "feed changed", feed.Name, "owns="+strings.Join(after, ","))
	})
}

// ownersBeside returns the tenant's other owners.
func ownersBeside(feed *access.Feed) []access.Owner {
	return slices.DeleteFunc(slices.Clone(feed.Tenant.Owners), func(o access.Owner) bool { return o.Feed == feed.Key })
}
