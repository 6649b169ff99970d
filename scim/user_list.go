package scim

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"rosterd/internal/person"
	"rosterd/store"
)

func listUsers(c *call) error { return c.list(source{userType, users{c, c.ctx(), c.tenant()}}) }

// users is the collection of those whom a feed sees.
type users struct {
	call *call
	ctx  context.Context //nolint:containedctx // It lasts as long as one request's reading.
	from store.TenantReader
}

func (u users) count() (int64, error) { return u.from.CountProvisioned(u.ctx, u.call.feed.Key) }

func (u users) page(page store.Page) ([]item, error) {
	return u.items(u.from.ProvisionedPage(u.ctx, u.call.feed.Key, page))
}

func (users) fill(item, *filter) error { return nil }

func (u users) items(people []store.Provisioned, err error) ([]item, error) {
	items := make([]item, len(people))
	for i := 0; err == nil && i < len(people); i++ {
		items[i].key = int64(people[i].Key)
		items[i].resource, err = u.call.view(&people[i])
	}
	return items, err
}

func (u users) find(lookups []store.Lookup) (all []item, err error) {
	for _, lookup := range lookups {
		found, err := u.items(u.from.ProvisionedBy(u.ctx, u.call.feed.Key, lookup))
		if err != nil {
			return nil, err
		}
		if lookup.Kind == store.ByName {
			found = bestHolder(found, userNameAttr, lookup.Value)
		}
		all = append(all, found...)
	}
	return all, nil
}

// holder returns the user who has a value, or nil.
func (u users) holder(a *attribute, value string) (*store.Provisioned, error) {
	if person.Visible(value) == "" {
		return nil, nil //nolint:nilnil // Nobody has it.
	}
	people, err := u.from.ProvisionedBy(u.ctx, u.call.feed.Key, store.Lookup{Kind: lookupKinds[a], Value: value})
	found, err := u.items(people, err)
	if err != nil {
		return nil, err
	}
	if found = bestHolder(found, a, value); len(found) == 0 {
		return nil, nil //nolint:nilnil // Nobody has it.
	}
	return personOf(found[0], people), nil
}

func personOf(it item, among []store.Provisioned) *store.Provisioned {
	return &among[slices.IndexFunc(among, func(p store.Provisioned) bool { return int64(p.Key) == it.key })]
}

// bestHolder keeps one of those who have a value: the active one, or else the newest.
func bestHolder(candidates []item, a *attribute, value string) []item {
	has := filter{op: opEqual, value: value, target: target{attribute: a}}
	candidates = slices.DeleteFunc(candidates, func(it item) bool { return !has.matches(it.resource) })
	slices.SortFunc(candidates, func(x, y item) int {
		return cmp.Or(strings.Compare(y.text(activeAttr, ""), x.text(activeAttr, "")), cmp.Compare(y.key, x.key))
	})
	return candidates[:min(1, len(candidates))]
}
